<!-- A code of the list, one of an authority, and one of a list on the web. -->
<?cityschema --follow-local?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:roofType codeSpace="roofs.xml#roofs"> 1000 </bldg:roofType>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="SHED">
      <bldg:roofType codeSpace="ALKIS">7</bldg:roofType>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="BARN">
      <bldg:roofType codeSpace="https://example.org/roofs.xml">7</bldg:roofType>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
