<!-- A tile has a generic city object. -->
<?cityschema --profile adv-lod2?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/generics/1.0 http://repository.gdi-de.org/schemas/adv/citygml/generics/1.0/genericsLoD2.xsd">
  <cityObjectMember>
    <gen:GenericCityObject/>
  </cityObjectMember>
</CityModel>
