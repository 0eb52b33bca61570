<!-- One traffic area has no geometry, but another gives the road LoD2. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tran="http://www.opengis.net/citygml/transportation/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/transportation/2.0 http://schemas.opengis.net/citygml/transportation/2.0/transportation.xsd">
  <cityObjectMember>
    <tran:Road>
      <tran:trafficArea><tran:TrafficArea/></tran:trafficArea>
      <tran:trafficArea>
        <tran:TrafficArea>
          <tran:lod2MultiSurface>
            <gml:MultiSurface srsName="EPSG:6893">
              <gml:surfaceMember>
                <gml:Polygon><gml:exterior><gml:LinearRing>
                  <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
      <tran:lod1MultiSurface>
        <gml:MultiSurface srsName="EPSG:6893">
          <gml:surfaceMember>
            <gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </tran:lod1MultiSurface>
    </tran:Road>
  </cityObjectMember>
</CityModel>
