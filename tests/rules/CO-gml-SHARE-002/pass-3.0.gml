<!-- A building links to the polygon of its wall. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd
      http://www.opengis.net/citygml/construction/3.0 http://schemas.opengis.net/citygml/construction/3.0/construction.xsd">
  <cityObjectMember>
    <bldg:Building>
      <boundary>
        <con:WallSurface>
          <lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="POLYGON"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></lod2MultiSurface>
        </con:WallSurface>
      </boundary>
      <lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893">
        <gml:surfaceMember xlink:href="#POLYGON"/>
      </gml:MultiSurface></lod2MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
