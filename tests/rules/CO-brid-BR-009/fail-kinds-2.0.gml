<!-- A room is bounded by a WallSurface, which is an outer surface. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/2.0 http://schemas.opengis.net/citygml/bridge/2.0/bridge.xsd">
  <cityObjectMember>
    <brid:Bridge>
      <brid:interiorBridgeRoom>
        <brid:BridgeRoom>
          <brid:boundedBy>
            <brid:WallSurface/>
          </brid:boundedBy>
        </brid:BridgeRoom>
      </brid:interiorBridgeRoom>
    </brid:Bridge>
  </cityObjectMember>
</CityModel>
