<!-- A Bridge may be bounded by a ClosureSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/3.0 http://schemas.opengis.net/citygml/bridge/3.0/bridge.xsd">
  <cityObjectMember>
    <brid:Bridge>
      <boundary>
        <ClosureSurface/>
      </boundary>
    </brid:Bridge>
  </cityObjectMember>
</CityModel>
