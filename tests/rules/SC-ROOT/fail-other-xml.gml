<!-- The file is some other XML. -->
<kml/>
