<!-- A tile has a group, which in LoD1 is an error. -->
<?cityschema --profile adv-lod1?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/cityobjectgroup/1.0 http://schemas.opengis.net/citygml/cityobjectgroup/1.0/cityObjectGroup.xsd">
  <cityObjectMember>
    <grp:CityObjectGroup/>
  </cityObjectMember>
</CityModel>
