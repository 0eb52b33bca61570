<!-- The root has no xsi:schemaLocation. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"/>
