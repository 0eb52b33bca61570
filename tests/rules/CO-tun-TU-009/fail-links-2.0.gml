<!-- The solid of a hollow space holds polygons, although its floor has geometry. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tun="http://www.opengis.net/citygml/tunnel/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/tunnel/2.0 http://schemas.opengis.net/citygml/tunnel/2.0/tunnel.xsd">
  <cityObjectMember>
    <tun:Tunnel>
      <tun:interiorHollowSpace>
        <tun:HollowSpace>
          <tun:lod4Solid>
            <gml:Solid srsName="EPSG:6893"><gml:exterior><gml:CompositeSurface>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList>0 0 0  0 4 0  4 0 0  0 0 0</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList>0 0 0  4 0 0  0 0 4  0 0 0</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList>0 0 0  0 0 4  0 4 0  0 0 0</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            </gml:CompositeSurface></gml:exterior></gml:Solid>
          </tun:lod4Solid>
          <tun:boundedBy>
            <tun:FloorSurface>
              <tun:lod4MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0 0 0  0 4 0  4 0 0  0 0 0</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></tun:lod4MultiSurface>
            </tun:FloorSurface>
          </tun:boundedBy>
        </tun:HollowSpace>
      </tun:interiorHollowSpace>
    </tun:Tunnel>
  </cityObjectMember>
</CityModel>
