#pragma once

#include "core/base/XmlTree.h"
#include "core/model/Item.h"
#include "core/model/StatedAccess.h"
#include "core/sources/Checksums.h"

namespace recto {

/// The namespace of the section in which Recto's own METS keeps what MODS has no place for.
inline const QString rectoMetsNamespace = "urn:recto:mets:1";

struct MetsFile {
    QString group; ///< Its fileGrp's USE.
    qsizetype groupIndex = 0;
    QString mediaType;
    QStringList locations;
    Checksum checksum; ///< With the algorithm as the record spells it.
};

struct MetsPage {
    QString id;
    QString label;
    Metadata metadata;
    QList<MetsFile> files;
};

/// What a METS file says, before any of the files that it names is looked for.
struct MetsRecord {
    /// `document` may be a server's reply around the record. Throws Error.
    MetsRecord(const XmlElement &document, const QString &path);

    Description description;   ///< Its cover counts `pages` from 1.
    StatedAccess statedAccess; ///< The most cautious of what it says of any of its parts.
    Delivery access;           ///< What follows from that.
    QStringList staffNotes;
    QList<MetsPage> pages;
    QList<Bookmark> outline; ///< Its positions count `pages` from 1.
};

bool isMetsFile(const QString &path);

} // namespace recto
