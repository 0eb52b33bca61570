<!-- A building links to the wall. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:WallSurface gml:id="WALL"/>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:boundedBy xlink:href="#WALL"/>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
