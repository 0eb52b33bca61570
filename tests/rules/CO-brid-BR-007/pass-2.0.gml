<!-- An outer installation is bounded by a WallSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/2.0 http://schemas.opengis.net/citygml/bridge/2.0/bridge.xsd">
  <cityObjectMember>
    <brid:Bridge>
      <brid:outerBridgeInstallation>
        <brid:BridgeInstallation>
          <brid:boundedBy>
            <brid:WallSurface/>
          </brid:boundedBy>
        </brid:BridgeInstallation>
      </brid:outerBridgeInstallation>
    </brid:Bridge>
  </cityObjectMember>
</CityModel>
