<!-- CityModel is written with a small m. -->
<Citymodel xmlns="http://www.opengis.net/citygml/2.0"/>
