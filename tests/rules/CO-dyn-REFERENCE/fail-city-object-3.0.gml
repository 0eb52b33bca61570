<!-- The location of a sensor links to an Appearance, which is no city object. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:dyn="http://www.opengis.net/citygml/dynamizer/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/appearance/3.0 http://schemas.opengis.net/citygml/appearance/3.0/appearance.xsd
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd
      http://www.opengis.net/citygml/dynamizer/3.0 http://schemas.opengis.net/citygml/dynamizer/3.0/dynamizer.xsd">
  <cityObjectMember>
    <bldg:Building>
      <dynamizer>
        <dyn:Dynamizer>
          <dyn:attributeRef>//bldg:function</dyn:attributeRef>
          <dyn:sensorConnection>
            <dyn:SensorConnection>
              <dyn:connectionType>mqtt</dyn:connectionType>
              <dyn:observationProperty>temperature</dyn:observationProperty>
              <dyn:sensorLocation xlink:href="#TARGET"/>
            </dyn:SensorConnection>
          </dyn:sensorConnection>
        </dyn:Dynamizer>
      </dynamizer>
    </bldg:Building>
  </cityObjectMember>
  <featureMember>
    <app:Appearance gml:id="TARGET"/>
  </featureMember>
</CityModel>
