<!-- The twelve values of an extent are six points without heights. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:dem="http://www.opengis.net/citygml/relief/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/relief/2.0 http://schemas.opengis.net/citygml/relief/2.0/relief.xsd">
  <cityObjectMember>
    <dem:TINRelief>
      <dem:lod>1</dem:lod>
      <dem:extent>
        <gml:Polygon srsName="EPSG:6893"><gml:exterior><gml:LinearRing>
          <gml:posList>1 2  5 2  5 6  3 8  1 6  1 2</gml:posList>
        </gml:LinearRing></gml:exterior></gml:Polygon>
      </dem:extent>
      <dem:tin>
        <gml:TriangulatedSurface srsName="EPSG:6893">
          <gml:trianglePatches>
            <gml:Triangle><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Triangle>
          </gml:trianglePatches>
        </gml:TriangulatedSurface>
      </dem:tin>
    </dem:TINRelief>
  </cityObjectMember>
</CityModel>
