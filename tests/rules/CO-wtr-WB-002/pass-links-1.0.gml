<!-- The solid and the boundary surface have their own polygons, but in different LoDs. -->
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/waterbody/1.0 http://schemas.opengis.net/citygml/waterbody/1.0/waterBody.xsd">
  <cityObjectMember>
    <wtr:WaterBody>
      <wtr:lod3Solid>
        <gml:Solid srsName="EPSG:6893"><gml:exterior><gml:CompositeSurface>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>0 0 0  0 4 0  4 0 0  0 0 0</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>0 0 0  4 0 0  0 0 4  0 0 0</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>0 0 0  0 0 4  0 4 0  0 0 0</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
        </gml:CompositeSurface></gml:exterior></gml:Solid>
      </wtr:lod3Solid>
      <wtr:boundedBy>
        <wtr:WaterSurface>
          <wtr:lod2Surface><gml:Polygon srsName="EPSG:6893"><gml:exterior><gml:LinearRing>
            <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></wtr:lod2Surface>
        </wtr:WaterSurface>
      </wtr:boundedBy>
    </wtr:WaterBody>
  </cityObjectMember>
</CityModel>
