<!-- A composite surface is its own member. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
        <gml:Polygon gml:id="POLYGON"><gml:exterior><gml:LinearRing gml:id="RING">
          <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
        </gml:LinearRing></gml:exterior></gml:Polygon>
      </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building>
      <bldg:lod1MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
        <gml:CompositeSurface gml:id="COMPOSITE">
          <gml:surfaceMember xlink:href="#COMPOSITE"/>
        </gml:CompositeSurface>
      </gml:surfaceMember></gml:MultiSurface></bldg:lod1MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
