<!-- The root is a gml:FeatureCollection. -->
<?cityschema --profile adv-lod2?>
<gml:FeatureCollection xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/1.0 http://repository.gdi-de.org/schemas/adv/citygml/1.0/cityGMLBaseLoD2.xsd">
  <gml:featureMember>
    <CityModel/>
  </gml:featureMember>
</gml:FeatureCollection>
