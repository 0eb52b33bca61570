<!-- A CityFurniture is bounded by a WindowSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:frn="http://www.opengis.net/citygml/cityfurniture/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/construction/3.0 http://schemas.opengis.net/citygml/construction/3.0/construction.xsd
      http://www.opengis.net/citygml/cityfurniture/3.0 http://schemas.opengis.net/citygml/cityfurniture/3.0/cityFurniture.xsd">
  <cityObjectMember>
    <frn:CityFurniture>
      <boundary>
        <con:WindowSurface/>
      </boundary>
    </frn:CityFurniture>
  </cityObjectMember>
</CityModel>
