<!-- A void lies within its solid. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <bldg:lod1Solid>
        <gml:Solid srsName="EPSG:6893">
          <gml:exterior><gml:CompositeSurface>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  0 12 0  12 0 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  12 0 0  0 0 12  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  0 0 12  0 12 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>12 0 0  0 12 0  0 0 12  12 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          </gml:CompositeSurface></gml:exterior>
          <gml:interior><gml:CompositeSurface>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>1 1 1  3 1 1  1 3 1  1 1 1</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>1 1 1  1 1 3  3 1 1  1 1 1</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>1 1 1  1 3 1  1 1 3  1 1 1</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>3 1 1  1 1 3  1 3 1  3 1 1</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          </gml:CompositeSurface></gml:interior>
        </gml:Solid>
      </bldg:lod1Solid>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
