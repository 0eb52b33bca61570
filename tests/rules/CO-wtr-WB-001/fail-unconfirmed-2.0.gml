<!-- A river is an arc. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/waterbody/2.0 http://schemas.opengis.net/citygml/waterbody/2.0/waterBody.xsd">
  <cityObjectMember>
    <wtr:WaterBody>
      <wtr:lod0MultiCurve><gml:MultiCurve srsName="EPSG:6893"><gml:curveMember><gml:Curve>
        <gml:segments><gml:Arc>
          <gml:posList>0 0 0  4 0 0  4 4 0</gml:posList>
        </gml:Arc></gml:segments>
      </gml:Curve></gml:curveMember></gml:MultiCurve></wtr:lod0MultiCurve>
    </wtr:WaterBody>
  </cityObjectMember>
</CityModel>
