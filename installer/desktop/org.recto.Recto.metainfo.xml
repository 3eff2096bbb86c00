<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.recto.Recto</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Recto</name>
  <summary>Turn PDFs and scans into checked IIIF images</summary>
  <description>
    <p>
      Recto is for library and museum curators. Drop PDFs or folders of scans on it, name the pages
      under a live preview, convert them to JPEG 2000 on your own computer, check them in a IIIF
      viewer, and publish them to a website or a DLCS.
    </p>
  </description>
  <launchable type="desktop-id">org.recto.Recto.desktop</launchable>
  <provides>
    <binary>recto</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
