<!-- This namespace is that of CityGML 0.4. -->
<CityModel xmlns="http://www.citygml.org/citygml/1/0/0"/>
