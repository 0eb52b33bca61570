<!-- A ring has two different lists of texture coordinates. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/appearance/2.0 http://schemas.opengis.net/citygml/appearance/2.0/appearance.xsd
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <app:appearance>
        <app:Appearance>
          <app:surfaceDataMember>
            <app:ParameterizedTexture>
              <app:imageURI>wall.png</app:imageURI>
              <app:target uri="#P">
                <app:TexCoordList>
                  <app:textureCoordinates ring="#R">0 0 1 0 1 1 0 1 0 0</app:textureCoordinates>
                  <app:textureCoordinates ring="#R">0 0 2 0 2 2 0 2 0 0</app:textureCoordinates>
                </app:TexCoordList>
              </app:target>
            </app:ParameterizedTexture>
          </app:surfaceDataMember>
        </app:Appearance>
      </app:appearance>
      <bldg:lod1MultiSurface>
        <gml:MultiSurface srsName="EPSG:25832">
          <gml:surfaceMember>
            <gml:Polygon gml:id="P">
              <gml:exterior>
                <gml:LinearRing gml:id="R">
                  <gml:posList>400000 5700000 0 400006 5700000 0 400006 5700004 0 400000 5700004 0 400000 5700000 0</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </bldg:lod1MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
