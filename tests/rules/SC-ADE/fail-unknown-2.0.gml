<!-- Three elements belong to an extension whose schema is not loaded. It is reported once. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:noise="urn:example:noise"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <noise:level>
        <noise:day>55</noise:day>
      </noise:level>
      <noise:barrier>true</noise:barrier>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
