<!-- A library object has no MIME type. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:frn="http://www.opengis.net/citygml/cityfurniture/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/cityfurniture/2.0 http://schemas.opengis.net/citygml/cityfurniture/2.0/cityFurniture.xsd">
  <cityObjectMember>
    <frn:CityFurniture>
      <frn:lod1ImplicitRepresentation>
        <ImplicitGeometry>
          <libraryObject>bench.wrl</libraryObject>
          <referencePoint>
            <gml:Point srsName="EPSG:6893">
              <gml:pos>0 0 0</gml:pos>
            </gml:Point>
          </referencePoint>
        </ImplicitGeometry>
      </frn:lod1ImplicitRepresentation>
    </frn:CityFurniture>
  </cityObjectMember>
</CityModel>
