<!-- A uri needs no information system. -->
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/1.0 http://schemas.opengis.net/citygml/building/1.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <externalReference>
        <externalObject><uri>urn:example:4711</uri></externalObject>
      </externalReference>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
