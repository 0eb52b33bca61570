<!-- The properties of an ADE get the same check: this panel links to a building. -->
<?cityschema --ade schemas/solar-ade.xsd?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:solar="urn:example:solar"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <solar:panel xlink:href="#HOUSE"/>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
