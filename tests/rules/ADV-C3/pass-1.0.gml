<!-- The name of the tile gives the UTM zone. -->
<?cityschema --profile adv-lod2?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/1.0 http://repository.gdi-de.org/schemas/adv/citygml/1.0/cityGMLBaseLoD2.xsd">
  <gml:name>LoD2_32_356_5655_1_NW</gml:name>
</CityModel>
