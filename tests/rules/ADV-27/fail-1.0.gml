<!-- A building lacks DatenquelleLage. -->
<?cityschema --profile adv-lod2?>
<CityModel xmlns="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/1.0 http://repository.gdi-de.org/schemas/adv/citygml/building/1.0/buildingLoD2.xsd
      http://www.opengis.net/citygml/generics/1.0 http://repository.gdi-de.org/schemas/adv/citygml/generics/1.0/genericsLoD2.xsd">
  <gml:boundedBy>
    <gml:Envelope srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH">
      <gml:lowerCorner>356000 5655000 50</gml:lowerCorner>
      <gml:upperCorner>357000 5656000 60</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <cityObjectMember>
    <bldg:Building gml:id="DENW_HOUSE">
      <creationDate>2024-05-06</creationDate>
      <externalReference>
        <informationSystem>urn:example:cadastre</informationSystem>
        <externalObject><name>DENW00XX00000001</name></externalObject>
      </externalReference>
      <gen:stringAttribute name="Gemeindeschluessel"><gen:value>05315000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="Geometrietyp2DReferenz"><gen:value>3000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe"><gen:value>1000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe"><gen:value>1000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="Grundrissaktualitaet"><gen:value>2024-01-02</gen:value></gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>2100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">4</bldg:measuredHeight>
      <bldg:lod2Solid>
        <gml:Solid><gml:exterior><gml:CompositeSurface>
          <gml:surfaceMember xlink:href="#GROUND"/>
          <gml:surfaceMember xlink:href="#SOUTH"/>
          <gml:surfaceMember xlink:href="#WEST"/>
          <gml:surfaceMember xlink:href="#ROOF"/>
        </gml:CompositeSurface></gml:exterior></gml:Solid>
      </bldg:lod2Solid>
      <bldg:boundedBy>
        <bldg:GroundSurface>
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="GROUND"><gml:exterior><gml:LinearRing>
              <gml:posList>356100 5655200 50  356100 5655204 50  356104 5655200 50  356100 5655200 50</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="SOUTH"><gml:exterior><gml:LinearRing>
              <gml:posList>356100 5655200 50  356104 5655200 50  356100 5655200 54  356100 5655200 50</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface>
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="WEST"><gml:exterior><gml:LinearRing>
              <gml:posList>356100 5655200 50  356100 5655200 54  356100 5655204 50  356100 5655200 50</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface>
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="ROOF"><gml:exterior><gml:LinearRing>
              <gml:posList>356104 5655200 50  356100 5655204 50  356100 5655200 54  356104 5655200 50</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
