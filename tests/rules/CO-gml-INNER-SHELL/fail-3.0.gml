<!-- A solid has a void. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <lod2Solid>
        <gml:Solid srsName="EPSG:6893">
          <gml:exterior>
            <gml:Shell>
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
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
            </gml:Shell>
          </gml:exterior>
          <gml:interior>
            <gml:Shell>
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0.5 0.5 0.5  1.5 0.5 0.5  0.5 1.5 0.5  0.5 0.5 0.5</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0.5 0.5 0.5  0.5 0.5 1.5  1.5 0.5 0.5  0.5 0.5 0.5</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0.5 0.5 0.5  0.5 1.5 0.5  0.5 0.5 1.5  0.5 0.5 0.5</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>1.5 0.5 0.5  0.5 0.5 1.5  0.5 1.5 0.5  1.5 0.5 0.5</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
            </gml:Shell>
          </gml:interior>
        </gml:Solid>
      </lod2Solid>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
