<!-- An implicit geometry has a library object and a geometry of its own. -->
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
          <mimeType>model/vrml</mimeType>
          <libraryObject>bench.wrl</libraryObject>
          <relativeGMLGeometry>
            <gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </relativeGMLGeometry>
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
