<!-- The file is CityGML 2.0. -->
<?cityschema --profile adv-lod2?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/2.0 http://schemas.opengis.net/citygml/2.0/cityGMLBase.xsd"/>
