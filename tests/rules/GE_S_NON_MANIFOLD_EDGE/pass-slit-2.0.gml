<!-- An open surface has a slit that is 1 mm wide at its mouth. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <bldg:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893">
        <gml:surfaceMember><gml:CompositeSurface>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>0 0 0.001  4 0 -0.5  2 3 0.5  0 0 0.001</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>0 0 0  2 3 0.5  -2 4 0.5  0 0 0</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>0 0 0  -2 4 0.5  -4 0 0.5  0 0 0</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>2 3 0.5  4 0 -0.5  6 5 1  2 3 0.5</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>-2 4 0.5  2 3 0.5  6 5 1  -2 4 0.5</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
        </gml:CompositeSurface></gml:surfaceMember>
      </gml:MultiSurface></bldg:lod2MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
