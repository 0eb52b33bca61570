<!-- A water surface links to a polygon of the solid, as 1.0 wants it and 2.0 does not. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/waterbody/2.0 http://schemas.opengis.net/citygml/waterbody/2.0/waterBody.xsd">
  <cityObjectMember>
    <wtr:WaterBody>
      <wtr:lod2Solid>
        <gml:Solid srsName="EPSG:6893">
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0 0 0  0 4 0  4 0 0  0 0 0</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0 0 0  4 0 0  0 0 4  0 0 0</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0 0 0  0 0 4  0 4 0  0 0 0</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon gml:id="TOP"><gml:exterior><gml:LinearRing>
                  <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </wtr:lod2Solid>
      <wtr:boundedBy>
        <wtr:WaterSurface>
          <wtr:lod2Surface xlink:href="#TOP"/>
        </wtr:WaterSurface>
      </wtr:boundedBy>
    </wtr:WaterBody>
  </cityObjectMember>
</CityModel>
