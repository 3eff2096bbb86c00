#include "core/sources/mets/MetsLocations.h"

#include "core/sources/Folders.h"
#include "core/sources/NamedFiles.h"
#include "core/sources/SourceFile.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace recto {
namespace {

QString pathInLocation(const QString &location)
{
    const bool isEncoded = isUrl(location) || location.startsWith("file:", Qt::CaseInsensitive);
    return isEncoded
               ? QUrl::fromPercentEncoding(location.section('?', 0, 0).section(':', 1).toUtf8())
               : QString(location).replace('\\', '/');
}

QString nameInRecord(const MetsFile &file)
{
    return pathInLocation(file.locations.value(0)).section('/', -1);
}

/// "file://images/1.tif" is meant as a relative path more often than not.
QStringList pathsMeantBy(const QString &location)
{
    QString path = pathInLocation(location);
    if (!location.startsWith("file:", Qt::CaseInsensitive))
        return {path, QUrl::fromPercentEncoding(path.toUtf8())};
    return {path.remove(QRegularExpression("^/+")), '/' + path};
}

QString stemOfName(const QString &name)
{
    return name.contains('.') ? name.section('.', 0, -2) : name;
}

} // namespace

MetsLocations::MetsLocations(const MetsRecord &record, const QString &path)
    : m_path(path)
{
    QHash<QString, QList<MetsFile>> groups;
    for (const MetsPage &page : record.pages) {
        for (const MetsFile &file : page.files)
            groups[file.group].append(file);
    }
    for (const auto &[use, group] : groups.asKeyValueRange()) {
        if (std::any_of(group.cbegin(), group.cend(), [this](const MetsFile &file) {
                return asWritten(file).kind == MetsLocation::Kind::Local;
            }))
            continue;
        if (m_namesByFolder.isEmpty())
            listFolders(QFileInfo(path).path(), 0);
        m_copiesByGroup.insert(use, copiesOf(group));
    }
}

void MetsLocations::listFolders(const QString &folder, int depth)
{
    // A record that lies in someone's home folder must not set off a search of all of that.
    constexpr int deepest = 3;
    constexpr qsizetype mostFolders = 500;
    m_namesByFolder.insert(folder, {});
    for (const QFileInfo &entry : entriesOf(folder)) {
        if (!entry.isDir())
            m_namesByFolder[folder].append(entry.fileName());
        else if (depth < deepest && m_namesByFolder.size() < mostFolders && !entry.isSymLink())
            listFolders(entry.filePath(), depth + 1);
        if (depth == 0 && entry.filePath() != m_path && !entry.fileName().contains("_anchor") &&
            isMetsFile(entry.filePath()))
            m_isAlone = false;
    }
}

/// Scans are often named 00000001.tif and so on, so a folder must have every file of the group and
/// no further one of their kind, or else be named as in the record. Beside other records, it must
/// be named after this one.
MetsLocations::Copies MetsLocations::copiesOf(const QList<MetsFile> &group) const
{
    const QString root = QFileInfo(m_path).path();
    const QString folderInRecord =
        pathInLocation(group.first().locations.value(0)).section('/', -2, -2);
    const bool areImages = group.first().mediaType.startsWith("image/") ||
                           isImage(fileTypeNamed(nameInRecord(group.first())));
    Copies best;
    std::tuple<bool, bool, qint64> bestRank{false, false, -1};
    for (const auto &[folder, names] : m_namesByFolder.asKeyValueRange()) {
        const QSet<QString> present(names.begin(), names.end());
        QHash<QString, QString> imagesByStem;
        for (const QString &name : names) {
            if (areImages && isImage(fileTypeNamed(name)))
                imagesByStem.insert(stemOfName(name), name);
        }
        Copies copies{folder};
        for (const MetsFile &file : group) {
            const QString name = nameInRecord(file);
            if (const QString found =
                    present.contains(name) ? name : imagesByStem.value(stemOfName(name));
                !found.isEmpty())
                copies.names.insert(name, found);
        }
        const bool isNamedAlike = folder.endsWith('/' + folderInRecord) ||
                                  folder.endsWith('/' + group.first().group, Qt::CaseInsensitive);
        const bool isNamedAfterRecord =
            folder.mid(root.size()).contains(QFileInfo(m_path).completeBaseName());
        if (copies.names.size() != group.size() || (!m_isAlone && !isNamedAfterRecord) ||
            (imagesByStem.size() > group.size() && !isNamedAlike && !isNamedAfterRecord))
            continue;
        const std::tuple rank(
            isNamedAlike, isNamedAfterRecord,
            QFileInfo(folder + '/' + copies.names.value(nameInRecord(group.first()))).size());
        if (rank > bestRank) {
            best = copies;
            bestRank = rank;
        }
    }
    return best;
}

MetsLocation MetsLocations::asWritten(const MetsFile &file) const
{
    using enum MetsLocation::Kind;
    MetsLocation best{Missing, file.locations.value(0)};
    const auto consider = [&best](const MetsLocation &found) {
        best = found.kind > best.kind ? found : best;
    };
    for (const QString &location : file.locations) {
        if (isUrl(location)) {
            consider({Remote, location});
            continue;
        }
        for (const QString &meant : pathsMeantBy(location)) {
            if (const QString path = pathBeside(m_path, meant); QFileInfo(path).isFile())
                consider({liesOutside(m_path, path) ? Outside : Local, path});
        }
    }
    return best;
}

MetsLocation MetsLocations::of(const MetsFile &file) const
{
    const Copies copies = m_copiesByGroup.value(file.group);
    const QString name = copies.names.value(nameInRecord(file));
    const QString path = copies.folder + '/' + name;
    if (name.isEmpty() || liesOutside(m_path, path))
        return asWritten(file);
    return {MetsLocation::Kind::Local, path, name != nameInRecord(file)};
}

} // namespace recto
