<!-- A Tunnel may be bounded by a ClosureSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/3.0 http://schemas.opengis.net/citygml/tunnel/3.0/tunnel.xsd">
  <cityObjectMember>
    <tun:Tunnel>
      <boundary>
        <ClosureSurface/>
      </boundary>
    </tun:Tunnel>
  </cityObjectMember>
</CityModel>
