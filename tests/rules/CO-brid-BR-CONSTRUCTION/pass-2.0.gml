<!-- A construction element has LoD1, and LoD2 in its boundary surface. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/2.0 http://schemas.opengis.net/citygml/bridge/2.0/bridge.xsd">
  <cityObjectMember>
    <brid:Bridge>
      <brid:outerBridgeConstruction>
        <brid:BridgeConstructionElement>
          <brid:lod1Geometry>
            <gml:MultiSurface srsName="EPSG:6893">
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </brid:lod1Geometry>
          <brid:boundedBy>
            <brid:FloorSurface>
              <brid:lod2MultiSurface>
                <gml:MultiSurface srsName="EPSG:6893">
                  <gml:surfaceMember>
                    <gml:Polygon><gml:exterior><gml:LinearRing>
                      <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
                    </gml:LinearRing></gml:exterior></gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </brid:lod2MultiSurface>
            </brid:FloorSurface>
          </brid:boundedBy>
        </brid:BridgeConstructionElement>
      </brid:outerBridgeConstruction>
    </brid:Bridge>
  </cityObjectMember>
</CityModel>
