<!-- A LinearRing that stands for a curve is open. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <lod2MultiCurve>
        <gml:MultiCurve srsName="EPSG:25832">
          <gml:curveMember>
            <gml:LinearRing>
              <gml:posList>400000 5700000 0 400006 5700000 0 400006 5700004 0 400000 5700004 0</gml:posList>
            </gml:LinearRing>
          </gml:curveMember>
        </gml:MultiCurve>
      </lod2MultiCurve>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
