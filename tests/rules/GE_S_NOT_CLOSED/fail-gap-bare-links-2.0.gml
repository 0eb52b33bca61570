<!-- The links of an open shell lack their #. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:lod2Solid>
        <gml:Solid srsName="EPSG:25832">
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="P0"/>
              <gml:surfaceMember xlink:href="P1"/>
              <gml:surfaceMember xlink:href="P2"/>
              <gml:surfaceMember xlink:href="P3"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface srsName="EPSG:25832">
              <gml:surfaceMember>
                <gml:Polygon gml:id="P0">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>400000 5700000 0 400006 5700000 0 400000 5700000 6 400000 5700000 0</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon gml:id="P1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>400006 5700000 0 400000 5700006 0 400000 5700000 6 400006 5700000 0</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon gml:id="P2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>400000 5700006 0 400000 5700000 0 400000 5700000 6 400000 5700006 0</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon gml:id="P3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>400000 5700000 0 400000 5700003 0 400003 5700000 0 400000 5700000 0</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
