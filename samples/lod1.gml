<?xml version="1.0" encoding="UTF-8"?>
<!-- Two made-up buildings that follow the AdV profile for LoD1: a house, and a workshop in two parts. -->
<core:CityModel xmlns:core="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/building/1.0 http://repository.gdi-de.org/schemas/adv/citygml/building/1.0/buildingLoD1.xsd
      http://www.opengis.net/citygml/generics/1.0 http://repository.gdi-de.org/schemas/adv/citygml/generics/1.0/genericsLoD1.xsd">
  <gml:name>LoD1_32_356_5655_1_NW</gml:name>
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
      <gen:stringAttribute name="BezugspunktDach"><gen:value>1000</gen:value></gen:stringAttribute>
      <gen:stringAttribute name="Grundrissaktualitaet"><gen:value>2024-01-02</gen:value></gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.000</bldg:measuredHeight>
      <bldg:lod1Solid>
        <gml:Solid><gml:exterior><gml:CompositeSurface>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList srsDimension="3">356100.000 5655200.000 50.000 356100.000 5655208.000 50.000 356112.000 5655208.000 50.000 356112.000 5655200.000 50.000 356100.000 5655200.000 50.000</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList srsDimension="3">356100.000 5655200.000 50.000 356112.000 5655200.000 50.000 356112.000 5655200.000 59.000 356100.000 5655200.000 59.000 356100.000 5655200.000 50.000</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList srsDimension="3">356112.000 5655200.000 50.000 356112.000 5655208.000 50.000 356112.000 5655208.000 59.000 356112.000 5655200.000 59.000 356112.000 5655200.000 50.000</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList srsDimension="3">356112.000 5655208.000 50.000 356100.000 5655208.000 50.000 356100.000 5655208.000 59.000 356112.000 5655208.000 59.000 356112.000 5655208.000 50.000</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList srsDimension="3">356100.000 5655208.000 50.000 356100.000 5655200.000 50.000 356100.000 5655200.000 59.000 356100.000 5655208.000 59.000 356100.000 5655208.000 50.000</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
          <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList srsDimension="3">356100.000 5655200.000 59.000 356112.000 5655200.000 59.000 356112.000 5655208.000 59.000 356100.000 5655208.000 59.000 356100.000 5655200.000 59.000</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
        </gml:CompositeSurface></gml:exterior></gml:Solid>
      </bldg:lod1Solid>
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
          <gen:stringAttribute name="BezugspunktDach"><gen:value>1000</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="Grundrissaktualitaet"><gen:value>2024-01-02</gen:value></gen:stringAttribute>
          <bldg:measuredHeight uom="urn:adv:uom:m">7.000</bldg:measuredHeight>
          <bldg:lod1Solid>
            <gml:Solid><gml:exterior><gml:CompositeSurface>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356120.000 5655200.000 50.000 356120.000 5655208.000 50.000 356130.000 5655208.000 50.000 356130.000 5655200.000 50.000 356120.000 5655200.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356120.000 5655200.000 50.000 356130.000 5655200.000 50.000 356130.000 5655200.000 57.000 356120.000 5655200.000 57.000 356120.000 5655200.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356130.000 5655200.000 50.000 356130.000 5655208.000 50.000 356130.000 5655208.000 57.000 356130.000 5655200.000 57.000 356130.000 5655200.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356130.000 5655208.000 50.000 356120.000 5655208.000 50.000 356120.000 5655208.000 57.000 356130.000 5655208.000 57.000 356130.000 5655208.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356120.000 5655208.000 50.000 356120.000 5655200.000 50.000 356120.000 5655200.000 57.000 356120.000 5655208.000 57.000 356120.000 5655208.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356120.000 5655200.000 57.000 356130.000 5655200.000 57.000 356130.000 5655208.000 57.000 356120.000 5655208.000 57.000 356120.000 5655200.000 57.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            </gml:CompositeSurface></gml:exterior></gml:Solid>
          </bldg:lod1Solid>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="ANNEX">
          <core:creationDate>2024-05-06</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe"><gen:value>1000</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage"><gen:value>1000</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe"><gen:value>1100</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="BezugspunktDach"><gen:value>1000</gen:value></gen:stringAttribute>
          <gen:stringAttribute name="Grundrissaktualitaet"><gen:value>2024-01-02</gen:value></gen:stringAttribute>
          <bldg:measuredHeight uom="urn:adv:uom:m">3.000</bldg:measuredHeight>
          <bldg:lod1Solid>
            <gml:Solid><gml:exterior><gml:CompositeSurface>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356130.000 5655200.000 50.000 356130.000 5655208.000 50.000 356135.000 5655208.000 50.000 356135.000 5655200.000 50.000 356130.000 5655200.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356130.000 5655200.000 50.000 356135.000 5655200.000 50.000 356135.000 5655200.000 53.000 356130.000 5655200.000 53.000 356130.000 5655200.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356135.000 5655200.000 50.000 356135.000 5655208.000 50.000 356135.000 5655208.000 53.000 356135.000 5655200.000 53.000 356135.000 5655200.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356135.000 5655208.000 50.000 356130.000 5655208.000 50.000 356130.000 5655208.000 53.000 356135.000 5655208.000 53.000 356135.000 5655208.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356130.000 5655208.000 50.000 356130.000 5655200.000 50.000 356130.000 5655200.000 53.000 356130.000 5655208.000 53.000 356130.000 5655208.000 50.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
              <gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">356130.000 5655200.000 53.000 356135.000 5655200.000 53.000 356135.000 5655208.000 53.000 356130.000 5655208.000 53.000 356130.000 5655200.000 53.000</gml:posList>
              </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>
            </gml:CompositeSurface></gml:exterior></gml:Solid>
          </bldg:lod1Solid>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
    </bldg:Building>
  </core:cityObjectMember>
</core:CityModel>
