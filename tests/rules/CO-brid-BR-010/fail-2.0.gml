<!-- A bridge has an inner installation, but geometry only in LoD2. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/2.0 http://schemas.opengis.net/citygml/bridge/2.0/bridge.xsd">
  <cityObjectMember>
    <brid:Bridge>
      <brid:lod2Solid>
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
      </brid:lod2Solid>
      <brid:interiorBridgeInstallation>
        <brid:IntBridgeInstallation/>
      </brid:interiorBridgeInstallation>
    </brid:Bridge>
  </cityObjectMember>
</CityModel>
