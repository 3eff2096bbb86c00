#pragma once

#include "core/base/XmlTree.h"
#include "core/sources/batches/Mods.h"

#include <QHash>

namespace recto {

/// The catalogue records within a METS file.
class MetsDescriptions
{
public:
    explicit MetsDescriptions(const XmlElement &root);

    /// What a division's own records say.
    CatalogueRecord of(const XmlElement &division) const;

    /// Of the last of workWithin()'s divisions, with what the others say of the whole that it is
    /// part of.
    CatalogueRecord ofWork(const QList<XmlElement> &divisions, const XmlElement &physical) const;

    /// The access and the staff's notes of all of them. Access is an item's, so a chapter or a page
    /// that is closed closes all of it.
    const CatalogueRecord &ofAll() const { return m_all; }

private:
    QHash<QString, CatalogueRecord> m_records;
    QString m_firstId;
    CatalogueRecord m_all;
};

/// The divisions from the top of the logical structure down to the one that the file is about: a
/// volume stands within its series, and an issue within its day, year and newspaper.
QList<XmlElement> workWithin(const XmlElement &top);

} // namespace recto
