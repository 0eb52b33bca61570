<!-- A GenericOccupiedSpace may be bounded by a ClosureSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/generics/3.0 http://schemas.opengis.net/citygml/generics/3.0/generics.xsd">
  <cityObjectMember>
    <gen:GenericOccupiedSpace>
      <boundary>
        <ClosureSurface/>
      </boundary>
    </gen:GenericOccupiedSpace>
  </cityObjectMember>
</CityModel>
