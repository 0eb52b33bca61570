<!-- The parent of a group links to an Appearance, which is no city object. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/3.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/appearance/3.0 http://schemas.opengis.net/citygml/appearance/3.0/appearance.xsd
      http://www.opengis.net/citygml/cityobjectgroup/3.0 http://schemas.opengis.net/citygml/cityobjectgroup/3.0/cityObjectGroup.xsd">
  <cityObjectMember>
    <grp:CityObjectGroup>
      <grp:parent xlink:href="#TARGET"/>
    </grp:CityObjectGroup>
  </cityObjectMember>
  <featureMember>
    <app:Appearance gml:id="TARGET"/>
  </featureMember>
</CityModel>
