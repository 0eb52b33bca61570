<!-- A building has a generic attribute, but the profile lacks the module Generics. -->
<?cityschema --profile "CityGML [Building]"?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd
      http://www.opengis.net/citygml/generics/2.0 http://schemas.opengis.net/citygml/generics/2.0/generics.xsd">
  <cityObjectMember>
    <bldg:Building>
      <gen:stringAttribute name="owner"><gen:value>city</gen:value></gen:stringAttribute>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
