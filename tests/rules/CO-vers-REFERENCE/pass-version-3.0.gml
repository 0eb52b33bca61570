<!-- A transition links to a Version. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:vers="http://www.opengis.net/citygml/versioning/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/versioning/3.0 http://schemas.opengis.net/citygml/versioning/3.0/versioning.xsd">
  <versionTransitionMember>
    <vers:VersionTransition>
      <vers:clonePredecessor>false</vers:clonePredecessor>
      <vers:from xlink:href="#TARGET"/>
    </vers:VersionTransition>
  </versionTransitionMember>
  <versionMember>
    <vers:Version gml:id="TARGET"/>
  </versionMember>
</CityModel>
