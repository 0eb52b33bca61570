<!-- A planar window frame with two panes is rounded to millimetres, which turns the slivers between its corners. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <bldg:lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893">
        <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
          <gml:posList>0 0 0  1.242 0.384 0  1.242 0.384 1  0 0 1  0 0 0</gml:posList>
        </gml:LinearRing></gml:exterior><gml:interior><gml:LinearRing>
          <gml:posList>0.029 0.009 0.97  0.611 0.189 0.97  0.611 0.189 0.03  0.029 0.009 0.03  0.029 0.009 0.97</gml:posList>
        </gml:LinearRing></gml:interior><gml:interior><gml:LinearRing>
          <gml:posList>0.631 0.195 0.97  1.213 0.375 0.97  1.213 0.375 0.03  0.631 0.195 0.03  0.631 0.195 0.97</gml:posList>
        </gml:LinearRing></gml:interior></gml:Polygon></gml:surfaceMember>
      </gml:MultiSurface></bldg:lod2MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
