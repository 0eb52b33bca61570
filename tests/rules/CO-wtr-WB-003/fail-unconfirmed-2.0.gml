<!-- A water surface has no geometry. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/waterbody/2.0 http://schemas.opengis.net/citygml/waterbody/2.0/waterBody.xsd">
  <cityObjectMember>
    <wtr:WaterBody>
      <wtr:boundedBy>
        <wtr:WaterSurface/>
      </wtr:boundedBy>
    </wtr:WaterBody>
  </cityObjectMember>
</CityModel>
