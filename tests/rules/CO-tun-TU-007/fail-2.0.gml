<!-- An outer installation is bounded by a FloorSurface, which is an inner surface. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/2.0 http://schemas.opengis.net/citygml/tunnel/2.0/tunnel.xsd">
  <cityObjectMember>
    <tun:Tunnel>
      <tun:outerTunnelInstallation>
        <tun:TunnelInstallation>
          <tun:boundedBy>
            <tun:FloorSurface/>
          </tun:boundedBy>
        </tun:TunnelInstallation>
      </tun:outerTunnelInstallation>
    </tun:Tunnel>
  </cityObjectMember>
</CityModel>
