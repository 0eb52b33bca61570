<!-- Objects of CityGML 2.0 with many different properties. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/2.0"
    xmlns:dem="http://www.opengis.net/citygml/relief/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xAL="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"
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
      <gml:name codeSpace="urn:example:names">Hall</gml:name>
      <gml:boundedBy><gml:Null>unknown</gml:Null></gml:boundedBy>
      <creationDate>2024-05-06</creationDate>
      <gen:intAttribute name="doors"><gen:value>2</gen:value></gen:intAttribute>
      <gen:stringAttribute name="owner"><gen:value>Town</gen:value></gen:stringAttribute>
      <bldg:function>1000</bldg:function>
      <bldg:function>2000</bldg:function>
      <bldg:yearOfConstruction>1955</bldg:yearOfConstruction>
      <bldg:measuredHeight uom="m">9</bldg:measuredHeight>
      <bldg:lod1Solid><gml:Solid/></bldg:lod1Solid>
      <bldg:boundedBy><bldg:WallSurface/></bldg:boundedBy>
      <bldg:boundedBy><bldg:RoofSurface/></bldg:boundedBy>
      <bldg:address><Address><xalAddress><xAL:AddressDetails>
        <xAL:Locality Type="Town">
          <xAL:LocalityName>Newtown</xAL:LocalityName>
          <xAL:Thoroughfare><xAL:ThoroughfareName>High Street</xAL:ThoroughfareName></xAL:Thoroughfare>
          <xAL:PostalCode><xAL:PostalCodeNumber>12345</xAL:PostalCodeNumber></xAL:PostalCode>
        </xAL:Locality>
      </xAL:AddressDetails></xalAddress></Address></bldg:address>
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
