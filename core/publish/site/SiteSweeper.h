#pragma once

#include "core/publish/site/SiteWriter.h"

namespace recto {

/// Deletes from a site what the journal has as obsolete. Other workspaces may publish there too,
/// and files are shared, so the site's own pages and manifests decide what is still needed. One
/// serves for one sweep. Throws Error.
class SiteSweeper
{
public:
    explicit SiteSweeper(const SiteWriter &writer);

    /// Before an item's page is replaced: journals as obsolete the files of the versions in its
    /// folder that the journal does not know.
    void adoptFilesIn(const QString &folder, ItemKey item) const;

    /// Pages go before what they show. A list that another workspace's item links to is handed to
    /// `keepList`, which must write it anew.
    void sweep(const std::function<void(const QString &page)> &keepList);

    /// The pages and manifests that stay, as someone has changed them.
    QStringList spared() const { return m_spared; }

    /// The names of other workspaces' items for whose sake images, text or downloads stay.
    QStringList sharers() const { return m_sharers; }

private:
    QList<PublishedFile> unheldFiles() const;
    void removePage(const QString &place);
    void removeItemPages(const QList<PublishedFile> &unheld);
    void removeLists(const QList<PublishedFile> &unheld,
                     const std::function<void(const QString &)> &keepList);
    void removeUnneeded(const QList<PublishedFile> &unheld);
    QStringList needsOfItem(const QString &folder) const;
    void findNeedsOfItems(const QList<PublishedFile> &unheld);
    void findNeedsOfLists();

    const SiteWriter &m_writer;
    const FileStore &m_store;
    QSet<QString> m_withdrawn;            ///< Items' folders.
    QMultiHash<QString, QString> m_needs; ///< By place, the folders whose pages need it.
    QStringList m_spared;
    QStringList m_sharers;
};

/// The places of the front page and of the collections' pages that may be on a site.
QStringList listPagesOn(const FileStore &store);

} // namespace recto
