<!-- Objects of CityGML 3.0 with many different properties. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/3.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/3.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/3.0"
    xmlns:dem="http://www.opengis.net/citygml/relief/3.0"
    xmlns:con="http://www.opengis.net/citygml/construction/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xAL="urn:oasis:names:tc:ciq:xal:3"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <gml:description>A row of houses</gml:description>
  <gml:name>Row</gml:name>
  <gml:boundedBy>
    <gml:Envelope srsName="EPSG:25832" srsDimension="3">
      <gml:lowerCorner>0 0 0</gml:lowerCorner>
      <gml:upperCorner>9 9 9</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <cityObjectMember>
    <bldg:Building gml:id="B1">
      <gml:identifier codeSpace="urn:example:ids">1</gml:identifier>
      <gml:name>Hall</gml:name>
      <creationDate>2024-05-06T00:00:00</creationDate>
      <genericAttribute>
        <gen:IntAttribute><gen:name>doors</gen:name><gen:value>2</gen:value></gen:IntAttribute>
      </genericAttribute>
      <boundary><con:WallSurface/></boundary>
      <boundary><con:RoofSurface/></boundary>
      <lod1Solid><gml:Solid/></lod1Solid>
      <con:dateOfConstruction>1955-01-01</con:dateOfConstruction>
      <con:height>
        <con:Height>
          <con:highReference>topOfConstruction</con:highReference>
          <con:lowReference>lowestGroundPoint</con:lowReference>
          <con:status>measured</con:status>
          <con:value uom="m">9</con:value>
        </con:Height>
      </con:height>
      <bldg:function>1000</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:buildingPart><bldg:BuildingPart/></bldg:buildingPart>
    </bldg:Building>
  </cityObjectMember>
  <cityObjectMember>
    <dem:ReliefFeature>
      <gml:name>Ground</gml:name>
      <dem:lod>1</dem:lod>
      <dem:reliefComponent xlink:href="terrain.gml#north"/>
      <dem:reliefComponent xlink:href="terrain.gml#south"/>
    </dem:ReliefFeature>
  </cityObjectMember>
</CityModel>
