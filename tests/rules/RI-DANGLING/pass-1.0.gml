<!-- A link may lead to a later member. -->
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/1.0 http://schemas.opengis.net/citygml/building/1.0/building.xsd
      http://www.opengis.net/citygml/cityobjectgroup/1.0 http://schemas.opengis.net/citygml/cityobjectgroup/1.0/cityObjectGroup.xsd">
  <cityObjectMember>
    <grp:CityObjectGroup>
      <grp:groupMember xlink:href="#HOUSE"/>
    </grp:CityObjectGroup>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE"/>
  </cityObjectMember>
</CityModel>
