<!-- A building links to a FloorSurface, which is an inner surface, as its boundary. -->
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/1.0 http://schemas.opengis.net/citygml/building/1.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <bldg:boundedBy xlink:href="#SURFACE"/>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:FloorSurface gml:id="SURFACE"/>
  </cityObjectMember>
</CityModel>
