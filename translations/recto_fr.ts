<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>recto::Tr</name>
    <message>
        <source>Put the password in RECTO_PDF_PASSWORD.</source>
        <translation>Mettez le mot de passe dans RECTO_PDF_PASSWORD.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Conversion</translation>
    </message>
    <message>
        <source>The collection to put the items in, as in Maps/Europe.</source>
        <translation>La collection où ranger les documents, par exemple Cartes/Europe.</translation>
    </message>
    <message>
        <source>Pages to convert at once. Default: one for each core</source>
        <translation>Pages à convertir à la fois. Par défaut&#xa0;: une par cœur</translation>
    </message>
    <message>
        <source>Show the ids and fields, and change nothing.</source>
        <translation>Afficher les identifiants et les champs, sans rien modifier.</translation>
    </message>
    <message>
        <source>Only name the pages, for the composite route.</source>
        <translation>Seulement nommer les pages, pour la voie composite.</translation>
    </message>
    <message>
        <source>Name a PDF, an image or a folder to add.</source>
        <translation>Indiquez un PDF, une image ou un dossier à ajouter.</translation>
    </message>
    <message>
        <source>Prints the IIIF resource that the server has at /iiif/IDENTIFIER: item/ID, collection/ID or resource/ID/record/ID.</source>
        <translation>Affiche la ressource IIIF que le serveur a sous /iiif/IDENTIFIER&#xa0;: item/ID, collection/ID ou resource/ID/record/ID.</translation>
    </message>
    <message>
        <source>The server&apos;s address, for the links. Default: that of `recto serve`</source>
        <translation>L’adresse du serveur, pour les liens. Par défaut&#xa0;: celle de `recto serve`</translation>
    </message>
    <message>
        <source>Name one identifier.</source>
        <translation>Indiquez un seul identifiant.</translation>
    </message>
    <message>
        <source>“%1” is not an identifier of any known kind.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un identifiant d’un type connu.</translation>
    </message>
    <message>
        <source>Discard damaged masters, so that `recto add` makes them again.</source>
        <translation>Écarter les masters endommagés, pour que `recto add` les refasse.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Aucun problème trouvé.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>The workspace, which is made if absent.</source>
        <translation>L’espace de travail, créé s’il n’existe pas.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation>Afficher le résultat en JSON.</translation>
    </message>
    <message>
        <source>Usage: %1 [options]</source>
        <translation>Utilisation&#xa0;: %1 [options]</translation>
    </message>
    <message>
        <source>“%1” is not expected here.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas attendu ici.</translation>
    </message>
    <message>
        <source>--%1 is needed.</source>
        <translation>--%1 est nécessaire.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 attend un entier de %2 à %3, et non «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 attend une valeur parmi %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>There is no item “%1”. `recto list` shows the items.</source>
        <translation>Il n’y a pas de document «&#xa0;%1&#xa0;». `recto list` affiche les documents.</translation>
    </message>
    <message>
        <source>No destination is saved as “%1”.</source>
        <translation>Aucune destination n’est enregistrée sous «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A destination saved in the window.</source>
        <translation>Une destination enregistrée dans la fenêtre.</translation>
    </message>
    <message>
        <source>The DLCS&apos;s API.</source>
        <translation>L’API du DLCS.</translation>
    </message>
    <message>
        <source>The customer number.</source>
        <translation>Le numéro de client.</translation>
    </message>
    <message>
        <source>Send keys over plain http to another computer.</source>
        <translation>Envoyer les clés à un autre ordinateur en http non chiffré.</translation>
    </message>
    <message>
        <source>The space.</source>
        <translation>L’espace.</translation>
    </message>
    <message>
        <source>How the files get there. Default: direct</source>
        <translation>Comment les fichiers y parviennent. Par défaut&#xa0;: direct</translation>
    </message>
    <message>
        <source>How to spell delivery channels. Default: current</source>
        <translation>Syntaxe des canaux de diffusion. Par défaut&#xa0;: current</translation>
    </message>
    <message>
        <source>A folder that a web server publishes.</source>
        <translation>Un dossier publié par un serveur web.</translation>
    </message>
    <message>
        <source>The public address of that folder, or of the bucket.</source>
        <translation>L’adresse publique de ce dossier ou du compartiment.</translation>
    </message>
    <message>
        <source>The bucket.</source>
        <translation>Le compartiment.</translation>
    </message>
    <message>
        <source>The S3 store, if it is not Amazon&apos;s.</source>
        <translation>Le stockage S3, si ce n’est pas celui d’Amazon.</translation>
    </message>
    <message>
        <source>The bucket&apos;s region.</source>
        <translation>La région du compartiment.</translation>
    </message>
    <message>
        <source>The AWS profile to take the key from.</source>
        <translation>Le profil AWS où prendre la clé.</translation>
    </message>
    <message>
        <source>How the DLCS addresses the files. Default: s3, or public with --origin-url</source>
        <translation>Comment le DLCS désigne les fichiers. Par défaut&#xa0;: s3, ou public avec --origin-url</translation>
    </message>
    <message>
        <source>The composite handler.</source>
        <translation>Le gestionnaire de composites.</translation>
    </message>
    <message>
        <source>There is no key for %1. Set RECTO_DLCS_KEY and RECTO_DLCS_SECRET, or save the destination in the window.</source>
        <translation>Il n’y a pas de clé pour %1. Définissez RECTO_DLCS_KEY et RECTO_DLCS_SECRET, ou enregistrez la destination dans la fenêtre.</translation>
    </message>
    <message>
        <source>Writes items out. The kinds:</source>
        <translation>Exporte des documents. Les types&#xa0;:</translation>
    </message>
    <message>
        <source>What to write.</source>
        <translation>Ce qu’il faut écrire.</translation>
    </message>
    <message>
        <source>The file or folder to write.</source>
        <translation>Le fichier ou le dossier à écrire.</translation>
    </message>
    <message>
        <source>The web address that the folder will have.</source>
        <translation>L’adresse web qu’aura le dossier.</translation>
    </message>
    <message>
        <source>--base-url takes a web address such as https://example.org/iiif.</source>
        <translation>--base-url attend une adresse web comme https://example.org/iiif.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export</translation>
    </message>
    <message numerus="yes">
        <source>--pages names page %1, but %2 has only %n page(s).</source>
        <translation>
            <numerusform>--pages désigne la page %1, mais %2 n’a que %n page.</numerusform>
            <numerusform>--pages désigne la page %1, mais %2 n’a que %n pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>Start from a preset saved in the window.</source>
        <translation>Partir d’un préréglage enregistré dans la fenêtre.</translation>
    </message>
    <message>
        <source>Format string for %1.</source>
        <translation>Chaîne de format pour %1.</translation>
    </message>
    <message>
        <source>Format string for %1. Default: %2</source>
        <translation>Chaîne de format pour %1. Par défaut&#xa0;: %2</translation>
    </message>
    <message>
        <source>The counter&apos;s first value. Default: 1</source>
        <translation>La première valeur du compteur. Par défaut&#xa0;: 1</translation>
    </message>
    <message>
        <source>The pages to include, as in 1-5,9.</source>
        <translation>Les pages à inclure, par exemple 1-5,9.</translation>
    </message>
    <message>
        <source>Resolution for PDFs. auto keeps a scan&apos;s own pixels.</source>
        <translation>Résolution des PDF. auto garde les pixels d’une numérisation.</translation>
    </message>
    <message>
        <source>The boundary of a PDF&apos;s pages. Default: crop</source>
        <translation>La limite des pages d’un PDF. Par défaut&#xa0;: crop</translation>
    </message>
    <message>
        <source>One of %1. Default: jp2</source>
        <translation>Une valeur parmi %1. Par défaut&#xa0;: jp2</translation>
    </message>
    <message>
        <source>A tag. May be repeated.</source>
        <translation>Une étiquette. Peut être répétée.</translation>
    </message>
    <message>
        <source>Delivery channels, from iiif-img, thumbs, iiif-av and file.</source>
        <translation>Canaux de diffusion, parmi iiif-img, thumbs, iiif-av et file.</translation>
    </message>
    <message>
        <source>Publish the PDF itself too, as a download.</source>
        <translation>Publier aussi le PDF lui-même, en téléchargement.</translation>
    </message>
    <message>
        <source>The item&apos;s title.</source>
        <translation>Le titre du document.</translation>
    </message>
    <message>
        <source>A table&apos;s column of record ids. Default: _id or id, else the row&apos;s number</source>
        <translation>La colonne des identifiants d’un tableau. Par défaut&#xa0;: _id ou id, sinon le numéro de ligne</translation>
    </message>
    <message>
        <source>Its column of titles.</source>
        <translation>Sa colonne de titres.</translation>
    </message>
    <message>
        <source>Its column of files or URLs.</source>
        <translation>Sa colonne de fichiers ou d’URL.</translation>
    </message>
    <message>
        <source>What stands between several images in a cell.</source>
        <translation>Ce qui sépare plusieurs images dans une cellule.</translation>
    </message>
    <message>
        <source>Its encoding, if that is not Unicode or Windows-1252.</source>
        <translation>Son encodage, si ce n’est ni Unicode ni Windows-1252.</translation>
    </message>
    <message>
        <source>Read its files outside its own folder too.</source>
        <translation>Lire aussi ses fichiers hors de son propre dossier.</translation>
    </message>
    <message>
        <source>Describe the items and pages that have its files, and add none.</source>
        <translation>Décrire les documents et pages qui ont ses fichiers, sans en ajouter.</translation>
    </message>
    <message>
        <source>not converted</source>
        <translation>non convertie</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>échec</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n page</numerusform>
            <numerusform>%n pages</numerusform>
        </translation>
    </message>
    <message>
        <source>Lists the items and their assets.</source>
        <translation>Liste les documents et leurs ressources.</translation>
    </message>
    <message>
        <source>add PDFs, images and folders, and convert them</source>
        <translation>ajouter des PDF, images et dossiers, et les convertir</translation>
    </message>
    <message>
        <source>list the items and their assets</source>
        <translation>lister les documents et leurs ressources</translation>
    </message>
    <message>
        <source>look for problems before publishing</source>
        <translation>chercher les problèmes avant de publier</translation>
    </message>
    <message>
        <source>remove items from the workspace</source>
        <translation>retirer des documents de l’espace de travail</translation>
    </message>
    <message>
        <source>find a source that has moved</source>
        <translation>retrouver une source déplacée</translation>
    </message>
    <message>
        <source>serve the workspace over IIIF</source>
        <translation>servir l’espace de travail en IIIF</translation>
    </message>
    <message>
        <source>print a manifest or a collection</source>
        <translation>afficher un manifeste ou une collection</translation>
    </message>
    <message>
        <source>list or create spaces on a DLCS</source>
        <translation>lister ou créer des espaces sur un DLCS</translation>
    </message>
    <message>
        <source>Usage: recto [SOURCE...]   open the window, adding these sources
       recto COMMAND ...   work without a display
</source>
        <translation>Utilisation&#xa0;: recto [SOURCE...]   ouvrir la fenêtre et ajouter ces sources
              recto COMMANDE ...  travailler sans écran
</translation>
    </message>
    <message>
        <source>
All take --workspace DIR and --json. `recto COMMAND --help` tells more.</source>
        <translation>
Toutes acceptent --workspace DIR et --json. `recto COMMANDE --help` en dit plus.</translation>
    </message>
    <message>
        <source>Where the source is now.</source>
        <translation>Où se trouve maintenant la source.</translation>
    </message>
    <message>
        <source>Name one item to relink.</source>
        <translation>Indiquez un seul document à relier.</translation>
    </message>
    <message>
        <source>Name the items to remove.</source>
        <translation>Indiquez les documents à retirer.</translation>
    </message>
    <message>
        <source>Serves the workspace over IIIF, to this computer only, until stopped.</source>
        <translation>Sert l’espace de travail en IIIF, à cet ordinateur seulement, jusqu’à l’arrêt.</translation>
    </message>
    <message>
        <source>0 picks a free port. Default: 8182</source>
        <translation>0 choisit un port libre. Par défaut&#xa0;: 8182</translation>
    </message>
    <message>
        <source>A path to put before every route.</source>
        <translation>Un chemin à placer devant chaque route.</translation>
    </message>
    <message>
        <source>Where the Image API 3 lives; may be empty. Default: iiif/3</source>
        <translation>Chemin de l’API Image 3&#xa0;; peut être vide. Par défaut&#xa0;: iiif/3</translation>
    </message>
    <message>
        <source>Take version 2 spellings, such as the size full, there too.</source>
        <translation>Y accepter aussi la syntaxe de la version 2, comme la taille full.</translation>
    </message>
    <message>
        <source>Serve the automation API too. Its token is RECTO_API_TOKEN, or is made and shown.</source>
        <translation>Servir aussi l’API d’automatisation. Son jeton est RECTO_API_TOKEN, ou bien il est créé et affiché.</translation>
    </message>
    <message>
        <source>A URL prefix or a folder that it may fetch from. May be repeated.</source>
        <translation>Un préfixe d’URL ou un dossier où elle peut puiser. Peut être répété.</translation>
    </message>
    <message>
        <source>The largest body that it takes. Default: 4096</source>
        <translation>Le plus grand corps de requête accepté. Par défaut&#xa0;: 4096</translation>
    </message>
    <message>
        <source>The items are listed at %1</source>
        <translation>Les documents sont listés à %1</translation>
    </message>
    <message>
        <source>The automation token is %1</source>
        <translation>Le jeton d’automatisation est %1</translation>
    </message>
    <message>
        <source>Checks the key, and lists a customer&apos;s spaces or creates one.</source>
        <translation>Vérifie la clé, et liste les espaces d’un client ou en crée un.</translation>
    </message>
    <message>
        <source>Create a space with this name.</source>
        <translation>Créer un espace de ce nom.</translation>
    </message>
    <message>
        <source>Replace assets that did not come from this workspace.</source>
        <translation>Remplacer les ressources qui ne viennent pas de cet espace de travail.</translation>
    </message>
    <message>
        <source>Print the requests, and send none.</source>
        <translation>Afficher les requêtes, sans en envoyer.</translation>
    </message>
    <message>
        <source>The workspace has no items. Add some with `recto add`.</source>
        <translation>L’espace de travail n’a aucun document. Ajoutez-en avec `recto add`.</translation>
    </message>
    <message>
        <source>Opens the window, adding these sources.</source>
        <translation>Ouvre la fenêtre et ajoute ces sources.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. `recto --help` lists the commands that need none.</source>
        <translation>Il n’y a pas d’écran où ouvrir la fenêtre. `recto --help` liste les commandes qui s’en passent.</translation>
    </message>
    <message>
        <source>Delete them.</source>
        <translation>Les supprimer.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Check that the disk has room and that you may write there, then try again.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2. Vérifiez l’espace disque et le droit d’écriture, puis réessayez.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2. Check that it is there and that you may open it.</source>
        <translation>Impossible de lire %1&#xa0;: %2. Vérifiez qu’il existe et que vous pouvez l’ouvrir.</translation>
    </message>
    <message>
        <source>it is a file, not a folder</source>
        <translation>c’est un fichier et non un dossier</translation>
    </message>
    <message>
        <source>%1 is damaged (%2 at byte %3). Mend or delete it.</source>
        <translation>%1 est endommagé (%2 à l’octet %3). Réparez-le ou supprimez-le.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Recto. Update Recto to use it.</source>
        <translation>%1 a été enregistré par un Recto plus récent. Mettez Recto à jour.</translation>
    </message>
    <message>
        <source>%1 cannot be read as %2. Save it as UTF-8.</source>
        <translation>%1 ne se lit pas en %2. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>%1 is neither UTF-8 nor Windows-1252. Save it as UTF-8, or name its encoding (--encoding).</source>
        <translation>%1 n’est ni en UTF-8 ni en Windows-1252. Enregistrez-le en UTF-8, ou indiquez son encodage (--encoding).</translation>
    </message>
    <message>
        <source>%1 is not UTF-8, and was read as Windows-1252. Check the accented letters.</source>
        <translation>%1 n’est pas en UTF-8 et a été lu en Windows-1252. Vérifiez les lettres accentuées.</translation>
    </message>
    <message>
        <source>%1: %2 of %3</source>
        <translation>%1&#xa0;: %2 sur %3</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>encore %1 s environ</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>encore %1 min environ</translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation>encore %1 h environ</translation>
    </message>
    <message>
        <source>the elements are nested too deeply</source>
        <translation>les éléments sont trop imbriqués</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MB.</source>
        <translation>%1 dépasse %2 Mo.</translation>
    </message>
    <message>
        <source>it declares entities, which Recto does not resolve</source>
        <translation>il déclare des entités, que Recto ne résout pas</translation>
    </message>
    <message>
        <source>%1 is not usable XML, at line %2: %3</source>
        <translation>%1 n’est pas du XML utilisable, à la ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Cannot unpack %1: %2. Make the archive again, or add the unpacked folder.</source>
        <translation>Impossible d’extraire %1&#xa0;: %2. Refaites l’archive, ou ajoutez le dossier extrait.</translation>
    </message>
    <message>
        <source>it holds %1 twice</source>
        <translation>elle contient deux fois %1</translation>
    </message>
    <message>
        <source>it expands to far more than its own size</source>
        <translation>son contenu dépasse de trop loin sa propre taille</translation>
    </message>
    <message>
        <source>it has more than %1 entries</source>
        <translation>elle a plus de %1 entrées</translation>
    </message>
    <message>
        <source>the entry “%1” is a link or leads outside the archive</source>
        <translation>l’entrée «&#xa0;%1&#xa0;» est un lien ou mène hors de l’archive</translation>
    </message>
    <message>
        <source>The page looks blank.</source>
        <translation>La page semble blanche.</translation>
    </message>
    <message>
        <source>The page is the same as page %1.</source>
        <translation>La page est identique à la page %1.</translation>
    </message>
    <message>
        <source>The resolution is low: %1 dpi.</source>
        <translation>La résolution est faible&#xa0;: %1 ppp.</translation>
    </message>
    <message>
        <source>The resolution is low: %1 × %2 pixels.</source>
        <translation>La résolution est faible&#xa0;: %1 × %2 pixels.</translation>
    </message>
    <message>
        <source>The size, %1 × %2, is unlike its neighbours&apos; %3 × %4.</source>
        <translation>La taille, %1 × %2, diffère de celle des pages voisines, %3 × %4.</translation>
    </message>
    <message>
        <source>A file may be missing between %1 and %2.</source>
        <translation>Il manque peut-être un fichier entre %1 et %2.</translation>
    </message>
    <message>
        <source>The master %1 fails its checksum. Convert the page again.</source>
        <translation>La somme de contrôle du master %1 est fausse. Reconvertissez la page.</translation>
    </message>
    <message>
        <source>The page has not been converted.</source>
        <translation>La page n’a pas été convertie.</translation>
    </message>
    <message>
        <source>%1 has been moved or deleted. Relink the item to its new place.</source>
        <translation>%1 a été déplacé ou supprimé. Reliez le document à son nouvel emplacement.</translation>
    </message>
    <message>
        <source>%1 has changed since it was added. Add it again to take the new version.</source>
        <translation>%1 a changé depuis son ajout. Ajoutez-le de nouveau pour prendre la nouvelle version.</translation>
    </message>
    <message>
        <source>The remaining pages need about %1, and the disk has %2 free.</source>
        <translation>Les pages restantes demandent environ %1, et il reste %2 sur le disque.</translation>
    </message>
    <message>
        <source>There is no derivative “%1” of %2.</source>
        <translation>Il n’y a pas de dérivé «&#xa0;%1&#xa0;» de %2.</translation>
    </message>
    <message>
        <source>The file is delivered as it is, with the GPS position in it.</source>
        <translation>Le fichier est diffusé tel quel, avec sa position GPS.</translation>
    </message>
    <message>
        <source>Cannot convert %1: %2.</source>
        <translation>Impossible de convertir %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no collection “%1”. “all” leads to every item.</source>
        <translation>Il n’y a pas de collection «&#xa0;%1&#xa0;». «&#xa0;all&#xa0;» mène à tous les documents.</translation>
    </message>
    <message>
        <source>All items</source>
        <translation>Tous les documents</translation>
    </message>
    <message>
        <source>The resource “%1” has no record “%2”.</source>
        <translation>La ressource «&#xa0;%1&#xa0;» n’a pas de notice «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>There is no item “%1”.</source>
        <translation>Il n’y a pas de document «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>it is a collection; open one of its manifests</source>
        <translation>c’est une collection&#xa0;; ouvrez l’un de ses manifestes</translation>
    </message>
    <message>
        <source>it is not an info.json, nor a manifest with images</source>
        <translation>ce n’est ni un info.json ni un manifeste avec des images</translation>
    </message>
    <message>
        <source>The region “%1” is not full, square, x,y,w,h or pct:x,y,w,h.</source>
        <translation>La région «&#xa0;%1&#xa0;» n’est pas full, square, x,y,w,h ou pct:x,y,w,h.</translation>
    </message>
    <message>
        <source>The region “%1” holds no pixel of this %2 × %3 image.</source>
        <translation>La région «&#xa0;%1&#xa0;» ne contient aucun pixel de cette image de %2 × %3.</translation>
    </message>
    <message>
        <source>The size “%1” is not max, “w,”, “,h”, “w,h”, “!w,h” or pct:n, with numbers above 0.</source>
        <translation>La taille «&#xa0;%1&#xa0;» n’est pas max, «&#xa0;w,&#xa0;», «&#xa0;,h&#xa0;», «&#xa0;w,h&#xa0;», «&#xa0;!w,h&#xa0;» ou pct:n, avec des nombres supérieurs à 0.</translation>
    </message>
    <message>
        <source>The size “%1” is larger than the region, %2 × %3. To enlarge, start it with ^.</source>
        <translation>La taille «&#xa0;%1&#xa0;» dépasse la région, %2 × %3. Pour agrandir, commencez par ^.</translation>
    </message>
    <message>
        <source>The size “%1” is past the limits of %2 pixels a side and %3 in all. Ask for max.</source>
        <translation>La taille «&#xa0;%1&#xa0;» dépasse les limites de %2 pixels de côté et %3 en tout. Demandez max.</translation>
    </message>
    <message>
        <source>The rotation “%1” is not a number from 0 to 360, with or without !.</source>
        <translation>La rotation «&#xa0;%1&#xa0;» n’est pas un nombre de 0 à 360, avec ou sans !.</translation>
    </message>
    <message>
        <source>Turned by %1°, the image is past the limits. Ask for a smaller size.</source>
        <translation>Tournée de %1°, l’image dépasse les limites. Demandez une taille plus petite.</translation>
    </message>
    <message>
        <source>The quality “%1” is not one of %2.</source>
        <translation>La qualité «&#xa0;%1&#xa0;» ne figure pas parmi %2.</translation>
    </message>
    <message>
        <source>The format “%1” is not one of %2.</source>
        <translation>Le format «&#xa0;%1&#xa0;» ne figure pas parmi %2.</translation>
    </message>
    <message>
        <source>it is not the info.json of a IIIF image</source>
        <translation>ce n’est pas l’info.json d’une image IIIF</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Attribution</translation>
    </message>
    <message>
        <source>“%1” has no page to show yet.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas encore de page à montrer.</translation>
    </message>
    <message>
        <source>its samples are signed or 32-bit numbers, which have no agreed look</source>
        <translation>ses valeurs sont signées ou sur 32 bits, et n’ont pas de rendu convenu</translation>
    </message>
    <message>
        <source>The colour profile is damaged or does not fit the image, and was ignored. Check the colours.</source>
        <translation>Le profil de couleur est endommagé ou inadapté à l’image, et a été ignoré. Vérifiez les couleurs.</translation>
    </message>
    <message>
        <source>JPEG holds %1 pixels a side at most; choose the format jp2</source>
        <translation>JPEG admet au plus %1 pixels de côté&#xa0;; choisissez le format jp2</translation>
    </message>
    <message>
        <source>it is damaged or cut short</source>
        <translation>il est endommagé ou tronqué</translation>
    </message>
    <message>
        <source>Cannot decode the master %1: %2. Convert the page again.</source>
        <translation>Impossible de décoder le master %1&#xa0;: %2. Reconvertissez la page.</translation>
    </message>
    <message>
        <source>it has not the size that it had</source>
        <translation>il n’a plus la taille qu’il avait</translation>
    </message>
    <message>
        <source>it is not tiled</source>
        <translation>il n’est pas tuilé</translation>
    </message>
    <message>
        <source>it has %1 × %2 pixels, and the limits are %3 a side and %4 million in all</source>
        <translation>l’image a %1 × %2 pixels, et les limites sont de %3 de côté et %4 millions en tout</translation>
    </message>
    <message numerus="yes">
        <source>its data ends %n row(s) early</source>
        <translation>
            <numerusform>ses données s’arrêtent %n ligne trop tôt</numerusform>
            <numerusform>ses données s’arrêtent %n lignes trop tôt</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a delivery channel. Choose from %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un canal de diffusion. Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>Open to all</source>
        <translation>Ouvert à tous</translation>
    </message>
    <message>
        <source>Restricted, open up to %1 px</source>
        <translation>Restreint, ouvert jusqu’à %1 px</translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation>Restreint</translation>
    </message>
    <message>
        <source>“%1” cannot be a role or tag: a DLCS splits them at commas, and drops empty ones.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut être ni un rôle ni une étiquette&#xa0;: un DLCS les coupe aux virgules et ignore les vides.</translation>
    </message>
    <message>
        <source>A DLCS holds %1 characters of roles, and as many of tags.</source>
        <translation>Un DLCS admet %1 caractères de rôles, et autant d’étiquettes.</translation>
    </message>
    <message>
        <source>The role “%1” is not a URI such as https://api.example.org/customers/2/roles/clickthrough.</source>
        <translation>Le rôle «&#xa0;%1&#xa0;» n’est pas une URI comme https://api.example.org/customers/2/roles/clickthrough.</translation>
    </message>
    <message>
        <source>“%1” is not a web address that starts with https://.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse web commençant par https://.</translation>
    </message>
    <message>
        <source>A width can be %1 at most.</source>
        <translation>Une largeur vaut %1 au plus.</translation>
    </message>
    <message>
        <source>“%1” is not a format. For four digits, write 04d.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un format. Pour quatre chiffres, écrivez 04d.</translation>
    </message>
    <message>
        <source>“%1” is not a format for whole numbers. Use d, x, X, o or b.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un format d’entiers. Utilisez d, x, X, o ou b.</translation>
    </message>
    <message>
        <source>A whole number has no decimal places. For four digits, write 04d.</source>
        <translation>Un entier n’a pas de décimales. Pour quatre chiffres, écrivez 04d.</translation>
    </message>
    <message>
        <source>“%1” cannot be combined with “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» ne se combine pas avec «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is a format for numbers, but this is text. To pad it with zeros to four characters, write 0&gt;4.</source>
        <translation>«&#xa0;%1&#xa0;» est un format de nombres, or ceci est du texte. Pour le compléter de zéros jusqu’à quatre caractères, écrivez 0&gt;4.</translation>
    </message>
    <message>
        <source>There is no field “%1”. Use {} for the counter, or {name}, {file}, {page}, {label} or {count}.</source>
        <translation>Il n’y a pas de champ «&#xa0;%1&#xa0;». Utilisez {} pour le compteur, ou {name}, {file}, {page}, {label} ou {count}.</translation>
    </message>
    <message>
        <source>This } has no {. For a brace itself, write }}.</source>
        <translation>Cette } n’a pas de {. Pour l’accolade elle-même, écrivez }}.</translation>
    </message>
    <message>
        <source>This { is not closed. Add }, or write {{ for a brace itself.</source>
        <translation>Cette { n’est pas fermée. Ajoutez }, ou écrivez {{ pour l’accolade elle-même.</translation>
    </message>
    <message>
        <source>To use the counter more than once, write {0} each time.</source>
        <translation>Pour utiliser le compteur plusieurs fois, écrivez {0} à chaque fois.</translation>
    </message>
    <message>
        <source>A format string can have %1 characters at most.</source>
        <translation>Une chaîne de format a %1 caractères au plus.</translation>
    </message>
    <message>
        <source>This gives %1 characters, and a DLCS holds %2 at most.</source>
        <translation>Cela donne %1 caractères, et un DLCS en admet %2 au plus.</translation>
    </message>
    <message>
        <source>Every page needs an id. Try {name}-{:04d}.</source>
        <translation>Chaque page a besoin d’un identifiant. Essayez {name}-{:04d}.</translation>
    </message>
    <message>
        <source>An id cannot hold %1. Use A-Z, a-z, 0-9, dot, hyphen and underscore.</source>
        <translation>Un identifiant ne peut pas contenir %1. Utilisez A-Z, a-z, 0-9, le point, le tiret et le tiret bas.</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>une espace</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>An id cannot be dots alone, which mean a folder in a web address.</source>
        <translation>Un identifiant ne peut pas être fait de points seuls, qui désignent un dossier dans une adresse web.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from -2147483648 to 2147483647.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un entier de -2147483648 à 2147483647.</translation>
    </message>
    <message>
        <source>“%1” is not a web address such as https://example.org/1.xml.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse web comme https://example.org/1.xml.</translation>
    </message>
    <message>
        <source>A DLCS cannot hold a null character.</source>
        <translation>Un DLCS n’admet pas le caractère nul.</translation>
    </message>
    <message>
        <source>Pages %1 and %2 would both be “%3”. An id must vary from page to page: add a counter such as {:04d}.</source>
        <translation>Les pages %1 et %2 seraient toutes deux «&#xa0;%3&#xa0;». Un identifiant doit varier d’une page à l’autre&#xa0;: ajoutez un compteur comme {:04d}.</translation>
    </message>
    <message>
        <source>The id “%1” is taken by “%2” in this workspace. Change the id or the counter&apos;s start.</source>
        <translation>L’identifiant «&#xa0;%1&#xa0;» est pris par «&#xa0;%2&#xa0;» dans cet espace de travail. Changez l’identifiant ou le début du compteur.</translation>
    </message>
    <message>
        <source>%1, position %2: %3</source>
        <translation>%1, position %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>“%1” is not a page or a rising range of pages. Write them as in 1-5,9, counting from 1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une page ni une plage croissante de pages. Écrivez par exemple 1-5,9, en comptant à partir de 1.</translation>
    </message>
    <message>
        <source>Fetching %1 has not been allowed.</source>
        <translation>La récupération de %1 n’a pas été autorisée.</translation>
    </message>
    <message>
        <source>It redirects to %1, which has not been allowed.</source>
        <translation>L’adresse redirige vers %1, qui n’a pas été autorisé.</translation>
    </message>
    <message>
        <source>%1 answered %2. Check the address.</source>
        <translation>%1 a répondu %2. Vérifiez l’adresse.</translation>
    </message>
    <message>
        <source>%1 redirects too many times.</source>
        <translation>%1 redirige trop de fois.</translation>
    </message>
    <message>
        <source>The secure connection to %1 cannot be trusted (%2), so nothing was sent. Check the address, or ask its administrator about the certificate.</source>
        <translation>La connexion sécurisée à %1 n’est pas fiable (%2), rien n’a donc été envoyé. Vérifiez l’adresse, ou interrogez son administrateur sur le certificat.</translation>
    </message>
    <message>
        <source>it took too long</source>
        <translation>le délai est dépassé</translation>
    </message>
    <message>
        <source>the connection was lost</source>
        <translation>la connexion a été perdue</translation>
    </message>
    <message>
        <source>Cannot reach %1: %2. Check the address and your connection, then try again.</source>
        <translation>Impossible de joindre %1&#xa0;: %2. Vérifiez l’adresse et votre connexion, puis réessayez.</translation>
    </message>
    <message>
        <source>Stopped. What was finished is kept.</source>
        <translation>Arrêté. Ce qui était terminé est conservé.</translation>
    </message>
    <message>
        <source>%1 sent more than the limit of %2 MB.</source>
        <translation>%1 a envoyé plus que la limite de %2 Mo.</translation>
    </message>
    <message>
        <source>%1 is busy, and asks for a pause of %2 minutes. Try again then.</source>
        <translation>%1 est occupé et demande une pause de %2 minutes. Réessayez ensuite.</translation>
    </message>
    <message>
        <source>The pages&apos; text was not sent: that needs the route folder or s3.</source>
        <translation>Le texte des pages n’a pas été envoyé&#xa0;: il faut pour cela la voie folder ou s3.</translation>
    </message>
    <message>
        <source>Attaching text</source>
        <translation>Ajout du texte</translation>
    </message>
    <message>
        <source>“%1” cannot go by the composite route: %2. Use another route.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas passer par la voie composite&#xa0;: %2. Utilisez une autre voie.</translation>
    </message>
    <message>
        <source>it is not a PDF</source>
        <translation>ce n’est pas un PDF</translation>
    </message>
    <message>
        <source>the handler cannot leave out, turn or reorder pages</source>
        <translation>le gestionnaire ne sait ni exclure, ni tourner, ni réordonner des pages</translation>
    </message>
    <message>
        <source>the handler knows only the counter, and %1 of page %2 (“%3”) does not follow from it</source>
        <translation>le gestionnaire ne connaît que le compteur, et %1 de la page %2 («&#xa0;%3&#xa0;») n’en découle pas</translation>
    </message>
    <message>
        <source>Uploading</source>
        <translation>Téléversement</translation>
    </message>
    <message>
        <source>The composite handler failed: %1</source>
        <translation>Le gestionnaire de composites a échoué&#xa0;: %1</translation>
    </message>
    <message>
        <source>The composite handler is still at work. Submit again later to follow it.</source>
        <translation>Le gestionnaire de composites travaille encore. Renvoyez plus tard pour le suivre.</translation>
    </message>
    <message>
        <source>The DLCS is rasterising</source>
        <translation>Le DLCS produit les images</translation>
    </message>
    <message>
        <source>%1 must not hold a user name or password.</source>
        <translation>%1 ne doit contenir ni nom d’utilisateur ni mot de passe.</translation>
    </message>
    <message>
        <source>%1 must be a web address such as https://example.org, not “%2”.</source>
        <translation>%1 doit être une adresse web comme https://example.org, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The S3 bucket must be a name such as my-masters, not “%1”.</source>
        <translation>Le compartiment S3 doit être un nom comme my-masters, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The S3 region must be a name such as eu-west-1, not “%1”.</source>
        <translation>La région S3 doit être un nom comme eu-west-1, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The S3 endpoint</source>
        <translation>Le point d’accès S3</translation>
    </message>
    <message>
        <source>The bucket&apos;s public address</source>
        <translation>L’adresse publique du compartiment</translation>
    </message>
    <message>
        <source>A composite handler fetches only by http. Choose public or presigned addresses for the bucket.</source>
        <translation>Un gestionnaire de composites ne récupère qu’en http. Choisissez des adresses publiques ou présignées pour le compartiment.</translation>
    </message>
    <message>
        <source>The DLCS&apos;s API address</source>
        <translation>L’adresse de l’API du DLCS</translation>
    </message>
    <message>
        <source>The customer number is missing.</source>
        <translation>Il manque le numéro de client.</translation>
    </message>
    <message>
        <source>The address of %1 starts with http://, so anyone on the way could read your key. Use https://, or allow plain http (--allow-http).</source>
        <translation>L’adresse de %1 commence par http://, votre clé serait donc lisible en chemin. Utilisez https://, ou autorisez le http non chiffré (--allow-http).</translation>
    </message>
    <message>
        <source>The space is missing.</source>
        <translation>Il manque l’espace.</translation>
    </message>
    <message>
        <source>The composite handler&apos;s address</source>
        <translation>L’adresse du gestionnaire de composites</translation>
    </message>
    <message>
        <source>This route needs a folder that a web server publishes (--origin-folder).</source>
        <translation>Cette voie demande un dossier publié par un serveur web (--origin-folder).</translation>
    </message>
    <message>
        <source>The folder&apos;s public address (--origin-url)</source>
        <translation>L’adresse publique du dossier (--origin-url)</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Envoi</translation>
    </message>
    <message>
        <source>The file is too large for this DLCS. Use the route folder or s3.</source>
        <translation>Le fichier est trop gros pour ce DLCS. Utilisez la voie folder ou s3.</translation>
    </message>
    <message>
        <source>no reason given</source>
        <translation>aucune raison donnée</translation>
    </message>
    <message>
        <source>%1 refused the key for customer %2 (%3). Check the key and its secret, and that they belong to this customer number.</source>
        <translation>%1 a refusé la clé pour le client %2 (%3). Vérifiez la clé, son secret, et qu’ils correspondent à ce numéro de client.</translation>
    </message>
    <message>
        <source>%1 redirects to %2, and Recto does not send your key on. If that is the right place, use its address.</source>
        <translation>%1 redirige vers %2, et Recto n’y transmet pas votre clé. Si c’est le bon endroit, utilisez son adresse.</translation>
    </message>
    <message>
        <source>%1 has no room left for this customer (507): %2. Ask for a larger quota, then submit again.</source>
        <translation>%1 n’a plus de place pour ce client (507)&#xa0;: %2. Demandez un quota plus grand, puis renvoyez.</translation>
    </message>
    <message>
        <source>%1 is busy or down (%2). Submit again later; what was finished is kept.</source>
        <translation>%1 est occupé ou en panne (%2). Renvoyez plus tard&#xa0;; ce qui était terminé est conservé.</translation>
    </message>
    <message>
        <source>%1 answered %2: %3</source>
        <translation>%1 a répondu %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 does not answer as the API of a DLCS with a customer %2. Check the address: it is the API&apos;s, not the portal&apos;s.</source>
        <translation>%1 ne répond pas comme l’API d’un DLCS ayant un client %2. Vérifiez l’adresse&#xa0;: celle de l’API, non celle du portail.</translation>
    </message>
    <message>
        <source>Customer %1 has no space %2 at %3. Choose another space, or create one.</source>
        <translation>Le client %1 n’a pas d’espace %2 sur %3. Choisissez-en un autre, ou créez-en un.</translation>
    </message>
    <message>
        <source>IIIF tiles and manifests for any web host</source>
        <translation>Tuiles et manifestes IIIF pour tout hébergeur web</translation>
    </message>
    <message>
        <source>Receipt of what was submitted (CSV or JSON)</source>
        <translation>Reçu de ce qui a été envoyé (CSV ou JSON)</translation>
    </message>
    <message>
        <source>Manifest of the published images</source>
        <translation>Manifeste des images publiées</translation>
    </message>
    <message>
        <source>Islandora 7 Book batch</source>
        <translation>Lot de livres Islandora 7</translation>
    </message>
    <message>
        <source>Islandora 7 Newspaper batch</source>
        <translation>Lot de journaux Islandora 7</translation>
    </message>
    <message>
        <source>Islandora 7 Compound batch</source>
        <translation>Lot d’objets composés Islandora 7</translation>
    </message>
    <message>
        <source>Islandora Workbench CSV and files</source>
        <translation>CSV et fichiers pour Islandora Workbench</translation>
    </message>
    <message>
        <source>Thumbnails, access copies and technical metadata</source>
        <translation>Vignettes, copies de consultation et métadonnées techniques</translation>
    </message>
    <message>
        <source>%1 has not been converted. Finish converting “%2”, or leave that page out.</source>
        <translation>%1 n’a pas été converti. Terminez la conversion de «&#xa0;%2&#xa0;», ou excluez cette page.</translation>
    </message>
    <message>
        <source>%1 exists already. Export to an empty folder.</source>
        <translation>%1 existe déjà. Exportez vers un dossier vide.</translation>
    </message>
    <message>
        <source>%1 is not published. Submit “%2” first.</source>
        <translation>%1 n’est pas publié. Envoyez d’abord «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>A manifest describes one item. Choose one, or export to a folder.</source>
        <translation>Un manifeste décrit un seul document. Choisissez-en un, ou exportez vers un dossier.</translation>
    </message>
    <message>
        <source>Nothing of these items has been submitted, so there is no receipt.</source>
        <translation>Rien de ces documents n’a été envoyé, il n’y a donc pas de reçu.</translation>
    </message>
    <message>
        <source>A static export needs the web address that it will have, such as https://example.org/iiif.</source>
        <translation>Un export statique demande l’adresse web qu’il aura, comme https://example.org/iiif.</translation>
    </message>
    <message>
        <source>“%1” is restricted, and a static export is open to all. Open it, or leave it out.</source>
        <translation>«&#xa0;%1&#xa0;» est restreint, or un export statique est ouvert à tous. Ouvrez-le, ou excluez-le.</translation>
    </message>
    <message>
        <source>The DLCS holds an image of %1 × %2, but the master is %3 × %4.</source>
        <translation>Le DLCS détient une image de %1 × %2, mais le master fait %3 × %4.</translation>
    </message>
    <message>
        <source>it is not a folder open to writing</source>
        <translation>ce n’est pas un dossier accessible en écriture</translation>
    </message>
    <message>
        <source>%1 has changed since it was made, and was not sent. Convert the page again (`recto check --repair`).</source>
        <translation>%1 a changé depuis sa création et n’a pas été envoyé. Reconvertissez la page (`recto check --repair`).</translation>
    </message>
    <message>
        <source>Registering</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>There is no key for S3. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or choose an AWS profile.</source>
        <translation>Il n’y a pas de clé pour S3. Définissez AWS_ACCESS_KEY_ID et AWS_SECRET_ACCESS_KEY, ou choisissez un profil AWS.</translation>
    </message>
    <message>
        <source>The S3 endpoint %1 is not encrypted. Use https://, or allow plain http (--allow-http).</source>
        <translation>Le point d’accès S3 %1 n’est pas chiffré. Utilisez https://, ou autorisez le http non chiffré (--allow-http).</translation>
    </message>
    <message>
        <source>The S3 store at %1 answered %2 %3: %4 Check the bucket, its region and the key.</source>
        <translation>Le stockage S3 à %1 a répondu %2 %3&#xa0;: %4 Vérifiez le compartiment, sa région et la clé.</translation>
    </message>
    <message>
        <source>The AWS profile “%1” has no access key. For single sign-on or a role, put the output of `aws configure export-credentials` in the AWS_* variables.</source>
        <translation>Le profil AWS «&#xa0;%1&#xa0;» n’a pas de clé d’accès. Pour l’authentification unique ou un rôle, mettez la sortie de `aws configure export-credentials` dans les variables AWS_*.</translation>
    </message>
    <message>
        <source>The DLCS took it, but does not list it.</source>
        <translation>Le DLCS l’a acceptée, mais ne la liste pas.</translation>
    </message>
    <message>
        <source>The DLCS took it, but has not finished it. Submit again to resend it.</source>
        <translation>Le DLCS l’a acceptée, mais ne l’a pas terminée. Relancez l’envoi pour la renvoyer.</translation>
    </message>
    <message>
        <source>Updating</source>
        <translation>Mise à jour</translation>
    </message>
    <message>
        <source>The DLCS overrode the delivery channels, as it does in legacy mode. They were set again afterwards.</source>
        <translation>Le DLCS a remplacé les canaux de diffusion, comme il le fait en mode hérité. Ils ont été rétablis ensuite.</translation>
    </message>
    <message>
        <source>Read back, it differs from what was sent in: %1.</source>
        <translation>À la relecture, elle diffère de l’envoi par&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Change the id, or allow replacing it (--overwrite).</source>
        <translation>Changez l’identifiant, ou autorisez le remplacement (--overwrite).</translation>
    </message>
    <message>
        <source>Another page of this PDF cannot be sent, and the handler takes all or none.</source>
        <translation>Une autre page de ce PDF ne peut pas être envoyée, et le gestionnaire prend tout ou rien.</translation>
    </message>
    <message>
        <source>This workspace is being submitted already. Let that finish, then try again.</source>
        <translation>Cet espace de travail est déjà en cours d’envoi. Attendez la fin, puis réessayez.</translation>
    </message>
    <message>
        <source>Withdrawing</source>
        <translation>Dépublication</translation>
    </message>
    <message>
        <source>It has not been converted yet.</source>
        <translation>Elle n’a pas encore été convertie.</translation>
    </message>
    <message>
        <source>With the customer and space numbers, the id is longer than a DLCS holds. Shorten it.</source>
        <translation>Avec les numéros de client et d’espace, l’identifiant est trop long pour un DLCS. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>%1 has %2 MB, and the direct route takes 74 MB at most. Use the route folder or s3.</source>
        <translation>%1 fait %2 Mo, et la voie directe accepte 74 Mo au plus. Utilisez la voie folder ou s3.</translation>
    </message>
    <message>
        <source>Someone has changed it on the DLCS since it was submitted: %1.</source>
        <translation>Quelqu’un l’a modifiée sur le DLCS depuis l’envoi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A file&apos;s address would have %1 characters, and a DLCS holds %2. Presigned addresses from temporary AWS keys are that long: choose s3:// or public ones.</source>
        <translation>L’adresse d’un fichier aurait %1 caractères, et un DLCS en admet %2. Les adresses présignées par des clés AWS temporaires sont aussi longues&#xa0;: choisissez s3:// ou des adresses publiques.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>The Content-Type must be %1.</source>
        <translation>Le Content-Type doit être %1.</translation>
    </message>
    <message>
        <source>The body may have %1 bytes at most.</source>
        <translation>Le corps peut avoir %1 octets au plus.</translation>
    </message>
    <message>
        <source>The body</source>
        <translation>Le corps</translation>
    </message>
    <message>
        <source>The body is not a JSON object: %1 at byte %2.</source>
        <translation>Le corps n’est pas un objet JSON&#xa0;: %1 à l’octet %2.</translation>
    </message>
    <message>
        <source>Send the token as Authorization: Bearer.</source>
        <translation>Envoyez le jeton sous la forme Authorization: Bearer.</translation>
    </message>
    <message>
        <source>There is no such route.</source>
        <translation>Cette route n’existe pas.</translation>
    </message>
    <message>
        <source>This route does not take that method.</source>
        <translation>Cette route n’accepte pas cette méthode.</translation>
    </message>
    <message>
        <source>“%1” is of the model %2, not %3.</source>
        <translation>«&#xa0;%1&#xa0;» est du modèle %2, et non %3.</translation>
    </message>
    <message>
        <source>The part “%1” is unknown or repeated. The parts are obj, mods, dc, fits, title and parent.</source>
        <translation>La partie «&#xa0;%1&#xa0;» est inconnue ou répétée. Les parties sont obj, mods, dc, fits, title et parent.</translation>
    </message>
    <message>
        <source>The part “obj”, with the file, is missing.</source>
        <translation>Il manque la partie «&#xa0;obj&#xa0;», avec le fichier.</translation>
    </message>
    <message>
        <source>The part “%1” is too long.</source>
        <translation>La partie «&#xa0;%1&#xa0;» est trop longue.</translation>
    </message>
    <message>
        <source>It must be a list of strings.</source>
        <translation>Il faut une liste de chaînes.</translation>
    </message>
    <message>
        <source>It must be a 32-bit integer.</source>
        <translation>Il faut un entier de 32 bits.</translation>
    </message>
    <message>
        <source>It must be a string.</source>
        <translation>Il faut une chaîne.</translation>
    </message>
    <message>
        <source>The media type is of family %1.</source>
        <translation>Le type de média est de la famille %1.</translation>
    </message>
    <message>
        <source>It must name a channel.</source>
        <translation>Il faut nommer un canal.</translation>
    </message>
    <message>
        <source>It must be vocab:Image or vocab:Composite.</source>
        <translation>Il faut vocab:Image ou vocab:Composite.</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>La valeur manque.</translation>
    </message>
    <message>
        <source>It must be a media type such as image/tiff.</source>
        <translation>Il faut un type de média comme image/tiff.</translation>
    </message>
    <message>
        <source>It can only be application/pdf.</source>
        <translation>Seul application/pdf est possible.</translation>
    </message>
    <message>
        <source>It is not under any allowed origin (--allow-origin).</source>
        <translation>Ce n’est sous aucune origine autorisée (--allow-origin).</translation>
    </message>
    <message>
        <source>It is not a PDF.</source>
        <translation>Ce n’est pas un PDF.</translation>
    </message>
    <message>
        <source>It is not one file of the type %1.</source>
        <translation>Ce n’est pas un fichier unique de type %1.</translation>
    </message>
    <message>
        <source>It is not base64.</source>
        <translation>Ce n’est pas du base64.</translation>
    </message>
    <message>
        <source>The body is not complete multipart/form-data of %1 parts at most.</source>
        <translation>Le corps n’est pas un multipart/form-data complet de %1 parties au plus.</translation>
    </message>
    <message>
        <source>“%1” is neither a web address nor a folder, and cannot be an allowed origin.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une adresse web ni un dossier, et ne peut pas être une origine autorisée.</translation>
    </message>
    <message>
        <source>%1 is missing, is not a file, or is larger than 4 GB.</source>
        <translation>%1 est absent, n’est pas un fichier, ou dépasse 4 Go.</translation>
    </message>
    <message>
        <source>rdf:type: It must name a content model, such as islandora:basic_image.</source>
        <translation>rdf:type&#xa0;: il faut nommer un modèle de contenu, comme islandora:basic_image.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>fedora:hasParent: There is no collection “%1”.</source>
        <translation>fedora:hasParent&#xa0;: il n’y a pas de collection «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no such batch.</source>
        <translation>Ce lot n’existe pas.</translation>
    </message>
    <message>
        <source>The item has been removed from the workspace.</source>
        <translation>Le document a été retiré de l’espace de travail.</translation>
    </message>
    <message>
        <source>member: It cannot be empty.</source>
        <translation>member&#xa0;: il ne peut pas être vide.</translation>
    </message>
    <message>
        <source>id: An earlier member has it too.</source>
        <translation>id&#xa0;: un membre précédent l’a déjà.</translation>
    </message>
    <message>
        <source>There is no such collection.</source>
        <translation>Cette collection n’existe pas.</translation>
    </message>
    <message>
        <source>There is no such member.</source>
        <translation>Ce membre n’existe pas.</translation>
    </message>
    <message>
        <source>There is no asset “%1”.</source>
        <translation>Il n’y a pas de ressource «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>id: The body must describe the one image that the address names.</source>
        <translation>id&#xa0;: le corps doit décrire la seule image que désigne l’adresse.</translation>
    </message>
    <message>
        <source>origin: Use PUT to replace an asset&apos;s file.</source>
        <translation>origin&#xa0;: utilisez PUT pour remplacer le fichier d’une ressource.</translation>
    </message>
    <message>
        <source>Roles, tags and channels belong to the whole item, and this asset is one of its pages.</source>
        <translation>Les rôles, étiquettes et canaux valent pour tout le document, et cette ressource est l’une de ses pages.</translation>
    </message>
    <message>
        <source>There is no such object.</source>
        <translation>Cet objet n’existe pas.</translation>
    </message>
    <message>
        <source>The collection is not empty.</source>
        <translation>La collection n’est pas vide.</translation>
    </message>
    <message>
        <source>The derivatives are %1.</source>
        <translation>Les dérivés sont %1.</translation>
    </message>
    <message>
        <source>“%1” is not a plain name such as mods.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nom simple comme mods.</translation>
    </message>
    <message>
        <source>The object is still being converted.</source>
        <translation>L’objet est encore en cours de conversion.</translation>
    </message>
    <message>
        <source>The object has no such derivative.</source>
        <translation>L’objet n’a pas ce dérivé.</translation>
    </message>
    <message>
        <source>The object has no such file.</source>
        <translation>L’objet n’a pas ce fichier.</translation>
    </message>
    <message>
        <source>The object has that file already. Use PUT to replace it.</source>
        <translation>L’objet a déjà ce fichier. Utilisez PUT pour le remplacer.</translation>
    </message>
    <message>
        <source>The object&apos;s pages come from elsewhere than an uploaded file.</source>
        <translation>Les pages de l’objet ne viennent pas d’un fichier téléversé.</translation>
    </message>
    <message>
        <source>The Content-Type must be the file&apos;s own.</source>
        <translation>Le Content-Type doit être celui du fichier.</translation>
    </message>
    <message>
        <source>There is no content model “%1”.</source>
        <translation>Il n’y a pas de modèle de contenu «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This model comes as a zip, at zip/ingest/.</source>
        <translation>Ce modèle s’envoie en zip, à zip/ingest/.</translation>
    </message>
    <message>
        <source>The asset “%1” is not delivered by %2.</source>
        <translation>La ressource «&#xa0;%1&#xa0;» n’est pas diffusée par %2.</translation>
    </message>
    <message>
        <source>There is no such thumbnail. info.json lists the sizes.</source>
        <translation>Cette vignette n’existe pas. info.json liste les tailles.</translation>
    </message>
    <message>
        <source>Sound is at full/max/default.mp3, and video at full/max/default.mp4.</source>
        <translation>Le son est à full/max/default.mp3, et la vidéo à full/max/default.mp4.</translation>
    </message>
    <message>
        <source>Nothing is served at this address.</source>
        <translation>Rien n’est servi à cette adresse.</translation>
    </message>
    <message>
        <source>This address can only be read.</source>
        <translation>Cette adresse est en lecture seule.</translation>
    </message>
    <message>
        <source>Nothing is served at this address. The items are listed at %1</source>
        <translation>Rien n’est servi à cette adresse. Les documents sont listés à %1</translation>
    </message>
    <message>
        <source>This server answers only to 127.0.0.1 and localhost.</source>
        <translation>Ce serveur ne répond qu’à 127.0.0.1 et localhost.</translation>
    </message>
    <message>
        <source>Cannot listen on port %1: %2. Choose another port.</source>
        <translation>Impossible d’écouter sur le port %1&#xa0;: %2. Choisissez un autre port.</translation>
    </message>
    <message>
        <source>The asset “%1” has not been converted.</source>
        <translation>La ressource «&#xa0;%1&#xa0;» n’a pas été convertie.</translation>
    </message>
    <message>
        <source>After the identifier comes info.json, or region/size/rotation/quality.format.</source>
        <translation>Après l’identifiant vient info.json, ou region/size/rotation/quality.format.</translation>
    </message>
    <message>
        <source>The asset “%1” is not an image.</source>
        <translation>La ressource «&#xa0;%1&#xa0;» n’est pas une image.</translation>
    </message>
    <message>
        <source>The asset “%1” has no text.</source>
        <translation>La ressource «&#xa0;%1&#xa0;» n’a pas de texte.</translation>
    </message>
    <message>
        <source>“page” is a whole number from 1.</source>
        <translation>«&#xa0;page&#xa0;» est un entier à partir de 1.</translation>
    </message>
    <message>
        <source>“%1” is not a plain path. Use A-Z, a-z, 0-9, dot, hyphen, underscore and slash.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un chemin simple. Utilisez A-Z, a-z, 0-9, le point, le tiret, le tiret bas et la barre oblique.</translation>
    </message>
    <message>
        <source>%1 has no OBJ file, so “%2” was not added.</source>
        <translation>%1 n’a pas de fichier OBJ, «&#xa0;%2&#xa0;» n’a donc pas été ajouté.</translation>
    </message>
    <message>
        <source>%1/structure.xml does not list just the folders beside it. Make it again.</source>
        <translation>%1/structure.xml ne liste pas exactement les dossiers voisins. Refaites-le.</translation>
    </message>
    <message>
        <source>%1 has no file of the same name beside it.</source>
        <translation>%1 n’a pas de fichier du même nom à côté de lui.</translation>
    </message>
    <message>
        <source>%1 has no folders with OBJ files.</source>
        <translation>%1 n’a pas de dossiers contenant des fichiers OBJ.</translation>
    </message>
    <message>
        <source>%1 holds no images or PDFs. Choose the folder with the scans in it.</source>
        <translation>%1 ne contient ni images ni PDF. Choisissez le dossier des numérisations.</translation>
    </message>
    <message>
        <source>Skipped, as not images: %1</source>
        <translation>Ignorés, car ce ne sont pas des images&#xa0;: %1</translation>
    </message>
    <message>
        <source>Skipped %1</source>
        <translation>%1 ignoré</translation>
    </message>
    <message>
        <source>%1 is more than %2 folders deep. Add it by itself.</source>
        <translation>%1 est à plus de %2 dossiers de profondeur. Ajoutez-le séparément.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n smaller version(s) of a page within %1.</source>
        <translation>
            <numerusform>%n version réduite d’une page ignorée dans %1.</numerusform>
            <numerusform>%n versions réduites d’une page ignorées dans %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>the file is cut short</source>
        <translation>le fichier est tronqué</translation>
    </message>
    <message>
        <source>The file holds several frames. Only the first is used.</source>
        <translation>Le fichier contient plusieurs images. Seule la première est utilisée.</translation>
    </message>
    <message>
        <source>its colour space is not grey, RGB, YCC or CMYK</source>
        <translation>son espace de couleur n’est pas gris, RVB, YCC ou CMJN</translation>
    </message>
    <message>
        <source>it holds only a preview, as a camera&apos;s raw file does</source>
        <translation>il ne contient qu’un aperçu, comme le fichier brut d’un appareil photo</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s) left the source, and so this item. Check the numbering.</source>
        <translation>
            <numerusform>%n page a quitté la source, et donc ce document. Vérifiez la numérotation.</numerusform>
            <numerusform>%n pages ont quitté la source, et donc ce document. Vérifiez la numérotation.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has more than %2 pages. Split it into several items.</source>
        <translation>%1 a plus de %2 pages. Divisez-le en plusieurs documents.</translation>
    </message>
    <message>
        <source>%1 does not hold the pages of “%2”. Choose the same source in its new place.</source>
        <translation>%1 ne contient pas les pages de «&#xa0;%2&#xa0;». Choisissez la même source à son nouvel emplacement.</translation>
    </message>
    <message>
        <source>%1 is sound or video, which needs ffmpeg. Install it (on Debian: sudo apt install ffmpeg), and try again.</source>
        <translation>%1 est du son ou de la vidéo, ce qui demande ffmpeg. Installez-le (sous Debian&#xa0;: sudo apt install ffmpeg), puis réessayez.</translation>
    </message>
    <message>
        <source>%1 cannot process %2: %3</source>
        <translation>%1 ne peut pas traiter %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 has no sound or video of any length. Copy or export it again.</source>
        <translation>%1 n’a ni son ni vidéo d’une quelconque durée. Copiez-le ou exportez-le de nouveau.</translation>
    </message>
    <message>
        <source>The supplied OCR is kept, but cannot be searched: %1</source>
        <translation>L’OCR fourni est conservé, mais la recherche y est impossible&#xa0;: %1</translation>
    </message>
    <message>
        <source>The image may be damaged: %1</source>
        <translation>L’image est peut-être endommagée&#xa0;: %1</translation>
    </message>
    <message>
        <source>page %1 of %2</source>
        <translation>page %1 de %2</translation>
    </message>
    <message>
        <source>Cannot decode %1: %2. Scan or export it again, or leave the page out.</source>
        <translation>Impossible de décoder %1&#xa0;: %2. Numérisez ou exportez de nouveau, ou excluez la page.</translation>
    </message>
    <message>
        <source>%1 is damaged: %2. Copy or export it again.</source>
        <translation>%1 est endommagé&#xa0;: %2. Copiez-le ou exportez-le de nouveau.</translation>
    </message>
    <message>
        <source>it has no pages</source>
        <translation>il n’a aucune page</translation>
    </message>
    <message>
        <source>the page is missing from the file</source>
        <translation>la page manque dans le fichier</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>there is not enough memory to draw it</source>
        <translation>la mémoire ne suffit pas pour la dessiner</translation>
    </message>
    <message>
        <source>the file is too damaged to remove its cropping</source>
        <translation>le fichier est trop endommagé pour en retirer le recadrage</translation>
    </message>
    <message>
        <source>the page has no size</source>
        <translation>la page n’a pas de taille</translation>
    </message>
    <message>
        <source>Part of the page may be missing or wrong: %1</source>
        <translation>Une partie de la page est peut-être absente ou fausse&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is an XFA form, and the page is only its placeholder. Print it to PDF from Adobe Reader and add that.</source>
        <translation>C’est un formulaire XFA, dont la page n’est qu’un substitut. Imprimez-le en PDF depuis Adobe Reader et ajoutez ce PDF.</translation>
    </message>
    <message>
        <source>The PDF is damaged, so the page was drawn without knowing the resolution of any scan on it. Check that it is whole.</source>
        <translation>Le PDF est endommagé&#xa0;; la page a été dessinée sans connaître la résolution d’une éventuelle numérisation. Vérifiez qu’elle est entière.</translation>
    </message>
    <message>
        <source>The page is too large to draw at %1 dpi, so the resolution was lowered to %2 dpi.</source>
        <translation>La page est trop grande pour %1 ppp&#xa0;; la résolution a été abaissée à %2 ppp.</translation>
    </message>
    <message>
        <source>The PDF does not hold these fonts, so others were substituted: %1</source>
        <translation>Ces polices manquent dans le PDF et ont été remplacées par d’autres&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 answered %2 to %3: %4</source>
        <translation>%1 a répondu %2 à %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>%1 stopped after %2 of %3 records.</source>
        <translation>%1 s’est arrêté après %2 notices sur %3.</translation>
    </message>
    <message>
        <source>%1 is not the address of a CKAN resource, which ends in /resource/ and its id.</source>
        <translation>%1 n’est pas l’adresse d’une ressource CKAN, qui finit par /resource/ et son identifiant.</translation>
    </message>
    <message>
        <source>In row %1 of %2 a quotation mark is never closed.</source>
        <translation>À la ligne %1 de %2, un guillemet n’est jamais fermé.</translation>
    </message>
    <message>
        <source>%1 is nested too deeply.</source>
        <translation>%1 est trop imbriqué.</translation>
    </message>
    <message>
        <source>An object in %1 has “%2” twice.</source>
        <translation>Un objet de %1 a deux fois «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is not valid JSON: %2</source>
        <translation>%1 n’est pas du JSON valide&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is not a table. It must be a list of objects, or have one under “records”.</source>
        <translation>%1 n’est pas un tableau. Ce doit être une liste d’objets, ou en contenir une sous «&#xa0;records&#xa0;».</translation>
    </message>
    <message>
        <source>No item or page has the file “%1”.</source>
        <translation>Aucun document ni aucune page n’a le fichier «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Several items or pages have a file “%1”.</source>
        <translation>Plusieurs documents ou pages ont un fichier «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Row %1 of %2: </source>
        <translation>Ligne %1 de %2&#xa0;: </translation>
    </message>
    <message>
        <source>The image is on %1, and fetching from there has not been allowed (--allow-host %1).</source>
        <translation>L’image est sur %1, d’où la récupération n’a pas été autorisée (--allow-host %1).</translation>
    </message>
    <message>
        <source>%1 is a web page, not an image.</source>
        <translation>%1 est une page web et non une image.</translation>
    </message>
    <message>
        <source>“%1” is not a web address.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse web.</translation>
    </message>
    <message>
        <source>%1 is outside the table&apos;s folder, and reading there has not been allowed (--allow-outside).</source>
        <translation>%1 est hors du dossier du tableau, où la lecture n’a pas été autorisée (--allow-outside).</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 est absent.</translation>
    </message>
    <message>
        <source>If the cell names several files, give their separator (--image-delimiter).</source>
        <translation>Si la cellule nomme plusieurs fichiers, indiquez leur séparateur (--image-delimiter).</translation>
    </message>
    <message>
        <source>Row %1 names no image.</source>
        <translation>La ligne %1 ne nomme aucune image.</translation>
    </message>
    <message>
        <source>No column of %1 seems to name the images. Choose one (--image-field): %2.</source>
        <translation>Aucune colonne de %1 ne semble nommer les images. Choisissez-en une (--image-field)&#xa0;: %2.</translation>
    </message>
    <message>
        <source>It has no id.</source>
        <translation>Elle n’a pas d’identifiant.</translation>
    </message>
    <message>
        <source>Its id, “%1”, is that of row %2.</source>
        <translation>Son identifiant, «&#xa0;%1&#xa0;», est celui de la ligne %2.</translation>
    </message>
    <message>
        <source>“%1” is past the last column. Put values with the separator in them in quotes.</source>
        <translation>«&#xa0;%1&#xa0;» est au-delà de la dernière colonne. Mettez entre guillemets les valeurs qui contiennent le séparateur.</translation>
    </message>
    <message>
        <source>Column %1 of %2 has no heading, and was left out.</source>
        <translation>La colonne %1 de %2 n’a pas d’en-tête et a été ignorée.</translation>
    </message>
    <message>
        <source>%1 has two columns called “%2”. Rename one.</source>
        <translation>%1 a deux colonnes nommées «&#xa0;%2&#xa0;». Renommez-en une.</translation>
    </message>
    <message>
        <source>%1 has no rows under a row of headings.</source>
        <translation>%1 n’a pas de lignes sous une ligne d’en-têtes.</translation>
    </message>
    <message>
        <source>%1 has no column “%2”. Its columns are: %3.</source>
        <translation>%1 n’a pas de colonne «&#xa0;%2&#xa0;». Ses colonnes sont&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Recto does not read %1. Save it as XLSX or CSV.</source>
        <translation>Recto ne lit pas %1. Enregistrez-le en XLSX ou CSV.</translation>
    </message>
    <message>
        <source>Cell %1 has a formula that was never calculated. Open the file in a spreadsheet and save it.</source>
        <translation>La cellule %1 a une formule jamais calculée. Ouvrez le fichier dans un tableur et enregistrez-le.</translation>
    </message>
    <message>
        <source>%1 is not an XLSX file, or has a password. Save it again as XLSX or CSV.</source>
        <translation>%1 n’est pas un fichier XLSX, ou a un mot de passe. Réenregistrez-le en XLSX ou CSV.</translation>
    </message>
    <message>
        <source>%1 has changed or moved since it was added. Relink the item, or add it again.</source>
        <translation>%1 a changé ou a été déplacé depuis son ajout. Reliez le document, ou ajoutez-le de nouveau.</translation>
    </message>
    <message>
        <source>%1 is empty. Copy or export it again.</source>
        <translation>%1 est vide. Copiez-le ou exportez-le de nouveau.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not what its name says. Copy or export it again.</source>
        <translation>%1 est endommagé, ou n’est pas ce que dit son nom. Copiez-le ou exportez-le de nouveau.</translation>
    </message>
    <message>
        <source>%1 is not a PDF or an image that Recto reads. Save it as PDF, TIFF, JPEG, PNG, JPEG 2000, WebP, GIF, HEIC or BMP.</source>
        <translation>%1 n’est ni un PDF ni une image que lit Recto. Enregistrez-le en PDF, TIFF, JPEG, PNG, JPEG 2000, WebP, GIF, HEIC ou BMP.</translation>
    </message>
    <message>
        <source>%1 is encrypted, and the password does not open it.</source>
        <translation>%1 est chiffré, et le mot de passe ne l’ouvre pas.</translation>
    </message>
    <message>
        <source>%1 is encrypted and needs a password.</source>
        <translation>%1 est chiffré et demande un mot de passe.</translation>
    </message>
    <message>
        <source>A collection cannot be within itself.</source>
        <translation>Une collection ne peut pas se contenir elle-même.</translation>
    </message>
    <message>
        <source>Another program keeps %1 locked. Let it finish, then try again.</source>
        <translation>Un autre programme verrouille %1. Attendez qu’il ait fini, puis réessayez.</translation>
    </message>
    <message>
        <source>%1 is damaged or is not a Recto workspace (%2). Restore it from a backup, or choose another workspace.</source>
        <translation>%1 est endommagé ou n’est pas un espace de travail Recto (%2). Restaurez une sauvegarde, ou choisissez un autre espace de travail.</translation>
    </message>
    <message>
        <source>The workspace database %1 reports: %2</source>
        <translation>La base de données %1 de l’espace de travail signale&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is not a Recto workspace. Choose another folder.</source>
        <translation>%1 n’est pas un espace de travail Recto. Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Recto (format %2; this one reads up to %3). It has not been changed. Update Recto to open it.</source>
        <translation>%1 a été enregistré par un Recto plus récent (format %2&#xa0;; celui-ci lit jusqu’à %3). Il n’a pas été modifié. Mettez Recto à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>No preset is saved as “%1”.</source>
        <translation>Aucun préréglage n’est enregistré sous «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A preset needs a name.</source>
        <translation>Un préréglage a besoin d’un nom.</translation>
    </message>
    <message>
        <source>“%1” has been added again since it was removed.</source>
        <translation>«&#xa0;%1&#xa0;» a été ajouté de nouveau depuis son retrait.</translation>
    </message>
    <message>
        <source>%1 is in this workspace already.</source>
        <translation>%1 est déjà dans cet espace de travail.</translation>
    </message>
    <message>
        <source>Converting, %1%</source>
        <translation>Conversion, %1 %</translation>
    </message>
    <message>
        <source>Stopped at %1%</source>
        <translation>Arrêté à %1 %</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publié</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Prêt</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Transcription URL</source>
        <translation>URL de la transcription</translation>
    </message>
    <message>
        <source>Number %1</source>
        <translation>Nombre %1</translation>
    </message>
    <message>
        <source>Reference %1</source>
        <translation>Référence %1</translation>
    </message>
    <message>
        <source>Imaginary Ferns</source>
        <translation>Fougères imaginaires</translation>
    </message>
    <message>
        <source>A sample for trying Recto. Each plate tells of one step.</source>
        <translation>Un exemple pour essayer Recto. Chaque planche raconte une étape.</translation>
    </message>
    <message>
        <source>Naming</source>
        <translation>Nommage</translation>
    </message>
    <message>
        <source>Change the identifier on the right, and every page follows as you type.</source>
        <translation>Modifiez l’identifiant à droite, et chaque page suit à mesure que vous tapez.</translation>
    </message>
    <message>
        <source>Looking</source>
        <translation>Regarder</translation>
    </message>
    <message>
        <source>Open the viewer and zoom in. What you see are the tiles that will be published.</source>
        <translation>Ouvrez la visionneuse et zoomez. Vous voyez les tuiles qui seront publiées.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>This text is searchable. Try the word fern in the viewer.</source>
        <translation>On peut chercher dans ce texte. Essayez le mot fougère dans la visionneuse.</translation>
    </message>
    <message>
        <source>Arranging</source>
        <translation>Ranger</translation>
    </message>
    <message>
        <source>Drag pages into another order, turn them, or leave them out. Everything can be undone.</source>
        <translation>Faites glisser les pages dans un autre ordre, tournez-les ou excluez-les. Tout peut être annulé.</translation>
    </message>
    <message>
        <source>Submitting</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>When all is well, press Submit. Recto checks each page after it arrives.</source>
        <translation>Quand tout va bien, cliquez sur Envoyer. Recto vérifie chaque page à son arrivée.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n Item(s)</source>
        <translation>
            <numerusform>Retirer %n document</numerusform>
            <numerusform>Retirer %n documents</numerusform>
        </translation>
    </message>
    <message>
        <source>Tile failed: %1</source>
        <translation>Échec de la tuile&#xa0;: %1</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message numerus="yes">
        <source>The checks found %n problem(s) with these pages.</source>
        <translation>
            <numerusform>Les vérifications ont trouvé %n problème dans ces pages.</numerusform>
            <numerusform>Les vérifications ont trouvé %n problèmes dans ces pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>Undo that.</source>
        <translation>Annule cela.</translation>
    </message>
    <message>
        <source>iiif/2 is where version 2 lives. Choose another endpoint.</source>
        <translation>iiif/2 est réservé à la version 2. Choisissez un autre point d’accès.</translation>
    </message>
    <message>
        <source>--allow-origin has no effect without --automation.</source>
        <translation>--allow-origin est sans effet sans --automation.</translation>
    </message>
    <message>
        <source>--removed takes no items. Narrow it with --asset.</source>
        <translation>--removed ne prend pas de documents. Précisez avec --asset.</translation>
    </message>
    <message>
        <source>Only the assets under ids that the items no longer have.</source>
        <translation>Seulement les ressources dont les documents n’ont plus l’identifiant.</translation>
    </message>
    <message>
        <source>Only the assets of items removed from the workspace.</source>
        <translation>Seulement les ressources des documents retirés de l’espace de travail.</translation>
    </message>
    <message>
        <source>Only this asset. May be repeated.</source>
        <translation>Seulement cette ressource. Peut être répété.</translation>
    </message>
    <message>
        <source>Also those that someone has replaced since.</source>
        <translation>Aussi celles que quelqu’un a remplacées depuis.</translation>
    </message>
    <message>
        <source>%1 did not answer.</source>
        <translation>%1 n’a pas répondu.</translation>
    </message>
    <message>
        <source>%1 answered %2.</source>
        <translation>%1 a répondu %2.</translation>
    </message>
    <message>
        <source>Trying again in %1 s.</source>
        <translation>Nouvel essai dans %1 s.</translation>
    </message>
    <message>
        <source>%1 does not answer as a composite handler. Check the handler&apos;s address (--composite-api).</source>
        <translation>%1 ne répond pas comme un gestionnaire de composites. Vérifiez son adresse (--composite-api).</translation>
    </message>
    <message>
        <source>“%1” has nothing to show, and was left out.</source>
        <translation>«&#xa0;%1&#xa0;» n’a rien à montrer et a été omis.</translation>
    </message>
    <message>
        <source>Another item of this workspace was published under this id.</source>
        <translation>Un autre document de cet espace de travail a été publié sous cet identifiant.</translation>
    </message>
    <message>
        <source>Someone has replaced or reprocessed it on the DLCS since it was submitted.</source>
        <translation>Quelqu’un l’a remplacée ou retraitée sur le DLCS depuis son envoi.</translation>
    </message>
    <message>
        <source>Someone has deleted it from the DLCS since it was submitted.</source>
        <translation>Quelqu’un l’a supprimée du DLCS depuis son envoi.</translation>
    </message>
    <message numerus="yes">
        <source>On the DLCS, not as these items left them: %n id(s) (%1).</source>
        <translation>
            <numerusform>Sur le DLCS, autrement que ces documents ne les ont laissés&#xa0;: %n identifiant (%1).</numerusform>
            <numerusform>Sur le DLCS, autrement que ces documents ne les ont laissés&#xa0;: %n identifiants (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Without a key the DLCS was not asked, so this is as for an empty space.</source>
        <translation>Sans clé, le DLCS n’a pas été interrogé&#xa0;; ceci vaut donc pour un espace vide.</translation>
    </message>
    <message>
        <source>The body must be a JSON object, not a list.</source>
        <translation>Le corps doit être un objet JSON, pas une liste.</translation>
    </message>
    <message>
        <source>It must be a whole number from 1.</source>
        <translation>Ce doit être un entier à partir de 1.</translation>
    </message>
    <message>
        <source>id: It belongs to a Composite, another space, or an item that was added by other means.</source>
        <translation>id&#xa0;: il appartient à un Composite, à un autre espace ou à un document ajouté autrement.</translation>
    </message>
    <message>
        <source>Thumbnails are described in version 3 only.</source>
        <translation>Les vignettes ne sont décrites qu’en version 3.</translation>
    </message>
    <message>
        <source>Several files are named like %1, and each became a page. Leave out the copies.</source>
        <translation>Plusieurs fichiers portent le nom de %1, et chacun est devenu une page. Excluez les copies.</translation>
    </message>
    <message>
        <source>%1 no longer has the item %2, which stays until you remove it.</source>
        <translation>%1 ne contient plus le document %2, qui reste jusqu’à ce que vous le retiriez.</translation>
    </message>
    <message>
        <source>Another row describes “%1” too.</source>
        <translation>Une autre ligne décrit aussi «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Row %1 of %2 names a file, where headings were expected. Add a row of headings above it, such as id, title, image.</source>
        <translation>La ligne %1 de %2 nomme un fichier là où des en-têtes étaient attendus. Ajoutez au-dessus une ligne d’en-têtes, comme id, title, image.</translation>
    </message>
    <message numerus="yes">
        <source>The download of “%1” is the whole PDF, with the %n page(s) that you left out.</source>
        <translation>
            <numerusform>Le téléchargement de «&#xa0;%1&#xa0;» est le PDF entier, avec %n page que vous avez exclue.</numerusform>
            <numerusform>Le téléchargement de «&#xa0;%1&#xa0;» est le PDF entier, avec %n pages que vous avez exclues.</numerusform>
        </translation>
    </message>
    <message>
        <source>its name is in an old encoding; rename it</source>
        <translation>son nom est dans un ancien codage&#xa0;; renommez-le</translation>
    </message>
    <message>
        <source>Changed since</source>
        <translation>Modifié depuis</translation>
    </message>
    <message>
        <source>Partly sent</source>
        <translation>Envoi partiel</translation>
    </message>
    <message>
        <source>Rename Collection</source>
        <translation>Renommer la collection</translation>
    </message>
    <message>
        <source>“%1” has no images.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’images.</translation>
    </message>
    <message>
        <source>These stay in the folder as they were exported before: %1</source>
        <translation>Ceux-ci restent dans le dossier tels qu’exportés auparavant&#xa0;: %1</translation>
    </message>
    <message>
        <source>Another program gave “%1” other settings while it was being added, and those stand. Add it again to apply yours.</source>
        <translation>Un autre programme a donné d’autres réglages à «&#xa0;%1&#xa0;» pendant son ajout, et ils prévalent. Ajoutez-le de nouveau pour appliquer les vôtres.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>Impossible d’écrire sur la sortie standard&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Keep published ids with their pages, if they would move.</source>
        <translation>Laisser les identifiants publiés à leurs pages, s’ils devaient se déplacer.</translation>
    </message>
    <message numerus="yes">
        <source>Kept with their pages: %n published id(s).</source>
        <translation>
            <numerusform>%n identifiant publié laissé à sa page.</numerusform>
            <numerusform>%n identifiants publiés laissés à leurs pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>--keep-ids keeps them with their pages.</source>
        <translation>--keep-ids les laisse à leurs pages.</translation>
    </message>
    <message>
        <source>see what a stranger can fetch of what is published</source>
        <translation>voir ce qu’un inconnu peut obtenir de ce qui est publié</translation>
    </message>
    <message>
        <source>Nothing was changed. To take it all the same, use --force.</source>
        <translation>Rien n’a été modifié. Pour le prendre quand même, utilisez --force.</translation>
    </message>
    <message>
        <source>Points an item at its source&apos;s new place, keeping its ids, settings and masters. What moved with it is relinked too.</source>
        <translation>Relie un document au nouvel emplacement de sa source, en gardant identifiants, réglages et masters. Ce qui a été déplacé avec elle est relié aussi.</translation>
    </message>
    <message>
        <source>Take it even if its content differs.</source>
        <translation>La prendre même si son contenu diffère.</translation>
    </message>
    <message numerus="yes">
        <source>Add the source again to convert %n page(s).</source>
        <translation>
            <numerusform>Ajoutez de nouveau la source pour convertir %n page.</numerusform>
            <numerusform>Ajoutez de nouveau la source pour convertir %n pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>Removes items and their masters from the workspace. Sources, and what is on a DLCS, stay. Files that were uploaded, fetched or unpacked into the workspace are moved to its folder “removed”.</source>
        <translation>Retire des documents et leurs masters de l’espace de travail. Les sources et ce qui est sur un DLCS restent. Les fichiers téléversés, téléchargés ou décompressés dans l’espace de travail passent dans son dossier «&#xa0;removed&#xa0;».</translation>
    </message>
    <message>
        <source>Checking access</source>
        <translation>Vérification de l’accès</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or work on less at a time, then try again.</source>
        <translation>La mémoire est insuffisante. Fermez d’autres programmes ou traitez moins de choses à la fois, puis réessayez.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong (%1). Try again, and report it if it recurs.</source>
        <translation>Une erreur inattendue s’est produite (%1). Réessayez, et signalez-la si elle se répète.</translation>
    </message>
    <message>
        <source>%1 is not what “%2” was made from. %3</source>
        <translation>%1 n’est pas ce dont «&#xa0;%2&#xa0;» a été tiré. %3</translation>
    </message>
    <message>
        <source>“%1” was uploaded or fetched, so it has no source to relink.</source>
        <translation>«&#xa0;%1&#xa0;» a été téléversé ou téléchargé, et n’a donc pas de source à relier.</translation>
    </message>
    <message>
        <source>“%1” was not relinked: %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été relié&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>Only the file&apos;s size could be compared for %n page(s) without a master.</source>
        <translation>
            <numerusform>Seule la taille du fichier a pu être comparée pour %n page sans master.</numerusform>
            <numerusform>Seule la taille du fichier a pu être comparée pour %n pages sans master.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has other content.</source>
        <translation>%1 a un autre contenu.</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, not %3.</source>
        <translation>%1 a %2 octets, et non %3.</translation>
    </message>
    <message>
        <source>Page %1 differs.</source>
        <translation>La page %1 diffère.</translation>
    </message>
    <message>
        <source>there is not enough memory. Close other programs or lower the resolution, then try again</source>
        <translation>la mémoire est insuffisante. Fermez d’autres programmes ou baissez la résolution, puis réessayez</translation>
    </message>
    <message>
        <source>Nothing of this is published.</source>
        <translation>Rien de cela n’est publié.</translation>
    </message>
    <message>
        <source>Submit again to bring back what is missing. A DLCS may take ten minutes to show what was just opened.</source>
        <translation>Envoyez de nouveau pour rétablir ce qui manque. Un DLCS peut mettre dix minutes à montrer ce qui vient d’être ouvert.</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>Non vérifié&#xa0;: %1</translation>
    </message>
    <message>
        <source>The DLCS took its text, but has not fetched it. Submit again.</source>
        <translation>Le DLCS a accepté son texte, mais ne l’a pas récupéré. Envoyez de nouveau.</translation>
    </message>
    <message>
        <source>The DLCS could not fetch its text: %1</source>
        <translation>Le DLCS n’a pas pu récupérer son texte&#xa0;: %1</translation>
    </message>
    <message>
        <source>The DLCS is fetching the text</source>
        <translation>Le DLCS récupère le texte</translation>
    </message>
    <message>
        <source>The text of restricted pages was not sent: a DLCS gives it to anyone.</source>
        <translation>Le texte des pages restreintes n’a pas été envoyé&#xa0;: un DLCS le donne à n’importe qui.</translation>
    </message>
    <message>
        <source>the handler would show what the crop box of page %1 hides</source>
        <translation>le service montrerait ce que cache la zone de recadrage de la page %1</translation>
    </message>
    <message>
        <source>Stopped. %1 has not been changed.</source>
        <translation>Arrêté. %1 n’a pas été modifié.</translation>
    </message>
    <message>
        <source>The pages of “%1” have changed places since it was published. Submit it first.</source>
        <translation>Les pages de «&#xa0;%1&#xa0;» ont changé de place depuis sa publication. Envoyez-le d’abord.</translation>
    </message>
    <message>
        <source>Another export to %1 is under way. Let it finish, then try again.</source>
        <translation>Un autre export vers %1 est en cours. Laissez-le finir, puis réessayez.</translation>
    </message>
    <message>
        <source>%1 is in the way, and is not from an earlier export. Move it, or export to another folder.</source>
        <translation>%1 occupe la place et ne vient pas d’un export précédent. Déplacez-le, ou exportez vers un autre dossier.</translation>
    </message>
    <message>
        <source>The DLCS cannot fetch from s3://%1/: your customer has no origin strategy of the kind s3-ambient that matches. Ask its administrator for one, or choose presigned addresses for the bucket.</source>
        <translation>Le DLCS ne peut pas lire s3://%1/&#xa0;: votre client n’a aucune stratégie d’origine de type s3-ambient qui corresponde. Demandez-en une à son administrateur, ou choisissez des adresses présignées pour le compartiment.</translation>
    </message>
    <message numerus="yes">
        <source>Restricted, but public at the origin: %n file(s) at full size under %1, for anyone who has the address. Roles do not protect them there. The direct route and a private bucket avoid this.</source>
        <translation>
            <numerusform>Restreint, mais public à l’origine&#xa0;: %n fichier en pleine taille sous %1, pour quiconque a l’adresse. Les rôles n’y protègent rien. La voie directe et un compartiment privé évitent cela.</numerusform>
            <numerusform>Restreint, mais public à l’origine&#xa0;: %n fichiers en pleine taille sous %1, pour quiconque a l’adresse. Les rôles n’y protègent rien. La voie directe et un compartiment privé évitent cela.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is also at %2, and stays more open there until you submit it there too, or withdraw it.</source>
        <translation>«&#xa0;%1&#xa0;» est aussi sur %2, et y reste plus ouvert tant que vous ne l’y envoyez pas aussi ou ne le dépubliez pas.</translation>
    </message>
    <message>
        <source>The download of “%1” is the whole PDF, with what its crop boxes hide.</source>
        <translation>Le téléchargement de «&#xa0;%1&#xa0;» est le PDF entier, avec ce que cachent ses zones de recadrage.</translation>
    </message>
    <message>
        <source>%1 shows a page that is gone, and would show page %2</source>
        <translation>%1 montre une page disparue, et montrerait la page %2</translation>
    </message>
    <message>
        <source>%1 shows page %2, and would show page %3</source>
        <translation>%1 montre la page %2, et montrerait la page %3</translation>
    </message>
    <message numerus="yes">
        <source>%n published id(s) of “%1” would lead to another page: %2.</source>
        <translation>
            <numerusform>%n identifiant publié de «&#xa0;%1&#xa0;» mènerait à une autre page&#xa0;: %2.</numerusform>
            <numerusform>%n identifiants publiés de «&#xa0;%1&#xa0;» mèneraient à une autre page&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>This id shows another page, which is restricted. Opening it would let the DLCS&apos;s caches show that page to anyone. Withdraw the item first.</source>
        <translation>Cet identifiant montre une autre page, qui est restreinte. L’ouvrir laisserait les caches du DLCS montrer cette page à n’importe qui. Dépubliez d’abord le document.</translation>
    </message>
    <message>
        <source>Restricting</source>
        <translation>Restriction</translation>
    </message>
    <message>
        <source>Read back, it is still more open than was chosen.</source>
        <translation>À la relecture, elle reste plus ouverte que choisi.</translation>
    </message>
    <message>
        <source>%1 answered with a web page.</source>
        <translation>%1 a répondu par une page web.</translation>
    </message>
    <message>
        <source>The DLCS names %1 as its public host, but its API answers there.</source>
        <translation>Le DLCS donne %1 pour hôte public, mais c’est son API qui y répond.</translation>
    </message>
    <message>
        <source>The DLCS has named no public address.</source>
        <translation>Le DLCS n’a donné aucune adresse publique.</translation>
    </message>
    <message>
        <source>Anyone can fetch %1</source>
        <translation>N’importe qui peut obtenir %1</translation>
    </message>
    <message>
        <source>There is nothing at %1</source>
        <translation>Il n’y a rien à %1</translation>
    </message>
    <message>
        <source>It should be open, but visitors get error %1 from %2</source>
        <translation>Elle devrait être ouverte, mais les visiteurs reçoivent l’erreur %1 de %2</translation>
    </message>
    <message>
        <source>Visitors get no thumbnails from %1</source>
        <translation>Les visiteurs n’obtiennent pas de vignettes de %1</translation>
    </message>
    <message>
        <source>%1, from an earlier submission, could not be restricted: %2</source>
        <translation>%1, d’un envoi précédent, n’a pas pu être restreinte&#xa0;: %2</translation>
    </message>
    <message>
        <source>The DLCS clears its caches of them within minutes, unless they are submitted again before that.</source>
        <translation>Le DLCS les efface de ses caches en quelques minutes, sauf si elles sont renvoyées d’ici là.</translation>
    </message>
    <message>
        <source>Their files stay public under %1 until you delete them there.</source>
        <translation>Leurs fichiers restent publics sous %1 tant que vous ne les y supprimez pas.</translation>
    </message>
    <message>
        <source>The DLCS no longer has it.</source>
        <translation>Le DLCS ne l’a plus.</translation>
    </message>
    <message>
        <source>Taking text down</source>
        <translation>Retrait du texte</translation>
    </message>
    <message>
        <source>The text of restricted pages could not be deleted from the origin: %1</source>
        <translation>Le texte des pages restreintes n’a pas pu être supprimé de l’origine&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 has %2 records. Only the first %3 were read.</source>
        <translation>%1 a %2 notices. Seules les %3 premières ont été lues.</translation>
    </message>
    <message>
        <source>It is another kind of file.</source>
        <translation>C’est un autre type de fichier.</translation>
    </message>
    <message numerus="yes">
        <source>It has %n page(s), not %1.</source>
        <translation>
            <numerusform>Il a %n page, et non %1.</numerusform>
            <numerusform>Il a %n pages, et non %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>No row has the item&apos;s values.</source>
        <translation>Aucune ligne n’a les valeurs du document.</translation>
    </message>
    <message>
        <source>%1 is not a zip.</source>
        <translation>%1 n’est pas un zip.</translation>
    </message>
    <message>
        <source>%1 has been added as another item. Remove that one first.</source>
        <translation>%1 a été ajouté comme autre document. Retirez d’abord celui-là.</translation>
    </message>
    <message>
        <source>The files that were uploaded, fetched or unpacked for “%1” may be the only copies. They are kept in %2 until you delete them.</source>
        <translation>Les fichiers téléversés, téléchargés ou décompressés pour «&#xa0;%1&#xa0;» sont peut-être les seules copies. Ils sont gardés dans %2 jusqu’à ce que vous les supprimiez.</translation>
    </message>
    <message>
        <source>The files that were uploaded, fetched or unpacked for %1 of these items may be the only copies. They are kept in %2 until you delete them.</source>
        <translation>Les fichiers téléversés, téléchargés ou décompressés pour %1 de ces documents sont peut-être les seules copies. Ils sont gardés dans %2 jusqu’à ce que vous les supprimiez.</translation>
    </message>
    <message>
        <source>Exposed</source>
        <translation>Exposé</translation>
    </message>
    <message>
        <source>Not restricted yet</source>
        <translation>Pas encore restreint</translation>
    </message>
    <message>
        <source>Does not show</source>
        <translation>Ne s’affiche pas</translation>
    </message>
    <message>
        <source>Gone from the DLCS</source>
        <translation>Disparu du DLCS</translation>
    </message>
    <message>
        <source>“%1” has changed in another way since.</source>
        <translation>«&#xa0;%1&#xa0;» a été modifié autrement depuis.</translation>
    </message>
    <message>
        <source>access is now “%1”</source>
        <translation>l’accès est maintenant «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The collection has been removed from the workspace.</source>
        <translation>La collection a été retirée de l’espace de travail.</translation>
    </message>
    <message>
        <source>Another item has taken the id %1 of “%2”.</source>
        <translation>Un autre document a pris l’identifiant %1 de «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>removed from the workspace, but not from the DLCS</source>
        <translation>retiré de l’espace de travail, mais pas du DLCS</translation>
    </message>
    <message>
        <source>removed from the workspace</source>
        <translation>retiré de l’espace de travail</translation>
    </message>
    <message>
        <source>back in the workspace</source>
        <translation>de retour dans l’espace de travail</translation>
    </message>
    <message>
        <source>no item came or went</source>
        <translation>aucun document ajouté ni retiré</translation>
    </message>
    <message>
        <source>Add Sources</source>
        <translation>Ajouter des sources</translation>
    </message>
    <message>
        <source>the reading is stopped</source>
        <translation>la lecture est arrêtée</translation>
    </message>
    <message>
        <source>the reading goes on</source>
        <translation>la lecture reprend</translation>
    </message>
    <message>
        <source>&amp;Undo “%1”</source>
        <translation>&amp;Annuler «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo “%1”</source>
        <translation>&amp;Rétablir «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Try Again to Undo “%1”</source>
        <translation>Réessayer d’annuler «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Try Again to Redo “%1”</source>
        <translation>Réessayer de rétablir «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Skip “%1”</source>
        <translation>Passer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The identifiers would follow %1.</source>
        <translation>Les identifiants suivraient %1.</translation>
    </message>
    <message>
        <source>Access would be “%1”.</source>
        <translation>L’accès serait «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Some of what you typed is not saved. Submit without it?</source>
        <translation>Une partie de votre saisie n’est pas enregistrée. Envoyer sans elle&#xa0;?</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Some of what you typed is not saved. Export without it?</source>
        <translation>Une partie de votre saisie n’est pas enregistrée. Exporter sans elle&#xa0;?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Some of what you typed is not saved. Quit without it?</source>
        <translation>Une partie de votre saisie n’est pas enregistrée. Quitter sans elle&#xa0;?</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message numerus="yes">
        <source>Visitors can still reach %n page(s) that you left out (%1).</source>
        <translation>
            <numerusform>Les visiteurs accèdent encore à %n page que vous avez exclue (%1).</numerusform>
            <numerusform>Les visiteurs accèdent encore à %n pages que vous avez exclues (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Submitting to %1 restricts them. If you have just done so, the DLCS&apos;s caches may be holding on to them: check again in ten minutes, or withdraw them, which clears the caches.</source>
        <translation>L’envoi à %1 les restreint. Si vous venez de le faire, les caches du DLCS les conservent peut-être&#xa0;: vérifiez de nouveau dans dix minutes, ou dépubliez-les, ce qui vide les caches.</translation>
    </message>
    <message>
        <source>To delete left-out pages from %1, choose Withdraw Earlier Ids in the Item menu (`recto withdraw --left-behind`).</source>
        <translation>Pour supprimer de %1 les pages exclues, choisissez «&#xa0;Dépublier les anciens identifiants&#xa0;» dans le menu Document (`recto withdraw --left-behind`).</translation>
    </message>
    <message numerus="yes">
        <source>Left out here, but still delivered until withdrawn: %n page(s) (%1).</source>
        <translation>
            <numerusform>Exclue ici, mais encore diffusée jusqu’à la dépublication&#xa0;: %n page (%1).</numerusform>
            <numerusform>Exclues ici, mais encore diffusées jusqu’à la dépublication&#xa0;: %n pages (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Left-out pages are online</source>
        <translation>Des pages exclues sont en ligne</translation>
    </message>
    <message>
        <source>Another program removed “%1” while its pages were being converted.</source>
        <translation>Un autre programme a retiré «&#xa0;%1&#xa0;» pendant la conversion de ses pages.</translation>
    </message>
    <message>
        <source>Another program keeps changing “%1”, so some pages are not converted. `recto edit %2` converts them once that has ended.</source>
        <translation>Un autre programme ne cesse de modifier «&#xa0;%1&#xa0;», si bien que des pages ne sont pas converties. `recto edit %2` les convertira quand il aura fini.</translation>
    </message>
    <message>
        <source>The %1 route has no use for --%2. Choose one with --route.</source>
        <translation>La voie %1 n’utilise pas --%2. Choisissez-en une avec --route.</translation>
    </message>
    <message>
        <source>Left out, by position in the source: %1.</source>
        <translation>Pages exclues, par position dans la source&#xa0;: %1.</translation>
    </message>
    <message>
        <source>What is published stays as open as it was until you submit again.</source>
        <translation>Ce qui est publié reste aussi ouvert qu’avant jusqu’au prochain envoi.</translation>
    </message>
    <message>
        <source>Pages that are left out stay published until you withdraw them (`recto withdraw --left-behind`).</source>
        <translation>Les pages exclues restent publiées tant que vous ne les dépubliez pas (`recto withdraw --left-behind`).</translation>
    </message>
    <message>
        <source>Changes items that were added, and converts the pages that need it. What no option names stays as it is.</source>
        <translation>Modifie des documents déjà ajoutés et convertit les pages qui en ont besoin. Ce qu’aucune option ne nomme reste tel quel.</translation>
    </message>
    <message>
        <source>Name the item to change. `recto list` shows the items.</source>
        <translation>Indiquez le document à modifier. `recto list` affiche les documents.</translation>
    </message>
    <message>
        <source>Turn the pages clockwise. 0 undoes it.</source>
        <translation>Pivoter les pages dans le sens horaire. 0 l’annule.</translation>
    </message>
    <message>
        <source>Turn the pages clockwise, from where they are now.</source>
        <translation>Pivoter les pages dans le sens horaire, à partir de leur position actuelle.</translation>
    </message>
    <message>
        <source>The pages to change, counted among the included ones in their present order, as in 1-5,9. Default: all</source>
        <translation>Les pages à modifier, comptées parmi les pages incluses dans leur ordre actuel, comme 1-5,9. Par défaut&#xa0;: toutes</translation>
    </message>
    <message>
        <source>Leave those pages out.</source>
        <translation>Exclure ces pages.</translation>
    </message>
    <message>
        <source>Put left-out pages back, by their positions in the source.</source>
        <translation>Réintégrer des pages exclues, d’après leur position dans la source.</translation>
    </message>
    <message>
        <source>Move those pages before page N, or to the end.</source>
        <translation>Déplacer ces pages avant la page N, ou à la fin.</translation>
    </message>
    <message>
        <source>Use the first of those pages as the cover.</source>
        <translation>Utiliser la première de ces pages comme couverture.</translation>
    </message>
    <message>
        <source>--%1 needs --pages, to say which.</source>
        <translation>--%1 a besoin de --pages pour savoir lesquelles.</translation>
    </message>
    <message>
        <source>--pages only chooses pages. Say what to do with them, as with --rotate or --leave-out.</source>
        <translation>--pages ne fait que choisir des pages. Indiquez quoi en faire, par exemple avec --rotate ou --leave-out.</translation>
    </message>
    <message numerus="yes">
        <source>There is no page %1: “%2” includes %n page(s).</source>
        <translation>
            <numerusform>Il n’y a pas de page %1&#xa0;: «&#xa0;%2&#xa0;» inclut %n page.</numerusform>
            <numerusform>Il n’y a pas de page %1&#xa0;: «&#xa0;%2&#xa0;» inclut %n pages.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is no page %1: the source of “%2” has %n page(s).</source>
        <translation>
            <numerusform>Il n’y a pas de page %1&#xa0;: la source de «&#xa0;%2&#xa0;» a %n page.</numerusform>
            <numerusform>Il n’y a pas de page %1&#xa0;: la source de «&#xa0;%2&#xa0;» a %n pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>Directly</source>
        <translation>Directement</translation>
    </message>
    <message>
        <source>Through a published folder</source>
        <translation>Par un dossier publié</translation>
    </message>
    <message>
        <source>Through S3</source>
        <translation>Par S3</translation>
    </message>
    <message>
        <source>As a PDF, to the composite handler</source>
        <translation>En PDF, au gestionnaire de composites</translation>
    </message>
    <message>
        <source>Needs only the key. Takes files of up to 74 MB.</source>
        <translation>Ne demande que la clé. Accepte les fichiers jusqu’à 74 Mo.</translation>
    </message>
    <message>
        <source>Masters are copied to a folder that a web server publishes, and the DLCS fetches them from there.</source>
        <translation>Les masters sont copiés dans un dossier publié par un serveur web, où le DLCS les récupère.</translation>
    </message>
    <message>
        <source>Masters go to a bucket, and the DLCS fetches them from there. Leave the key empty to use your AWS settings.</source>
        <translation>Les masters vont dans un compartiment, où le DLCS les récupère. Laissez la clé vide pour utiliser vos réglages AWS.</translation>
    </message>
    <message>
        <source>The PDF goes to a folder or a bucket, and the DLCS makes the images itself.</source>
        <translation>Le PDF va dans un dossier ou un compartiment, et le DLCS produit lui-même les images.</translation>
    </message>
    <message>
        <source>The destination is of the kind “%1”, which needs a newer Recto.</source>
        <translation>La destination est du type «&#xa0;%1&#xa0;», qui demande un Recto plus récent.</translation>
    </message>
    <message>
        <source>Say where to: --site for a website, --api for a DLCS, or --destination.</source>
        <translation>Indiquez la destination&#xa0;: --site pour un site web, --api pour un DLCS, ou --destination.</translation>
    </message>
    <message>
        <source>--site-url needs --site, to say where the files go.</source>
        <translation>--site-url a besoin de --site pour savoir où vont les fichiers.</translation>
    </message>
    <message>
        <source>--host-key takes a fingerprint as ssh prints it, starting with SHA256:.</source>
        <translation>--host-key attend une empreinte telle que ssh l’affiche, commençant par SHA256:.</translation>
    </message>
    <message>
        <source>The DLCS&apos;s manifest store, without the customer.</source>
        <translation>Le dépôt de manifestes du DLCS, sans le client.</translation>
    </message>
    <message>
        <source>Without a manifest store, link to the DLCS&apos;s named query, which has no description.</source>
        <translation>Sans dépôt de manifestes, renvoyer à la requête nommée du DLCS, qui n’a pas de description.</translation>
    </message>
    <message>
        <source>Where a website&apos;s files go. With --api, the images go to the DLCS.</source>
        <translation>Où vont les fichiers d’un site web. Avec --api, les images vont au DLCS.</translation>
    </message>
    <message>
        <source>The site&apos;s public address. A folder without one works on this computer only.</source>
        <translation>L’adresse publique du site. Un dossier qui n’en a pas ne fonctionne que sur cet ordinateur.</translation>
    </message>
    <message>
        <source>The private key for SFTP. Default: the agent&apos;s, or a usual one</source>
        <translation>La clé privée pour SFTP. Par défaut&#xa0;: celle de l’agent, ou une clé habituelle</translation>
    </message>
    <message>
        <source>Accept the SFTP server&apos;s key with this fingerprint, from now on.</source>
        <translation>Accepter désormais la clé du serveur SFTP qui a cette empreinte.</translation>
    </message>
    <message>
        <source>A manifest store and a named query belong to a DLCS. Give its --api, --customer and --space, and no saved site.</source>
        <translation>Un dépôt de manifestes et une requête nommée appartiennent à un DLCS. Indiquez ses --api, --customer et --space, et aucun site enregistré.</translation>
    </message>
    <message>
        <source>Pages that are left out stay on the site until you submit again.</source>
        <translation>Les pages exclues restent sur le site jusqu’au prochain envoi.</translation>
    </message>
    <message>
        <source>publish items to a website or a DLCS</source>
        <translation>publier des documents sur un site web ou un DLCS</translation>
    </message>
    <message>
        <source>take down what was published</source>
        <translation>retirer ce qui a été publié</translation>
    </message>
    <message>
        <source>This link works on this computer only.</source>
        <translation>Ce lien ne fonctionne que sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Publishes items to a website or a DLCS, and prints their links. Run again, it carries on, retries what failed and sends what changed.</source>
        <translation>Publie des documents sur un site web ou un DLCS, et affiche leurs liens. Relancée, la commande reprend, réessaie ce qui a échoué et envoie ce qui a changé.</translation>
    </message>
    <message>
        <source>Store the manifests of restricted items too, although anyone can read them.</source>
        <translation>Déposer aussi les manifestes des documents restreints, bien que tout le monde puisse les lire.</translation>
    </message>
    <message>
        <source>Deletes from a site or a DLCS what this workspace published there. Without --yes it only lists what would go.</source>
        <translation>Supprime d’un site ou d’un DLCS ce que cet espace de travail y a publié. Sans --yes, ne fait que lister ce qui partirait.</translation>
    </message>
    <message>
        <source>Submitting to %1 takes them down.</source>
        <translation>Un envoi vers %1 les retire.</translation>
    </message>
    <message>
        <source>Submit again to put that right.</source>
        <translation>Envoyez à nouveau pour y remédier.</translation>
    </message>
    <message>
        <source>It was written, but its link does not work. Check the destination&apos;s public address. %1</source>
        <translation>Il a été écrit, mais son lien ne fonctionne pas. Vérifiez l’adresse publique de la destination. %1</translation>
    </message>
    <message>
        <source>The link was not checked: %1</source>
        <translation>Le lien n’a pas été vérifié&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 has another item called “%2”, which was removed from this workspace.</source>
        <translation>%1 a un autre document nommé «&#xa0;%2&#xa0;», qui a été retiré de cet espace de travail.</translation>
    </message>
    <message>
        <source>“%1” is also at %2, which this destination does not name. It stays there as it was, open to all.</source>
        <translation>«&#xa0;%1&#xa0;» se trouve aussi à %2, que cette destination ne mentionne pas. Il y reste tel quel, ouvert à tous.</translation>
    </message>
    <message>
        <source>“%1” is restricted, and every stored manifest is public, with its title, description and contents. It gets none unless you choose that (--public-manifest).</source>
        <translation>«&#xa0;%1&#xa0;» est restreint, et tout manifeste déposé est public, avec son titre, sa description et sa table des matières. Il n’en aura un que si vous le choisissez (--public-manifest).</translation>
    </message>
    <message>
        <source>“%1” is restricted, and a site is open to all, so it does not go there.</source>
        <translation>«&#xa0;%1&#xa0;» est restreint et un site est ouvert à tous&#xa0;: il n’y va donc pas.</translation>
    </message>
    <message>
        <source>“%1” has nothing to show, so it gets no link.</source>
        <translation>«&#xa0;%1&#xa0;» n’a rien à montrer, et n’a donc pas de lien.</translation>
    </message>
    <message>
        <source>“%1” is restricted, but as you chose, anyone can read its manifest, with its title, description and contents.</source>
        <translation>«&#xa0;%1&#xa0;» est restreint mais, comme vous l’avez choisi, tout le monde peut lire son manifeste, avec son titre, sa description et sa table des matières.</translation>
    </message>
    <message>
        <source>Only the images go. The title, the rights and the order stay on this computer, and there is no link to the whole. For one, give the destination a manifest store, a site or a named query.</source>
        <translation>Seules les images partent. Le titre, les droits et l’ordre restent sur cet ordinateur, et il n’y a pas de lien vers l’ensemble. Pour en avoir un, donnez à la destination un dépôt de manifestes, un site ou une requête nommée.</translation>
    </message>
    <message>
        <source>Taken down, since it is restricted: %1</source>
        <translation>Retiré, car restreint&#xa0;: %1</translation>
    </message>
    <message>
        <source>It gets its link once all its pages are published.</source>
        <translation>Il aura son lien quand toutes ses pages seront publiées.</translation>
    </message>
    <message>
        <source>The manifest store&apos;s address</source>
        <translation>L’adresse du dépôt de manifestes</translation>
    </message>
    <message>
        <source>The DLCS did not say how readers log in: %1 answered %2.</source>
        <translation>Le DLCS n’a pas indiqué comment les lecteurs se connectent&#xa0;: %1 a répondu %2.</translation>
    </message>
    <message>
        <source>Storing manifests</source>
        <translation>Dépôt des manifestes</translation>
    </message>
    <message>
        <source>The DLCS offers no login for its images, so no reader can be let in. That needs a role which the DLCS knows.</source>
        <translation>Le DLCS ne propose pas de connexion pour ses images&#xa0;: aucun lecteur ne peut donc entrer. Il faut pour cela un rôle que le DLCS connaît.</translation>
    </message>
    <message>
        <source>The collection “%1” was not updated. %2</source>
        <translation>La collection «&#xa0;%1&#xa0;» n’a pas été mise à jour. %2</translation>
    </message>
    <message>
        <source>It stays there, open to all.</source>
        <translation>Cela y reste, ouvert à tous.</translation>
    </message>
    <message>
        <source>A named query needs the same string1 on all its pages, and a number1 that rises from each to the next. Change them under Naming.</source>
        <translation>Une requête nommée exige le même string1 sur toutes les pages, et un number1 qui croît de l’une à l’autre. Modifiez-les sous Nommage.</translation>
    </message>
    <message>
        <source>The manifest store at %1 does not take the key. Check that it belongs to this DLCS.</source>
        <translation>Le dépôt de manifestes à %1 n’accepte pas la clé. Vérifiez qu’il appartient à ce DLCS.</translation>
    </message>
    <message>
        <source>There is no manifest store at %1. Give its address without the customer, or ask the DLCS&apos;s administrator whether it has one for you.</source>
        <translation>Il n’y a pas de dépôt de manifestes à %1. Donnez son adresse sans le client, ou demandez à l’administrateur du DLCS s’il en a un pour vous.</translation>
    </message>
    <message>
        <source>Someone else has written or changed %1.</source>
        <translation>Quelqu’un d’autre a écrit ou modifié %1.</translation>
    </message>
    <message>
        <source>The manifest store named no public address for %1.</source>
        <translation>Le dépôt de manifestes n’a pas donné d’adresse publique pour %1.</translation>
    </message>
    <message>
        <source>%1 is not Recto&apos;s, and was left as it is.</source>
        <translation>%1 ne vient pas de Recto, et a été laissé tel quel.</translation>
    </message>
    <message>
        <source>%1 shows something other than what was published.</source>
        <translation>%1 montre autre chose que ce qui a été publié.</translation>
    </message>
    <message>
        <source>The key of %1 is not known yet, so nothing was sent. Its fingerprint is %2. If the server&apos;s administrator confirms that, accept it once (--host-key).</source>
        <translation>La clé de %1 n’est pas encore connue, et rien n’a été envoyé. Son empreinte est %2. Si l’administrateur du serveur la confirme, acceptez-la une fois (--host-key).</translation>
    </message>
    <message>
        <source>%1 offers no SFTP: %2</source>
        <translation>%1 ne propose pas SFTP&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is not a private key in OpenSSH&apos;s format, or its passphrase is wrong or missing.</source>
        <translation>%1 n’est pas une clé privée au format d’OpenSSH, ou sa phrase secrète est fausse ou absente.</translation>
    </message>
    <message>
        <source>%1 refused %2 (%3). Check that you may write there, and that it has room.</source>
        <translation>%1 a refusé %2 (%3). Vérifiez que vous pouvez y écrire et qu’il reste de la place.</translation>
    </message>
    <message>
        <source>%1 has no folder %2.</source>
        <translation>%1 n’a pas de dossier %2.</translation>
    </message>
    <message>
        <source>Each item gets a page in %1, whose link works on this computer only.</source>
        <translation>Chaque document reçoit une page web dans %1, dont le lien ne fonctionne que sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Each item gets a page under %1, open to all, with its description and text.</source>
        <translation>Chaque document reçoit une page web sous %1, ouverte à tous, avec sa description et son texte.</translation>
    </message>
    <message>
        <source>A site&apos;s items are withdrawn whole. To take single pages off it, leave them out and submit again.</source>
        <translation>Les documents d’un site se dépublient en entier. Pour en retirer des pages, excluez-les et envoyez à nouveau.</translation>
    </message>
    <message>
        <source>A site goes to a folder, to s3://BUCKET/PREFIX or to sftp://USER@HOST/PATH.</source>
        <translation>Un site va dans un dossier, vers s3://BUCKET/PRÉFIXE ou vers sftp://UTILISATEUR@HÔTE/CHEMIN.</translation>
    </message>
    <message>
        <source>%1 must not hold a password.</source>
        <translation>%1 ne doit pas contenir de mot de passe.</translation>
    </message>
    <message>
        <source>The site&apos;s location</source>
        <translation>L’emplacement du site</translation>
    </message>
    <message>
        <source>An SFTP site needs a host and a folder, as in sftp://curator@example.org/var/www/books, or sftp://curator@example.org/~/www for one in your home.</source>
        <translation>Un site SFTP a besoin d’un hôte et d’un dossier, comme sftp://curator@example.org/var/www/books, ou sftp://curator@example.org/~/www pour un dossier de votre répertoire personnel.</translation>
    </message>
    <message>
        <source>The site&apos;s public address (--site-url)</source>
        <translation>L’adresse publique du site (--site-url)</translation>
    </message>
    <message>
        <source>Looking at the site</source>
        <translation>Examen du site</translation>
    </message>
    <message>
        <source>Making and sending tiles</source>
        <translation>Création et envoi des tuiles</translation>
    </message>
    <message>
        <source>Sending files</source>
        <translation>Envoi des fichiers</translation>
    </message>
    <message>
        <source>Deleting what is no longer shown</source>
        <translation>Suppression de ce qui n’est plus montré</translation>
    </message>
    <message>
        <source>This is a preview. Its address works on this computer only.</source>
        <translation>Ceci est un aperçu. Son adresse ne fonctionne que sur cet ordinateur.</translation>
    </message>
    <message>
        <source>The item is restricted, so visitors will not get this page.</source>
        <translation>Le document est restreint&#xa0;: les visiteurs n’auront donc pas cette page.</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n document</numerusform>
            <numerusform>%n documents</numerusform>
        </translation>
    </message>
    <message>
        <source>Collections</source>
        <translation>Collections</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>This list for IIIF viewers</source>
        <translation>Cette liste pour les visionneuses IIIF</translation>
    </message>
    <message>
        <source>Digital collections</source>
        <translation>Collections numériques</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, for web pages.</extracomment>
        <translation>fr</translation>
    </message>
    <message>
        <source>You are here</source>
        <translation>Vous êtes ici</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <extracomment>A date on a web page, as QDate spells formats.</extracomment>
        <translation>d MMMM yyyy</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Held by</source>
        <translation>Conservé par</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>Droits</translation>
    </message>
    <message>
        <source>Search this item</source>
        <translation>Chercher dans ce document</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Aucun résultat.</translation>
    </message>
    <message>
        <source>Places found: %1</source>
        <translation>Occurrences&#xa0;: %1</translation>
    </message>
    <message>
        <source>The text could not be loaded. Reload the page, and try again.</source>
        <translation>Le texte n’a pas pu être chargé. Rechargez la page et réessayez.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Table des matières</translation>
    </message>
    <message>
        <source>Download: %1</source>
        <translation>Télécharger&#xa0;: %1</translation>
    </message>
    <message>
        <source>Download what is shown</source>
        <translation>Télécharger ce qui est affiché</translation>
    </message>
    <message>
        <source>Link to what is shown</source>
        <translation>Lien vers ce qui est affiché</translation>
    </message>
    <message>
        <source>IIIF manifest</source>
        <translation>Manifeste IIIF</translation>
    </message>
    <message>
        <source>About this item</source>
        <translation>À propos de ce document</translation>
    </message>
    <message>
        <source>Share and download</source>
        <translation>Partager et télécharger</translation>
    </message>
    <message>
        <source>One page</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Two pages</source>
        <translation>Double</translation>
    </message>
    <message>
        <source>All pages</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Affichage</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Visionneuse</translation>
    </message>
    <message>
        <source>This item could not be loaded. Reload the page.</source>
        <translation>Ce document n’a pas pu être chargé. Rechargez la page.</translation>
    </message>
    <message>
        <source>The viewer needs JavaScript.</source>
        <translation>La visionneuse a besoin de JavaScript.</translation>
    </message>
    <message>
        <source>Gone from the site</source>
        <translation>Disparu du site</translation>
    </message>
    <message>
        <source>Is this the server %1?</source>
        <translation>S’agit-il bien du serveur %1&#xa0;?</translation>
    </message>
    <message>
        <source>Recto has not met it before. Its administrator can tell you whether this is the fingerprint of its key:</source>
        <translation>Recto ne le connaît pas encore. Son administrateur peut vous dire si ceci est l’empreinte de sa clé&#xa0;:</translation>
    </message>
    <message>
        <source>Trust It</source>
        <translation>Faire confiance</translation>
    </message>
    <message>
        <source>The key of %1 is not trusted yet, so nothing was sent.</source>
        <translation>La clé de %1 n’est pas encore approuvée, et rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>No page at that position in the source is left out. `recto edit %1` lists those that are.</source>
        <translation>Aucune page n’est exclue à cette position de la source. `recto edit %1` liste celles qui le sont.</translation>
    </message>
    <message>
        <source>Each item gets a public manifest in %1, with its description and order. That is a link for IIIF viewers, and no web page.</source>
        <translation>Chaque document reçoit un manifeste public dans %1, avec sa description et son ordre. C’est un lien pour les visionneuses IIIF, et non une page web.</translation>
    </message>
    <message>
        <source>The site&apos;s address has changed. Those of these that you do not submit now stop showing until you do: %1.</source>
        <translation>L’adresse du site a changé. Ceux de ces documents que vous n’envoyez pas maintenant ne s’afficheront plus d’ici là&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The site&apos;s address has changed, so “%1” does not show until you submit it again.</source>
        <translation>L’adresse du site a changé&#xa0;: «&#xa0;%1&#xa0;» ne s’affichera qu’après un nouvel envoi.</translation>
    </message>
    <message>
        <source>The page that this link led to is no longer part of the item.</source>
        <translation>La page à laquelle menait ce lien ne fait plus partie du document.</translation>
    </message>
    <message>
        <source>You have changed the order, so these new pages were put at the end: %1.</source>
        <translation>Vous avez modifié l’ordre, et ces nouvelles pages ont donc été mises à la fin&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Allow it with %1.</source>
        <translation>Autorisez-le avec %1.</translation>
    </message>
    <message>
        <source>Adds PDFs, images, folders, zips, tables, METS records and recordings, and converts their pages. Run again, it finishes what is missing and applies any new options.</source>
        <translation>Ajoute des PDF, images, dossiers, archives zip, tableaux, notices METS et enregistrements, et convertit leurs pages. Relancée, la commande termine ce qui manque et applique les nouvelles options.</translation>
    </message>
    <message>
        <source>--translate takes a field, a language&apos;s code and the text, as in title@de=Psalter, not “%1”.</source>
        <translation>--translate attend un champ, un code de langue et le texte, comme title@fr=Psautier, et non « %1 ».</translation>
    </message>
    <message>
        <source>Such as &apos;CC BY-NC 4.0&apos;, or a Creative Commons or RightsStatements.org address.</source>
        <translation>Par exemple &apos;CC BY-NC 4.0&apos;, ou une adresse de Creative Commons ou de RightsStatements.org.</translation>
    </message>
    <message>
        <source>The item&apos;s date, such as 1914-08-04, &apos;c. 1300&apos; or 1850/1860.</source>
        <translation>La date du document, par exemple 1914-08-04, &apos;vers 1300&apos; ou 1850/1860.</translation>
    </message>
    <message>
        <source>A few sentences about it.</source>
        <translation>Quelques phrases à son sujet.</translation>
    </message>
    <message>
        <source>A statement that viewers must show with it.</source>
        <translation>Une mention que les visionneuses doivent afficher.</translation>
    </message>
    <message>
        <source>The language of its description, such as en.</source>
        <translation>La langue de sa description, par exemple fr.</translation>
    </message>
    <message>
        <source>Its title, summary, credit or a detail in another language, as in title@de=Psalter. May be repeated.</source>
        <translation>Son titre (title), résumé (summary), crédit (credit) ou un détail dans une autre langue, comme title@fr=Psautier. Peut être répété.</translation>
    </message>
    <message>
        <source>A column to publish as a detail after all.</source>
        <translation>Une colonne à publier tout de même comme détail.</translation>
    </message>
    <message>
        <source>Its column of dates.</source>
        <translation>Sa colonne de dates.</translation>
    </message>
    <message>
        <source>Its column of rights or licences.</source>
        <translation>Sa colonne de droits ou de licences.</translation>
    </message>
    <message>
        <source>Its column of summaries.</source>
        <translation>Sa colonne de résumés.</translation>
    </message>
    <message>
        <source>Its column of credits.</source>
        <translation>Sa colonne de crédits.</translation>
    </message>
    <message>
        <source>Its column that says open, restricted, or a role.</source>
        <translation>Sa colonne qui indique ouvert, restreint ou un rôle.</translation>
    </message>
    <message>
        <source>A column that is not to be published. May be repeated.</source>
        <translation>Une colonne à ne pas publier. Peut être répété.</translation>
    </message>
    <message>
        <source>Fetch a table&apos;s or a METS record&apos;s files from this host. May be repeated.</source>
        <translation>Télécharger depuis cet hôte les fichiers d’un tableau ou d’une notice METS. Peut être répété.</translation>
    </message>
    <message>
        <source>turn, leave out, move, label and describe an item&apos;s pages</source>
        <translation>tourner, exclure, déplacer, paginer et décrire les pages d’un document</translation>
    </message>
    <message>
        <source>split an item into several</source>
        <translation>scinder un document en plusieurs</translation>
    </message>
    <message>
        <source>join items into one</source>
        <translation>réunir des documents en un seul</translation>
    </message>
    <message>
        <source>The files are not named by their folios or pages, as fol_080r and page-12 are.</source>
        <translation>Les fichiers ne sont pas nommés d’après leurs feuillets ou leurs pages, comme fol_080r et page-12.</translation>
    </message>
    <message>
        <source>Give one of --labels-from, --page-label and --labels-from-names.</source>
        <translation>Donnez une seule des options --labels-from, --page-label et --labels-from-names.</translation>
    </message>
    <message>
        <source>%1 is empty. `--contents none` removes the contents.</source>
        <translation>%1 est vide. `--contents none` supprime le sommaire.</translation>
    </message>
    <message>
        <source>Label those pages, counting on from 1, iii, IV, 1r, 9v, [1], A or 1v-2r, with any prefix.</source>
        <translation>Paginer ces pages à partir de 1, iii, IV, 1r, 9v, [1], A ou 1v-2r, avec un préfixe au choix.</translation>
    </message>
    <message>
        <source>Give those pages this label, which the count passes over. An empty one undoes labelling.</source>
        <translation>Donner à ces pages ce libellé, que la numérotation saute. Un libellé vide annule la pagination.</translation>
    </message>
    <message>
        <source>Count them all the same, as with a misprinted number.</source>
        <translation>Les compter tout de même, comme pour un numéro mal imprimé.</translation>
    </message>
    <message>
        <source>Read their labels from file names such as fol_080r.</source>
        <translation>Lire leurs libellés dans des noms de fichiers tels que fol_080r.</translation>
    </message>
    <message>
        <source>The table of contents: a page&apos;s number and a title on each line, nested by indentation.</source>
        <translation>Le sommaire : sur chaque ligne le numéro d’une page et un titre, hiérarchisés par l’indentation.</translation>
    </message>
    <message>
        <source>Splits an item into several. Nothing is converted again.</source>
        <translation>Scinde un document en plusieurs. Rien n’est reconverti.</translation>
    </message>
    <message>
        <source>The pages that begin new items, as in 5,9, or every top entry of the contents.</source>
        <translation>Les pages qui ouvrent de nouveaux documents, comme 5,9, ou chaque entrée principale du sommaire.</translation>
    </message>
    <message>
        <source>Name one item to split.</source>
        <translation>Indiquez un document à scinder.</translation>
    </message>
    <message>
        <source>Puts the other items&apos; pages after those of the first. Nothing is converted again.</source>
        <translation>Place les pages des autres documents après celles du premier. Rien n’est reconverti.</translation>
    </message>
    <message>
        <source>Choose two items or more to join.</source>
        <translation>Choisissez au moins deux documents à réunir.</translation>
    </message>
    <message>
        <source>This system cannot compute %1 checksums.</source>
        <translation>Ce système ne peut pas calculer de sommes de contrôle %1.</translation>
    </message>
    <message>
        <source>That entry is no longer in the contents.</source>
        <translation>Cette entrée n’est plus dans le sommaire.</translation>
    </message>
    <message>
        <source>Select the entry&apos;s pages first.</source>
        <translation>Sélectionnez d’abord les pages de l’entrée.</translation>
    </message>
    <message>
        <source>An entry of the contents needs a title.</source>
        <translation>Une entrée du sommaire doit avoir un titre.</translation>
    </message>
    <message>
        <source>Several pages are labelled “%1”. Give the page&apos;s number.</source>
        <translation>Plusieurs pages ont le libellé « %1 ». Donnez le numéro de la page.</translation>
    </message>
    <message>
        <source>“%1” is no page&apos;s number or label. Write a page and then the title, as in “3 Preface”.</source>
        <translation>« %1 » n’est ni le numéro ni le libellé d’une page. Écrivez la page puis le titre, comme « 3 Préface ».</translation>
    </message>
    <message numerus="yes">
        <source>There is no page %1: the item includes %n page(s).</source>
        <translation>
            <numerusform>Il n’y a pas de page %1 : le document comprend %n page.</numerusform>
            <numerusform>Il n’y a pas de page %1 : le document comprend %n pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pages %1 run backwards.</source>
        <translation>Les pages %1 vont à rebours.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1 : %2</translation>
    </message>
    <message>
        <source>The date “%1” could be read in two ways, so it is shown as typed, and viewers cannot sort by it. Write it as in 1914-08-04 or 4 August 1914.</source>
        <translation>La date « %1 » peut se lire de deux façons : elle est affichée telle quelle, et les visionneuses ne peuvent pas s’en servir pour trier. Écrivez-la comme 1914-08-04 ou 4 août 1914.</translation>
    </message>
    <message>
        <source>Recto finds no start in the date “%1”, so it is shown as typed, and viewers cannot sort by it.</source>
        <translation>Recto ne trouve pas de début dans la date « %1 » : elle est affichée telle quelle, et les visionneuses ne peuvent pas s’en servir pour trier.</translation>
    </message>
    <message>
        <source>IIIF takes only a Creative Commons or RightsStatements.org address as rights, or its name, such as CC BY-NC 4.0, and not “%1”. Put other terms in the required statement.</source>
        <translation>IIIF n’accepte comme droits qu’une adresse de Creative Commons ou de RightsStatements.org, ou son nom, tel que CC BY-NC 4.0, et non « %1 ». Mettez les autres conditions dans la mention obligatoire.</translation>
    </message>
    <message>
        <source>“%1” is not a date: the calendar has no such day or month.</source>
        <translation>« %1 » n’est pas une date : le calendrier n’a pas ce jour ou ce mois.</translation>
    </message>
    <message>
        <source>“%1” is not a language&apos;s code, such as en, de or pt-BR.</source>
        <translation>« %1 » n’est pas un code de langue tel que en, fr ou pt-BR.</translation>
    </message>
    <message>
        <source>“%1” is not title, summary, credit or one of the item&apos;s details.</source>
        <translation>« %1 » n’est ni title, summary, credit, ni un détail du document.</translation>
    </message>
    <message>
        <source>“%1” cannot be counted on from. Start with a label such as 1, iii, IV, 1r, 9v, [1], A or 1v–2r.</source>
        <translation>Impossible de compter à partir de « %1 ». Commencez par un libellé tel que 1, iii, IV, 1r, 9v, [1], A ou 1v–2r.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are not open to the same people. Give them the same access, and join them then.</source>
        <translation>« %1 » et « %2 » ne sont pas ouverts aux mêmes personnes. Donnez-leur le même accès, puis réunissez-les.</translation>
    </message>
    <message>
        <source>“%1” and “%2” have different rights. Give them the same, and join them then.</source>
        <translation>« %1 » et « %2 » ont des droits différents. Donnez-leur les mêmes, puis réunissez-les.</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ in image quality or delivery, so pages would be converted again. Give them the same, and join them then.</source>
        <translation>« %1 » et « %2 » diffèrent par la qualité d’image ou la diffusion, et des pages seraient reconverties. Donnez-leur les mêmes, puis réunissez-les.</translation>
    </message>
    <message>
        <source>That would make an item whose pages are all left out.</source>
        <translation>Cela créerait un document dont toutes les pages sont exclues.</translation>
    </message>
    <message>
        <source>Choose the page that is to begin the new item. It cannot be the first.</source>
        <translation>Choisissez la page qui doit ouvrir le nouveau document. Ce ne peut pas être la première.</translation>
    </message>
    <message>
        <source>An item can have %1 pages at most.</source>
        <translation>Un document peut avoir %1 pages au plus.</translation>
    </message>
    <message>
        <source>METS with masters, MODS and ALTO</source>
        <translation>METS avec masters, MODS et ALTO</translation>
    </message>
    <message>
        <source>“%1” has no date with a day, and a newspaper issue needs one. Give it one under Description (--date).</source>
        <translation>« %1 » n’a pas de date au jour près, et un numéro de journal en demande une. Donnez-la sous Description (--date).</translation>
    </message>
    <message>
        <source>%1 is the source of an item. Export to another folder.</source>
        <translation>%1 est la source d’un document. Exportez vers un autre dossier.</translation>
    </message>
    <message>
        <source>“%1” is published with all its earlier pages until you submit it again.</source>
        <translation>« %1 » reste publié avec toutes ses anciennes pages jusqu’à ce que vous l’envoyiez de nouveau.</translation>
    </message>
    <message>
        <source>The PDF of “%1” is no longer offered as a download. If it is published, withdraw the earlier ids.</source>
        <translation>Le PDF de « %1 » n’est plus proposé au téléchargement. S’il est publié, dépubliez les anciens identifiants.</translation>
    </message>
    <message>
        <source>The summary and date of “%1” were not taken over.</source>
        <translation>Le résumé et la date de « %1 » n’ont pas été repris.</translation>
    </message>
    <message numerus="yes">
        <source>These labels change %n published id(s), such as %1 to %2. Links to the earlier ids would not follow.</source>
        <translation>
            <numerusform>Ces libellés changent %n identifiant publié, par exemple %1 en %2. Les liens vers les anciens ne suivraient pas.</numerusform>
            <numerusform>Ces libellés changent %n identifiants publiés, par exemple %1 en %2. Les liens vers les anciens ne suivraient pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped before all checksums were verified.</source>
        <translation>Arrêté avant la vérification de toutes les sommes de contrôle.</translation>
    </message>
    <message>
        <source>%1 fails its %2 checksum in %3. Have it delivered again, or remove that checksum if it is out of date.</source>
        <translation>%1 ne correspond pas à sa somme de contrôle %2 dans %3. Faites relivrer le fichier, ou retirez cette somme si elle est périmée.</translation>
    </message>
    <message>
        <source>%1 is listed in %2, but is missing from the bag “%3”.</source>
        <translation>%1 figure dans %2, mais manque dans le bag « %3 ».</translation>
    </message>
    <message>
        <source>Skipped %1, a METS record without pages</source>
        <translation>Ignoré : %1, une notice METS sans pages</translation>
    </message>
    <message>
        <source>Skipped %1, unless the METS record beside it names it</source>
        <translation>Ignoré : %1, sauf si la notice METS voisine le nomme</translation>
    </message>
    <message numerus="yes">
        <source>The bag “%1” has no checksum for %n file(s), such as %2.</source>
        <translation>
            <numerusform>Le bag « %1 » n’a pas de somme de contrôle pour %n fichier, dont %2.</numerusform>
            <numerusform>Le bag « %1 » n’a pas de somme de contrôle pour %n fichiers, dont %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is damaged: a page refers to the file “%2”, which it does not list.</source>
        <translation>%1 est endommagé : une page renvoie au fichier « %2 », qui n’y figure pas.</translation>
    </message>
    <message>
        <source>%1 is a METS record without pages, as that of a series is. Add the records of its volumes.</source>
        <translation>%1 est une notice METS sans pages, comme celle d’une série. Ajoutez les notices de ses volumes.</translation>
    </message>
    <message>
        <source>%1 names the image %2, which is missing. Put the record beside the folders with its images.</source>
        <translation>%1 nomme l’image %2, qui manque. Placez la notice à côté des dossiers de ses images.</translation>
    </message>
    <message>
        <source>Images were taken from the group %1, since those of %2 are not here.</source>
        <translation>Des images ont été prises dans le groupe %1, car celles de %2 ne sont pas ici.</translation>
    </message>
    <message>
        <source>Checksums of the kind “%1” were not verified.</source>
        <translation>Les sommes de contrôle de type « %1 » n’ont pas été vérifiées.</translation>
    </message>
    <message>
        <source>The text in the group %1 was not read: its files are missing, or lie where reading has not been allowed.</source>
        <translation>Le texte du groupe %1 n’a pas été lu : ses fichiers manquent, ou se trouvent là où la lecture n’a pas été autorisée.</translation>
    </message>
    <message>
        <source>The record has no image of page %1.</source>
        <translation>La notice n’a pas d’image de la page %1.</translation>
    </message>
    <message>
        <source>%1 names files on %2, and fetching from there has not been allowed.</source>
        <translation>%1 nomme des fichiers sur %2, d’où le téléchargement n’a pas été autorisé.</translation>
    </message>
    <message>
        <source>%1 names files outside its own folder, such as %2, and reading there has not been allowed.</source>
        <translation>%1 nomme des fichiers hors de son dossier, dont %2, où la lecture n’a pas été autorisée.</translation>
    </message>
    <message>
        <source>“%1” was kept as text, and sets no rights. A licence needs its version, as in CC BY-NC 4.0.</source>
        <translation>« %1 » reste du texte et ne fixe aucun droit. Une licence demande sa version, comme CC BY-NC 4.0.</translation>
    </message>
    <message>
        <source>The source has pages that may not belong to this item, so they are left out: %1. Put back those that you want.</source>
        <translation>La source a des pages qui ne sont peut-être pas de ce document, et qui sont donc exclues : %1. Remettez celles que vous voulez.</translation>
    </message>
    <message>
        <source>This item was split or joined, and keeps its own copies of its files. They were not read again.</source>
        <translation>Ce document a été scindé ou réuni, et garde ses propres copies de ses fichiers. Ils n’ont pas été relus.</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Do not analyse the sources of pages that have not been analysed yet.</source>
        <translation>Ne pas analyser les sources des pages qui ne l’ont pas encore été.</translation>
    </message>
    <message>
        <source>--%1 takes a rectangle&apos;s left, top, width and height in pixels, as in 100,80,1200,1800, not “%2”.</source>
        <translation>--%1 attend la gauche, le haut, la largeur et la hauteur d’un rectangle en pixels, comme 100,80,1200,1800, et non « %2 ».</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not “%4”.</source>
        <translation>--%1 attend un nombre de %2 à %3, et non « %4 ».</translation>
    </message>
    <message>
        <source>Straighten them by their lines, or by an angle, clockwise.</source>
        <translation>Les redresser d’après leurs lignes, ou d’un angle, dans le sens horaire.</translation>
    </message>
    <message>
        <source>Crop them to the leaf, or to these pixels of the turned source.</source>
        <translation>Les recadrer sur le feuillet, ou sur ces pixels de la source pivotée.</translation>
    </message>
    <message>
        <source>Crop them to the leaf, or to these pixels of their present masters.</source>
        <translation>Les recadrer sur le feuillet, ou sur ces pixels de leurs masters actuels.</translation>
    </message>
    <message>
        <source>With --crop auto, how much of the ground to keep around the leaf. Default: 0</source>
        <translation>Avec --crop auto, la part du fond à garder autour du feuillet. Par défaut : 0</translation>
    </message>
    <message>
        <source>Split openings at the gutter, or at a share of their width such as 0.5.</source>
        <translation>Scinder les doubles pages à la pliure, ou à une fraction de leur largeur telle que 0.5.</translation>
    </message>
    <message>
        <source>Black out these pixels of their present masters, and the words there. May be repeated.</source>
        <translation>Caviarder ces pixels de leurs masters actuels, et les mots qui s’y trouvent. Peut être répété.</translation>
    </message>
    <message>
        <source>--margin goes with --crop auto.</source>
        <translation>--margin va avec --crop auto.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was deleted. Add --yes to delete %n published file(s).</source>
        <translation>
            <numerusform>Rien n’a été supprimé. Ajoutez --yes pour supprimer %n copie.</numerusform>
            <numerusform>Rien n’a été supprimé. Ajoutez --yes pour supprimer %n copies.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only what still shows something that was cropped away or redacted, at origins too.</source>
        <translation>Seulement ce qui montre encore une partie rognée ou caviardée, aux origines aussi.</translation>
    </message>
    <message>
        <source>The leaf&apos;s edges were not found for certain, so the page was left whole.</source>
        <translation>Les bords du feuillet n’ont pas été trouvés avec certitude : la page est restée entière.</translation>
    </message>
    <message>
        <source>The gutter is faint. Check where the opening was split.</source>
        <translation>La pliure est peu visible. Vérifiez où la double page a été scindée.</translation>
    </message>
    <message>
        <source>The crop is unlike those of the other pages.</source>
        <translation>Le recadrage diffère de celui des autres pages.</translation>
    </message>
    <message>
        <source>It was straightened by %1°, which is unlike the other pages.</source>
        <translation>Elle a été redressée de %1°, à la différence des autres pages.</translation>
    </message>
    <message>
        <source>The page lies on its side.</source>
        <translation>La page est couchée.</translation>
    </message>
    <message>
        <source>The picture holds two pages.</source>
        <translation>L’image contient deux pages.</translation>
    </message>
    <message>
        <source>The lines slant by %1°.</source>
        <translation>Les lignes penchent de %1°.</translation>
    </message>
    <message>
        <source>This looks like a second scan of page %1.</source>
        <translation>Cela ressemble à une seconde numérisation de la page %1.</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Redresser</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Scinder</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Pivoter</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Exclure</translation>
    </message>
    <message>
        <source>It Is Right</source>
        <translation>C’est correct</translation>
    </message>
    <message>
        <source>The supplied text does not say where its words are, so none of it is kept for a page that is cropped or redacted.</source>
        <translation>Le texte fourni ne dit pas où sont ses mots : rien n’en est gardé pour une page recadrée ou caviardée.</translation>
    </message>
    <message>
        <source>its crop lies outside its %1 × %2 pixels</source>
        <translation>son recadrage est hors de ses %1 × %2 pixels</translation>
    </message>
    <message numerus="yes">
        <source>Split: %n opening(s).</source>
        <translation>
            <numerusform>Scindée : %n double page.</numerusform>
            <numerusform>Scindées : %n doubles pages.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Straightened: %n page(s).</source>
        <translation>
            <numerusform>Redressée : %n page.</numerusform>
            <numerusform>Redressées : %n pages.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cropped: %n page(s).</source>
        <translation>
            <numerusform>Recadrée : %n page.</numerusform>
            <numerusform>Recadrées : %n pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left whole, since no edge of the leaf was found for certain: %1.</source>
        <translation>Laissées entières, faute de bord du feuillet trouvé avec certitude : %1.</translation>
    </message>
    <message>
        <source>Left as you set them: %1.</source>
        <translation>Laissées telles que vous les avez réglées : %1.</translation>
    </message>
    <message>
        <source>Could not be read: %1.</source>
        <translation>Illisibles : %1.</translation>
    </message>
    <message>
        <source>Delivery as a file alone sends the original, which would undo this page&apos;s crop. Choose zoomable images too, or reset the crop.</source>
        <translation>La diffusion comme fichier seul envoie l’original, ce qui annulerait le recadrage de cette page. Choisissez aussi les images zoomables, ou annulez le recadrage.</translation>
    </message>
    <message>
        <source>Delivery as a file alone sends the original, which would undo this page&apos;s redaction. Choose zoomable images too.</source>
        <translation>La diffusion comme fichier seul envoie l’original, ce qui annulerait le caviardage de cette page. Choisissez aussi les images zoomables.</translation>
    </message>
    <message>
        <source>the redaction on page %1</source>
        <translation>le caviardage de la page %1</translation>
    </message>
    <message>
        <source>the crop of page %1</source>
        <translation>le recadrage de la page %1</translation>
    </message>
    <message>
        <source>Page %1 has not been converted yet, so its size is not known.</source>
        <translation>La page %1 n’est pas encore convertie : sa taille est inconnue.</translation>
    </message>
    <message>
        <source>The rectangle lies outside page %1, which has %2 × %3 pixels.</source>
        <translation>Le rectangle est hors de la page %1, qui a %2 × %3 pixels.</translation>
    </message>
    <message>
        <source>Nothing would be left of page %1.</source>
        <translation>Il ne resterait rien de la page %1.</translation>
    </message>
    <message>
        <source>Page %1 is no picture, and cannot be redacted.</source>
        <translation>La page %1 n’est pas une image, et ne peut pas être caviardée.</translation>
    </message>
    <message>
        <source>The other half of that opening is in another item. Join the items first.</source>
        <translation>L’autre moitié de cette double page est dans un autre document. Réunissez d’abord les documents.</translation>
    </message>
    <message>
        <source>the handler gets the whole PDF, which would undo %1</source>
        <translation>le gestionnaire reçoit tout le PDF, ce qui annulerait %1</translation>
    </message>
    <message>
        <source>These are at an origin that this destination does not use. Choose the one that they were sent by, or delete them there: %1</source>
        <translation>Ceux-ci sont à une origine que cette destination n’utilise pas. Choisissez celle par laquelle ils ont été envoyés, ou supprimez-les sur place : %1</translation>
    </message>
    <message numerus="yes">
        <source>Deleted at the origin: %n file(s).</source>
        <translation>
            <numerusform>Supprimé à l’origine : %n fichier.</numerusform>
            <numerusform>Supprimés à l’origine : %n fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>The source&apos;s pages have shifted, and these may be ones that you had left out or redacted, so they are left out too: %1. Put back those that you want.</source>
        <translation>Les pages de la source se sont décalées, et celles-ci sont peut-être parmi celles que vous aviez exclues ou caviardées ; elles sont donc exclues aussi : %1. Remettez celles que vous voulez.</translation>
    </message>
    <message>
        <source>Recognising text</source>
        <translation>Reconnaissance du texte</translation>
    </message>
    <message>
        <source>Give one of --publish-source and --publish-pdf.</source>
        <translation>Indiquez soit --publish-source, soit --publish-pdf.</translation>
    </message>
    <message>
        <source>Publish a PDF of the pages as prepared, with their text, as the download.</source>
        <translation>Publier en téléchargement un PDF des pages préparées, avec leur texte.</translation>
    </message>
    <message>
        <source>The encoding of a table, or of file names, that are not Unicode.</source>
        <translation>L’encodage d’un tableau ou de noms de fichiers qui ne sont pas en Unicode.</translation>
    </message>
    <message>
        <source>print an item&apos;s text, line by line</source>
        <translation>afficher le texte d’un document, ligne par ligne</translation>
    </message>
    <message>
        <source>search the items&apos; text</source>
        <translation>chercher dans le texte des documents</translation>
    </message>
    <message>
        <source>list the OCR models, or add one</source>
        <translation>lister les modèles d’OCR ou en ajouter un</translation>
    </message>
    <message>
        <source>write PDFs, text, tiles, receipts, manifests or batches</source>
        <translation>écrire des PDF, du texte, des tuiles, des reçus, des manifestes ou des lots</translation>
    </message>
    <message>
        <source>Lists the models that --ocr can name.</source>
        <translation>Liste les modèles que --ocr peut nommer.</translation>
    </message>
    <message>
        <source>Add a Tesseract model of your own, a .traineddata file.</source>
        <translation>Ajouter votre propre modèle Tesseract, un fichier .traineddata.</translation>
    </message>
    <message>
        <source>Prints each line of an item&apos;s text after its page&apos;s number and its own.</source>
        <translation>Affiche chaque ligne du texte d’un document après le numéro de sa page et le sien.</translation>
    </message>
    <message>
        <source>Only these of the included pages, as in 1-5,9.</source>
        <translation>Seulement ces pages parmi les pages incluses, par exemple 1-5,9.</translation>
    </message>
    <message>
        <source>Name one item. `recto list` shows the items.</source>
        <translation>Nommez un seul document. `recto list` affiche les documents.</translation>
    </message>
    <message>
        <source>Prints each place in the workspace&apos;s text that has a phrase.</source>
        <translation>Affiche chaque endroit du texte de l’espace de travail où figure une expression.</translation>
    </message>
    <message>
        <source>Give a word to search for.</source>
        <translation>Indiquez un mot à chercher.</translation>
    </message>
    <message>
        <source>Not found. Only pages that have text can be searched.</source>
        <translation>Introuvable. La recherche ne porte que sur les pages qui ont du texte.</translation>
    </message>
    <message>
        <source>--redo-ocr needs --ocr, to say with which models.</source>
        <translation>--redo-ocr demande --ocr, pour indiquer les modèles.</translation>
    </message>
    <message>
        <source>--correct-line takes a line&apos;s number and its text, as in “3=In the beginning”, not “%1”.</source>
        <translation>--correct-line attend le numéro d’une ligne et son texte, comme «&#xa0;3=Au commencement&#xa0;», et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--add-line takes a place and the text, as in “100,80,900,60=Preface” or “end=Finis”, not “%1”.</source>
        <translation>--add-line attend un emplacement et le texte, comme «&#xa0;100,80,900,60=Préface&#xa0;» ou «&#xa0;end=Finis&#xa0;», et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Recognise the text of pages that have none, as in deu+frk. See `recto models`.</source>
        <translation>Reconnaître le texte des pages qui n’en ont pas, par exemple deu+frk. Voir `recto models`.</translation>
    </message>
    <message>
        <source>Recognise pages that came with text too.</source>
        <translation>Reconnaître aussi les pages livrées avec du texte.</translation>
    </message>
    <message>
        <source>Retype a line of one page, by its number in `recto text`. No text deletes it. May be repeated.</source>
        <translation>Ressaisir une ligne d’une page, d’après son numéro dans `recto text`. Sans texte, elle est supprimée. Répétable.</translation>
    </message>
    <message>
        <source>Type a line that it lacks. May be repeated.</source>
        <translation>Saisir une ligne manquante. Répétable.</translation>
    </message>
    <message>
        <source>Take back those pages&apos; corrections.</source>
        <translation>Retirer les corrections de ces pages.</translation>
    </message>
    <message>
        <source>Lines are corrected on one page at a time. Name it with --pages.</source>
        <translation>Les lignes se corrigent sur une page à la fois. Indiquez-la avec --pages.</translation>
    </message>
    <message>
        <source>Discard the corrections first, and make new ones in another call.</source>
        <translation>Abandonnez d’abord les corrections, puis faites-en de nouvelles dans un autre appel.</translation>
    </message>
    <message>
        <source>The file names in %1 cannot be read as %2. Name another encoding (--encoding), or none.</source>
        <translation>Les noms de fichiers de %1 ne se lisent pas en %2. Indiquez un autre encodage (--encoding), ou aucun.</translation>
    </message>
    <message>
        <source>File names in %1 were read as %2.</source>
        <translation>Les noms de fichiers de %1 ont été lus en %2.</translation>
    </message>
    <message>
        <source>File names in %1 are not UTF-8, and were read as %2. If they look wrong, name their encoding (--encoding).</source>
        <translation>Les noms de fichiers de %1 ne sont pas en UTF-8 et ont été lus en %2. S’ils semblent faux, indiquez leur encodage (--encoding).</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>il a changé pendant sa lecture</translation>
    </message>
    <message>
        <source>The text is poorly recognised: %1% of its words are doubtful. Check the language, and that the page is upright.</source>
        <translation>Le texte est mal reconnu&#xa0;: %1&#xa0;% des mots sont douteux. Vérifiez la langue et que la page est à l’endroit.</translation>
    </message>
    <message>
        <source>The text has not been recognised yet.</source>
        <translation>Le texte n’est pas encore reconnu.</translation>
    </message>
    <message>
        <source>The text was not recognised: %1</source>
        <translation>Le texte n’a pas été reconnu&#xa0;: %1</translation>
    </message>
    <message>
        <source>The supplied text was made for an image of another shape, so none of it is kept for a page that is redacted.</source>
        <translation>Le texte fourni correspond à une image d’une autre forme&#xa0;; rien n’en est donc gardé pour une page caviardée.</translation>
    </message>
    <message>
        <source>The supplied text was made for an image of another shape, so its words may be marked in the wrong places.</source>
        <translation>Le texte fourni correspond à une image d’une autre forme&#xa0;; ses mots risquent donc d’être signalés au mauvais endroit.</translation>
    </message>
    <message>
        <source>The image is HDR, or in a colour space that Recto does not convert. Check the colours.</source>
        <translation>L’image est en HDR ou dans un espace de couleurs que Recto ne convertit pas. Vérifiez les couleurs.</translation>
    </message>
    <message>
        <source>The file has no end marker, and may have been cut short. Check the bottom of the page.</source>
        <translation>Le fichier n’a pas de marque de fin et a peut-être été tronqué. Vérifiez le bas de la page.</translation>
    </message>
    <message>
        <source>The file has floating-point samples and no colour profile, so they were taken for linear light. Check that the page is not too pale.</source>
        <translation>Le fichier a des valeurs à virgule flottante et aucun profil de couleurs&#xa0;; elles ont été lues comme de la lumière linéaire. Vérifiez que la page n’est pas trop pâle.</translation>
    </message>
    <message>
        <source>The file does not say what range its samples have, so 0 to %1 was assumed. Check the brightness.</source>
        <translation>Le fichier n’indique pas la plage de ses valeurs&#xa0;; 0 à %1 a été supposé. Vérifiez la luminosité.</translation>
    </message>
    <message>
        <source>The page is nearly black: its samples reach only %1 of %2. The file may be wrong about their range.</source>
        <translation>La page est presque noire&#xa0;: ses valeurs n’atteignent que %1 sur %2. Le fichier indique peut-être une plage erronée.</translation>
    </message>
    <message>
        <source>%1 is neither ALTO, hOCR nor PAGE XML.</source>
        <translation>%1 n’est ni de l’ALTO, ni du hOCR, ni du PAGE XML.</translation>
    </message>
    <message>
        <source>%1 ends early.</source>
        <translation>%1 se termine trop tôt.</translation>
    </message>
    <message>
        <source>The file&apos;s gamma or chromaticities are impossible, and were ignored. Check the colours.</source>
        <translation>Le gamma ou les chromaticités du fichier sont impossibles et ont été ignorés. Vérifiez les couleurs.</translation>
    </message>
    <message>
        <source>its %1-bit samples are of a kind that has no agreed look</source>
        <translation>ses valeurs sur %1 bits sont d’un type sans rendu convenu</translation>
    </message>
    <message numerus="yes">
        <source>There is no line %1: the page has %n line(s).</source>
        <translation>
            <numerusform>Il n’y a pas de ligne %1&#xa0;: la page a %n ligne.</numerusform>
            <numerusform>Il n’y a pas de ligne %1&#xa0;: la page a %n lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rectangle lies outside the page, which has %1 × %2 pixels.</source>
        <translation>Le rectangle est hors de la page, qui fait %1 × %2 pixels.</translation>
    </message>
    <message>
        <source>Fraktur</source>
        <translation>Gothique Fraktur</translation>
    </message>
    <message>
        <source>“%1” is no name of an OCR model. Name them as in eng or deu+frk.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nom de modèle d’OCR. Nommez-les comme eng ou deu+frk.</translation>
    </message>
    <message>
        <source>%1 is no model of Tesseract 4 or 5, or is damaged.</source>
        <translation>%1 n’est pas un modèle de Tesseract 4 ou 5, ou est endommagé.</translation>
    </message>
    <message>
        <source>Another model is called “%1”. Rename the file, and add it again.</source>
        <translation>Un autre modèle s’appelle «&#xa0;%1&#xa0;». Renommez le fichier et ajoutez-le de nouveau.</translation>
    </message>
    <message>
        <source>Tesseract cannot read the page.</source>
        <translation>Tesseract ne peut pas lire la page.</translation>
    </message>
    <message>
        <source>The PDF of “%1” cannot be made until all its pages are converted.</source>
        <translation>Le PDF de «&#xa0;%1&#xa0;» ne peut être créé qu’une fois toutes ses pages converties.</translation>
    </message>
    <message>
        <source>PDF of the prepared pages, with their text</source>
        <translation>PDF des pages préparées, avec leur texte</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texte brut</translation>
    </message>
    <message>
        <source>%1 is the source of “%2”. Choose another place.</source>
        <translation>%1 est la source de «&#xa0;%2&#xa0;». Choisissez un autre emplacement.</translation>
    </message>
    <message>
        <source>Each item gets a file of its own. Name one item, or a folder for them all.</source>
        <translation>Chaque document a son propre fichier. Nommez un seul document, ou un dossier pour tous.</translation>
    </message>
    <message>
        <source>The PDF of “%1” has only its images.</source>
        <translation>Le PDF de «&#xa0;%1&#xa0;» ne contient que ses images.</translation>
    </message>
    <message>
        <source>The text of “%1” is not complete. Let its pages finish first.</source>
        <translation>Le texte de «&#xa0;%1&#xa0;» n’est pas complet. Laissez d’abord ses pages se terminer.</translation>
    </message>
    <message>
        <source>“%1” has no text. OCR can give it some.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de texte. L’OCR peut lui en donner.</translation>
    </message>
    <message>
        <source>Skipped, as raw files, backups or other formats of the same pages: %1</source>
        <translation>Ignorés, comme fichiers bruts, sauvegardes ou autres formats des mêmes pages&#xa0;: %1</translation>
    </message>
    <message>
        <source>These pages were missing from “%1”, and come from another folder: %2</source>
        <translation>Ces pages manquaient dans «&#xa0;%1&#xa0;» et viennent d’un autre dossier&#xa0;: %2</translation>
    </message>
    <message>
        <source>The text in %1 was not taken, since %2 has several pages.</source>
        <translation>Le texte de %1 n’a pas été repris, car %2 a plusieurs pages.</translation>
    </message>
    <message>
        <source>The text in %1 was not taken: the file is damaged, too large, or may not be opened.</source>
        <translation>Le texte de %1 n’a pas été repris&#xa0;: le fichier est endommagé, trop gros ou interdit en lecture.</translation>
    </message>
    <message>
        <source>Skipped the folder %1, as another version of the pages in %2. To have it too, add it by itself.</source>
        <translation>Le dossier %1 a été ignoré, comme autre version des pages de %2. Pour l’avoir aussi, ajoutez-le séparément.</translation>
    </message>
    <message>
        <source>The files within %1 expand to far more than its own size. Save them from a PDF reader, and add those.</source>
        <translation>Les fichiers contenus dans %1 dépassent de loin sa propre taille. Enregistrez-les depuis un lecteur de PDF, puis ajoutez-les.</translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translation>La lecture de %1 a été annulée.</translation>
    </message>
    <message>
        <source>Cannot list the pages of %1: the PDF reader %2. Try again; if it fails again, export the file anew.</source>
        <translation>Impossible de lister les pages de %1&#xa0;: le lecteur de PDF %2. Réessayez&#xa0;; en cas de nouvel échec, exportez de nouveau le fichier.</translation>
    </message>
    <message>
        <source>could not be started (%1)</source>
        <translation>n’a pas pu démarrer (%1)</translation>
    </message>
    <message>
        <source>crashed</source>
        <translation>a planté</translation>
    </message>
    <message>
        <source>needed more than %1 MB of memory</source>
        <translation>a demandé plus de %1 Mo de mémoire</translation>
    </message>
    <message>
        <source>did not finish in %1 s</source>
        <translation>n’a pas fini en %1 s</translation>
    </message>
    <message>
        <source>This is only the cover of a portfolio. Add %1 by itself for the files within it: %2</source>
        <translation>Ce n’est que la couverture d’un porte-documents. Ajoutez %1 séparément pour les fichiers qu’il contient&#xa0;: %2</translation>
    </message>
    <message>
        <source>Skipped the files that are attached to %1: %2</source>
        <translation>Les fichiers joints à %1 ont été ignorés&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is a portfolio. The files within it are added, and its cover is skipped.</source>
        <translation>%1 est un porte-documents. Les fichiers qu’il contient sont ajoutés, et sa couverture est ignorée.</translation>
    </message>
    <message>
        <source>Text files outside the table&apos;s folder were not taken, since reading there has not been allowed (--allow-outside).</source>
        <translation>Les fichiers de texte hors du dossier du tableau n’ont pas été repris, car la lecture n’y a pas été autorisée (--allow-outside).</translation>
    </message>
    <message>
        <source>The PDF of “%1” cannot be offered as it is, since that would undo %2. Offer the prepared pages instead, or no download.</source>
        <translation>Le PDF de «&#xa0;%1&#xa0;» ne peut pas être proposé tel quel, car cela annulerait %2. Proposez plutôt les pages préparées, ou aucun téléchargement.</translation>
    </message>
    <message>
        <source>Recognising, %1%</source>
        <translation>Reconnaissance, %1&#xa0;%</translation>
    </message>
    <message>
        <source>The OCR model “%1” (%2) is not installed. It is in the package %3.</source>
        <translation>Le modèle d’OCR «&#xa0;%1&#xa0;» (%2) n’est pas installé. Il se trouve dans le paquet %3.</translation>
    </message>
    <message>
        <source>The markup of %1 is broken, so words may be missing.</source>
        <translation>Le balisage de %1 est défectueux&#xa0;; des mots peuvent manquer.</translation>
    </message>
    <message>
        <source>Go to Page</source>
        <translation>Aller à la page</translation>
    </message>
    <message>
        <source>Its label, such as 12v, or its number:</source>
        <translation>Son libellé, comme 12v, ou son numéro&#xa0;:</translation>
    </message>
    <message>
        <source>There is no page “%1”.</source>
        <translation>Il n’y a pas de page «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&amp;Go to Page…</source>
        <translation>&amp;Aller à la page…</translation>
    </message>
    <message>
        <source>&amp;Items and Contents</source>
        <translation>&amp;Documents et sommaire</translation>
    </message>
    <message>
        <source>The Item&apos;s &amp;Settings</source>
        <translation>&amp;Réglages du document</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>Plein é&amp;cran</translation>
    </message>
    <message>
        <source>&amp;Undo the Text That Is Not Saved</source>
        <translation>&amp;Annuler le texte non enregistré</translation>
    </message>
    <message>
        <source>Lists the collections, after making or changing one. COLLECTION is an id, or a path as in Maps/Europe.</source>
        <translation>Liste les collections, après en avoir créé ou modifié une. COLLECTION est un identifiant, ou un chemin comme Cartes/Europe.</translation>
    </message>
    <message>
        <source>Make an empty collection.</source>
        <translation>Créer une collection vide.</translation>
    </message>
    <message>
        <source>Give it another name. Its id and its link stay.</source>
        <translation>Lui donner un autre nom. Son identifiant et son lien restent.</translation>
    </message>
    <message>
        <source>Put it within this collection, or with &apos;&apos; at the top.</source>
        <translation>La placer dans cette collection, ou avec &apos;&apos; au premier niveau.</translation>
    </message>
    <message>
        <source>Remove it, if it holds no items.</source>
        <translation>La retirer, si elle ne contient aucun document.</translation>
    </message>
    <message>
        <source>A role that gives access, or its saved name. May be repeated.</source>
        <translation>Un rôle qui donne accès, ou son nom enregistré. Peut être répété.</translation>
    </message>
    <message>
        <source>A workbook&apos;s sheet. Default: the fullest that names images</source>
        <translation>Une feuille du classeur. Par défaut : la plus remplie qui nomme des images</translation>
    </message>
    <message>
        <source>list, make, rename and move collections</source>
        <translation>lister, créer, renommer et déplacer des collections</translation>
    </message>
    <message>
        <source>save a role under a name, or list the names</source>
        <translation>enregistrer un rôle sous un nom, ou lister les noms</translation>
    </message>
    <message>
        <source>There is no warning of the kind “%1” to accept.</source>
        <translation>Il n’y a aucun avertissement du type « %1 » à accepter.</translation>
    </message>
    <message>
        <source>Accept those pages&apos; warnings of a kind that `recto check` names, such as blank. May be repeated.</source>
        <translation>Accepter les avertissements de ces pages d’un type que nomme `recto check`, par exemple blank. Peut être répété.</translation>
    </message>
    <message>
        <source>Lists the names that --role takes in place of a URI.</source>
        <translation>Liste les noms que --role accepte à la place d’un URI.</translation>
    </message>
    <message>
        <source>Save the role that --uri gives under this name.</source>
        <translation>Enregistrer sous ce nom le rôle que donne --uri.</translation>
    </message>
    <message>
        <source>The role, as the DLCS knows it.</source>
        <translation>Le rôle, tel que le DLCS le connaît.</translation>
    </message>
    <message>
        <source>Forget this name. Items keep the role.</source>
        <translation>Oublier ce nom. Les documents gardent le rôle.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was deleted. Add --yes to withdraw %n file(s).</source>
        <translation>
            <numerusform>Rien n’a été supprimé. Ajoutez --yes pour dépublier %n fichier.</numerusform>
            <numerusform>Rien n’a été supprimé. Ajoutez --yes pour dépublier %n fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>The page is the same as an earlier one.</source>
        <translation>La page est identique à une page précédente.</translation>
    </message>
    <message>
        <source>A file may be missing before this page.</source>
        <translation>Il manque peut-être un fichier avant cette page.</translation>
    </message>
    <message>
        <source>The resolution is low.</source>
        <translation>La résolution est faible.</translation>
    </message>
    <message>
        <source>The size is unlike its neighbours&apos;.</source>
        <translation>La taille diffère de celle des pages voisines.</translation>
    </message>
    <message>
        <source>The lines slant.</source>
        <translation>Les lignes penchent.</translation>
    </message>
    <message>
        <source>This looks like a second scan of an earlier page.</source>
        <translation>Cela ressemble à une seconde numérisation d’une page précédente.</translation>
    </message>
    <message>
        <source>The automatic crop, split or straightening needs a look.</source>
        <translation>Le recadrage, la séparation ou le redressement automatique est à vérifier.</translation>
    </message>
    <message>
        <source>The text is poorly recognised.</source>
        <translation>Le texte est mal reconnu.</translation>
    </message>
    <message>
        <source>The channel %1 cannot deliver a file of family %2. Choose from %3.</source>
        <translation>Le canal %1 ne peut pas diffuser un fichier de la famille %2. Choisissez parmi %3.</translation>
    </message>
    <message numerus="yes">
        <source>Exposed: anyone can fetch %n restricted file(s) (%1).</source>
        <translation>
            <numerusform>Exposé : n’importe qui peut obtenir %n fichier restreint (%1).</numerusform>
            <numerusform>Exposé : n’importe qui peut obtenir %n fichiers restreints (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Gone from the site: %n file(s) (%1).</source>
        <translation>
            <numerusform>Disparu du site : %n fichier (%1).</numerusform>
            <numerusform>Disparus du site : %n fichiers (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Gone from the DLCS: %n file(s) (%1).</source>
        <translation>
            <numerusform>Disparu du DLCS : %n fichier (%1).</numerusform>
            <numerusform>Disparus du DLCS : %n fichiers (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Visitors cannot see what is open of %n file(s) (%1).</source>
        <translation>
            <numerusform>Les visiteurs ne voient pas ce qui est ouvert de %n fichier (%1).</numerusform>
            <numerusform>Les visiteurs ne voient pas ce qui est ouvert de %n fichiers (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Access was not checked for %n file(s).</source>
        <translation>
            <numerusform>L’accès n’a pas été vérifié pour %n fichier.</numerusform>
            <numerusform>L’accès n’a pas été vérifié pour %n fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pages&apos; text was not sent: this DLCS cannot keep text beside its images.</source>
        <translation>Le texte des pages n’a pas été envoyé : ce DLCS ne peut pas garder de texte à côté de ses images.</translation>
    </message>
    <message>
        <source>%1 gave a list of files that Recto cannot read.</source>
        <translation>%1 a donné une liste de fichiers que Recto ne sait pas lire.</translation>
    </message>
    <message numerus="yes">
        <source>Put right: %n restricted file(s) had been more open than you chose (%1).</source>
        <translation>
            <numerusform>Corrigé : %n fichier restreint était plus ouvert que vous ne l’aviez choisi (%1).</numerusform>
            <numerusform>Corrigé : %n fichiers restreints étaient plus ouverts que vous ne l’aviez choisi (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>The files are at %1. Choose that destination.</source>
        <translation>Les fichiers sont à %1. Choisissez cette destination.</translation>
    </message>
    <message>
        <source>Each item gets a manifest by the DLCS&apos;s named query. That has the images in their order, but not the title, the description, the labels or the contents. Anyone who guesses a string1 can list the files that have it in this space.</source>
        <translation>Chaque document reçoit un manifeste par la requête nommée du DLCS. Il contient les images dans leur ordre, mais ni le titre, ni la description, ni les libellés, ni la table des matières. Quiconque devine un string1 peut lister les fichiers de cet espace qui le portent.</translation>
    </message>
    <message>
        <source>Its manifest also shows other files whose string1 is “%1”, such as pages that you left out. Withdraw those, or change string1.</source>
        <translation>Son manifeste montre aussi d’autres fichiers dont le string1 est « %1 », par exemple des pages exclues. Dépubliez-les, ou changez string1.</translation>
    </message>
    <message numerus="yes">
        <source>The DLCS&apos;s caches may go on showing the earlier image of %n replaced file(s). Only withdrawing clears them: if an earlier image must not be seen, withdraw the item, wait a few minutes, and submit it again.</source>
        <translation>
            <numerusform>Les caches du DLCS peuvent continuer à montrer l’ancienne image de %n fichier remplacé. Seule la dépublication les vide : si une ancienne image ne doit pas être vue, dépubliez le document, attendez quelques minutes et envoyez-le de nouveau.</numerusform>
            <numerusform>Les caches du DLCS peuvent continuer à montrer l’ancienne image de %n fichiers remplacés. Seule la dépublication les vide : si une ancienne image ne doit pas être vue, dépubliez le document, attendez quelques minutes et envoyez-le de nouveau.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left behind on the DLCS under earlier ids, and still delivered until withdrawn: %n file(s) (%1).</source>
        <translation>
            <numerusform>Encore en ligne sur le DLCS sous d’anciens identifiants, jusqu’à dépublication : %n fichier (%1).</numerusform>
            <numerusform>Encore en ligne sur le DLCS sous d’anciens identifiants, jusqu’à dépublication : %n fichiers (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Today&apos;s DLCS discards the text field. It is linked only where the DLCS can keep text beside its images.</source>
        <translation>Le DLCS actuel ignore le champ text. Il n’est lié que si le DLCS peut garder du texte à côté de ses images.</translation>
    </message>
    <message>
        <source>The DLCS has a file with this id that did not come from this workspace.</source>
        <translation>Le DLCS a sous cet identifiant un fichier qui ne vient pas de cet espace de travail.</translation>
    </message>
    <message numerus="yes">
        <source>Put right: the thumbnails of %n file(s) were closed, and now show (%1).</source>
        <translation>
            <numerusform>Corrigé : les vignettes de %n fichier étaient fermées et s’affichent maintenant (%1).</numerusform>
            <numerusform>Corrigé : les vignettes de %n fichiers étaient fermées et s’affichent maintenant (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>The DLCS is processing them</source>
        <translation>Le DLCS les traite</translation>
    </message>
    <message>
        <source>The DLCS could not process it from %1: %2</source>
        <translation>Le DLCS n’a pas pu le traiter depuis %1 : %2</translation>
    </message>
    <message>
        <source>The DLCS could not process it: %1</source>
        <translation>Le DLCS n’a pas pu le traiter : %1</translation>
    </message>
    <message numerus="yes">
        <source>Withdrawn: %n file(s).</source>
        <translation>
            <numerusform>%n fichier dépublié.</numerusform>
            <numerusform>%n fichiers dépubliés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left on the DLCS, because someone has replaced or reprocessed them: %1. The manual&apos;s page on destinations says how to delete those too (`recto withdraw --overwrite`).</source>
        <translation>Laissés sur le DLCS, car quelqu’un les a remplacés ou retraités : %1. La page du manuel sur les destinations explique comment les supprimer aussi (`recto withdraw --overwrite`).</translation>
    </message>
    <message>
        <source>The key of %1 has changed, so nothing was sent: someone may be posing as that server. Its fingerprint is now %2. Only if its administrator confirms that, put the key in your known_hosts file (`recto submit --host-key` takes it too).</source>
        <translation>La clé de %1 a changé, rien n’a donc été envoyé : quelqu’un se fait peut-être passer pour ce serveur. Son empreinte est maintenant %2. Seulement si son administrateur le confirme, mettez la clé dans votre fichier known_hosts (`recto submit --host-key` l’accepte aussi).</translation>
    </message>
    <message numerus="yes">
        <source>An earlier submission left %n restricted file(s) more open than you chose. This one puts that right.</source>
        <translation>
            <numerusform>Un envoi précédent a laissé %n fichier restreint plus ouvert que vous ne l’aviez choisi. Celui-ci corrige cela.</numerusform>
            <numerusform>Un envoi précédent a laissé %n fichiers restreints plus ouverts que vous ne l’aviez choisi. Celui-ci corrige cela.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To restrict first, under present and earlier ids: %n file(s).</source>
        <translation>
            <numerusform>À restreindre d’abord, sous les identifiants actuels et anciens : %n fichier.</numerusform>
            <numerusform>À restreindre d’abord, sous les identifiants actuels et anciens : %n fichiers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To make tiles of, and send: %n file(s).</source>
        <translation>
            <numerusform>À découper en tuiles et à envoyer : %n fichier.</numerusform>
            <numerusform>À découper en tuiles et à envoyer : %n fichiers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To send: %n file(s), %1.</source>
        <translation>
            <numerusform>À envoyer : %n fichier, %1.</numerusform>
            <numerusform>À envoyer : %n fichiers, %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In place of what is published now: %n file(s).</source>
        <translation>
            <numerusform>À la place de ce qui est publié : %n fichier.</numerusform>
            <numerusform>À la place de ce qui est publié : %n fichiers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To update or check, with no upload: %n file(s).</source>
        <translation>
            <numerusform>À mettre à jour ou vérifier, sans téléversement : %n fichier.</numerusform>
            <numerusform>À mettre à jour ou vérifier, sans téléversement : %n fichiers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cannot be sent: %n file(s).</source>
        <translation>
            <numerusform>Envoi impossible : %n fichier.</numerusform>
            <numerusform>Envoi impossible : %n fichiers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Already published: %n file(s).</source>
        <translation>
            <numerusform>Déjà en ligne : %n fichier.</numerusform>
            <numerusform>Déjà en ligne : %n fichiers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n file(s).</source>
        <translation>
            <numerusform>%1 : %n fichier.</numerusform>
            <numerusform>%1 : %n fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>its list of pages cannot be read, as when a copy is cut short</source>
        <translation>sa liste de pages est illisible, comme après une copie interrompue</translation>
    </message>
    <message>
        <source>%1 has no sheet called “%2” with anything on it. Choose from: %3.</source>
        <translation>%1 n’a pas de feuille non vide nommée « %2 ». Choisissez parmi : %3.</translation>
    </message>
    <message>
        <source>%1 has several sheets. Only “%2” was read; you can choose another (--sheet).</source>
        <translation>%1 a plusieurs feuilles. Seule « %2 » a été lue ; vous pouvez en choisir une autre (--sheet).</translation>
    </message>
    <message>
        <source>There is no collection “%1”.</source>
        <translation>Il n’y a pas de collection « %1 ».</translation>
    </message>
    <message>
        <source>A collection needs a name.</source>
        <translation>Une collection doit avoir un nom.</translation>
    </message>
    <message>
        <source>There is a collection “%1” there already.</source>
        <translation>Il y a déjà là une collection « %1 ».</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n item(s). Move or remove them first.</source>
        <translation>
            <numerusform>« %1 » contient %n document. Déplacez-le ou retirez-le d’abord.</numerusform>
            <numerusform>« %1 » contient %n documents. Déplacez-les ou retirez-les d’abord.</numerusform>
        </translation>
    </message>
    <message>
        <source>A role needs a name, with no colon or comma in it.</source>
        <translation>Un rôle doit avoir un nom, sans deux-points ni virgule.</translation>
    </message>
    <message>
        <source>“%1” is the name of %2 already.</source>
        <translation>« %1 » est déjà le nom de %2.</translation>
    </message>
    <message>
        <source>No role is saved as “%1”.</source>
        <translation>Aucun rôle n’est enregistré sous « %1 ».</translation>
    </message>
    <message>
        <source>New Collection</source>
        <translation>Nouvelle collection</translation>
    </message>
    <message>
        <source>Its name:</source>
        <translation>Son nom :</translation>
    </message>
    <message>
        <source>Its name, within “%1”:</source>
        <translation>Son nom, dans « %1 » :</translation>
    </message>
    <message>
        <source>Its new name:</source>
        <translation>Son nouveau nom&#xa0;:</translation>
    </message>
    <message>
        <source>Move to Collection</source>
        <translation>Déplacer vers une collection</translation>
    </message>
    <message>
        <source>Choose a collection, or type a new one, as in Maps/Europe.
Leave it empty for none.</source>
        <translation>Choisissez une collection, ou saisissez-en une nouvelle, comme Cartes/Europe.
Laissez vide pour aucune.</translation>
    </message>
    <message>
        <source>New C&amp;ollection…</source>
        <translation>Nouvelle c&amp;ollection…</translation>
    </message>
    <message>
        <source>&amp;Move to Collection…</source>
        <translation>Déplacer vers une &amp;collection…</translation>
    </message>
    <message>
        <source>Re&amp;name Collection…</source>
        <translation>Re&amp;nommer la collection…</translation>
    </message>
    <message numerus="yes">
        <source>Left out here, but still published at %1: %n page(s). Submit, then choose Withdraw Earlier Ids in the Item menu.</source>
        <translation>
            <numerusform>Exclue ici, mais encore publiée sur %1&#xa0;: %n page. Envoyez, puis choisissez «&#xa0;Dépublier les anciens identifiants&#xa0;» dans le menu Document.</numerusform>
            <numerusform>Exclues ici, mais encore publiées sur %1&#xa0;: %n pages. Envoyez, puis choisissez «&#xa0;Dépublier les anciens identifiants&#xa0;» dans le menu Document.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is more open at %1 than you chose, until you submit it there.</source>
        <translation>Il est plus ouvert sur %1 que vous ne l’avez choisi, tant que vous ne l’y envoyez pas.</translation>
    </message>
    <message>
        <source>Remove Them…</source>
        <translation>Les retirer…</translation>
    </message>
    <message numerus="yes">
        <source>Accept %n Warning(s)</source>
        <translation>
            <numerusform>Accepter %n avertissement</numerusform>
            <numerusform>Accepter %n avertissements</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 to look at</source>
        <translation>%1 à vérifier</translation>
    </message>
    <message>
        <source>%1 to convert</source>
        <translation>%1 à convertir</translation>
    </message>
    <message numerus="yes">
        <source>%n ready</source>
        <translation>
            <numerusform>%n prêt</numerusform>
            <numerusform>%n prêts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n published</source>
        <translation>
            <numerusform>%n publié</numerusform>
            <numerusform>%n publiés</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 × %2 px</source>
        <translation>%1 × %2 px</translation>
    </message>
    <message>
        <source>The source does not say.</source>
        <translation>La source ne l’indique pas.</translation>
    </message>
    <message>
        <source>%1 dpi, which makes the page %2 × %3 cm</source>
        <translation>%1 ppp, soit une page de %2 × %3 cm</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 de %2</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>%1, from %2 in the source</source>
        <translation>%1, contre %2 dans la source</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Converted file</source>
        <translation>Fichier converti</translation>
    </message>
    <message>
        <source>Anyone can see this.</source>
        <translation>Tout le monde peut le voir.</translation>
    </message>
    <message>
        <source>Restricted, so this stays off the site.</source>
        <translation>Restreint : cela ne va pas sur le site.</translation>
    </message>
    <message>
        <source>Nobody can see this: it is restricted, and has no role.</source>
        <translation>Personne ne peut le voir : l’accès est restreint, sans aucun rôle.</translation>
    </message>
    <message>
        <source>Anyone can see this up to %1 px, and nobody any larger.</source>
        <translation>Tout le monde peut le voir jusqu’à %1 px, et personne en plus grand.</translation>
    </message>
    <message>
        <source>Only for: %1</source>
        <translation>Seulement pour : %1</translation>
    </message>
    <message>
        <source>Anyone can see this up to %1 px. Larger only for: %2</source>
        <translation>Tout le monde peut le voir jusqu’à %1 px. En plus grand, seulement pour : %2</translation>
    </message>
    <message>
        <source>Make one change at a time.</source>
        <translation>Faites une modification à la fois.</translation>
    </message>
    <message>
        <source>Name one collection with --rename, --into or --remove, and none otherwise.</source>
        <translation>Nommez une collection avec --rename, --into ou --remove, et aucune autrement.</translation>
    </message>
    <message>
        <source>Convert the pages that wait, and send each when it is ready.</source>
        <translation>Convertir les pages en attente, et envoyer chacune dès qu’elle est prête.</translation>
    </message>
    <message>
        <source>Submitting takes %1 down.</source>
        <translation>L’envoi dépublie %1.</translation>
    </message>
    <message numerus="yes">
        <source>To take off the site: %n page(s).</source>
        <translation>
            <numerusform>À retirer du site : %n page.</numerusform>
            <numerusform>À retirer du site : %n pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, restricted</source>
        <translation>%1, restreint</translation>
    </message>
    <message numerus="yes">
        <source>Without logging in, visitors get what you chose: %n file(s) tried.</source>
        <translation>
            <numerusform>Sans se connecter, les visiteurs obtiennent ce que vous avez choisi : %n fichier essayé.</numerusform>
            <numerusform>Sans se connecter, les visiteurs obtiennent ce que vous avez choisi : %n fichiers essayés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Looks for blank, duplicate, missing, slanted, sideways and odd pages, openings, damaged masters, changed sources, and copies that still show what you have hidden. Exits with 1 if it finds any.</source>
        <translation>Cherche les pages blanches, en double, manquantes, de travers, couchées ou inhabituelles, les doubles pages, les masters abîmés, les sources modifiées et les copies qui montrent encore ce que vous avez caché. Termine avec 1 s’il en trouve.</translation>
    </message>
    <message>
        <source>The title of its front page. Default: the one that it has</source>
        <translation>Le titre de sa page d’accueil. Par défaut&#xa0;: celui qu’elle a</translation>
    </message>
    <message>
        <source>Restrict, but keep sizes up to N pixels open. -1 undoes it. This or --role decides on an item that is held back for its access.</source>
        <translation>Restreindre, mais laisser ouvertes les tailles jusqu’à N pixels. -1 l’annule. Cette option ou --role tranche pour un document retenu à cause de son accès.</translation>
    </message>
    <message>
        <source>Submitting again replaces the item&apos;s own pages. `recto withdraw %1 --revealing` deletes them all now, with those at origins and under other items.</source>
        <translation>Un nouvel envoi remplace les pages du document lui-même. `recto withdraw %1 --revealing` les supprime toutes dès maintenant, avec celles des origines et d’autres documents.</translation>
    </message>
    <message>
        <source>withdrawn from %1</source>
        <translation>dépublié de %1</translation>
    </message>
    <message>
        <source>Say that their redactions still cover what they should, after their files have changed.</source>
        <translation>Confirmer que leurs caviardages couvrent encore ce qu’il faut, après un changement de leurs fichiers.</translation>
    </message>
    <message>
        <source>%1 stays withdrawn. To publish it again, name it: `recto submit %1`.</source>
        <translation>%1 reste dépublié. Pour le republier, nommez-le&#xa0;: `recto submit %1`.</translation>
    </message>
    <message>
        <source>In its place, the typed lines that are kept from being published.</source>
        <translation>À la place, les lignes saisies qui sont retenues et non publiées.</translation>
    </message>
    <message>
        <source>--release-line takes a held-back line&apos;s number, “all”, or a number and the text, as in “2=Dear Sir”, not “%1”.</source>
        <translation>--release-line attend le numéro d’une ligne retenue, «&#xa0;all&#xa0;», ou un numéro et le texte, comme «&#xa0;2=Cher Monsieur&#xa0;», et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Let a line of `recto text --held-back` be published, as it is or retyped. No text discards it. May be repeated.</source>
        <translation>Laisser publier une ligne de `recto text --held-back`, telle quelle ou ressaisie. Sans texte, elle est abandonnée. Peut être répété.</translation>
    </message>
    <message>
        <source>Releasing a line changes the others&apos; numbers. Correct them in another call.</source>
        <translation>Libérer une ligne change les numéros des autres. Corrigez-les dans un autre appel.</translation>
    </message>
    <message>
        <source>Fetches what is published as a stranger would, with no key. Exits with 1 if a restricted asset or something that you have hidden is exposed, or an open one is gone or does not show.</source>
        <translation>Demande ce qui est publié comme le ferait un inconnu, sans clé. Se termine par 1 si une ressource restreinte ou quelque chose que vous avez caché est exposé, ou si une ressource ouverte a disparu ou ne s’affiche pas.</translation>
    </message>
    <message>
        <source>--exports goes with --revealing.</source>
        <translation>--exports va avec --revealing.</translation>
    </message>
    <message numerus="yes">
        <source>Deleted: %n exported file(s).</source>
        <translation>
            <numerusform>%n fichier exporté supprimé.</numerusform>
            <numerusform>%n fichiers exportés supprimés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing was deleted. Add --yes to delete %n exported file(s).</source>
        <translation>
            <numerusform>Rien n’a été supprimé. Ajoutez --yes pour supprimer %n fichier exporté.</numerusform>
            <numerusform>Rien n’a été supprimé. Ajoutez --yes pour supprimer %n fichiers exportés.</numerusform>
        </translation>
    </message>
    <message>
        <source>The others are the sources of items, and stay.</source>
        <translation>Les autres sont les sources de documents, et restent.</translation>
    </message>
    <message>
        <source>With --revealing, such files of exports on this computer, and nothing at a destination.</source>
        <translation>Avec --revealing, de tels fichiers d’exports sur cet ordinateur, et rien à une destination.</translation>
    </message>
    <message>
        <source>%1 has more than %2 elements.</source>
        <translation>%1 a plus de %2 éléments.</translation>
    </message>
    <message>
        <source>%1 has more than %2 attributes.</source>
        <translation>%1 a plus de %2 attributs.</translation>
    </message>
    <message>
        <source>%1 has an element with more than %2 attributes.</source>
        <translation>%1 a un élément de plus de %2 attributs.</translation>
    </message>
    <message>
        <source>%1 has a text of more than %2 MB.</source>
        <translation>%1 a un texte de plus de %2 Mo.</translation>
    </message>
    <message>
        <source>an element holds too many others</source>
        <translation>un élément en contient trop d’autres</translation>
    </message>
    <message>
        <source>A corrected line is held back, since a redaction may cover part of it. Release or retype it in the page&apos;s text (--release-line). It read: %1</source>
        <translation>Une ligne corrigée est retenue, car un caviardage en couvre peut-être une partie. Libérez-la ou ressaisissez-la dans le texte de la page (--release-line). Elle disait&#xa0;: %1</translation>
    </message>
    <message>
        <source>The page has changed under its redactions, so its item is held back. Check that they still cover what they should, and confirm them (--confirm-redactions).</source>
        <translation>La page a changé sous ses caviardages, et son document est donc retenu. Vérifiez qu’ils couvrent encore ce qu’il faut, et confirmez-les (--confirm-redactions).</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmer</translation>
    </message>
    <message>
        <source>The page&apos;s text has more than %L1 characters.</source>
        <translation>Le texte de la page a plus de %L1 caractères.</translation>
    </message>
    <message>
        <source>The page&apos;s text has more than %L1 words.</source>
        <translation>Le texte de la page a plus de %L1 mots.</translation>
    </message>
    <message>
        <source>Held back</source>
        <translation>Retenu</translation>
    </message>
    <message numerus="yes">
        <source>There is no held-back line %1: the page has %n.</source>
        <translation>
            <numerusform>Il n’y a pas de ligne retenue %1&#xa0;: la page en a %n.</numerusform>
            <numerusform>Il n’y a pas de ligne retenue %1&#xa0;: la page en a %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is held back, since its access is given as “%2”. Decide who may see it (--max-unauthorised -1 opens it, and 0 or --role restricts it).</source>
        <translation>«&#xa0;%1&#xa0;» est retenu, car son accès est indiqué comme «&#xa0;%2&#xa0;». Décidez qui peut le voir (--max-unauthorised -1 l’ouvre, et 0 ou --role le restreint).</translation>
    </message>
    <message>
        <source>“%1” is held back, since page %2 has changed under its redactions. Check that they still cover what they should, and confirm them (--confirm-redactions).</source>
        <translation>«&#xa0;%1&#xa0;» est retenu, car la page %2 a changé sous ses caviardages. Vérifiez qu’ils couvrent encore ce qu’il faut, et confirmez-les (--confirm-redactions).</translation>
    </message>
    <message>
        <source>The text “%2…” has more than %L1 characters. Shorten it.</source>
        <translation>Le texte «&#xa0;%2…&#xa0;» a plus de %L1 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The contents have more than %L1 entries.</source>
        <translation>Le sommaire a plus de %L1 entrées.</translation>
    </message>
    <message>
        <source>The title or label “%2…” has more than %L1 characters. Shorten it.</source>
        <translation>Le titre ou le libellé «&#xa0;%2…&#xa0;» a plus de %L1 caractères. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>Page %1 is made from the same picture as one that you redacted, and has been redacted too.</source>
        <translation>La page %1 provient de la même image qu’une page que vous avez caviardée, et l’a été aussi.</translation>
    </message>
    <message>
        <source>The page has left “%1”, so this is not saved: %2</source>
        <translation>La page a quitté «&#xa0;%1&#xa0;», et ceci n’est donc pas enregistré&#xa0;: %2</translation>
    </message>
    <message>
        <source>There is no OCR model “%1” among those installed (`recto models`), nor in Debian&apos;s packages. Name them as in eng or deu+frk, or add the model&apos;s file as one of your own (`recto models --add`).</source>
        <translation>Il n’y a pas de modèle OCR «&#xa0;%1&#xa0;» parmi ceux installés (`recto models`), ni dans les paquets de Debian. Nommez-les comme eng ou deu+frk, ou ajoutez le fichier du modèle aux vôtres (`recto models --add`).</translation>
    </message>
    <message>
        <source>There is no OCR model “%1”. The one called “%2” is in the package %3.</source>
        <translation>Il n’y a pas de modèle OCR «&#xa0;%1&#xa0;». Celui qui s’appelle «&#xa0;%2&#xa0;» est dans le paquet %3.</translation>
    </message>
    <message>
        <source>The OCR model “%1” is not installed. It is in the package %2.</source>
        <translation>Le modèle OCR «&#xa0;%1&#xa0;» n’est pas installé. Il est dans le paquet %2.</translation>
    </message>
    <message>
        <source>It shows what you have hidden since.</source>
        <translation>Il montre ce que vous avez caché depuis.</translation>
    </message>
    <message>
        <source>Exposed: what you have hidden still shows at %1.</source>
        <translation>Exposé&#xa0;: ce que vous avez caché se voit encore à %1.</translation>
    </message>
    <message>
        <source>Taken down: %1</source>
        <translation>Retiré&#xa0;: %1</translation>
    </message>
    <message>
        <source>What you have hidden still shows at %1: %2. To delete it there, run `%3` with that destination&apos;s options, and then submit again.</source>
        <translation>Ce que vous avez caché se voit encore sur %1&#xa0;: %2. Pour l’y supprimer, lancez `%3` avec les options de cette destination, puis envoyez de nouveau.</translation>
    </message>
    <message>
        <source>Submitting there takes them down.</source>
        <translation>Un envoi à cette destination les retire.</translation>
    </message>
    <message>
        <source>Submit there, and then run `%1`.</source>
        <translation>Envoyez à cette destination, puis lancez `%1`.</translation>
    </message>
    <message>
        <source>Pages that you left out still show at %1: %2.</source>
        <translation>Des pages que vous avez exclues se voient encore sur %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>`%1` deletes those files.</source>
        <translation>`%1` supprime ces fichiers.</translation>
    </message>
    <message>
        <source>Export %1 there again as %2, or run `%3` to delete those files.</source>
        <translation>Exportez-y de nouveau %1 comme %2, ou lancez `%3` pour supprimer ces fichiers.</translation>
    </message>
    <message>
        <source>What you have hidden still shows in your export %1.</source>
        <translation>Ce que vous avez caché se voit encore dans votre export %1.</translation>
    </message>
    <message>
        <source>METS for the DFG-Viewer, with images for the web</source>
        <translation>METS pour le DFG-Viewer, avec des images pour le web</translation>
    </message>
    <message>
        <source>%1 also holds files of an earlier export that this workspace has no record of. Delete them if they show what you have hidden since: %2</source>
        <translation>%1 contient aussi des fichiers d’un export antérieur dont cet espace de travail n’a pas trace. Supprimez-les s’ils montrent ce que vous avez caché depuis&#xa0;: %2</translation>
    </message>
    <message>
        <source>“%1” is not open to all, and a folder on the web cannot protect it.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas ouvert à tous, et un dossier sur le web ne peut pas le protéger.</translation>
    </message>
    <message>
        <source>JPEG images at web addresses, which the export for the DFG-Viewer makes (--base-url)</source>
        <translation>des images JPEG à des adresses web, que produit l’export pour le DFG-Viewer (--base-url)</translation>
    </message>
    <message numerus="yes">
        <source>Still missing for the DFG-Viewer&apos;s profile, in %n record(s) such as that of %1: %2.</source>
        <translation>
            <numerusform>Il manque encore pour le profil du DFG-Viewer, dans %n notice, celle de %1&#xa0;: %2.</numerusform>
            <numerusform>Il manque encore pour le profil du DFG-Viewer, dans %n notices dont celle de %1&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>the institution&apos;s name (dv:owner)</source>
        <translation>le nom de l’institution (dv:owner)</translation>
    </message>
    <message>
        <source>its logo (dv:ownerLogo)</source>
        <translation>son logo (dv:ownerLogo)</translation>
    </message>
    <message>
        <source>its website (dv:ownerSiteURL)</source>
        <translation>son site web (dv:ownerSiteURL)</translation>
    </message>
    <message>
        <source>a detail “Contact” with an address (dv:ownerContact)</source>
        <translation>un détail «&#xa0;Contact&#xa0;» avec une adresse (dv:ownerContact)</translation>
    </message>
    <message>
        <source>a detail “Catalogue” with its record&apos;s address (dv:reference)</source>
        <translation>un détail «&#xa0;Catalogue&#xa0;» avec l’adresse de sa notice (dv:reference)</translation>
    </message>
    <message>
        <source>“%1” stays published by itself, until you choose Withdraw Removed Items in the Item menu (`recto withdraw --removed`).</source>
        <translation>«&#xa0;%1&#xa0;» reste publié à part, jusqu’à ce que vous choisissiez «&#xa0;Dépublier les documents retirés&#xa0;» dans le menu Document (`recto withdraw --removed`).</translation>
    </message>
    <message numerus="yes">
        <source>Removed here, but still published at %1: %n file(s). To delete them there, choose Withdraw Removed Items in the Item menu (`recto withdraw --removed`).</source>
        <translation>
            <numerusform>Retiré ici, mais encore publié sur %1&#xa0;: %n fichier. Pour l’y supprimer, choisissez «&#xa0;Dépublier les documents retirés&#xa0;» dans le menu Document (`recto withdraw --removed`).</numerusform>
            <numerusform>Retirés ici, mais encore publiés sur %1&#xa0;: %n fichiers. Pour les y supprimer, choisissez «&#xa0;Dépublier les documents retirés&#xa0;» dans le menu Document (`recto withdraw --removed`).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>What you have hidden still shows in %n published place(s):</source>
        <translation>
            <numerusform>Ce que vous avez caché se voit encore à %n endroit publié&#xa0;:</numerusform>
            <numerusform>Ce que vous avez caché se voit encore à %n endroits publiés&#xa0;:</numerusform>
        </translation>
    </message>
    <message>
        <source>The AWS profile names the services “%1”, but the AWS configuration has no such section, so it is not clear where the files are to go.</source>
        <translation>Le profil AWS nomme les services «&#xa0;%1&#xa0;», mais la configuration AWS n’a pas cette section&#xa0;: on ne sait donc pas où doivent aller les fichiers.</translation>
    </message>
    <message>
        <source>There is no AWS profile “%1”, so it is not clear where the files are to go.</source>
        <translation>Il n’y a pas de profil AWS «&#xa0;%1&#xa0;»&#xa0;: on ne sait donc pas où doivent aller les fichiers.</translation>
    </message>
    <message>
        <source>The S3 endpoint in your AWS settings</source>
        <translation>Le point d’accès S3 de vos réglages AWS</translation>
    </message>
    <message>
        <source>The key may not list what is in %1, which a site needs.</source>
        <translation>La clé ne peut pas lister le contenu de %1, ce dont un site a besoin.</translation>
    </message>
    <message>
        <source>it is too large for a page or a manifest</source>
        <translation>il est trop gros pour une page ou un manifeste</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 est vide.</translation>
    </message>
    <message>
        <source>%1 lists sizes that make viewers go blank on zooming.</source>
        <translation>%1 indique des tailles qui laissent les visionneuses vides au zoom.</translation>
    </message>
    <message>
        <source>On Apache, put this in the site&apos;s .htaccess file: %1</source>
        <translation>Sous Apache, mettez ceci dans le fichier .htaccess du site&#xa0;: %1</translation>
    </message>
    <message>
        <source>On nginx, put this in the site&apos;s location block: %1</source>
        <translation>Sous nginx, mettez ceci dans le bloc location du site&#xa0;: %1</translation>
    </message>
    <message>
        <source>On S3, give the bucket this CORS configuration: %1</source>
        <translation>Sur S3, donnez au compartiment cette configuration CORS&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 sends its visitors on to %2, where items made for the first address do not show. Make the second the site&apos;s public address (--site-url %2).</source>
        <translation>%1 renvoie ses visiteurs vers %2, où les documents faits pour la première adresse ne s’affichent pas. Faites de la seconde l’adresse publique du site (--site-url %2).</translation>
    </message>
    <message>
        <source>The site&apos;s own pages work, but IIIF viewers on other sites cannot open its items: the host sends the header Access-Control-Allow-Origin more than once, which browsers refuse. Set it in one place only.</source>
        <translation>Les pages du site fonctionnent, mais les visionneuses IIIF d’autres sites ne peuvent pas ouvrir ses documents&#xa0;: l’hôte envoie plusieurs fois l’en-tête Access-Control-Allow-Origin, ce que les navigateurs refusent. Définissez-le à un seul endroit.</translation>
    </message>
    <message>
        <source>The site&apos;s own pages work, but IIIF viewers on other sites cannot open its items until the host sends the header Access-Control-Allow-Origin: *</source>
        <translation>Les pages du site fonctionnent, mais les visionneuses IIIF d’autres sites ne peuvent pas ouvrir ses documents tant que l’hôte n’envoie pas l’en-tête Access-Control-Allow-Origin: *</translation>
    </message>
    <message>
        <source>%1 refused the login: %2</source>
        <translation>%1 a refusé la connexion&#xa0;: %2</translation>
    </message>
    <message>
        <source>it was silent for %1 s</source>
        <translation>il est resté muet pendant %1 s</translation>
    </message>
    <message>
        <source>It took the key, and wants the right password too (RECTO_SFTP_PASSWORD).</source>
        <translation>Il a accepté la clé, et demande aussi le bon mot de passe (RECTO_SFTP_PASSWORD).</translation>
    </message>
    <message>
        <source>It took the password, and wants the right key too: a key file (--ssh-key), or one in your SSH agent.</source>
        <translation>Il a accepté le mot de passe, et demande aussi la bonne clé&#xa0;: un fichier de clé (--ssh-key), ou une clé de votre agent SSH.</translation>
    </message>
    <message>
        <source>Check the user&apos;s name, and give a key file (--ssh-key), a key in your SSH agent, or the password (RECTO_SFTP_PASSWORD).</source>
        <translation>Vérifiez le nom d’utilisateur, et donnez un fichier de clé (--ssh-key), une clé de votre agent SSH ou le mot de passe (RECTO_SFTP_PASSWORD).</translation>
    </message>
    <message>
        <source>%1 refused the login.</source>
        <translation>%1 a refusé la connexion.</translation>
    </message>
    <message>
        <source>Some images, text or downloads stay on the site, since these items show them, which were published from another workspace: %1.</source>
        <translation>Des images, textes ou téléchargements restent sur le site, car ces documents, publiés depuis un autre espace de travail, les montrent&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The site nears or passes 20,000 files, the most that Cloudflare Pages takes on its free plan.</source>
        <translation>Le site approche ou dépasse 20 000 fichiers, le maximum de Cloudflare Pages dans son offre gratuite.</translation>
    </message>
    <message>
        <source>The site nears or passes 1 GB, the most that GitHub Pages takes.</source>
        <translation>Le site approche ou dépasse 1 Go, le maximum de GitHub Pages.</translation>
    </message>
    <message>
        <source>The site nears or passes 100,000 files and folders, the most that some shared web hosts allow. Ask yours for its limit on inodes.</source>
        <translation>Le site approche ou dépasse 100 000 fichiers et dossiers, le maximum de certains hébergeurs mutualisés. Demandez au vôtre sa limite d’inodes.</translation>
    </message>
    <message>
        <source>The site nears or passes 250,000 files and folders, the most that many shared web hosts allow. Ask yours for its limit on inodes.</source>
        <translation>Le site approche ou dépasse 250 000 fichiers et dossiers, le maximum de nombreux hébergeurs mutualisés. Demandez au vôtre sa limite d’inodes.</translation>
    </message>
    <message>
        <source>A file of the site nears or passes 25 MiB, the most that Cloudflare Pages takes.</source>
        <translation>Un fichier du site approche ou dépasse 25 Mio, le maximum de Cloudflare Pages.</translation>
    </message>
    <message>
        <source>The whole site will have about %1 files, or %2 with their folders.</source>
        <translation>Le site entier aura environ %1 fichiers, ou %2 avec leurs dossiers.</translation>
    </message>
    <message>
        <source>They will take about %1.</source>
        <translation>Ils occuperont environ %1.</translation>
    </message>
    <message>
        <source>“%1” was published with some of these pages, so it goes too. Submit it again to have it back without them.</source>
        <translation>«&#xa0;%1&#xa0;» a été publié avec certaines de ces pages, et part donc aussi. Envoyez-le de nouveau pour le retrouver sans elles.</translation>
    </message>
    <message>
        <source>This page is no longer here.</source>
        <translation>Cette page n’est plus ici.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is a server&apos;s reply with %n record(s). Save one record in each file.</source>
        <translation>
            <numerusform>%1 est la réponse d’un serveur, avec %n notice. Enregistrez une notice par fichier.</numerusform>
            <numerusform>%1 est la réponse d’un serveur, avec %n notices. Enregistrez une notice par fichier.</numerusform>
        </translation>
    </message>
    <message>
        <source>an EAD finding aid</source>
        <translation>un instrument de recherche EAD</translation>
    </message>
    <message>
        <source>a MARCXML catalogue record</source>
        <translation>une notice de catalogue MARCXML</translation>
    </message>
    <message>
        <source>a MODS catalogue record</source>
        <translation>une notice de catalogue MODS</translation>
    </message>
    <message>
        <source>a Dublin Core catalogue record</source>
        <translation>une notice de catalogue Dublin Core</translation>
    </message>
    <message>
        <source>a MARC catalogue record</source>
        <translation>une notice de catalogue MARC</translation>
    </message>
    <message>
        <source>%1 is %2. It describes material, and has no pages. Add the scans, or a table that names them.</source>
        <translation>%1 est %2. Ce fichier décrit des documents, et n’a pas de pages. Ajoutez les numérisations, ou un tableau qui les nomme.</translation>
    </message>
    <message>
        <source>The bag “%1” is not valid: it has no bagit.txt.</source>
        <translation>Le bag «&#xa0;%1&#xa0;» n’est pas valide&#xa0;: il n’a pas de bagit.txt.</translation>
    </message>
    <message>
        <source>The bag “%1” is not valid: its bagit.txt does not state just the version and the encoding, as BagIt spells them.</source>
        <translation>Le bag «&#xa0;%1&#xa0;» n’est pas valide&#xa0;: son bagit.txt n’indique pas seulement la version et l’encodage, tels que BagIt les écrit.</translation>
    </message>
    <message>
        <source>The bag “%1” is not valid: its fetch.txt names a place outside its payload.</source>
        <translation>Le bag «&#xa0;%1&#xa0;» n’est pas valide&#xa0;: son fetch.txt désigne un emplacement hors de son contenu.</translation>
    </message>
    <message>
        <source>The bag “%1” is not valid: %2 lists a file twice.</source>
        <translation>Le bag «&#xa0;%1&#xa0;» n’est pas valide&#xa0;: %2 cite un fichier deux fois.</translation>
    </message>
    <message numerus="yes">
        <source>Checked %n file(s) against the checksums in %1 lists, such as %2.</source>
        <translation>
            <numerusform>%n fichier comparé aux sommes de contrôle de %1 listes, dont %2.</numerusform>
            <numerusform>%n fichiers comparés aux sommes de contrôle de %1 listes, dont %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Checked %n file(s) against the checksums in %1.</source>
        <translation>
            <numerusform>%n fichier comparé aux sommes de contrôle de %1.</numerusform>
            <numerusform>%n fichiers comparés aux sommes de contrôle de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Verified: %1. Failed: %2.</source>
        <translation>Vérifiés&#xa0;: %1. En échec&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Scans without a checksum: %1.</source>
        <translation>Numérisations sans somme de contrôle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The checksums in %1 are of a kind that Recto cannot verify.</source>
        <translation>Les sommes de contrôle de %1 sont d’un type que Recto ne sait pas vérifier.</translation>
    </message>
    <message>
        <source>%1 holds no checksums that Recto can read.</source>
        <translation>%1 ne contient aucune somme de contrôle que Recto sache lire.</translation>
    </message>
    <message numerus="yes">
        <source>Could not find %n file(s) that %1 names, such as %2.</source>
        <translation>
            <numerusform>%n fichier nommé par %1 est introuvable&#xa0;: %2.</numerusform>
            <numerusform>%n fichiers nommés par %1 sont introuvables, dont %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text in %3 was not taken: it has %1 pages for %2 images, and names none of those.</source>
        <translation>Le texte de %3 n’a pas été repris&#xa0;: il a %1 pages pour %2 images, et n’en nomme aucune.</translation>
    </message>
    <message>
        <source>The text in %1 was not taken: Recto does not read %2. Export it as ALTO, hOCR or PAGE XML.</source>
        <translation>Le texte de %1 n’a pas été repris&#xa0;: Recto ne lit pas le format %2. Exportez-le en ALTO, hOCR ou PAGE XML.</translation>
    </message>
    <message>
        <source>Its parent, “%1”, is no item of the table.</source>
        <translation>Son parent, «&#xa0;%1&#xa0;», n’est pas un document du tableau.</translation>
    </message>
    <message>
        <source>The workbook has more than %L1 cells. Split it, or delete what lies far to the right of its table.</source>
        <translation>Le classeur a plus de %L1 cellules. Divisez-le, ou supprimez ce qui se trouve loin à droite de son tableau.</translation>
    </message>
    <message>
        <source>Its record says “%1” of access, but the item is open to all, and so is whatever has been published of it. Choose its access (--max-unauthorised 0 or -1), and submit again.</source>
        <translation>Sa notice dit de l’accès «&#xa0;%1&#xa0;», mais le document est ouvert à tous, comme tout ce qui en a été publié. Choisissez son accès (--max-unauthorised 0 ou -1), et envoyez de nouveau.</translation>
    </message>
    <message>
        <source>Its description has a note that the record marks for staff, and so has whatever has been published of it: “%1” Delete the note or add the source again, and submit again.</source>
        <translation>Sa description contient une note que la notice réserve au personnel, comme tout ce qui en a été publié&#xa0;: «&#xa0;%1&#xa0;» Supprimez la note ou ajoutez de nouveau la source, et envoyez de nouveau.</translation>
    </message>
    <message>
        <source>You had left out, redacted or cropped these pages before, so that has been done again: %1.</source>
        <translation>Vous aviez déjà exclu, caviardé ou recadré ces pages, et cela a donc été refait&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The files of these pages have changed. Check that your corrections of their text still fit: %1.</source>
        <translation>Les fichiers de ces pages ont changé. Vérifiez que vos corrections de leur texte conviennent encore&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The text that you had typed on these pages before is back: %1.</source>
        <translation>Le texte que vous aviez saisi sur ces pages est de retour&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Delete the Files…</source>
        <translation>Supprimer les fichiers…</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Dépublié</translation>
    </message>
    <message>
        <source>Select Only This Item</source>
        <translation>Ne sélectionner que ce document</translation>
    </message>
    <message>
        <source>Most of the Page menu works on one item at a time.</source>
        <translation>L’essentiel du menu Page agit sur un document à la fois.</translation>
    </message>
    <message>
        <source>These are the pages of “%1”, one of %2 selected items.</source>
        <translation>Voici les pages de «&#xa0;%1&#xa0;», l’un des %2 documents sélectionnés.</translation>
    </message>
    <message>
        <source>Differs between the items</source>
        <translation>Diffère selon les documents</translation>
    </message>
    <message>
        <source>Only some of the items have: %1</source>
        <translation>Seuls certains documents ont&#xa0;: %1</translation>
    </message>
    <message>
        <source>Held back until you decide who may see it.</source>
        <translation>Retenu jusqu’à ce que vous décidiez qui peut le voir.</translation>
    </message>
    <message>
        <source>%1 could not be converted: %2</source>
        <translation>%1 n’a pas pu être converti&#xa0;: %2</translation>
    </message>
    <message>
        <source>Submit the item that shows it, or press Remove Them in the list of problems (`recto withdraw --revealing`).</source>
        <translation>Envoyez le document qui le montre, ou appuyez sur «&#xa0;Les retirer&#xa0;» dans la liste des problèmes (`recto withdraw --revealing`).</translation>
    </message>
    <message>
        <source>This submission does not replace those. Submit the item that shows them too, or press Remove Them in the list of problems (`recto withdraw --revealing`).</source>
        <translation>Cet envoi ne les remplace pas. Envoyez aussi le document qui les montre, ou appuyez sur «&#xa0;Les retirer&#xa0;» dans la liste des problèmes (`recto withdraw --revealing`).</translation>
    </message>
    <message>
        <source>The folder above %1 is not there. Make it, or connect the drive that it is on.</source>
        <translation>Le dossier qui contient %1 n’existe pas. Créez-le, ou connectez le disque où il se trouve.</translation>
    </message>
    <message>
        <source>Hidden parts are online</source>
        <translation>Des parties cachées sont en ligne</translation>
    </message>
</context>
<context>
    <name>recto::WorkerProcess</name>
    <message>
        <source>crashed</source>
        <translation>a planté</translation>
    </message>
    <message>
        <source>could not be started (%1)</source>
        <translation>n’a pas pu démarrer (%1)</translation>
    </message>
    <message>
        <source>needed more than %1 MB of memory</source>
        <translation>a demandé plus de %1 Mo de mémoire</translation>
    </message>
    <message>
        <source>did not finish in %1 s</source>
        <translation>n’a pas fini en %1 s</translation>
    </message>
    <message>
        <source>The converter %1 on page %2 of %3. Try again; if it fails again, lower the resolution or export the page anew.</source>
        <translation>Le convertisseur %1 à la page %2 de %3. Réessayez&#xa0;; en cas de nouvel échec, baissez la résolution ou réexportez la page.</translation>
    </message>
</context>
<context>
    <name>recto::ui::AccessPanel</name>
    <message>
        <source>Save under a Name…</source>
        <translation>Enregistrer sous un nom…</translation>
    </message>
    <message>
        <source>Open to all</source>
        <translation>Ouvert à tous</translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation>Restreinte</translation>
    </message>
    <message>
        <source>Restricted, open up to a size</source>
        <translation>Restreint, ouvert jusqu’à une taille</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Who may see it all</source>
        <translation>Qui peut tout voir</translation>
    </message>
    <message>
        <source>A role&apos;s address, from your DLCS</source>
        <translation>L’adresse d’un rôle de votre DLCS</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Accès</translation>
    </message>
    <message>
        <source>Open up to</source>
        <translation>Ouvert jusqu’à</translation>
    </message>
    <message>
        <source>Forget This Name</source>
        <translation>Oublier ce nom</translation>
    </message>
    <message>
        <source>Save Role</source>
        <translation>Enregistrer le rôle</translation>
    </message>
    <message>
        <source>A name for this role, such as Staff:</source>
        <translation>Un nom pour ce rôle, par exemple Personnel :</translation>
    </message>
    <message>
        <source>Change Access</source>
        <translation>Changer l’accès</translation>
    </message>
    <message>
        <source>Without a role, nobody can be let in.</source>
        <translation>Sans rôle, personne ne peut être admis.</translation>
    </message>
    <message>
        <source>Only a DLCS can let these readers in. A website cannot.</source>
        <translation>Seul un DLCS peut admettre ces lecteurs. Un site web ne le peut pas.</translation>
    </message>
    <message>
        <source>Not decided</source>
        <translation>Non décidé</translation>
    </message>
    <message numerus="yes">
        <source>Held back for a statement such as “%1”: %n item(s). What you choose applies to all that are selected.</source>
        <translation>
            <numerusform>Retenu pour une mention comme «&#xa0;%1&#xa0;»&#xa0;: %n document. Votre choix vaut pour toute la sélection.</numerusform>
            <numerusform>Retenus pour une mention comme «&#xa0;%1&#xa0;»&#xa0;: %n documents. Votre choix vaut pour toute la sélection.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its catalogue says “%1”. It is held back until you choose who may see it.</source>
        <translation>Son catalogue dit «&#xa0;%1&#xa0;». Il est retenu jusqu’à ce que vous choisissiez qui peut le voir.</translation>
    </message>
</context>
<context>
    <name>recto::ui::AudienceView</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 et %n autre</numerusform>
            <numerusform>%1 et %n autres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n page</numerusform>
            <numerusform>%n pages</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>recto::ui::AutoDialog</name>
    <message>
        <source>The selected pages</source>
        <translation>Les pages sélectionnées</translation>
    </message>
    <message>
        <source>This page and the following</source>
        <translation>Cette page et les suivantes</translation>
    </message>
    <message>
        <source>Odd pages</source>
        <translation>Les pages impaires</translation>
    </message>
    <message>
        <source>Even pages</source>
        <translation>Les pages paires</translation>
    </message>
    <message>
        <source>All pages</source>
        <translation>Toutes les pages</translation>
    </message>
    <message>
        <source>&amp;Split openings at the gutter</source>
        <translation>&amp;Scinder les doubles pages à la pliure</translation>
    </message>
    <message>
        <source>S&amp;traighten by the lines</source>
        <translation>&amp;Redresser d’après les lignes</translation>
    </message>
    <message>
        <source>&amp;Crop to the leaf</source>
        <translation>Re&amp;cadrer sur le feuillet</translation>
    </message>
    <message>
        <source>Prepare Automatically</source>
        <translation>Préparer automatiquement</translation>
    </message>
    <message>
        <source>None: just inside the leaf&apos;s edges</source>
        <translation>Aucune : juste à l’intérieur des bords</translation>
    </message>
    <message>
        <source>Narrow: the edges show</source>
        <translation>Étroite : les bords se voient</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>Large</translation>
    </message>
    <message>
        <source>&amp;Prepare</source>
        <translation>&amp;Préparer</translation>
    </message>
    <message>
        <source>&amp;Margin</source>
        <translation>&amp;Marge</translation>
    </message>
    <message>
        <source>P&amp;ages</source>
        <translation>Pa&amp;ges</translation>
    </message>
    <message>
        <source>What you have set by hand or accepted stays. Your files are not changed, and this can be undone.</source>
        <translation>Vos réglages manuels ou acceptés sont conservés. Vos fichiers ne sont pas modifiés, et l’opération peut être annulée.</translation>
    </message>
    <message>
        <source>All pages of the %1 selected items</source>
        <translation>Toutes les pages des %1 documents sélectionnés</translation>
    </message>
</context>
<context>
    <name>recto::ui::ColumnUsesView</name>
    <message>
        <source>What each column is used for</source>
        <translation>À quoi sert chaque colonne</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Used as</source>
        <translation>Sert de</translation>
    </message>
    <message>
        <source>Translation: %1</source>
        <translation>Traduction : %1</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>Droits</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Crédit</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Accès</translation>
    </message>
    <message>
        <source>Private, not published</source>
        <translation>Privé, non publié</translation>
    </message>
    <message>
        <source>Images, not published as text</source>
        <translation>Images, non publiées comme texte</translation>
    </message>
</context>
<context>
    <name>recto::ui::ContentsListDialog</name>
    <message>
        <source>Contents as a List</source>
        <translation>Sommaire en liste</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>One entry a line: the page, a space and the title. Indent a line to put it under the one above. A number counts the images, as in “3 Preface” or “3-8 Preface”. A label works too, as in “1r Psalms” or, as printed, “Psalms .... 12”.</source>
        <translation>Une entrée par ligne : la page, une espace et le titre. Une ligne indentée se place sous la précédente. Un nombre compte les images, comme « 3 Préface » ou « 3-8 Préface ». Un libellé convient aussi, comme « 1r Psaumes » ou, tel qu’imprimé, « Psaumes .... 12 ».</translation>
    </message>
    <message>
        <source>Entries: %1</source>
        <translation>Entrées : %1</translation>
    </message>
</context>
<context>
    <name>recto::ui::ContentsPanel</name>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Select a chapter&apos;s pages and press +, or paste a list.</source>
        <translation>Sélectionnez les pages d’un chapitre et appuyez sur +, ou collez une liste.</translation>
    </message>
    <message>
        <source>Rename Entry</source>
        <translation>Renommer l’entrée</translation>
    </message>
    <message>
        <source>Move Entry</source>
        <translation>Déplacer l’entrée</translation>
    </message>
    <message>
        <source>Make a Con&amp;tents Entry…</source>
        <translation>Créer une en&amp;trée du sommaire…</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Re&amp;nommer</translation>
    </message>
    <message>
        <source>Give It the &amp;Selected Pages</source>
        <translation>Lui donner les pages &amp;sélectionnées</translation>
    </message>
    <message>
        <source>Change an Entry&apos;s Pages</source>
        <translation>Changer les pages d’une entrée</translation>
    </message>
    <message>
        <source>Move &amp;Out of Its Parent</source>
        <translation>Remonter d’un ni&amp;veau</translation>
    </message>
    <message>
        <source>Put &amp;Under the Entry Above</source>
        <translation>Placer so&amp;us l’entrée précédente</translation>
    </message>
    <message>
        <source>Move U&amp;p</source>
        <translation>&amp;Monter</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>&amp;Descendre</translation>
    </message>
    <message>
        <source>&amp;Remove Entry</source>
        <translation>Suppri&amp;mer l’entrée</translation>
    </message>
    <message>
        <source>Edit as a &amp;List…</source>
        <translation>Modifier en &amp;liste…</translation>
    </message>
    <message>
        <source>P&amp;aste a List…</source>
        <translation>&amp;Coller une liste…</translation>
    </message>
    <message>
        <source>Make a Contents Entry</source>
        <translation>Créer une entrée du sommaire</translation>
    </message>
    <message>
        <source>Its title:</source>
        <translation>Son titre :</translation>
    </message>
    <message>
        <source>Edit Contents</source>
        <translation>Modifier le sommaire</translation>
    </message>
</context>
<context>
    <name>recto::ui::ContentsTree</name>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>exclue</translation>
    </message>
</context>
<context>
    <name>recto::ui::DeliveryPanel</name>
    <message>
        <source>Separated by commas</source>
        <translation>Séparés par des virgules</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Edit Tags</source>
        <translation>Modifier les étiquettes</translation>
    </message>
    <message>
        <source>Change Delivery</source>
        <translation>Changer la diffusion</translation>
    </message>
    <message>
        <source>Zoomable images</source>
        <translation>Images zoomables</translation>
    </message>
    <message>
        <source>Thumbnails</source>
        <translation>Vignettes</translation>
    </message>
    <message>
        <source>Sound and video</source>
        <translation>Son et vidéo</translation>
    </message>
    <message>
        <source>Downloadable files</source>
        <translation>Fichiers à télécharger</translation>
    </message>
    <message>
        <source>Delivered as</source>
        <translation>Diffusé comme</translation>
    </message>
    <message>
        <source>The original PDF, as it is</source>
        <translation>Le PDF d’origine, tel quel</translation>
    </message>
    <message>
        <source>A PDF of the pages as prepared</source>
        <translation>Un PDF des pages préparées</translation>
    </message>
    <message>
        <source>Offer as a download</source>
        <translation>Proposer en téléchargement</translation>
    </message>
</context>
<context>
    <name>recto::ui::DescriptionPanel</name>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>Edit Summary</source>
        <translation>Modifier le résumé</translation>
    </message>
    <message>
        <source>Required statement</source>
        <translation>Mention obligatoire</translation>
    </message>
    <message>
        <source>Its heading</source>
        <translation>Son intitulé</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Attribution</translation>
    </message>
    <message>
        <source>Institution</source>
        <translation>Institution</translation>
    </message>
    <message>
        <source>Its website</source>
        <translation>Son site web</translation>
    </message>
    <message>
        <source>Address of its logo</source>
        <translation>Adresse de son logo</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Reading direction</source>
        <translation>Sens de lecture</translation>
    </message>
    <message>
        <source>Left to right</source>
        <translation>De gauche à droite</translation>
    </message>
    <message>
        <source>Right to left</source>
        <translation>De droite à gauche</translation>
    </message>
    <message>
        <source>Top to bottom</source>
        <translation>De haut en bas</translation>
    </message>
    <message>
        <source>Bottom to top</source>
        <translation>De bas en haut</translation>
    </message>
    <message>
        <source>Viewers show it as</source>
        <translation>Les visionneuses le montrent comme</translation>
    </message>
    <message>
        <source>Single images</source>
        <translation>Des images isolées</translation>
    </message>
    <message>
        <source>A book, two pages at a time</source>
        <translation>Un livre, par doubles pages</translation>
    </message>
    <message>
        <source>A scroll</source>
        <translation>Un rouleau</translation>
    </message>
    <message>
        <source>Images in no order</source>
        <translation>Des images sans ordre</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Type in the last row to add a field. Empty a row to remove it.</source>
        <translation>Tapez dans la dernière ligne pour ajouter un champ. Videz une ligne pour la retirer.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Edit Details</source>
        <translation>Modifier les détails</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non précisés</translation>
    </message>
    <message>
        <source>c. 1300, 1850–60, 4 August 1914</source>
        <translation>vers 1300, 1850–60, 4 août 1914</translation>
    </message>
    <message>
        <source>Sorted as %1</source>
        <translation>Trié comme %1</translation>
    </message>
    <message>
        <source>Credit and layout</source>
        <translation>Crédit et présentation</translation>
    </message>
    <message>
        <source>Language of this description</source>
        <translation>Langue de cette description</translation>
    </message>
    <message>
        <source>Edit Translations</source>
        <translation>Modifier les traductions</translation>
    </message>
    <message>
        <source>Edit Language</source>
        <translation>Changer la langue</translation>
    </message>
    <message>
        <source>Translate…</source>
        <translation>Traduire…</translation>
    </message>
    <message>
        <source>Translations (%1)…</source>
        <translation>Traductions (%1)…</translation>
    </message>
    <message>
        <source>Translations (differ)…</source>
        <translation>Traductions (différentes)…</translation>
    </message>
</context>
<context>
    <name>recto::ui::DestinationChooser</name>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>&amp;Destination</source>
        <translation>&amp;Destination</translation>
    </message>
    <message>
        <source>No destination yet</source>
        <translation>Pas encore de destination</translation>
    </message>
    <message>
        <source>&amp;New Destination…</source>
        <translation>&amp;Nouvelle destination…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Modifier…</translation>
    </message>
    <message>
        <source>&amp;Forget…</source>
        <translation>&amp;Oublier…</translation>
    </message>
    <message>
        <source>Forget the destination “%1” and its key?</source>
        <translation>Oublier la destination «&#xa0;%1&#xa0;» et sa clé&#xa0;?</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Oublier</translation>
    </message>
    <message>
        <source>There is no keychain here, so the key is held only until Recto closes.</source>
        <translation>Il n’y a pas de trousseau ici&#xa0;; la clé n’est gardée que jusqu’à la fermeture de Recto.</translation>
    </message>
    <message>
        <source>What is published there stays.</source>
        <translation>Ce qui y est publié reste en place.</translation>
    </message>
</context>
<context>
    <name>recto::ui::DestinationDialog</name>
    <message>
        <source>Send my key unencrypted, over plain http</source>
        <translation>Envoyer ma clé en http, sans chiffrement</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>How the files get there</source>
        <translation>Comment les fichiers y parviennent</translation>
    </message>
    <message>
        <source>&amp;Test Connection</source>
        <translation>&amp;Tester la connexion</translation>
    </message>
    <message>
        <source>Your DLCS&apos;s administrator can give you these. The key is kept in the system&apos;s keychain.</source>
        <translation>L’administrateur de votre DLCS peut vous donner ces informations. La clé est gardée dans le trousseau du système.</translation>
    </message>
    <message>
        <source>API &amp;address</source>
        <translation>&amp;Adresse de l’API</translation>
    </message>
    <message>
        <source>C&amp;ustomer number</source>
        <translation>N&amp;uméro de client</translation>
    </message>
    <message>
        <source>&amp;Key</source>
        <translation>&amp;Clé</translation>
    </message>
    <message>
        <source>S&amp;ecret</source>
        <translation>S&amp;ecret</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Its number, or test the connection for a list</source>
        <translation>Son numéro&#xa0;; le test donne une liste</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Nouveau…</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>No&amp;m</translation>
    </message>
    <message>
        <source>Optional, for the menu</source>
        <translation>Facultatif, pour le menu</translation>
    </message>
    <message>
        <source>New Space</source>
        <translation>Nouvel espace</translation>
    </message>
    <message>
        <source>Name of the new space:</source>
        <translation>Nom du nouvel espace&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Route</source>
        <translation>&amp;Voie</translation>
    </message>
    <message>
        <source>Composite handler</source>
        <translation>Gestionnaire de composites</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Bucket</source>
        <translation>Compartiment</translation>
    </message>
    <message>
        <source>S3 endpoint</source>
        <translation>Point d’accès S3</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>AWS profile</source>
        <translation>Profil AWS</translation>
    </message>
    <message>
        <source>S3 key</source>
        <translation>Clé S3</translation>
    </message>
    <message>
        <source>S3 secret</source>
        <translation>Secret S3</translation>
    </message>
    <message>
        <source>With its own AWS access (s3://)</source>
        <translation>Avec son propre accès AWS (s3://)</translation>
    </message>
    <message>
        <source>From a public address</source>
        <translation>À une adresse publique</translation>
    </message>
    <message>
        <source>By presigned addresses, good for 7 days</source>
        <translation>Par adresses présignées, valables 7 jours</translation>
    </message>
    <message>
        <source>The DLCS fetches</source>
        <translation>Le DLCS récupère</translation>
    </message>
    <message>
        <source>Public address</source>
        <translation>Adresse publique</translation>
    </message>
    <message>
        <source>Current (deliveryChannels)</source>
        <translation>Actuelle (deliveryChannels)</translation>
    </message>
    <message>
        <source>Older (deliveryChannel)</source>
        <translation>Ancienne (deliveryChannel)</translation>
    </message>
    <message>
        <source>DLCS version</source>
        <translation>Version du DLCS</translation>
    </message>
    <message>
        <source>%1, space %2</source>
        <translation>%1, espace %2</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>The connection works.</source>
        <translation>La connexion fonctionne.</translation>
    </message>
    <message>
        <source>The key works. Now choose a space.</source>
        <translation>La clé fonctionne. Choisissez maintenant un espace.</translation>
    </message>
    <message>
        <source>The space was created.</source>
        <translation>L’espace a été créé.</translation>
    </message>
    <message>
        <source>The key and its secret are needed.</source>
        <translation>La clé et son secret sont nécessaires.</translation>
    </message>
    <message>
        <source>A link to each whole item</source>
        <translation>Un lien vers chaque document entier</translation>
    </message>
    <message>
        <source>A &amp;website</source>
        <translation>Un site &amp;web</translation>
    </message>
    <message>
        <source>A &amp;DLCS</source>
        <translation>Un &amp;DLCS</translation>
    </message>
    <message>
        <source>Recto makes the pages, open to all, for any web space. Try it in a folder on this computer.</source>
        <translation>Recto crée les pages, ouvertes à tous, pour n’importe quel hébergement. Essayez dans un dossier de cet ordinateur.</translation>
    </message>
    <message>
        <source>A IIIF hosting service where your institution has an account. It can restrict access.</source>
        <translation>Un service d’hébergement IIIF où votre établissement a un compte. Il peut restreindre l’accès.</translation>
    </message>
    <message>
        <source>Manifest store</source>
        <translation>Dépôt de manifestes</translation>
    </message>
    <message>
        <source>Its address, if your DLCS has one</source>
        <translation>Son adresse, si votre DLCS en a un</translation>
    </message>
    <message>
        <source>Without one, use a named query: the images in order, but no description</source>
        <translation>À défaut, une requête nommée&#xa0;: les images dans l’ordre, sans description</translation>
    </message>
    <message>
        <source>Put a page for each open item on a website too</source>
        <translation>Mettre aussi une page pour chaque document ouvert sur un site web</translation>
    </message>
    <message>
        <source>Empty for Amazon, or that of your AWS settings</source>
        <translation>Vide pour Amazon, ou celui de vos réglages AWS</translation>
    </message>
    <message>
        <source>Use the address %1?</source>
        <translation>Utiliser l’adresse %1&#xa0;?</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>L’utiliser</translation>
    </message>
</context>
<context>
    <name>recto::ui::DropTarget</name>
    <message>
        <source>Drop PDFs or folders of scans here</source>
        <translation>Déposez ici des PDF ou des dossiers d’images</translation>
    </message>
    <message>
        <source>Also spreadsheets, zips, Islandora batches, sound and video</source>
        <translation>Aussi des tableurs, des zip, des lots Islandora, du son et de la vidéo</translation>
    </message>
    <message>
        <source>Recto makes books of them in IIIF, the standard by which libraries show zoomable images.
You can publish to any web space, or to a DLCS, which is a service that hosts such images.
Your files are only read, and nothing is published until you submit it.</source>
        <translation>Recto en fait des livres en IIIF, la norme par laquelle les bibliothèques montrent des images zoomables.
Vous pouvez publier sur tout espace web, ou sur un DLCS, un service qui héberge de telles images.
Vos fichiers sont seulement lus, et rien n’est publié avant votre envoi.</translation>
    </message>
</context>
<context>
    <name>recto::ui::Filmstrip</name>
    <message>
        <source>Filmstrip</source>
        <translation>Pellicule</translation>
    </message>
</context>
<context>
    <name>recto::ui::FormatEdit</name>
    <message>
        <source>Counter</source>
        <translation>Compteur</translation>
    </message>
    <message>
        <source>Counter in four digits</source>
        <translation>Compteur à quatre chiffres</translation>
    </message>
    <message>
        <source>Position in the source</source>
        <translation>Position dans la source</translation>
    </message>
    <message>
        <source>Number of pages</source>
        <translation>Nombre de pages</translation>
    </message>
    <message>
        <source>Name of the source</source>
        <translation>Nom de la source</translation>
    </message>
    <message>
        <source>Name of the page&apos;s file</source>
        <translation>Nom du fichier de la page</translation>
    </message>
    <message>
        <source>Printed page number</source>
        <translation>Numéro de page imprimé</translation>
    </message>
    <message>
        <source>One file for each page</source>
        <translation>Un fichier par page</translation>
    </message>
    <message>
        <source>Name and counter</source>
        <translation>Nom et compteur</translation>
    </message>
    <message>
        <source>Keep the file names</source>
        <translation>Garder les noms de fichiers</translation>
    </message>
    <message>
        <source>Name and file name</source>
        <translation>Nom et nom de fichier</translation>
    </message>
    <message>
        <source>Name and printed page number</source>
        <translation>Nom et numéro de page imprimé</translation>
    </message>
    <message>
        <source>Insert a field or pattern</source>
        <translation>Insérer un champ ou un motif</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insérer</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Remplacer par</translation>
    </message>
    <message>
        <source>Folder that holds the source</source>
        <translation>Dossier qui contient la source</translation>
    </message>
    <message>
        <source>Folder around that</source>
        <translation>Dossier au-dessus</translation>
    </message>
    <message>
        <source>Folder, name and counter</source>
        <translation>Dossier, nom et compteur</translation>
    </message>
</context>
<context>
    <name>recto::ui::HeldBackView</name>
    <message>
        <source>Release</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Lines that are held back</source>
        <translation>Lignes retenues</translation>
    </message>
    <message>
        <source>Let this line be published as it is</source>
        <translation>Laisser publier cette ligne telle quelle</translation>
    </message>
    <message>
        <source>Release All</source>
        <translation>Tout libérer</translation>
    </message>
    <message>
        <source>Discard Line</source>
        <translation>Abandonner la ligne</translation>
    </message>
    <message>
        <source>Release Lines</source>
        <translation>Libérer les lignes</translation>
    </message>
    <message>
        <source>Held back, since a redaction may cover some of these words. Double-click a line to retype it, or release it as it is.</source>
        <translation>Retenues, car un caviardage couvre peut-être certains de ces mots. Double-cliquez sur une ligne pour la ressaisir, ou libérez-la telle quelle.</translation>
    </message>
    <message>
        <source>Held back, since the page no longer has the lines that these corrected. Release them to add them to its text.</source>
        <translation>Retenues, car la page n’a plus les lignes qu’elles corrigeaient. Libérez-les pour les ajouter à son texte.</translation>
    </message>
    <message>
        <source>Release Line</source>
        <translation>Libérer la ligne</translation>
    </message>
</context>
<context>
    <name>recto::ui::HitList</name>
    <message>
        <source>Hits</source>
        <translation>Résultats</translation>
    </message>
</context>
<context>
    <name>recto::ui::HoverButtons</name>
    <message>
        <source>Rotate Right</source>
        <translation>Tourner à droite</translation>
    </message>
    <message>
        <source>Leave Out or Put Back</source>
        <translation>Exclure ou remettre</translation>
    </message>
</context>
<context>
    <name>recto::ui::Inspector</name>
    <message>
        <source>Naming</source>
        <translation>Nommage</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Image quality</source>
        <translation>Qualité d’image</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>What you change applies to all %1 selected items. Other fields stay as they are.</source>
        <translation>Ce que vous changez vaut pour les %1 documents sélectionnés. Les autres champs restent tels quels.</translation>
    </message>
</context>
<context>
    <name>recto::ui::ItemList</name>
    <message>
        <source>Items</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>No item matches.</source>
        <translation>Aucun document ne correspond.</translation>
    </message>
    <message>
        <source>Find items and text</source>
        <translation>Chercher documents et texte</translation>
    </message>
    <message>
        <source>Show items by their state</source>
        <translation>Afficher les documents selon leur état</translation>
    </message>
    <message>
        <source>All items</source>
        <translation>Tous les documents</translation>
    </message>
    <message>
        <source>Needing attention</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>Not yet converted</source>
        <translation>Pas encore convertis</translation>
    </message>
    <message>
        <source>Ready to submit</source>
        <translation>Prêts à envoyer</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publié</translation>
    </message>
</context>
<context>
    <name>recto::ui::ItemPages</name>
    <message>
        <source>This page is left out.</source>
        <translation>Cette page est exclue.</translation>
    </message>
    <message>
        <source>This page is waiting to be converted.</source>
        <translation>Cette page attend d’être convertie.</translation>
    </message>
    <message>
        <source>Double-click it under Pages to play it.</source>
        <translation>Double-cliquez dessus sous Pages pour le lire.</translation>
    </message>
    <message>
        <source>This file is not an image.</source>
        <translation>Ce fichier n’est pas une image.</translation>
    </message>
</context>
<context>
    <name>recto::ui::ItemPanel</name>
    <message>
        <source>Not saved: %1</source>
        <translation>Non enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Modifier&#xa0;: %1</translation>
    </message>
    <message>
        <source>On a DLCS: %1</source>
        <translation>Sur un DLCS&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>recto::ui::LabelBar</name>
    <message>
        <source>and onwards</source>
        <translation>et suivantes</translation>
    </message>
    <message>
        <source>still counted</source>
        <translation>comptée</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Label from the File Names</source>
        <translation>Paginer d’après les noms</translation>
    </message>
    <message>
        <source>Label of the first selected page</source>
        <translation>Libellé de la première page sélectionnée</translation>
    </message>
    <message>
        <source>1r, iii, [1], Front cover</source>
        <translation>1r, iii, [1], Plat supérieur</translation>
    </message>
    <message>
        <source>Type the first selected page&apos;s label, and the rest follow: 1, iii, IV, A, 1r, 9v, [1], 1v–2r or “Plate 1”. Any other text is passed over by the count. A column can be pasted.</source>
        <translation>Tapez le libellé de la première page sélectionnée, et les autres suivent : 1, iii, IV, A, 1r, 9v, [1], 1v–2r ou « Planche 1 ». La numérotation saute tout autre texte. On peut coller une colonne.</translation>
    </message>
    <message>
        <source>Count on through the following pages, up to the next ones that are counted otherwise.</source>
        <translation>Continuer sur les pages suivantes, jusqu’à celles qui sont comptées autrement.</translation>
    </message>
    <message>
        <source>The page keeps its place in the count, as one with a misprinted number does.</source>
        <translation>La page garde sa place dans la numérotation, comme une page au numéro mal imprimé.</translation>
    </message>
    <message>
        <source>Page label</source>
        <translation>Pagination</translation>
    </message>
    <message>
        <source>La&amp;bel Pages</source>
        <translation>&amp;Paginer</translation>
    </message>
    <message>
        <source>Remo&amp;ve Labels</source>
        <translation>Retirer la pa&amp;gination</translation>
    </message>
    <message>
        <source>Keep the Ids</source>
        <translation>Garder les identifiants</translation>
    </message>
    <message>
        <source>Change Them</source>
        <translation>Les changer</translation>
    </message>
</context>
<context>
    <name>recto::ui::LineModel</name>
    <message>
        <source>Corrected</source>
        <translation>Corrigée</translation>
    </message>
    <message numerus="yes">
        <source>%n doubtful word(s)</source>
        <translation>
            <numerusform>%n mot douteux</numerusform>
            <numerusform>%n mots douteux</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>recto::ui::LinkPanel</name>
    <message>
        <source>Copy Embed Code</source>
        <translation>Copier le code</translation>
    </message>
    <message>
        <source>Copy IIIF Link</source>
        <translation>Copier le lien IIIF</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Copy Link</source>
        <translation>Copier le lien</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Lien</translation>
    </message>
    <message>
        <source>For IIIF viewers: %1</source>
        <translation>Pour les visionneuses IIIF&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is a IIIF manifest, which any IIIF viewer opens. For a page that opens in a browser, give the destination a site too.</source>
        <translation>Ceci est un manifeste IIIF, qu’ouvre toute visionneuse IIIF. Pour une page qui s’ouvre dans un navigateur, donnez aussi un site à la destination.</translation>
    </message>
    <message>
        <source>This link works on this computer only.</source>
        <translation>Ce lien ne fonctionne que sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Copied. It works on this computer only.</source>
        <translation>Copié. Il ne fonctionne que sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copié.</translation>
    </message>
</context>
<context>
    <name>recto::ui::MainWindow</name>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Pages are still being converted. Quit now?</source>
        <translation>Des pages sont encore en conversion. Quitter maintenant&#xa0;?</translation>
    </message>
    <message>
        <source>Finished pages are kept, and the rest go on at the next start.</source>
        <translation>Les pages terminées sont conservées, et les autres reprendront au prochain démarrage.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Sources are still being read. Quit now?</source>
        <translation>Des sources sont encore en cours de lecture. Quitter maintenant&#xa0;?</translation>
    </message>
    <message>
        <source>What is not listed yet will have to be added again.</source>
        <translation>Ce qui n’est pas encore listé devra être ajouté de nouveau.</translation>
    </message>
    <message>
        <source>If you take it all the same, the pages that differ are converted from it, and keep their ids. This cannot be undone.</source>
        <translation>Si vous le prenez quand même, les pages qui diffèrent en seront converties et garderont leurs identifiants. Cela ne peut pas être annulé.</translation>
    </message>
    <message>
        <source>Take It</source>
        <translation>Le prendre</translation>
    </message>
    <message>
        <source>Allow it only if you trust where the record came from.</source>
        <translation>Ne l’autorisez que si vous faites confiance à la provenance de la notice.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Autoriser</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>If the boxes cover what they should, press Confirm again.</source>
        <translation>Si les cadres couvrent ce qu’il faut, appuyez de nouveau sur «&#xa0;Confirmer&#xa0;».</translation>
    </message>
</context>
<context>
    <name>recto::ui::Manual</name>
    <message>
        <source>Recto Manual</source>
        <translation>Manuel de Recto</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>Sujets</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
</context>
<context>
    <name>recto::ui::Menus</name>
    <message>
        <source>&amp;Page</source>
        <translation>&amp;Page</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>&amp;Ajouter des fichiers…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Ajouter des fichiers</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>Ajouter un &amp;dossier…</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ajouter un dossier</translation>
    </message>
    <message>
        <source>Add a CKAN &amp;Resource…</source>
        <translation>Ajouter une &amp;ressource CKAN…</translation>
    </message>
    <message>
        <source>Add a CKAN Resource</source>
        <translation>Ajouter une ressource CKAN</translation>
    </message>
    <message>
        <source>The address of the resource&apos;s page:</source>
        <translation>L’adresse de la page de la ressource&#xa0;:</translation>
    </message>
    <message>
        <source>Try the Sa&amp;mple</source>
        <translation>Essayer l’exe&amp;mple</translation>
    </message>
    <message>
        <source>Open &amp;IIIF Link…</source>
        <translation>Ouvrir un lien &amp;IIIF…</translation>
    </message>
    <message>
        <source>Open IIIF Link</source>
        <translation>Ouvrir un lien IIIF</translation>
    </message>
    <message>
        <source>The address of a manifest or an info.json:</source>
        <translation>L’adresse d’un manifeste ou d’un info.json&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Submit…</source>
        <translation>En&amp;voyer…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>Copy the Automation &amp;Address</source>
        <translation>Copier l’a&amp;dresse d’automatisation</translation>
    </message>
    <message>
        <source>Copy the Automation &amp;Token</source>
        <translation>Copier le &amp;jeton d’automatisation</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>Ré&amp;glages…</translation>
    </message>
    <message>
        <source>&amp;Item</source>
        <translation>D&amp;ocument</translation>
    </message>
    <message>
        <source>Copy IIIF &amp;Link</source>
        <translation>Copier le &amp;lien IIIF</translation>
    </message>
    <message>
        <source>Read the Source &amp;Again</source>
        <translation>Relire la &amp;source</translation>
    </message>
    <message>
        <source>Re&amp;link…</source>
        <translation>R&amp;elier…</translation>
    </message>
    <message>
        <source>Where is “%1” now?</source>
        <translation>Où se trouve maintenant «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Check the Masters</source>
        <translation>Vérifier les &amp;masters</translation>
    </message>
    <message>
        <source>&amp;View Published</source>
        <translation>&amp;Voir la publication</translation>
    </message>
    <message>
        <source>Withdraw &amp;Earlier Ids…</source>
        <translation>Dépublier les &amp;anciens identifiants…</translation>
    </message>
    <message>
        <source>&amp;Remove from the Workspace</source>
        <translation>&amp;Retirer de l’espace de travail</translation>
    </message>
    <message>
        <source>Every master matches its checksum and decodes.</source>
        <translation>Chaque master correspond à sa somme de contrôle et se décode.</translation>
    </message>
    <message numerus="yes">
        <source>Damaged, and being made again: %n master(s).</source>
        <translation>
            <numerusform>%n master endommagé, en cours de recréation.</numerusform>
            <numerusform>%n masters endommagés, en cours de recréation.</numerusform>
        </translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>Show the &amp;Log</source>
        <translation>Afficher le &amp;journal</translation>
    </message>
    <message>
        <source>&amp;About Recto</source>
        <translation>À &amp;propos de Recto</translation>
    </message>
    <message>
        <source>About Recto</source>
        <translation>À propos de Recto</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Barre principale</translation>
    </message>
    <message>
        <source>&amp;Dark Colours</source>
        <translation>Couleurs &amp;sombres</translation>
    </message>
    <message>
        <source>Check Access as a &amp;Stranger</source>
        <translation>Vérifier l’accès en &amp;inconnu</translation>
    </message>
    <message>
        <source>&amp;Preview as a Visitor</source>
        <translation>Aperçu en &amp;visiteur</translation>
    </message>
    <message>
        <source>&amp;Withdraw…</source>
        <translation>&amp;Dépublier…</translation>
    </message>
    <message>
        <source>Copied. It works on this computer only.</source>
        <translation>Copié. Il ne fonctionne que sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Copié&#xa0;: %1</translation>
    </message>
    <message>
        <source>Spli&amp;t at the Contents&apos; Top Entries</source>
        <translation>Sc&amp;inder aux entrées principales du sommaire</translation>
    </message>
    <message>
        <source>&amp;Join Items</source>
        <translation>Ré&amp;unir les documents</translation>
    </message>
    <message>
        <source>&amp;Find Items and Text</source>
        <translation>&amp;Chercher documents et texte</translation>
    </message>
    <message>
        <source>Recognise Te&amp;xt…</source>
        <translation>Reconnaître le te&amp;xte…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel (en anglais)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>&amp;Raccourcis clavier</translation>
    </message>
    <message>
        <source>List Accepted Warnin&amp;gs Again</source>
        <translation>Réafficher les avertissements acceptés</translation>
    </message>
    <message>
        <source>List Accepted Warnings Again</source>
        <translation>Réafficher les avertissements acceptés</translation>
    </message>
    <message>
        <source>From a PDF or a folder of scans to one link that shows the book.

Free software under the GNU GPL, version 3 or later.</source>
        <translation>D’un PDF ou d’un dossier de numérisations à un seul lien qui montre le livre.

Logiciel libre sous licence GNU GPL, version 3 ou ultérieure.</translation>
    </message>
    <message>
        <source>Withdraw Removed Items…</source>
        <translation>Dépublier les documents retirés…</translation>
    </message>
</context>
<context>
    <name>recto::ui::MovedIdsModel</name>
    <message>
        <source>A page that is gone</source>
        <translation>Une page disparue</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>Published identifier</source>
        <translation>Identifiant publié</translation>
    </message>
    <message>
        <source>Shows now</source>
        <translation>Montre à présent</translation>
    </message>
    <message>
        <source>Would show, if not kept</source>
        <translation>Montrerait sinon</translation>
    </message>
</context>
<context>
    <name>recto::ui::NamingPanel</name>
    <message>
        <source>Counter starts at</source>
        <translation>Début du compteur</translation>
    </message>
    <message>
        <source>More fields</source>
        <translation>Autres champs</translation>
    </message>
    <message numerus="yes">
        <source>The DLCS still has %n page(s) under the earlier ids. Undo, or withdraw them from the Item menu.</source>
        <translation>
            <numerusform>Le DLCS a encore %n page sous les anciens identifiants. Annulez, ou dépubliez depuis le menu Document.</numerusform>
            <numerusform>Le DLCS a encore %n pages sous les anciens identifiants. Annulez, ou dépubliez depuis le menu Document.</numerusform>
        </translation>
    </message>
    <message>
        <source>Edit Naming</source>
        <translation>Modifier le nommage</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>Non enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Keep Published Ids</source>
        <translation>Garder les identifiants publiés</translation>
    </message>
    <message>
        <source>Submit does this too, unless you tell it not to.</source>
        <translation>L’envoi le fait aussi, sauf si vous le refusez.</translation>
    </message>
    <message>
        <source>Naming</source>
        <translation>Nommage</translation>
    </message>
    <message>
        <source>Use %1 (Enter)</source>
        <translation>Utiliser %1 (Entrée)</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n more item(s).</source>
        <translation>
            <numerusform>Il en va de même pour %n autre document.</numerusform>
            <numerusform>Il en va de même pour %n autres documents.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>recto::ui::OcrDialog</name>
    <message>
        <source>Also pages that came &amp;with text</source>
        <translation>Aussi les pages livrées a&amp;vec du texte</translation>
    </message>
    <message>
        <source>Recognise Text</source>
        <translation>Reconnaître le texte</translation>
    </message>
    <message>
        <source>Add a &amp;Model of Your Own…</source>
        <translation>Ajouter votre propre &amp;modèle…</translation>
    </message>
    <message>
        <source>&amp;Recognise</source>
        <translation>&amp;Reconnaître</translation>
    </message>
    <message>
        <source>Remove Recognised &amp;Text</source>
        <translation>Retirer le &amp;texte reconnu</translation>
    </message>
    <message>
        <source>The &amp;languages and type on the pages. Each one more takes longer.</source>
        <translation>Les &amp;langues et écritures des pages. Chacune en plus prend du temps.</translation>
    </message>
    <message>
        <source>P&amp;ages</source>
        <translation>P&amp;ages</translation>
    </message>
    <message>
        <source>Your corrections stay, and this can be undone. More languages come in packages such as tesseract-ocr-ita.</source>
        <translation>Vos corrections restent, et ceci peut être annulé. D’autres langues se trouvent dans des paquets comme tesseract-ocr-ita.</translation>
    </message>
    <message>
        <source>A Tesseract Model (.traineddata)</source>
        <translation>Un modèle Tesseract (.traineddata)</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Ajouté&#xa0;: %1</translation>
    </message>
    <message>
        <source>Remove Recognised Text</source>
        <translation>Retirer le texte reconnu</translation>
    </message>
</context>
<context>
    <name>recto::ui::OcrOffer</name>
    <message>
        <source>Recognise Text…</source>
        <translation>Reconnaître le texte…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>These pages cannot be searched yet.</source>
        <translation>Ces pages n’ont pas encore de texte où chercher.</translation>
    </message>
</context>
<context>
    <name>recto::ui::PageArea</name>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Visionneuse</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>Tourner à &amp;gauche</translation>
    </message>
    <message>
        <source>Rotate &amp;Right</source>
        <translation>Tourner à &amp;droite</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>&amp;Avancer</translation>
    </message>
    <message>
        <source>Move L&amp;ater</source>
        <translation>&amp;Reculer</translation>
    </message>
    <message>
        <source>Leave &amp;Out or Put Back</source>
        <translation>&amp;Exclure ou réintégrer</translation>
    </message>
    <message>
        <source>Use as &amp;Cover</source>
        <translation>Utiliser comme c&amp;ouverture</translation>
    </message>
    <message>
        <source>Copy IIIF &amp;Image Link</source>
        <translation>Copier le lien IIIF de l’i&amp;mage</translation>
    </message>
    <message>
        <source>No page has a problem.</source>
        <translation>Aucune page n’a de problème.</translation>
    </message>
    <message>
        <source>There is no page to show.</source>
        <translation>Il n’y a pas de page à montrer.</translation>
    </message>
    <message>
        <source>&amp;Split the Item Before This Page</source>
        <translation>&amp;Scinder le document avant cette page</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Préparer</translation>
    </message>
    <message>
        <source>&amp;Prepare Automatically…</source>
        <translation>&amp;Préparer automatiquement…</translation>
    </message>
    <message>
        <source>Reset Turn, Slant, Crop and Split</source>
        <translation>Réinitialiser rotation, inclinaison, recadrage et scission</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Size of the pages</source>
        <translation>Taille des pages</translation>
    </message>
    <message>
        <source>Only problems</source>
        <translation>Problèmes seuls</translation>
    </message>
    <message>
        <source>Filmstrip</source>
        <translation>Pellicule</translation>
    </message>
    <message>
        <source>Sea&amp;rch This Item</source>
        <translation>&amp;Chercher dans ce document</translation>
    </message>
</context>
<context>
    <name>recto::ui::PageGrid</name>
    <message>
        <source>Left out</source>
        <translation>Exclue</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
</context>
<context>
    <name>recto::ui::PageModel</name>
    <message>
        <source>Left out</source>
        <translation>Exclue</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Set for this page alone. Empty the cell to follow the template again.</source>
        <translation>Défini pour cette page seule. Videz la cellule pour revenir au modèle.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Edit Page</source>
        <translation>Modifier la page</translation>
    </message>
    <message>
        <source>Nothing was pasted: the cells do not fit in the table from there.</source>
        <translation>Rien n’a été collé&#xa0;: les cellules ne tiennent pas dans le tableau à partir de là.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Move Pages</source>
        <translation>Déplacer des pages</translation>
    </message>
    <message>
        <source>Label Pages</source>
        <translation>Paginer</translation>
    </message>
    <message>
        <source>Nothing was pasted: labels are one column, with no more rows than there are pages from there.</source>
        <translation>Rien n’a été collé : les libellés forment une colonne, sans plus de lignes qu’il ne reste de pages.</translation>
    </message>
</context>
<context>
    <name>recto::ui::PagePanel</name>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>No page is selected.</source>
        <translation>Aucune page n’est sélectionnée.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accepter</translation>
    </message>
    <message>
        <source>Differs between the pages</source>
        <translation>Diffère selon les pages</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s) selected</source>
        <translation>
            <numerusform>%n page sélectionnée</numerusform>
            <numerusform>%n pages sélectionnées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On %n of the selected page(s)</source>
        <translation>
            <numerusform>Sur %n des pages sélectionnées</numerusform>
            <numerusform>Sur %n des pages sélectionnées</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>recto::ui::PageTable</name>
    <message>
        <source>Table of pages</source>
        <translation>Tableau des pages</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>Show &amp;Unused Fields</source>
        <translation>Afficher les champs &amp;inutilisés</translation>
    </message>
</context>
<context>
    <name>recto::ui::PrepareCanvas</name>
    <message>
        <source>The page&apos;s source</source>
        <translation>La source de la page</translation>
    </message>
</context>
<context>
    <name>recto::ui::PrepareView</name>
    <message>
        <source>Crop</source>
        <translation>Recadrer</translation>
    </message>
    <message>
        <source>Drag the handles, or draw a box. Arrow keys move it, and with Shift resize it.</source>
        <translation>Tirez les poignées, ou tracez un cadre. Les flèches le déplacent, et avec Maj le redimensionnent.</translation>
    </message>
    <message>
        <source>Leave Whole</source>
        <translation>Laisser entière</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Redresser</translation>
    </message>
    <message>
        <source>Draw along a line of text, or use the slider or the arrow keys.</source>
        <translation>Tracez le long d’une ligne de texte, ou utilisez le curseur ou les flèches.</translation>
    </message>
    <message>
        <source>Leave Slanted</source>
        <translation>Ne pas redresser</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Scinder</translation>
    </message>
    <message>
        <source>Click or drag where the gutter is. Arrow keys move the line.</source>
        <translation>Cliquez ou tirez à l’endroit de la pliure. Les flèches déplacent la ligne.</translation>
    </message>
    <message>
        <source>Do Not Split</source>
        <translation>Ne pas scinder</translation>
    </message>
    <message>
        <source>Redact</source>
        <translation>Caviarder</translation>
    </message>
    <message>
        <source>Draw over what must not be published. N adds a box, Space picks the next, and Delete removes it.</source>
        <translation>Couvrez ce qui ne doit pas être publié. N ajoute un cadre, Espace choisit le suivant, Suppr le retire.</translation>
    </message>
    <message>
        <source>Remove All</source>
        <translation>Tout retirer</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Page suivante</translation>
    </message>
    <message>
        <source>Turn the page left</source>
        <translation>Pivoter la page à gauche</translation>
    </message>
    <message>
        <source>Turn the page right</source>
        <translation>Pivoter la page à droite</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Pivoter</translation>
    </message>
    <message>
        <source>Degrees clockwise</source>
        <translation>Degrés dans le sens horaire</translation>
    </message>
    <message>
        <source>Apply To</source>
        <translation>Appliquer à</translation>
    </message>
    <message>
        <source>This Page&apos;s Turn To</source>
        <translation>La rotation de cette page à</translation>
    </message>
    <message>
        <source>Automatic…</source>
        <translation>Automatique…</translation>
    </message>
    <message>
        <source>Pages to review</source>
        <translation>Pages à vérifier</translation>
    </message>
    <message>
        <source>This file is not an image.</source>
        <translation>Ce fichier n’est pas une image.</translation>
    </message>
    <message>
        <source>There is no page to show.</source>
        <translation>Il n’y a aucune page à afficher.</translation>
    </message>
    <message>
        <source>Reading the source…</source>
        <translation>Lecture de la source…</translation>
    </message>
    <message>
        <source>Apply to Other Pages</source>
        <translation>Appliquer à d’autres pages</translation>
    </message>
</context>
<context>
    <name>recto::ui::PresetMenu</name>
    <message>
        <source>&amp;Presets</source>
        <translation>&amp;Préréglages</translation>
    </message>
    <message>
        <source>&amp;Forget</source>
        <translation>&amp;Oublier</translation>
    </message>
    <message>
        <source>Apply Preset</source>
        <translation>Appliquer le préréglage</translation>
    </message>
    <message>
        <source>&amp;Save This Item&apos;s Settings…</source>
        <translation>&amp;Enregistrer les réglages de ce document…</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Enregistrer le préréglage</translation>
    </message>
    <message>
        <source>A name for this naming, quality and access:</source>
        <translation>Un nom pour ce nommage, cette qualité et cet accès&#xa0;:</translation>
    </message>
</context>
<context>
    <name>recto::ui::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Dismiss Messages</source>
        <translation>Effacer les messages</translation>
    </message>
    <message>
        <source>Discard Unsaved Text</source>
        <translation>Abandonner le texte non enregistré</translation>
    </message>
</context>
<context>
    <name>recto::ui::ProblemModel</name>
    <message>
        <source>%1, page %2</source>
        <translation>%1, page %2</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Où</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Remède</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n page(s)</source>
        <translation>
            <numerusform>%1, %n page</numerusform>
            <numerusform>%1, %n pages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n document</numerusform>
            <numerusform>%n documents</numerusform>
        </translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accepter</translation>
    </message>
    <message>
        <source>Accept All</source>
        <translation>Tout accepter</translation>
    </message>
    <message>
        <source>It does no harm here, so do not list it any more.</source>
        <translation>C’est sans gravité ici : ne plus l’afficher.</translation>
    </message>
</context>
<context>
    <name>recto::ui::ProblemView</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Apply the Remedy</source>
        <translation>Appliquer le remède</translation>
    </message>
    <message>
        <source>Accept the Warning</source>
        <translation>Accepter l’avertissement</translation>
    </message>
</context>
<context>
    <name>recto::ui::PublishActions</name>
    <message>
        <source>Withdrawing</source>
        <translation>Dépublication</translation>
    </message>
    <message>
        <source>Every link to them will stop working. Your own files stay.</source>
        <translation>Tous les liens qui y mènent cesseront de fonctionner. Vos propres fichiers restent.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Dépublier</translation>
    </message>
    <message>
        <source>The web address that this folder will have:</source>
        <translation>L’adresse web qu’aura ce dossier&#xa0;:</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Écrit dans %1</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Checking access</source>
        <translation>Vérification de l’accès</translation>
    </message>
    <message>
        <source>What is published at %1 stays too.</source>
        <translation>Ce qui est publié sur %1 reste aussi.</translation>
    </message>
    <message>
        <source>No browser could be started. Open this address in one: %1</source>
        <translation>Aucun navigateur n’a pu être lancé. Ouvrez-y cette adresse&#xa0;: %1</translation>
    </message>
    <message>
        <source>These pages then do not show until you submit again. Copies that others have made are out of reach.</source>
        <translation>Ces pages ne s’afficheront plus jusqu’à un nouvel envoi. Les copies faites par d’autres sont hors d’atteinte.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n file(s) from %1?</source>
        <translation>
            <numerusform>Supprimer %n fichier de %1 ?</numerusform>
            <numerusform>Supprimer %n fichiers de %1 ?</numerusform>
        </translation>
    </message>
    <message>
        <source>Submit the Others</source>
        <translation>Envoyer les autres</translation>
    </message>
    <message>
        <source>Nothing of any removed item is published.</source>
        <translation>Rien n’est publié des documents retirés.</translation>
    </message>
    <message>
        <source>Remove takes whole items off the site: %1. To replace just these copies, cancel and submit those items.</source>
        <translation>«&#xa0;Retirer&#xa0;» enlève du site des documents entiers&#xa0;: %1. Pour ne remplacer que ces copies, annulez et envoyez ces documents.</translation>
    </message>
    <message numerus="yes">
        <source>Deleted: %n exported file(s).</source>
        <translation>
            <numerusform>%n fichier exporté supprimé.</numerusform>
            <numerusform>%n fichiers exportés supprimés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n exported file(s) from %1?</source>
        <translation>
            <numerusform>Supprimer %n fichier exporté de %1&#xa0;?</numerusform>
            <numerusform>Supprimer %n fichiers exportés de %1&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>They show what you have hidden since. You can export the items again afterwards.</source>
        <translation>Ils montrent ce que vous avez caché depuis. Vous pourrez exporter de nouveau les documents ensuite.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Deleting</source>
        <translation>Suppression</translation>
    </message>
    <message>
        <source>You withdrew %1 of these items from this destination.</source>
        <translation>Vous avez dépublié %1 de ces documents de cette destination.</translation>
    </message>
    <message>
        <source>Publish Again</source>
        <translation>Republier</translation>
    </message>
</context>
<context>
    <name>recto::ui::QualityPanel</name>
    <message>
        <source>The DLCS needs a recent image server to read it.</source>
        <translation>Il faut au DLCS un serveur d’images récent pour le lire.</translation>
    </message>
    <message>
        <source>JPEG 2000, visually lossless</source>
        <translation>JPEG 2000, sans perte visible</translation>
    </message>
    <message>
        <source>Right for most work: small files that look like the source. Text and line art stay exact.</source>
        <translation>Convient le plus souvent&#xa0;: de petits fichiers qui ressemblent à la source. Le texte et le trait restent exacts.</translation>
    </message>
    <message>
        <source>JPEG 2000, lossless</source>
        <translation>JPEG 2000, sans perte</translation>
    </message>
    <message>
        <source>Every pixel is kept. Photographs take several times the room.</source>
        <translation>Chaque pixel est conservé. Les photographies prennent plusieurs fois plus de place.</translation>
    </message>
    <message>
        <source>HTJ2K, visually lossless</source>
        <translation>HTJ2K, sans perte visible</translation>
    </message>
    <message>
        <source>Much faster to make and to view than JPEG 2000, and somewhat larger.</source>
        <translation>Bien plus rapide à produire et à afficher que JPEG 2000, et un peu plus gros.</translation>
    </message>
    <message>
        <source>HTJ2K, lossless</source>
        <translation>HTJ2K, sans perte</translation>
    </message>
    <message>
        <source>Every pixel is kept, and it is fast.</source>
        <translation>Chaque pixel est conservé, et c’est rapide.</translation>
    </message>
    <message>
        <source>The fastest to make, and a JPEG scan is kept untouched. The DLCS converts it again.</source>
        <translation>Le plus rapide à produire, et une numérisation JPEG reste intacte. Le DLCS le reconvertit.</translation>
    </message>
    <message>
        <source>Pyramidal TIFF</source>
        <translation>TIFF pyramidal</translation>
    </message>
    <message>
        <source>The fastest to view here, in larger files. The DLCS converts it again.</source>
        <translation>Le plus rapide à afficher ici, en fichiers plus gros. Le DLCS le reconvertit.</translation>
    </message>
    <message>
        <source>Show cropped margins</source>
        <translation>Montrer les marges rognées</translation>
    </message>
    <message>
        <source>Automatic: a scan&apos;s own, else 300 dpi</source>
        <translation>Auto&#xa0;: celle du scan, sinon 300 ppp</translation>
    </message>
    <message>
        <source>%1 dpi</source>
        <translation>%1 ppp</translation>
    </message>
    <message>
        <source>Uses each page&apos;s MediaBox in place of its CropBox.</source>
        <translation>Utilise la MediaBox de chaque page au lieu de sa CropBox.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Change Format</source>
        <translation>Changer le format</translation>
    </message>
    <message>
        <source>Change Resolution</source>
        <translation>Changer la résolution</translation>
    </message>
    <message>
        <source>Change Cropping</source>
        <translation>Changer le recadrage</translation>
    </message>
    <message>
        <source>The masters will take about %1.</source>
        <translation>Les masters occuperont environ %1.</translation>
    </message>
    <message>
        <source>The masters take %1.</source>
        <translation>Les masters occupent %1.</translation>
    </message>
    <message>
        <source>This file is delivered as it is.</source>
        <translation>Ce fichier est diffusé tel quel.</translation>
    </message>
</context>
<context>
    <name>recto::ui::RemoteViewer</name>
    <message>
        <source>IIIF Viewer</source>
        <translation>Visionneuse IIIF</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>Impossible d’ouvrir %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>recto::ui::ResultModel</name>
    <message>
        <source>To send</source>
        <translation>À envoyer</translation>
    </message>
    <message>
        <source>To update</source>
        <translation>À mettre à jour</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Envoi</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publié</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Conflit</translation>
    </message>
    <message>
        <source>Left behind by an earlier submission</source>
        <translation>Laissée par un envoi précédent</translation>
    </message>
    <message>
        <source>To restrict</source>
        <translation>À restreindre</translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation>Restreinte</translation>
    </message>
    <message>
        <source>Exposed</source>
        <translation>Exposé</translation>
    </message>
    <message>
        <source>Kept off the site</source>
        <translation>Tenue hors du site</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>En traitement</translation>
    </message>
</context>
<context>
    <name>recto::ui::SearchBox</name>
    <message>
        <source>Search the text</source>
        <translation>Chercher dans le texte</translation>
    </message>
    <message>
        <source>The search failed: %1</source>
        <translation>La recherche a échoué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Hit %1 of %2. Press Enter for the next.</source>
        <translation>Résultat %1 sur %2. Entrée pour le suivant.</translation>
    </message>
    <message>
        <source>Not found. Only pages that have text can be searched.</source>
        <translation>Introuvable. La recherche ne porte que sur les pages qui ont du texte.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
</context>
<context>
    <name>recto::ui::Session</name>
    <message>
        <source>Move to Collection</source>
        <translation>Déplacer vers une collection</translation>
    </message>
    <message>
        <source>Keep Published Ids</source>
        <translation>Garder les identifiants publiés</translation>
    </message>
    <message>
        <source>Split Item</source>
        <translation>Scinder le document</translation>
    </message>
    <message>
        <source>Join Items</source>
        <translation>Réunir les documents</translation>
    </message>
    <message>
        <source>Prepare Automatically</source>
        <translation>Préparer automatiquement</translation>
    </message>
    <message>
        <source>Move Collection</source>
        <translation>Déplacer la collection</translation>
    </message>
    <message>
        <source>New Collection</source>
        <translation>Nouvelle collection</translation>
    </message>
    <message>
        <source>Rename Collection</source>
        <translation>Renommer la collection</translation>
    </message>
    <message>
        <source>Remove Collection</source>
        <translation>Retirer la collection</translation>
    </message>
</context>
<context>
    <name>recto::ui::SettingsDialog</name>
    <message>
        <source>Accept version 2 spellings there too</source>
        <translation>Y accepter aussi la syntaxe de la version 2</translation>
    </message>
    <message>
        <source>Let scripts with the token add and change items</source>
        <translation>Laisser les scripts munis du jeton ajouter et modifier des documents</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Any free port</source>
        <translation>Tout port libre</translation>
    </message>
    <message>
        <source>One folder or web address a line</source>
        <translation>Un dossier ou une adresse web par ligne</translation>
    </message>
    <message>
        <source>The built-in IIIF server answers only this computer, under an address with a secret part that changes at each start. Changes here apply from the next start.</source>
        <translation>Le serveur IIIF intégré ne répond qu’à cet ordinateur, sous une adresse dont une partie secrète change à chaque démarrage. Les modifications valent à partir du prochain démarrage.</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Port</translation>
    </message>
    <message>
        <source>Path &amp;before the secret</source>
        <translation>Chemin a&amp;vant le secret</translation>
    </message>
    <message>
        <source>Path of the &amp;Image API 3</source>
        <translation>Chemin de l’API &amp;Image 3</translation>
    </message>
    <message>
        <source>&amp;Automation</source>
        <translation>&amp;Automatisation</translation>
    </message>
    <message>
        <source>It may &amp;fetch from</source>
        <translation>Elle peut pui&amp;ser dans</translation>
    </message>
</context>
<context>
    <name>recto::ui::SiteForm</name>
    <message>
        <source>A folder</source>
        <translation>Un dossier</translation>
    </message>
    <message>
        <source>An S3 bucket</source>
        <translation>Un bucket S3</translation>
    </message>
    <message>
        <source>A server, by SFTP</source>
        <translation>Un serveur, par SFTP</translation>
    </message>
    <message>
        <source>Its &amp;files go to</source>
        <translation>Ses &amp;fichiers vont dans</translation>
    </message>
    <message>
        <source>&amp;Public address</source>
        <translation>Adresse &amp;publique</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Optional, for the front page</source>
        <translation>Facultatif, pour la page d’accueil</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>The Site&apos;s Folder</source>
        <translation>Le dossier du site</translation>
    </message>
    <message>
        <source>Bucket</source>
        <translation>Compartiment</translation>
    </message>
    <message>
        <source>S3 endpoint</source>
        <translation>Point d’accès S3</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>AWS profile</source>
        <translation>Profil AWS</translation>
    </message>
    <message>
        <source>S3 key</source>
        <translation>Clé S3</translation>
    </message>
    <message>
        <source>Empty to use your AWS settings</source>
        <translation>Vide pour utiliser vos réglages AWS</translation>
    </message>
    <message>
        <source>S3 secret</source>
        <translation>Secret S3</translation>
    </message>
    <message>
        <source>Server and folder</source>
        <translation>Serveur et dossier</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Fichier de clé</translation>
    </message>
    <message>
        <source>Empty to use your SSH agent, or the password</source>
        <translation>Vide pour utiliser votre agent SSH, ou le mot de passe</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Without a public address the site works on this computer only, which is a good way to try it.</source>
        <translation>Sans adresse publique, le site ne fonctionne que sur cet ordinateur, ce qui est un bon moyen de l’essayer.</translation>
    </message>
    <message>
        <source>The public address is where a browser finds that folder. Anyone can visit it.</source>
        <translation>L’adresse publique est celle où un navigateur trouve ce dossier. Tout le monde peut la visiter.</translation>
    </message>
    <message>
        <source>Empty for Amazon, or that of your AWS settings</source>
        <translation>Vide pour Amazon, ou celui de vos réglages AWS</translation>
    </message>
    <message>
        <source>Key&apos;s passphrase</source>
        <translation>Phrase secrète de la clé</translation>
    </message>
    <message>
        <source>If the key is locked</source>
        <translation>Si la clé est verrouillée</translation>
    </message>
    <message>
        <source>If the server wants one, with a key or without</source>
        <translation>Si le serveur en demande un, avec ou sans clé</translation>
    </message>
</context>
<context>
    <name>recto::ui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Conversion</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problème</numerusform>
            <numerusform>%n problèmes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n document</numerusform>
            <numerusform>%n documents</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n page</numerusform>
            <numerusform>%n pages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stopped, with %n page(s) to convert</source>
        <translation>
            <numerusform>Arrêté, avec %n page à convertir</numerusform>
            <numerusform>Arrêté, avec %n pages à convertir</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pause</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Conversion</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message numerus="yes">
        <source>Relinked: %n item(s)</source>
        <translation>
            <numerusform>%n document relié</numerusform>
            <numerusform>%n documents reliés</numerusform>
        </translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Recognising text</source>
        <translation>Reconnaissance du texte</translation>
    </message>
</context>
<context>
    <name>recto::ui::SubmissionVerdict</name>
    <message numerus="yes">
        <source>Published: %n file(s).</source>
        <translation>
            <numerusform>%n fichier publié.</numerusform>
            <numerusform>%n fichiers publiés.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>Réessa&amp;yer</translation>
    </message>
    <message numerus="yes">
        <source>Published and checked: %n file(s).</source>
        <translation>
            <numerusform>%n fichier publié et vérifié.</numerusform>
            <numerusform>%n fichiers publiés et vérifiés.</numerusform>
        </translation>
    </message>
    <message>
        <source>R&amp;esume</source>
        <translation>Re&amp;prendre</translation>
    </message>
    <message>
        <source>Nothing restricted is on the site.</source>
        <translation>Rien de restreint n’est sur le site.</translation>
    </message>
    <message>
        <source>%1 of %2 failed.</source>
        <translation>Échec pour %1 sur %2.</translation>
    </message>
    <message>
        <source>R&amp;etry Failed</source>
        <translation>Réessa&amp;yer les échecs</translation>
    </message>
</context>
<context>
    <name>recto::ui::SubmitDialog</name>
    <message>
        <source>&amp;View Published</source>
        <translation>&amp;Voir la publication</translation>
    </message>
    <message>
        <source>Save &amp;Receipt…</source>
        <translation>Enregistrer le &amp;reçu…</translation>
    </message>
    <message>
        <source>Submit to %1</source>
        <translation>Envoyer à %1</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>Réessa&amp;yer</translation>
    </message>
    <message>
        <source>&amp;Submit</source>
        <translation>&amp;Envoyer</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Submit “%1” to %2?</source>
        <translation>Envoyer «&#xa0;%1&#xa0;» à %2&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>Submit %n item(s) to %1?</source>
        <translation>
            <numerusform>Envoyer %n document à %1&#xa0;?</numerusform>
            <numerusform>Envoyer %n documents à %1&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>Submitting…</source>
        <translation>Envoi…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Identifiers that would move</source>
        <translation>Identifiants qui se déplaceraient</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Keep %n published id(s) from moving</source>
        <translation>
            <numerusform>&amp;Laisser %n identifiant publié à sa page</numerusform>
            <numerusform>&amp;Laisser %n identifiants publiés à leurs pages</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the &amp;manifests of restricted items too, which anyone can read</source>
        <translation>Déposer aussi les &amp;manifestes des documents restreints, que tout le monde peut lire</translation>
    </message>
    <message>
        <source>Looking at what is published…</source>
        <translation>Examen de ce qui est publié…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Nothing has changed since it was published.</source>
        <translation>Rien n’a changé depuis la publication.</translation>
    </message>
    <message numerus="yes">
        <source>Send the %n file(s) in conflict all the same</source>
        <translation>
            <numerusform>Envoyer quand même %n fichier en conflit</numerusform>
            <numerusform>Envoyer quand même %n fichiers en conflit</numerusform>
        </translation>
    </message>
    <message>
        <source>Worth a look first. Each leads to its page.</source>
        <translation>À regarder d’abord. Chaque ligne mène à sa page.</translation>
    </message>
    <message>
        <source>Waiting for the pages to be prepared…</source>
        <translation>En attente de la préparation des pages…</translation>
    </message>
    <message>
        <source>Pages are still being converted. You need not wait: each is sent when it is ready, and the link comes at the end.</source>
        <translation>Des pages sont encore en conversion. Inutile d’attendre : chacune est envoyée dès qu’elle est prête, et le lien arrive à la fin.</translation>
    </message>
    <message>
        <source>Sending each page once it is converted…</source>
        <translation>Envoi de chaque page dès qu’elle est convertie…</translation>
    </message>
    <message>
        <source>Worth a look before you share the link. Each leads to its page.</source>
        <translation>À regarder avant de partager le lien. Chaque ligne mène à sa page.</translation>
    </message>
    <message>
        <source>Recognising text</source>
        <translation>Reconnaissance du texte</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Conversion</translation>
    </message>
    <message>
        <source>Converting was stopped. Submit resumes it, and sends each page when it is ready.</source>
        <translation>La conversion a été arrêtée. L’envoi la reprend, et chaque page part dès qu’elle est prête.</translation>
    </message>
    <message>
        <source>Any pages that were sent stay there. Submit again to finish, or take them off with Item &gt; Withdraw.</source>
        <translation>Les pages déjà envoyées y restent. Envoyez à nouveau pour terminer, ou retirez-les avec Document &gt; Dépublier.</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Utiliser %1</translation>
    </message>
</context>
<context>
    <name>recto::ui::TableDialog</name>
    <message>
        <source>Add Records from %1</source>
        <translation>Ajouter des notices de %1</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Les premières lignes</translation>
    </message>
    <message>
        <source>Add an item for each row</source>
        <translation>Ajouter un document par ligne</translation>
    </message>
    <message>
        <source>Describe the items and pages that have these files</source>
        <translation>Décrire les documents et pages qui ont ces fichiers</translation>
    </message>
    <message>
        <source>&amp;Use</source>
        <translation>&amp;Usage</translation>
    </message>
    <message>
        <source>&amp;Identifier</source>
        <translation>&amp;Identifiant</translation>
    </message>
    <message>
        <source>The row&apos;s number</source>
        <translation>Le numéro de ligne</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titre</translation>
    </message>
    <message>
        <source>The identifier</source>
        <translation>L’identifiant</translation>
    </message>
    <message>
        <source>I&amp;mages</source>
        <translation>I&amp;mages</translation>
    </message>
    <message>
        <source>Choose a column</source>
        <translation>Choisir une colonne</translation>
    </message>
    <message>
        <source>&amp;Between several images</source>
        <translation>Entre &amp;plusieurs images</translation>
    </message>
    <message>
        <source>&amp;Encoding, if letters look wrong</source>
        <translation>&amp;Encodage, si les lettres sont fausses</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s).</source>
        <translation>
            <numerusform>%n ligne.</numerusform>
            <numerusform>%n lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Fetch images from %1</source>
        <translation>Récupérer les images sur %1</translation>
    </message>
    <message numerus="yes">
        <source>Read %n file(s) outside the table&apos;s folder, such as %1</source>
        <translation>
            <numerusform>Lire %n fichier hors du dossier du tableau, comme %1</numerusform>
            <numerusform>Lire %n fichiers hors du dossier du tableau, comme %1</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Feuille</translation>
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
        <translation>Reprendre</translation>
    </message>
</context>
<context>
    <name>recto::ui::TextHitList</name>
    <message>
        <source>Found in the text</source>
        <translation>Trouvé dans le texte</translation>
    </message>
    <message>
        <source>These are the first %1 pages. Type more to narrow them down.</source>
        <translation>Voici les %1 premières pages. Saisissez davantage pour affiner.</translation>
    </message>
    <message>
        <source>No longer found on this page.</source>
        <translation>N’est plus trouvé sur cette page.</translation>
    </message>
</context>
<context>
    <name>recto::ui::TextPanel</name>
    <message>
        <source>The text has not been recognised yet.</source>
        <translation>Le texte n’est pas encore reconnu.</translation>
    </message>
    <message>
        <source>No text was found on this page.</source>
        <translation>Aucun texte n’a été trouvé sur cette page.</translation>
    </message>
    <message>
        <source>Double-click a line to correct it.</source>
        <translation>Double-cliquez sur une ligne pour la corriger.</translation>
    </message>
    <message>
        <source>This page has no text.</source>
        <translation>Cette page n’a pas de texte.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Recognise…</source>
        <translation>Reconnaître…</translation>
    </message>
    <message>
        <source>Delete Line</source>
        <translation>Supprimer la ligne</translation>
    </message>
    <message>
        <source>Correct Line</source>
        <translation>Corriger la ligne</translation>
    </message>
    <message>
        <source>Discard This Page&apos;s Corrections</source>
        <translation>Abandonner les corrections de cette page</translation>
    </message>
    <message>
        <source>Discard Corrections</source>
        <translation>Abandonner les corrections</translation>
    </message>
    <message>
        <source>Restore Line</source>
        <translation>Rétablir la ligne</translation>
    </message>
    <message>
        <source>The page&apos;s lines</source>
        <translation>Les lignes de la page</translation>
    </message>
    <message>
        <source>Type a missing line</source>
        <translation>Saisir une ligne manquante</translation>
    </message>
    <message>
        <source>Mark where that line is, by dragging over the image</source>
        <translation>Indiquer où est cette ligne, en faisant glisser sur l’image</translation>
    </message>
    <message>
        <source>Take back the correction of this line</source>
        <translation>Retirer la correction de cette ligne</translation>
    </message>
    <message>
        <source>Drag over the line in the image, then type it and press Enter.</source>
        <translation>Faites glisser sur la ligne dans l’image, saisissez-la, puis appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Add Line</source>
        <translation>Ajouter une ligne</translation>
    </message>
</context>
<context>
    <name>recto::ui::TileCache</name>
    <message>
        <source>it is not an image</source>
        <translation>ce n’est pas une image</translation>
    </message>
</context>
<context>
    <name>recto::ui::TileView</name>
    <message>
        <source>Page image</source>
        <translation>Image de la page</translation>
    </message>
</context>
<context>
    <name>recto::ui::TitlePanel</name>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non précisés</translation>
    </message>
    <message>
        <source>Public domain</source>
        <translation>Domaine public</translation>
    </message>
    <message>
        <source>In copyright</source>
        <translation>Protégé par le droit d’auteur</translation>
    </message>
    <message>
        <source>No known copyright</source>
        <translation>Aucun droit d’auteur connu</translation>
    </message>
    <message>
        <source>Copyright not evaluated</source>
        <translation>Droit d’auteur non évalué</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>Droits</translation>
    </message>
    <message>
        <source>Choose one, type a name such as CC BY-SA 3.0, or paste a Creative Commons or RightsStatements.org address.</source>
        <translation>Choisissez, tapez un nom tel que CC BY-SA 3.0, ou collez une adresse de Creative Commons ou de RightsStatements.org.</translation>
    </message>
    <message>
        <source>Edit Rights</source>
        <translation>Modifier les droits</translation>
    </message>
</context>
<context>
    <name>recto::ui::TranslationsDialog</name>
    <message>
        <source>Translations</source>
        <translation>Traductions</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traduction</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>Required statement</source>
        <translation>Mention obligatoire</translation>
    </message>
    <message>
        <source>Its heading</source>
        <translation>Son intitulé</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>Choose a language other than the description&apos;s own, or type its code, such as pt-BR.</source>
        <translation>Choisissez une autre langue que celle de la description, ou tapez son code, par exemple pt-BR.</translation>
    </message>
    <message>
        <source>What you leave empty is shown in the original.</source>
        <translation>Ce que vous laissez vide est affiché dans l’original.</translation>
    </message>
    <message>
        <source>Translated so far: %1</source>
        <translation>Déjà traduit : %1</translation>
    </message>
</context>
<context>
    <name>recto::ui::UndoStack</name>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message numerus="yes">
        <source>“%1” and %n more</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» et %n autre</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» et %n autres</numerusform>
        </translation>
    </message>
    <message>
        <source>Undid “%1”</source>
        <translation>«&#xa0;%1&#xa0;» annulé</translation>
    </message>
    <message>
        <source>Redid “%1”</source>
        <translation>«&#xa0;%1&#xa0;» rétabli</translation>
    </message>
    <message>
        <source>Undid “%1” on %2</source>
        <translation>«&#xa0;%1&#xa0;» annulé sur %2</translation>
    </message>
    <message>
        <source>Redid “%1” on %2</source>
        <translation>«&#xa0;%1&#xa0;» rétabli sur %2</translation>
    </message>
    <message>
        <source>Cannot undo “%1”: %2 You can try again from the Edit menu.</source>
        <translation>Impossible d’annuler «&#xa0;%1&#xa0;»&#xa0;: %2 Vous pouvez réessayer depuis le menu Édition.</translation>
    </message>
    <message>
        <source>Cannot redo “%1”: %2 You can try again from the Edit menu.</source>
        <translation>Impossible de rétablir «&#xa0;%1&#xa0;»&#xa0;: %2 Vous pouvez réessayer depuis le menu Édition.</translation>
    </message>
</context>
<context>
    <name>recto::ui::UnsavedTexts</name>
    <message>
        <source>“%1” under %2 is not saved: %3</source>
        <translation>«&#xa0;%1&#xa0;» sous %2 n’est pas enregistré&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>recto::ui::Viewer</name>
    <message>
        <source>Copied: %1</source>
        <translation>Copié&#xa0;: %1</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Page suivante</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Fit the page</source>
        <translation>Ajuster la page</translation>
    </message>
    <message>
        <source>One screen pixel for each image pixel</source>
        <translation>Un pixel d’écran par pixel d’image</translation>
    </message>
    <message>
        <source>Turn the view, not the page</source>
        <translation>Tourner la vue, pas la page</translation>
    </message>
    <message>
        <source>Compare with the source</source>
        <translation>Comparer avec la source</translation>
    </message>
    <message>
        <source>Show the tile grid</source>
        <translation>Afficher la grille des tuiles</translation>
    </message>
    <message>
        <source>Select a region and copy its IIIF link</source>
        <translation>Choisir une région et copier son lien IIIF</translation>
    </message>
    <message>
        <source>Drag over the image to copy that region&apos;s link.</source>
        <translation>Faites glisser sur l’image pour copier le lien de cette région.</translation>
    </message>
    <message>
        <source>There is no page to show.</source>
        <translation>Il n’y a pas de page à montrer.</translation>
    </message>
    <message>
        <source>The image cannot be shown: %1</source>
        <translation>Impossible d’afficher l’image&#xa0;: %1</translation>
    </message>
    <message>
        <source>Reading the source…</source>
        <translation>Lecture de la source…</translation>
    </message>
    <message>
        <source>Two Pages</source>
        <translation>Deux pages</translation>
    </message>
</context>
<context>
    <name>recto::ui::WorkspaceMenu</name>
    <message>
        <source>&amp;Workspace</source>
        <translation>&amp;Espace de travail</translation>
    </message>
    <message>
        <source>&amp;Open or Create…</source>
        <translation>&amp;Ouvrir ou créer…</translation>
    </message>
    <message>
        <source>Choose the Workspace&apos;s Folder</source>
        <translation>Choisir le dossier de l’espace de travail</translation>
    </message>
</context>
</TS>
