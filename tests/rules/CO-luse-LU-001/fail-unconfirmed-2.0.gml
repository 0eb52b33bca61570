<!-- A land use has no heights. Its 12 values alone would fit three dimensions. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:luse="http://www.opengis.net/citygml/landuse/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/landuse/2.0 http://schemas.opengis.net/citygml/landuse/2.0/landUse.xsd">
  <cityObjectMember>
    <luse:LandUse>
      <luse:lod1MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
        <gml:Polygon><gml:exterior><gml:LinearRing>
          <gml:posList srsDimension="2">0 0  4 0  4 4  2 6  0 4  0 0</gml:posList>
        </gml:LinearRing></gml:exterior></gml:Polygon>
      </gml:surfaceMember></gml:MultiSurface></luse:lod1MultiSurface>
    </luse:LandUse>
  </cityObjectMember>
</CityModel>
