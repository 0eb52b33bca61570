<!-- One segment of a curve has a single point. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/citygml/building/2.0 http://schemas.opengis.net/citygml/building/2.0/building.xsd">
  <cityObjectMember>
    <bldg:Building gml:id="HOUSE">
      <bldg:lod2MultiCurve>
        <gml:MultiCurve srsName="EPSG:25832">
          <gml:curveMember>
            <gml:Curve>
              <gml:segments>
                <gml:LineStringSegment>
                  <gml:posList>400000 5700000 0 400006 5700000 0</gml:posList>
                </gml:LineStringSegment>
                <gml:LineStringSegment>
                  <gml:posList>400006 5700000 0</gml:posList>
                </gml:LineStringSegment>
              </gml:segments>
            </gml:Curve>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2MultiCurve>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
