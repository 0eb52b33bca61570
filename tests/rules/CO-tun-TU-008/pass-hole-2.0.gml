<!-- A window lies in a hole of its wall. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/2.0 http://schemas.opengis.net/citygml/tunnel/2.0/tunnel.xsd">
  <cityObjectMember>
    <tun:Tunnel>
      <tun:boundedBy>
        <tun:WallSurface>
          <tun:lod3MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior><gml:LinearRing>
                <gml:posList>0 0 0  4 0 0  4 0 4  0 0 4  0 0 0</gml:posList>
              </gml:LinearRing></gml:exterior>
              <gml:interior><gml:LinearRing>
                <gml:posList>1 0 1  1 0 3  2 0 3  2 0 1  1 0 1</gml:posList>
              </gml:LinearRing></gml:interior>
            </gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></tun:lod3MultiSurface>
          <tun:opening>
            <tun:Window>
              <tun:lod3MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>1 0 1  2 0 1  2 0 3  1 0 3  1 0 1</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></tun:lod3MultiSurface>
            </tun:Window>
          </tun:opening>
        </tun:WallSurface>
      </tun:boundedBy>
    </tun:Tunnel>
  </cityObjectMember>
</CityModel>
