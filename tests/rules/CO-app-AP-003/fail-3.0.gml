<!-- The closing point of a ring has no texture coordinates. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/appearance/3.0 http://schemas.opengis.net/citygml/appearance/3.0/appearance.xsd
      http://www.opengis.net/citygml/building/3.0 http://schemas.opengis.net/citygml/building/3.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <lod2MultiSurface><gml:MultiSurface srsName="EPSG:6893"><gml:surfaceMember>
        <gml:Polygon gml:id="POLYGON"><gml:exterior><gml:LinearRing gml:id="RING">
          <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
        </gml:LinearRing></gml:exterior></gml:Polygon>
      </gml:surfaceMember></gml:MultiSurface></lod2MultiSurface>
    </bldg:Building>
  </cityObjectMember>
  <appearanceMember>
    <app:Appearance>
      <app:surfaceData>
        <app:ParameterizedTexture>
          <app:imageURI>wall.png</app:imageURI>
          <app:textureParameterization>
            <app:TextureAssociation>
              <app:target>#POLYGON</app:target>
              <app:textureParameterization>
                <app:TexCoordList>
                  <app:textureCoordinates>0 0  1 0  1 1</app:textureCoordinates>
                  <app:ring>#RING</app:ring>
                </app:TexCoordList>
              </app:textureParameterization>
            </app:TextureAssociation>
          </app:textureParameterization>
        </app:ParameterizedTexture>
      </app:surfaceData>
    </app:Appearance>
  </appearanceMember>
</CityModel>
