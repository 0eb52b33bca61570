<!-- A river is a Curve of straight segments, which only CO-gml:CLASSES objects to. -->
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/waterbody/1.0 http://schemas.opengis.net/citygml/waterbody/1.0/waterBody.xsd">
  <cityObjectMember>
    <wtr:WaterBody>
      <wtr:lod0MultiCurve><gml:MultiCurve srsName="EPSG:6893"><gml:curveMember><gml:Curve>
        <gml:segments><gml:LineStringSegment>
          <gml:posList>0 0 0  4 0 0  4 4 0</gml:posList>
        </gml:LineStringSegment></gml:segments>
      </gml:Curve></gml:curveMember></gml:MultiCurve></wtr:lod0MultiCurve>
    </wtr:WaterBody>
  </cityObjectMember>
</CityModel>
