<!-- A CityObjectGroup may be bounded by a ClosureSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/cityobjectgroup/3.0 http://schemas.opengis.net/citygml/cityobjectgroup/3.0/cityObjectGroup.xsd">
  <cityObjectMember>
    <grp:CityObjectGroup>
      <boundary>
        <ClosureSurface/>
      </boundary>
    </grp:CityObjectGroup>
  </cityObjectMember>
</CityModel>
