#pragma once

#include "core/publish/BookJournal.h"
#include "core/publish/Publisher.h"
#include "core/publish/site/FileStore.h"
#include "core/publish/site/SiteContents.h"

namespace recto {

namespace site {
struct SiteFile;
}

/// Writes to a site's store. Every file is journalled before it is written, and nothing else is
/// touched. Throws Error.
class SiteWriter
{
public:
    SiteWriter(const QString &workspaceFolder, const Destination &destination,
               const Secrets &secrets, const SubmissionOptions &options);

    const FileStore &store() const { return *m_store; }
    const BookJournal &journal() const { return m_journal; }
    bool overwrites() const { return m_options.overwrites; }

    void check() const { m_store->check(); }

    /// The places of those that are whole there, down to the last tile.
    QSet<QString> presentOf(const QList<SitePart> &parts) const;

    /// Sends what is missing of them. `present` were there when the submission was planned.
    void send(ItemKey item, const QList<SitePart> &parts, const QSet<QString> &present = {}) const;

    /// Puts right each info.json that an earlier Recto wrote otherwise, whichever item has it.
    void renewImageInfos() const;

    /// A file of ours that has been emptied counts as absent.
    enum class Standing { Absent, Ours, Foreign };

    // For files that keep their place, and change.
    Standing standingOf(const QString &place) const;
    Standing standingOf(const QString &place, const std::optional<QByteArray> &content) const;

    /// Does nothing if it is there as it is. Returns false if someone else's is there, and stays.
    bool replace(ItemKey item, const QString &place, const QByteArray &bytes,
                 bool overwrites) const;

    /// With as many threads as suit the store, and progress.
    void forEach(const QString &activity, qsizetype count,
                 const std::function<void(qsizetype)> &work) const;

private:
    /// What the site lacks of a part.
    struct Gap {
        const SitePart *part = nullptr;
        QSet<QString> tiles; ///< By their places within the image.
        bool isSealed = false;
    };

    std::optional<Gap> gapIn(const SitePart &part) const;
    QList<Gap> gapsIn(const QList<SitePart> &parts) const;
    QByteArray infoOf(const SitePart &image) const;
    void sendFile(const SitePart &part) const;
    void sendTiles(const QList<Gap> &images) const;

    QString m_folder;
    QString m_base;
    SubmissionOptions m_options;
    BookJournal m_journal;
    std::unique_ptr<FileStore> m_store;
    int m_threads;
};

/// For a file that is named by its content.
SitePart sitePartOf(const site::SiteFile &file);

} // namespace recto
