#include "core/sources/folders/TextFinder.h"

#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/sources/SourceFile.h"
#include "core/sources/folders/BookText.h"
#include "core/sources/folders/NameRoles.h"
#include "core/sources/folders/PageNames.h"
#include "core/sources/folders/StandIns.h"

#include <QDir>

namespace recto {
namespace {

/// The stems of a folder's files, by which a text file finds its page.
class StemIndex
{
public:
    explicit StemIndex(const QFileInfoList &entries)
    {
        for (const QFileInfo &entry : entries) {
            const QString stem = pageStemOf(entry.fileName());
            m_exact.insert(stem);
            if (isNamedAsPicture(entry.fileName()))
                m_ofPictures.insert(stem);
        }
    }

    /// For "p1.xml", "p1.alto.xml", "p1.tif.txt" or "P1_ocr.txt". Empty if there is none.
    QString stemFor(const QString &textName)
    {
        QString stem = pageStemOf(textName.section('.', 0, -2));
        while (!m_ofPictures.contains(stem) && stem.contains('.') &&
               isWordForText(stem.section('.', -1)))
            stem = pageStemOf(stem.section('.', 0, -2));
        if (m_exact.contains(stem))
            return stem;
        if (m_loose.isEmpty()) {
            for (const QString &each : std::as_const(m_ofPictures))
                m_loose.insert(looseStemOf(each), each);
        }
        const QStringList alike = m_loose.values(looseStemOf(stem));
        return alike.size() == 1 ? alike.first() : QString();
    }

private:
    QSet<QString> m_exact;
    QSet<QString> m_ofPictures;
    QMultiHash<QString, QString> m_loose;
};

} // namespace

QString TextFinder::nominal(const QString &path) const
{
    return m_standIns ? m_standIns->nominal(path) : path;
}

bool TextFinder::hasGiven(const QString &path) const
{
    return m_given.contains(nominal(path));
}

QFileInfoList TextFinder::entriesIn(const QString &folder)
{
    const QString place = m_standIns ? m_standIns->knownFor(folder) : folder;
    if (!m_entries.contains(place)) {
        QFileInfoList &entries = m_entries[place];
        for (const QString &name : platform::namesIn(place)) {
            if (!name.startsWith('.'))
                entries.append(QFileInfo(place + '/' + name));
        }
    }
    return m_entries[place];
}

QFileInfoList TextFinder::foldersWithRolesIn(const QString &folder)
{
    if (!m_foldersWithRoles.contains(folder)) {
        QFileInfoList folders = entriesIn(folder);
        folders.removeIf([](const QFileInfo &entry) {
            if (isNamedAsPicture(entry.fileName()) || !entry.isDir())
                return true;
            const NameRoles roles = NameRoles::of(entry.fileName());
            return !roles.isText && roles.qualities.isEmpty();
        });
        m_foldersWithRoles.insert(folder, folders);
    }
    return m_foldersWithRoles[folder];
}

/// One with pictures of its own keeps its texts for those.
bool TextFinder::holdsTextAlone(const QFileInfo &folder)
{
    if (!NameRoles::of(folder.fileName()).isText)
        return false;
    const QFileInfoList entries = entriesIn(folder.filePath());
    return std::none_of(entries.begin(), entries.end(),
                        [](const QFileInfo &entry) { return isNamedAsPicture(entry.fileName()); });
}

QList<TextFinder::Place> TextFinder::placesBeside(const QString &folder)
{
    const QFileInfo own(folder);
    const NameRoles ownRoles = NameRoles::of(own.fileName());
    const QString &subject = ownRoles.subject;
    QList<Place> places;
    for (const QFileInfo &sibling : foldersWithRolesIn(own.path())) {
        if (sibling.fileName() == own.fileName())
            continue;
        const NameRoles roles = NameRoles::of(sibling.fileName());
        if (roles.subject == subject && (!roles.qualities.isEmpty() || holdsTextAlone(sibling)))
            places.append({sibling.filePath(), ownRoles.isText});
        else if ((subject.isEmpty() || roles.subject.isEmpty()) && holdsTextAlone(sibling))
            places.append({sibling.filePath(), true});
    }
    return places;
}

QList<TextFinder::Place> TextFinder::placesFor(const QString &folder)
{
    QList<Place> places = placesBeside(folder);
    // "images/tif" has its text in "alto", and "images/vol1" in "alto/vol1".
    const QFileInfo own(folder);
    if (NameRoles::of(QFileInfo(own.path()).fileName()).subject.isEmpty()) {
        const bool isRole = NameRoles::of(own.fileName()).subject.isEmpty();
        for (const Place &place : placesBeside(own.path())) {
            if (!place.isShared)
                places.append({isRole ? place.folder : place.folder + '/' + own.fileName()});
        }
    }
    places.prepend({folder});
    constexpr qsizetype mostPlaces = 1000; // Links can make a loop.
    for (qsizetype index = 0; index < std::min(places.size(), mostPlaces); ++index) {
        const Place place = places[index];
        for (const QFileInfo &child : foldersWithRolesIn(place.folder)) {
            if (holdsTextAlone(child))
                places.append({child.filePath(), place.isShared});
        }
    }
    return places;
}

const QHash<QString, QSet<QString>> &TextFinder::ownersIn(const QString &parent)
{
    if (!m_owners.contains(parent)) {
        QHash<QString, QSet<QString>> owners;
        const auto note = [&owners](const QFileInfo &file, const QString &subject) {
            if (isNamedAsPicture(file.fileName()))
                owners[looseStemOf(pageStemOf(file.fileName()))].insert(subject);
        };
        for (const QFileInfo &entry : entriesIn(parent)) {
            note(entry, {});
            const QString subject = NameRoles::of(entry.fileName()).subject;
            for (const QFileInfo &file :
                 entry.isDir() ? entriesIn(entry.filePath()) : QFileInfoList())
                note(file, subject);
        }
        m_owners.insert(parent, owners);
    }
    return m_owners[parent];
}

bool TextFinder::hasNamesakeBeside(const QString &folder, const QString &stem)
{
    return ownersIn(QFileInfo(folder).path()).value(looseStemOf(stem)).size() > 1;
}

bool TextFinder::isOnlyBookIn(const QString &parent)
{
    QSet<QString> subjects;
    for (const QSet<QString> &ofStem : ownersIn(parent))
        subjects += ofStem;
    return subjects.size() < 2;
}

TextFinder::PathsByStem TextFinder::matchesIn(const QString &folder)
{
    if (m_matches.contains(folder))
        return m_matches[folder];
    StemIndex index(entriesIn(folder));
    PathsByStem matches;
    for (const Place &place : placesFor(folder)) {
        if (m_standIns)
            m_standIns->forEntriesOf(place.folder);
        for (const QFileInfo &file : entriesIn(place.folder)) {
            const QString stem =
                isNamedAsText(file.fileName()) ? index.stemFor(file.fileName()) : QString();
            if (!stem.isEmpty() && !(place.isShared && hasNamesakeBeside(folder, stem)))
                matches[stem].append(file.filePath());
        }
    }
    m_matches.insert(folder, matches);
    return matches;
}

SortedTexts TextFinder::textsOf(const QFileInfo &image)
{
    if (!m_texts.contains(image.filePath())) {
        QStringList paths = matchesIn(nominal(image.path())).value(pageStemOf(image.fileName()));
        paths.removeDuplicates();
        const SortedTexts texts = SortedTexts::of(paths);
        for (const QString &path : texts.usable + texts.damaged)
            m_given.insert(nominal(path));
        m_texts.insert(image.filePath(), texts);
    }
    return m_texts[image.filePath()];
}

QStringList TextFinder::bookTextsFor(const QString &folder)
{
    const QFileInfo own(nominal(folder));
    if (m_bookTexts.contains(own.filePath()))
        return m_bookTexts[own.filePath()];
    QSet<QString> seen;
    for (const QStringList &ofPage : matchesIn(own.filePath()))
        seen += QSet(ofPage.begin(), ofPage.end());
    const QString subject = NameRoles::of(own.fileName()).subject;
    // Where other books could claim it too, it must be named after this one.
    const auto isOwn = [&](const QFileInfo &file) {
        const NameRoles roles = NameRoles::of(file.fileName());
        return (!subject.isEmpty() && roles.subject == subject) ||
               ((subject.isEmpty() || roles.subject.isEmpty() ||
                 file.fileName().contains("hocr")) &&
                isOnlyBookIn(own.path()));
    };
    QStringList books;
    for (const Place &place : placesFor(own.filePath()) + QList{Place{own.path(), true}}) {
        for (const QFileInfo &file : entriesIn(place.folder)) {
            if (isNamedAsText(file.fileName()) && !seen.contains(file.filePath()) &&
                (!place.isShared || isOwn(file)) && BookText::in(file.filePath())) {
                books.append(file.filePath());
                m_given.insert(nominal(file.filePath()));
            }
        }
    }
    books.removeDuplicates();
    m_bookTexts.insert(own.filePath(), books);
    return books;
}

void TextFinder::addTextsTo(Item &item)
{
    QHash<QString, QSet<int>> framesByPath;
    QHash<QString, QSet<QString>> pathsByFolder;
    for (const Page &page : std::as_const(item.pages)) {
        const QString path = QDir::cleanPath(item.pathOf(page));
        framesByPath[path].insert(page.frame.value_or(0));
        pathsByFolder[QFileInfo(path).path()].insert(path);
    }
    QHash<QString, QStringList> booksByPath; // Of the files that have several pages.
    for (Page &page : item.pages) {
        const QFileInfo image(QDir::cleanPath(item.pathOf(page)));
        const bool isOfPdf = page.frame && (item.kind == SourceKind::Pdf ||
                                            fileTypeNamed(image.fileName()) == FileType::Pdf);
        if (isOfPdf || !page.mediaType.isEmpty())
            continue;
        const SortedTexts texts = textsOf(image);
        item.warnings += texts.warnings;
        const bool hasFrames = framesByPath[image.filePath()].size() > 1;
        if (hasFrames && !booksByPath.contains(image.filePath())) {
            QStringList &books = booksByPath[image.filePath()] = texts.usable;
            books.removeIf([](const QString &path) { return !BookText::in(path); });
        }
        page.sidecars = booksByPath.value(image.filePath(), texts.usable);
        if (page.sidecars.isEmpty() && !texts.usable.isEmpty())
            item.warnings.append(
                Tr::tr("The text in %1 was not taken, since %2 has several pages.")
                    .arg(QFileInfo(texts.usable.first()).fileName(), image.fileName()));
        if (pathsByFolder[image.path()].size() > 1) {
            // A page's own file comes first, unless it is plain text.
            const QStringList books = bookTextsFor(image.path());
            page.sidecars = page.sidecars.value(0).endsWith(".txt", Qt::CaseInsensitive)
                                ? books + page.sidecars
                                : page.sidecars + books;
        }
    }
    item.warnings.removeDuplicates();
}

} // namespace recto
