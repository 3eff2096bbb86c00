#pragma once

#include "core/model/Item.h"
#include "core/sources/folders/TextKinds.h"

#include <QFileInfoList>
#include <QSet>

#include <memory>

namespace recto {

class StandIns;

/// Finds the OCR and transcriptions that came with scans: beside them, or in a folder such as
/// "alto" within or beside theirs. It lists each folder once, so it serves for one reading.
class TextFinder
{
public:
    TextFinder() = default;

    /// For finding the files whose names are not UTF-8 too.
    explicit TextFinder(const std::shared_ptr<StandIns> &standIns)
        : m_standIns(standIns)
    {
    }

    /// The files that are named after an image.
    SortedTexts textsOf(const QFileInfo &image);

    /// The files that may each hold the text of all the images in a folder. See BookText.
    QStringList bookTextsFor(const QString &folder);

    /// Fills in the sidecars of the pages that are pictures, and warns of what it cannot use.
    void addTextsTo(Item &item);

    /// Whether it has given that file for any image.
    bool hasGiven(const QString &path) const;

private:
    struct Place {
        QString folder;
        bool isShared = false; ///< Other folders of scans have as good a claim to it.
    };
    using PathsByStem = QHash<QString, QStringList>;

    QFileInfoList entriesIn(const QString &folder);
    QFileInfoList foldersWithRolesIn(const QString &folder);
    bool holdsTextAlone(const QFileInfo &folder);
    QList<Place> placesBeside(const QString &folder);
    QList<Place> placesFor(const QString &folder);
    const QHash<QString, QSet<QString>> &ownersIn(const QString &parent);
    bool isOnlyBookIn(const QString &parent);
    bool hasNamesakeBeside(const QString &folder, const QString &stem);
    PathsByStem matchesIn(const QString &folder);

    QString nominal(const QString &path) const;

    std::shared_ptr<StandIns> m_standIns;
    QHash<QString, QFileInfoList> m_entries;
    QHash<QString, QFileInfoList> m_foldersWithRoles;
    QHash<QString, PathsByStem> m_matches;

    /// By a parent folder and then a loose stem, the subjects of the folders that have such a page.
    QHash<QString, QHash<QString, QSet<QString>>> m_owners;
    QHash<QString, SortedTexts> m_texts;     ///< By the image's path.
    QHash<QString, QStringList> m_bookTexts; ///< By the folder of the images.
    QSet<QString> m_given;
};

} // namespace recto
