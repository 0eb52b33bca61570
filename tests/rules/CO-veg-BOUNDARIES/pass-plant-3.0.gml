<!-- A PlantCover has no boundary. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:veg="http://www.opengis.net/citygml/vegetation/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/vegetation/3.0 http://schemas.opengis.net/citygml/vegetation/3.0/vegetation.xsd">
  <cityObjectMember>
    <veg:PlantCover/>
  </cityObjectMember>
</CityModel>
