<gml:Dictionary xmlns:gml="http://www.opengis.net/gml" gml:id="roofs">
  <gml:name>roofs</gml:name>
  <gml:dictionaryEntry>
    <gml:Definition gml:id="R1">
      <gml:description>Flat</gml:description>
      <gml:name>1000</gml:name>
    </gml:Definition>
  </gml:dictionaryEntry>
  <gml:dictionaryEntry>
    <gml:Definition gml:id="R2">
      <gml:name>gabled</gml:name>
    </gml:Definition>
  </gml:dictionaryEntry>
</gml:Dictionary>
