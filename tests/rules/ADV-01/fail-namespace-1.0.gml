<!-- A building of CityGML 2.0 stands in a model of 1.0. Only its outermost element is reported. -->
<?cityschema --profile adv-lod2 --checks profile?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:new="http://www.opengis.net/citygml/building/2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/1.0 http://repository.gdi-de.org/schemas/adv/citygml/1.0/cityGMLBaseLoD2.xsd">
  <cityObjectMember>
    <new:Building>
      <new:class>1000</new:class>
    </new:Building>
  </cityObjectMember>
</CityModel>
