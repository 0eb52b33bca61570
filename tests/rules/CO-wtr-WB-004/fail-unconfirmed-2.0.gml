<!-- A water surface is a member of the model, and no water body links to it. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/waterbody/2.0 http://schemas.opengis.net/citygml/waterbody/2.0/waterBody.xsd">
  <cityObjectMember>
    <wtr:WaterSurface gml:id="SURFACE">
      <wtr:lod2Surface><gml:Polygon srsName="EPSG:6893"><gml:exterior><gml:LinearRing>
        <gml:posList>4 0 0  0 4 0  0 0 4  4 0 0</gml:posList>
      </gml:LinearRing></gml:exterior></gml:Polygon></wtr:lod2Surface>
    </wtr:WaterSurface>
  </cityObjectMember>
  <cityObjectMember>
    <wtr:WaterBody/>
  </cityObjectMember>
</CityModel>
