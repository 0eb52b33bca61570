<!-- The required dem:lod comes late, which is not the same as missing. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:dem="http://www.opengis.net/citygml/relief/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/relief/2.0 http://schemas.opengis.net/citygml/relief/2.0/relief.xsd">
  <cityObjectMember>
    <dem:ReliefFeature>
      <dem:reliefComponent>
        <dem:MassPointRelief>
          <dem:lod>1</dem:lod>
          <dem:reliefPoints>
            <gml:MultiPoint/>
          </dem:reliefPoints>
        </dem:MassPointRelief>
      </dem:reliefComponent>
      <dem:lod>1</dem:lod>
    </dem:ReliefFeature>
  </cityObjectMember>
</CityModel>
