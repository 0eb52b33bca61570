<!-- The paths lead to a generic attribute, and to a property in another member. A union is not followed. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:dyn="http://www.opengis.net/citygml/dynamizer/3.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd
      http://www.opengis.net/citygml/dynamizer/3.0 http://schemas.opengis.net/citygml/dynamizer/3.0/dynamizer.xsd
      http://www.opengis.net/citygml/generics/3.0 http://schemas.opengis.net/citygml/generics/3.0/generics.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="A">
      <genericAttribute>
        <gen:DoubleAttribute>
          <gen:name>heat</gen:name>
          <gen:value>1</gen:value>
        </gen:DoubleAttribute>
      </genericAttribute>
      <dynamizer>
        <dyn:Dynamizer>
          <dyn:attributeRef>//bldg:Building[@gml:id='A']/genericAttribute/gen:DoubleAttribute[gen:name='heat']/gen:value</dyn:attributeRef>
        </dyn:Dynamizer>
      </dynamizer>
      <dynamizer>
        <dyn:Dynamizer>
          <dyn:attributeRef>//bldg:Building[ @gml:id = "B" ]/bldg:function</dyn:attributeRef>
        </dyn:Dynamizer>
      </dynamizer>
      <dynamizer>
        <dyn:Dynamizer>
          <dyn:attributeRef>//bldg:Building/bldg:function</dyn:attributeRef>
        </dyn:Dynamizer>
      </dynamizer>
      <dynamizer>
        <dyn:Dynamizer>
          <dyn:attributeRef>//bldg:Building[@gml:id='Z']/bldg:function | //bldg:function</dyn:attributeRef>
        </dyn:Dynamizer>
      </dynamizer>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="B">
      <bldg:function>1000</bldg:function>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
