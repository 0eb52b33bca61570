<!-- A gml:Shell that bounds no solid may face inwards. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <lod2MultiSurface>
        <gml:MultiSurface srsName="EPSG:25832">
          <gml:surfaceMember>
            <gml:Shell>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>400006 5700000 0 400000 5700006 0 400000 5700000 0 400006 5700000 0</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>400000 5700000 6 400006 5700000 0 400000 5700000 0 400000 5700000 6</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>400000 5700000 6 400000 5700006 0 400006 5700000 0 400000 5700000 6</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>400000 5700000 6 400000 5700000 0 400000 5700006 0 400000 5700000 6</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:Shell>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </lod2MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
