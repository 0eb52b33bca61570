<!-- A PlantCover is bounded by a WindowSurface, but may have no boundary at all. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:veg="http://www.opengis.net/citygml/vegetation/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/construction/3.0 http://schemas.opengis.net/citygml/construction/3.0/construction.xsd
      http://www.opengis.net/citygml/vegetation/3.0 http://schemas.opengis.net/citygml/vegetation/3.0/vegetation.xsd">
  <cityObjectMember>
    <veg:PlantCover>
      <boundary>
        <con:WindowSurface/>
      </boundary>
    </veg:PlantCover>
  </cityObjectMember>
</CityModel>
