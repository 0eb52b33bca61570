<!-- An extent has heights, which neither an srsDimension nor the number of its values shows. -->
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
          <gml:posList>1 2 7  5 2 7  5 6 7  1 2 7</gml:posList>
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
