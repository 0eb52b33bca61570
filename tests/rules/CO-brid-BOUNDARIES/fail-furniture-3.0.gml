<!-- A BridgeFurniture is bounded by a ClosureSurface, but may have no boundary at all. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/3.0 http://schemas.opengis.net/citygml/bridge/3.0/bridge.xsd">
  <cityObjectMember>
    <brid:BridgeFurniture>
      <boundary>
        <ClosureSurface/>
      </boundary>
    </brid:BridgeFurniture>
  </cityObjectMember>
</CityModel>
