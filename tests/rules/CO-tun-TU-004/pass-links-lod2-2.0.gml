<!-- The lod2Solid only links to the polygons of the boundary surfaces. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/2.0 http://schemas.opengis.net/citygml/tunnel/2.0/tunnel.xsd">
  <cityObjectMember>
    <tun:Tunnel>
      <tun:lod2Solid>
        <gml:Solid srsName="EPSG:6893"><gml:exterior><gml:CompositeSurface>
          <gml:surfaceMember xlink:href="#BOTTOM"/>
          <gml:surfaceMember xlink:href="#SOUTH"/>
          <gml:surfaceMember xlink:href="#WEST"/>
          <gml:surfaceMember xlink:href="#TOP"/>
        </gml:CompositeSurface></gml:exterior></gml:Solid>
      </tun:lod2Solid>
      <tun:boundedBy>
        <tun:GroundSurface>
          <tun:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="BOTTOM"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  0 4 0  4 0 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></tun:lod2MultiSurface>
        </tun:GroundSurface>
      </tun:boundedBy>
      <tun:boundedBy>
        <tun:WallSurface>
          <tun:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="SOUTH"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 0 0  0 0 4  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></tun:lod2MultiSurface>
        </tun:WallSurface>
      </tun:boundedBy>
      <tun:boundedBy>
        <tun:WallSurface>
          <tun:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="WEST"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  0 0 4  0 4 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></tun:lod2MultiSurface>
        </tun:WallSurface>
      </tun:boundedBy>
      <tun:boundedBy>
        <tun:RoofSurface>
          <tun:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="TOP"><gml:exterior><gml:LinearRing>
              <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></tun:lod2MultiSurface>
        </tun:RoofSurface>
      </tun:boundedBy>
    </tun:Tunnel>
  </cityObjectMember>
</CityModel>
