<!-- Two tetrahedra overlap by 5 cm, and the tolerance is wider than their faces. -->
<?cityschema --overlap 3?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <bldg:lod1Solid><gml:CompositeSolid srsName="EPSG:6893">
        <gml:solidMember>
          <gml:Solid><gml:exterior><gml:CompositeSurface>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  0 4 0  4 0 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 0 0  0 0 4  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0 4 0  0 0 0  0 0 4  0 4 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          </gml:CompositeSurface></gml:exterior></gml:Solid>
        </gml:solidMember>
        <gml:solidMember>
          <gml:Solid><gml:exterior><gml:CompositeSurface>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0.05 0 0  -4 0 0  0.05 4 0  0.05 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0.05 0 0  0.05 4 0  0.05 0 4  0.05 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0.05 4 0  -4 0 0  0.05 0 4  0.05 4 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>-4 0 0  0.05 0 0  0.05 0 4  -4 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          </gml:CompositeSurface></gml:exterior></gml:Solid>
        </gml:solidMember>
      </gml:CompositeSolid></bldg:lod1Solid>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
