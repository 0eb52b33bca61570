<!-- The network of a road is a complex that holds a polygon. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:tran="http://www.opengis.net/citygml/transportation/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/transportation/2.0 http://schemas.opengis.net/citygml/transportation/2.0/transportation.xsd">
  <cityObjectMember>
    <tran:Road>
      <tran:lod0Network><gml:GeometricComplex srsName="EPSG:6893"><gml:element>
        <gml:Polygon><gml:exterior><gml:LinearRing>
          <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
        </gml:LinearRing></gml:exterior></gml:Polygon>
      </gml:element></gml:GeometricComplex></tran:lod0Network>
    </tran:Road>
  </cityObjectMember>
</CityModel>
