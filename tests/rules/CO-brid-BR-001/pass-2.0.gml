<!-- A part is a member of the model, but a bridge links to it. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/2.0 http://schemas.opengis.net/citygml/bridge/2.0/bridge.xsd">
  <cityObjectMember>
    <brid:BridgePart gml:id="PART"/>
  </cityObjectMember>
  <cityObjectMember>
    <brid:Bridge>
      <brid:consistsOfBridgePart xlink:href="#PART"/>
    </brid:Bridge>
  </cityObjectMember>
</CityModel>
