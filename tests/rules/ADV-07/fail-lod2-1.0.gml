<!-- A tile has a group, which in LoD2 of 2016 is a warning. -->
<?cityschema --profile adv-lod2-2016?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/cityobjectgroup/1.0 http://repository.gdi-de.org/schemas/adv/citygml/cityobjectgroup/1.0/cityObjectGroupLoD2.xsd">
  <cityObjectMember>
    <grp:CityObjectGroup/>
  </cityObjectMember>
</CityModel>
