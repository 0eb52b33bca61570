<!-- The profile compares each building with those before it. -->
<?cityschema --profile tests/rules/RUN-WHOLE-DOCUMENT/across-members.toml?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <gml:name>Mill</gml:name>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building>
      <gml:name>Barn</gml:name>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
