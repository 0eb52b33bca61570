<!-- A CityFurniture may be bounded by a ClosureSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:frn="http://www.opengis.net/citygml/cityfurniture/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/cityfurniture/3.0 http://schemas.opengis.net/citygml/cityfurniture/3.0/cityFurniture.xsd">
  <cityObjectMember>
    <frn:CityFurniture>
      <boundary>
        <ClosureSurface/>
      </boundary>
    </frn:CityFurniture>
  </cityObjectMember>
</CityModel>
