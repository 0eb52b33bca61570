<!-- A roof as a member of the model. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/construction/3.0 http://schemas.opengis.net/citygml/construction/3.0/construction.xsd">
  <cityObjectMember>
    <con:RoofSurface gml:id="ROOF"/>
  </cityObjectMember>
</CityModel>
