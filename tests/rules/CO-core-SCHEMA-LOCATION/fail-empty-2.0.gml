<!-- xsi:schemaLocation is empty. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation=""/>
