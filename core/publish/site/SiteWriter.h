#pragma once

#include "core/publish/BookJournal.h"
#include "core/publish/Publisher.h"
#include "core/publish/site/FileStore.h"
#include "core/publish/site/SiteContents.h"

namespace recto {

/// Writes to a site's store, and deletes from it, by the journal. Every file is journalled before
/// it is written, and nothing else is touched. Throws Error.
class SiteWriter
{
public:
    SiteWriter(const QString &workspaceFolder, const Destination &destination,
               const Secrets &secrets, const SubmissionOptions &options);

    void check() const { m_store->check(); }

    /// The places of those that are whole there.
    QSet<QString> presentOf(const QList<SitePart> &parts) const;

    /// Sends those that are not there. `present` were there when the submission was planned.
    void send(ItemKey item, const QList<SitePart> &parts, const QSet<QString> &present = {}) const;

    enum class Standing { Absent, Ours, Foreign };

    // For files that keep their place, and change.
    Standing standingOf(const QString &place) const;

    /// Does nothing if it is there as it is. Returns false if someone else's is there, and stays.
    bool replace(ItemKey item, const QString &place, const QByteArray &bytes,
                 bool overwrites) const;

    /// Pages go before what they show. Returns the places that stay, as someone has changed them.
    QStringList removeObsolete() const;

private:
    bool isOurs(const QString &place, const QByteArray &content) const;
    void sendFile(const SitePart &part) const;
    void sendTiles(const QList<SitePart> &images) const;
    void forEach(const QString &activity, qsizetype count,
                 const std::function<void(qsizetype)> &work) const;

    QString m_folder;
    QString m_base;
    SubmissionOptions m_options;
    BookJournal m_journal;
    std::unique_ptr<FileStore> m_store;
    int m_threads;
};

} // namespace recto
