<!-- A GeometricComplex holds a line. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/generics/2.0 http://schemas.opengis.net/citygml/generics/2.0/generics.xsd">
  <cityObjectMember>
    <gen:GenericCityObject>
      <gen:lod1Geometry><gml:GeometricComplex srsName="EPSG:6893"><gml:element>
        <gml:LineString>
          <gml:posList>0 0 0  4 0 0</gml:posList>
        </gml:LineString>
      </gml:element></gml:GeometricComplex></gen:lod1Geometry>
    </gen:GenericCityObject>
  </cityObjectMember>
</CityModel>
