<!-- A version links to an Address, which has no lifespan. -->
<CityModel xmlns="http://www.opengis.net/citygml/3.0"
    xmlns:vers="http://www.opengis.net/citygml/versioning/3.0"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xAL="urn:oasis:names:tc:ciq:xal:3"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="
      http://www.opengis.net/citygml/versioning/3.0 http://schemas.opengis.net/citygml/versioning/3.0/versioning.xsd">
  <versionMember>
    <vers:Version>
      <vers:versionMember xlink:href="#TARGET"/>
    </vers:Version>
  </versionMember>
  <featureMember>
    <Address gml:id="TARGET">
      <xalAddress>
        <xAL:Address>
          <xAL:FreeTextAddress>
            <xAL:AddressLine>1 Mill Lane</xAL:AddressLine>
          </xAL:FreeTextAddress>
        </xAL:Address>
      </xalAddress>
    </Address>
  </featureMember>
</CityModel>
