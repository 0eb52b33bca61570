<!-- The reference point of a texture has a height. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/appearance/2.0 http://schemas.opengis.net/citygml/appearance/2.0/appearance.xsd
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building>
      <app:appearance>
        <app:Appearance>
          <app:surfaceDataMember>
            <app:GeoreferencedTexture>
              <app:imageURI>wall.png</app:imageURI>
              <app:referencePoint>
                <gml:Point srsName="EPSG:3857">
                  <gml:pos>1 2 3</gml:pos>
                </gml:Point>
              </app:referencePoint>
              <app:orientation>1 0 0 1</app:orientation>
            </app:GeoreferencedTexture>
          </app:surfaceDataMember>
        </app:Appearance>
      </app:appearance>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
