<!-- A material targets three buildings, in its own member and in others. They make one finding. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd
      http://www.opengis.net/citygml/appearance/2.0 http://schemas.opengis.net/citygml/appearance/2.0/appearance.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="A"/>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="B">
      <app:appearance>
        <app:Appearance>
          <app:theme>day</app:theme>
          <app:surfaceDataMember>
            <app:X3DMaterial>
              <app:target>#A</app:target>
              <app:target>#B</app:target>
              <app:target>#C</app:target>
            </app:X3DMaterial>
          </app:surfaceDataMember>
        </app:Appearance>
      </app:appearance>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="C"/>
  </cityObjectMember>
</CityModel>
