<!-- A room is bounded by a WallSurface, which is an outer surface. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <bldg:interiorRoom>
        <bldg:Room>
          <bldg:boundedBy>
            <bldg:WallSurface/>
          </bldg:boundedBy>
        </bldg:Room>
      </bldg:interiorRoom>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
