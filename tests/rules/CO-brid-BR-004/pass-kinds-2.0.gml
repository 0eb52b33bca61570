<!-- A bridge links to a WallSurface as its boundary. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/2.0 http://schemas.opengis.net/citygml/bridge/2.0/bridge.xsd">
  <cityObjectMember>
    <brid:Bridge>
      <brid:boundedBy xlink:href="#SURFACE"/>
    </brid:Bridge>
  </cityObjectMember>
  <cityObjectMember>
    <brid:WallSurface gml:id="SURFACE"/>
  </cityObjectMember>
</CityModel>
