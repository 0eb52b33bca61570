<!-- A window lies in a hole of its wall. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/2.0 http://schemas.opengis.net/citygml/bridge/2.0/bridge.xsd">
  <cityObjectMember>
    <brid:Bridge>
      <brid:boundedBy>
        <brid:WallSurface>
          <brid:lod3MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior><gml:LinearRing>
                <gml:posList>0 0 0  4 0 0  4 0 4  0 0 4  0 0 0</gml:posList>
              </gml:LinearRing></gml:exterior>
              <gml:interior><gml:LinearRing>
                <gml:posList>1 0 1  1 0 3  2 0 3  2 0 1  1 0 1</gml:posList>
              </gml:LinearRing></gml:interior>
            </gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></brid:lod3MultiSurface>
          <brid:opening>
            <brid:Window>
              <brid:lod3MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>1 0 1  2 0 1  2 0 3  1 0 3  1 0 1</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></brid:lod3MultiSurface>
            </brid:Window>
          </brid:opening>
        </brid:WallSurface>
      </brid:boundedBy>
    </brid:Bridge>
  </cityObjectMember>
</CityModel>
