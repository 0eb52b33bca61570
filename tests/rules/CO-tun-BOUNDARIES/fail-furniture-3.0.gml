<!-- A TunnelFurniture is bounded by a ClosureSurface, but may have no boundary at all. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/3.0 http://schemas.opengis.net/citygml/tunnel/3.0/tunnel.xsd">
  <cityObjectMember>
    <tun:TunnelFurniture>
      <boundary>
        <ClosureSurface/>
      </boundary>
    </tun:TunnelFurniture>
  </cityObjectMember>
</CityModel>
