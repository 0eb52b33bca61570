<?xml version="1.0" encoding="UTF-8"?>
<!-- CityGML 2.0: a cottage with a window, a shed, two trees of one prototype, and their appearance. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:veg="http://www.opengis.net/citygml/vegetation/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xAL="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/appearance/2.0 http://schemas.opengis.net/citygml/appearance/2.0/appearance.xsd
      http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd
      http://www.opengis.net/citygml/vegetation/2.0 http://schemas.opengis.net/citygml/vegetation/2.0/vegetation.xsd">
  <gml:boundedBy>
    <gml:Envelope srsName="urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::7837" srsDimension="3">
      <gml:lowerCorner>400000 5700000 50</gml:lowerCorner>
      <gml:upperCorner>400042 5700004 58</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <cityObjectMember>
    <bldg:Building gml:id="COTTAGE">
      <bldg:measuredHeight uom="m">3</bldg:measuredHeight>
      <bldg:boundedBy>
        <bldg:GroundSurface>
          <bldg:lod3MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="COTTAGE_GROUND">
                  <gml:exterior>
                    <gml:LinearRing gml:id="COTTAGE_GROUND_RING">
                      <gml:posList>400000 5700000 50 400000 5700004 50 400006 5700004 50 400006 5700000 50 400000 5700000 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod3MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface>
          <bldg:lod3MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="COTTAGE_ROOF">
                  <gml:exterior>
                    <gml:LinearRing gml:id="COTTAGE_ROOF_RING">
                      <gml:posList>400000 5700000 53 400006 5700000 53 400006 5700004 53 400000 5700004 53 400000 5700000 53</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod3MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod3MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="COTTAGE_SOUTH">
                  <gml:exterior>
                    <gml:LinearRing gml:id="COTTAGE_SOUTH_RING">
                      <gml:posList>400000 5700000 50 400006 5700000 50 400006 5700000 53 400000 5700000 53 400000 5700000 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                  <gml:interior>
                    <gml:LinearRing gml:id="COTTAGE_SOUTH_HOLE">
                      <gml:posList>400002 5700000 52 400004 5700000 52 400004 5700000 51 400002 5700000 51 400002 5700000 52</gml:posList>
                    </gml:LinearRing>
                  </gml:interior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod3MultiSurface>
          <bldg:opening>
            <bldg:Window>
              <bldg:lod3MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="COTTAGE_PANE">
                      <gml:exterior>
                        <gml:LinearRing gml:id="COTTAGE_PANE_RING">
                          <gml:posList>400002 5700000 51 400004 5700000 51 400004 5700000 52 400002 5700000 52 400002 5700000 51</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod3MultiSurface>
            </bldg:Window>
          </bldg:opening>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod3MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="COTTAGE_EAST">
                  <gml:exterior>
                    <gml:LinearRing gml:id="COTTAGE_EAST_RING">
                      <gml:posList>400006 5700000 50 400006 5700004 50 400006 5700004 53 400006 5700000 53 400006 5700000 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod3MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod3MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="COTTAGE_NORTH">
                  <gml:exterior>
                    <gml:LinearRing gml:id="COTTAGE_NORTH_RING">
                      <gml:posList>400006 5700004 50 400000 5700004 50 400000 5700004 53 400006 5700004 53 400006 5700004 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod3MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod3MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="COTTAGE_WEST">
                  <gml:exterior>
                    <gml:LinearRing gml:id="COTTAGE_WEST_RING">
                      <gml:posList>400000 5700004 50 400000 5700000 50 400000 5700000 53 400000 5700004 53 400000 5700004 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod3MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:lod3Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#COTTAGE_GROUND"/>
              <gml:surfaceMember xlink:href="#COTTAGE_ROOF"/>
              <gml:surfaceMember xlink:href="#COTTAGE_SOUTH"/>
              <gml:surfaceMember xlink:href="#COTTAGE_EAST"/>
              <gml:surfaceMember xlink:href="#COTTAGE_NORTH"/>
              <gml:surfaceMember xlink:href="#COTTAGE_WEST"/>
              <gml:surfaceMember xlink:href="#COTTAGE_PANE"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod3Solid>
      <bldg:address>
        <Address>
          <xalAddress>
            <xAL:AddressDetails>
              <xAL:Locality Type="Town">
                <xAL:LocalityName>Lindau</xAL:LocalityName>
                <xAL:Thoroughfare Type="Street">
                  <xAL:ThoroughfareNumber>12</xAL:ThoroughfareNumber>
                  <xAL:ThoroughfareNumberSuffix>a</xAL:ThoroughfareNumberSuffix>
                  <xAL:ThoroughfareName>Am Anger</xAL:ThoroughfareName>
                </xAL:Thoroughfare>
                <xAL:PostalCode>
                  <xAL:PostalCodeNumber>88131</xAL:PostalCodeNumber>
                </xAL:PostalCode>
              </xAL:Locality>
            </xAL:AddressDetails>
          </xalAddress>
        </Address>
      </bldg:address>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="OAK">
      <veg:lod2ImplicitRepresentation>
        <ImplicitGeometry>
          <transformationMatrix>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</transformationMatrix>
          <relativeGMLGeometry>
            <gml:MultiSurface gml:id="CROWN">
              <gml:surfaceMember>
                <gml:Polygon gml:id="LEAF">
                  <gml:exterior>
                    <gml:LinearRing gml:id="LEAF_RING">
                      <gml:posList>-1 0 0 1 0 0 0 0 4 -1 0 0</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </relativeGMLGeometry>
          <referencePoint>
            <gml:Point>
              <gml:pos>400010 5700002 50</gml:pos>
            </gml:Point>
          </referencePoint>
        </ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </cityObjectMember>
  <cityObjectMember>
    <bldg:Building gml:id="SHED">
      <bldg:measuredHeight uom="m">3</bldg:measuredHeight>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#SHED_GROUND"/>
              <gml:surfaceMember xlink:href="#SHED_ROOF"/>
              <gml:surfaceMember xlink:href="#SHED_SOUTH"/>
              <gml:surfaceMember xlink:href="#SHED_EAST"/>
              <gml:surfaceMember xlink:href="#SHED_NORTH"/>
              <gml:surfaceMember xlink:href="#SHED_WEST"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:boundedBy>
        <bldg:GroundSurface>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="SHED_GROUND">
                  <gml:exterior>
                    <gml:LinearRing gml:id="SHED_GROUND_RING">
                      <gml:posList>400030 5700000 50 400030 5700004 50 400036 5700004 50 400036 5700000 50 400030 5700000 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="SHED_ROOF">
                  <gml:exterior>
                    <gml:LinearRing gml:id="SHED_ROOF_RING">
                      <gml:posList>400030 5700000 53 400036 5700000 53 400036 5700004 53 400030 5700004 53 400030 5700000 53</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="SHED_SOUTH">
                  <gml:exterior>
                    <gml:LinearRing gml:id="SHED_SOUTH_RING">
                      <gml:posList>400030 5700000 50 400036 5700000 50 400036 5700000 53 400030 5700000 53 400030 5700000 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="SHED_EAST">
                  <gml:exterior>
                    <gml:LinearRing gml:id="SHED_EAST_RING">
                      <gml:posList>400036 5700000 50 400036 5700004 50 400036 5700004 53 400036 5700000 53 400036 5700000 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="SHED_NORTH">
                  <gml:exterior>
                    <gml:LinearRing gml:id="SHED_NORTH_RING">
                      <gml:posList>400036 5700004 50 400030 5700004 50 400030 5700004 53 400036 5700004 53 400036 5700004 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="SHED_WEST">
                  <gml:exterior>
                    <gml:LinearRing gml:id="SHED_WEST_RING">
                      <gml:posList>400030 5700004 50 400030 5700000 50 400030 5700000 53 400030 5700004 53 400030 5700004 50</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="LIME">
      <veg:lod2ImplicitRepresentation>
        <ImplicitGeometry>
          <transformationMatrix>2 0 0 0 0 2 0 0 0 0 2 0 0 0 0 1</transformationMatrix>
          <relativeGMLGeometry xlink:href="#CROWN"/>
          <referencePoint>
            <gml:Point>
              <gml:pos>400040 5700002 50</gml:pos>
            </gml:Point>
          </referencePoint>
        </ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </cityObjectMember>
  <app:appearanceMember>
    <app:Appearance>
      <app:theme>summer</app:theme>
      <app:surfaceDataMember>
        <app:X3DMaterial>
          <app:diffuseColor>0.7 0.2 0.1</app:diffuseColor>
          <app:target>#COTTAGE_ROOF</app:target>
          <app:target>#SHED_ROOF</app:target>
        </app:X3DMaterial>
      </app:surfaceDataMember>
      <app:surfaceDataMember>
        <app:X3DMaterial>
          <app:diffuseColor>0.1 0.6 0.1</app:diffuseColor>
          <app:target>#CROWN</app:target>
        </app:X3DMaterial>
      </app:surfaceDataMember>
      <app:surfaceDataMember>
        <app:ParameterizedTexture>
          <app:imageURI>bricks.png</app:imageURI>
          <app:target uri="#COTTAGE_EAST">
            <app:TexCoordList>
              <app:textureCoordinates ring="#COTTAGE_EAST_RING">0 0 1 0 1 1 0 1 0 0</app:textureCoordinates>
            </app:TexCoordList>
          </app:target>
        </app:ParameterizedTexture>
      </app:surfaceDataMember>
    </app:Appearance>
  </app:appearanceMember>
</CityModel>
