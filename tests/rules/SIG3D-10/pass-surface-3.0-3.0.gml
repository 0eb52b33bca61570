<!-- A part has a wall and a ground surface. -->
<?cityschema --profile sig3d?>
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd
      http://www.opengis.net/citygml/construction/3.0 http://schemas.opengis.net/citygml/construction/3.0/construction.xsd">
  <gml:boundedBy>
    <gml:Envelope srsName="EPSG:5555">
      <gml:lowerCorner>0 0 0</gml:lowerCorner>
      <gml:upperCorner>9 9 9</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:buildingPart>
        <bldg:BuildingPart gml:id="ANNEX">
          <boundary>
            <con:WallSurface/>
          </boundary>
          <boundary>
            <con:GroundSurface/>
          </boundary>
        </bldg:BuildingPart>
      </bldg:buildingPart>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
