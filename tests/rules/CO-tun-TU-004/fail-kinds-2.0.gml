<!-- A tunnel links to a FloorSurface, which is an inner surface, as its boundary. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/2.0 http://schemas.opengis.net/citygml/tunnel/2.0/tunnel.xsd">
  <cityObjectMember>
    <tun:Tunnel>
      <tun:boundedBy xlink:href="#SURFACE"/>
    </tun:Tunnel>
  </cityObjectMember>
  <cityObjectMember>
    <tun:FloorSurface gml:id="SURFACE"/>
  </cityObjectMember>
</CityModel>
