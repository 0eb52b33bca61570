<!-- A BuildingUnit is bounded by a WallSurface. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd
      http://www.opengis.net/citygml/construction/3.0 http://schemas.opengis.net/citygml/construction/3.0/construction.xsd">
  <cityObjectMember>
    <bldg:BuildingUnit>
      <boundary>
        <con:WallSurface/>
      </boundary>
    </bldg:BuildingUnit>
  </cityObjectMember>
</CityModel>
