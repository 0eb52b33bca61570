<?xml version="1.0" encoding="UTF-8"?>
<!-- Two made-up buildings that follow the AdV profile for LoD2: a house, and a workshop in two parts. -->
<core:CityModel xmlns:core="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/1.0 http://repository.gdi-de.org/schemas/adv/citygml/building/1.0/buildingLoD2.xsd
      http://www.opengis.net/citygml/generics/1.0 http://repository.gdi-de.org/schemas/adv/citygml/generics/1.0/genericsLoD2.xsd">
  <gml:name>LoD2_32_356_5655_1_NW</gml:name>
  <gml:boundedBy>
    <gml:Envelope srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH" srsDimension="3">
      <gml:lowerCorner>356000.000 5655000.000 50.000</gml:lowerCorner>
      <gml:upperCorner>357000.000 5656000.000 59.000</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <core:cityObjectMember>
    <bldg:Building gml:id="DENW_HOUSE">
      <core:creationDate>2024-05-06</core:creationDate>
      <core:externalReference>
        <core:informationSystem>urn:example:cadastre</core:informationSystem>
        <core:externalObject><core:name>DENW00XX00000001</core:name></core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel"><gen:value>05315000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="Geometrietyp2DReferenz"><gen:value>3000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe"><gen:value>1000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage"><gen:value>1000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe"><gen:value>1100</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="Grundrissaktualitaet"><gen:value>2024-01-02</gen:value></gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.000</bldg:measuredHeight>
      <bldg:lod2Solid>
        <gml:Solid><gml:exterior><gml:CompositeSurface>
          <gml:surfaceMember xlink:href="#house_ground"/>
          <gml:surfaceMember xlink:href="#house_south"/>
          <gml:surfaceMember xlink:href="#house_east"/>
          <gml:surfaceMember xlink:href="#house_north"/>
          <gml:surfaceMember xlink:href="#house_west"/>
          <gml:surfaceMember xlink:href="#house_roof_south"/>
          <gml:surfaceMember xlink:href="#house_roof_north"/>
        </gml:CompositeSurface></gml:exterior></gml:Solid>
      </bldg:lod2Solid>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="house_ground_surface">
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="house_ground"><gml:exterior><gml:LinearRing>
              <gml:posList srsDimension="3">356100.000 5655200.000 50.000 356100.000 5655208.000 50.000 356112.000 5655208.000 50.000 356112.000 5655200.000 50.000 356100.000 5655200.000 50.000</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="house_south_surface">
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="house_south"><gml:exterior><gml:LinearRing>
              <gml:posList srsDimension="3">356100.000 5655200.000 50.000 356112.000 5655200.000 50.000 356112.000 5655200.000 56.000 356100.000 5655200.000 56.000 356100.000 5655200.000 50.000</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="house_east_surface">
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="house_east"><gml:exterior><gml:LinearRing>
              <gml:posList srsDimension="3">356112.000 5655200.000 50.000 356112.000 5655208.000 50.000 356112.000 5655208.000 56.000 356112.000 5655204.000 59.000 356112.000 5655200.000 56.000 356112.000 5655200.000 50.000</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="house_north_surface">
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="house_north"><gml:exterior><gml:LinearRing>
              <gml:posList srsDimension="3">356112.000 5655208.000 50.000 356100.000 5655208.000 50.000 356100.000 5655208.000 56.000 356112.000 5655208.000 56.000 356112.000 5655208.000 50.000</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="house_west_surface">
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="house_west"><gml:exterior><gml:LinearRing>
              <gml:posList srsDimension="3">356100.000 5655208.000 50.000 356100.000 5655200.000 50.000 356100.000 5655200.000 56.000 356100.000 5655204.000 59.000 356100.000 5655208.000 56.000 356100.000 5655208.000 50.000</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="house_roof_south_surface">
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="house_roof_south"><gml:exterior><gml:LinearRing>
              <gml:posList srsDimension="3">356100.000 5655200.000 56.000 356112.000 5655200.000 56.000 356112.000 5655204.000 59.000 356100.000 5655204.000 59.000 356100.000 5655200.000 56.000</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="house_roof_north_surface">
          <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
            <gml:Polygon gml:id="house_roof_north"><gml:exterior><gml:LinearRing>
              <gml:posList srsDimension="3">356112.000 5655208.000 56.000 356100.000 5655208.000 56.000 356100.000 5655204.000 59.000 356112.000 5655204.000 59.000 356112.000 5655208.000 56.000</gml:posList>
            </gml:LinearRing></gml:exterior></gml:Polygon>
          </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DENW_WORKSHOP">
      <core:creationDate>2024-05-06</core:creationDate>
      <core:externalReference>
        <core:informationSystem>urn:example:cadastre</core:informationSystem>
        <core:externalObject><core:name>DENW00XX00000002</core:name></core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel"><gen:value>05315000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="Geometrietyp2DReferenz"><gen:value>3000</gen:value></gen:stringAttribute>
      <bldg:function>31001_2120</bldg:function>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="HALL">
          <core:creationDate>2024-05-06</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe"><gen:value>1000</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage"><gen:value>1000</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe"><gen:value>1100</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="Grundrissaktualitaet"><gen:value>2024-01-02</gen:value></gen:stringAttribute>
          <bldg:roofType>1000</bldg:roofType>
          <bldg:measuredHeight uom="urn:adv:uom:m">7.000</bldg:measuredHeight>
          <bldg:lod2Solid>
            <gml:Solid><gml:exterior><gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#hall_ground"/>
              <gml:surfaceMember xlink:href="#hall_south"/>
              <gml:surfaceMember xlink:href="#hall_east_hidden"/>
              <gml:surfaceMember xlink:href="#hall_east"/>
              <gml:surfaceMember xlink:href="#hall_north"/>
              <gml:surfaceMember xlink:href="#hall_west"/>
              <gml:surfaceMember xlink:href="#hall_roof"/>
            </gml:CompositeSurface></gml:exterior></gml:Solid>
          </bldg:lod2Solid>
          <bldg:boundedBy>
            <bldg:GroundSurface gml:id="hall_ground_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="hall_ground"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356120.000 5655200.000 50.000 356120.000 5655208.000 50.000 356130.000 5655208.000 50.000 356130.000 5655200.000 50.000 356120.000 5655200.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:GroundSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="hall_south_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="hall_south"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356120.000 5655200.000 50.000 356130.000 5655200.000 50.000 356130.000 5655200.000 53.000 356130.000 5655200.000 57.000 356120.000 5655200.000 57.000 356120.000 5655200.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:ClosureSurface gml:id="hall_east_hidden_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="hall_east_hidden"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356130.000 5655200.000 50.000 356130.000 5655208.000 50.000 356130.000 5655208.000 53.000 356130.000 5655200.000 53.000 356130.000 5655200.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:ClosureSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="hall_east_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="hall_east"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356130.000 5655200.000 53.000 356130.000 5655208.000 53.000 356130.000 5655208.000 57.000 356130.000 5655200.000 57.000 356130.000 5655200.000 53.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="hall_north_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="hall_north"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356130.000 5655208.000 50.000 356120.000 5655208.000 50.000 356120.000 5655208.000 57.000 356130.000 5655208.000 57.000 356130.000 5655208.000 53.000 356130.000 5655208.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="hall_west_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="hall_west"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356120.000 5655208.000 50.000 356120.000 5655200.000 50.000 356120.000 5655200.000 57.000 356120.000 5655208.000 57.000 356120.000 5655208.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="hall_roof_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="hall_roof"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356120.000 5655200.000 57.000 356130.000 5655200.000 57.000 356130.000 5655208.000 57.000 356120.000 5655208.000 57.000 356120.000 5655200.000 57.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="ANNEX">
          <core:creationDate>2024-05-06</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe"><gen:value>1000</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage"><gen:value>1000</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe"><gen:value>1100</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="Grundrissaktualitaet"><gen:value>2024-01-02</gen:value></gen:stringAttribute>
          <bldg:roofType>1000</bldg:roofType>
          <bldg:measuredHeight uom="urn:adv:uom:m">3.000</bldg:measuredHeight>
          <bldg:lod2Solid>
            <gml:Solid><gml:exterior><gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#annex_ground"/>
              <gml:surfaceMember xlink:href="#annex_south"/>
              <gml:surfaceMember xlink:href="#annex_east"/>
              <gml:surfaceMember xlink:href="#annex_north"/>
              <gml:surfaceMember xlink:href="#annex_west_hidden"/>
              <gml:surfaceMember xlink:href="#annex_roof"/>
            </gml:CompositeSurface></gml:exterior></gml:Solid>
          </bldg:lod2Solid>
          <bldg:boundedBy>
            <bldg:GroundSurface gml:id="annex_ground_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="annex_ground"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356130.000 5655200.000 50.000 356130.000 5655208.000 50.000 356135.000 5655208.000 50.000 356135.000 5655200.000 50.000 356130.000 5655200.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:GroundSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="annex_south_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="annex_south"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356130.000 5655200.000 50.000 356135.000 5655200.000 50.000 356135.000 5655200.000 53.000 356130.000 5655200.000 53.000 356130.000 5655200.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="annex_east_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="annex_east"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356135.000 5655200.000 50.000 356135.000 5655208.000 50.000 356135.000 5655208.000 53.000 356135.000 5655200.000 53.000 356135.000 5655200.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="annex_north_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="annex_north"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356135.000 5655208.000 50.000 356130.000 5655208.000 50.000 356130.000 5655208.000 53.000 356135.000 5655208.000 53.000 356135.000 5655208.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:ClosureSurface gml:id="annex_west_hidden_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="annex_west_hidden"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356130.000 5655208.000 50.000 356130.000 5655200.000 50.000 356130.000 5655200.000 53.000 356130.000 5655208.000 53.000 356130.000 5655208.000 50.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:ClosureSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="annex_roof_surface">
              <bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                <gml:Polygon gml:id="annex_roof"><gml:exterior><gml:LinearRing>
                  <gml:posList srsDimension="3">356130.000 5655200.000 53.000 356135.000 5655200.000 53.000 356135.000 5655208.000 53.000 356130.000 5655208.000 53.000 356130.000 5655200.000 53.000</gml:posList>
                </gml:LinearRing></gml:exterior></gml:Polygon>
              </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
    </bldg:Building>
  </core:cityObjectMember>
</core:CityModel>
