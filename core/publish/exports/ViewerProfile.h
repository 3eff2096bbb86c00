#pragma once

#include "core/model/Item.h"
#include "core/publish/BookJournal.h"

class QXmlStreamWriter;

namespace recto {

/// What the DFG-Viewer's METS profile asks to know of an item's owner, and of where else it is.
class ViewerProfile
{
public:
    ViewerProfile(const Item &item, const BookLinks &links);

    /// The elements `dv:rights` and `dv:links`, with what is known.
    void writeRights(QXmlStreamWriter &xml) const;
    void writeLinks(QXmlStreamWriter &xml) const;

    /// What the profile requires and the item lacks, in a curator's words.
    QStringList gaps() const;

private:
    Provider m_owner;
    QString m_contact;
    QString m_licence;
    QString m_catalogue;
    BookLinks m_links;
};

} // namespace recto
