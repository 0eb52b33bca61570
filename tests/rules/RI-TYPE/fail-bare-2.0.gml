<!-- A link without # leads to a polygon, where a city object is wanted. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd
      http://www.opengis.net/citygml/cityobjectgroup/2.0 http://schemas.opengis.net/citygml/cityobjectgroup/2.0/cityObjectGroup.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:lod1MultiSurface>
        <gml:MultiSurface srsName="EPSG:25832">
          <gml:surfaceMember>
            <gml:Polygon gml:id="P">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>400000 5700000 0 400006 5700000 0 400006 5700004 0 400000 5700004 0 400000 5700000 0</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </bldg:lod1MultiSurface>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <grp:CityObjectGroup>
      <grp:groupMember xlink:href="P"/>
    </grp:CityObjectGroup>
  </cityObjectMember>
</CityModel>
