<!-- Two flats have the same number, in different spellings. -->
<?cityschema --ade tests/rules/SC-IDENTITY/flats.xsd?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:ade="urn:example:ade"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <ade:flats>
        <ade:number>1</ade:number>
        <ade:number>01</ade:number>
      </ade:flats>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
