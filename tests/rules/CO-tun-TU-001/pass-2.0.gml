<!-- A part is a member of the model, but a tunnel links to it. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/2.0 http://schemas.opengis.net/citygml/tunnel/2.0/tunnel.xsd">
  <cityObjectMember>
    <tun:TunnelPart gml:id="PART"/>
  </cityObjectMember>
  <cityObjectMember>
    <tun:Tunnel>
      <tun:consistsOfTunnelPart xlink:href="#PART"/>
    </tun:Tunnel>
  </cityObjectMember>
</CityModel>
