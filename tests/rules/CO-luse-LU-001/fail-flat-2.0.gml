<!-- Two polygons of a land use have tuples without heights. They make one finding. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:luse="http://www.opengis.net/citygml/landuse/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/landuse/2.0 http://schemas.opengis.net/citygml/landuse/2.0/landUse.xsd">
  <cityObjectMember>
    <luse:LandUse>
      <luse:lod1MultiSurface>
        <gml:MultiSurface srsName="EPSG:6893">
          <gml:surfaceMember>
            <gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:coordinates>1,2 5,2 5,6 1,2</gml:coordinates>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon><gml:exterior><gml:LinearRing>
              <gml:coordinates>1,2 5,6 1,6 1,2</gml:coordinates>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </luse:lod1MultiSurface>
    </luse:LandUse>
  </cityObjectMember>
</CityModel>
