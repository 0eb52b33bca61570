<!-- The right CRS is given by EPSG codes. -->
<?cityschema --profile adv-lod2?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/1.0 http://repository.gdi-de.org/schemas/adv/citygml/1.0/cityGMLBaseLoD2.xsd">
  <gml:boundedBy>
    <gml:Envelope srsName="urn:ogc:def:crs,crs:EPSG::25833,crs:EPSG::7837">
      <gml:lowerCorner>356000 5655000 50</gml:lowerCorner>
      <gml:upperCorner>357000 5656000 60</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
</CityModel>
