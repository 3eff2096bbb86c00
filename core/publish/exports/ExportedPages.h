#pragma once

#include "core/publish/exports/Exports.h"
#include "core/site/ItemPage.h"

namespace recto {

/// The pages for people in a static export. Beside each item's is its card, from which the next
/// export lists it. Where someone else's page is, that stays. Throws Error.
class ExportedPages
{
public:
    ExportedPages(const ExportJob &job, StagedFolder &folder, const QString &baseUrl);

    void add(const site::ItemPage &page);

    /// `others` are the folders of the items that stay as they were exported before. All other
    /// pages that were there go.
    void finish(const QStringList &others);

    /// Whether the file at a place, as in "/index.html", is of an earlier export's pages.
    static bool isOwn(const QString &site, const QString &place);

private:
    void write(const site::SiteFile &file);

    /// For what refers to the images, and so is placed after them.
    void writeLast(const site::SiteFile &file);

    const ExportJob &m_job;
    StagedFolder &m_folder;
    site::Setting m_setting;
    QList<site::Card> m_cards;
};

} // namespace recto
