<!-- A wall and a room as members of the model. A group does not own them. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd
      http://www.opengis.net/citygml/cityobjectgroup/2.0 http://schemas.opengis.net/citygml/cityobjectgroup/2.0/cityObjectGroup.xsd">
  <cityObjectMember>
    <bldg:WallSurface gml:id="WALL"/>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Room/>
  </cityObjectMember>
  <cityObjectMember>
    <grp:CityObjectGroup>
      <grp:groupMember xlink:href="#WALL"/>
    </grp:CityObjectGroup>
  </cityObjectMember>
</CityModel>
