<!-- A single city object may be the root. -->
<bldg:Building xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <bldg:function>1000</bldg:function>
</bldg:Building>
