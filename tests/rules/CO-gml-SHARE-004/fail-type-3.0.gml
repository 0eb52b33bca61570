<!-- A shared relation is answered by one of another type. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="A">
      <relatedTo>
        <CityObjectRelation>
          <relationType>shared</relationType>
          <relatedTo xlink:href="#B"/>
        </CityObjectRelation>
      </relatedTo>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="B">
      <relatedTo>
        <CityObjectRelation>
          <relationType>adjacent</relationType>
          <relatedTo xlink:href="#A"/>
        </CityObjectRelation>
      </relatedTo>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
