<!-- A building has a MultiCurve. -->
<?cityschema --profile sig3d?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <gml:boundedBy>
    <gml:Envelope srsName="EPSG:6893">
      <gml:lowerCorner>0 0 0</gml:lowerCorner>
      <gml:upperCorner>9 9 9</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:lod2MultiCurve><gml:MultiCurve><gml:curveMember>
        <gml:LineString>
          <gml:posList>0 0 0  4 0 0</gml:posList>
        </gml:LineString>
      </gml:curveMember></gml:MultiCurve></bldg:lod2MultiCurve>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
