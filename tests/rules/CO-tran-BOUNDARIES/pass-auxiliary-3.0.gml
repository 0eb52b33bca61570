<!-- An AuxiliaryTrafficSpace may be bounded by an AuxiliaryTrafficArea. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:tran="http://www.opengis.net/citygml/transportation/3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/transportation/3.0 http://schemas.opengis.net/citygml/transportation/3.0/transportation.xsd">
  <cityObjectMember>
    <tran:AuxiliaryTrafficSpace>
      <boundary>
        <tran:AuxiliaryTrafficArea/>
      </boundary>
      <tran:granularity>lane</tran:granularity>
    </tran:AuxiliaryTrafficSpace>
  </cityObjectMember>
</CityModel>
