<!-- A codeSpace names a file that is no code list. -->
<?cityschema --follow-local?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:roofType codeSpace="pass-2.0.gml">1</bldg:roofType>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
