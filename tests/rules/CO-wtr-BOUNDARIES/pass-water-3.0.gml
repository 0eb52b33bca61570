<!-- A WaterBody may be bounded by a ClosureSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/waterbody/3.0 http://schemas.opengis.net/citygml/waterbody/3.0/waterBody.xsd">
  <cityObjectMember>
    <wtr:WaterBody>
      <boundary>
        <ClosureSurface/>
      </boundary>
    </wtr:WaterBody>
  </cityObjectMember>
</CityModel>
