<!-- The network of a road is a composite curve. -->
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:tran="http://www.opengis.net/citygml/transportation/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/transportation/1.0 http://schemas.opengis.net/citygml/transportation/1.0/transportation.xsd">
  <cityObjectMember>
    <tran:Road>
      <tran:lod0Network><gml:CompositeCurve srsName="EPSG:6893"><gml:curveMember>
        <gml:LineString>
          <gml:posList>0 0 0  4 0 0</gml:posList>
        </gml:LineString>
      </gml:curveMember></gml:CompositeCurve></tran:lod0Network>
    </tran:Road>
  </cityObjectMember>
</CityModel>
