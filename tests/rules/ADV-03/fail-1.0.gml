<!-- A tile has a road. Only its outermost element is reported. -->
<?cityschema --profile adv-lod2?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:tran="http://www.opengis.net/citygml/transportation/1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/transportation/1.0 http://schemas.opengis.net/citygml/transportation/1.0/transportation.xsd">
  <cityObjectMember>
    <tran:Road>
      <tran:function>1000</tran:function>
    </tran:Road>
  </cityObjectMember>
</CityModel>
