<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>recto::Tr</name>
    <message>
        <source>Put the password in RECTO_PDF_PASSWORD.</source>
        <translation>Setzen Sie das Passwort in RECTO_PDF_PASSWORD.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Konvertieren</translation>
    </message>
    <message>
        <source>The collection to put the items in, as in Maps/Europe.</source>
        <translation>Die Sammlung für die Objekte, etwa Karten/Europa.</translation>
    </message>
    <message>
        <source>Pages to convert at once. Default: one for each core</source>
        <translation>Gleichzeitig konvertierte Seiten. Standard: eine je Kern</translation>
    </message>
    <message>
        <source>Show the ids and fields, and change nothing.</source>
        <translation>Kennungen und Felder zeigen, nichts ändern.</translation>
    </message>
    <message>
        <source>Only name the pages, for the composite route.</source>
        <translation>Die Seiten nur benennen, für den Weg composite.</translation>
    </message>
    <message>
        <source>Name a PDF, an image or a folder to add.</source>
        <translation>Nennen Sie ein PDF, ein Bild oder einen Ordner.</translation>
    </message>
    <message>
        <source>Prints the IIIF resource that the server has at /iiif/IDENTIFIER: item/ID, collection/ID or resource/ID/record/ID.</source>
        <translation>Gibt die IIIF-Ressource aus, die der Server unter /iiif/IDENTIFIER hat: item/ID, collection/ID oder resource/ID/record/ID.</translation>
    </message>
    <message>
        <source>The server&apos;s address, for the links. Default: that of `recto serve`</source>
        <translation>Die Adresse des Servers, für die Links. Standard: die von `recto serve`</translation>
    </message>
    <message>
        <source>Name one identifier.</source>
        <translation>Nennen Sie genau eine Kennung.</translation>
    </message>
    <message>
        <source>“%1” is not an identifier of any known kind.</source>
        <translation>„%1“ ist keine Kennung einer bekannten Art.</translation>
    </message>
    <message>
        <source>Discard damaged masters, so that `recto add` makes them again.</source>
        <translation>Beschädigte Master verwerfen, damit `recto add` sie neu erstellt.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Keine Probleme gefunden.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>The workspace, which is made if absent.</source>
        <translation>Der Arbeitsbereich; er wird angelegt, falls er fehlt.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation>Das Ergebnis als JSON ausgeben.</translation>
    </message>
    <message>
        <source>Usage: %1 [options]</source>
        <translation>Aufruf: %1 [Optionen]</translation>
    </message>
    <message>
        <source>“%1” is not expected here.</source>
        <translation>„%1“ wird hier nicht erwartet.</translation>
    </message>
    <message>
        <source>--%1 is needed.</source>
        <translation>--%1 ist erforderlich.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 erwartet eine ganze Zahl von %2 bis %3, nicht „%4“.</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 erwartet eines von %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>There is no item “%1”. `recto list` shows the items.</source>
        <translation>Es gibt kein Objekt „%1“. `recto list` zeigt die Objekte.</translation>
    </message>
    <message>
        <source>No destination is saved as “%1”.</source>
        <translation>Unter „%1“ ist kein Ziel gespeichert.</translation>
    </message>
    <message>
        <source>A destination saved in the window.</source>
        <translation>Ein im Fenster gespeichertes Ziel.</translation>
    </message>
    <message>
        <source>The DLCS&apos;s API.</source>
        <translation>Die API des DLCS.</translation>
    </message>
    <message>
        <source>The customer number.</source>
        <translation>Die Kundennummer.</translation>
    </message>
    <message>
        <source>Send keys over plain http to another computer.</source>
        <translation>Schlüssel über unverschlüsseltes http an einen anderen Rechner senden.</translation>
    </message>
    <message>
        <source>The space.</source>
        <translation>Der Space.</translation>
    </message>
    <message>
        <source>How the files get there. Default: direct</source>
        <translation>Wie die Dateien dorthin gelangen. Standard: direct</translation>
    </message>
    <message>
        <source>How to spell delivery channels. Default: current</source>
        <translation>Schreibweise der Auslieferungskanäle. Standard: current</translation>
    </message>
    <message>
        <source>A folder that a web server publishes.</source>
        <translation>Ein Ordner, den ein Webserver veröffentlicht.</translation>
    </message>
    <message>
        <source>The public address of that folder, or of the bucket.</source>
        <translation>Die öffentliche Adresse dieses Ordners oder des Buckets.</translation>
    </message>
    <message>
        <source>The bucket.</source>
        <translation>Der Bucket.</translation>
    </message>
    <message>
        <source>The S3 store, if it is not Amazon&apos;s.</source>
        <translation>Der S3-Speicher, falls nicht der von Amazon.</translation>
    </message>
    <message>
        <source>The bucket&apos;s region.</source>
        <translation>Die Region des Buckets.</translation>
    </message>
    <message>
        <source>The AWS profile to take the key from.</source>
        <translation>Das AWS-Profil, aus dem der Schlüssel stammt.</translation>
    </message>
    <message>
        <source>How the DLCS addresses the files. Default: s3, or public with --origin-url</source>
        <translation>Wie das DLCS die Dateien adressiert. Standard: s3, mit --origin-url public</translation>
    </message>
    <message>
        <source>The composite handler.</source>
        <translation>Der Composite-Handler.</translation>
    </message>
    <message>
        <source>There is no key for %1. Set RECTO_DLCS_KEY and RECTO_DLCS_SECRET, or save the destination in the window.</source>
        <translation>Für %1 gibt es keinen Schlüssel. Setzen Sie RECTO_DLCS_KEY und RECTO_DLCS_SECRET, oder speichern Sie das Ziel im Fenster.</translation>
    </message>
    <message>
        <source>Writes items out. The kinds:</source>
        <translation>Exportiert Objekte. Die Arten:</translation>
    </message>
    <message>
        <source>What to write.</source>
        <translation>Was geschrieben wird.</translation>
    </message>
    <message>
        <source>The file or folder to write.</source>
        <translation>Die zu schreibende Datei oder der Ordner.</translation>
    </message>
    <message>
        <source>The web address that the folder will have.</source>
        <translation>Die künftige Webadresse des Ordners.</translation>
    </message>
    <message>
        <source>--base-url takes a web address such as https://example.org/iiif.</source>
        <translation>--base-url erwartet eine Webadresse wie https://example.org/iiif.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportieren</translation>
    </message>
    <message numerus="yes">
        <source>--pages names page %1, but %2 has only %n page(s).</source>
        <translation>
            <numerusform>--pages nennt Seite %1, aber %2 hat nur %n Seite.</numerusform>
            <numerusform>--pages nennt Seite %1, aber %2 hat nur %n Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Start from a preset saved in the window.</source>
        <translation>Von einer im Fenster gespeicherten Vorgabe ausgehen.</translation>
    </message>
    <message>
        <source>Format string for %1.</source>
        <translation>Formatmuster für %1.</translation>
    </message>
    <message>
        <source>Format string for %1. Default: %2</source>
        <translation>Formatmuster für %1. Standard: %2</translation>
    </message>
    <message>
        <source>The counter&apos;s first value. Default: 1</source>
        <translation>Der erste Wert des Zählers. Standard: 1</translation>
    </message>
    <message>
        <source>The pages to include, as in 1-5,9.</source>
        <translation>Die aufzunehmenden Seiten, etwa 1-5,9.</translation>
    </message>
    <message>
        <source>Resolution for PDFs. auto keeps a scan&apos;s own pixels.</source>
        <translation>Auflösung für PDFs. auto behält die Pixel eines Scans.</translation>
    </message>
    <message>
        <source>The boundary of a PDF&apos;s pages. Default: crop</source>
        <translation>Die Begrenzung der PDF-Seiten. Standard: crop</translation>
    </message>
    <message>
        <source>One of %1. Default: jp2</source>
        <translation>Eines von %1. Standard: jp2</translation>
    </message>
    <message>
        <source>A tag. May be repeated.</source>
        <translation>Ein Schlagwort. Wiederholbar.</translation>
    </message>
    <message>
        <source>Delivery channels, from iiif-img, thumbs, iiif-av and file.</source>
        <translation>Auslieferungskanäle, aus iiif-img, thumbs, iiif-av und file.</translation>
    </message>
    <message>
        <source>Publish the PDF itself too, as a download.</source>
        <translation>Auch das PDF selbst zum Herunterladen veröffentlichen.</translation>
    </message>
    <message>
        <source>The item&apos;s title.</source>
        <translation>Der Titel des Objekts.</translation>
    </message>
    <message>
        <source>A table&apos;s column of record ids. Default: _id or id, else the row&apos;s number</source>
        <translation>Die Tabellenspalte mit den Kennungen. Standard: _id oder id, sonst die Zeilennummer</translation>
    </message>
    <message>
        <source>Its column of titles.</source>
        <translation>Die Spalte mit den Titeln.</translation>
    </message>
    <message>
        <source>Its column of files or URLs.</source>
        <translation>Die Spalte mit den Dateien oder URLs.</translation>
    </message>
    <message>
        <source>What stands between several images in a cell.</source>
        <translation>Was mehrere Bilder in einer Zelle trennt.</translation>
    </message>
    <message>
        <source>Its encoding, if that is not Unicode or Windows-1252.</source>
        <translation>Die Kodierung, falls nicht Unicode oder Windows-1252.</translation>
    </message>
    <message>
        <source>Read its files outside its own folder too.</source>
        <translation>Auch Dateien außerhalb des Tabellenordners lesen.</translation>
    </message>
    <message>
        <source>Describe the items and pages that have its files, and add none.</source>
        <translation>Die Objekte und Seiten mit diesen Dateien beschreiben, keine hinzufügen.</translation>
    </message>
    <message>
        <source>not converted</source>
        <translation>nicht konvertiert</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n Seite</numerusform>
            <numerusform>%n Seiten</numerusform>
        </translation>
    </message>
    <message>
        <source>Lists the items and their assets.</source>
        <translation>Listet die Objekte und ihre Assets auf.</translation>
    </message>
    <message>
        <source>add PDFs, images and folders, and convert them</source>
        <translation>PDFs, Bilder und Ordner hinzufügen und konvertieren</translation>
    </message>
    <message>
        <source>list the items and their assets</source>
        <translation>die Objekte und ihre Assets auflisten</translation>
    </message>
    <message>
        <source>look for problems before publishing</source>
        <translation>vor dem Veröffentlichen nach Problemen suchen</translation>
    </message>
    <message>
        <source>remove items from the workspace</source>
        <translation>Objekte aus dem Arbeitsbereich entfernen</translation>
    </message>
    <message>
        <source>find a source that has moved</source>
        <translation>eine verschobene Quelle neu verknüpfen</translation>
    </message>
    <message>
        <source>serve the workspace over IIIF</source>
        <translation>den Arbeitsbereich über IIIF bereitstellen</translation>
    </message>
    <message>
        <source>print a manifest or a collection</source>
        <translation>ein Manifest oder eine Sammlung ausgeben</translation>
    </message>
    <message>
        <source>list or create spaces on a DLCS</source>
        <translation>Spaces eines DLCS auflisten oder anlegen</translation>
    </message>
    <message>
        <source>Usage: recto [SOURCE...]   open the window, adding these sources
       recto COMMAND ...   work without a display
</source>
        <translation>Aufruf: recto [QUELLE...]   das Fenster öffnen und diese Quellen hinzufügen
        recto BEFEHL ...    ohne Bildschirm arbeiten
</translation>
    </message>
    <message>
        <source>
All take --workspace DIR and --json. `recto COMMAND --help` tells more.</source>
        <translation>
Alle kennen --workspace DIR und --json. Mehr zeigt `recto BEFEHL --help`.</translation>
    </message>
    <message>
        <source>Where the source is now.</source>
        <translation>Wo die Quelle jetzt liegt.</translation>
    </message>
    <message>
        <source>Name one item to relink.</source>
        <translation>Nennen Sie genau ein Objekt.</translation>
    </message>
    <message>
        <source>Name the items to remove.</source>
        <translation>Nennen Sie die zu entfernenden Objekte.</translation>
    </message>
    <message>
        <source>Serves the workspace over IIIF, to this computer only, until stopped.</source>
        <translation>Stellt den Arbeitsbereich bis zum Beenden über IIIF bereit, nur für diesen Rechner.</translation>
    </message>
    <message>
        <source>0 picks a free port. Default: 8182</source>
        <translation>0 wählt einen freien Port. Standard: 8182</translation>
    </message>
    <message>
        <source>A path to put before every route.</source>
        <translation>Ein Pfad vor jeder Route.</translation>
    </message>
    <message>
        <source>Where the Image API 3 lives; may be empty. Default: iiif/3</source>
        <translation>Pfad der Image API 3; darf leer sein. Standard: iiif/3</translation>
    </message>
    <message>
        <source>Take version 2 spellings, such as the size full, there too.</source>
        <translation>Dort auch Schreibweisen der Version 2 annehmen, etwa die Größe full.</translation>
    </message>
    <message>
        <source>Serve the automation API too. Its token is RECTO_API_TOKEN, or is made and shown.</source>
        <translation>Auch die Automatisierungs-API anbieten. Ihr Token ist RECTO_API_TOKEN oder wird erzeugt und angezeigt.</translation>
    </message>
    <message>
        <source>A URL prefix or a folder that it may fetch from. May be repeated.</source>
        <translation>Ein URL-Präfix oder Ordner, aus dem sie abrufen darf. Wiederholbar.</translation>
    </message>
    <message>
        <source>The largest body that it takes. Default: 4096</source>
        <translation>Der größte angenommene Anfrageinhalt. Standard: 4096</translation>
    </message>
    <message>
        <source>The items are listed at %1</source>
        <translation>Die Objekte stehen unter %1</translation>
    </message>
    <message>
        <source>The automation token is %1</source>
        <translation>Das Automatisierungs-Token ist %1</translation>
    </message>
    <message>
        <source>Checks the key, and lists a customer&apos;s spaces or creates one.</source>
        <translation>Prüft den Schlüssel und listet die Spaces eines Kunden auf oder legt einen an.</translation>
    </message>
    <message>
        <source>Create a space with this name.</source>
        <translation>Einen Space mit diesem Namen anlegen.</translation>
    </message>
    <message>
        <source>Replace assets that did not come from this workspace.</source>
        <translation>Assets ersetzen, die nicht aus diesem Arbeitsbereich stammen.</translation>
    </message>
    <message>
        <source>Print the requests, and send none.</source>
        <translation>Die Anfragen ausgeben und keine senden.</translation>
    </message>
    <message>
        <source>The workspace has no items. Add some with `recto add`.</source>
        <translation>Der Arbeitsbereich hat keine Objekte. Fügen Sie mit `recto add` welche hinzu.</translation>
    </message>
    <message>
        <source>Opens the window, adding these sources.</source>
        <translation>Öffnet das Fenster und fügt diese Quellen hinzu.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. `recto --help` lists the commands that need none.</source>
        <translation>Es gibt keinen Bildschirm für das Fenster. `recto --help` nennt die Befehle, die keinen brauchen.</translation>
    </message>
    <message>
        <source>Delete them.</source>
        <translation>Sie löschen.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Check that the disk has room and that you may write there, then try again.</source>
        <translation>%1 lässt sich nicht schreiben: %2. Prüfen Sie Speicherplatz und Schreibrecht, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2. Check that it is there and that you may open it.</source>
        <translation>%1 lässt sich nicht lesen: %2. Prüfen Sie, ob es vorhanden ist und Sie es öffnen dürfen.</translation>
    </message>
    <message>
        <source>it is a file, not a folder</source>
        <translation>es ist eine Datei, kein Ordner</translation>
    </message>
    <message>
        <source>%1 is damaged (%2 at byte %3). Mend or delete it.</source>
        <translation>%1 ist beschädigt (%2 bei Byte %3). Reparieren oder löschen Sie die Datei.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Recto. Update Recto to use it.</source>
        <translation>%1 stammt von einem neueren Recto. Aktualisieren Sie Recto.</translation>
    </message>
    <message>
        <source>%1 cannot be read as %2. Save it as UTF-8.</source>
        <translation>%1 lässt sich nicht als %2 lesen. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>%1 is neither UTF-8 nor Windows-1252. Save it as UTF-8, or name its encoding (--encoding).</source>
        <translation>%1 ist weder UTF-8 noch Windows-1252. Speichern Sie die Datei als UTF-8, oder nennen Sie die Kodierung (--encoding).</translation>
    </message>
    <message>
        <source>%1 is not UTF-8, and was read as Windows-1252. Check the accented letters.</source>
        <translation>%1 ist nicht UTF-8 und wurde als Windows-1252 gelesen. Prüfen Sie Umlaute und Akzente.</translation>
    </message>
    <message>
        <source>%1: %2 of %3</source>
        <translation>%1: %2 von %3</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>noch etwa %1 s</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>noch etwa %1 min</translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation>noch etwa %1 h</translation>
    </message>
    <message>
        <source>the elements are nested too deeply</source>
        <translation>die Elemente sind zu tief verschachtelt</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MB.</source>
        <translation>%1 ist größer als %2 MB.</translation>
    </message>
    <message>
        <source>it declares entities, which Recto does not resolve</source>
        <translation>es deklariert Entitäten, die Recto nicht auflöst</translation>
    </message>
    <message>
        <source>%1 is not usable XML, at line %2: %3</source>
        <translation>%1 ist kein brauchbares XML, in Zeile %2: %3</translation>
    </message>
    <message>
        <source>Cannot unpack %1: %2. Make the archive again, or add the unpacked folder.</source>
        <translation>%1 lässt sich nicht entpacken: %2. Erstellen Sie das Archiv neu, oder fügen Sie den entpackten Ordner hinzu.</translation>
    </message>
    <message>
        <source>it holds %1 twice</source>
        <translation>es enthält %1 zweimal</translation>
    </message>
    <message>
        <source>it expands to far more than its own size</source>
        <translation>es wächst auf ein Vielfaches seiner Größe</translation>
    </message>
    <message>
        <source>it has more than %1 entries</source>
        <translation>es hat mehr als %1 Einträge</translation>
    </message>
    <message>
        <source>the entry “%1” is a link or leads outside the archive</source>
        <translation>der Eintrag „%1“ ist ein Link oder führt aus dem Archiv hinaus</translation>
    </message>
    <message>
        <source>The page looks blank.</source>
        <translation>Die Seite scheint leer zu sein.</translation>
    </message>
    <message>
        <source>The page is the same as page %1.</source>
        <translation>Die Seite gleicht Seite %1.</translation>
    </message>
    <message>
        <source>The resolution is low: %1 dpi.</source>
        <translation>Die Auflösung ist niedrig: %1 dpi.</translation>
    </message>
    <message>
        <source>The resolution is low: %1 × %2 pixels.</source>
        <translation>Die Auflösung ist niedrig: %1 × %2 Pixel.</translation>
    </message>
    <message>
        <source>The size, %1 × %2, is unlike its neighbours&apos; %3 × %4.</source>
        <translation>Die Größe %1 × %2 weicht von den Nachbarseiten (%3 × %4) ab.</translation>
    </message>
    <message>
        <source>A file may be missing between %1 and %2.</source>
        <translation>Zwischen %1 und %2 fehlt vielleicht eine Datei.</translation>
    </message>
    <message>
        <source>The master %1 fails its checksum. Convert the page again.</source>
        <translation>Die Prüfsumme des Masters %1 stimmt nicht. Konvertieren Sie die Seite erneut.</translation>
    </message>
    <message>
        <source>The page has not been converted.</source>
        <translation>Die Seite wurde nicht konvertiert.</translation>
    </message>
    <message>
        <source>%1 has been moved or deleted. Relink the item to its new place.</source>
        <translation>%1 wurde verschoben oder gelöscht. Verknüpfen Sie das Objekt mit dem neuen Ort.</translation>
    </message>
    <message>
        <source>%1 has changed since it was added. Add it again to take the new version.</source>
        <translation>%1 hat sich seit dem Hinzufügen geändert. Fügen Sie es erneut hinzu, um die neue Fassung zu übernehmen.</translation>
    </message>
    <message>
        <source>The remaining pages need about %1, and the disk has %2 free.</source>
        <translation>Die übrigen Seiten brauchen etwa %1, frei sind %2.</translation>
    </message>
    <message>
        <source>There is no derivative “%1” of %2.</source>
        <translation>Es gibt kein Derivat „%1“ von %2.</translation>
    </message>
    <message>
        <source>The file is delivered as it is, with the GPS position in it.</source>
        <translation>Die Datei wird unverändert ausgeliefert, samt GPS-Position.</translation>
    </message>
    <message>
        <source>Cannot convert %1: %2.</source>
        <translation>%1 lässt sich nicht konvertieren: %2.</translation>
    </message>
    <message>
        <source>There is no collection “%1”. “all” leads to every item.</source>
        <translation>Es gibt keine Sammlung „%1“. „all“ führt zu allen Objekten.</translation>
    </message>
    <message>
        <source>All items</source>
        <translation>Alle Objekte</translation>
    </message>
    <message>
        <source>The resource “%1” has no record “%2”.</source>
        <translation>Die Ressource „%1“ hat keinen Datensatz „%2“.</translation>
    </message>
    <message>
        <source>There is no item “%1”.</source>
        <translation>Es gibt kein Objekt „%1“.</translation>
    </message>
    <message>
        <source>it is a collection; open one of its manifests</source>
        <translation>es ist eine Sammlung; öffnen Sie eines ihrer Manifeste</translation>
    </message>
    <message>
        <source>it is not an info.json, nor a manifest with images</source>
        <translation>es ist weder eine info.json noch ein Manifest mit Bildern</translation>
    </message>
    <message>
        <source>The region “%1” is not full, square, x,y,w,h or pct:x,y,w,h.</source>
        <translation>Der Ausschnitt „%1“ ist nicht full, square, x,y,w,h oder pct:x,y,w,h.</translation>
    </message>
    <message>
        <source>The region “%1” holds no pixel of this %2 × %3 image.</source>
        <translation>Der Ausschnitt „%1“ enthält kein Pixel dieses Bildes von %2 × %3.</translation>
    </message>
    <message>
        <source>The size “%1” is not max, “w,”, “,h”, “w,h”, “!w,h” or pct:n, with numbers above 0.</source>
        <translation>Die Größe „%1“ ist nicht max, „w,“, „,h“, „w,h“, „!w,h“ oder pct:n mit Zahlen über 0.</translation>
    </message>
    <message>
        <source>The size “%1” is larger than the region, %2 × %3. To enlarge, start it with ^.</source>
        <translation>Die Größe „%1“ übersteigt den Ausschnitt von %2 × %3. Zum Vergrößern stellen Sie ^ voran.</translation>
    </message>
    <message>
        <source>The size “%1” is past the limits of %2 pixels a side and %3 in all. Ask for max.</source>
        <translation>Die Größe „%1“ übersteigt die Grenzen von %2 Pixeln je Seite und %3 insgesamt. Verlangen Sie max.</translation>
    </message>
    <message>
        <source>The rotation “%1” is not a number from 0 to 360, with or without !.</source>
        <translation>Die Drehung „%1“ ist keine Zahl von 0 bis 360, mit oder ohne !.</translation>
    </message>
    <message>
        <source>Turned by %1°, the image is past the limits. Ask for a smaller size.</source>
        <translation>Um %1° gedreht übersteigt das Bild die Grenzen. Verlangen Sie eine kleinere Größe.</translation>
    </message>
    <message>
        <source>The quality “%1” is not one of %2.</source>
        <translation>Die Qualität „%1“ ist keine von %2.</translation>
    </message>
    <message>
        <source>The format “%1” is not one of %2.</source>
        <translation>Das Format „%1“ ist keines von %2.</translation>
    </message>
    <message>
        <source>it is not the info.json of a IIIF image</source>
        <translation>es ist nicht die info.json eines IIIF-Bildes</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Namensnennung</translation>
    </message>
    <message>
        <source>“%1” has no page to show yet.</source>
        <translation>„%1“ hat noch keine Seite zum Anzeigen.</translation>
    </message>
    <message>
        <source>its samples are signed or 32-bit numbers, which have no agreed look</source>
        <translation>seine Werte haben Vorzeichen oder 32 Bit, wofür es keine vereinbarte Darstellung gibt</translation>
    </message>
    <message>
        <source>The colour profile is damaged or does not fit the image, and was ignored. Check the colours.</source>
        <translation>Das Farbprofil ist beschädigt oder passt nicht zum Bild und wurde ignoriert. Prüfen Sie die Farben.</translation>
    </message>
    <message>
        <source>JPEG holds %1 pixels a side at most; choose the format jp2</source>
        <translation>JPEG fasst höchstens %1 Pixel je Seite; wählen Sie das Format jp2</translation>
    </message>
    <message>
        <source>it is damaged or cut short</source>
        <translation>die Datei ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>Cannot decode the master %1: %2. Convert the page again.</source>
        <translation>Der Master %1 lässt sich nicht dekodieren: %2. Konvertieren Sie die Seite erneut.</translation>
    </message>
    <message>
        <source>it has not the size that it had</source>
        <translation>er hat nicht mehr seine frühere Größe</translation>
    </message>
    <message>
        <source>it is not tiled</source>
        <translation>er ist nicht gekachelt</translation>
    </message>
    <message>
        <source>it has %1 × %2 pixels, and the limits are %3 a side and %4 million in all</source>
        <translation>es hat %1 × %2 Pixel, die Grenzen sind %3 je Seite und %4 Millionen insgesamt</translation>
    </message>
    <message numerus="yes">
        <source>its data ends %n row(s) early</source>
        <translation>
            <numerusform>die Daten enden %n Zeile zu früh</numerusform>
            <numerusform>die Daten enden %n Zeilen zu früh</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a delivery channel. Choose from %2.</source>
        <translation>„%1“ ist kein Auslieferungskanal. Wählen Sie aus %2.</translation>
    </message>
    <message>
        <source>Open to all</source>
        <translation>Offen für alle</translation>
    </message>
    <message>
        <source>Restricted, open up to %1 px</source>
        <translation>Beschränkt, offen bis %1 px</translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation>Beschränkt</translation>
    </message>
    <message>
        <source>“%1” cannot be a role or tag: a DLCS splits them at commas, and drops empty ones.</source>
        <translation>„%1“ kann keine Rolle und kein Schlagwort sein: Ein DLCS trennt an Kommas und verwirft Leeres.</translation>
    </message>
    <message>
        <source>A DLCS holds %1 characters of roles, and as many of tags.</source>
        <translation>Ein DLCS fasst %1 Zeichen an Rollen und ebenso viele an Schlagwörtern.</translation>
    </message>
    <message>
        <source>The role “%1” is not a URI such as https://api.example.org/customers/2/roles/clickthrough.</source>
        <translation>Die Rolle „%1“ ist kein URI wie https://api.example.org/customers/2/roles/clickthrough.</translation>
    </message>
    <message>
        <source>“%1” is not a web address that starts with https://.</source>
        <translation>„%1“ ist keine Webadresse, die mit https:// beginnt.</translation>
    </message>
    <message>
        <source>A width can be %1 at most.</source>
        <translation>Eine Breite darf höchstens %1 sein.</translation>
    </message>
    <message>
        <source>“%1” is not a format. For four digits, write 04d.</source>
        <translation>„%1“ ist kein Format. Für vier Ziffern schreiben Sie 04d.</translation>
    </message>
    <message>
        <source>“%1” is not a format for whole numbers. Use d, x, X, o or b.</source>
        <translation>„%1“ ist kein Format für ganze Zahlen. Nehmen Sie d, x, X, o oder b.</translation>
    </message>
    <message>
        <source>A whole number has no decimal places. For four digits, write 04d.</source>
        <translation>Eine ganze Zahl hat keine Nachkommastellen. Für vier Ziffern schreiben Sie 04d.</translation>
    </message>
    <message>
        <source>“%1” cannot be combined with “%2”.</source>
        <translation>„%1“ lässt sich nicht mit „%2“ kombinieren.</translation>
    </message>
    <message>
        <source>“%1” is a format for numbers, but this is text. To pad it with zeros to four characters, write 0&gt;4.</source>
        <translation>„%1“ ist ein Zahlenformat, dies aber ist Text. Um mit Nullen auf vier Zeichen aufzufüllen, schreiben Sie 0&gt;4.</translation>
    </message>
    <message>
        <source>There is no field “%1”. Use {} for the counter, or {name}, {file}, {page}, {label} or {count}.</source>
        <translation>Es gibt kein Feld „%1“. Nehmen Sie {} für den Zähler oder {name}, {file}, {page}, {label} oder {count}.</translation>
    </message>
    <message>
        <source>This } has no {. For a brace itself, write }}.</source>
        <translation>Zu dieser } fehlt die {. Für die Klammer selbst schreiben Sie }}.</translation>
    </message>
    <message>
        <source>This { is not closed. Add }, or write {{ for a brace itself.</source>
        <translation>Diese { wird nicht geschlossen. Ergänzen Sie }, oder schreiben Sie {{ für die Klammer selbst.</translation>
    </message>
    <message>
        <source>To use the counter more than once, write {0} each time.</source>
        <translation>Um den Zähler mehrmals zu verwenden, schreiben Sie jedes Mal {0}.</translation>
    </message>
    <message>
        <source>A format string can have %1 characters at most.</source>
        <translation>Ein Formatmuster darf höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>This gives %1 characters, and a DLCS holds %2 at most.</source>
        <translation>Das ergibt %1 Zeichen, ein DLCS fasst höchstens %2.</translation>
    </message>
    <message>
        <source>Every page needs an id. Try {name}-{:04d}.</source>
        <translation>Jede Seite braucht eine Kennung. Versuchen Sie {name}-{:04d}.</translation>
    </message>
    <message>
        <source>An id cannot hold %1. Use A-Z, a-z, 0-9, dot, hyphen and underscore.</source>
        <translation>Eine Kennung darf nicht %1 enthalten. Erlaubt sind A-Z, a-z, 0-9, Punkt, Bindestrich und Unterstrich.</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>ein Leerzeichen</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>An id cannot be dots alone, which mean a folder in a web address.</source>
        <translation>Eine Kennung darf nicht nur aus Punkten bestehen; in einer Webadresse bedeuten sie einen Ordner.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from -2147483648 to 2147483647.</source>
        <translation>„%1“ ist keine ganze Zahl von -2147483648 bis 2147483647.</translation>
    </message>
    <message>
        <source>“%1” is not a web address such as https://example.org/1.xml.</source>
        <translation>„%1“ ist keine Webadresse wie https://example.org/1.xml.</translation>
    </message>
    <message>
        <source>A DLCS cannot hold a null character.</source>
        <translation>Ein DLCS kann kein Nullzeichen speichern.</translation>
    </message>
    <message>
        <source>Pages %1 and %2 would both be “%3”. An id must vary from page to page: add a counter such as {:04d}.</source>
        <translation>Die Seiten %1 und %2 hießen beide „%3“. Eine Kennung muss sich von Seite zu Seite ändern: Ergänzen Sie einen Zähler wie {:04d}.</translation>
    </message>
    <message>
        <source>The id “%1” is taken by “%2” in this workspace. Change the id or the counter&apos;s start.</source>
        <translation>Die Kennung „%1“ ist in diesem Arbeitsbereich an „%2“ vergeben. Ändern Sie die Kennung oder den Zählerstart.</translation>
    </message>
    <message>
        <source>%1, position %2: %3</source>
        <translation>%1, Position %2: %3</translation>
    </message>
    <message>
        <source>“%1” is not a page or a rising range of pages. Write them as in 1-5,9, counting from 1.</source>
        <translation>„%1“ ist keine Seite und kein aufsteigender Seitenbereich. Schreiben Sie etwa 1-5,9, ab 1 gezählt.</translation>
    </message>
    <message>
        <source>Fetching %1 has not been allowed.</source>
        <translation>Der Abruf von %1 wurde nicht erlaubt.</translation>
    </message>
    <message>
        <source>It redirects to %1, which has not been allowed.</source>
        <translation>Die Adresse leitet zu %1 weiter, was nicht erlaubt wurde.</translation>
    </message>
    <message>
        <source>%1 answered %2. Check the address.</source>
        <translation>%1 antwortete mit %2. Prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>%1 redirects too many times.</source>
        <translation>%1 leitet zu oft weiter.</translation>
    </message>
    <message>
        <source>The secure connection to %1 cannot be trusted (%2), so nothing was sent. Check the address, or ask its administrator about the certificate.</source>
        <translation>Die sichere Verbindung zu %1 ist nicht vertrauenswürdig (%2), daher wurde nichts gesendet. Prüfen Sie die Adresse, oder fragen Sie die Administration nach dem Zertifikat.</translation>
    </message>
    <message>
        <source>it took too long</source>
        <translation>es dauerte zu lange</translation>
    </message>
    <message>
        <source>the connection was lost</source>
        <translation>die Verbindung brach ab</translation>
    </message>
    <message>
        <source>Cannot reach %1: %2. Check the address and your connection, then try again.</source>
        <translation>%1 ist nicht erreichbar: %2. Prüfen Sie Adresse und Verbindung, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Stopped. What was finished is kept.</source>
        <translation>Angehalten. Was fertig war, bleibt erhalten.</translation>
    </message>
    <message>
        <source>%1 sent more than the limit of %2 MB.</source>
        <translation>%1 sendete mehr als die erlaubten %2 MB.</translation>
    </message>
    <message>
        <source>%1 is busy, and asks for a pause of %2 minutes. Try again then.</source>
        <translation>%1 ist ausgelastet und bittet um %2 Minuten Pause. Versuchen Sie es dann erneut.</translation>
    </message>
    <message>
        <source>The pages&apos; text was not sent: that needs the route folder or s3.</source>
        <translation>Der Text der Seiten wurde nicht gesendet: Dazu braucht es den Weg folder oder s3.</translation>
    </message>
    <message>
        <source>Attaching text</source>
        <translation>Text anhängen</translation>
    </message>
    <message>
        <source>“%1” cannot go by the composite route: %2. Use another route.</source>
        <translation>„%1“ kann nicht den Weg composite nehmen: %2. Wählen Sie einen anderen Weg.</translation>
    </message>
    <message>
        <source>it is not a PDF</source>
        <translation>es ist kein PDF</translation>
    </message>
    <message>
        <source>the handler cannot leave out, turn or reorder pages</source>
        <translation>der Handler kann Seiten weder auslassen noch drehen oder umordnen</translation>
    </message>
    <message>
        <source>the handler knows only the counter, and %1 of page %2 (“%3”) does not follow from it</source>
        <translation>der Handler kennt nur den Zähler, und %1 von Seite %2 („%3“) folgt nicht daraus</translation>
    </message>
    <message>
        <source>Uploading</source>
        <translation>Hochladen</translation>
    </message>
    <message>
        <source>The composite handler failed: %1</source>
        <translation>Der Composite-Handler ist gescheitert: %1</translation>
    </message>
    <message>
        <source>The composite handler is still at work. Submit again later to follow it.</source>
        <translation>Der Composite-Handler arbeitet noch. Übermitteln Sie später erneut, um ihm zu folgen.</translation>
    </message>
    <message>
        <source>The DLCS is rasterising</source>
        <translation>Das DLCS rastert</translation>
    </message>
    <message>
        <source>%1 must not hold a user name or password.</source>
        <translation>%1 darf weder Benutzernamen noch Passwort enthalten.</translation>
    </message>
    <message>
        <source>%1 must be a web address such as https://example.org, not “%2”.</source>
        <translation>%1 muss eine Webadresse wie https://example.org sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>The S3 bucket must be a name such as my-masters, not “%1”.</source>
        <translation>Der S3-Bucket muss ein Name wie my-masters sein, nicht „%1“.</translation>
    </message>
    <message>
        <source>The S3 region must be a name such as eu-west-1, not “%1”.</source>
        <translation>Die S3-Region muss ein Name wie eu-west-1 sein, nicht „%1“.</translation>
    </message>
    <message>
        <source>The S3 endpoint</source>
        <translation>Der S3-Endpunkt</translation>
    </message>
    <message>
        <source>The bucket&apos;s public address</source>
        <translation>Die öffentliche Adresse des Buckets</translation>
    </message>
    <message>
        <source>A composite handler fetches only by http. Choose public or presigned addresses for the bucket.</source>
        <translation>Ein Composite-Handler ruft nur über http ab. Wählen Sie öffentliche oder vorsignierte Adressen für den Bucket.</translation>
    </message>
    <message>
        <source>The DLCS&apos;s API address</source>
        <translation>Die API-Adresse des DLCS</translation>
    </message>
    <message>
        <source>The customer number is missing.</source>
        <translation>Die Kundennummer fehlt.</translation>
    </message>
    <message>
        <source>The address of %1 starts with http://, so anyone on the way could read your key. Use https://, or allow plain http (--allow-http).</source>
        <translation>Die Adresse von %1 beginnt mit http://, sodass unterwegs jeder Ihren Schlüssel lesen könnte. Nehmen Sie https://, oder erlauben Sie unverschlüsseltes http (--allow-http).</translation>
    </message>
    <message>
        <source>The space is missing.</source>
        <translation>Der Space fehlt.</translation>
    </message>
    <message>
        <source>The composite handler&apos;s address</source>
        <translation>Die Adresse des Composite-Handlers</translation>
    </message>
    <message>
        <source>This route needs a folder that a web server publishes (--origin-folder).</source>
        <translation>Dieser Weg braucht einen Ordner, den ein Webserver veröffentlicht (--origin-folder).</translation>
    </message>
    <message>
        <source>The folder&apos;s public address (--origin-url)</source>
        <translation>Die öffentliche Adresse des Ordners (--origin-url)</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>The file is too large for this DLCS. Use the route folder or s3.</source>
        <translation>Die Datei ist zu groß für dieses DLCS. Nehmen Sie den Weg folder oder s3.</translation>
    </message>
    <message>
        <source>no reason given</source>
        <translation>kein Grund angegeben</translation>
    </message>
    <message>
        <source>%1 refused the key for customer %2 (%3). Check the key and its secret, and that they belong to this customer number.</source>
        <translation>%1 hat den Schlüssel für Kunde %2 abgelehnt (%3). Prüfen Sie Schlüssel und geheimen Schlüssel und ob sie zu dieser Kundennummer gehören.</translation>
    </message>
    <message>
        <source>%1 redirects to %2, and Recto does not send your key on. If that is the right place, use its address.</source>
        <translation>%1 leitet zu %2 weiter, und Recto gibt Ihren Schlüssel nicht weiter. Ist das der richtige Ort, verwenden Sie dessen Adresse.</translation>
    </message>
    <message>
        <source>%1 has no room left for this customer (507): %2. Ask for a larger quota, then submit again.</source>
        <translation>%1 hat für diesen Kunden keinen Platz mehr (507): %2. Bitten Sie um ein größeres Kontingent, und übermitteln Sie erneut.</translation>
    </message>
    <message>
        <source>%1 is busy or down (%2). Submit again later; what was finished is kept.</source>
        <translation>%1 ist ausgelastet oder ausgefallen (%2). Übermitteln Sie später erneut; was fertig war, bleibt erhalten.</translation>
    </message>
    <message>
        <source>%1 answered %2: %3</source>
        <translation>%1 antwortete mit %2: %3</translation>
    </message>
    <message>
        <source>%1 does not answer as the API of a DLCS with a customer %2. Check the address: it is the API&apos;s, not the portal&apos;s.</source>
        <translation>%1 antwortet nicht wie die API eines DLCS mit dem Kunden %2. Prüfen Sie die Adresse: Gemeint ist die der API, nicht die des Portals.</translation>
    </message>
    <message>
        <source>Customer %1 has no space %2 at %3. Choose another space, or create one.</source>
        <translation>Kunde %1 hat bei %3 keinen Space %2. Wählen Sie einen anderen, oder legen Sie einen an.</translation>
    </message>
    <message>
        <source>IIIF tiles and manifests for any web host</source>
        <translation>IIIF-Kacheln und Manifeste für jeden Webserver</translation>
    </message>
    <message>
        <source>Receipt of what was submitted (CSV or JSON)</source>
        <translation>Beleg der Übermittlung (CSV oder JSON)</translation>
    </message>
    <message>
        <source>Manifest of the published images</source>
        <translation>Manifest der veröffentlichten Bilder</translation>
    </message>
    <message>
        <source>Islandora 7 Book batch</source>
        <translation>Buchstapel für Islandora 7</translation>
    </message>
    <message>
        <source>Islandora 7 Newspaper batch</source>
        <translation>Zeitungsstapel für Islandora 7</translation>
    </message>
    <message>
        <source>Islandora 7 Compound batch</source>
        <translation>Compound-Stapel für Islandora 7</translation>
    </message>
    <message>
        <source>Islandora Workbench CSV and files</source>
        <translation>CSV und Dateien für Islandora Workbench</translation>
    </message>
    <message>
        <source>Thumbnails, access copies and technical metadata</source>
        <translation>Vorschaubilder, Nutzungskopien und technische Metadaten</translation>
    </message>
    <message>
        <source>%1 has not been converted. Finish converting “%2”, or leave that page out.</source>
        <translation>%1 wurde nicht konvertiert. Konvertieren Sie „%2“ zu Ende, oder lassen Sie die Seite aus.</translation>
    </message>
    <message>
        <source>%1 exists already. Export to an empty folder.</source>
        <translation>%1 gibt es schon. Exportieren Sie in einen leeren Ordner.</translation>
    </message>
    <message>
        <source>%1 is not published. Submit “%2” first.</source>
        <translation>%1 ist nicht veröffentlicht. Übermitteln Sie zuerst „%2“.</translation>
    </message>
    <message>
        <source>A manifest describes one item. Choose one, or export to a folder.</source>
        <translation>Ein Manifest beschreibt ein Objekt. Wählen Sie eines, oder exportieren Sie in einen Ordner.</translation>
    </message>
    <message>
        <source>Nothing of these items has been submitted, so there is no receipt.</source>
        <translation>Von diesen Objekten wurde nichts übermittelt, daher gibt es keinen Beleg.</translation>
    </message>
    <message>
        <source>A static export needs the web address that it will have, such as https://example.org/iiif.</source>
        <translation>Ein statischer Export braucht seine künftige Webadresse, etwa https://example.org/iiif.</translation>
    </message>
    <message>
        <source>“%1” is restricted, and a static export is open to all. Open it, or leave it out.</source>
        <translation>„%1“ ist beschränkt, ein statischer Export aber offen für alle. Geben Sie es frei, oder lassen Sie es aus.</translation>
    </message>
    <message>
        <source>The DLCS holds an image of %1 × %2, but the master is %3 × %4.</source>
        <translation>Das DLCS hat ein Bild von %1 × %2, der Master aber misst %3 × %4.</translation>
    </message>
    <message>
        <source>it is not a folder open to writing</source>
        <translation>es ist kein beschreibbarer Ordner</translation>
    </message>
    <message>
        <source>%1 has changed since it was made, and was not sent. Convert the page again (`recto check --repair`).</source>
        <translation>%1 hat sich seit dem Erstellen geändert und wurde nicht gesendet. Konvertieren Sie die Seite erneut (`recto check --repair`).</translation>
    </message>
    <message>
        <source>Registering</source>
        <translation>Registrieren</translation>
    </message>
    <message>
        <source>There is no key for S3. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or choose an AWS profile.</source>
        <translation>Es gibt keinen Schlüssel für S3. Setzen Sie AWS_ACCESS_KEY_ID und AWS_SECRET_ACCESS_KEY, oder wählen Sie ein AWS-Profil.</translation>
    </message>
    <message>
        <source>The S3 endpoint %1 is not encrypted. Use https://, or allow plain http (--allow-http).</source>
        <translation>Der S3-Endpunkt %1 ist unverschlüsselt. Nehmen Sie https://, oder erlauben Sie unverschlüsseltes http (--allow-http).</translation>
    </message>
    <message>
        <source>The S3 store at %1 answered %2 %3: %4 Check the bucket, its region and the key.</source>
        <translation>Der S3-Speicher unter %1 antwortete mit %2 %3: %4 Prüfen Sie Bucket, Region und Schlüssel.</translation>
    </message>
    <message>
        <source>The AWS profile “%1” has no access key. For single sign-on or a role, put the output of `aws configure export-credentials` in the AWS_* variables.</source>
        <translation>Das AWS-Profil „%1“ hat keinen Zugriffsschlüssel. Für Single Sign-on oder eine Rolle setzen Sie die Ausgabe von `aws configure export-credentials` in die AWS_*-Variablen.</translation>
    </message>
    <message>
        <source>The DLCS took it, but does not list it.</source>
        <translation>Das DLCS hat es angenommen, führt es aber nicht auf.</translation>
    </message>
    <message>
        <source>The DLCS took it, but has not finished it. Submit again to resend it.</source>
        <translation>Das DLCS hat es angenommen, aber nicht fertig verarbeitet. Übermitteln Sie erneut, um es nochmals zu senden.</translation>
    </message>
    <message>
        <source>Updating</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>The DLCS overrode the delivery channels, as it does in legacy mode. They were set again afterwards.</source>
        <translation>Das DLCS hat die Auslieferungskanäle überschrieben, wie im Legacy-Modus üblich. Sie wurden danach neu gesetzt.</translation>
    </message>
    <message>
        <source>Read back, it differs from what was sent in: %1.</source>
        <translation>Zurückgelesen weicht es vom Gesendeten ab in: %1.</translation>
    </message>
    <message>
        <source>Change the id, or allow replacing it (--overwrite).</source>
        <translation>Ändern Sie die Kennung, oder erlauben Sie das Ersetzen (--overwrite).</translation>
    </message>
    <message>
        <source>Another page of this PDF cannot be sent, and the handler takes all or none.</source>
        <translation>Eine andere Seite dieses PDFs lässt sich nicht senden, und der Handler nimmt alle oder keine.</translation>
    </message>
    <message>
        <source>This workspace is being submitted already. Let that finish, then try again.</source>
        <translation>Dieser Arbeitsbereich wird bereits übermittelt. Warten Sie das ab, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Withdrawing</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>It has not been converted yet.</source>
        <translation>Es wurde noch nicht konvertiert.</translation>
    </message>
    <message>
        <source>With the customer and space numbers, the id is longer than a DLCS holds. Shorten it.</source>
        <translation>Mit Kunden- und Space-Nummer ist die Kennung zu lang für ein DLCS. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>%1 has %2 MB, and the direct route takes 74 MB at most. Use the route folder or s3.</source>
        <translation>%1 hat %2 MB, der direkte Weg nimmt höchstens 74 MB. Nehmen Sie den Weg folder oder s3.</translation>
    </message>
    <message>
        <source>Someone has changed it on the DLCS since it was submitted: %1.</source>
        <translation>Jemand hat es seit der Übermittlung im DLCS geändert: %1.</translation>
    </message>
    <message>
        <source>A file&apos;s address would have %1 characters, and a DLCS holds %2. Presigned addresses from temporary AWS keys are that long: choose s3:// or public ones.</source>
        <translation>Die Adresse einer Datei hätte %1 Zeichen, ein DLCS fasst %2. Vorsignierte Adressen aus temporären AWS-Schlüsseln sind so lang: Wählen Sie s3:// oder öffentliche.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>The Content-Type must be %1.</source>
        <translation>Der Content-Type muss %1 sein.</translation>
    </message>
    <message>
        <source>The body may have %1 bytes at most.</source>
        <translation>Der Inhalt darf höchstens %1 Bytes haben.</translation>
    </message>
    <message>
        <source>The body</source>
        <translation>Der Inhalt</translation>
    </message>
    <message>
        <source>The body is not a JSON object: %1 at byte %2.</source>
        <translation>Der Inhalt ist kein JSON-Objekt: %1 bei Byte %2.</translation>
    </message>
    <message>
        <source>Send the token as Authorization: Bearer.</source>
        <translation>Senden Sie das Token als Authorization: Bearer.</translation>
    </message>
    <message>
        <source>There is no such route.</source>
        <translation>Diese Route gibt es nicht.</translation>
    </message>
    <message>
        <source>This route does not take that method.</source>
        <translation>Diese Route kennt diese Methode nicht.</translation>
    </message>
    <message>
        <source>“%1” is of the model %2, not %3.</source>
        <translation>„%1“ hat das Modell %2, nicht %3.</translation>
    </message>
    <message>
        <source>The part “%1” is unknown or repeated. The parts are obj, mods, dc, fits, title and parent.</source>
        <translation>Der Teil „%1“ ist unbekannt oder doppelt. Die Teile sind obj, mods, dc, fits, title und parent.</translation>
    </message>
    <message>
        <source>The part “obj”, with the file, is missing.</source>
        <translation>Der Teil „obj“ mit der Datei fehlt.</translation>
    </message>
    <message>
        <source>The part “%1” is too long.</source>
        <translation>Der Teil „%1“ ist zu lang.</translation>
    </message>
    <message>
        <source>It must be a list of strings.</source>
        <translation>Es muss eine Liste von Zeichenketten sein.</translation>
    </message>
    <message>
        <source>It must be a 32-bit integer.</source>
        <translation>Es muss eine 32-Bit-Ganzzahl sein.</translation>
    </message>
    <message>
        <source>It must be a string.</source>
        <translation>Es muss eine Zeichenkette sein.</translation>
    </message>
    <message>
        <source>The media type is of family %1.</source>
        <translation>Der Medientyp gehört zur Familie %1.</translation>
    </message>
    <message>
        <source>It must name a channel.</source>
        <translation>Es muss einen Kanal nennen.</translation>
    </message>
    <message>
        <source>It must be vocab:Image or vocab:Composite.</source>
        <translation>Es muss vocab:Image oder vocab:Composite sein.</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>Es fehlt.</translation>
    </message>
    <message>
        <source>It must be a media type such as image/tiff.</source>
        <translation>Es muss ein Medientyp wie image/tiff sein.</translation>
    </message>
    <message>
        <source>It can only be application/pdf.</source>
        <translation>Es kann nur application/pdf sein.</translation>
    </message>
    <message>
        <source>It is not under any allowed origin (--allow-origin).</source>
        <translation>Es liegt unter keiner erlaubten Herkunft (--allow-origin).</translation>
    </message>
    <message>
        <source>It is not a PDF.</source>
        <translation>Es ist kein PDF.</translation>
    </message>
    <message>
        <source>It is not one file of the type %1.</source>
        <translation>Es ist keine einzelne Datei vom Typ %1.</translation>
    </message>
    <message>
        <source>It is not base64.</source>
        <translation>Es ist kein Base64.</translation>
    </message>
    <message>
        <source>The body is not complete multipart/form-data of %1 parts at most.</source>
        <translation>Der Inhalt ist kein vollständiges multipart/form-data mit höchstens %1 Teilen.</translation>
    </message>
    <message>
        <source>“%1” is neither a web address nor a folder, and cannot be an allowed origin.</source>
        <translation>„%1“ ist weder Webadresse noch Ordner und kann keine erlaubte Herkunft sein.</translation>
    </message>
    <message>
        <source>%1 is missing, is not a file, or is larger than 4 GB.</source>
        <translation>%1 fehlt, ist keine Datei oder ist größer als 4 GB.</translation>
    </message>
    <message>
        <source>rdf:type: It must name a content model, such as islandora:basic_image.</source>
        <translation>rdf:type: Es muss ein Inhaltsmodell nennen, etwa islandora:basic_image.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Ohne Titel</translation>
    </message>
    <message>
        <source>fedora:hasParent: There is no collection “%1”.</source>
        <translation>fedora:hasParent: Es gibt keine Sammlung „%1“.</translation>
    </message>
    <message>
        <source>There is no such batch.</source>
        <translation>Diesen Stapel gibt es nicht.</translation>
    </message>
    <message>
        <source>The item has been removed from the workspace.</source>
        <translation>Das Objekt wurde aus dem Arbeitsbereich entfernt.</translation>
    </message>
    <message>
        <source>member: It cannot be empty.</source>
        <translation>member: Es darf nicht leer sein.</translation>
    </message>
    <message>
        <source>id: An earlier member has it too.</source>
        <translation>id: Ein früherer Eintrag hat sie schon.</translation>
    </message>
    <message>
        <source>There is no such collection.</source>
        <translation>Diese Sammlung gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no such member.</source>
        <translation>Diesen Eintrag gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no asset “%1”.</source>
        <translation>Es gibt kein Asset „%1“.</translation>
    </message>
    <message>
        <source>id: The body must describe the one image that the address names.</source>
        <translation>id: Der Inhalt muss das eine Bild beschreiben, das die Adresse nennt.</translation>
    </message>
    <message>
        <source>origin: Use PUT to replace an asset&apos;s file.</source>
        <translation>origin: Ersetzen Sie die Datei eines Assets mit PUT.</translation>
    </message>
    <message>
        <source>Roles, tags and channels belong to the whole item, and this asset is one of its pages.</source>
        <translation>Rollen, Schlagwörter und Kanäle gehören zum ganzen Objekt, und dieses Asset ist eine seiner Seiten.</translation>
    </message>
    <message>
        <source>There is no such object.</source>
        <translation>Dieses Objekt gibt es nicht.</translation>
    </message>
    <message>
        <source>The collection is not empty.</source>
        <translation>Die Sammlung ist nicht leer.</translation>
    </message>
    <message>
        <source>The derivatives are %1.</source>
        <translation>Die Derivate sind %1.</translation>
    </message>
    <message>
        <source>“%1” is not a plain name such as mods.</source>
        <translation>„%1“ ist kein schlichter Name wie mods.</translation>
    </message>
    <message>
        <source>The object is still being converted.</source>
        <translation>Das Objekt wird noch konvertiert.</translation>
    </message>
    <message>
        <source>The object has no such derivative.</source>
        <translation>Das Objekt hat dieses Derivat nicht.</translation>
    </message>
    <message>
        <source>The object has no such file.</source>
        <translation>Das Objekt hat diese Datei nicht.</translation>
    </message>
    <message>
        <source>The object has that file already. Use PUT to replace it.</source>
        <translation>Das Objekt hat diese Datei schon. Ersetzen Sie sie mit PUT.</translation>
    </message>
    <message>
        <source>The object&apos;s pages come from elsewhere than an uploaded file.</source>
        <translation>Die Seiten des Objekts stammen nicht aus einer hochgeladenen Datei.</translation>
    </message>
    <message>
        <source>The Content-Type must be the file&apos;s own.</source>
        <translation>Der Content-Type muss der der Datei sein.</translation>
    </message>
    <message>
        <source>There is no content model “%1”.</source>
        <translation>Es gibt kein Inhaltsmodell „%1“.</translation>
    </message>
    <message>
        <source>This model comes as a zip, at zip/ingest/.</source>
        <translation>Dieses Modell kommt als ZIP-Datei, unter zip/ingest/.</translation>
    </message>
    <message>
        <source>The asset “%1” is not delivered by %2.</source>
        <translation>Das Asset „%1“ wird nicht über %2 ausgeliefert.</translation>
    </message>
    <message>
        <source>There is no such thumbnail. info.json lists the sizes.</source>
        <translation>Dieses Vorschaubild gibt es nicht. info.json nennt die Größen.</translation>
    </message>
    <message>
        <source>Sound is at full/max/default.mp3, and video at full/max/default.mp4.</source>
        <translation>Ton liegt unter full/max/default.mp3, Video unter full/max/default.mp4.</translation>
    </message>
    <message>
        <source>Nothing is served at this address.</source>
        <translation>Unter dieser Adresse gibt es nichts.</translation>
    </message>
    <message>
        <source>This address can only be read.</source>
        <translation>Diese Adresse lässt sich nur lesen.</translation>
    </message>
    <message>
        <source>Nothing is served at this address. The items are listed at %1</source>
        <translation>Unter dieser Adresse gibt es nichts. Die Objekte stehen unter %1</translation>
    </message>
    <message>
        <source>This server answers only to 127.0.0.1 and localhost.</source>
        <translation>Dieser Server antwortet nur auf 127.0.0.1 und localhost.</translation>
    </message>
    <message>
        <source>Cannot listen on port %1: %2. Choose another port.</source>
        <translation>Port %1 lässt sich nicht öffnen: %2. Wählen Sie einen anderen Port.</translation>
    </message>
    <message>
        <source>The asset “%1” has not been converted.</source>
        <translation>Das Asset „%1“ wurde nicht konvertiert.</translation>
    </message>
    <message>
        <source>After the identifier comes info.json, or region/size/rotation/quality.format.</source>
        <translation>Auf die Kennung folgt info.json oder region/size/rotation/quality.format.</translation>
    </message>
    <message>
        <source>The asset “%1” is not an image.</source>
        <translation>Das Asset „%1“ ist kein Bild.</translation>
    </message>
    <message>
        <source>The asset “%1” has no text.</source>
        <translation>Das Asset „%1“ hat keinen Text.</translation>
    </message>
    <message>
        <source>“page” is a whole number from 1.</source>
        <translation>„page“ ist eine ganze Zahl ab 1.</translation>
    </message>
    <message>
        <source>“%1” is not a plain path. Use A-Z, a-z, 0-9, dot, hyphen, underscore and slash.</source>
        <translation>„%1“ ist kein schlichter Pfad. Erlaubt sind A-Z, a-z, 0-9, Punkt, Bindestrich, Unterstrich und Schrägstrich.</translation>
    </message>
    <message>
        <source>%1 has no OBJ file, so “%2” was not added.</source>
        <translation>%1 hat keine OBJ-Datei, daher wurde „%2“ nicht hinzugefügt.</translation>
    </message>
    <message>
        <source>%1/structure.xml does not list just the folders beside it. Make it again.</source>
        <translation>%1/structure.xml nennt nicht genau die Ordner daneben. Erstellen Sie die Datei neu.</translation>
    </message>
    <message>
        <source>%1 has no file of the same name beside it.</source>
        <translation>Neben %1 liegt keine Datei gleichen Namens.</translation>
    </message>
    <message>
        <source>%1 has no folders with OBJ files.</source>
        <translation>%1 hat keine Ordner mit OBJ-Dateien.</translation>
    </message>
    <message>
        <source>%1 holds no images or PDFs. Choose the folder with the scans in it.</source>
        <translation>%1 enthält weder Bilder noch PDFs. Wählen Sie den Ordner mit den Scans.</translation>
    </message>
    <message>
        <source>Skipped, as not images: %1</source>
        <translation>Übersprungen, da keine Bilder: %1</translation>
    </message>
    <message>
        <source>Skipped %1</source>
        <translation>%1 übersprungen</translation>
    </message>
    <message>
        <source>%1 is more than %2 folders deep. Add it by itself.</source>
        <translation>%1 liegt mehr als %2 Ordner tief. Fügen Sie es einzeln hinzu.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n smaller version(s) of a page within %1.</source>
        <translation>
            <numerusform>In %1: %n kleinere Fassung einer Seite übersprungen.</numerusform>
            <numerusform>In %1: %n kleinere Fassungen einer Seite übersprungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>the file is cut short</source>
        <translation>die Datei ist unvollständig</translation>
    </message>
    <message>
        <source>The file holds several frames. Only the first is used.</source>
        <translation>Die Datei enthält mehrere Einzelbilder. Nur das erste wird verwendet.</translation>
    </message>
    <message>
        <source>its colour space is not grey, RGB, YCC or CMYK</source>
        <translation>sein Farbraum ist nicht Grau, RGB, YCC oder CMYK</translation>
    </message>
    <message>
        <source>it holds only a preview, as a camera&apos;s raw file does</source>
        <translation>es enthält nur eine Vorschau, wie die Rohdatei einer Kamera</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s) left the source, and so this item. Check the numbering.</source>
        <translation>
            <numerusform>%n Seite ist nicht mehr in der Quelle und damit nicht mehr im Objekt. Prüfen Sie die Zählung.</numerusform>
            <numerusform>%n Seiten sind nicht mehr in der Quelle und damit nicht mehr im Objekt. Prüfen Sie die Zählung.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has more than %2 pages. Split it into several items.</source>
        <translation>%1 hat mehr als %2 Seiten. Teilen Sie es in mehrere Objekte.</translation>
    </message>
    <message>
        <source>%1 does not hold the pages of “%2”. Choose the same source in its new place.</source>
        <translation>%1 enthält nicht die Seiten von „%2“. Wählen Sie dieselbe Quelle an ihrem neuen Ort.</translation>
    </message>
    <message>
        <source>%1 is sound or video, which needs ffmpeg. Install it (on Debian: sudo apt install ffmpeg), and try again.</source>
        <translation>%1 ist Ton oder Video und braucht ffmpeg. Installieren Sie es (unter Debian: sudo apt install ffmpeg), und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 cannot process %2: %3</source>
        <translation>%1 kann %2 nicht verarbeiten: %3</translation>
    </message>
    <message>
        <source>%1 has no sound or video of any length. Copy or export it again.</source>
        <translation>%1 enthält weder Ton noch Video mit einer Dauer. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The supplied OCR is kept, but cannot be searched: %1</source>
        <translation>Die mitgelieferte OCR bleibt erhalten, ist aber nicht durchsuchbar: %1</translation>
    </message>
    <message>
        <source>The image may be damaged: %1</source>
        <translation>Das Bild ist vielleicht beschädigt: %1</translation>
    </message>
    <message>
        <source>page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Cannot decode %1: %2. Scan or export it again, or leave the page out.</source>
        <translation>%1 lässt sich nicht dekodieren: %2. Scannen oder exportieren Sie erneut, oder lassen Sie die Seite aus.</translation>
    </message>
    <message>
        <source>%1 is damaged: %2. Copy or export it again.</source>
        <translation>%1 ist beschädigt: %2. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>it has no pages</source>
        <translation>es hat keine Seiten</translation>
    </message>
    <message>
        <source>the page is missing from the file</source>
        <translation>die Seite fehlt in der Datei</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasser</translation>
    </message>
    <message>
        <source>there is not enough memory to draw it</source>
        <translation>zum Zeichnen reicht der Speicher nicht</translation>
    </message>
    <message>
        <source>the file is too damaged to remove its cropping</source>
        <translation>die Datei ist zu beschädigt, um den Beschnitt aufzuheben</translation>
    </message>
    <message>
        <source>the page has no size</source>
        <translation>die Seite hat keine Größe</translation>
    </message>
    <message>
        <source>Part of the page may be missing or wrong: %1</source>
        <translation>Ein Teil der Seite fehlt vielleicht oder ist falsch: %1</translation>
    </message>
    <message>
        <source>This is an XFA form, and the page is only its placeholder. Print it to PDF from Adobe Reader and add that.</source>
        <translation>Dies ist ein XFA-Formular, und die Seite ist nur sein Platzhalter. Drucken Sie es aus Adobe Reader als PDF, und fügen Sie dieses hinzu.</translation>
    </message>
    <message>
        <source>The PDF is damaged, so the page was drawn without knowing the resolution of any scan on it. Check that it is whole.</source>
        <translation>Das PDF ist beschädigt, daher wurde die Seite ohne Kenntnis der Scan-Auflösung gezeichnet. Prüfen Sie, ob sie vollständig ist.</translation>
    </message>
    <message>
        <source>The page is too large to draw at %1 dpi, so the resolution was lowered to %2 dpi.</source>
        <translation>Die Seite ist zu groß für %1 dpi, daher wurde die Auflösung auf %2 dpi gesenkt.</translation>
    </message>
    <message>
        <source>The PDF does not hold these fonts, so others were substituted: %1</source>
        <translation>Diese Schriften fehlen im PDF und wurden durch andere ersetzt: %1</translation>
    </message>
    <message>
        <source>%1 answered %2 to %3: %4</source>
        <translation>%1 antwortete auf %3 mit %2: %4</translation>
    </message>
    <message>
        <source>%1 stopped after %2 of %3 records.</source>
        <translation>%1 brach nach %2 von %3 Datensätzen ab.</translation>
    </message>
    <message>
        <source>%1 is not the address of a CKAN resource, which ends in /resource/ and its id.</source>
        <translation>%1 ist nicht die Adresse einer CKAN-Ressource; die endet auf /resource/ und ihre Kennung.</translation>
    </message>
    <message>
        <source>In row %1 of %2 a quotation mark is never closed.</source>
        <translation>In Zeile %1 von %2 wird ein Anführungszeichen nie geschlossen.</translation>
    </message>
    <message>
        <source>%1 is nested too deeply.</source>
        <translation>%1 ist zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>An object in %1 has “%2” twice.</source>
        <translation>Ein Objekt in %1 hat „%2“ zweimal.</translation>
    </message>
    <message>
        <source>%1 is not valid JSON: %2</source>
        <translation>%1 ist kein gültiges JSON: %2</translation>
    </message>
    <message>
        <source>%1 is not a table. It must be a list of objects, or have one under “records”.</source>
        <translation>%1 ist keine Tabelle. Es muss eine Liste von Objekten sein oder eine unter „records“ haben.</translation>
    </message>
    <message>
        <source>No item or page has the file “%1”.</source>
        <translation>Kein Objekt und keine Seite hat die Datei „%1“.</translation>
    </message>
    <message>
        <source>Several items or pages have a file “%1”.</source>
        <translation>Mehrere Objekte oder Seiten haben eine Datei „%1“.</translation>
    </message>
    <message>
        <source>Row %1 of %2: </source>
        <translation>Zeile %1 von %2: </translation>
    </message>
    <message>
        <source>The image is on %1, and fetching from there has not been allowed (--allow-host %1).</source>
        <translation>Das Bild liegt auf %1, und der Abruf von dort wurde nicht erlaubt (--allow-host %1).</translation>
    </message>
    <message>
        <source>%1 is a web page, not an image.</source>
        <translation>%1 ist eine Webseite, kein Bild.</translation>
    </message>
    <message>
        <source>“%1” is not a web address.</source>
        <translation>„%1“ ist keine Webadresse.</translation>
    </message>
    <message>
        <source>%1 is outside the table&apos;s folder, and reading there has not been allowed (--allow-outside).</source>
        <translation>%1 liegt außerhalb des Tabellenordners, und das Lesen dort wurde nicht erlaubt (--allow-outside).</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>If the cell names several files, give their separator (--image-delimiter).</source>
        <translation>Nennt die Zelle mehrere Dateien, geben Sie das Trennzeichen an (--image-delimiter).</translation>
    </message>
    <message>
        <source>Row %1 names no image.</source>
        <translation>Zeile %1 nennt kein Bild.</translation>
    </message>
    <message>
        <source>No column of %1 seems to name the images. Choose one (--image-field): %2.</source>
        <translation>Keine Spalte von %1 scheint die Bilder zu nennen. Wählen Sie eine (--image-field): %2.</translation>
    </message>
    <message>
        <source>It has no id.</source>
        <translation>Sie hat keine Kennung.</translation>
    </message>
    <message>
        <source>Its id, “%1”, is that of row %2.</source>
        <translation>Ihre Kennung „%1“ ist die von Zeile %2.</translation>
    </message>
    <message>
        <source>“%1” is past the last column. Put values with the separator in them in quotes.</source>
        <translation>„%1“ steht hinter der letzten Spalte. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Column %1 of %2 has no heading, and was left out.</source>
        <translation>Spalte %1 von %2 hat keine Überschrift und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>%1 has two columns called “%2”. Rename one.</source>
        <translation>%1 hat zwei Spalten namens „%2“. Benennen Sie eine um.</translation>
    </message>
    <message>
        <source>%1 has no rows under a row of headings.</source>
        <translation>%1 hat keine Zeilen unter einer Kopfzeile.</translation>
    </message>
    <message>
        <source>%1 has no column “%2”. Its columns are: %3.</source>
        <translation>%1 hat keine Spalte „%2“. Die Spalten sind: %3.</translation>
    </message>
    <message>
        <source>Recto does not read %1. Save it as XLSX or CSV.</source>
        <translation>Recto liest %1 nicht. Speichern Sie die Datei als XLSX oder CSV.</translation>
    </message>
    <message>
        <source>Cell %1 has a formula that was never calculated. Open the file in a spreadsheet and save it.</source>
        <translation>Zelle %1 hat eine nie berechnete Formel. Öffnen Sie die Datei in einer Tabellenkalkulation, und speichern Sie sie.</translation>
    </message>
    <message>
        <source>%1 is not an XLSX file, or has a password. Save it again as XLSX or CSV.</source>
        <translation>%1 ist keine XLSX-Datei oder hat ein Passwort. Speichern Sie sie erneut als XLSX oder CSV.</translation>
    </message>
    <message>
        <source>%1 has changed or moved since it was added. Relink the item, or add it again.</source>
        <translation>%1 wurde seit dem Hinzufügen geändert oder verschoben. Verknüpfen Sie das Objekt neu, oder fügen Sie es erneut hinzu.</translation>
    </message>
    <message>
        <source>%1 is empty. Copy or export it again.</source>
        <translation>%1 ist leer. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not what its name says. Copy or export it again.</source>
        <translation>%1 ist beschädigt oder nicht das, was der Name sagt. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 is not a PDF or an image that Recto reads. Save it as PDF, TIFF, JPEG, PNG, JPEG 2000, WebP, GIF, HEIC or BMP.</source>
        <translation>%1 ist kein PDF und kein Bild, das Recto liest. Speichern Sie es als PDF, TIFF, JPEG, PNG, JPEG 2000, WebP, GIF, HEIC oder BMP.</translation>
    </message>
    <message>
        <source>%1 is encrypted, and the password does not open it.</source>
        <translation>%1 ist verschlüsselt, und das Passwort passt nicht.</translation>
    </message>
    <message>
        <source>%1 is encrypted and needs a password.</source>
        <translation>%1 ist verschlüsselt und braucht ein Passwort.</translation>
    </message>
    <message>
        <source>A collection cannot be within itself.</source>
        <translation>Eine Sammlung kann nicht in sich selbst liegen.</translation>
    </message>
    <message>
        <source>Another program keeps %1 locked. Let it finish, then try again.</source>
        <translation>Ein anderes Programm sperrt %1. Warten Sie, bis es fertig ist, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 is damaged or is not a Recto workspace (%2). Restore it from a backup, or choose another workspace.</source>
        <translation>%1 ist beschädigt oder kein Recto-Arbeitsbereich (%2). Stellen Sie eine Sicherung wieder her, oder wählen Sie einen anderen Arbeitsbereich.</translation>
    </message>
    <message>
        <source>The workspace database %1 reports: %2</source>
        <translation>Die Datenbank %1 des Arbeitsbereichs meldet: %2</translation>
    </message>
    <message>
        <source>%1 is not a Recto workspace. Choose another folder.</source>
        <translation>%1 ist kein Recto-Arbeitsbereich. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Recto (format %2; this one reads up to %3). It has not been changed. Update Recto to open it.</source>
        <translation>%1 stammt von einem neueren Recto (Format %2; dieses liest bis %3) und wurde nicht verändert. Aktualisieren Sie Recto, um es zu öffnen.</translation>
    </message>
    <message>
        <source>No preset is saved as “%1”.</source>
        <translation>Unter „%1“ ist keine Vorgabe gespeichert.</translation>
    </message>
    <message>
        <source>A preset needs a name.</source>
        <translation>Eine Vorgabe braucht einen Namen.</translation>
    </message>
    <message>
        <source>“%1” has been added again since it was removed.</source>
        <translation>„%1“ wurde seit dem Entfernen erneut hinzugefügt.</translation>
    </message>
    <message>
        <source>%1 is in this workspace already.</source>
        <translation>%1 ist schon in diesem Arbeitsbereich.</translation>
    </message>
    <message>
        <source>Converting, %1%</source>
        <translation>Konvertiert zu %1 %</translation>
    </message>
    <message>
        <source>Stopped at %1%</source>
        <translation>Bei %1 % angehalten</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Bitte prüfen</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Veröffentlicht</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Transcription URL</source>
        <translation>URL der Transkription</translation>
    </message>
    <message>
        <source>Number %1</source>
        <translation>Zahl %1</translation>
    </message>
    <message>
        <source>Reference %1</source>
        <translation>Referenz %1</translation>
    </message>
    <message>
        <source>Imaginary Ferns</source>
        <translation>Erdachte Farne</translation>
    </message>
    <message>
        <source>A sample for trying Recto. Each plate tells of one step.</source>
        <translation>Ein Beispiel zum Ausprobieren von Recto. Jede Tafel erzählt von einem Schritt.</translation>
    </message>
    <message>
        <source>Naming</source>
        <translation>Benennung</translation>
    </message>
    <message>
        <source>Change the identifier on the right, and every page follows as you type.</source>
        <translation>Ändern Sie rechts die Kennung, und jede Seite folgt beim Tippen.</translation>
    </message>
    <message>
        <source>Looking</source>
        <translation>Ansehen</translation>
    </message>
    <message>
        <source>Open the viewer and zoom in. What you see are the tiles that will be published.</source>
        <translation>Öffnen Sie den Betrachter, und zoomen Sie hinein. Sie sehen die Kacheln, die veröffentlicht werden.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>This text is searchable. Try the word fern in the viewer.</source>
        <translation>Dieser Text ist durchsuchbar. Suchen Sie im Betrachter nach dem Wort Farn.</translation>
    </message>
    <message>
        <source>Arranging</source>
        <translation>Ordnen</translation>
    </message>
    <message>
        <source>Drag pages into another order, turn them, or leave them out. Everything can be undone.</source>
        <translation>Ziehen Sie Seiten in eine andere Reihenfolge, drehen Sie sie, oder lassen Sie sie aus. Alles lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>Submitting</source>
        <translation>Übermitteln</translation>
    </message>
    <message>
        <source>When all is well, press Submit. Recto checks each page after it arrives.</source>
        <translation>Wenn alles stimmt, wählen Sie Übermitteln. Recto prüft jede Seite nach der Ankunft.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n Item(s)</source>
        <translation>
            <numerusform>%n Objekt entfernen</numerusform>
            <numerusform>%n Objekte entfernen</numerusform>
        </translation>
    </message>
    <message>
        <source>Tile failed: %1</source>
        <translation>Kachel fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message numerus="yes">
        <source>The checks found %n problem(s) with these pages.</source>
        <translation>
            <numerusform>Die Prüfungen fanden %n Problem bei diesen Seiten.</numerusform>
            <numerusform>Die Prüfungen fanden %n Probleme bei diesen Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Undo that.</source>
        <translation>Macht das rückgängig.</translation>
    </message>
    <message>
        <source>iiif/2 is where version 2 lives. Choose another endpoint.</source>
        <translation>Unter iiif/2 liegt Version 2. Wählen Sie einen anderen Endpunkt.</translation>
    </message>
    <message>
        <source>--allow-origin has no effect without --automation.</source>
        <translation>--allow-origin hat ohne --automation keine Wirkung.</translation>
    </message>
    <message>
        <source>--removed takes no items. Narrow it with --asset.</source>
        <translation>--removed nimmt keine Objekte. Grenzen Sie mit --asset ein.</translation>
    </message>
    <message>
        <source>Only the assets under ids that the items no longer have.</source>
        <translation>Nur die Assets unter IDs, die die Objekte nicht mehr haben.</translation>
    </message>
    <message>
        <source>Only the assets of items removed from the workspace.</source>
        <translation>Nur die Assets von Objekten, die aus dem Arbeitsbereich entfernt wurden.</translation>
    </message>
    <message>
        <source>Only this asset. May be repeated.</source>
        <translation>Nur dieses Asset. Wiederholbar.</translation>
    </message>
    <message>
        <source>Also those that someone has replaced since.</source>
        <translation>Auch die, die jemand seither ersetzt hat.</translation>
    </message>
    <message>
        <source>%1 did not answer.</source>
        <translation>%1 hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>%1 answered %2.</source>
        <translation>%1 antwortete mit %2.</translation>
    </message>
    <message>
        <source>Trying again in %1 s.</source>
        <translation>Neuer Versuch in %1 s.</translation>
    </message>
    <message>
        <source>%1 does not answer as a composite handler. Check the handler&apos;s address (--composite-api).</source>
        <translation>%1 antwortet nicht als Composite-Handler. Prüfen Sie dessen Adresse (--composite-api).</translation>
    </message>
    <message>
        <source>“%1” has nothing to show, and was left out.</source>
        <translation>„%1“ hat nichts zu zeigen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Another item of this workspace was published under this id.</source>
        <translation>Ein anderes Objekt dieses Arbeitsbereichs wurde unter dieser ID veröffentlicht.</translation>
    </message>
    <message>
        <source>Someone has replaced or reprocessed it on the DLCS since it was submitted.</source>
        <translation>Jemand hat es seit der Übermittlung auf dem DLCS ersetzt oder neu verarbeitet.</translation>
    </message>
    <message>
        <source>Someone has deleted it from the DLCS since it was submitted.</source>
        <translation>Jemand hat es seit der Übermittlung vom DLCS gelöscht.</translation>
    </message>
    <message numerus="yes">
        <source>On the DLCS, not as these items left them: %n id(s) (%1).</source>
        <translation>
            <numerusform>Auf dem DLCS nicht so, wie diese Objekte sie hinterließen: %n ID (%1).</numerusform>
            <numerusform>Auf dem DLCS nicht so, wie diese Objekte sie hinterließen: %n IDs (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Without a key the DLCS was not asked, so this is as for an empty space.</source>
        <translation>Ohne Schlüssel wurde das DLCS nicht gefragt; dies gilt also für einen leeren Space.</translation>
    </message>
    <message>
        <source>The body must be a JSON object, not a list.</source>
        <translation>Der Inhalt muss ein JSON-Objekt sein, keine Liste.</translation>
    </message>
    <message>
        <source>It must be a whole number from 1.</source>
        <translation>Es muss eine ganze Zahl ab 1 sein.</translation>
    </message>
    <message>
        <source>id: It belongs to a Composite, another space, or an item that was added by other means.</source>
        <translation>id: Sie gehört zu einem Composite, einem anderen Space oder einem anders hinzugefügten Objekt.</translation>
    </message>
    <message>
        <source>Thumbnails are described in version 3 only.</source>
        <translation>Miniaturen werden nur in Version 3 beschrieben.</translation>
    </message>
    <message>
        <source>Several files are named like %1, and each became a page. Leave out the copies.</source>
        <translation>Mehrere Dateien heißen wie %1, und jede wurde eine Seite. Lassen Sie die Kopien aus.</translation>
    </message>
    <message>
        <source>%1 no longer has the item %2, which stays until you remove it.</source>
        <translation>%1 enthält das Objekt %2 nicht mehr. Es bleibt, bis Sie es entfernen.</translation>
    </message>
    <message>
        <source>Another row describes “%1” too.</source>
        <translation>Auch eine andere Zeile beschreibt „%1“.</translation>
    </message>
    <message>
        <source>Row %1 of %2 names a file, where headings were expected. Add a row of headings above it, such as id, title, image.</source>
        <translation>Zeile %1 von %2 nennt eine Datei, wo Überschriften erwartet wurden. Fügen Sie darüber eine Zeile mit Überschriften ein, etwa id, title, image.</translation>
    </message>
    <message numerus="yes">
        <source>The download of “%1” is the whole PDF, with the %n page(s) that you left out.</source>
        <translation>
            <numerusform>Der Download von „%1“ ist das ganze PDF, samt der %n ausgelassenen Seite.</numerusform>
            <numerusform>Der Download von „%1“ ist das ganze PDF, samt den %n ausgelassenen Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>its name is in an old encoding; rename it</source>
        <translation>der Name hat eine alte Kodierung; benennen Sie die Datei um</translation>
    </message>
    <message>
        <source>Changed since</source>
        <translation>Seither geändert</translation>
    </message>
    <message>
        <source>Partly sent</source>
        <translation>Teils gesendet</translation>
    </message>
    <message>
        <source>Rename Collection</source>
        <translation>Sammlung umbenennen</translation>
    </message>
    <message>
        <source>“%1” has no images.</source>
        <translation>„%1“ hat keine Bilder.</translation>
    </message>
    <message>
        <source>These stay in the folder as they were exported before: %1</source>
        <translation>Diese bleiben im Ordner, wie sie zuvor exportiert wurden: %1</translation>
    </message>
    <message>
        <source>Another program gave “%1” other settings while it was being added, and those stand. Add it again to apply yours.</source>
        <translation>Ein anderes Programm hat „%1“ während des Hinzufügens andere Einstellungen gegeben, und diese gelten. Fügen Sie es erneut hinzu, um Ihre anzuwenden.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>Auf die Standardausgabe kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>Keep published ids with their pages, if they would move.</source>
        <translation>Veröffentlichte Kennungen bei ihren Seiten lassen, falls sie wandern würden.</translation>
    </message>
    <message numerus="yes">
        <source>Kept with their pages: %n published id(s).</source>
        <translation>
            <numerusform>Bei ihren Seiten belassen: %n veröffentlichte Kennung.</numerusform>
            <numerusform>Bei ihren Seiten belassen: %n veröffentlichte Kennungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>--keep-ids keeps them with their pages.</source>
        <translation>--keep-ids lässt sie bei ihren Seiten.</translation>
    </message>
    <message>
        <source>see what a stranger can fetch of what is published</source>
        <translation>sehen, was Fremde vom Veröffentlichten abrufen können</translation>
    </message>
    <message>
        <source>Nothing was changed. To take it all the same, use --force.</source>
        <translation>Nichts wurde geändert. Mit --force wird es trotzdem übernommen.</translation>
    </message>
    <message>
        <source>Points an item at its source&apos;s new place, keeping its ids, settings and masters. What moved with it is relinked too.</source>
        <translation>Verknüpft ein Objekt mit dem neuen Ort seiner Quelle; Kennungen, Einstellungen und Master bleiben. Was mit verschoben wurde, wird ebenfalls neu verknüpft.</translation>
    </message>
    <message>
        <source>Take it even if its content differs.</source>
        <translation>Auch bei abweichendem Inhalt übernehmen.</translation>
    </message>
    <message numerus="yes">
        <source>Add the source again to convert %n page(s).</source>
        <translation>
            <numerusform>Fügen Sie die Quelle erneut hinzu, um %n Seite zu konvertieren.</numerusform>
            <numerusform>Fügen Sie die Quelle erneut hinzu, um %n Seiten zu konvertieren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Removes items and their masters from the workspace. Sources, and what is on a DLCS, stay. Files that were uploaded, fetched or unpacked into the workspace are moved to its folder “removed”.</source>
        <translation>Entfernt Objekte und ihre Master aus dem Arbeitsbereich. Quellen und was in einem DLCS liegt, bleiben. In den Arbeitsbereich hochgeladene, abgerufene oder entpackte Dateien werden in dessen Ordner „removed“ verschoben.</translation>
    </message>
    <message>
        <source>Checking access</source>
        <translation>Zugang wird geprüft</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or work on less at a time, then try again.</source>
        <translation>Der Arbeitsspeicher reicht nicht. Schließen Sie andere Programme oder bearbeiten Sie weniger auf einmal, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong (%1). Try again, and report it if it recurs.</source>
        <translation>Etwas Unerwartetes ist schiefgegangen (%1). Versuchen Sie es erneut und melden Sie es, wenn es wieder auftritt.</translation>
    </message>
    <message>
        <source>%1 is not what “%2” was made from. %3</source>
        <translation>%1 ist nicht das, woraus „%2“ erstellt wurde. %3</translation>
    </message>
    <message>
        <source>“%1” was uploaded or fetched, so it has no source to relink.</source>
        <translation>„%1“ wurde hochgeladen oder abgerufen und hat daher keine Quelle zum Neuverknüpfen.</translation>
    </message>
    <message>
        <source>“%1” was not relinked: %2</source>
        <translation>„%1“ wurde nicht neu verknüpft: %2</translation>
    </message>
    <message numerus="yes">
        <source>Only the file&apos;s size could be compared for %n page(s) without a master.</source>
        <translation>
            <numerusform>Bei %n Seite ohne Master ließ sich nur die Dateigröße vergleichen.</numerusform>
            <numerusform>Bei %n Seiten ohne Master ließ sich nur die Dateigröße vergleichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has other content.</source>
        <translation>%1 hat einen anderen Inhalt.</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, not %3.</source>
        <translation>%1 hat %2 Bytes, nicht %3.</translation>
    </message>
    <message>
        <source>Page %1 differs.</source>
        <translation>Seite %1 weicht ab.</translation>
    </message>
    <message>
        <source>there is not enough memory. Close other programs or lower the resolution, then try again</source>
        <translation>der Arbeitsspeicher reicht nicht. Schließen Sie andere Programme oder senken Sie die Auflösung, und versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>Nothing of this is published.</source>
        <translation>Nichts davon ist veröffentlicht.</translation>
    </message>
    <message>
        <source>Submit again to bring back what is missing. A DLCS may take ten minutes to show what was just opened.</source>
        <translation>Übermitteln Sie erneut, um Fehlendes zurückzubringen. Ein DLCS kann zehn Minuten brauchen, bis es gerade Geöffnetes zeigt.</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>Nicht geprüft: %1</translation>
    </message>
    <message>
        <source>The DLCS took its text, but has not fetched it. Submit again.</source>
        <translation>Das DLCS hat den Text angenommen, aber nicht abgerufen. Übermitteln Sie erneut.</translation>
    </message>
    <message>
        <source>The DLCS could not fetch its text: %1</source>
        <translation>Das DLCS konnte den Text nicht abrufen: %1</translation>
    </message>
    <message>
        <source>The DLCS is fetching the text</source>
        <translation>Das DLCS ruft den Text ab</translation>
    </message>
    <message>
        <source>The text of restricted pages was not sent: a DLCS gives it to anyone.</source>
        <translation>Der Text beschränkter Seiten wurde nicht gesendet: Ein DLCS gibt ihn jedem.</translation>
    </message>
    <message>
        <source>the handler would show what the crop box of page %1 hides</source>
        <translation>der Handler würde zeigen, was der Maskenrahmen von Seite %1 verbirgt</translation>
    </message>
    <message>
        <source>Stopped. %1 has not been changed.</source>
        <translation>Angehalten. %1 wurde nicht geändert.</translation>
    </message>
    <message>
        <source>The pages of “%1” have changed places since it was published. Submit it first.</source>
        <translation>Die Seiten von „%1“ haben seit der Veröffentlichung die Plätze gewechselt. Übermitteln Sie es zuerst.</translation>
    </message>
    <message>
        <source>Another export to %1 is under way. Let it finish, then try again.</source>
        <translation>Ein anderer Export nach %1 läuft. Warten Sie sein Ende ab und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 is in the way, and is not from an earlier export. Move it, or export to another folder.</source>
        <translation>%1 ist im Weg und stammt nicht aus einem früheren Export. Verschieben Sie es oder exportieren Sie in einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The DLCS cannot fetch from s3://%1/: your customer has no origin strategy of the kind s3-ambient that matches. Ask its administrator for one, or choose presigned addresses for the bucket.</source>
        <translation>Das DLCS kann nicht von s3://%1/ abrufen: Ihr Kunde hat keine passende Ursprungsstrategie der Art s3-ambient. Bitten Sie die Administration um eine, oder wählen Sie für den Bucket vorsignierte Adressen.</translation>
    </message>
    <message numerus="yes">
        <source>Restricted, but public at the origin: %n file(s) at full size under %1, for anyone who has the address. Roles do not protect them there. The direct route and a private bucket avoid this.</source>
        <translation>
            <numerusform>Beschränkt, aber am Ursprung öffentlich: %n Datei in voller Größe unter %1, für jeden, der die Adresse hat. Rollen schützen dort nicht. Der direkte Weg und ein privater Bucket vermeiden das.</numerusform>
            <numerusform>Beschränkt, aber am Ursprung öffentlich: %n Dateien in voller Größe unter %1, für jeden, der die Adresse hat. Rollen schützen dort nicht. Der direkte Weg und ein privater Bucket vermeiden das.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is also at %2, and stays more open there until you submit it there too, or withdraw it.</source>
        <translation>„%1“ liegt auch unter %2 und bleibt dort offener, bis Sie es auch dorthin übermitteln oder zurückziehen.</translation>
    </message>
    <message>
        <source>The download of “%1” is the whole PDF, with what its crop boxes hide.</source>
        <translation>Der Download von „%1“ ist das ganze PDF, samt dem, was seine Maskenrahmen verbergen.</translation>
    </message>
    <message>
        <source>%1 shows a page that is gone, and would show page %2</source>
        <translation>%1 zeigt eine Seite, die es nicht mehr gibt, und würde Seite %2 zeigen</translation>
    </message>
    <message>
        <source>%1 shows page %2, and would show page %3</source>
        <translation>%1 zeigt Seite %2 und würde Seite %3 zeigen</translation>
    </message>
    <message numerus="yes">
        <source>%n published id(s) of “%1” would lead to another page: %2.</source>
        <translation>
            <numerusform>%n veröffentlichte Kennung von „%1“ würde zu einer anderen Seite führen: %2.</numerusform>
            <numerusform>%n veröffentlichte Kennungen von „%1“ würden zu einer anderen Seite führen: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>This id shows another page, which is restricted. Opening it would let the DLCS&apos;s caches show that page to anyone. Withdraw the item first.</source>
        <translation>Diese Kennung zeigt eine andere, beschränkte Seite. Würde sie geöffnet, könnten die Caches des DLCS diese Seite jedem zeigen. Ziehen Sie das Objekt zuerst zurück.</translation>
    </message>
    <message>
        <source>Restricting</source>
        <translation>Wird beschränkt</translation>
    </message>
    <message>
        <source>Read back, it is still more open than was chosen.</source>
        <translation>Beim Nachlesen ist es noch offener als gewählt.</translation>
    </message>
    <message>
        <source>%1 answered with a web page.</source>
        <translation>%1 hat mit einer Webseite geantwortet.</translation>
    </message>
    <message>
        <source>The DLCS names %1 as its public host, but its API answers there.</source>
        <translation>Das DLCS nennt %1 als öffentlichen Host, aber dort antwortet seine API.</translation>
    </message>
    <message>
        <source>The DLCS has named no public address.</source>
        <translation>Das DLCS hat keine öffentliche Adresse genannt.</translation>
    </message>
    <message>
        <source>Anyone can fetch %1</source>
        <translation>Jeder kann %1 abrufen</translation>
    </message>
    <message>
        <source>There is nothing at %1</source>
        <translation>Unter %1 ist nichts</translation>
    </message>
    <message>
        <source>It should be open, but visitors get error %1 from %2</source>
        <translation>Es sollte offen sein, aber Besucher erhalten Fehler %1 von %2</translation>
    </message>
    <message>
        <source>Visitors get no thumbnails from %1</source>
        <translation>Besucher erhalten keine Vorschaubilder von %1</translation>
    </message>
    <message>
        <source>%1, from an earlier submission, could not be restricted: %2</source>
        <translation>%1 aus einer früheren Übermittlung konnte nicht beschränkt werden: %2</translation>
    </message>
    <message>
        <source>The DLCS clears its caches of them within minutes, unless they are submitted again before that.</source>
        <translation>Das DLCS entfernt sie binnen Minuten aus seinen Caches, sofern sie nicht vorher erneut übermittelt werden.</translation>
    </message>
    <message>
        <source>Their files stay public under %1 until you delete them there.</source>
        <translation>Ihre Dateien bleiben unter %1 öffentlich, bis Sie sie dort löschen.</translation>
    </message>
    <message>
        <source>The DLCS no longer has it.</source>
        <translation>Das DLCS hat es nicht mehr.</translation>
    </message>
    <message>
        <source>Taking text down</source>
        <translation>Text wird entfernt</translation>
    </message>
    <message>
        <source>The text of restricted pages could not be deleted from the origin: %1</source>
        <translation>Der Text beschränkter Seiten konnte am Ursprung nicht gelöscht werden: %1</translation>
    </message>
    <message>
        <source>%1 has %2 records. Only the first %3 were read.</source>
        <translation>%1 hat %2 Datensätze. Nur die ersten %3 wurden gelesen.</translation>
    </message>
    <message>
        <source>It is another kind of file.</source>
        <translation>Es ist eine andere Art von Datei.</translation>
    </message>
    <message numerus="yes">
        <source>It has %n page(s), not %1.</source>
        <translation>
            <numerusform>Es hat %n Seite, nicht %1.</numerusform>
            <numerusform>Es hat %n Seiten, nicht %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>No row has the item&apos;s values.</source>
        <translation>Keine Zeile hat die Werte des Objekts.</translation>
    </message>
    <message>
        <source>%1 is not a zip.</source>
        <translation>%1 ist keine Zip-Datei.</translation>
    </message>
    <message>
        <source>%1 has been added as another item. Remove that one first.</source>
        <translation>%1 wurde als anderes Objekt hinzugefügt. Entfernen Sie dieses zuerst.</translation>
    </message>
    <message>
        <source>The files that were uploaded, fetched or unpacked for “%1” may be the only copies. They are kept in %2 until you delete them.</source>
        <translation>Die für „%1“ hochgeladenen, abgerufenen oder entpackten Dateien sind vielleicht die einzigen Kopien. Sie bleiben in %2, bis Sie sie löschen.</translation>
    </message>
    <message>
        <source>The files that were uploaded, fetched or unpacked for %1 of these items may be the only copies. They are kept in %2 until you delete them.</source>
        <translation>Die für %1 dieser Objekte hochgeladenen, abgerufenen oder entpackten Dateien sind vielleicht die einzigen Kopien. Sie bleiben in %2, bis Sie sie löschen.</translation>
    </message>
    <message>
        <source>Exposed</source>
        <translation>Offengelegt</translation>
    </message>
    <message>
        <source>Not restricted yet</source>
        <translation>Noch nicht beschränkt</translation>
    </message>
    <message>
        <source>Does not show</source>
        <translation>Wird nicht angezeigt</translation>
    </message>
    <message>
        <source>Gone from the DLCS</source>
        <translation>Nicht mehr im DLCS</translation>
    </message>
    <message>
        <source>“%1” has changed in another way since.</source>
        <translation>„%1“ wurde seitdem anders geändert.</translation>
    </message>
    <message>
        <source>access is now “%1”</source>
        <translation>der Zugang ist jetzt „%1“</translation>
    </message>
    <message>
        <source>The collection has been removed from the workspace.</source>
        <translation>Die Sammlung wurde aus dem Arbeitsbereich entfernt.</translation>
    </message>
    <message>
        <source>Another item has taken the id %1 of “%2”.</source>
        <translation>Ein anderes Objekt hat die Kennung %1 von „%2“ übernommen.</translation>
    </message>
    <message>
        <source>removed from the workspace, but not from the DLCS</source>
        <translation>aus dem Arbeitsbereich entfernt, aber nicht aus dem DLCS</translation>
    </message>
    <message>
        <source>removed from the workspace</source>
        <translation>aus dem Arbeitsbereich entfernt</translation>
    </message>
    <message>
        <source>back in the workspace</source>
        <translation>wieder im Arbeitsbereich</translation>
    </message>
    <message>
        <source>no item came or went</source>
        <translation>kein Objekt kam hinzu oder fiel weg</translation>
    </message>
    <message>
        <source>Add Sources</source>
        <translation>Quellen hinzufügen</translation>
    </message>
    <message>
        <source>the reading is stopped</source>
        <translation>das Einlesen ist angehalten</translation>
    </message>
    <message>
        <source>the reading goes on</source>
        <translation>das Einlesen geht weiter</translation>
    </message>
    <message>
        <source>&amp;Undo “%1”</source>
        <translation>„%1“ &amp;rückgängig machen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo “%1”</source>
        <translation>„%1“ &amp;wiederholen</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Try Again to Undo “%1”</source>
        <translation>Erneut versuchen, „%1“ rückgängig zu machen</translation>
    </message>
    <message>
        <source>Try Again to Redo “%1”</source>
        <translation>Erneut versuchen, „%1“ zu wiederholen</translation>
    </message>
    <message>
        <source>Skip “%1”</source>
        <translation>„%1“ überspringen</translation>
    </message>
    <message>
        <source>The identifiers would follow %1.</source>
        <translation>Die Kennungen würden %1 folgen.</translation>
    </message>
    <message>
        <source>Access would be “%1”.</source>
        <translation>Der Zugang wäre „%1“.</translation>
    </message>
    <message>
        <source>Some of what you typed is not saved. Submit without it?</source>
        <translation>Ein Teil Ihrer Eingaben ist nicht gespeichert. Ohne ihn übermitteln?</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Übermitteln</translation>
    </message>
    <message>
        <source>Some of what you typed is not saved. Export without it?</source>
        <translation>Ein Teil Ihrer Eingaben ist nicht gespeichert. Ohne ihn exportieren?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Some of what you typed is not saved. Quit without it?</source>
        <translation>Ein Teil Ihrer Eingaben ist nicht gespeichert. Ohne ihn beenden?</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message numerus="yes">
        <source>Visitors can still reach %n page(s) that you left out (%1).</source>
        <translation>
            <numerusform>Besucher erreichen noch %n Seite, die Sie ausgelassen haben (%1).</numerusform>
            <numerusform>Besucher erreichen noch %n Seiten, die Sie ausgelassen haben (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Submitting to %1 restricts them. If you have just done so, the DLCS&apos;s caches may be holding on to them: check again in ten minutes, or withdraw them, which clears the caches.</source>
        <translation>Das Übermitteln an %1 beschränkt sie. Haben Sie das gerade getan, halten vielleicht die Caches des DLCS sie noch vor: Prüfen Sie in zehn Minuten erneut oder ziehen Sie sie zurück, was die Caches leert.</translation>
    </message>
    <message>
        <source>To delete left-out pages from %1, choose Withdraw Earlier Ids in the Item menu (`recto withdraw --left-behind`).</source>
        <translation>Um ausgelassene Seiten bei %1 zu löschen, wählen Sie „Frühere Kennungen zurückziehen“ im Menü „Objekt“ (`recto withdraw --left-behind`).</translation>
    </message>
    <message numerus="yes">
        <source>Left out here, but still delivered until withdrawn: %n page(s) (%1).</source>
        <translation>
            <numerusform>Hier ausgelassen, aber bis zum Zurückziehen weiter ausgeliefert: %n Seite (%1).</numerusform>
            <numerusform>Hier ausgelassen, aber bis zum Zurückziehen weiter ausgeliefert: %n Seiten (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Left-out pages are online</source>
        <translation>Ausgelassene Seiten sind online</translation>
    </message>
    <message>
        <source>Another program removed “%1” while its pages were being converted.</source>
        <translation>Ein anderes Programm hat „%1“ entfernt, während die Seiten konvertiert wurden.</translation>
    </message>
    <message>
        <source>Another program keeps changing “%1”, so some pages are not converted. `recto edit %2` converts them once that has ended.</source>
        <translation>Ein anderes Programm ändert „%1“ immer wieder, daher sind einige Seiten nicht konvertiert. `recto edit %2` konvertiert sie, sobald es fertig ist.</translation>
    </message>
    <message>
        <source>The %1 route has no use for --%2. Choose one with --route.</source>
        <translation>Der Weg %1 verwendet --%2 nicht. Wählen Sie einen mit --route.</translation>
    </message>
    <message>
        <source>Left out, by position in the source: %1.</source>
        <translation>Ausgelassen, nach Position in der Quelle: %1.</translation>
    </message>
    <message>
        <source>What is published stays as open as it was until you submit again.</source>
        <translation>Was veröffentlicht ist, bleibt so offen wie bisher, bis Sie erneut übermitteln.</translation>
    </message>
    <message>
        <source>Pages that are left out stay published until you withdraw them (`recto withdraw --left-behind`).</source>
        <translation>Ausgelassene Seiten bleiben veröffentlicht, bis Sie sie zurückziehen (`recto withdraw --left-behind`).</translation>
    </message>
    <message>
        <source>Changes items that were added, and converts the pages that need it. What no option names stays as it is.</source>
        <translation>Ändert hinzugefügte Objekte und konvertiert die Seiten, die es brauchen. Was keine Option nennt, bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>Name the item to change. `recto list` shows the items.</source>
        <translation>Nennen Sie das zu ändernde Objekt. `recto list` zeigt die Objekte.</translation>
    </message>
    <message>
        <source>Turn the pages clockwise. 0 undoes it.</source>
        <translation>Die Seiten im Uhrzeigersinn drehen. 0 macht es rückgängig.</translation>
    </message>
    <message>
        <source>Turn the pages clockwise, from where they are now.</source>
        <translation>Die Seiten aus ihrer jetzigen Lage im Uhrzeigersinn drehen.</translation>
    </message>
    <message>
        <source>The pages to change, counted among the included ones in their present order, as in 1-5,9. Default: all</source>
        <translation>Die zu ändernden Seiten, gezählt unter den enthaltenen in ihrer jetzigen Reihenfolge, etwa 1-5,9. Vorgabe: alle</translation>
    </message>
    <message>
        <source>Leave those pages out.</source>
        <translation>Diese Seiten auslassen.</translation>
    </message>
    <message>
        <source>Put left-out pages back, by their positions in the source.</source>
        <translation>Ausgelassene Seiten wieder aufnehmen, nach ihrer Position in der Quelle.</translation>
    </message>
    <message>
        <source>Move those pages before page N, or to the end.</source>
        <translation>Diese Seiten vor Seite N oder ans Ende verschieben.</translation>
    </message>
    <message>
        <source>Use the first of those pages as the cover.</source>
        <translation>Die erste dieser Seiten als Titelbild verwenden.</translation>
    </message>
    <message>
        <source>--%1 needs --pages, to say which.</source>
        <translation>--%1 braucht --pages, um die Seiten zu bestimmen.</translation>
    </message>
    <message>
        <source>--pages only chooses pages. Say what to do with them, as with --rotate or --leave-out.</source>
        <translation>--pages wählt nur Seiten aus. Geben Sie an, was mit ihnen geschehen soll, etwa mit --rotate oder --leave-out.</translation>
    </message>
    <message numerus="yes">
        <source>There is no page %1: “%2” includes %n page(s).</source>
        <translation>
            <numerusform>Es gibt keine Seite %1: „%2“ enthält %n Seite.</numerusform>
            <numerusform>Es gibt keine Seite %1: „%2“ enthält %n Seiten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is no page %1: the source of “%2” has %n page(s).</source>
        <translation>
            <numerusform>Es gibt keine Seite %1: Die Quelle von „%2“ hat %n Seite.</numerusform>
            <numerusform>Es gibt keine Seite %1: Die Quelle von „%2“ hat %n Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Directly</source>
        <translation>Direkt</translation>
    </message>
    <message>
        <source>Through a published folder</source>
        <translation>Über einen veröffentlichten Ordner</translation>
    </message>
    <message>
        <source>Through S3</source>
        <translation>Über S3</translation>
    </message>
    <message>
        <source>As a PDF, to the composite handler</source>
        <translation>Als PDF an den Composite-Handler</translation>
    </message>
    <message>
        <source>Needs only the key. Takes files of up to 74 MB.</source>
        <translation>Braucht nur den Schlüssel. Nimmt Dateien bis 74 MB.</translation>
    </message>
    <message>
        <source>Masters are copied to a folder that a web server publishes, and the DLCS fetches them from there.</source>
        <translation>Die Master werden in einen Ordner kopiert, den ein Webserver veröffentlicht, und das DLCS holt sie dort ab.</translation>
    </message>
    <message>
        <source>Masters go to a bucket, and the DLCS fetches them from there. Leave the key empty to use your AWS settings.</source>
        <translation>Die Master kommen in einen Bucket, und das DLCS holt sie dort ab. Lassen Sie den Schlüssel leer, um Ihre AWS-Einstellungen zu nutzen.</translation>
    </message>
    <message>
        <source>The PDF goes to a folder or a bucket, and the DLCS makes the images itself.</source>
        <translation>Das PDF kommt in einen Ordner oder Bucket, und das DLCS erstellt die Bilder selbst.</translation>
    </message>
    <message>
        <source>The destination is of the kind “%1”, which needs a newer Recto.</source>
        <translation>Das Ziel ist von der Art „%1“, die ein neueres Recto braucht.</translation>
    </message>
    <message>
        <source>Say where to: --site for a website, --api for a DLCS, or --destination.</source>
        <translation>Geben Sie das Ziel an: --site für eine Website, --api für ein DLCS oder --destination.</translation>
    </message>
    <message>
        <source>--site-url needs --site, to say where the files go.</source>
        <translation>--site-url braucht --site, um zu sagen, wohin die Dateien gehen.</translation>
    </message>
    <message>
        <source>--host-key takes a fingerprint as ssh prints it, starting with SHA256:.</source>
        <translation>--host-key nimmt einen Fingerabdruck, wie ssh ihn ausgibt, beginnend mit SHA256:.</translation>
    </message>
    <message>
        <source>The DLCS&apos;s manifest store, without the customer.</source>
        <translation>Der Manifestspeicher des DLCS, ohne den Kunden.</translation>
    </message>
    <message>
        <source>Without a manifest store, link to the DLCS&apos;s named query, which has no description.</source>
        <translation>Ohne Manifestspeicher auf die benannte Abfrage des DLCS verlinken, die keine Beschreibung hat.</translation>
    </message>
    <message>
        <source>Where a website&apos;s files go. With --api, the images go to the DLCS.</source>
        <translation>Wohin die Dateien einer Website gehen. Mit --api gehen die Bilder an das DLCS.</translation>
    </message>
    <message>
        <source>The site&apos;s public address. A folder without one works on this computer only.</source>
        <translation>Die öffentliche Adresse der Website. Ein Ordner ohne sie funktioniert nur auf diesem Computer.</translation>
    </message>
    <message>
        <source>The private key for SFTP. Default: the agent&apos;s, or a usual one</source>
        <translation>Der private Schlüssel für SFTP. Vorgabe: der des Agenten oder ein üblicher</translation>
    </message>
    <message>
        <source>Accept the SFTP server&apos;s key with this fingerprint, from now on.</source>
        <translation>Den Schlüssel des SFTP-Servers mit diesem Fingerabdruck von nun an annehmen.</translation>
    </message>
    <message>
        <source>A manifest store and a named query belong to a DLCS. Give its --api, --customer and --space, and no saved site.</source>
        <translation>Manifestspeicher und benannte Abfrage gehören zu einem DLCS. Geben Sie dessen --api, --customer und --space an, und keine gespeicherte Website.</translation>
    </message>
    <message>
        <source>Pages that are left out stay on the site until you submit again.</source>
        <translation>Ausgelassene Seiten bleiben auf der Website, bis Sie erneut übermitteln.</translation>
    </message>
    <message>
        <source>publish items to a website or a DLCS</source>
        <translation>Objekte auf einer Website oder einem DLCS veröffentlichen</translation>
    </message>
    <message>
        <source>take down what was published</source>
        <translation>Veröffentlichtes zurückziehen</translation>
    </message>
    <message>
        <source>This link works on this computer only.</source>
        <translation>Dieser Link funktioniert nur auf diesem Computer.</translation>
    </message>
    <message>
        <source>Publishes items to a website or a DLCS, and prints their links. Run again, it carries on, retries what failed and sends what changed.</source>
        <translation>Veröffentlicht Objekte auf einer Website oder einem DLCS und gibt ihre Links aus. Erneut aufgerufen, macht es weiter, wiederholt Fehlgeschlagenes und sendet Geändertes.</translation>
    </message>
    <message>
        <source>Store the manifests of restricted items too, although anyone can read them.</source>
        <translation>Auch die Manifeste beschränkter Objekte speichern, obwohl jeder sie lesen kann.</translation>
    </message>
    <message>
        <source>Deletes from a site or a DLCS what this workspace published there. Without --yes it only lists what would go.</source>
        <translation>Löscht von einer Website oder einem DLCS, was dieser Arbeitsbereich dort veröffentlicht hat. Ohne --yes wird nur aufgelistet, was ginge.</translation>
    </message>
    <message>
        <source>Submitting to %1 takes them down.</source>
        <translation>Eine Übermittlung an %1 entfernt sie.</translation>
    </message>
    <message>
        <source>Submit again to put that right.</source>
        <translation>Übermitteln Sie erneut, um das zu beheben.</translation>
    </message>
    <message>
        <source>It was written, but its link does not work. Check the destination&apos;s public address. %1</source>
        <translation>Es wurde geschrieben, aber sein Link funktioniert nicht. Prüfen Sie die öffentliche Adresse des Ziels. %1</translation>
    </message>
    <message>
        <source>The link was not checked: %1</source>
        <translation>Der Link wurde nicht geprüft: %1</translation>
    </message>
    <message>
        <source>%1 has another item called “%2”, which was removed from this workspace.</source>
        <translation>%1 hat ein anderes Objekt namens „%2“, das aus diesem Arbeitsbereich entfernt wurde.</translation>
    </message>
    <message>
        <source>“%1” is also at %2, which this destination does not name. It stays there as it was, open to all.</source>
        <translation>„%1“ liegt auch unter %2, was dieses Ziel nicht nennt. Es bleibt dort unverändert und für alle offen.</translation>
    </message>
    <message>
        <source>“%1” is restricted, and every stored manifest is public, with its title, description and contents. It gets none unless you choose that (--public-manifest).</source>
        <translation>„%1“ ist beschränkt, und jedes gespeicherte Manifest ist öffentlich, mit Titel, Beschreibung und Inhaltsverzeichnis. Es erhält nur eines, wenn Sie das wählen (--public-manifest).</translation>
    </message>
    <message>
        <source>“%1” is restricted, and a site is open to all, so it does not go there.</source>
        <translation>„%1“ ist beschränkt, und eine Website steht allen offen, daher kommt es nicht dorthin.</translation>
    </message>
    <message>
        <source>“%1” has nothing to show, so it gets no link.</source>
        <translation>„%1“ hat nichts zu zeigen und erhält daher keinen Link.</translation>
    </message>
    <message>
        <source>“%1” is restricted, but as you chose, anyone can read its manifest, with its title, description and contents.</source>
        <translation>„%1“ ist beschränkt, aber wie von Ihnen gewählt kann jeder sein Manifest lesen, mit Titel, Beschreibung und Inhaltsverzeichnis.</translation>
    </message>
    <message>
        <source>Only the images go. The title, the rights and the order stay on this computer, and there is no link to the whole. For one, give the destination a manifest store, a site or a named query.</source>
        <translation>Nur die Bilder werden gesendet. Titel, Rechte und Reihenfolge bleiben auf diesem Computer, und es gibt keinen Link zum Ganzen. Geben Sie dem Ziel dafür einen Manifestspeicher, eine Website oder eine benannte Abfrage.</translation>
    </message>
    <message>
        <source>Taken down, since it is restricted: %1</source>
        <translation>Entfernt, da beschränkt: %1</translation>
    </message>
    <message>
        <source>It gets its link once all its pages are published.</source>
        <translation>Es erhält seinen Link, sobald alle seine Seiten veröffentlicht sind.</translation>
    </message>
    <message>
        <source>The manifest store&apos;s address</source>
        <translation>Die Adresse des Manifestspeichers</translation>
    </message>
    <message>
        <source>The DLCS did not say how readers log in: %1 answered %2.</source>
        <translation>Das DLCS hat nicht mitgeteilt, wie sich Leser anmelden: %1 antwortete mit %2.</translation>
    </message>
    <message>
        <source>Storing manifests</source>
        <translation>Manifeste werden gespeichert</translation>
    </message>
    <message>
        <source>The DLCS offers no login for its images, so no reader can be let in. That needs a role which the DLCS knows.</source>
        <translation>Das DLCS bietet für seine Bilder keine Anmeldung, daher kann kein Leser eingelassen werden. Dazu braucht es eine Rolle, die das DLCS kennt.</translation>
    </message>
    <message>
        <source>The collection “%1” was not updated. %2</source>
        <translation>Die Sammlung „%1“ wurde nicht aktualisiert. %2</translation>
    </message>
    <message>
        <source>It stays there, open to all.</source>
        <translation>Es bleibt dort, für alle offen.</translation>
    </message>
    <message>
        <source>A named query needs the same string1 on all its pages, and a number1 that rises from each to the next. Change them under Naming.</source>
        <translation>Eine benannte Abfrage braucht auf allen Seiten dasselbe string1 und ein number1, das von Seite zu Seite steigt. Ändern Sie beides unter Benennung.</translation>
    </message>
    <message>
        <source>The manifest store at %1 does not take the key. Check that it belongs to this DLCS.</source>
        <translation>Der Manifestspeicher unter %1 nimmt den Schlüssel nicht an. Prüfen Sie, ob er zu diesem DLCS gehört.</translation>
    </message>
    <message>
        <source>There is no manifest store at %1. Give its address without the customer, or ask the DLCS&apos;s administrator whether it has one for you.</source>
        <translation>Unter %1 gibt es keinen Manifestspeicher. Geben Sie seine Adresse ohne den Kunden an, oder fragen Sie die Administration des DLCS, ob es einen für Sie hat.</translation>
    </message>
    <message>
        <source>Someone else has written or changed %1.</source>
        <translation>Jemand anderes hat %1 geschrieben oder geändert.</translation>
    </message>
    <message>
        <source>The manifest store named no public address for %1.</source>
        <translation>Der Manifestspeicher hat keine öffentliche Adresse für %1 genannt.</translation>
    </message>
    <message>
        <source>%1 is not Recto&apos;s, and was left as it is.</source>
        <translation>%1 stammt nicht von Recto und blieb unverändert.</translation>
    </message>
    <message>
        <source>%1 shows something other than what was published.</source>
        <translation>%1 zeigt etwas anderes als das Veröffentlichte.</translation>
    </message>
    <message>
        <source>The key of %1 is not known yet, so nothing was sent. Its fingerprint is %2. If the server&apos;s administrator confirms that, accept it once (--host-key).</source>
        <translation>Der Schlüssel von %1 ist noch unbekannt, daher wurde nichts gesendet. Sein Fingerabdruck ist %2. Wenn die Administration des Servers das bestätigt, nehmen Sie ihn einmal an (--host-key).</translation>
    </message>
    <message>
        <source>%1 offers no SFTP: %2</source>
        <translation>%1 bietet kein SFTP: %2</translation>
    </message>
    <message>
        <source>%1 is not a private key in OpenSSH&apos;s format, or its passphrase is wrong or missing.</source>
        <translation>%1 ist kein privater Schlüssel im Format von OpenSSH, oder seine Passphrase ist falsch oder fehlt.</translation>
    </message>
    <message>
        <source>%1 refused %2 (%3). Check that you may write there, and that it has room.</source>
        <translation>%1 hat %2 abgelehnt (%3). Prüfen Sie, ob Sie dort schreiben dürfen und ob Platz ist.</translation>
    </message>
    <message>
        <source>%1 has no folder %2.</source>
        <translation>%1 hat keinen Ordner %2.</translation>
    </message>
    <message>
        <source>Each item gets a page in %1, whose link works on this computer only.</source>
        <translation>Jedes Objekt erhält eine Webseite in %1, deren Link nur auf diesem Computer funktioniert.</translation>
    </message>
    <message>
        <source>Each item gets a page under %1, open to all, with its description and text.</source>
        <translation>Jedes Objekt erhält eine Webseite unter %1, für alle offen, mit Beschreibung und Text.</translation>
    </message>
    <message>
        <source>A site&apos;s items are withdrawn whole. To take single pages off it, leave them out and submit again.</source>
        <translation>Objekte einer Website werden ganz zurückgezogen. Um einzelne Seiten zu entfernen, lassen Sie sie aus und übermitteln Sie erneut.</translation>
    </message>
    <message>
        <source>A site goes to a folder, to s3://BUCKET/PREFIX or to sftp://USER@HOST/PATH.</source>
        <translation>Eine Website geht in einen Ordner, nach s3://BUCKET/PRÄFIX oder nach sftp://BENUTZER@HOST/PFAD.</translation>
    </message>
    <message>
        <source>%1 must not hold a password.</source>
        <translation>%1 darf kein Passwort enthalten.</translation>
    </message>
    <message>
        <source>The site&apos;s location</source>
        <translation>Der Ort der Website</translation>
    </message>
    <message>
        <source>An SFTP site needs a host and a folder, as in sftp://curator@example.org/var/www/books, or sftp://curator@example.org/~/www for one in your home.</source>
        <translation>Eine SFTP-Website braucht einen Host und einen Ordner, etwa sftp://curator@example.org/var/www/books, oder sftp://curator@example.org/~/www für einen in Ihrem Benutzerordner.</translation>
    </message>
    <message>
        <source>The site&apos;s public address (--site-url)</source>
        <translation>Die öffentliche Adresse der Website (--site-url)</translation>
    </message>
    <message>
        <source>Looking at the site</source>
        <translation>Die Website wird geprüft</translation>
    </message>
    <message>
        <source>Making and sending tiles</source>
        <translation>Kacheln werden erzeugt und gesendet</translation>
    </message>
    <message>
        <source>Sending files</source>
        <translation>Dateien werden gesendet</translation>
    </message>
    <message>
        <source>Deleting what is no longer shown</source>
        <translation>Nicht mehr Gezeigtes wird gelöscht</translation>
    </message>
    <message>
        <source>This is a preview. Its address works on this computer only.</source>
        <translation>Dies ist eine Vorschau. Ihre Adresse funktioniert nur auf diesem Computer.</translation>
    </message>
    <message>
        <source>The item is restricted, so visitors will not get this page.</source>
        <translation>Das Objekt ist beschränkt, daher erhalten Besucher diese Seite nicht.</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n Objekt</numerusform>
            <numerusform>%n Objekte</numerusform>
        </translation>
    </message>
    <message>
        <source>Collections</source>
        <translation>Sammlungen</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>This list for IIIF viewers</source>
        <translation>Diese Liste für IIIF-Viewer</translation>
    </message>
    <message>
        <source>Digital collections</source>
        <translation>Digitale Sammlungen</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, for web pages.</extracomment>
        <translation>de</translation>
    </message>
    <message>
        <source>You are here</source>
        <translation>Sie sind hier</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <extracomment>A date on a web page, as QDate spells formats.</extracomment>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Held by</source>
        <translation>Im Besitz von</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>Rechte</translation>
    </message>
    <message>
        <source>Search this item</source>
        <translation>In diesem Objekt suchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Es wurde nichts gefunden.</translation>
    </message>
    <message>
        <source>Places found: %1</source>
        <translation>Fundstellen: %1</translation>
    </message>
    <message>
        <source>The text could not be loaded. Reload the page, and try again.</source>
        <translation>Der Text konnte nicht geladen werden. Laden Sie die Seite neu, und versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Download: %1</source>
        <translation>Herunterladen: %1</translation>
    </message>
    <message>
        <source>Download what is shown</source>
        <translation>Das Gezeigte herunterladen</translation>
    </message>
    <message>
        <source>Link to what is shown</source>
        <translation>Link zum Gezeigten</translation>
    </message>
    <message>
        <source>IIIF manifest</source>
        <translation>IIIF-Manifest</translation>
    </message>
    <message>
        <source>About this item</source>
        <translation>Über dieses Objekt</translation>
    </message>
    <message>
        <source>Share and download</source>
        <translation>Teilen und herunterladen</translation>
    </message>
    <message>
        <source>One page</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>Two pages</source>
        <translation>Doppelt</translation>
    </message>
    <message>
        <source>All pages</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Betrachter</translation>
    </message>
    <message>
        <source>This item could not be loaded. Reload the page.</source>
        <translation>Dieses Objekt konnte nicht geladen werden. Laden Sie die Seite neu.</translation>
    </message>
    <message>
        <source>The viewer needs JavaScript.</source>
        <translation>Der Viewer braucht JavaScript.</translation>
    </message>
    <message>
        <source>Gone from the site</source>
        <translation>Von der Website verschwunden</translation>
    </message>
    <message>
        <source>Is this the server %1?</source>
        <translation>Ist dies der Server %1?</translation>
    </message>
    <message>
        <source>Recto has not met it before. Its administrator can tell you whether this is the fingerprint of its key:</source>
        <translation>Recto kennt ihn noch nicht. Seine Administration kann Ihnen sagen, ob dies der Fingerabdruck seines Schlüssels ist:</translation>
    </message>
    <message>
        <source>Trust It</source>
        <translation>Vertrauen</translation>
    </message>
    <message>
        <source>The key of %1 is not trusted yet, so nothing was sent.</source>
        <translation>Dem Schlüssel von %1 wird noch nicht vertraut, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>No page at that position in the source is left out. `recto edit %1` lists those that are.</source>
        <translation>An dieser Position der Quelle ist keine Seite ausgelassen. `recto edit %1` nennt die ausgelassenen.</translation>
    </message>
    <message>
        <source>Each item gets a public manifest in %1, with its description and order. That is a link for IIIF viewers, and no web page.</source>
        <translation>Jedes Objekt erhält ein öffentliches Manifest in %1, mit Beschreibung und Reihenfolge. Das ist ein Link für IIIF-Viewer und keine Webseite.</translation>
    </message>
    <message>
        <source>The site&apos;s address has changed. Those of these that you do not submit now stop showing until you do: %1.</source>
        <translation>Die Adresse der Website hat sich geändert. Was Sie hiervon jetzt nicht übermitteln, wird bis dahin nicht mehr angezeigt: %1.</translation>
    </message>
    <message>
        <source>The site&apos;s address has changed, so “%1” does not show until you submit it again.</source>
        <translation>Die Adresse der Website hat sich geändert, daher wird „%1“ erst nach einer erneuten Übermittlung angezeigt.</translation>
    </message>
    <message>
        <source>The page that this link led to is no longer part of the item.</source>
        <translation>Die Seite, zu der dieser Link führte, gehört nicht mehr zum Objekt.</translation>
    </message>
    <message>
        <source>You have changed the order, so these new pages were put at the end: %1.</source>
        <translation>Sie haben die Reihenfolge geändert, daher wurden diese neuen Seiten ans Ende gestellt: %1.</translation>
    </message>
    <message>
        <source>Allow it with %1.</source>
        <translation>Erlauben Sie es mit %1.</translation>
    </message>
    <message>
        <source>Adds PDFs, images, folders, zips, tables, METS records and recordings, and converts their pages. Run again, it finishes what is missing and applies any new options.</source>
        <translation>Fügt PDFs, Bilder, Ordner, Zip-Dateien, Tabellen, METS-Datensätze und Aufnahmen hinzu und konvertiert ihre Seiten. Erneut aufgerufen, ergänzt es Fehlendes und wendet neue Optionen an.</translation>
    </message>
    <message>
        <source>--translate takes a field, a language&apos;s code and the text, as in title@de=Psalter, not “%1”.</source>
        <translation>--translate erwartet ein Feld, einen Sprachcode und den Text, wie in title@de=Psalter, nicht „%1“.</translation>
    </message>
    <message>
        <source>Such as &apos;CC BY-NC 4.0&apos;, or a Creative Commons or RightsStatements.org address.</source>
        <translation>Etwa &apos;CC BY-NC 4.0&apos; oder eine Adresse von Creative Commons oder RightsStatements.org.</translation>
    </message>
    <message>
        <source>The item&apos;s date, such as 1914-08-04, &apos;c. 1300&apos; or 1850/1860.</source>
        <translation>Das Datum des Objekts, etwa 1914-08-04, &apos;um 1300&apos; oder 1850/1860.</translation>
    </message>
    <message>
        <source>A few sentences about it.</source>
        <translation>Einige Sätze darüber.</translation>
    </message>
    <message>
        <source>A statement that viewers must show with it.</source>
        <translation>Ein Hinweis, den Viewer mit anzeigen müssen.</translation>
    </message>
    <message>
        <source>The language of its description, such as en.</source>
        <translation>Die Sprache seiner Beschreibung, etwa de.</translation>
    </message>
    <message>
        <source>Its title, summary, credit or a detail in another language, as in title@de=Psalter. May be repeated.</source>
        <translation>Titel (title), Zusammenfassung (summary), Nachweis (credit) oder eine Angabe in einer anderen Sprache, wie in title@de=Psalter. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>A column to publish as a detail after all.</source>
        <translation>Eine Spalte, die doch als Angabe veröffentlicht werden soll.</translation>
    </message>
    <message>
        <source>Its column of dates.</source>
        <translation>Ihre Spalte mit Datumsangaben.</translation>
    </message>
    <message>
        <source>Its column of rights or licences.</source>
        <translation>Ihre Spalte mit Rechten oder Lizenzen.</translation>
    </message>
    <message>
        <source>Its column of summaries.</source>
        <translation>Ihre Spalte mit Zusammenfassungen.</translation>
    </message>
    <message>
        <source>Its column of credits.</source>
        <translation>Ihre Spalte mit Nachweisen.</translation>
    </message>
    <message>
        <source>Its column that says open, restricted, or a role.</source>
        <translation>Ihre Spalte, in der offen, gesperrt oder eine Rolle steht.</translation>
    </message>
    <message>
        <source>A column that is not to be published. May be repeated.</source>
        <translation>Eine Spalte, die nicht veröffentlicht werden soll. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Fetch a table&apos;s or a METS record&apos;s files from this host. May be repeated.</source>
        <translation>Dateien einer Tabelle oder eines METS-Datensatzes von diesem Host laden. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>turn, leave out, move, label and describe an item&apos;s pages</source>
        <translation>Seiten eines Objekts drehen, auslassen, verschieben, paginieren und beschreiben</translation>
    </message>
    <message>
        <source>split an item into several</source>
        <translation>ein Objekt in mehrere teilen</translation>
    </message>
    <message>
        <source>join items into one</source>
        <translation>Objekte zu einem zusammenfügen</translation>
    </message>
    <message>
        <source>The files are not named by their folios or pages, as fol_080r and page-12 are.</source>
        <translation>Die Dateien sind nicht nach ihren Blättern oder Seiten benannt, wie fol_080r und seite-12.</translation>
    </message>
    <message>
        <source>Give one of --labels-from, --page-label and --labels-from-names.</source>
        <translation>Geben Sie nur eines von --labels-from, --page-label und --labels-from-names an.</translation>
    </message>
    <message>
        <source>%1 is empty. `--contents none` removes the contents.</source>
        <translation>%1 ist leer. `--contents none` entfernt das Inhaltsverzeichnis.</translation>
    </message>
    <message>
        <source>Label those pages, counting on from 1, iii, IV, 1r, 9v, [1], A or 1v-2r, with any prefix.</source>
        <translation>Diese Seiten paginieren, ab 1, iii, IV, 1r, 9v, [1], A oder 1v-2r, mit beliebigem Präfix.</translation>
    </message>
    <message>
        <source>Give those pages this label, which the count passes over. An empty one undoes labelling.</source>
        <translation>Diesen Seiten diese Bezeichnung geben, die die Zählung übergeht. Eine leere hebt die Paginierung auf.</translation>
    </message>
    <message>
        <source>Count them all the same, as with a misprinted number.</source>
        <translation>Sie trotzdem mitzählen, wie bei einer verdruckten Zahl.</translation>
    </message>
    <message>
        <source>Read their labels from file names such as fol_080r.</source>
        <translation>Ihre Bezeichnungen aus Dateinamen wie fol_080r lesen.</translation>
    </message>
    <message>
        <source>The table of contents: a page&apos;s number and a title on each line, nested by indentation.</source>
        <translation>Das Inhaltsverzeichnis: je Zeile die Nummer einer Seite und ein Titel, durch Einrücken gegliedert.</translation>
    </message>
    <message>
        <source>Splits an item into several. Nothing is converted again.</source>
        <translation>Teilt ein Objekt in mehrere. Nichts wird neu konvertiert.</translation>
    </message>
    <message>
        <source>The pages that begin new items, as in 5,9, or every top entry of the contents.</source>
        <translation>Die Seiten, mit denen neue Objekte beginnen, wie 5,9, oder jeder Haupteintrag des Inhaltsverzeichnisses.</translation>
    </message>
    <message>
        <source>Name one item to split.</source>
        <translation>Nennen Sie ein Objekt, das geteilt werden soll.</translation>
    </message>
    <message>
        <source>Puts the other items&apos; pages after those of the first. Nothing is converted again.</source>
        <translation>Setzt die Seiten der anderen Objekte hinter die des ersten. Nichts wird neu konvertiert.</translation>
    </message>
    <message>
        <source>Choose two items or more to join.</source>
        <translation>Wählen Sie mindestens zwei Objekte zum Zusammenfügen.</translation>
    </message>
    <message>
        <source>This system cannot compute %1 checksums.</source>
        <translation>Dieses System kann keine %1-Prüfsummen berechnen.</translation>
    </message>
    <message>
        <source>That entry is no longer in the contents.</source>
        <translation>Dieser Eintrag steht nicht mehr im Inhaltsverzeichnis.</translation>
    </message>
    <message>
        <source>Select the entry&apos;s pages first.</source>
        <translation>Wählen Sie zuerst die Seiten des Eintrags.</translation>
    </message>
    <message>
        <source>An entry of the contents needs a title.</source>
        <translation>Ein Eintrag im Inhaltsverzeichnis braucht einen Titel.</translation>
    </message>
    <message>
        <source>Several pages are labelled “%1”. Give the page&apos;s number.</source>
        <translation>Mehrere Seiten heißen „%1“. Geben Sie die Nummer der Seite an.</translation>
    </message>
    <message>
        <source>“%1” is no page&apos;s number or label. Write a page and then the title, as in “3 Preface”.</source>
        <translation>„%1“ ist weder Nummer noch Bezeichnung einer Seite. Schreiben Sie erst die Seite, dann den Titel, wie in „3 Vorwort“.</translation>
    </message>
    <message numerus="yes">
        <source>There is no page %1: the item includes %n page(s).</source>
        <translation>
            <numerusform>Es gibt keine Seite %1: Das Objekt umfasst %n Seite.</numerusform>
            <numerusform>Es gibt keine Seite %1: Das Objekt umfasst %n Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pages %1 run backwards.</source>
        <translation>Die Seiten %1 laufen rückwärts.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>The date “%1” could be read in two ways, so it is shown as typed, and viewers cannot sort by it. Write it as in 1914-08-04 or 4 August 1914.</source>
        <translation>Das Datum „%1“ lässt sich auf zwei Arten lesen. Es wird wie eingegeben angezeigt, und Viewer können nicht danach sortieren. Schreiben Sie es wie 1914-08-04 oder 4. August 1914.</translation>
    </message>
    <message>
        <source>Recto finds no start in the date “%1”, so it is shown as typed, and viewers cannot sort by it.</source>
        <translation>Recto findet im Datum „%1“ keinen Anfang. Es wird wie eingegeben angezeigt, und Viewer können nicht danach sortieren.</translation>
    </message>
    <message>
        <source>IIIF takes only a Creative Commons or RightsStatements.org address as rights, or its name, such as CC BY-NC 4.0, and not “%1”. Put other terms in the required statement.</source>
        <translation>IIIF nimmt als Rechte nur eine Adresse von Creative Commons oder RightsStatements.org oder deren Namen, etwa CC BY-NC 4.0, nicht aber „%1“. Andere Bedingungen gehören in den Pflichthinweis.</translation>
    </message>
    <message>
        <source>“%1” is not a date: the calendar has no such day or month.</source>
        <translation>„%1“ ist kein Datum: Der Kalender hat keinen solchen Tag oder Monat.</translation>
    </message>
    <message>
        <source>“%1” is not a language&apos;s code, such as en, de or pt-BR.</source>
        <translation>„%1“ ist kein Sprachcode wie en, de oder pt-BR.</translation>
    </message>
    <message>
        <source>“%1” is not title, summary, credit or one of the item&apos;s details.</source>
        <translation>„%1“ ist weder title, summary, credit noch eine Angabe des Objekts.</translation>
    </message>
    <message>
        <source>“%1” cannot be counted on from. Start with a label such as 1, iii, IV, 1r, 9v, [1], A or 1v–2r.</source>
        <translation>Von „%1“ an lässt sich nicht weiterzählen. Beginnen Sie etwa mit 1, iii, IV, 1r, 9v, [1], A oder 1v–2r.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are not open to the same people. Give them the same access, and join them then.</source>
        <translation>„%1“ und „%2“ sind nicht für dieselben Personen zugänglich. Geben Sie ihnen denselben Zugang, und fügen Sie sie dann zusammen.</translation>
    </message>
    <message>
        <source>“%1” and “%2” have different rights. Give them the same, and join them then.</source>
        <translation>„%1“ und „%2“ haben verschiedene Rechte. Geben Sie ihnen dieselben, und fügen Sie sie dann zusammen.</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ in image quality or delivery, so pages would be converted again. Give them the same, and join them then.</source>
        <translation>„%1“ und „%2“ unterscheiden sich in Bildqualität oder Auslieferung, sodass Seiten neu konvertiert würden. Gleichen Sie das an, und fügen Sie sie dann zusammen.</translation>
    </message>
    <message>
        <source>That would make an item whose pages are all left out.</source>
        <translation>So entstünde ein Objekt, dessen Seiten alle ausgelassen sind.</translation>
    </message>
    <message>
        <source>Choose the page that is to begin the new item. It cannot be the first.</source>
        <translation>Wählen Sie die Seite, mit der das neue Objekt beginnen soll. Es kann nicht die erste sein.</translation>
    </message>
    <message>
        <source>An item can have %1 pages at most.</source>
        <translation>Ein Objekt kann höchstens %1 Seiten haben.</translation>
    </message>
    <message>
        <source>METS with masters, MODS and ALTO</source>
        <translation>METS mit Mastern, MODS und ALTO</translation>
    </message>
    <message>
        <source>“%1” has no date with a day, and a newspaper issue needs one. Give it one under Description (--date).</source>
        <translation>„%1“ hat kein taggenaues Datum, und eine Zeitungsausgabe braucht eines. Geben Sie es unter Beschreibung an (--date).</translation>
    </message>
    <message>
        <source>%1 is the source of an item. Export to another folder.</source>
        <translation>%1 ist die Quelle eines Objekts. Exportieren Sie in einen anderen Ordner.</translation>
    </message>
    <message>
        <source>“%1” is published with all its earlier pages until you submit it again.</source>
        <translation>„%1“ bleibt mit allen früheren Seiten veröffentlicht, bis Sie es erneut übermitteln.</translation>
    </message>
    <message>
        <source>The PDF of “%1” is no longer offered as a download. If it is published, withdraw the earlier ids.</source>
        <translation>Das PDF von „%1“ wird nicht mehr zum Herunterladen angeboten. Falls es veröffentlicht ist, ziehen Sie die früheren IDs zurück.</translation>
    </message>
    <message>
        <source>The summary and date of “%1” were not taken over.</source>
        <translation>Zusammenfassung und Datum von „%1“ wurden nicht übernommen.</translation>
    </message>
    <message numerus="yes">
        <source>These labels change %n published id(s), such as %1 to %2. Links to the earlier ids would not follow.</source>
        <translation>
            <numerusform>Diese Bezeichnungen ändern %n veröffentlichte ID, etwa %1 zu %2. Links auf die früheren IDs würden nicht folgen.</numerusform>
            <numerusform>Diese Bezeichnungen ändern %n veröffentlichte IDs, etwa %1 zu %2. Links auf die früheren IDs würden nicht folgen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped before all checksums were verified.</source>
        <translation>Angehalten, bevor alle Prüfsummen geprüft waren.</translation>
    </message>
    <message>
        <source>%1 fails its %2 checksum in %3. Have it delivered again, or remove that checksum if it is out of date.</source>
        <translation>%1 passt nicht zur %2-Prüfsumme in %3. Lassen Sie die Datei neu liefern, oder entfernen Sie die Prüfsumme, falls sie veraltet ist.</translation>
    </message>
    <message>
        <source>%1 is listed in %2, but is missing from the bag “%3”.</source>
        <translation>%1 steht in %2, fehlt aber im Bag „%3“.</translation>
    </message>
    <message>
        <source>Skipped %1, a METS record without pages</source>
        <translation>Übersprungen: %1, ein METS-Datensatz ohne Seiten</translation>
    </message>
    <message>
        <source>Skipped %1, unless the METS record beside it names it</source>
        <translation>Übersprungen: %1, sofern der METS-Datensatz daneben die Datei nicht nennt</translation>
    </message>
    <message numerus="yes">
        <source>The bag “%1” has no checksum for %n file(s), such as %2.</source>
        <translation>
            <numerusform>Der Bag „%1“ hat keine Prüfsumme für %n Datei, etwa %2.</numerusform>
            <numerusform>Der Bag „%1“ hat keine Prüfsumme für %n Dateien, etwa %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is damaged: a page refers to the file “%2”, which it does not list.</source>
        <translation>%1 ist beschädigt: Eine Seite verweist auf die Datei „%2“, die nicht aufgeführt ist.</translation>
    </message>
    <message>
        <source>%1 is a METS record without pages, as that of a series is. Add the records of its volumes.</source>
        <translation>%1 ist ein METS-Datensatz ohne Seiten, wie der einer Reihe. Fügen Sie die Datensätze der Bände hinzu.</translation>
    </message>
    <message>
        <source>%1 names the image %2, which is missing. Put the record beside the folders with its images.</source>
        <translation>%1 nennt das Bild %2, das fehlt. Legen Sie den Datensatz neben die Ordner mit seinen Bildern.</translation>
    </message>
    <message>
        <source>Images were taken from the group %1, since those of %2 are not here.</source>
        <translation>Bilder wurden der Gruppe %1 entnommen, da die von %2 nicht vorliegen.</translation>
    </message>
    <message>
        <source>Checksums of the kind “%1” were not verified.</source>
        <translation>Prüfsummen der Art „%1“ wurden nicht geprüft.</translation>
    </message>
    <message>
        <source>The text in the group %1 was not read: its files are missing, or lie where reading has not been allowed.</source>
        <translation>Der Text der Gruppe %1 wurde nicht gelesen: Die Dateien fehlen oder liegen dort, wo das Lesen nicht erlaubt wurde.</translation>
    </message>
    <message>
        <source>The record has no image of page %1.</source>
        <translation>Der Datensatz hat kein Bild von Seite %1.</translation>
    </message>
    <message>
        <source>%1 names files on %2, and fetching from there has not been allowed.</source>
        <translation>%1 nennt Dateien auf %2, und das Laden von dort wurde nicht erlaubt.</translation>
    </message>
    <message>
        <source>%1 names files outside its own folder, such as %2, and reading there has not been allowed.</source>
        <translation>%1 nennt Dateien außerhalb des eigenen Ordners, etwa %2, und das Lesen dort wurde nicht erlaubt.</translation>
    </message>
    <message>
        <source>“%1” was kept as text, and sets no rights. A licence needs its version, as in CC BY-NC 4.0.</source>
        <translation>„%1“ bleibt Text und setzt keine Rechte. Eine Lizenz braucht ihre Version, wie in CC BY-NC 4.0.</translation>
    </message>
    <message>
        <source>The source has pages that may not belong to this item, so they are left out: %1. Put back those that you want.</source>
        <translation>Die Quelle hat Seiten, die vielleicht nicht zu diesem Objekt gehören und daher ausgelassen sind: %1. Nehmen Sie die gewünschten wieder auf.</translation>
    </message>
    <message>
        <source>This item was split or joined, and keeps its own copies of its files. They were not read again.</source>
        <translation>Dieses Objekt wurde geteilt oder zusammengefügt und hat eigene Kopien seiner Dateien. Sie wurden nicht neu gelesen.</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Do not analyse the sources of pages that have not been analysed yet.</source>
        <translation>Die Quellen noch nicht analysierter Seiten nicht analysieren.</translation>
    </message>
    <message>
        <source>--%1 takes a rectangle&apos;s left, top, width and height in pixels, as in 100,80,1200,1800, not “%2”.</source>
        <translation>--%1 erwartet links, oben, Breite und Höhe eines Rechtecks in Pixeln, etwa 100,80,1200,1800, nicht „%2“.</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not “%4”.</source>
        <translation>--%1 erwartet eine Zahl von %2 bis %3, nicht „%4“.</translation>
    </message>
    <message>
        <source>Straighten them by their lines, or by an angle, clockwise.</source>
        <translation>Sie nach ihren Zeilen oder um einen Winkel im Uhrzeigersinn gerade richten.</translation>
    </message>
    <message>
        <source>Crop them to the leaf, or to these pixels of the turned source.</source>
        <translation>Sie auf das Blatt oder auf diese Pixel der gedrehten Quelle zuschneiden.</translation>
    </message>
    <message>
        <source>Crop them to the leaf, or to these pixels of their present masters.</source>
        <translation>Sie auf das Blatt oder auf diese Pixel ihrer jetzigen Master zuschneiden.</translation>
    </message>
    <message>
        <source>With --crop auto, how much of the ground to keep around the leaf. Default: 0</source>
        <translation>Mit --crop auto: wie viel Hintergrund um das Blatt bleibt. Vorgabe: 0</translation>
    </message>
    <message>
        <source>Split openings at the gutter, or at a share of their width such as 0.5.</source>
        <translation>Doppelseiten am Bund teilen, oder bei einem Anteil ihrer Breite wie 0.5.</translation>
    </message>
    <message>
        <source>Black out these pixels of their present masters, and the words there. May be repeated.</source>
        <translation>Diese Pixel ihrer jetzigen Master und die Wörter dort schwärzen. Wiederholbar.</translation>
    </message>
    <message>
        <source>--margin goes with --crop auto.</source>
        <translation>--margin gehört zu --crop auto.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was deleted. Add --yes to delete %n published file(s).</source>
        <translation>
            <numerusform>Nichts wurde gelöscht. Mit --yes wird %n Kopie gelöscht.</numerusform>
            <numerusform>Nichts wurde gelöscht. Mit --yes werden %n Kopien gelöscht.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only what still shows something that was cropped away or redacted, at origins too.</source>
        <translation>Nur, was noch Weggeschnittenes oder Geschwärztes zeigt, auch an den Ursprüngen.</translation>
    </message>
    <message>
        <source>The leaf&apos;s edges were not found for certain, so the page was left whole.</source>
        <translation>Die Blattränder wurden nicht sicher gefunden, daher blieb die Seite ganz.</translation>
    </message>
    <message>
        <source>The gutter is faint. Check where the opening was split.</source>
        <translation>Der Bund ist kaum zu sehen. Prüfen Sie, wo die Doppelseite geteilt wurde.</translation>
    </message>
    <message>
        <source>The crop is unlike those of the other pages.</source>
        <translation>Der Zuschnitt weicht von dem der anderen Seiten ab.</translation>
    </message>
    <message>
        <source>It was straightened by %1°, which is unlike the other pages.</source>
        <translation>Sie wurde um %1° gerade gerichtet, anders als die übrigen Seiten.</translation>
    </message>
    <message>
        <source>The page lies on its side.</source>
        <translation>Die Seite liegt quer.</translation>
    </message>
    <message>
        <source>The picture holds two pages.</source>
        <translation>Das Bild enthält zwei Seiten.</translation>
    </message>
    <message>
        <source>The lines slant by %1°.</source>
        <translation>Die Zeilen sind um %1° schief.</translation>
    </message>
    <message>
        <source>This looks like a second scan of page %1.</source>
        <translation>Das sieht aus wie ein zweiter Scan von Seite %1.</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Gerade richten</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>It Is Right</source>
        <translation>Ist richtig</translation>
    </message>
    <message>
        <source>The supplied text does not say where its words are, so none of it is kept for a page that is cropped or redacted.</source>
        <translation>Der mitgelieferte Text sagt nicht, wo seine Wörter stehen; bei einer zugeschnittenen oder geschwärzten Seite bleibt daher nichts davon.</translation>
    </message>
    <message>
        <source>its crop lies outside its %1 × %2 pixels</source>
        <translation>ihr Zuschnitt liegt außerhalb ihrer %1 × %2 Pixel</translation>
    </message>
    <message numerus="yes">
        <source>Split: %n opening(s).</source>
        <translation>
            <numerusform>Geteilt: %n Doppelseite.</numerusform>
            <numerusform>Geteilt: %n Doppelseiten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Straightened: %n page(s).</source>
        <translation>
            <numerusform>Gerade gerichtet: %n Seite.</numerusform>
            <numerusform>Gerade gerichtet: %n Seiten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cropped: %n page(s).</source>
        <translation>
            <numerusform>Zugeschnitten: %n Seite.</numerusform>
            <numerusform>Zugeschnitten: %n Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left whole, since no edge of the leaf was found for certain: %1.</source>
        <translation>Ganz gelassen, da kein Blattrand sicher gefunden wurde: %1.</translation>
    </message>
    <message>
        <source>Left as you set them: %1.</source>
        <translation>So gelassen, wie Sie sie eingestellt haben: %1.</translation>
    </message>
    <message>
        <source>Could not be read: %1.</source>
        <translation>Nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>Delivery as a file alone sends the original, which would undo this page&apos;s crop. Choose zoomable images too, or reset the crop.</source>
        <translation>Die Auslieferung nur als Datei sendet das Original, was den Zuschnitt dieser Seite aufheben würde. Wählen Sie auch zoombare Bilder oder setzen Sie den Zuschnitt zurück.</translation>
    </message>
    <message>
        <source>Delivery as a file alone sends the original, which would undo this page&apos;s redaction. Choose zoomable images too.</source>
        <translation>Die Auslieferung nur als Datei sendet das Original, was die Schwärzung dieser Seite aufheben würde. Wählen Sie auch zoombare Bilder.</translation>
    </message>
    <message>
        <source>the redaction on page %1</source>
        <translation>die Schwärzung auf Seite %1</translation>
    </message>
    <message>
        <source>the crop of page %1</source>
        <translation>den Zuschnitt von Seite %1</translation>
    </message>
    <message>
        <source>Page %1 has not been converted yet, so its size is not known.</source>
        <translation>Seite %1 ist noch nicht konvertiert, daher ist ihre Größe unbekannt.</translation>
    </message>
    <message>
        <source>The rectangle lies outside page %1, which has %2 × %3 pixels.</source>
        <translation>Das Rechteck liegt außerhalb von Seite %1, die %2 × %3 Pixel hat.</translation>
    </message>
    <message>
        <source>Nothing would be left of page %1.</source>
        <translation>Von Seite %1 bliebe nichts übrig.</translation>
    </message>
    <message>
        <source>Page %1 is no picture, and cannot be redacted.</source>
        <translation>Seite %1 ist kein Bild und kann nicht geschwärzt werden.</translation>
    </message>
    <message>
        <source>The other half of that opening is in another item. Join the items first.</source>
        <translation>Die andere Hälfte dieser Doppelseite gehört zu einem anderen Objekt. Verbinden Sie zuerst die Objekte.</translation>
    </message>
    <message>
        <source>the handler gets the whole PDF, which would undo %1</source>
        <translation>der Handler erhält das ganze PDF, was %1 aufheben würde</translation>
    </message>
    <message>
        <source>These are at an origin that this destination does not use. Choose the one that they were sent by, or delete them there: %1</source>
        <translation>Diese liegen an einem Ursprung, den dieses Ziel nicht verwendet. Wählen Sie das Ziel, über das sie gesendet wurden, oder löschen Sie sie dort: %1</translation>
    </message>
    <message numerus="yes">
        <source>Deleted at the origin: %n file(s).</source>
        <translation>
            <numerusform>Am Ursprung gelöscht: %n Datei.</numerusform>
            <numerusform>Am Ursprung gelöscht: %n Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>The source&apos;s pages have shifted, and these may be ones that you had left out or redacted, so they are left out too: %1. Put back those that you want.</source>
        <translation>Die Seiten der Quelle haben sich verschoben, und diese könnten ausgelassene oder geschwärzte sein; daher sind auch sie ausgelassen: %1. Nehmen Sie die gewünschten wieder auf.</translation>
    </message>
    <message>
        <source>Recognising text</source>
        <translation>Texterkennung</translation>
    </message>
    <message>
        <source>Give one of --publish-source and --publish-pdf.</source>
        <translation>Geben Sie entweder --publish-source oder --publish-pdf an.</translation>
    </message>
    <message>
        <source>Publish a PDF of the pages as prepared, with their text, as the download.</source>
        <translation>Ein PDF der aufbereiteten Seiten mit ihrem Text als Download veröffentlichen.</translation>
    </message>
    <message>
        <source>The encoding of a table, or of file names, that are not Unicode.</source>
        <translation>Die Kodierung einer Tabelle oder von Dateinamen, die nicht Unicode sind.</translation>
    </message>
    <message>
        <source>print an item&apos;s text, line by line</source>
        <translation>den Text eines Objekts zeilenweise ausgeben</translation>
    </message>
    <message>
        <source>search the items&apos; text</source>
        <translation>den Text der Objekte durchsuchen</translation>
    </message>
    <message>
        <source>list the OCR models, or add one</source>
        <translation>die OCR-Modelle auflisten oder eines hinzufügen</translation>
    </message>
    <message>
        <source>write PDFs, text, tiles, receipts, manifests or batches</source>
        <translation>PDFs, Text, Kacheln, Belege, Manifeste oder Stapel schreiben</translation>
    </message>
    <message>
        <source>Lists the models that --ocr can name.</source>
        <translation>Listet die Modelle auf, die --ocr nennen kann.</translation>
    </message>
    <message>
        <source>Add a Tesseract model of your own, a .traineddata file.</source>
        <translation>Ein eigenes Tesseract-Modell hinzufügen, eine .traineddata-Datei.</translation>
    </message>
    <message>
        <source>Prints each line of an item&apos;s text after its page&apos;s number and its own.</source>
        <translation>Gibt jede Textzeile eines Objekts nach der Nummer ihrer Seite und ihrer eigenen aus.</translation>
    </message>
    <message>
        <source>Only these of the included pages, as in 1-5,9.</source>
        <translation>Nur diese der enthaltenen Seiten, etwa 1-5,9.</translation>
    </message>
    <message>
        <source>Name one item. `recto list` shows the items.</source>
        <translation>Nennen Sie ein Objekt. `recto list` zeigt die Objekte.</translation>
    </message>
    <message>
        <source>Prints each place in the workspace&apos;s text that has a phrase.</source>
        <translation>Gibt jede Stelle im Text des Arbeitsbereichs aus, an der eine Wortfolge steht.</translation>
    </message>
    <message>
        <source>Give a word to search for.</source>
        <translation>Geben Sie ein Suchwort an.</translation>
    </message>
    <message>
        <source>Not found. Only pages that have text can be searched.</source>
        <translation>Nicht gefunden. Nur Seiten mit Text lassen sich durchsuchen.</translation>
    </message>
    <message>
        <source>--redo-ocr needs --ocr, to say with which models.</source>
        <translation>--redo-ocr braucht --ocr, um die Modelle zu nennen.</translation>
    </message>
    <message>
        <source>--correct-line takes a line&apos;s number and its text, as in “3=In the beginning”, not “%1”.</source>
        <translation>--correct-line erwartet die Nummer einer Zeile und ihren Text, etwa „3=Im Anfang“, nicht „%1“.</translation>
    </message>
    <message>
        <source>--add-line takes a place and the text, as in “100,80,900,60=Preface” or “end=Finis”, not “%1”.</source>
        <translation>--add-line erwartet eine Stelle und den Text, etwa „100,80,900,60=Vorwort“ oder „end=Finis“, nicht „%1“.</translation>
    </message>
    <message>
        <source>Recognise the text of pages that have none, as in deu+frk. See `recto models`.</source>
        <translation>Den Text der Seiten erkennen, die keinen haben, etwa deu+frk. Siehe `recto models`.</translation>
    </message>
    <message>
        <source>Recognise pages that came with text too.</source>
        <translation>Auch Seiten erkennen, die schon Text mitbrachten.</translation>
    </message>
    <message>
        <source>Retype a line of one page, by its number in `recto text`. No text deletes it. May be repeated.</source>
        <translation>Eine Zeile einer Seite neu eingeben, nach ihrer Nummer in `recto text`. Ohne Text wird sie gelöscht. Wiederholbar.</translation>
    </message>
    <message>
        <source>Type a line that it lacks. May be repeated.</source>
        <translation>Eine fehlende Zeile eingeben. Wiederholbar.</translation>
    </message>
    <message>
        <source>Take back those pages&apos; corrections.</source>
        <translation>Die Korrekturen dieser Seiten zurücknehmen.</translation>
    </message>
    <message>
        <source>Lines are corrected on one page at a time. Name it with --pages.</source>
        <translation>Zeilen werden auf jeweils einer Seite korrigiert. Nennen Sie sie mit --pages.</translation>
    </message>
    <message>
        <source>Discard the corrections first, and make new ones in another call.</source>
        <translation>Verwerfen Sie zuerst die Korrekturen, und machen Sie neue in einem weiteren Aufruf.</translation>
    </message>
    <message>
        <source>The file names in %1 cannot be read as %2. Name another encoding (--encoding), or none.</source>
        <translation>Die Dateinamen in %1 lassen sich nicht als %2 lesen. Nennen Sie eine andere Kodierung (--encoding) oder keine.</translation>
    </message>
    <message>
        <source>File names in %1 were read as %2.</source>
        <translation>Die Dateinamen in %1 wurden als %2 gelesen.</translation>
    </message>
    <message>
        <source>File names in %1 are not UTF-8, and were read as %2. If they look wrong, name their encoding (--encoding).</source>
        <translation>Die Dateinamen in %1 sind kein UTF-8 und wurden als %2 gelesen. Sehen sie falsch aus, nennen Sie ihre Kodierung (--encoding).</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>sie hat sich während des Lesens geändert</translation>
    </message>
    <message>
        <source>The text is poorly recognised: %1% of its words are doubtful. Check the language, and that the page is upright.</source>
        <translation>Der Text ist schlecht erkannt: %1 % der Wörter sind unsicher. Prüfen Sie die Sprache und ob die Seite aufrecht steht.</translation>
    </message>
    <message>
        <source>The text has not been recognised yet.</source>
        <translation>Der Text ist noch nicht erkannt.</translation>
    </message>
    <message>
        <source>The text was not recognised: %1</source>
        <translation>Der Text wurde nicht erkannt: %1</translation>
    </message>
    <message>
        <source>The supplied text was made for an image of another shape, so none of it is kept for a page that is redacted.</source>
        <translation>Der mitgelieferte Text gehört zu einem Bild anderer Form. Für eine geschwärzte Seite wird daher nichts davon behalten.</translation>
    </message>
    <message>
        <source>The supplied text was made for an image of another shape, so its words may be marked in the wrong places.</source>
        <translation>Der mitgelieferte Text gehört zu einem Bild anderer Form. Seine Wörter werden daher vielleicht an falschen Stellen markiert.</translation>
    </message>
    <message>
        <source>The image is HDR, or in a colour space that Recto does not convert. Check the colours.</source>
        <translation>Das Bild ist HDR oder in einem Farbraum, den Recto nicht umrechnet. Prüfen Sie die Farben.</translation>
    </message>
    <message>
        <source>The file has no end marker, and may have been cut short. Check the bottom of the page.</source>
        <translation>Die Datei hat keine Endmarke und ist vielleicht abgeschnitten. Prüfen Sie den unteren Rand der Seite.</translation>
    </message>
    <message>
        <source>The file has floating-point samples and no colour profile, so they were taken for linear light. Check that the page is not too pale.</source>
        <translation>Die Datei hat Gleitkommawerte und kein Farbprofil; sie wurden als lineares Licht gelesen. Prüfen Sie, ob die Seite zu blass ist.</translation>
    </message>
    <message>
        <source>The file does not say what range its samples have, so 0 to %1 was assumed. Check the brightness.</source>
        <translation>Die Datei nennt ihren Wertebereich nicht; angenommen wurde 0 bis %1. Prüfen Sie die Helligkeit.</translation>
    </message>
    <message>
        <source>The page is nearly black: its samples reach only %1 of %2. The file may be wrong about their range.</source>
        <translation>Die Seite ist fast schwarz: Ihre Werte erreichen nur %1 von %2. Die Datei nennt vielleicht einen falschen Wertebereich.</translation>
    </message>
    <message>
        <source>%1 is neither ALTO, hOCR nor PAGE XML.</source>
        <translation>%1 ist weder ALTO noch hOCR noch PAGE XML.</translation>
    </message>
    <message>
        <source>%1 ends early.</source>
        <translation>%1 endet vorzeitig.</translation>
    </message>
    <message>
        <source>The file&apos;s gamma or chromaticities are impossible, and were ignored. Check the colours.</source>
        <translation>Gamma oder Farborte der Datei sind unmöglich und wurden übergangen. Prüfen Sie die Farben.</translation>
    </message>
    <message>
        <source>its %1-bit samples are of a kind that has no agreed look</source>
        <translation>für ihre %1-Bit-Werte gibt es keine übliche Darstellung</translation>
    </message>
    <message numerus="yes">
        <source>There is no line %1: the page has %n line(s).</source>
        <translation>
            <numerusform>Es gibt keine Zeile %1: Die Seite hat %n Zeile.</numerusform>
            <numerusform>Es gibt keine Zeile %1: Die Seite hat %n Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rectangle lies outside the page, which has %1 × %2 pixels.</source>
        <translation>Das Rechteck liegt außerhalb der Seite, die %1 × %2 Pixel hat.</translation>
    </message>
    <message>
        <source>Fraktur</source>
        <translation>Fraktur</translation>
    </message>
    <message>
        <source>“%1” is no name of an OCR model. Name them as in eng or deu+frk.</source>
        <translation>„%1“ ist kein Name eines OCR-Modells. Nennen Sie sie wie eng oder deu+frk.</translation>
    </message>
    <message>
        <source>%1 is no model of Tesseract 4 or 5, or is damaged.</source>
        <translation>%1 ist kein Modell von Tesseract 4 oder 5 oder ist beschädigt.</translation>
    </message>
    <message>
        <source>Another model is called “%1”. Rename the file, and add it again.</source>
        <translation>Ein anderes Modell heißt „%1“. Benennen Sie die Datei um, und fügen Sie sie erneut hinzu.</translation>
    </message>
    <message>
        <source>Tesseract cannot read the page.</source>
        <translation>Tesseract kann die Seite nicht lesen.</translation>
    </message>
    <message>
        <source>The PDF of “%1” cannot be made until all its pages are converted.</source>
        <translation>Das PDF von „%1“ lässt sich erst erstellen, wenn alle Seiten konvertiert sind.</translation>
    </message>
    <message>
        <source>PDF of the prepared pages, with their text</source>
        <translation>PDF der aufbereiteten Seiten mit ihrem Text</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Reiner Text</translation>
    </message>
    <message>
        <source>%1 is the source of “%2”. Choose another place.</source>
        <translation>%1 ist die Quelle von „%2“. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>Each item gets a file of its own. Name one item, or a folder for them all.</source>
        <translation>Jedes Objekt erhält eine eigene Datei. Nennen Sie ein Objekt oder einen Ordner für alle.</translation>
    </message>
    <message>
        <source>The PDF of “%1” has only its images.</source>
        <translation>Das PDF von „%1“ enthält nur dessen Bilder.</translation>
    </message>
    <message>
        <source>The text of “%1” is not complete. Let its pages finish first.</source>
        <translation>Der Text von „%1“ ist nicht vollständig. Lassen Sie erst seine Seiten fertig werden.</translation>
    </message>
    <message>
        <source>“%1” has no text. OCR can give it some.</source>
        <translation>„%1“ hat keinen Text. Die Texterkennung kann ihn liefern.</translation>
    </message>
    <message>
        <source>Skipped, as raw files, backups or other formats of the same pages: %1</source>
        <translation>Übersprungen, als Rohdateien, Sicherungen oder andere Formate derselben Seiten: %1</translation>
    </message>
    <message>
        <source>These pages were missing from “%1”, and come from another folder: %2</source>
        <translation>Diese Seiten fehlten in „%1“ und stammen aus einem anderen Ordner: %2</translation>
    </message>
    <message>
        <source>The text in %1 was not taken, since %2 has several pages.</source>
        <translation>Der Text in %1 wurde nicht übernommen, da %2 mehrere Seiten hat.</translation>
    </message>
    <message>
        <source>The text in %1 was not taken: the file is damaged, too large, or may not be opened.</source>
        <translation>Der Text in %1 wurde nicht übernommen: Die Datei ist beschädigt, zu groß oder darf nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Skipped the folder %1, as another version of the pages in %2. To have it too, add it by itself.</source>
        <translation>Der Ordner %1 wurde als andere Fassung der Seiten in %2 übersprungen. Um ihn auch zu haben, fügen Sie ihn einzeln hinzu.</translation>
    </message>
    <message>
        <source>The files within %1 expand to far more than its own size. Save them from a PDF reader, and add those.</source>
        <translation>Die Dateien in %1 werden entpackt weit größer als die Datei selbst. Speichern Sie sie aus einem PDF-Programm, und fügen Sie diese hinzu.</translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translation>Das Lesen von %1 wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Cannot list the pages of %1: the PDF reader %2. Try again; if it fails again, export the file anew.</source>
        <translation>Die Seiten von %1 lassen sich nicht auflisten: Der PDF-Leser %2. Versuchen Sie es erneut; scheitert es wieder, exportieren Sie die Datei neu.</translation>
    </message>
    <message>
        <source>could not be started (%1)</source>
        <translation>ließ sich nicht starten (%1)</translation>
    </message>
    <message>
        <source>crashed</source>
        <translation>ist abgestürzt</translation>
    </message>
    <message>
        <source>needed more than %1 MB of memory</source>
        <translation>brauchte mehr als %1 MB Speicher</translation>
    </message>
    <message>
        <source>did not finish in %1 s</source>
        <translation>wurde in %1 s nicht fertig</translation>
    </message>
    <message>
        <source>This is only the cover of a portfolio. Add %1 by itself for the files within it: %2</source>
        <translation>Dies ist nur das Deckblatt eines Portfolios. Fügen Sie %1 einzeln hinzu, um die Dateien darin zu erhalten: %2</translation>
    </message>
    <message>
        <source>Skipped the files that are attached to %1: %2</source>
        <translation>Die Anhänge von %1 wurden übersprungen: %2</translation>
    </message>
    <message>
        <source>%1 is a portfolio. The files within it are added, and its cover is skipped.</source>
        <translation>%1 ist ein Portfolio. Die Dateien darin werden hinzugefügt, das Deckblatt wird übersprungen.</translation>
    </message>
    <message>
        <source>Text files outside the table&apos;s folder were not taken, since reading there has not been allowed (--allow-outside).</source>
        <translation>Textdateien außerhalb des Ordners der Tabelle wurden nicht übernommen, da das Lesen dort nicht erlaubt wurde (--allow-outside).</translation>
    </message>
    <message>
        <source>The PDF of “%1” cannot be offered as it is, since that would undo %2. Offer the prepared pages instead, or no download.</source>
        <translation>Das PDF von „%1“ lässt sich so nicht anbieten, denn das würde Folgendes aufheben: %2. Bieten Sie stattdessen die aufbereiteten Seiten an oder keinen Download.</translation>
    </message>
    <message>
        <source>Recognising, %1%</source>
        <translation>Texterkennung, %1 %</translation>
    </message>
    <message>
        <source>The OCR model “%1” (%2) is not installed. It is in the package %3.</source>
        <translation>Das OCR-Modell „%1“ (%2) ist nicht installiert. Es liegt im Paket %3.</translation>
    </message>
    <message>
        <source>The markup of %1 is broken, so words may be missing.</source>
        <translation>Die Auszeichnung von %1 ist fehlerhaft; es können Wörter fehlen.</translation>
    </message>
    <message>
        <source>Go to Page</source>
        <translation>Gehe zu Seite</translation>
    </message>
    <message>
        <source>Its label, such as 12v, or its number:</source>
        <translation>Ihre Bezeichnung, etwa 12v, oder ihre Nummer:</translation>
    </message>
    <message>
        <source>There is no page “%1”.</source>
        <translation>Es gibt keine Seite „%1“.</translation>
    </message>
    <message>
        <source>&amp;Go to Page…</source>
        <translation>&amp;Gehe zu Seite…</translation>
    </message>
    <message>
        <source>&amp;Items and Contents</source>
        <translation>&amp;Objekte und Inhalt</translation>
    </message>
    <message>
        <source>The Item&apos;s &amp;Settings</source>
        <translation>&amp;Einstellungen des Objekts</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>&amp;Undo the Text That Is Not Saved</source>
        <translation>Nicht gespeicherten Text &amp;rückgängig machen</translation>
    </message>
    <message>
        <source>Lists the collections, after making or changing one. COLLECTION is an id, or a path as in Maps/Europe.</source>
        <translation>Listet die Sammlungen auf, nachdem eine angelegt oder geändert wurde. COLLECTION ist eine Kennung oder ein Pfad wie Karten/Europa.</translation>
    </message>
    <message>
        <source>Make an empty collection.</source>
        <translation>Eine leere Sammlung anlegen.</translation>
    </message>
    <message>
        <source>Give it another name. Its id and its link stay.</source>
        <translation>Ihr einen anderen Namen geben. Kennung und Link bleiben.</translation>
    </message>
    <message>
        <source>Put it within this collection, or with &apos;&apos; at the top.</source>
        <translation>Sie in diese Sammlung legen, oder mit &apos;&apos; auf die oberste Ebene.</translation>
    </message>
    <message>
        <source>Remove it, if it holds no items.</source>
        <translation>Sie entfernen, wenn sie keine Objekte enthält.</translation>
    </message>
    <message>
        <source>A role that gives access, or its saved name. May be repeated.</source>
        <translation>Eine Rolle, die Zugang gewährt, oder ihr gespeicherter Name. Wiederholbar.</translation>
    </message>
    <message>
        <source>A workbook&apos;s sheet. Default: the fullest that names images</source>
        <translation>Ein Blatt der Arbeitsmappe. Vorgabe: das vollste, das Bilder nennt</translation>
    </message>
    <message>
        <source>list, make, rename and move collections</source>
        <translation>Sammlungen auflisten, anlegen, umbenennen und verschieben</translation>
    </message>
    <message>
        <source>save a role under a name, or list the names</source>
        <translation>eine Rolle unter einem Namen speichern oder die Namen auflisten</translation>
    </message>
    <message>
        <source>There is no warning of the kind “%1” to accept.</source>
        <translation>Es gibt keine Warnung der Art „%1“ zu akzeptieren.</translation>
    </message>
    <message>
        <source>Accept those pages&apos; warnings of a kind that `recto check` names, such as blank. May be repeated.</source>
        <translation>Warnungen dieser Seiten von einer Art akzeptieren, die `recto check` nennt, etwa blank. Wiederholbar.</translation>
    </message>
    <message>
        <source>Lists the names that --role takes in place of a URI.</source>
        <translation>Listet die Namen auf, die --role anstelle einer URI annimmt.</translation>
    </message>
    <message>
        <source>Save the role that --uri gives under this name.</source>
        <translation>Die mit --uri angegebene Rolle unter diesem Namen speichern.</translation>
    </message>
    <message>
        <source>The role, as the DLCS knows it.</source>
        <translation>Die Rolle, wie das DLCS sie kennt.</translation>
    </message>
    <message>
        <source>Forget this name. Items keep the role.</source>
        <translation>Diesen Namen vergessen. Objekte behalten die Rolle.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was deleted. Add --yes to withdraw %n file(s).</source>
        <translation>
            <numerusform>Nichts wurde gelöscht. Ergänzen Sie --yes, um %n Datei zurückzuziehen.</numerusform>
            <numerusform>Nichts wurde gelöscht. Ergänzen Sie --yes, um %n Dateien zurückzuziehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The page is the same as an earlier one.</source>
        <translation>Die Seite gleicht einer früheren.</translation>
    </message>
    <message>
        <source>A file may be missing before this page.</source>
        <translation>Vor dieser Seite fehlt womöglich eine Datei.</translation>
    </message>
    <message>
        <source>The resolution is low.</source>
        <translation>Die Auflösung ist niedrig.</translation>
    </message>
    <message>
        <source>The size is unlike its neighbours&apos;.</source>
        <translation>Die Größe weicht von den Nachbarseiten ab.</translation>
    </message>
    <message>
        <source>The lines slant.</source>
        <translation>Die Zeilen sind schief.</translation>
    </message>
    <message>
        <source>This looks like a second scan of an earlier page.</source>
        <translation>Das sieht aus wie ein zweiter Scan einer früheren Seite.</translation>
    </message>
    <message>
        <source>The automatic crop, split or straightening needs a look.</source>
        <translation>Das automatische Zuschneiden, Teilen oder Geraderichten sollte geprüft werden.</translation>
    </message>
    <message>
        <source>The text is poorly recognised.</source>
        <translation>Der Text ist schlecht erkannt.</translation>
    </message>
    <message>
        <source>The channel %1 cannot deliver a file of family %2. Choose from %3.</source>
        <translation>Der Kanal %1 kann keine Datei der Familie %2 ausliefern. Wählen Sie aus %3.</translation>
    </message>
    <message numerus="yes">
        <source>Exposed: anyone can fetch %n restricted file(s) (%1).</source>
        <translation>
            <numerusform>Offengelegt: Jeder kann %n beschränkte Datei abrufen (%1).</numerusform>
            <numerusform>Offengelegt: Jeder kann %n beschränkte Dateien abrufen (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Gone from the site: %n file(s) (%1).</source>
        <translation>
            <numerusform>Von der Website verschwunden: %n Datei (%1).</numerusform>
            <numerusform>Von der Website verschwunden: %n Dateien (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Gone from the DLCS: %n file(s) (%1).</source>
        <translation>
            <numerusform>Nicht mehr im DLCS: %n Datei (%1).</numerusform>
            <numerusform>Nicht mehr im DLCS: %n Dateien (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Visitors cannot see what is open of %n file(s) (%1).</source>
        <translation>
            <numerusform>Besucher sehen bei %n Datei nicht, was offen sein soll (%1).</numerusform>
            <numerusform>Besucher sehen bei %n Dateien nicht, was offen sein soll (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Access was not checked for %n file(s).</source>
        <translation>
            <numerusform>Der Zugang wurde bei %n Datei nicht geprüft.</numerusform>
            <numerusform>Der Zugang wurde bei %n Dateien nicht geprüft.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pages&apos; text was not sent: this DLCS cannot keep text beside its images.</source>
        <translation>Der Text der Seiten wurde nicht gesendet: Dieses DLCS kann neben seinen Bildern keinen Text aufbewahren.</translation>
    </message>
    <message>
        <source>%1 gave a list of files that Recto cannot read.</source>
        <translation>%1 lieferte eine Liste von Dateien, die Recto nicht lesen kann.</translation>
    </message>
    <message numerus="yes">
        <source>Put right: %n restricted file(s) had been more open than you chose (%1).</source>
        <translation>
            <numerusform>Berichtigt: %n beschränkte Datei war offener als von Ihnen gewählt (%1).</numerusform>
            <numerusform>Berichtigt: %n beschränkte Dateien waren offener als von Ihnen gewählt (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>The files are at %1. Choose that destination.</source>
        <translation>Die Dateien liegen unter %1. Wählen Sie dieses Ziel.</translation>
    </message>
    <message>
        <source>Each item gets a manifest by the DLCS&apos;s named query. That has the images in their order, but not the title, the description, the labels or the contents. Anyone who guesses a string1 can list the files that have it in this space.</source>
        <translation>Jedes Objekt erhält ein Manifest über die benannte Abfrage des DLCS. Es enthält die Bilder in ihrer Reihenfolge, aber nicht Titel, Beschreibung, Seitenbezeichnungen oder Inhaltsverzeichnis. Wer ein string1 errät, kann die Dateien dieses Space auflisten, die es tragen.</translation>
    </message>
    <message>
        <source>Its manifest also shows other files whose string1 is “%1”, such as pages that you left out. Withdraw those, or change string1.</source>
        <translation>Sein Manifest zeigt auch andere Dateien mit dem string1 „%1“, etwa ausgelassene Seiten. Ziehen Sie diese zurück, oder ändern Sie string1.</translation>
    </message>
    <message numerus="yes">
        <source>The DLCS&apos;s caches may go on showing the earlier image of %n replaced file(s). Only withdrawing clears them: if an earlier image must not be seen, withdraw the item, wait a few minutes, and submit it again.</source>
        <translation>
            <numerusform>Die Caches des DLCS zeigen womöglich weiter das frühere Bild von %n ersetzten Datei. Nur das Zurückziehen leert sie: Darf ein früheres Bild nicht zu sehen sein, ziehen Sie das Objekt zurück, warten Sie einige Minuten und übermitteln Sie es erneut.</numerusform>
            <numerusform>Die Caches des DLCS zeigen womöglich weiter das frühere Bild von %n ersetzten Dateien. Nur das Zurückziehen leert sie: Darf ein früheres Bild nicht zu sehen sein, ziehen Sie das Objekt zurück, warten Sie einige Minuten und übermitteln Sie es erneut.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left behind on the DLCS under earlier ids, and still delivered until withdrawn: %n file(s) (%1).</source>
        <translation>
            <numerusform>Unter früheren Kennungen im DLCS verblieben und bis zum Zurückziehen weiter ausgeliefert: %n Datei (%1).</numerusform>
            <numerusform>Unter früheren Kennungen im DLCS verblieben und bis zum Zurückziehen weiter ausgeliefert: %n Dateien (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Today&apos;s DLCS discards the text field. It is linked only where the DLCS can keep text beside its images.</source>
        <translation>Das heutige DLCS verwirft das Feld text. Es wird nur verknüpft, wo das DLCS neben seinen Bildern Text aufbewahren kann.</translation>
    </message>
    <message>
        <source>The DLCS has a file with this id that did not come from this workspace.</source>
        <translation>Das DLCS hat eine Datei mit dieser Kennung, die nicht aus diesem Arbeitsbereich stammt.</translation>
    </message>
    <message numerus="yes">
        <source>Put right: the thumbnails of %n file(s) were closed, and now show (%1).</source>
        <translation>
            <numerusform>Berichtigt: Die Vorschaubilder von %n Datei waren gesperrt und werden jetzt angezeigt (%1).</numerusform>
            <numerusform>Berichtigt: Die Vorschaubilder von %n Dateien waren gesperrt und werden jetzt angezeigt (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>The DLCS is processing them</source>
        <translation>Das DLCS verarbeitet sie</translation>
    </message>
    <message>
        <source>The DLCS could not process it from %1: %2</source>
        <translation>Das DLCS konnte es nicht von %1 übernehmen: %2</translation>
    </message>
    <message>
        <source>The DLCS could not process it: %1</source>
        <translation>Das DLCS konnte es nicht verarbeiten: %1</translation>
    </message>
    <message numerus="yes">
        <source>Withdrawn: %n file(s).</source>
        <translation>
            <numerusform>Zurückgezogen: %n Datei.</numerusform>
            <numerusform>Zurückgezogen: %n Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left on the DLCS, because someone has replaced or reprocessed them: %1. The manual&apos;s page on destinations says how to delete those too (`recto withdraw --overwrite`).</source>
        <translation>Im DLCS belassen, weil jemand sie ersetzt oder neu verarbeitet hat: %1. Die Handbuchseite zu den Zielen sagt, wie auch diese gelöscht werden (`recto withdraw --overwrite`).</translation>
    </message>
    <message>
        <source>The key of %1 has changed, so nothing was sent: someone may be posing as that server. Its fingerprint is now %2. Only if its administrator confirms that, put the key in your known_hosts file (`recto submit --host-key` takes it too).</source>
        <translation>Der Schlüssel von %1 hat sich geändert, daher wurde nichts gesendet: Womöglich gibt sich jemand als dieser Server aus. Sein Fingerabdruck ist jetzt %2. Nur wenn die Serververwaltung das bestätigt, tragen Sie den Schlüssel in Ihre Datei known_hosts ein (`recto submit --host-key` nimmt ihn auch).</translation>
    </message>
    <message numerus="yes">
        <source>An earlier submission left %n restricted file(s) more open than you chose. This one puts that right.</source>
        <translation>
            <numerusform>Eine frühere Übermittlung hat %n beschränkte Datei offener gelassen als von Ihnen gewählt. Diese berichtigt das.</numerusform>
            <numerusform>Eine frühere Übermittlung hat %n beschränkte Dateien offener gelassen als von Ihnen gewählt. Diese berichtigt das.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To restrict first, under present and earlier ids: %n file(s).</source>
        <translation>
            <numerusform>Zuerst zu beschränken, unter jetzigen und früheren Kennungen: %n Datei.</numerusform>
            <numerusform>Zuerst zu beschränken, unter jetzigen und früheren Kennungen: %n Dateien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To make tiles of, and send: %n file(s).</source>
        <translation>
            <numerusform>Zu kacheln und zu senden: %n Datei.</numerusform>
            <numerusform>Zu kacheln und zu senden: %n Dateien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To send: %n file(s), %1.</source>
        <translation>
            <numerusform>Zu senden: %n Datei, %1.</numerusform>
            <numerusform>Zu senden: %n Dateien, %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In place of what is published now: %n file(s).</source>
        <translation>
            <numerusform>Anstelle des jetzt Veröffentlichten: %n Datei.</numerusform>
            <numerusform>Anstelle des jetzt Veröffentlichten: %n Dateien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To update or check, with no upload: %n file(s).</source>
        <translation>
            <numerusform>Ohne Hochladen zu aktualisieren oder zu prüfen: %n Datei.</numerusform>
            <numerusform>Ohne Hochladen zu aktualisieren oder zu prüfen: %n Dateien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cannot be sent: %n file(s).</source>
        <translation>
            <numerusform>Nicht sendbar: %n Datei.</numerusform>
            <numerusform>Nicht sendbar: %n Dateien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Already published: %n file(s).</source>
        <translation>
            <numerusform>Bereits veröffentlicht: %n Datei.</numerusform>
            <numerusform>Bereits veröffentlicht: %n Dateien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n file(s).</source>
        <translation>
            <numerusform>%1: %n Datei.</numerusform>
            <numerusform>%1: %n Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>its list of pages cannot be read, as when a copy is cut short</source>
        <translation>die Liste der Seiten ist nicht lesbar, wie bei einer abgebrochenen Kopie</translation>
    </message>
    <message>
        <source>%1 has no sheet called “%2” with anything on it. Choose from: %3.</source>
        <translation>%1 hat kein Blatt namens „%2“ mit Inhalt. Wählen Sie aus: %3.</translation>
    </message>
    <message>
        <source>%1 has several sheets. Only “%2” was read; you can choose another (--sheet).</source>
        <translation>%1 hat mehrere Blätter. Nur „%2“ wurde gelesen; Sie können ein anderes wählen (--sheet).</translation>
    </message>
    <message>
        <source>There is no collection “%1”.</source>
        <translation>Es gibt keine Sammlung „%1“.</translation>
    </message>
    <message>
        <source>A collection needs a name.</source>
        <translation>Eine Sammlung braucht einen Namen.</translation>
    </message>
    <message>
        <source>There is a collection “%1” there already.</source>
        <translation>Dort gibt es schon eine Sammlung „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n item(s). Move or remove them first.</source>
        <translation>
            <numerusform>„%1“ enthält %n Objekt. Verschieben oder entfernen Sie es zuerst.</numerusform>
            <numerusform>„%1“ enthält %n Objekte. Verschieben oder entfernen Sie sie zuerst.</numerusform>
        </translation>
    </message>
    <message>
        <source>A role needs a name, with no colon or comma in it.</source>
        <translation>Eine Rolle braucht einen Namen ohne Doppelpunkt und Komma.</translation>
    </message>
    <message>
        <source>“%1” is the name of %2 already.</source>
        <translation>„%1“ ist schon der Name von %2.</translation>
    </message>
    <message>
        <source>No role is saved as “%1”.</source>
        <translation>Unter „%1“ ist keine Rolle gespeichert.</translation>
    </message>
    <message>
        <source>New Collection</source>
        <translation>Neue Sammlung</translation>
    </message>
    <message>
        <source>Its name:</source>
        <translation>Ihr Name:</translation>
    </message>
    <message>
        <source>Its name, within “%1”:</source>
        <translation>Ihr Name, innerhalb von „%1“:</translation>
    </message>
    <message>
        <source>Its new name:</source>
        <translation>Der neue Name:</translation>
    </message>
    <message>
        <source>Move to Collection</source>
        <translation>In Sammlung verschieben</translation>
    </message>
    <message>
        <source>Choose a collection, or type a new one, as in Maps/Europe.
Leave it empty for none.</source>
        <translation>Wählen Sie eine Sammlung, oder geben Sie eine neue ein, etwa Karten/Europa.
Leer lassen für keine.</translation>
    </message>
    <message>
        <source>New C&amp;ollection…</source>
        <translation>&amp;Neue Sammlung…</translation>
    </message>
    <message>
        <source>&amp;Move to Collection…</source>
        <translation>In &amp;Sammlung verschieben…</translation>
    </message>
    <message>
        <source>Re&amp;name Collection…</source>
        <translation>Sammlung umbe&amp;nennen…</translation>
    </message>
    <message numerus="yes">
        <source>Left out here, but still published at %1: %n page(s). Submit, then choose Withdraw Earlier Ids in the Item menu.</source>
        <translation>
            <numerusform>Hier ausgelassen, aber bei %1 noch veröffentlicht: %n Seite. Übermitteln Sie, und wählen Sie dann „Frühere Kennungen zurückziehen“ im Menü „Objekt“.</numerusform>
            <numerusform>Hier ausgelassen, aber bei %1 noch veröffentlicht: %n Seiten. Übermitteln Sie, und wählen Sie dann „Frühere Kennungen zurückziehen“ im Menü „Objekt“.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is more open at %1 than you chose, until you submit it there.</source>
        <translation>Es ist bei %1 offener als gewählt, bis Sie es dorthin übermitteln.</translation>
    </message>
    <message>
        <source>Remove Them…</source>
        <translation>Entfernen…</translation>
    </message>
    <message numerus="yes">
        <source>Accept %n Warning(s)</source>
        <translation>
            <numerusform>%n Warnung akzeptieren</numerusform>
            <numerusform>%n Warnungen akzeptieren</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 to look at</source>
        <translation>%1 zu prüfen</translation>
    </message>
    <message>
        <source>%1 to convert</source>
        <translation>%1 zu konvertieren</translation>
    </message>
    <message numerus="yes">
        <source>%n ready</source>
        <translation>
            <numerusform>%n bereit</numerusform>
            <numerusform>%n bereit</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n published</source>
        <translation>
            <numerusform>%n veröffentlicht</numerusform>
            <numerusform>%n veröffentlicht</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 × %2 px</source>
        <translation>%1 × %2 px</translation>
    </message>
    <message>
        <source>The source does not say.</source>
        <translation>Die Quelle gibt sie nicht an.</translation>
    </message>
    <message>
        <source>%1 dpi, which makes the page %2 × %3 cm</source>
        <translation>%1 dpi, also misst die Seite %2 × %3 cm</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>%1, from %2 in the source</source>
        <translation>%1, aus %2 in der Quelle</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Converted file</source>
        <translation>Konvertierte Datei</translation>
    </message>
    <message>
        <source>Anyone can see this.</source>
        <translation>Alle können das sehen.</translation>
    </message>
    <message>
        <source>Restricted, so this stays off the site.</source>
        <translation>Beschränkt, daher kommt das nicht auf die Website.</translation>
    </message>
    <message>
        <source>Nobody can see this: it is restricted, and has no role.</source>
        <translation>Niemand kann das sehen: Es ist beschränkt und hat keine Rolle.</translation>
    </message>
    <message>
        <source>Anyone can see this up to %1 px, and nobody any larger.</source>
        <translation>Alle können das bis %1 px sehen, größer niemand.</translation>
    </message>
    <message>
        <source>Only for: %1</source>
        <translation>Nur für: %1</translation>
    </message>
    <message>
        <source>Anyone can see this up to %1 px. Larger only for: %2</source>
        <translation>Alle können das bis %1 px sehen. Größer nur für: %2</translation>
    </message>
    <message>
        <source>Make one change at a time.</source>
        <translation>Ändern Sie eines nach dem anderen.</translation>
    </message>
    <message>
        <source>Name one collection with --rename, --into or --remove, and none otherwise.</source>
        <translation>Nennen Sie bei --rename, --into oder --remove genau eine Sammlung, sonst keine.</translation>
    </message>
    <message>
        <source>Convert the pages that wait, and send each when it is ready.</source>
        <translation>Die wartenden Seiten konvertieren und jede senden, sobald sie fertig ist.</translation>
    </message>
    <message>
        <source>Submitting takes %1 down.</source>
        <translation>Das Übermitteln zieht %1 zurück.</translation>
    </message>
    <message numerus="yes">
        <source>To take off the site: %n page(s).</source>
        <translation>
            <numerusform>Von der Website zu nehmen: %n Seite.</numerusform>
            <numerusform>Von der Website zu nehmen: %n Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, restricted</source>
        <translation>%1, beschränkt</translation>
    </message>
    <message numerus="yes">
        <source>Without logging in, visitors get what you chose: %n file(s) tried.</source>
        <translation>
            <numerusform>Ohne Anmeldung erhalten Besucher, was Sie gewählt haben: %n Datei geprüft.</numerusform>
            <numerusform>Ohne Anmeldung erhalten Besucher, was Sie gewählt haben: %n Dateien geprüft.</numerusform>
        </translation>
    </message>
    <message>
        <source>Looks for blank, duplicate, missing, slanted, sideways and odd pages, openings, damaged masters, changed sources, and copies that still show what you have hidden. Exits with 1 if it finds any.</source>
        <translation>Sucht nach leeren, doppelten, fehlenden, schiefen, quer liegenden und auffälligen Seiten, Doppelseiten, beschädigten Mastern, geänderten Quellen und Kopien, die Verborgenes noch zeigen. Endet mit 1, wenn etwas gefunden wird.</translation>
    </message>
    <message>
        <source>The title of its front page. Default: the one that it has</source>
        <translation>Der Titel ihrer Startseite. Vorgabe: der bisherige</translation>
    </message>
    <message>
        <source>Restrict, but keep sizes up to N pixels open. -1 undoes it. This or --role decides on an item that is held back for its access.</source>
        <translation>Beschränken, aber Größen bis N Pixel offen lassen. -1 hebt das auf. Dies oder --role entscheidet über ein Objekt, das wegen seines Zugangs zurückgehalten wird.</translation>
    </message>
    <message>
        <source>Submitting again replaces the item&apos;s own pages. `recto withdraw %1 --revealing` deletes them all now, with those at origins and under other items.</source>
        <translation>Erneutes Übermitteln ersetzt die eigenen Seiten des Objekts. `recto withdraw %1 --revealing` löscht jetzt alle, auch die an Ursprüngen und unter anderen Objekten.</translation>
    </message>
    <message>
        <source>withdrawn from %1</source>
        <translation>zurückgezogen von %1</translation>
    </message>
    <message>
        <source>Say that their redactions still cover what they should, after their files have changed.</source>
        <translation>Bestätigen, dass ihre Schwärzungen nach einer Änderung der Dateien noch das Richtige verdecken.</translation>
    </message>
    <message>
        <source>%1 stays withdrawn. To publish it again, name it: `recto submit %1`.</source>
        <translation>%1 bleibt zurückgezogen. Um es wieder zu veröffentlichen, nennen Sie es: `recto submit %1`.</translation>
    </message>
    <message>
        <source>In its place, the typed lines that are kept from being published.</source>
        <translation>Stattdessen die eingegebenen Zeilen, die nicht veröffentlicht werden.</translation>
    </message>
    <message>
        <source>--release-line takes a held-back line&apos;s number, “all”, or a number and the text, as in “2=Dear Sir”, not “%1”.</source>
        <translation>--release-line erwartet die Nummer einer zurückgehaltenen Zeile, „all“ oder eine Nummer und den Text, etwa „2=Sehr geehrter Herr“, nicht „%1“.</translation>
    </message>
    <message>
        <source>Let a line of `recto text --held-back` be published, as it is or retyped. No text discards it. May be repeated.</source>
        <translation>Eine Zeile von `recto text --held-back` zur Veröffentlichung freigeben, unverändert oder neu eingegeben. Ohne Text wird sie verworfen. Wiederholbar.</translation>
    </message>
    <message>
        <source>Releasing a line changes the others&apos; numbers. Correct them in another call.</source>
        <translation>Das Freigeben einer Zeile ändert die Nummern der anderen. Korrigieren Sie diese in einem weiteren Aufruf.</translation>
    </message>
    <message>
        <source>Fetches what is published as a stranger would, with no key. Exits with 1 if a restricted asset or something that you have hidden is exposed, or an open one is gone or does not show.</source>
        <translation>Ruft das Veröffentlichte ab wie ein Fremder, ohne Schlüssel. Endet mit 1, wenn ein beschränktes Asset oder etwas Verborgenes offenliegt oder ein offenes Asset fehlt oder nicht angezeigt wird.</translation>
    </message>
    <message>
        <source>--exports goes with --revealing.</source>
        <translation>--exports gehört zu --revealing.</translation>
    </message>
    <message numerus="yes">
        <source>Deleted: %n exported file(s).</source>
        <translation>
            <numerusform>Gelöscht: %n exportierte Datei.</numerusform>
            <numerusform>Gelöscht: %n exportierte Dateien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing was deleted. Add --yes to delete %n exported file(s).</source>
        <translation>
            <numerusform>Nichts wurde gelöscht. Mit --yes wird %n exportierte Datei gelöscht.</numerusform>
            <numerusform>Nichts wurde gelöscht. Mit --yes werden %n exportierte Dateien gelöscht.</numerusform>
        </translation>
    </message>
    <message>
        <source>The others are the sources of items, and stay.</source>
        <translation>Die übrigen sind Quellen von Objekten und bleiben.</translation>
    </message>
    <message>
        <source>With --revealing, such files of exports on this computer, and nothing at a destination.</source>
        <translation>Mit --revealing solche Dateien von Exporten auf diesem Computer, und nichts an einem Ziel.</translation>
    </message>
    <message>
        <source>%1 has more than %2 elements.</source>
        <translation>%1 hat mehr als %2 Elemente.</translation>
    </message>
    <message>
        <source>%1 has more than %2 attributes.</source>
        <translation>%1 hat mehr als %2 Attribute.</translation>
    </message>
    <message>
        <source>%1 has an element with more than %2 attributes.</source>
        <translation>%1 hat ein Element mit mehr als %2 Attributen.</translation>
    </message>
    <message>
        <source>%1 has a text of more than %2 MB.</source>
        <translation>%1 hat einen Text von mehr als %2 MB.</translation>
    </message>
    <message>
        <source>an element holds too many others</source>
        <translation>ein Element enthält zu viele andere</translation>
    </message>
    <message>
        <source>A corrected line is held back, since a redaction may cover part of it. Release or retype it in the page&apos;s text (--release-line). It read: %1</source>
        <translation>Eine korrigierte Zeile wird zurückgehalten, da eine Schwärzung einen Teil verdecken könnte. Geben Sie sie im Text der Seite frei oder neu ein (--release-line). Sie lautete: %1</translation>
    </message>
    <message>
        <source>The page has changed under its redactions, so its item is held back. Check that they still cover what they should, and confirm them (--confirm-redactions).</source>
        <translation>Die Seite hat sich unter ihren Schwärzungen geändert, daher wird ihr Objekt zurückgehalten. Prüfen Sie, ob sie noch das Richtige verdecken, und bestätigen Sie sie (--confirm-redactions).</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>The page&apos;s text has more than %L1 characters.</source>
        <translation>Der Text der Seite hat mehr als %L1 Zeichen.</translation>
    </message>
    <message>
        <source>The page&apos;s text has more than %L1 words.</source>
        <translation>Der Text der Seite hat mehr als %L1 Wörter.</translation>
    </message>
    <message>
        <source>Held back</source>
        <translation>Zurückgehalten</translation>
    </message>
    <message numerus="yes">
        <source>There is no held-back line %1: the page has %n.</source>
        <translation>
            <numerusform>Es gibt keine zurückgehaltene Zeile %1: Die Seite hat %n.</numerusform>
            <numerusform>Es gibt keine zurückgehaltene Zeile %1: Die Seite hat %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is held back, since its access is given as “%2”. Decide who may see it (--max-unauthorised -1 opens it, and 0 or --role restricts it).</source>
        <translation>„%1“ wird zurückgehalten, da sein Zugang mit „%2“ angegeben ist. Entscheiden Sie, wer es sehen darf (--max-unauthorised -1 öffnet es, 0 oder --role beschränkt es).</translation>
    </message>
    <message>
        <source>“%1” is held back, since page %2 has changed under its redactions. Check that they still cover what they should, and confirm them (--confirm-redactions).</source>
        <translation>„%1“ wird zurückgehalten, da sich Seite %2 unter ihren Schwärzungen geändert hat. Prüfen Sie, ob sie noch das Richtige verdecken, und bestätigen Sie sie (--confirm-redactions).</translation>
    </message>
    <message>
        <source>The text “%2…” has more than %L1 characters. Shorten it.</source>
        <translation>Der Text „%2…“ hat mehr als %L1 Zeichen. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The contents have more than %L1 entries.</source>
        <translation>Das Inhaltsverzeichnis hat mehr als %L1 Einträge.</translation>
    </message>
    <message>
        <source>The title or label “%2…” has more than %L1 characters. Shorten it.</source>
        <translation>Der Titel oder die Bezeichnung „%2…“ hat mehr als %L1 Zeichen. Kürzen Sie den Text.</translation>
    </message>
    <message>
        <source>Page %1 is made from the same picture as one that you redacted, and has been redacted too.</source>
        <translation>Seite %1 stammt aus demselben Bild wie eine, die Sie geschwärzt haben, und wurde ebenfalls geschwärzt.</translation>
    </message>
    <message>
        <source>The page has left “%1”, so this is not saved: %2</source>
        <translation>Die Seite gehört nicht mehr zu „%1“, daher wird dies nicht gespeichert: %2</translation>
    </message>
    <message>
        <source>There is no OCR model “%1” among those installed (`recto models`), nor in Debian&apos;s packages. Name them as in eng or deu+frk, or add the model&apos;s file as one of your own (`recto models --add`).</source>
        <translation>Es gibt kein OCR-Modell „%1“ unter den installierten (`recto models`) oder in Debians Paketen. Nennen Sie sie wie eng oder deu+frk, oder fügen Sie die Modelldatei als eigene hinzu (`recto models --add`).</translation>
    </message>
    <message>
        <source>There is no OCR model “%1”. The one called “%2” is in the package %3.</source>
        <translation>Es gibt kein OCR-Modell „%1“. Das Modell „%2“ ist im Paket %3.</translation>
    </message>
    <message>
        <source>The OCR model “%1” is not installed. It is in the package %2.</source>
        <translation>Das OCR-Modell „%1“ ist nicht installiert. Es ist im Paket %2.</translation>
    </message>
    <message>
        <source>It shows what you have hidden since.</source>
        <translation>Es zeigt, was Sie inzwischen verborgen haben.</translation>
    </message>
    <message>
        <source>Exposed: what you have hidden still shows at %1.</source>
        <translation>Offengelegt: Was Sie verborgen haben, ist noch zu sehen unter %1.</translation>
    </message>
    <message>
        <source>Taken down: %1</source>
        <translation>Entfernt: %1</translation>
    </message>
    <message>
        <source>What you have hidden still shows at %1: %2. To delete it there, run `%3` with that destination&apos;s options, and then submit again.</source>
        <translation>Was Sie verborgen haben, ist bei %1 noch zu sehen: %2. Um es dort zu löschen, führen Sie `%3` mit den Optionen dieses Ziels aus, und übermitteln Sie dann erneut.</translation>
    </message>
    <message>
        <source>Submitting there takes them down.</source>
        <translation>Eine Übermittlung dorthin entfernt sie.</translation>
    </message>
    <message>
        <source>Submit there, and then run `%1`.</source>
        <translation>Übermitteln Sie dorthin, und führen Sie dann `%1` aus.</translation>
    </message>
    <message>
        <source>Pages that you left out still show at %1: %2.</source>
        <translation>Ausgelassene Seiten sind bei %1 noch zu sehen: %2.</translation>
    </message>
    <message>
        <source>`%1` deletes those files.</source>
        <translation>`%1` löscht diese Dateien.</translation>
    </message>
    <message>
        <source>Export %1 there again as %2, or run `%3` to delete those files.</source>
        <translation>Exportieren Sie %1 erneut als %2 dorthin, oder löschen Sie diese Dateien mit `%3`.</translation>
    </message>
    <message>
        <source>What you have hidden still shows in your export %1.</source>
        <translation>Was Sie verborgen haben, ist in Ihrem Export %1 noch zu sehen.</translation>
    </message>
    <message>
        <source>METS for the DFG-Viewer, with images for the web</source>
        <translation>METS für den DFG-Viewer, mit Bildern fürs Web</translation>
    </message>
    <message>
        <source>%1 also holds files of an earlier export that this workspace has no record of. Delete them if they show what you have hidden since: %2</source>
        <translation>%1 enthält auch Dateien eines früheren Exports, die dieser Arbeitsbereich nicht kennt. Löschen Sie sie, wenn sie inzwischen Verborgenes zeigen: %2</translation>
    </message>
    <message>
        <source>“%1” is not open to all, and a folder on the web cannot protect it.</source>
        <translation>„%1“ ist nicht für alle offen, und ein Ordner im Web kann es nicht schützen.</translation>
    </message>
    <message>
        <source>JPEG images at web addresses, which the export for the DFG-Viewer makes (--base-url)</source>
        <translation>JPEG-Bilder unter Webadressen, die der Export für den DFG-Viewer erzeugt (--base-url)</translation>
    </message>
    <message numerus="yes">
        <source>Still missing for the DFG-Viewer&apos;s profile, in %n record(s) such as that of %1: %2.</source>
        <translation>
            <numerusform>Für das Profil des DFG-Viewers fehlt noch, in %n Datensatz, dem von %1: %2.</numerusform>
            <numerusform>Für das Profil des DFG-Viewers fehlt noch, in %n Datensätzen wie dem von %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>the institution&apos;s name (dv:owner)</source>
        <translation>den Namen der Einrichtung (dv:owner)</translation>
    </message>
    <message>
        <source>its logo (dv:ownerLogo)</source>
        <translation>ihr Logo (dv:ownerLogo)</translation>
    </message>
    <message>
        <source>its website (dv:ownerSiteURL)</source>
        <translation>ihre Website (dv:ownerSiteURL)</translation>
    </message>
    <message>
        <source>a detail “Contact” with an address (dv:ownerContact)</source>
        <translation>eine Angabe „Contact“ mit einer Adresse (dv:ownerContact)</translation>
    </message>
    <message>
        <source>a detail “Catalogue” with its record&apos;s address (dv:reference)</source>
        <translation>eine Angabe „Catalogue“ mit der Adresse des Datensatzes (dv:reference)</translation>
    </message>
    <message>
        <source>“%1” stays published by itself, until you choose Withdraw Removed Items in the Item menu (`recto withdraw --removed`).</source>
        <translation>„%1“ bleibt für sich veröffentlicht, bis Sie „Entfernte Objekte zurückziehen“ im Menü „Objekt“ wählen (`recto withdraw --removed`).</translation>
    </message>
    <message numerus="yes">
        <source>Removed here, but still published at %1: %n file(s). To delete them there, choose Withdraw Removed Items in the Item menu (`recto withdraw --removed`).</source>
        <translation>
            <numerusform>Hier entfernt, aber bei %1 noch veröffentlicht: %n Datei. Um sie dort zu löschen, wählen Sie „Entfernte Objekte zurückziehen“ im Menü „Objekt“ (`recto withdraw --removed`).</numerusform>
            <numerusform>Hier entfernt, aber bei %1 noch veröffentlicht: %n Dateien. Um sie dort zu löschen, wählen Sie „Entfernte Objekte zurückziehen“ im Menü „Objekt“ (`recto withdraw --removed`).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>What you have hidden still shows in %n published place(s):</source>
        <translation>
            <numerusform>Was Sie verborgen haben, ist noch an %n veröffentlichten Stelle zu sehen:</numerusform>
            <numerusform>Was Sie verborgen haben, ist noch an %n veröffentlichten Stellen zu sehen:</numerusform>
        </translation>
    </message>
    <message>
        <source>The AWS profile names the services “%1”, but the AWS configuration has no such section, so it is not clear where the files are to go.</source>
        <translation>Das AWS-Profil nennt die Dienste „%1“, aber die AWS-Konfiguration hat keinen solchen Abschnitt; daher ist unklar, wohin die Dateien sollen.</translation>
    </message>
    <message>
        <source>There is no AWS profile “%1”, so it is not clear where the files are to go.</source>
        <translation>Es gibt kein AWS-Profil „%1“; daher ist unklar, wohin die Dateien sollen.</translation>
    </message>
    <message>
        <source>The S3 endpoint in your AWS settings</source>
        <translation>Der S3-Endpunkt in Ihren AWS-Einstellungen</translation>
    </message>
    <message>
        <source>The key may not list what is in %1, which a site needs.</source>
        <translation>Der Schlüssel darf den Inhalt von %1 nicht auflisten, was eine Website braucht.</translation>
    </message>
    <message>
        <source>it is too large for a page or a manifest</source>
        <translation>sie ist zu groß für eine Seite oder ein Manifest</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 lists sizes that make viewers go blank on zooming.</source>
        <translation>%1 nennt Größen, mit denen Viewer beim Zoomen leer bleiben.</translation>
    </message>
    <message>
        <source>On Apache, put this in the site&apos;s .htaccess file: %1</source>
        <translation>Bei Apache gehört dies in die Datei .htaccess der Website: %1</translation>
    </message>
    <message>
        <source>On nginx, put this in the site&apos;s location block: %1</source>
        <translation>Bei nginx gehört dies in den location-Block der Website: %1</translation>
    </message>
    <message>
        <source>On S3, give the bucket this CORS configuration: %1</source>
        <translation>Bei S3 geben Sie dem Bucket diese CORS-Konfiguration: %1</translation>
    </message>
    <message>
        <source>%1 sends its visitors on to %2, where items made for the first address do not show. Make the second the site&apos;s public address (--site-url %2).</source>
        <translation>%1 leitet Besucher weiter zu %2, wo Objekte, die für die erste Adresse erstellt wurden, nicht angezeigt werden. Machen Sie die zweite zur öffentlichen Adresse der Website (--site-url %2).</translation>
    </message>
    <message>
        <source>The site&apos;s own pages work, but IIIF viewers on other sites cannot open its items: the host sends the header Access-Control-Allow-Origin more than once, which browsers refuse. Set it in one place only.</source>
        <translation>Die eigenen Seiten der Website funktionieren, aber IIIF-Viewer auf anderen Websites können ihre Objekte nicht öffnen: Der Host sendet den Header Access-Control-Allow-Origin mehrfach, was Browser ablehnen. Setzen Sie ihn nur an einer Stelle.</translation>
    </message>
    <message>
        <source>The site&apos;s own pages work, but IIIF viewers on other sites cannot open its items until the host sends the header Access-Control-Allow-Origin: *</source>
        <translation>Die eigenen Seiten der Website funktionieren, aber IIIF-Viewer auf anderen Websites können ihre Objekte erst öffnen, wenn der Host diesen Header sendet: Access-Control-Allow-Origin: *</translation>
    </message>
    <message>
        <source>%1 refused the login: %2</source>
        <translation>%1 hat die Anmeldung abgelehnt: %2</translation>
    </message>
    <message>
        <source>it was silent for %1 s</source>
        <translation>er hat %1 s lang geschwiegen</translation>
    </message>
    <message>
        <source>It took the key, and wants the right password too (RECTO_SFTP_PASSWORD).</source>
        <translation>Er hat den Schlüssel angenommen und verlangt auch das richtige Passwort (RECTO_SFTP_PASSWORD).</translation>
    </message>
    <message>
        <source>It took the password, and wants the right key too: a key file (--ssh-key), or one in your SSH agent.</source>
        <translation>Er hat das Passwort angenommen und verlangt auch den richtigen Schlüssel: eine Schlüsseldatei (--ssh-key) oder einen in Ihrem SSH-Agenten.</translation>
    </message>
    <message>
        <source>Check the user&apos;s name, and give a key file (--ssh-key), a key in your SSH agent, or the password (RECTO_SFTP_PASSWORD).</source>
        <translation>Prüfen Sie den Benutzernamen, und geben Sie eine Schlüsseldatei (--ssh-key), einen Schlüssel in Ihrem SSH-Agenten oder das Passwort (RECTO_SFTP_PASSWORD) an.</translation>
    </message>
    <message>
        <source>%1 refused the login.</source>
        <translation>%1 hat die Anmeldung abgelehnt.</translation>
    </message>
    <message>
        <source>Some images, text or downloads stay on the site, since these items show them, which were published from another workspace: %1.</source>
        <translation>Einige Bilder, Texte oder Downloads bleiben auf der Website, da diese Objekte sie zeigen, die aus einem anderen Arbeitsbereich veröffentlicht wurden: %1.</translation>
    </message>
    <message>
        <source>The site nears or passes 20,000 files, the most that Cloudflare Pages takes on its free plan.</source>
        <translation>Die Website erreicht bald oder überschreitet 20.000 Dateien, das Höchstmaß von Cloudflare Pages im kostenlosen Tarif.</translation>
    </message>
    <message>
        <source>The site nears or passes 1 GB, the most that GitHub Pages takes.</source>
        <translation>Die Website erreicht bald oder überschreitet 1 GB, das Höchstmaß von GitHub Pages.</translation>
    </message>
    <message>
        <source>The site nears or passes 100,000 files and folders, the most that some shared web hosts allow. Ask yours for its limit on inodes.</source>
        <translation>Die Website erreicht bald oder überschreitet 100.000 Dateien und Ordner, das Höchstmaß mancher Webhoster. Fragen Sie Ihren nach seiner Grenze für Inodes.</translation>
    </message>
    <message>
        <source>The site nears or passes 250,000 files and folders, the most that many shared web hosts allow. Ask yours for its limit on inodes.</source>
        <translation>Die Website erreicht bald oder überschreitet 250.000 Dateien und Ordner, das Höchstmaß vieler Webhoster. Fragen Sie Ihren nach seiner Grenze für Inodes.</translation>
    </message>
    <message>
        <source>A file of the site nears or passes 25 MiB, the most that Cloudflare Pages takes.</source>
        <translation>Eine Datei der Website erreicht bald oder überschreitet 25 MiB, das Höchstmaß von Cloudflare Pages.</translation>
    </message>
    <message>
        <source>The whole site will have about %1 files, or %2 with their folders.</source>
        <translation>Die ganze Website wird etwa %1 Dateien haben, mit ihren Ordnern %2.</translation>
    </message>
    <message>
        <source>They will take about %1.</source>
        <translation>Sie werden etwa %1 belegen.</translation>
    </message>
    <message>
        <source>“%1” was published with some of these pages, so it goes too. Submit it again to have it back without them.</source>
        <translation>„%1“ wurde mit einigen dieser Seiten veröffentlicht und wird daher auch entfernt. Übermitteln Sie es erneut, um es ohne sie zurückzubekommen.</translation>
    </message>
    <message>
        <source>This page is no longer here.</source>
        <translation>Diese Seite gibt es hier nicht mehr.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is a server&apos;s reply with %n record(s). Save one record in each file.</source>
        <translation>
            <numerusform>%1 ist die Antwort eines Servers mit %n Datensatz. Speichern Sie je einen Datensatz pro Datei.</numerusform>
            <numerusform>%1 ist die Antwort eines Servers mit %n Datensätzen. Speichern Sie je einen Datensatz pro Datei.</numerusform>
        </translation>
    </message>
    <message>
        <source>an EAD finding aid</source>
        <translation>ein EAD-Findbuch</translation>
    </message>
    <message>
        <source>a MARCXML catalogue record</source>
        <translation>ein Katalogsatz in MARCXML</translation>
    </message>
    <message>
        <source>a MODS catalogue record</source>
        <translation>ein Katalogsatz in MODS</translation>
    </message>
    <message>
        <source>a Dublin Core catalogue record</source>
        <translation>ein Katalogsatz in Dublin Core</translation>
    </message>
    <message>
        <source>a MARC catalogue record</source>
        <translation>ein Katalogsatz in MARC</translation>
    </message>
    <message>
        <source>%1 is %2. It describes material, and has no pages. Add the scans, or a table that names them.</source>
        <translation>%1 ist %2. Die Datei beschreibt Material und hat keine Seiten. Fügen Sie die Scans hinzu oder eine Tabelle, die sie nennt.</translation>
    </message>
    <message>
        <source>The bag “%1” is not valid: it has no bagit.txt.</source>
        <translation>Der Bag „%1“ ist ungültig: Er hat keine bagit.txt.</translation>
    </message>
    <message>
        <source>The bag “%1” is not valid: its bagit.txt does not state just the version and the encoding, as BagIt spells them.</source>
        <translation>Der Bag „%1“ ist ungültig: Seine bagit.txt nennt nicht genau die Version und die Kodierung, wie BagIt sie schreibt.</translation>
    </message>
    <message>
        <source>The bag “%1” is not valid: its fetch.txt names a place outside its payload.</source>
        <translation>Der Bag „%1“ ist ungültig: Seine fetch.txt nennt einen Ort außerhalb seiner Nutzdaten.</translation>
    </message>
    <message>
        <source>The bag “%1” is not valid: %2 lists a file twice.</source>
        <translation>Der Bag „%1“ ist ungültig: %2 nennt eine Datei zweimal.</translation>
    </message>
    <message numerus="yes">
        <source>Checked %n file(s) against the checksums in %1 lists, such as %2.</source>
        <translation>
            <numerusform>%n Datei mit den Prüfsummen in %1 Listen verglichen, etwa %2.</numerusform>
            <numerusform>%n Dateien mit den Prüfsummen in %1 Listen verglichen, etwa %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Checked %n file(s) against the checksums in %1.</source>
        <translation>
            <numerusform>%n Datei mit den Prüfsummen in %1 verglichen.</numerusform>
            <numerusform>%n Dateien mit den Prüfsummen in %1 verglichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Verified: %1. Failed: %2.</source>
        <translation>Bestätigt: %1. Fehlerhaft: %2.</translation>
    </message>
    <message>
        <source>Scans without a checksum: %1.</source>
        <translation>Scans ohne Prüfsumme: %1.</translation>
    </message>
    <message>
        <source>The checksums in %1 are of a kind that Recto cannot verify.</source>
        <translation>Die Prüfsummen in %1 sind von einer Art, die Recto nicht prüfen kann.</translation>
    </message>
    <message>
        <source>%1 holds no checksums that Recto can read.</source>
        <translation>%1 enthält keine Prüfsummen, die Recto lesen kann.</translation>
    </message>
    <message numerus="yes">
        <source>Could not find %n file(s) that %1 names, such as %2.</source>
        <translation>
            <numerusform>%n Datei, die %1 nennt, wurde nicht gefunden: %2.</numerusform>
            <numerusform>%n Dateien, die %1 nennt, wurden nicht gefunden, etwa %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text in %3 was not taken: it has %1 pages for %2 images, and names none of those.</source>
        <translation>Der Text in %3 wurde nicht übernommen: Er hat %1 Seiten für %2 Bilder und nennt keines davon.</translation>
    </message>
    <message>
        <source>The text in %1 was not taken: Recto does not read %2. Export it as ALTO, hOCR or PAGE XML.</source>
        <translation>Der Text in %1 wurde nicht übernommen: Recto liest kein %2. Exportieren Sie ihn als ALTO, hOCR oder PAGE XML.</translation>
    </message>
    <message>
        <source>Its parent, “%1”, is no item of the table.</source>
        <translation>Das übergeordnete Objekt „%1“ steht nicht in der Tabelle.</translation>
    </message>
    <message>
        <source>The workbook has more than %L1 cells. Split it, or delete what lies far to the right of its table.</source>
        <translation>Die Arbeitsmappe hat mehr als %L1 Zellen. Teilen Sie sie, oder löschen Sie, was weit rechts von der Tabelle liegt.</translation>
    </message>
    <message>
        <source>Its record says “%1” of access, but the item is open to all, and so is whatever has been published of it. Choose its access (--max-unauthorised 0 or -1), and submit again.</source>
        <translation>Sein Datensatz sagt zum Zugang „%1“, aber das Objekt ist für alle offen, und ebenso alles, was davon veröffentlicht ist. Wählen Sie seinen Zugang (--max-unauthorised 0 oder -1), und übermitteln Sie erneut.</translation>
    </message>
    <message>
        <source>Its description has a note that the record marks for staff, and so has whatever has been published of it: “%1” Delete the note or add the source again, and submit again.</source>
        <translation>Seine Beschreibung enthält eine Anmerkung, die der Datensatz als intern kennzeichnet, und ebenso alles, was davon veröffentlicht ist: „%1“ Löschen Sie die Anmerkung oder fügen Sie die Quelle erneut hinzu, und übermitteln Sie erneut.</translation>
    </message>
    <message>
        <source>You had left out, redacted or cropped these pages before, so that has been done again: %1.</source>
        <translation>Diese Seiten hatten Sie früher ausgelassen, geschwärzt oder beschnitten; das wurde wiederholt: %1.</translation>
    </message>
    <message>
        <source>The files of these pages have changed. Check that your corrections of their text still fit: %1.</source>
        <translation>Die Dateien dieser Seiten haben sich geändert. Prüfen Sie, ob Ihre Textkorrekturen noch passen: %1.</translation>
    </message>
    <message>
        <source>The text that you had typed on these pages before is back: %1.</source>
        <translation>Der Text, den Sie früher auf diesen Seiten eingegeben hatten, ist wieder da: %1.</translation>
    </message>
    <message>
        <source>Delete the Files…</source>
        <translation>Dateien löschen…</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Zurückgezogen</translation>
    </message>
    <message>
        <source>Select Only This Item</source>
        <translation>Nur dieses Objekt auswählen</translation>
    </message>
    <message>
        <source>Most of the Page menu works on one item at a time.</source>
        <translation>Das meiste im Menü „Seite“ wirkt auf jeweils ein Objekt.</translation>
    </message>
    <message>
        <source>These are the pages of “%1”, one of %2 selected items.</source>
        <translation>Dies sind die Seiten von „%1“, einem von %2 ausgewählten Objekten.</translation>
    </message>
    <message>
        <source>Differs between the items</source>
        <translation>Je nach Objekt verschieden</translation>
    </message>
    <message>
        <source>Only some of the items have: %1</source>
        <translation>Nur einige der Objekte haben: %1</translation>
    </message>
    <message>
        <source>Held back until you decide who may see it.</source>
        <translation>Zurückgehalten, bis Sie entscheiden, wer es sehen darf.</translation>
    </message>
    <message>
        <source>%1 could not be converted: %2</source>
        <translation>%1 konnte nicht konvertiert werden: %2</translation>
    </message>
    <message>
        <source>Submit the item that shows it, or press Remove Them in the list of problems (`recto withdraw --revealing`).</source>
        <translation>Übermitteln Sie das Objekt, das es zeigt, oder drücken Sie in der Liste der Probleme auf „Entfernen“ (`recto withdraw --revealing`).</translation>
    </message>
    <message>
        <source>This submission does not replace those. Submit the item that shows them too, or press Remove Them in the list of problems (`recto withdraw --revealing`).</source>
        <translation>Diese Übermittlung ersetzt sie nicht. Übermitteln Sie auch das Objekt, das sie zeigt, oder drücken Sie in der Liste der Probleme auf „Entfernen“ (`recto withdraw --revealing`).</translation>
    </message>
    <message>
        <source>The folder above %1 is not there. Make it, or connect the drive that it is on.</source>
        <translation>Der Ordner über %1 fehlt. Legen Sie ihn an, oder verbinden Sie das Laufwerk, auf dem er liegt.</translation>
    </message>
    <message>
        <source>Hidden parts are online</source>
        <translation>Verborgenes ist online</translation>
    </message>
</context>
<context>
    <name>recto::WorkerProcess</name>
    <message>
        <source>crashed</source>
        <translation>stürzte ab</translation>
    </message>
    <message>
        <source>could not be started (%1)</source>
        <translation>ließ sich nicht starten (%1)</translation>
    </message>
    <message>
        <source>needed more than %1 MB of memory</source>
        <translation>brauchte mehr als %1 MB Speicher</translation>
    </message>
    <message>
        <source>did not finish in %1 s</source>
        <translation>wurde in %1 s nicht fertig</translation>
    </message>
    <message>
        <source>The converter %1 on page %2 of %3. Try again; if it fails again, lower the resolution or export the page anew.</source>
        <translation>Seite %2 von %3: Der Konverter %1. Versuchen Sie es erneut; scheitert es wieder, senken Sie die Auflösung, oder exportieren Sie die Seite neu.</translation>
    </message>
</context>
<context>
    <name>recto::ui::AccessPanel</name>
    <message>
        <source>Save under a Name…</source>
        <translation>Unter einem Namen speichern…</translation>
    </message>
    <message>
        <source>Open to all</source>
        <translation>Offen für alle</translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation>Beschränkt</translation>
    </message>
    <message>
        <source>Restricted, open up to a size</source>
        <translation>Beschränkt, offen bis zu einer Größe</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Who may see it all</source>
        <translation>Wer alles sehen darf</translation>
    </message>
    <message>
        <source>A role&apos;s address, from your DLCS</source>
        <translation>Adresse einer Rolle Ihres DLCS</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugang</translation>
    </message>
    <message>
        <source>Open up to</source>
        <translation>Offen bis</translation>
    </message>
    <message>
        <source>Forget This Name</source>
        <translation>Diesen Namen vergessen</translation>
    </message>
    <message>
        <source>Save Role</source>
        <translation>Rolle speichern</translation>
    </message>
    <message>
        <source>A name for this role, such as Staff:</source>
        <translation>Ein Name für diese Rolle, etwa Personal:</translation>
    </message>
    <message>
        <source>Change Access</source>
        <translation>Zugang ändern</translation>
    </message>
    <message>
        <source>Without a role, nobody can be let in.</source>
        <translation>Ohne Rolle erhält niemand Zugang.</translation>
    </message>
    <message>
        <source>Only a DLCS can let these readers in. A website cannot.</source>
        <translation>Nur ein DLCS kann diese Leser einlassen, eine Website nicht.</translation>
    </message>
    <message>
        <source>Not decided</source>
        <translation>Nicht entschieden</translation>
    </message>
    <message numerus="yes">
        <source>Held back for a statement such as “%1”: %n item(s). What you choose applies to all that are selected.</source>
        <translation>
            <numerusform>Wegen einer Angabe wie „%1“ zurückgehalten: %n Objekt. Ihre Wahl gilt für alle ausgewählten.</numerusform>
            <numerusform>Wegen einer Angabe wie „%1“ zurückgehalten: %n Objekte. Ihre Wahl gilt für alle ausgewählten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its catalogue says “%1”. It is held back until you choose who may see it.</source>
        <translation>Sein Katalog sagt „%1“. Es wird zurückgehalten, bis Sie wählen, wer es sehen darf.</translation>
    </message>
</context>
<context>
    <name>recto::ui::AudienceView</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weiteres</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n Seite</numerusform>
            <numerusform>%n Seiten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>recto::ui::AutoDialog</name>
    <message>
        <source>The selected pages</source>
        <translation>Die ausgewählten Seiten</translation>
    </message>
    <message>
        <source>This page and the following</source>
        <translation>Diese Seite und die folgenden</translation>
    </message>
    <message>
        <source>Odd pages</source>
        <translation>Ungerade Seiten</translation>
    </message>
    <message>
        <source>Even pages</source>
        <translation>Gerade Seiten</translation>
    </message>
    <message>
        <source>All pages</source>
        <translation>Alle Seiten</translation>
    </message>
    <message>
        <source>&amp;Split openings at the gutter</source>
        <translation>Doppelseiten am Bund &amp;teilen</translation>
    </message>
    <message>
        <source>S&amp;traighten by the lines</source>
        <translation>Nach den Zeilen &amp;gerade richten</translation>
    </message>
    <message>
        <source>&amp;Crop to the leaf</source>
        <translation>Auf das Blatt &amp;zuschneiden</translation>
    </message>
    <message>
        <source>Prepare Automatically</source>
        <translation>Automatisch aufbereiten</translation>
    </message>
    <message>
        <source>None: just inside the leaf&apos;s edges</source>
        <translation>Keiner: knapp innerhalb der Blattränder</translation>
    </message>
    <message>
        <source>Narrow: the edges show</source>
        <translation>Schmal: die Blattränder sind zu sehen</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>Breit</translation>
    </message>
    <message>
        <source>&amp;Prepare</source>
        <translation>&amp;Aufbereiten</translation>
    </message>
    <message>
        <source>&amp;Margin</source>
        <translation>&amp;Rand</translation>
    </message>
    <message>
        <source>P&amp;ages</source>
        <translation>&amp;Seiten</translation>
    </message>
    <message>
        <source>What you have set by hand or accepted stays. Your files are not changed, and this can be undone.</source>
        <translation>Was Sie von Hand eingestellt oder bestätigt haben, bleibt. Ihre Dateien werden nicht verändert, und es lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>All pages of the %1 selected items</source>
        <translation>Alle Seiten der %1 ausgewählten Objekte</translation>
    </message>
</context>
<context>
    <name>recto::ui::ColumnUsesView</name>
    <message>
        <source>What each column is used for</source>
        <translation>Wofür jede Spalte dient</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Used as</source>
        <translation>Dient als</translation>
    </message>
    <message>
        <source>Translation: %1</source>
        <translation>Übersetzung: %1</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Angabe</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>Rechte</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Nachweis</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugang</translation>
    </message>
    <message>
        <source>Private, not published</source>
        <translation>Intern, nicht veröffentlicht</translation>
    </message>
    <message>
        <source>Images, not published as text</source>
        <translation>Bilder, nicht als Text veröffentlicht</translation>
    </message>
</context>
<context>
    <name>recto::ui::ContentsListDialog</name>
    <message>
        <source>Contents as a List</source>
        <translation>Inhalt als Liste</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>One entry a line: the page, a space and the title. Indent a line to put it under the one above. A number counts the images, as in “3 Preface” or “3-8 Preface”. A label works too, as in “1r Psalms” or, as printed, “Psalms .... 12”.</source>
        <translation>Ein Eintrag je Zeile: die Seite, ein Leerzeichen und der Titel. Eine eingerückte Zeile steht unter der vorigen. Eine Zahl zählt die Bilder, wie in „3 Vorwort“ oder „3-8 Vorwort“. Auch eine Bezeichnung geht, wie in „1r Psalmen“ oder, wie gedruckt, „Psalmen .... 12“.</translation>
    </message>
    <message>
        <source>Entries: %1</source>
        <translation>Einträge: %1</translation>
    </message>
</context>
<context>
    <name>recto::ui::ContentsPanel</name>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Select a chapter&apos;s pages and press +, or paste a list.</source>
        <translation>Wählen Sie die Seiten eines Kapitels und drücken Sie +, oder fügen Sie eine Liste ein.</translation>
    </message>
    <message>
        <source>Rename Entry</source>
        <translation>Eintrag umbenennen</translation>
    </message>
    <message>
        <source>Move Entry</source>
        <translation>Eintrag verschieben</translation>
    </message>
    <message>
        <source>Make a Con&amp;tents Entry…</source>
        <translation>&amp;Eintrag im Inhalt anlegen…</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Um&amp;benennen</translation>
    </message>
    <message>
        <source>Give It the &amp;Selected Pages</source>
        <translation>Ihm die gewählten &amp;Seiten geben</translation>
    </message>
    <message>
        <source>Change an Entry&apos;s Pages</source>
        <translation>Seiten eines Eintrags ändern</translation>
    </message>
    <message>
        <source>Move &amp;Out of Its Parent</source>
        <translation>Eine Ebene &amp;höher</translation>
    </message>
    <message>
        <source>Put &amp;Under the Entry Above</source>
        <translation>&amp;Unter den vorigen Eintrag</translation>
    </message>
    <message>
        <source>Move U&amp;p</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>Nach u&amp;nten</translation>
    </message>
    <message>
        <source>&amp;Remove Entry</source>
        <translation>Eintrag &amp;entfernen</translation>
    </message>
    <message>
        <source>Edit as a &amp;List…</source>
        <translation>Als &amp;Liste bearbeiten…</translation>
    </message>
    <message>
        <source>P&amp;aste a List…</source>
        <translation>Liste ein&amp;fügen…</translation>
    </message>
    <message>
        <source>Make a Contents Entry</source>
        <translation>Eintrag im Inhalt anlegen</translation>
    </message>
    <message>
        <source>Its title:</source>
        <translation>Sein Titel:</translation>
    </message>
    <message>
        <source>Edit Contents</source>
        <translation>Inhalt bearbeiten</translation>
    </message>
</context>
<context>
    <name>recto::ui::ContentsTree</name>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
</context>
<context>
    <name>recto::ui::DeliveryPanel</name>
    <message>
        <source>Separated by commas</source>
        <translation>Durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Schlagwörter</translation>
    </message>
    <message>
        <source>Edit Tags</source>
        <translation>Schlagwörter bearbeiten</translation>
    </message>
    <message>
        <source>Change Delivery</source>
        <translation>Auslieferung ändern</translation>
    </message>
    <message>
        <source>Zoomable images</source>
        <translation>Zoombare Bilder</translation>
    </message>
    <message>
        <source>Thumbnails</source>
        <translation>Vorschaubilder</translation>
    </message>
    <message>
        <source>Sound and video</source>
        <translation>Ton und Video</translation>
    </message>
    <message>
        <source>Downloadable files</source>
        <translation>Dateien zum Herunterladen</translation>
    </message>
    <message>
        <source>Delivered as</source>
        <translation>Ausgeliefert als</translation>
    </message>
    <message>
        <source>The original PDF, as it is</source>
        <translation>Das ursprüngliche PDF, unverändert</translation>
    </message>
    <message>
        <source>A PDF of the pages as prepared</source>
        <translation>Ein PDF der aufbereiteten Seiten</translation>
    </message>
    <message>
        <source>Offer as a download</source>
        <translation>Als Download anbieten</translation>
    </message>
</context>
<context>
    <name>recto::ui::DescriptionPanel</name>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Edit Summary</source>
        <translation>Zusammenfassung bearbeiten</translation>
    </message>
    <message>
        <source>Required statement</source>
        <translation>Pflichthinweis</translation>
    </message>
    <message>
        <source>Its heading</source>
        <translation>Seine Überschrift</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Namensnennung</translation>
    </message>
    <message>
        <source>Institution</source>
        <translation>Einrichtung</translation>
    </message>
    <message>
        <source>Its website</source>
        <translation>Ihre Website</translation>
    </message>
    <message>
        <source>Address of its logo</source>
        <translation>Adresse ihres Logos</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Reading direction</source>
        <translation>Leserichtung</translation>
    </message>
    <message>
        <source>Left to right</source>
        <translation>Von links nach rechts</translation>
    </message>
    <message>
        <source>Right to left</source>
        <translation>Von rechts nach links</translation>
    </message>
    <message>
        <source>Top to bottom</source>
        <translation>Von oben nach unten</translation>
    </message>
    <message>
        <source>Bottom to top</source>
        <translation>Von unten nach oben</translation>
    </message>
    <message>
        <source>Viewers show it as</source>
        <translation>Viewer zeigen es als</translation>
    </message>
    <message>
        <source>Single images</source>
        <translation>Einzelbilder</translation>
    </message>
    <message>
        <source>A book, two pages at a time</source>
        <translation>Buch mit Doppelseiten</translation>
    </message>
    <message>
        <source>A scroll</source>
        <translation>Schriftrolle</translation>
    </message>
    <message>
        <source>Images in no order</source>
        <translation>Bilder ohne Reihenfolge</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Type in the last row to add a field. Empty a row to remove it.</source>
        <translation>Tippen Sie in die letzte Zeile, um ein Feld hinzuzufügen. Leeren Sie eine Zeile, um sie zu entfernen.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Angaben</translation>
    </message>
    <message>
        <source>Edit Details</source>
        <translation>Angaben bearbeiten</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>c. 1300, 1850–60, 4 August 1914</source>
        <translation>um 1300, 1850–60, 4. August 1914</translation>
    </message>
    <message>
        <source>Sorted as %1</source>
        <translation>Sortiert als %1</translation>
    </message>
    <message>
        <source>Credit and layout</source>
        <translation>Nachweis und Darstellung</translation>
    </message>
    <message>
        <source>Language of this description</source>
        <translation>Sprache dieser Beschreibung</translation>
    </message>
    <message>
        <source>Edit Translations</source>
        <translation>Übersetzungen bearbeiten</translation>
    </message>
    <message>
        <source>Edit Language</source>
        <translation>Sprache ändern</translation>
    </message>
    <message>
        <source>Translate…</source>
        <translation>Übersetzen…</translation>
    </message>
    <message>
        <source>Translations (%1)…</source>
        <translation>Übersetzungen (%1)…</translation>
    </message>
    <message>
        <source>Translations (differ)…</source>
        <translation>Übersetzungen (verschieden)…</translation>
    </message>
</context>
<context>
    <name>recto::ui::DestinationChooser</name>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>&amp;Destination</source>
        <translation>&amp;Ziel</translation>
    </message>
    <message>
        <source>No destination yet</source>
        <translation>Noch kein Ziel</translation>
    </message>
    <message>
        <source>&amp;New Destination…</source>
        <translation>&amp;Neues Ziel…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Forget…</source>
        <translation>&amp;Vergessen…</translation>
    </message>
    <message>
        <source>Forget the destination “%1” and its key?</source>
        <translation>Das Ziel „%1“ und seinen Schlüssel vergessen?</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>There is no keychain here, so the key is held only until Recto closes.</source>
        <translation>Hier gibt es keinen Schlüsselbund, daher bleibt der Schlüssel nur bis zum Beenden von Recto erhalten.</translation>
    </message>
    <message>
        <source>What is published there stays.</source>
        <translation>Was dort veröffentlicht ist, bleibt.</translation>
    </message>
</context>
<context>
    <name>recto::ui::DestinationDialog</name>
    <message>
        <source>Send my key unencrypted, over plain http</source>
        <translation>Meinen Schlüssel unverschlüsselt über http senden</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>How the files get there</source>
        <translation>Wie die Dateien dorthin gelangen</translation>
    </message>
    <message>
        <source>&amp;Test Connection</source>
        <translation>Verbindung &amp;testen</translation>
    </message>
    <message>
        <source>Your DLCS&apos;s administrator can give you these. The key is kept in the system&apos;s keychain.</source>
        <translation>Diese Angaben erhalten Sie von der Administration Ihres DLCS. Der Schlüssel bleibt im Schlüsselbund des Systems.</translation>
    </message>
    <message>
        <source>API &amp;address</source>
        <translation>API-&amp;Adresse</translation>
    </message>
    <message>
        <source>C&amp;ustomer number</source>
        <translation>K&amp;undennummer</translation>
    </message>
    <message>
        <source>&amp;Key</source>
        <translation>Sch&amp;lüssel</translation>
    </message>
    <message>
        <source>S&amp;ecret</source>
        <translation>&amp;Geheimer Schlüssel</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Space</translation>
    </message>
    <message>
        <source>Its number, or test the connection for a list</source>
        <translation>Seine Nummer; der Test zeigt eine Liste</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>Na&amp;me</translation>
    </message>
    <message>
        <source>Optional, for the menu</source>
        <translation>Optional, für das Menü</translation>
    </message>
    <message>
        <source>New Space</source>
        <translation>Neuer Space</translation>
    </message>
    <message>
        <source>Name of the new space:</source>
        <translation>Name des neuen Space:</translation>
    </message>
    <message>
        <source>&amp;Route</source>
        <translation>&amp;Weg</translation>
    </message>
    <message>
        <source>Composite handler</source>
        <translation>Composite-Handler</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Bucket</source>
        <translation>Bucket</translation>
    </message>
    <message>
        <source>S3 endpoint</source>
        <translation>S3-Endpunkt</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>AWS profile</source>
        <translation>AWS-Profil</translation>
    </message>
    <message>
        <source>S3 key</source>
        <translation>S3-Schlüssel</translation>
    </message>
    <message>
        <source>S3 secret</source>
        <translation>Geheimer S3-Schlüssel</translation>
    </message>
    <message>
        <source>With its own AWS access (s3://)</source>
        <translation>Mit eigenem AWS-Zugang (s3://)</translation>
    </message>
    <message>
        <source>From a public address</source>
        <translation>Von einer öffentlichen Adresse</translation>
    </message>
    <message>
        <source>By presigned addresses, good for 7 days</source>
        <translation>Über vorsignierte Adressen, 7 Tage gültig</translation>
    </message>
    <message>
        <source>The DLCS fetches</source>
        <translation>Das DLCS holt ab</translation>
    </message>
    <message>
        <source>Public address</source>
        <translation>Öffentliche Adresse</translation>
    </message>
    <message>
        <source>Current (deliveryChannels)</source>
        <translation>Aktuell (deliveryChannels)</translation>
    </message>
    <message>
        <source>Older (deliveryChannel)</source>
        <translation>Älter (deliveryChannel)</translation>
    </message>
    <message>
        <source>DLCS version</source>
        <translation>DLCS-Version</translation>
    </message>
    <message>
        <source>%1, space %2</source>
        <translation>%1, Space %2</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>The connection works.</source>
        <translation>Die Verbindung funktioniert.</translation>
    </message>
    <message>
        <source>The key works. Now choose a space.</source>
        <translation>Der Schlüssel funktioniert. Wählen Sie nun einen Space.</translation>
    </message>
    <message>
        <source>The space was created.</source>
        <translation>Der Space wurde angelegt.</translation>
    </message>
    <message>
        <source>The key and its secret are needed.</source>
        <translation>Schlüssel und geheimer Schlüssel sind erforderlich.</translation>
    </message>
    <message>
        <source>A link to each whole item</source>
        <translation>Ein Link zu jedem ganzen Objekt</translation>
    </message>
    <message>
        <source>A &amp;website</source>
        <translation>Eine &amp;Website</translation>
    </message>
    <message>
        <source>A &amp;DLCS</source>
        <translation>Ein &amp;DLCS</translation>
    </message>
    <message>
        <source>Recto makes the pages, open to all, for any web space. Try it in a folder on this computer.</source>
        <translation>Recto erstellt die Seiten, für alle offen, für jeden Webspace. Probieren Sie es in einem Ordner auf diesem Computer aus.</translation>
    </message>
    <message>
        <source>A IIIF hosting service where your institution has an account. It can restrict access.</source>
        <translation>Ein IIIF-Hostingdienst, bei dem Ihre Einrichtung ein Konto hat. Er kann den Zugriff beschränken.</translation>
    </message>
    <message>
        <source>Manifest store</source>
        <translation>Manifestspeicher</translation>
    </message>
    <message>
        <source>Its address, if your DLCS has one</source>
        <translation>Seine Adresse, falls Ihr DLCS einen hat</translation>
    </message>
    <message>
        <source>Without one, use a named query: the images in order, but no description</source>
        <translation>Andernfalls eine benannte Abfrage: die Bilder der Reihe nach, ohne Beschreibung</translation>
    </message>
    <message>
        <source>Put a page for each open item on a website too</source>
        <translation>Für jedes offene Objekt auch eine Seite auf eine Website stellen</translation>
    </message>
    <message>
        <source>Empty for Amazon, or that of your AWS settings</source>
        <translation>Leer für Amazon oder den Ihrer AWS-Einstellungen</translation>
    </message>
    <message>
        <source>Use the address %1?</source>
        <translation>Die Adresse %1 verwenden?</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>Verwenden</translation>
    </message>
</context>
<context>
    <name>recto::ui::DropTarget</name>
    <message>
        <source>Drop PDFs or folders of scans here</source>
        <translation>PDFs oder Ordner mit Scans hier ablegen</translation>
    </message>
    <message>
        <source>Also spreadsheets, zips, Islandora batches, sound and video</source>
        <translation>Auch Tabellen, ZIP-Dateien, Islandora-Stapel, Ton und Video</translation>
    </message>
    <message>
        <source>Recto makes books of them in IIIF, the standard by which libraries show zoomable images.
You can publish to any web space, or to a DLCS, which is a service that hosts such images.
Your files are only read, and nothing is published until you submit it.</source>
        <translation>Recto macht daraus Bücher in IIIF, dem Standard, mit dem Bibliotheken zoombare Bilder zeigen.
Sie können auf jedem Webspace veröffentlichen oder in einem DLCS, einem Dienst für solche Bilder.
Ihre Dateien werden nur gelesen, und nichts wird veröffentlicht, bevor Sie es übermitteln.</translation>
    </message>
</context>
<context>
    <name>recto::ui::Filmstrip</name>
    <message>
        <source>Filmstrip</source>
        <translation>Filmstreifen</translation>
    </message>
</context>
<context>
    <name>recto::ui::FormatEdit</name>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Counter in four digits</source>
        <translation>Zähler, vierstellig</translation>
    </message>
    <message>
        <source>Position in the source</source>
        <translation>Position in der Quelle</translation>
    </message>
    <message>
        <source>Number of pages</source>
        <translation>Anzahl der Seiten</translation>
    </message>
    <message>
        <source>Name of the source</source>
        <translation>Name der Quelle</translation>
    </message>
    <message>
        <source>Name of the page&apos;s file</source>
        <translation>Dateiname der Seite</translation>
    </message>
    <message>
        <source>Printed page number</source>
        <translation>Gedruckte Seitenzahl</translation>
    </message>
    <message>
        <source>One file for each page</source>
        <translation>Eine Datei je Seite</translation>
    </message>
    <message>
        <source>Name and counter</source>
        <translation>Name und Zähler</translation>
    </message>
    <message>
        <source>Keep the file names</source>
        <translation>Dateinamen behalten</translation>
    </message>
    <message>
        <source>Name and file name</source>
        <translation>Name und Dateiname</translation>
    </message>
    <message>
        <source>Name and printed page number</source>
        <translation>Name und gedruckte Seitenzahl</translation>
    </message>
    <message>
        <source>Insert a field or pattern</source>
        <translation>Feld oder Muster einfügen</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Folder that holds the source</source>
        <translation>Ordner, in dem die Quelle liegt</translation>
    </message>
    <message>
        <source>Folder around that</source>
        <translation>Ordner darüber</translation>
    </message>
    <message>
        <source>Folder, name and counter</source>
        <translation>Ordner, Name und Zähler</translation>
    </message>
</context>
<context>
    <name>recto::ui::HeldBackView</name>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Lines that are held back</source>
        <translation>Zurückgehaltene Zeilen</translation>
    </message>
    <message>
        <source>Let this line be published as it is</source>
        <translation>Diese Zeile unverändert zur Veröffentlichung freigeben</translation>
    </message>
    <message>
        <source>Release All</source>
        <translation>Alle freigeben</translation>
    </message>
    <message>
        <source>Discard Line</source>
        <translation>Zeile verwerfen</translation>
    </message>
    <message>
        <source>Release Lines</source>
        <translation>Zeilen freigeben</translation>
    </message>
    <message>
        <source>Held back, since a redaction may cover some of these words. Double-click a line to retype it, or release it as it is.</source>
        <translation>Zurückgehalten, da eine Schwärzung einige dieser Wörter verdecken könnte. Doppelklicken Sie auf eine Zeile, um sie neu einzugeben, oder geben Sie sie unverändert frei.</translation>
    </message>
    <message>
        <source>Held back, since the page no longer has the lines that these corrected. Release them to add them to its text.</source>
        <translation>Zurückgehalten, da die Seite die Zeilen nicht mehr hat, die hiermit korrigiert wurden. Geben Sie sie frei, um sie dem Text hinzuzufügen.</translation>
    </message>
    <message>
        <source>Release Line</source>
        <translation>Zeile freigeben</translation>
    </message>
</context>
<context>
    <name>recto::ui::HitList</name>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
</context>
<context>
    <name>recto::ui::HoverButtons</name>
    <message>
        <source>Rotate Right</source>
        <translation>Nach rechts drehen</translation>
    </message>
    <message>
        <source>Leave Out or Put Back</source>
        <translation>Auslassen oder wieder aufnehmen</translation>
    </message>
</context>
<context>
    <name>recto::ui::Inspector</name>
    <message>
        <source>Naming</source>
        <translation>Benennung</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Image quality</source>
        <translation>Bildqualität</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Auslieferung</translation>
    </message>
    <message>
        <source>What you change applies to all %1 selected items. Other fields stay as they are.</source>
        <translation>Was Sie ändern, gilt für alle %1 ausgewählten Objekte. Andere Felder bleiben, wie sie sind.</translation>
    </message>
</context>
<context>
    <name>recto::ui::ItemList</name>
    <message>
        <source>Items</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>No item matches.</source>
        <translation>Kein Objekt passt.</translation>
    </message>
    <message>
        <source>Find items and text</source>
        <translation>Objekte und Text suchen</translation>
    </message>
    <message>
        <source>Show items by their state</source>
        <translation>Objekte nach ihrem Zustand zeigen</translation>
    </message>
    <message>
        <source>All items</source>
        <translation>Alle Objekte</translation>
    </message>
    <message>
        <source>Needing attention</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>Not yet converted</source>
        <translation>Noch nicht konvertiert</translation>
    </message>
    <message>
        <source>Ready to submit</source>
        <translation>Bereit zum Übermitteln</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Veröffentlicht</translation>
    </message>
</context>
<context>
    <name>recto::ui::ItemPages</name>
    <message>
        <source>This page is left out.</source>
        <translation>Diese Seite ist ausgelassen.</translation>
    </message>
    <message>
        <source>This page is waiting to be converted.</source>
        <translation>Diese Seite wartet auf die Konvertierung.</translation>
    </message>
    <message>
        <source>Double-click it under Pages to play it.</source>
        <translation>Zum Abspielen unter Seiten doppelklicken.</translation>
    </message>
    <message>
        <source>This file is not an image.</source>
        <translation>Diese Datei ist kein Bild.</translation>
    </message>
</context>
<context>
    <name>recto::ui::ItemPanel</name>
    <message>
        <source>Not saved: %1</source>
        <translation>Nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>On a DLCS: %1</source>
        <translation>In einem DLCS: %1</translation>
    </message>
</context>
<context>
    <name>recto::ui::LabelBar</name>
    <message>
        <source>and onwards</source>
        <translation>und folgende</translation>
    </message>
    <message>
        <source>still counted</source>
        <translation>mitgezählt</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Label from the File Names</source>
        <translation>Aus Dateinamen paginieren</translation>
    </message>
    <message>
        <source>Label of the first selected page</source>
        <translation>Bezeichnung der ersten gewählten Seite</translation>
    </message>
    <message>
        <source>1r, iii, [1], Front cover</source>
        <translation>1r, iii, [1], Vorderdeckel</translation>
    </message>
    <message>
        <source>Type the first selected page&apos;s label, and the rest follow: 1, iii, IV, A, 1r, 9v, [1], 1v–2r or “Plate 1”. Any other text is passed over by the count. A column can be pasted.</source>
        <translation>Tippen Sie die Bezeichnung der ersten gewählten Seite, und die übrigen folgen: 1, iii, IV, A, 1r, 9v, [1], 1v–2r oder „Tafel 1“. Anderen Text übergeht die Zählung. Eine Spalte lässt sich einfügen.</translation>
    </message>
    <message>
        <source>Count on through the following pages, up to the next ones that are counted otherwise.</source>
        <translation>Über die folgenden Seiten weiterzählen, bis zu den nächsten, die anders gezählt sind.</translation>
    </message>
    <message>
        <source>The page keeps its place in the count, as one with a misprinted number does.</source>
        <translation>Die Seite behält ihren Platz in der Zählung, wie eine mit verdruckter Zahl.</translation>
    </message>
    <message>
        <source>Page label</source>
        <translation>Paginierung</translation>
    </message>
    <message>
        <source>La&amp;bel Pages</source>
        <translation>Seiten &amp;paginieren</translation>
    </message>
    <message>
        <source>Remo&amp;ve Labels</source>
        <translation>Paginierung ent&amp;fernen</translation>
    </message>
    <message>
        <source>Keep the Ids</source>
        <translation>IDs behalten</translation>
    </message>
    <message>
        <source>Change Them</source>
        <translation>Ändern</translation>
    </message>
</context>
<context>
    <name>recto::ui::LineModel</name>
    <message>
        <source>Corrected</source>
        <translation>Korrigiert</translation>
    </message>
    <message numerus="yes">
        <source>%n doubtful word(s)</source>
        <translation>
            <numerusform>%n unsicheres Wort</numerusform>
            <numerusform>%n unsichere Wörter</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>recto::ui::LinkPanel</name>
    <message>
        <source>Copy Embed Code</source>
        <translation>Einbettcode kopieren</translation>
    </message>
    <message>
        <source>Copy IIIF Link</source>
        <translation>IIIF-Link kopieren</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Copy Link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>For IIIF viewers: %1</source>
        <translation>Für IIIF-Viewer: %1</translation>
    </message>
    <message>
        <source>This is a IIIF manifest, which any IIIF viewer opens. For a page that opens in a browser, give the destination a site too.</source>
        <translation>Dies ist ein IIIF-Manifest, das jeder IIIF-Viewer öffnet. Für eine Seite, die sich im Browser öffnet, geben Sie dem Ziel auch eine Website.</translation>
    </message>
    <message>
        <source>This link works on this computer only.</source>
        <translation>Dieser Link funktioniert nur auf diesem Computer.</translation>
    </message>
    <message>
        <source>Copied. It works on this computer only.</source>
        <translation>Kopiert. Er funktioniert nur auf diesem Computer.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Kopiert.</translation>
    </message>
</context>
<context>
    <name>recto::ui::MainWindow</name>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Pages are still being converted. Quit now?</source>
        <translation>Es werden noch Seiten konvertiert. Jetzt beenden?</translation>
    </message>
    <message>
        <source>Finished pages are kept, and the rest go on at the next start.</source>
        <translation>Fertige Seiten bleiben erhalten, der Rest folgt beim nächsten Start.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Sources are still being read. Quit now?</source>
        <translation>Es werden noch Quellen gelesen. Jetzt beenden?</translation>
    </message>
    <message>
        <source>What is not listed yet will have to be added again.</source>
        <translation>Was noch nicht aufgeführt ist, muss erneut hinzugefügt werden.</translation>
    </message>
    <message>
        <source>If you take it all the same, the pages that differ are converted from it, and keep their ids. This cannot be undone.</source>
        <translation>Wenn Sie es trotzdem übernehmen, werden die abweichenden Seiten daraus konvertiert und behalten ihre Kennungen. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Take It</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Allow it only if you trust where the record came from.</source>
        <translation>Erlauben Sie es nur, wenn Sie der Herkunft des Datensatzes vertrauen.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>If the boxes cover what they should, press Confirm again.</source>
        <translation>Wenn die Kästen das Richtige verdecken, drücken Sie noch einmal auf „Bestätigen“.</translation>
    </message>
</context>
<context>
    <name>recto::ui::Manual</name>
    <message>
        <source>Recto Manual</source>
        <translation>Recto-Handbuch</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>Themen</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
</context>
<context>
    <name>recto::ui::Menus</name>
    <message>
        <source>&amp;Page</source>
        <translation>&amp;Seite</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>Dateien &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Add a CKAN &amp;Resource…</source>
        <translation>CKAN-&amp;Ressource hinzufügen…</translation>
    </message>
    <message>
        <source>Add a CKAN Resource</source>
        <translation>CKAN-Ressource hinzufügen</translation>
    </message>
    <message>
        <source>The address of the resource&apos;s page:</source>
        <translation>Die Adresse der Ressourcenseite:</translation>
    </message>
    <message>
        <source>Try the Sa&amp;mple</source>
        <translation>Beis&amp;piel ausprobieren</translation>
    </message>
    <message>
        <source>Open &amp;IIIF Link…</source>
        <translation>&amp;IIIF-Link öffnen…</translation>
    </message>
    <message>
        <source>Open IIIF Link</source>
        <translation>IIIF-Link öffnen</translation>
    </message>
    <message>
        <source>The address of a manifest or an info.json:</source>
        <translation>Die Adresse eines Manifests oder einer info.json:</translation>
    </message>
    <message>
        <source>&amp;Submit…</source>
        <translation>Über&amp;mitteln…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Copy the Automation &amp;Address</source>
        <translation>Automatisierungs-&amp;Adresse kopieren</translation>
    </message>
    <message>
        <source>Copy the Automation &amp;Token</source>
        <translation>Automatisierungs-&amp;Token kopieren</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>&amp;Item</source>
        <translation>&amp;Objekt</translation>
    </message>
    <message>
        <source>Copy IIIF &amp;Link</source>
        <translation>IIIF-&amp;Link kopieren</translation>
    </message>
    <message>
        <source>Read the Source &amp;Again</source>
        <translation>&amp;Quelle erneut lesen</translation>
    </message>
    <message>
        <source>Re&amp;link…</source>
        <translation>&amp;Neu verknüpfen…</translation>
    </message>
    <message>
        <source>Where is “%1” now?</source>
        <translation>Wo liegt „%1“ jetzt?</translation>
    </message>
    <message>
        <source>&amp;Check the Masters</source>
        <translation>&amp;Master prüfen</translation>
    </message>
    <message>
        <source>&amp;View Published</source>
        <translation>&amp;Veröffentlichtes ansehen</translation>
    </message>
    <message>
        <source>Withdraw &amp;Earlier Ids…</source>
        <translation>&amp;Frühere Kennungen zurückziehen…</translation>
    </message>
    <message>
        <source>&amp;Remove from the Workspace</source>
        <translation>Aus dem Arbeitsbereich &amp;entfernen</translation>
    </message>
    <message>
        <source>Every master matches its checksum and decodes.</source>
        <translation>Jeder Master stimmt mit seiner Prüfsumme überein und lässt sich dekodieren.</translation>
    </message>
    <message numerus="yes">
        <source>Damaged, and being made again: %n master(s).</source>
        <translation>
            <numerusform>Beschädigt und in Neuerstellung: %n Master.</numerusform>
            <numerusform>Beschädigt und in Neuerstellung: %n Master.</numerusform>
        </translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Show the &amp;Log</source>
        <translation>&amp;Protokoll anzeigen</translation>
    </message>
    <message>
        <source>&amp;About Recto</source>
        <translation>Über &amp;Recto</translation>
    </message>
    <message>
        <source>About Recto</source>
        <translation>Über Recto</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hauptleiste</translation>
    </message>
    <message>
        <source>&amp;Dark Colours</source>
        <translation>&amp;Dunkle Farben</translation>
    </message>
    <message>
        <source>Check Access as a &amp;Stranger</source>
        <translation>Zugang als Fremder &amp;prüfen</translation>
    </message>
    <message>
        <source>&amp;Preview as a Visitor</source>
        <translation>Vorschau als &amp;Besucher</translation>
    </message>
    <message>
        <source>&amp;Withdraw…</source>
        <translation>&amp;Zurückziehen…</translation>
    </message>
    <message>
        <source>Copied. It works on this computer only.</source>
        <translation>Kopiert. Er funktioniert nur auf diesem Computer.</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Kopiert: %1</translation>
    </message>
    <message>
        <source>Spli&amp;t at the Contents&apos; Top Entries</source>
        <translation>An den Haupteinträgen des Inhalts &amp;teilen</translation>
    </message>
    <message>
        <source>&amp;Join Items</source>
        <translation>Objekte zusammen&amp;fügen</translation>
    </message>
    <message>
        <source>&amp;Find Items and Text</source>
        <translation>Objekte und Text &amp;suchen</translation>
    </message>
    <message>
        <source>Recognise Te&amp;xt…</source>
        <translation>Te&amp;xt erkennen…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>List Accepted Warnin&amp;gs Again</source>
        <translation>Akzeptierte Warnun&amp;gen wieder zeigen</translation>
    </message>
    <message>
        <source>List Accepted Warnings Again</source>
        <translation>Akzeptierte Warnungen wieder zeigen</translation>
    </message>
    <message>
        <source>From a PDF or a folder of scans to one link that shows the book.

Free software under the GNU GPL, version 3 or later.</source>
        <translation>Von einem PDF oder einem Ordner mit Scans zu einem Link, der das Buch zeigt.

Freie Software unter der GNU GPL, Version 3 oder später.</translation>
    </message>
    <message>
        <source>Withdraw Removed Items…</source>
        <translation>Entfernte Objekte zurückziehen…</translation>
    </message>
</context>
<context>
    <name>recto::ui::MovedIdsModel</name>
    <message>
        <source>A page that is gone</source>
        <translation>Eine Seite, die es nicht mehr gibt</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Published identifier</source>
        <translation>Veröffentlichte Kennung</translation>
    </message>
    <message>
        <source>Shows now</source>
        <translation>Zeigt jetzt</translation>
    </message>
    <message>
        <source>Would show, if not kept</source>
        <translation>Würde sonst zeigen</translation>
    </message>
</context>
<context>
    <name>recto::ui::NamingPanel</name>
    <message>
        <source>Counter starts at</source>
        <translation>Zähler beginnt bei</translation>
    </message>
    <message>
        <source>More fields</source>
        <translation>Weitere Felder</translation>
    </message>
    <message numerus="yes">
        <source>The DLCS still has %n page(s) under the earlier ids. Undo, or withdraw them from the Item menu.</source>
        <translation>
            <numerusform>Das DLCS hat noch %n Seite unter den früheren Kennungen. Machen Sie die Änderung rückgängig, oder wählen Sie Zurückziehen im Menü Objekt.</numerusform>
            <numerusform>Das DLCS hat noch %n Seiten unter den früheren Kennungen. Machen Sie die Änderung rückgängig, oder wählen Sie Zurückziehen im Menü Objekt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Edit Naming</source>
        <translation>Benennung bearbeiten</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>Nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>Keep Published Ids</source>
        <translation>Veröffentlichte Kennungen behalten</translation>
    </message>
    <message>
        <source>Submit does this too, unless you tell it not to.</source>
        <translation>Das Übermitteln tut dies auch, sofern Sie es nicht abwählen.</translation>
    </message>
    <message>
        <source>Naming</source>
        <translation>Benennung</translation>
    </message>
    <message>
        <source>Use %1 (Enter)</source>
        <translation>%1 verwenden (Eingabe)</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n more item(s).</source>
        <translation>
            <numerusform>Dasselbe gilt für %n weiteres Objekt.</numerusform>
            <numerusform>Dasselbe gilt für %n weitere Objekte.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>recto::ui::OcrDialog</name>
    <message>
        <source>Also pages that came &amp;with text</source>
        <translation>Auch Seiten, die &amp;schon Text mitbrachten</translation>
    </message>
    <message>
        <source>Recognise Text</source>
        <translation>Text erkennen</translation>
    </message>
    <message>
        <source>Add a &amp;Model of Your Own…</source>
        <translation>Eigenes &amp;Modell hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Recognise</source>
        <translation>&amp;Erkennen</translation>
    </message>
    <message>
        <source>Remove Recognised &amp;Text</source>
        <translation>Erkannten &amp;Text entfernen</translation>
    </message>
    <message>
        <source>The &amp;languages and type on the pages. Each one more takes longer.</source>
        <translation>Die S&amp;prachen und Schriften auf den Seiten. Jede weitere kostet Zeit.</translation>
    </message>
    <message>
        <source>P&amp;ages</source>
        <translation>Se&amp;iten</translation>
    </message>
    <message>
        <source>Your corrections stay, and this can be undone. More languages come in packages such as tesseract-ocr-ita.</source>
        <translation>Ihre Korrekturen bleiben, und dies lässt sich rückgängig machen. Weitere Sprachen gibt es in Paketen wie tesseract-ocr-ita.</translation>
    </message>
    <message>
        <source>A Tesseract Model (.traineddata)</source>
        <translation>Ein Tesseract-Modell (.traineddata)</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Remove Recognised Text</source>
        <translation>Erkannten Text entfernen</translation>
    </message>
</context>
<context>
    <name>recto::ui::OcrOffer</name>
    <message>
        <source>Recognise Text…</source>
        <translation>Text erkennen…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>These pages cannot be searched yet.</source>
        <translation>Diese Seiten lassen sich noch nicht durchsuchen.</translation>
    </message>
</context>
<context>
    <name>recto::ui::PageArea</name>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Betrachter</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>Nach &amp;links drehen</translation>
    </message>
    <message>
        <source>Rotate &amp;Right</source>
        <translation>Nach &amp;rechts drehen</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>Nach &amp;vorn verschieben</translation>
    </message>
    <message>
        <source>Move L&amp;ater</source>
        <translation>Nach &amp;hinten verschieben</translation>
    </message>
    <message>
        <source>Leave &amp;Out or Put Back</source>
        <translation>&amp;Auslassen oder aufnehmen</translation>
    </message>
    <message>
        <source>Use as &amp;Cover</source>
        <translation>Als &amp;Titelbild verwenden</translation>
    </message>
    <message>
        <source>Copy IIIF &amp;Image Link</source>
        <translation>IIIF-&amp;Bildlink kopieren</translation>
    </message>
    <message>
        <source>No page has a problem.</source>
        <translation>Keine Seite hat ein Problem.</translation>
    </message>
    <message>
        <source>There is no page to show.</source>
        <translation>Es gibt keine Seite zum Anzeigen.</translation>
    </message>
    <message>
        <source>&amp;Split the Item Before This Page</source>
        <translation>Objekt vor dieser Seite &amp;teilen</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Aufbereiten</translation>
    </message>
    <message>
        <source>&amp;Prepare Automatically…</source>
        <translation>A&amp;utomatisch aufbereiten…</translation>
    </message>
    <message>
        <source>Reset Turn, Slant, Crop and Split</source>
        <translation>Drehung, Neigung, Zuschnitt und Teilung zurücksetzen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Size of the pages</source>
        <translation>Größe der Seiten</translation>
    </message>
    <message>
        <source>Only problems</source>
        <translation>Nur Probleme</translation>
    </message>
    <message>
        <source>Filmstrip</source>
        <translation>Filmstreifen</translation>
    </message>
    <message>
        <source>Sea&amp;rch This Item</source>
        <translation>In diesem Objekt su&amp;chen</translation>
    </message>
</context>
<context>
    <name>recto::ui::PageGrid</name>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>recto::ui::PageModel</name>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Set for this page alone. Empty the cell to follow the template again.</source>
        <translation>Nur für diese Seite gesetzt. Leeren Sie die Zelle, damit wieder das Muster gilt.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Edit Page</source>
        <translation>Seite bearbeiten</translation>
    </message>
    <message>
        <source>Nothing was pasted: the cells do not fit in the table from there.</source>
        <translation>Nichts wurde eingefügt: Die Zellen passen von dort aus nicht in die Tabelle.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Move Pages</source>
        <translation>Seiten verschieben</translation>
    </message>
    <message>
        <source>Label Pages</source>
        <translation>Seiten paginieren</translation>
    </message>
    <message>
        <source>Nothing was pasted: labels are one column, with no more rows than there are pages from there.</source>
        <translation>Nichts wurde eingefügt: Bezeichnungen sind eine Spalte mit höchstens so vielen Zeilen, wie ab dort Seiten folgen.</translation>
    </message>
</context>
<context>
    <name>recto::ui::PagePanel</name>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>No page is selected.</source>
        <translation>Keine Seite ist ausgewählt.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>Differs between the pages</source>
        <translation>Bei den Seiten verschieden</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s) selected</source>
        <translation>
            <numerusform>%n Seite ausgewählt</numerusform>
            <numerusform>%n Seiten ausgewählt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On %n of the selected page(s)</source>
        <translation>
            <numerusform>Auf %n der ausgewählten Seiten</numerusform>
            <numerusform>Auf %n der ausgewählten Seiten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>recto::ui::PageTable</name>
    <message>
        <source>Table of pages</source>
        <translation>Tabelle der Seiten</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Show &amp;Unused Fields</source>
        <translation>&amp;Ungenutzte Felder zeigen</translation>
    </message>
</context>
<context>
    <name>recto::ui::PrepareCanvas</name>
    <message>
        <source>The page&apos;s source</source>
        <translation>Die Quelle der Seite</translation>
    </message>
</context>
<context>
    <name>recto::ui::PrepareView</name>
    <message>
        <source>Crop</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>Drag the handles, or draw a box. Arrow keys move it, and with Shift resize it.</source>
        <translation>Ziehen Sie die Griffe oder einen Rahmen auf. Pfeiltasten verschieben ihn, mit Umschalt ändern sie die Größe.</translation>
    </message>
    <message>
        <source>Leave Whole</source>
        <translation>Ganz lassen</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Gerade richten</translation>
    </message>
    <message>
        <source>Draw along a line of text, or use the slider or the arrow keys.</source>
        <translation>Ziehen Sie eine Textzeile nach, oder nehmen Sie den Regler oder die Pfeiltasten.</translation>
    </message>
    <message>
        <source>Leave Slanted</source>
        <translation>Schief lassen</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Click or drag where the gutter is. Arrow keys move the line.</source>
        <translation>Klicken oder ziehen Sie dort, wo der Bund ist. Pfeiltasten verschieben die Linie.</translation>
    </message>
    <message>
        <source>Do Not Split</source>
        <translation>Nicht teilen</translation>
    </message>
    <message>
        <source>Redact</source>
        <translation>Schwärzen</translation>
    </message>
    <message>
        <source>Draw over what must not be published. N adds a box, Space picks the next, and Delete removes it.</source>
        <translation>Überdecken Sie, was nicht veröffentlicht werden darf. N fügt einen Kasten hinzu, die Leertaste wählt den nächsten, Entf entfernt ihn.</translation>
    </message>
    <message>
        <source>Remove All</source>
        <translation>Alle entfernen</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorige Seite</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Turn the page left</source>
        <translation>Seite nach links drehen</translation>
    </message>
    <message>
        <source>Turn the page right</source>
        <translation>Seite nach rechts drehen</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Degrees clockwise</source>
        <translation>Grad im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Apply To</source>
        <translation>Anwenden auf</translation>
    </message>
    <message>
        <source>This Page&apos;s Turn To</source>
        <translation>Drehung dieser Seite auf</translation>
    </message>
    <message>
        <source>Automatic…</source>
        <translation>Automatisch…</translation>
    </message>
    <message>
        <source>Pages to review</source>
        <translation>Zu prüfende Seiten</translation>
    </message>
    <message>
        <source>This file is not an image.</source>
        <translation>Diese Datei ist kein Bild.</translation>
    </message>
    <message>
        <source>There is no page to show.</source>
        <translation>Es gibt keine Seite zu zeigen.</translation>
    </message>
    <message>
        <source>Reading the source…</source>
        <translation>Die Quelle wird gelesen…</translation>
    </message>
    <message>
        <source>Apply to Other Pages</source>
        <translation>Auf andere Seiten anwenden</translation>
    </message>
</context>
<context>
    <name>recto::ui::PresetMenu</name>
    <message>
        <source>&amp;Presets</source>
        <translation>V&amp;orgaben</translation>
    </message>
    <message>
        <source>&amp;Forget</source>
        <translation>&amp;Vergessen</translation>
    </message>
    <message>
        <source>Apply Preset</source>
        <translation>Vorgabe anwenden</translation>
    </message>
    <message>
        <source>&amp;Save This Item&apos;s Settings…</source>
        <translation>Einstellungen dieses Objekts &amp;speichern…</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Vorgabe speichern</translation>
    </message>
    <message>
        <source>A name for this naming, quality and access:</source>
        <translation>Ein Name für diese Benennung, Qualität und Zugangsregel:</translation>
    </message>
</context>
<context>
    <name>recto::ui::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Dismiss Messages</source>
        <translation>Meldungen verwerfen</translation>
    </message>
    <message>
        <source>Discard Unsaved Text</source>
        <translation>Ungespeicherten Text verwerfen</translation>
    </message>
</context>
<context>
    <name>recto::ui::ProblemModel</name>
    <message>
        <source>%1, page %2</source>
        <translation>%1, Seite %2</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Abhilfe</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n page(s)</source>
        <translation>
            <numerusform>%1, %n Seite</numerusform>
            <numerusform>%1, %n Seiten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n Objekt</numerusform>
            <numerusform>%n Objekte</numerusform>
        </translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>Accept All</source>
        <translation>Alle akzeptieren</translation>
    </message>
    <message>
        <source>It does no harm here, so do not list it any more.</source>
        <translation>Das schadet hier nicht, also nicht mehr auflisten.</translation>
    </message>
</context>
<context>
    <name>recto::ui::ProblemView</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Apply the Remedy</source>
        <translation>Abhilfe anwenden</translation>
    </message>
    <message>
        <source>Accept the Warning</source>
        <translation>Warnung akzeptieren</translation>
    </message>
</context>
<context>
    <name>recto::ui::PublishActions</name>
    <message>
        <source>Withdrawing</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>Every link to them will stop working. Your own files stay.</source>
        <translation>Kein Link darauf wird mehr funktionieren. Ihre eigenen Dateien bleiben.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>The web address that this folder will have:</source>
        <translation>Die künftige Webadresse dieses Ordners:</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Geschrieben nach %1</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Checking access</source>
        <translation>Zugang wird geprüft</translation>
    </message>
    <message>
        <source>What is published at %1 stays too.</source>
        <translation>Was bei %1 veröffentlicht ist, bleibt ebenfalls.</translation>
    </message>
    <message>
        <source>No browser could be started. Open this address in one: %1</source>
        <translation>Es konnte kein Browser gestartet werden. Öffnen Sie diese Adresse in einem: %1</translation>
    </message>
    <message>
        <source>These pages then do not show until you submit again. Copies that others have made are out of reach.</source>
        <translation>Diese Seiten sind dann bis zum erneuten Übermitteln nicht zu sehen. Kopien, die andere gemacht haben, sind außer Reichweite.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n file(s) from %1?</source>
        <translation>
            <numerusform>%n Datei aus %1 löschen?</numerusform>
            <numerusform>%n Dateien aus %1 löschen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Submit the Others</source>
        <translation>Die übrigen übermitteln</translation>
    </message>
    <message>
        <source>Nothing of any removed item is published.</source>
        <translation>Von keinem entfernten Objekt ist etwas veröffentlicht.</translation>
    </message>
    <message>
        <source>Remove takes whole items off the site: %1. To replace just these copies, cancel and submit those items.</source>
        <translation>„Entfernen“ nimmt ganze Objekte von der Website: %1. Um nur diese Kopien zu ersetzen, brechen Sie ab und übermitteln Sie diese Objekte.</translation>
    </message>
    <message numerus="yes">
        <source>Deleted: %n exported file(s).</source>
        <translation>
            <numerusform>Gelöscht: %n exportierte Datei.</numerusform>
            <numerusform>Gelöscht: %n exportierte Dateien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n exported file(s) from %1?</source>
        <translation>
            <numerusform>%n exportierte Datei aus %1 löschen?</numerusform>
            <numerusform>%n exportierte Dateien aus %1 löschen?</numerusform>
        </translation>
    </message>
    <message>
        <source>They show what you have hidden since. You can export the items again afterwards.</source>
        <translation>Sie zeigen, was Sie inzwischen verborgen haben. Sie können die Objekte danach erneut exportieren.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Deleting</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>You withdrew %1 of these items from this destination.</source>
        <translation>Sie haben %1 dieser Objekte von diesem Ziel zurückgezogen.</translation>
    </message>
    <message>
        <source>Publish Again</source>
        <translation>Wieder veröffentlichen</translation>
    </message>
</context>
<context>
    <name>recto::ui::QualityPanel</name>
    <message>
        <source>The DLCS needs a recent image server to read it.</source>
        <translation>Das DLCS braucht dafür einen neueren Bildserver.</translation>
    </message>
    <message>
        <source>JPEG 2000, visually lossless</source>
        <translation>JPEG 2000, visuell verlustfrei</translation>
    </message>
    <message>
        <source>Right for most work: small files that look like the source. Text and line art stay exact.</source>
        <translation>Für die meisten Zwecke richtig: kleine Dateien, die wie die Quelle aussehen. Text und Strichzeichnungen bleiben exakt.</translation>
    </message>
    <message>
        <source>JPEG 2000, lossless</source>
        <translation>JPEG 2000, verlustfrei</translation>
    </message>
    <message>
        <source>Every pixel is kept. Photographs take several times the room.</source>
        <translation>Jedes Pixel bleibt erhalten. Fotos brauchen ein Mehrfaches an Platz.</translation>
    </message>
    <message>
        <source>HTJ2K, visually lossless</source>
        <translation>HTJ2K, visuell verlustfrei</translation>
    </message>
    <message>
        <source>Much faster to make and to view than JPEG 2000, and somewhat larger.</source>
        <translation>Viel schneller erstellt und angezeigt als JPEG 2000, und etwas größer.</translation>
    </message>
    <message>
        <source>HTJ2K, lossless</source>
        <translation>HTJ2K, verlustfrei</translation>
    </message>
    <message>
        <source>Every pixel is kept, and it is fast.</source>
        <translation>Jedes Pixel bleibt erhalten, und es geht schnell.</translation>
    </message>
    <message>
        <source>The fastest to make, and a JPEG scan is kept untouched. The DLCS converts it again.</source>
        <translation>Am schnellsten erstellt, und ein JPEG-Scan bleibt unverändert. Das DLCS konvertiert es nochmals.</translation>
    </message>
    <message>
        <source>Pyramidal TIFF</source>
        <translation>Pyramiden-TIFF</translation>
    </message>
    <message>
        <source>The fastest to view here, in larger files. The DLCS converts it again.</source>
        <translation>Hier am schnellsten angezeigt, in größeren Dateien. Das DLCS konvertiert es nochmals.</translation>
    </message>
    <message>
        <source>Show cropped margins</source>
        <translation>Beschnittene Ränder zeigen</translation>
    </message>
    <message>
        <source>Automatic: a scan&apos;s own, else 300 dpi</source>
        <translation>Automatisch: wie der Scan, sonst 300 dpi</translation>
    </message>
    <message>
        <source>%1 dpi</source>
        <translation>%1 dpi</translation>
    </message>
    <message>
        <source>Uses each page&apos;s MediaBox in place of its CropBox.</source>
        <translation>Verwendet die MediaBox jeder Seite statt ihrer CropBox.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Change Format</source>
        <translation>Format ändern</translation>
    </message>
    <message>
        <source>Change Resolution</source>
        <translation>Auflösung ändern</translation>
    </message>
    <message>
        <source>Change Cropping</source>
        <translation>Beschnitt ändern</translation>
    </message>
    <message>
        <source>The masters will take about %1.</source>
        <translation>Die Master werden etwa %1 belegen.</translation>
    </message>
    <message>
        <source>The masters take %1.</source>
        <translation>Die Master belegen %1.</translation>
    </message>
    <message>
        <source>This file is delivered as it is.</source>
        <translation>Diese Datei wird unverändert ausgeliefert.</translation>
    </message>
</context>
<context>
    <name>recto::ui::RemoteViewer</name>
    <message>
        <source>IIIF Viewer</source>
        <translation>IIIF-Betrachter</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>%1 lässt sich nicht öffnen: %2</translation>
    </message>
</context>
<context>
    <name>recto::ui::ResultModel</name>
    <message>
        <source>To send</source>
        <translation>Zu senden</translation>
    </message>
    <message>
        <source>To update</source>
        <translation>Zu aktualisieren</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Veröffentlicht</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Angaben</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>Left behind by an earlier submission</source>
        <translation>Von einer früheren Übermittlung zurückgelassen</translation>
    </message>
    <message>
        <source>To restrict</source>
        <translation>Zu beschränken</translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation>Beschränkt</translation>
    </message>
    <message>
        <source>Exposed</source>
        <translation>Offengelegt</translation>
    </message>
    <message>
        <source>Kept off the site</source>
        <translation>Von der Website ferngehalten</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>In Verarbeitung</translation>
    </message>
</context>
<context>
    <name>recto::ui::SearchBox</name>
    <message>
        <source>Search the text</source>
        <translation>Im Text suchen</translation>
    </message>
    <message>
        <source>The search failed: %1</source>
        <translation>Die Suche schlug fehl: %1</translation>
    </message>
    <message>
        <source>Hit %1 of %2. Press Enter for the next.</source>
        <translation>Treffer %1 von %2. Eingabetaste für den nächsten.</translation>
    </message>
    <message>
        <source>Not found. Only pages that have text can be searched.</source>
        <translation>Nicht gefunden. Nur Seiten mit Text lassen sich durchsuchen.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
</context>
<context>
    <name>recto::ui::Session</name>
    <message>
        <source>Move to Collection</source>
        <translation>In Sammlung verschieben</translation>
    </message>
    <message>
        <source>Keep Published Ids</source>
        <translation>Veröffentlichte Kennungen behalten</translation>
    </message>
    <message>
        <source>Split Item</source>
        <translation>Objekt teilen</translation>
    </message>
    <message>
        <source>Join Items</source>
        <translation>Objekte zusammenfügen</translation>
    </message>
    <message>
        <source>Prepare Automatically</source>
        <translation>Automatisch aufbereiten</translation>
    </message>
    <message>
        <source>Move Collection</source>
        <translation>Sammlung verschieben</translation>
    </message>
    <message>
        <source>New Collection</source>
        <translation>Neue Sammlung</translation>
    </message>
    <message>
        <source>Rename Collection</source>
        <translation>Sammlung umbenennen</translation>
    </message>
    <message>
        <source>Remove Collection</source>
        <translation>Sammlung entfernen</translation>
    </message>
</context>
<context>
    <name>recto::ui::SettingsDialog</name>
    <message>
        <source>Accept version 2 spellings there too</source>
        <translation>Dort auch Schreibweisen der Version 2 annehmen</translation>
    </message>
    <message>
        <source>Let scripts with the token add and change items</source>
        <translation>Skripte mit dem Token dürfen Objekte hinzufügen und ändern</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Any free port</source>
        <translation>Beliebiger freier Port</translation>
    </message>
    <message>
        <source>One folder or web address a line</source>
        <translation>Ein Ordner oder eine Webadresse je Zeile</translation>
    </message>
    <message>
        <source>The built-in IIIF server answers only this computer, under an address with a secret part that changes at each start. Changes here apply from the next start.</source>
        <translation>Der eingebaute IIIF-Server antwortet nur diesem Rechner, unter einer Adresse mit einem geheimen Teil, der sich bei jedem Start ändert. Änderungen gelten ab dem nächsten Start.</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Port</translation>
    </message>
    <message>
        <source>Path &amp;before the secret</source>
        <translation>Pfad &amp;vor dem geheimen Teil</translation>
    </message>
    <message>
        <source>Path of the &amp;Image API 3</source>
        <translation>Pfad der &amp;Image API 3</translation>
    </message>
    <message>
        <source>&amp;Automation</source>
        <translation>&amp;Automatisierung</translation>
    </message>
    <message>
        <source>It may &amp;fetch from</source>
        <translation>Sie darf a&amp;brufen von</translation>
    </message>
</context>
<context>
    <name>recto::ui::SiteForm</name>
    <message>
        <source>A folder</source>
        <translation>Einen Ordner</translation>
    </message>
    <message>
        <source>An S3 bucket</source>
        <translation>Einen S3-Bucket</translation>
    </message>
    <message>
        <source>A server, by SFTP</source>
        <translation>Einen Server, per SFTP</translation>
    </message>
    <message>
        <source>Its &amp;files go to</source>
        <translation>Die Date&amp;ien gehen an</translation>
    </message>
    <message>
        <source>&amp;Public address</source>
        <translation>Öffent&amp;liche Adresse</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Optional, for the front page</source>
        <translation>Optional, für die Startseite</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>The Site&apos;s Folder</source>
        <translation>Der Ordner der Website</translation>
    </message>
    <message>
        <source>Bucket</source>
        <translation>Bucket</translation>
    </message>
    <message>
        <source>S3 endpoint</source>
        <translation>S3-Endpunkt</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>AWS profile</source>
        <translation>AWS-Profil</translation>
    </message>
    <message>
        <source>S3 key</source>
        <translation>S3-Schlüssel</translation>
    </message>
    <message>
        <source>Empty to use your AWS settings</source>
        <translation>Leer, um Ihre AWS-Einstellungen zu verwenden</translation>
    </message>
    <message>
        <source>S3 secret</source>
        <translation>Geheimer S3-Schlüssel</translation>
    </message>
    <message>
        <source>Server and folder</source>
        <translation>Server und Ordner</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Schlüsseldatei</translation>
    </message>
    <message>
        <source>Empty to use your SSH agent, or the password</source>
        <translation>Leer, um Ihren SSH-Agenten oder das Passwort zu verwenden</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Without a public address the site works on this computer only, which is a good way to try it.</source>
        <translation>Ohne öffentliche Adresse funktioniert die Website nur auf diesem Computer, was sich gut zum Ausprobieren eignet.</translation>
    </message>
    <message>
        <source>The public address is where a browser finds that folder. Anyone can visit it.</source>
        <translation>Die öffentliche Adresse ist die, unter der ein Browser diesen Ordner findet. Jeder kann sie besuchen.</translation>
    </message>
    <message>
        <source>Empty for Amazon, or that of your AWS settings</source>
        <translation>Leer für Amazon oder den Ihrer AWS-Einstellungen</translation>
    </message>
    <message>
        <source>Key&apos;s passphrase</source>
        <translation>Passphrase des Schlüssels</translation>
    </message>
    <message>
        <source>If the key is locked</source>
        <translation>Falls der Schlüssel gesperrt ist</translation>
    </message>
    <message>
        <source>If the server wants one, with a key or without</source>
        <translation>Falls der Server eines verlangt, mit oder ohne Schlüssel</translation>
    </message>
</context>
<context>
    <name>recto::ui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Konvertierung</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n Problem</numerusform>
            <numerusform>%n Probleme</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n Objekt</numerusform>
            <numerusform>%n Objekte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n Seite</numerusform>
            <numerusform>%n Seiten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stopped, with %n page(s) to convert</source>
        <translation>
            <numerusform>Angehalten, noch %n Seite zu konvertieren</numerusform>
            <numerusform>Angehalten, noch %n Seiten zu konvertieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lesen…</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Konvertieren</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message numerus="yes">
        <source>Relinked: %n item(s)</source>
        <translation>
            <numerusform>Neu verknüpft: %n Objekt</numerusform>
            <numerusform>Neu verknüpft: %n Objekte</numerusform>
        </translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Recognising text</source>
        <translation>Texterkennung</translation>
    </message>
</context>
<context>
    <name>recto::ui::SubmissionVerdict</name>
    <message numerus="yes">
        <source>Published: %n file(s).</source>
        <translation>
            <numerusform>Veröffentlicht: %n Datei.</numerusform>
            <numerusform>Veröffentlicht: %n Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>&amp;Erneut versuchen</translation>
    </message>
    <message numerus="yes">
        <source>Published and checked: %n file(s).</source>
        <translation>
            <numerusform>Veröffentlicht und geprüft: %n Datei.</numerusform>
            <numerusform>Veröffentlicht und geprüft: %n Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>R&amp;esume</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>Nothing restricted is on the site.</source>
        <translation>Nichts Beschränktes ist auf der Website.</translation>
    </message>
    <message>
        <source>%1 of %2 failed.</source>
        <translation>%1 von %2 fehlgeschlagen.</translation>
    </message>
    <message>
        <source>R&amp;etry Failed</source>
        <translation>&amp;Fehlgeschlagene wiederholen</translation>
    </message>
</context>
<context>
    <name>recto::ui::SubmitDialog</name>
    <message>
        <source>&amp;View Published</source>
        <translation>&amp;Veröffentlichtes ansehen</translation>
    </message>
    <message>
        <source>Save &amp;Receipt…</source>
        <translation>Bele&amp;g speichern…</translation>
    </message>
    <message>
        <source>Submit to %1</source>
        <translation>An %1 übermitteln</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>&amp;Erneut versuchen</translation>
    </message>
    <message>
        <source>&amp;Submit</source>
        <translation>Über&amp;mitteln</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Submit “%1” to %2?</source>
        <translation>„%1“ an %2 übermitteln?</translation>
    </message>
    <message numerus="yes">
        <source>Submit %n item(s) to %1?</source>
        <translation>
            <numerusform>%n Objekt an %1 übermitteln?</numerusform>
            <numerusform>%n Objekte an %1 übermitteln?</numerusform>
        </translation>
    </message>
    <message>
        <source>Submitting…</source>
        <translation>Übermitteln…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Identifiers that would move</source>
        <translation>Kennungen, die wandern würden</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Keep %n published id(s) from moving</source>
        <translation>
            <numerusform>%n veröffentlichte Kennung bei ihrer Seite &amp;lassen</numerusform>
            <numerusform>%n veröffentlichte Kennungen bei ihren Seiten &amp;lassen</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the &amp;manifests of restricted items too, which anyone can read</source>
        <translation>Auch die &amp;Manifeste beschränkter Objekte speichern, die jeder lesen kann</translation>
    </message>
    <message>
        <source>Looking at what is published…</source>
        <translation>Das Veröffentlichte wird geprüft…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Angaben</translation>
    </message>
    <message>
        <source>Nothing has changed since it was published.</source>
        <translation>Seit der Veröffentlichung hat sich nichts geändert.</translation>
    </message>
    <message numerus="yes">
        <source>Send the %n file(s) in conflict all the same</source>
        <translation>
            <numerusform>%n Datei mit Konflikt trotzdem senden</numerusform>
            <numerusform>%n Dateien mit Konflikt trotzdem senden</numerusform>
        </translation>
    </message>
    <message>
        <source>Worth a look first. Each leads to its page.</source>
        <translation>Vorher einen Blick wert. Jede Zeile führt zu ihrer Seite.</translation>
    </message>
    <message>
        <source>Waiting for the pages to be prepared…</source>
        <translation>Die Seiten werden noch aufbereitet…</translation>
    </message>
    <message>
        <source>Pages are still being converted. You need not wait: each is sent when it is ready, and the link comes at the end.</source>
        <translation>Es werden noch Seiten konvertiert. Sie müssen nicht warten: Jede wird gesendet, sobald sie fertig ist, und der Link kommt am Ende.</translation>
    </message>
    <message>
        <source>Sending each page once it is converted…</source>
        <translation>Jede Seite wird gesendet, sobald sie konvertiert ist…</translation>
    </message>
    <message>
        <source>Worth a look before you share the link. Each leads to its page.</source>
        <translation>Vor dem Teilen des Links einen Blick wert. Jede Zeile führt zu ihrer Seite.</translation>
    </message>
    <message>
        <source>Recognising text</source>
        <translation>Texterkennung</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Konvertieren</translation>
    </message>
    <message>
        <source>Converting was stopped. Submit resumes it, and sends each page when it is ready.</source>
        <translation>Das Konvertieren wurde angehalten. Beim Übermitteln wird es fortgesetzt, und jede Seite geht hinaus, sobald sie fertig ist.</translation>
    </message>
    <message>
        <source>Any pages that were sent stay there. Submit again to finish, or take them off with Item &gt; Withdraw.</source>
        <translation>Bereits gesendete Seiten bleiben dort. Übermitteln Sie erneut, um abzuschließen, oder entfernen Sie sie mit Objekt &gt; Zurückziehen.</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 verwenden</translation>
    </message>
</context>
<context>
    <name>recto::ui::TableDialog</name>
    <message>
        <source>Add Records from %1</source>
        <translation>Datensätze aus %1 hinzufügen</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Die ersten Zeilen</translation>
    </message>
    <message>
        <source>Add an item for each row</source>
        <translation>Für jede Zeile ein Objekt hinzufügen</translation>
    </message>
    <message>
        <source>Describe the items and pages that have these files</source>
        <translation>Die Objekte und Seiten mit diesen Dateien beschreiben</translation>
    </message>
    <message>
        <source>&amp;Use</source>
        <translation>&amp;Verwendung</translation>
    </message>
    <message>
        <source>&amp;Identifier</source>
        <translation>&amp;Kennung</translation>
    </message>
    <message>
        <source>The row&apos;s number</source>
        <translation>Die Zeilennummer</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>The identifier</source>
        <translation>Die Kennung</translation>
    </message>
    <message>
        <source>I&amp;mages</source>
        <translation>&amp;Bilder</translation>
    </message>
    <message>
        <source>Choose a column</source>
        <translation>Spalte wählen</translation>
    </message>
    <message>
        <source>&amp;Between several images</source>
        <translation>&amp;Zwischen mehreren Bildern</translation>
    </message>
    <message>
        <source>&amp;Encoding, if letters look wrong</source>
        <translation>K&amp;odierung, falls Zeichen falsch aussehen</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lesen…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s).</source>
        <translation>
            <numerusform>%n Zeile.</numerusform>
            <numerusform>%n Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Fetch images from %1</source>
        <translation>Bilder von %1 abrufen</translation>
    </message>
    <message numerus="yes">
        <source>Read %n file(s) outside the table&apos;s folder, such as %1</source>
        <translation>
            <numerusform>%n Datei außerhalb des Tabellenordners lesen, etwa %1</numerusform>
            <numerusform>%n Dateien außerhalb des Tabellenordners lesen, etwa %1</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Blatt</translation>
    </message>
</context>
<context>
    <name>recto::ui::TaskDialog</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
</context>
<context>
    <name>recto::ui::TextHitList</name>
    <message>
        <source>Found in the text</source>
        <translation>Im Text gefunden</translation>
    </message>
    <message>
        <source>These are the first %1 pages. Type more to narrow them down.</source>
        <translation>Dies sind die ersten %1 Seiten. Geben Sie mehr ein, um sie einzugrenzen.</translation>
    </message>
    <message>
        <source>No longer found on this page.</source>
        <translation>Auf dieser Seite nicht mehr gefunden.</translation>
    </message>
</context>
<context>
    <name>recto::ui::TextPanel</name>
    <message>
        <source>The text has not been recognised yet.</source>
        <translation>Der Text ist noch nicht erkannt.</translation>
    </message>
    <message>
        <source>No text was found on this page.</source>
        <translation>Auf dieser Seite wurde kein Text gefunden.</translation>
    </message>
    <message>
        <source>Double-click a line to correct it.</source>
        <translation>Doppelklicken Sie eine Zeile, um sie zu korrigieren.</translation>
    </message>
    <message>
        <source>This page has no text.</source>
        <translation>Diese Seite hat keinen Text.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Recognise…</source>
        <translation>Erkennen…</translation>
    </message>
    <message>
        <source>Delete Line</source>
        <translation>Zeile löschen</translation>
    </message>
    <message>
        <source>Correct Line</source>
        <translation>Zeile korrigieren</translation>
    </message>
    <message>
        <source>Discard This Page&apos;s Corrections</source>
        <translation>Korrekturen dieser Seite verwerfen</translation>
    </message>
    <message>
        <source>Discard Corrections</source>
        <translation>Korrekturen verwerfen</translation>
    </message>
    <message>
        <source>Restore Line</source>
        <translation>Zeile zurücksetzen</translation>
    </message>
    <message>
        <source>The page&apos;s lines</source>
        <translation>Die Zeilen der Seite</translation>
    </message>
    <message>
        <source>Type a missing line</source>
        <translation>Fehlende Zeile eingeben</translation>
    </message>
    <message>
        <source>Mark where that line is, by dragging over the image</source>
        <translation>Durch Ziehen über das Bild markieren, wo diese Zeile steht</translation>
    </message>
    <message>
        <source>Take back the correction of this line</source>
        <translation>Die Korrektur dieser Zeile zurücknehmen</translation>
    </message>
    <message>
        <source>Drag over the line in the image, then type it and press Enter.</source>
        <translation>Ziehen Sie im Bild über die Zeile, geben Sie sie ein, und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Add Line</source>
        <translation>Zeile hinzufügen</translation>
    </message>
</context>
<context>
    <name>recto::ui::TileCache</name>
    <message>
        <source>it is not an image</source>
        <translation>es ist kein Bild</translation>
    </message>
</context>
<context>
    <name>recto::ui::TileView</name>
    <message>
        <source>Page image</source>
        <translation>Seitenbild</translation>
    </message>
</context>
<context>
    <name>recto::ui::TitlePanel</name>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Public domain</source>
        <translation>Gemeinfrei</translation>
    </message>
    <message>
        <source>In copyright</source>
        <translation>Urheberrechtsschutz</translation>
    </message>
    <message>
        <source>No known copyright</source>
        <translation>Kein Urheberrechtsschutz bekannt</translation>
    </message>
    <message>
        <source>Copyright not evaluated</source>
        <translation>Urheberrechtsschutz nicht bewertet</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>Rechte</translation>
    </message>
    <message>
        <source>Choose one, type a name such as CC BY-SA 3.0, or paste a Creative Commons or RightsStatements.org address.</source>
        <translation>Wählen Sie aus, tippen Sie einen Namen wie CC BY-SA 3.0, oder fügen Sie eine Adresse von Creative Commons oder RightsStatements.org ein.</translation>
    </message>
    <message>
        <source>Edit Rights</source>
        <translation>Rechte bearbeiten</translation>
    </message>
</context>
<context>
    <name>recto::ui::TranslationsDialog</name>
    <message>
        <source>Translations</source>
        <translation>Übersetzungen</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Übersetzung</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Required statement</source>
        <translation>Pflichthinweis</translation>
    </message>
    <message>
        <source>Its heading</source>
        <translation>Seine Überschrift</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Choose a language other than the description&apos;s own, or type its code, such as pt-BR.</source>
        <translation>Wählen Sie eine andere Sprache als die der Beschreibung, oder tippen Sie ihren Code, etwa pt-BR.</translation>
    </message>
    <message>
        <source>What you leave empty is shown in the original.</source>
        <translation>Was Sie leer lassen, wird im Original angezeigt.</translation>
    </message>
    <message>
        <source>Translated so far: %1</source>
        <translation>Bisher übersetzt: %1</translation>
    </message>
</context>
<context>
    <name>recto::ui::UndoStack</name>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message numerus="yes">
        <source>“%1” and %n more</source>
        <translation>
            <numerusform>„%1“ und %n weiterem</numerusform>
            <numerusform>„%1“ und %n weiteren</numerusform>
        </translation>
    </message>
    <message>
        <source>Undid “%1”</source>
        <translation>„%1“ rückgängig gemacht</translation>
    </message>
    <message>
        <source>Redid “%1”</source>
        <translation>„%1“ wiederholt</translation>
    </message>
    <message>
        <source>Undid “%1” on %2</source>
        <translation>„%1“ bei %2 rückgängig gemacht</translation>
    </message>
    <message>
        <source>Redid “%1” on %2</source>
        <translation>„%1“ bei %2 wiederholt</translation>
    </message>
    <message>
        <source>Cannot undo “%1”: %2 You can try again from the Edit menu.</source>
        <translation>„%1“ lässt sich nicht rückgängig machen: %2 Sie können es im Menü Bearbeiten erneut versuchen.</translation>
    </message>
    <message>
        <source>Cannot redo “%1”: %2 You can try again from the Edit menu.</source>
        <translation>„%1“ lässt sich nicht wiederholen: %2 Sie können es im Menü Bearbeiten erneut versuchen.</translation>
    </message>
</context>
<context>
    <name>recto::ui::UnsavedTexts</name>
    <message>
        <source>“%1” under %2 is not saved: %3</source>
        <translation>„%1“ unter %2 ist nicht gespeichert: %3</translation>
    </message>
</context>
<context>
    <name>recto::ui::Viewer</name>
    <message>
        <source>Copied: %1</source>
        <translation>Kopiert: %1</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorige Seite</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit the page</source>
        <translation>Seite einpassen</translation>
    </message>
    <message>
        <source>One screen pixel for each image pixel</source>
        <translation>Ein Bildschirmpixel je Bildpixel</translation>
    </message>
    <message>
        <source>Turn the view, not the page</source>
        <translation>Die Ansicht drehen, nicht die Seite</translation>
    </message>
    <message>
        <source>Compare with the source</source>
        <translation>Mit der Quelle vergleichen</translation>
    </message>
    <message>
        <source>Show the tile grid</source>
        <translation>Kachelraster zeigen</translation>
    </message>
    <message>
        <source>Select a region and copy its IIIF link</source>
        <translation>Ausschnitt wählen und seinen IIIF-Link kopieren</translation>
    </message>
    <message>
        <source>Drag over the image to copy that region&apos;s link.</source>
        <translation>Ziehen Sie über das Bild, um den Link des Ausschnitts zu kopieren.</translation>
    </message>
    <message>
        <source>There is no page to show.</source>
        <translation>Es gibt keine Seite zum Anzeigen.</translation>
    </message>
    <message>
        <source>The image cannot be shown: %1</source>
        <translation>Das Bild lässt sich nicht anzeigen: %1</translation>
    </message>
    <message>
        <source>Reading the source…</source>
        <translation>Die Quelle wird gelesen…</translation>
    </message>
    <message>
        <source>Two Pages</source>
        <translation>Zwei Seiten</translation>
    </message>
</context>
<context>
    <name>recto::ui::WorkspaceMenu</name>
    <message>
        <source>&amp;Workspace</source>
        <translation>&amp;Arbeitsbereich</translation>
    </message>
    <message>
        <source>&amp;Open or Create…</source>
        <translation>Öffnen oder &amp;anlegen…</translation>
    </message>
    <message>
        <source>Choose the Workspace&apos;s Folder</source>
        <translation>Ordner des Arbeitsbereichs wählen</translation>
    </message>
</context>
</TS>
