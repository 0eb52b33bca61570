<!-- A building may have a MultiSurface in LoD0. -->
<?cityschema --profile sig3d?>
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd">
  <gml:boundedBy>
    <gml:Envelope srsName="EPSG:6893">
      <gml:lowerCorner>0 0 0</gml:lowerCorner>
      <gml:upperCorner>9 9 9</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <lod0MultiSurface><gml:MultiSurface><gml:surfaceMember>
        <gml:Polygon><gml:exterior><gml:LinearRing>
          <gml:posList>0 0 0  0 4 0  4 4 0  4 0 0  0 0 0</gml:posList>
        </gml:LinearRing></gml:exterior></gml:Polygon>
      </gml:surfaceMember></gml:MultiSurface></lod0MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
