<!-- An appearance has a material, and links to another for the same surface. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd
      http://www.opengis.net/citygml/appearance/2.0 http://schemas.opengis.net/citygml/appearance/2.0/appearance.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="A">
      <app:appearance>
        <app:Appearance>
          <app:theme>day</app:theme>
          <app:surfaceDataMember>
            <app:X3DMaterial gml:id="M">
              <app:target>#P1</app:target>
            </app:X3DMaterial>
          </app:surfaceDataMember>
        </app:Appearance>
      </app:appearance>
      <app:appearance>
        <app:Appearance>
          <app:theme>night</app:theme>
          <app:surfaceDataMember>
            <app:X3DMaterial>
              <app:target>#P1</app:target>
            </app:X3DMaterial>
          </app:surfaceDataMember>
          <app:surfaceDataMember xlink:href="#M"/>
        </app:Appearance>
      </app:appearance>
      <bldg:lod2MultiSurface>
        <gml:MultiSurface srsName="EPSG:6893">
          <gml:surfaceMember>
            <gml:Polygon gml:id="P1"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 0 0  4 4 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon gml:id="P2"><gml:exterior><gml:LinearRing>
              <gml:posList>0 0 0  4 4 0  0 4 0  0 0 0</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </bldg:lod2MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
