#pragma once

#include "core/publish/site/SiteWriter.h"
#include "core/site/Frame.h"

namespace recto {

/// Keeps a site's front page and its collections' pages. They list one workspace's items, and those
/// from elsewhere are left alone. Throws Error.
class SiteLists
{
public:
    SiteLists(const QString &workspaceFolder, const SiteSettings &site, const SiteWriter &writer);

    /// Makes them show these cards. The rest become obsolete. Returns the places that are others'.
    QStringList show(const QList<site::Card> &cards) const;

    /// For an obsolete list that another workspace's item links to. That workspace takes it over.
    void keepEmpty(const QString &page) const;

private:
    bool listsOthersItems(const QString &place, QSet<QString> &seen) const;
    bool takeOver(const QString &place) const;
    std::optional<QString> chosenTitle(const QList<site::Card> &cards, bool wasTakenOver) const;
    QSet<QString> sendSharedFiles() const;

    QString m_folder;
    SiteSettings m_site;
    const SiteWriter &m_writer;
};

} // namespace recto
