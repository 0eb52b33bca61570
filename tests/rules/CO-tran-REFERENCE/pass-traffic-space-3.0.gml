<!-- The successor of a traffic space is a traffic space. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:tran="http://www.opengis.net/citygml/transportation/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/transportation/3.0 http://schemas.opengis.net/citygml/transportation/3.0/transportation.xsd">
  <cityObjectMember>
    <tran:TrafficSpace>
      <tran:granularity>lane</tran:granularity>
      <tran:successor xlink:href="#TARGET"/>
    </tran:TrafficSpace>
  </cityObjectMember>
  <cityObjectMember>
    <tran:TrafficSpace gml:id="TARGET">
      <tran:granularity>lane</tran:granularity>
    </tran:TrafficSpace>
  </cityObjectMember>
</CityModel>
