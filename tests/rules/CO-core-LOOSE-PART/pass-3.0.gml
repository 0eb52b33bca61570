<!-- A land use is a surface too, but stands alone by right. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:luse="http://www.opengis.net/citygml/landuse/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/landuse/3.0 http://schemas.opengis.net/citygml/landuse/3.0/landUse.xsd">
  <cityObjectMember>
    <luse:LandUse gml:id="FIELD"/>
  </cityObjectMember>
</CityModel>
