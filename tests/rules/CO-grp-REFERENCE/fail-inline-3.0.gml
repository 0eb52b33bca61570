<!-- A group holds its member instead of linking to it. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd
      http://www.opengis.net/citygml/cityobjectgroup/3.0 http://schemas.opengis.net/citygml/cityobjectgroup/3.0/cityObjectGroup.xsd">
  <cityObjectMember>
    <grp:CityObjectGroup>
      <grp:groupMember>
        <grp:Role>
          <grp:groupMember>
            <bldg:Building gml:id="HOUSE"/>
          </grp:groupMember>
        </grp:Role>
      </grp:groupMember>
    </grp:CityObjectGroup>
  </cityObjectMember>
</CityModel>
