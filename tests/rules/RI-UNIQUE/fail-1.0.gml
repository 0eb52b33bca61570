<!-- A building has the id of one in the sample, which is checked first. -->
<?cityschema --unique-ids samples/lod1.gml?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/1.0 http://schemas.opengis.net/citygml/building/1.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="DENW_HOUSE"/>
  </cityObjectMember>
</CityModel>
