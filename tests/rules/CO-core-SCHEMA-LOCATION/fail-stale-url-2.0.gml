<!-- xsi:schemaLocation gives the schema of CityGML 1.0 for the namespace of 2.0. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/2.0 http://schemas.opengis.net/citygml/1.0/cityGMLBase.xsd"/>
