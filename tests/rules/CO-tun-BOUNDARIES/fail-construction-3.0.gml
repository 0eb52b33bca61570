<!-- A Tunnel is bounded by a WindowSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/construction/3.0 http://schemas.opengis.net/citygml/construction/3.0/construction.xsd
      http://www.opengis.net/citygml/tunnel/3.0 http://schemas.opengis.net/citygml/tunnel/3.0/tunnel.xsd">
  <cityObjectMember>
    <tun:Tunnel>
      <boundary>
        <con:WindowSurface/>
      </boundary>
    </tun:Tunnel>
  </cityObjectMember>
</CityModel>
