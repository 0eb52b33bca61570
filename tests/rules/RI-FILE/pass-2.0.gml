<!-- The linked document is there, and has the id. -->
<?cityschema --follow-local?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/cityobjectgroup/2.0 http://schemas.opengis.net/citygml/cityobjectgroup/2.0/cityObjectGroup.xsd">
  <cityObjectMember>
    <grp:CityObjectGroup>
      <grp:groupMember xlink:href="fail-schema-2.0.gml#HOUSE"/>
    </grp:CityObjectGroup>
  </cityObjectMember>
</CityModel>
