<!-- The root has no namespace. -->
<CityModel/>
