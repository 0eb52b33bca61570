<!-- The walls of two buildings have shared relations to each other. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd
      http://www.opengis.net/citygml/construction/3.0 http://schemas.opengis.net/citygml/construction/3.0/construction.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="A">
      <boundary>
        <con:WallSurface gml:id="WA">
          <relatedTo>
            <CityObjectRelation>
              <relationType>shared</relationType>
              <relatedTo xlink:href="#WB"/>
            </CityObjectRelation>
          </relatedTo>
        </con:WallSurface>
      </boundary>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="B">
      <boundary>
        <con:WallSurface gml:id="WB">
          <relatedTo>
            <CityObjectRelation>
              <relationType>shared</relationType>
              <relatedTo xlink:href="#WA"/>
            </CityObjectRelation>
          </relatedTo>
        </con:WallSurface>
      </boundary>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
