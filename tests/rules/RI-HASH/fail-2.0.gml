<!-- A link to an id of this file lacks its #. -->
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
    <bldg:Building gml:id="HOUSE"/>
  </cityObjectMember>
  <cityObjectMember>
    <grp:CityObjectGroup>
      <grp:groupMember xlink:href="HOUSE"/>
    </grp:CityObjectGroup>
  </cityObjectMember>
</CityModel>
