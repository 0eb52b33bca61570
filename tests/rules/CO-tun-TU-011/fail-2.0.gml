<!-- An inner installation is bounded by a WallSurface, which is an outer surface. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/2.0 http://schemas.opengis.net/citygml/tunnel/2.0/tunnel.xsd">
  <cityObjectMember>
    <tun:Tunnel>
      <tun:interiorTunnelInstallation>
        <tun:IntTunnelInstallation>
          <tun:boundedBy>
            <tun:WallSurface/>
          </tun:boundedBy>
        </tun:IntTunnelInstallation>
      </tun:interiorTunnelInstallation>
    </tun:Tunnel>
  </cityObjectMember>
</CityModel>
