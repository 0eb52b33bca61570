<!-- The lod2Solid only links to the polygons of the boundary surfaces. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:brid="http://www.opengis.net/citygml/bridge/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/bridge/2.0 http://schemas.opengis.net/citygml/bridge/2.0/bridge.xsd">
  <cityObjectMember>
    <brid:Bridge>
      <brid:lod2Solid>
        <gml:Solid srsName="EPSG:6893"><gml:exterior><gml:CompositeSurface>
          <gml:surfaceMember xlink:href="#BOTTOM"/>
          <gml:surfaceMember xlink:href="#SOUTH"/>
          <gml:surfaceMember xlink:href="#WEST"/>
          <gml:surfaceMember xlink:href="#TOP"/>
        </gml:CompositeSurface></gml:exterior></gml:Solid>
      </brid:lod2Solid>
      <brid:boundedBy>
        <brid:GroundSurface>
          <brid:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="BOTTOM"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  0 4 0  4 0 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></brid:lod2MultiSurface>
        </brid:GroundSurface>
      </brid:boundedBy>
      <brid:boundedBy>
        <brid:WallSurface>
          <brid:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="SOUTH"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 0 0  0 0 4  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></brid:lod2MultiSurface>
        </brid:WallSurface>
      </brid:boundedBy>
      <brid:boundedBy>
        <brid:WallSurface>
          <brid:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="WEST"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  0 0 4  0 4 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></brid:lod2MultiSurface>
        </brid:WallSurface>
      </brid:boundedBy>
      <brid:boundedBy>
        <brid:RoofSurface>
          <brid:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
            <gml:Polygon gml:id="TOP"><gml:exterior><gml:LinearRing>
              <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></brid:lod2MultiSurface>
        </brid:RoofSurface>
      </brid:boundedBy>
    </brid:Bridge>
  </cityObjectMember>
</CityModel>
