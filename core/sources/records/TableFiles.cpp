#include "core/sources/records/TableFiles.h"

#include "core/base/Files.h"
#include "core/sources/NamedFiles.h"
#include "core/sources/SourceFile.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

QString siteRootOf(const QString &table)
{
    const QString folder = QFileInfo(table).absolutePath();
    return liesInSiteData(table) ? QFileInfo(folder).path() : folder;
}

/// Lower is better. Nothing for a file that cannot be a page.
std::optional<qsizetype> rankOfExtension(const QString &name)
{
    static const QList best{FileType::Tiff, FileType::Png, FileType::Jpeg2000, FileType::Jpeg};
    const FileType type = fileTypeNamed(name);
    if (type == FileType::Unknown)
        return std::nullopt;
    return best.contains(type) ? best.indexOf(type) : best.size();
}

} // namespace

bool liesInSiteData(const QString &table)
{
    return QFileInfo(table).absolutePath().endsWith("/_data");
}

QString waxImagesFolderOf(const QString &table)
{
    constexpr qint64 longestSettings = 1 << 20;
    const QFileInfo file(table);
    QStringList places{"raw_images/" + file.completeBaseName(), "raw_images"};
    if (const QFileInfo settings(siteRootOf(table) + "/_config.yml");
        settings.isFile() && settings.size() < longestSettings) {
        const QRegularExpression source(R"(source:\s*['"]?)" +
                                        QRegularExpression::escape(file.fileName()) +
                                        R"([\s\S]*?\bimages:[\s\S]*?source:\s*['"]?([^'"#\r\n]+))");
        places.prepend(
            source.match(QString::fromUtf8(readFile(settings.filePath()))).captured(1).trimmed());
    }
    for (const QString &place : std::as_const(places)) {
        if (const QFileInfo folder(file.absoluteDir(), place); !place.isEmpty() && folder.isDir())
            return QDir::cleanPath(folder.filePath());
    }
    return {};
}

TableFiles::TableFiles(const QString &table)
    : m_table(table)
    , m_siteRoot(siteRootOf(table))
{
    if (const QFileInfo objects(m_siteRoot + "/objects"); objects.isDir() && !objects.isSymLink())
        m_objects = objects.filePath();
    m_folders = QStringList{QFileInfo(table).absolutePath(), waxImagesFolderOf(table), m_objects,
                            m_siteRoot};
    m_folders.removeAll("");
    m_folders.removeDuplicates();
}

QString TableFiles::pathOf(const QString &name)
{
    const QString written = QString(name).replace('\\', '/');
    QStringList paths;
    if (QDir::isAbsolutePath(written)) {
        paths = QStringList{written, m_siteRoot + written};
    } else {
        for (const QString &folder : std::as_const(m_folders))
            paths.append(folder + '/' + written);
    }
    // Searching comes last, since it is slow.
    const QList<std::function<QString(const QString &)>> readings{
        [](const QString &path) { return path; },
        [this](const QString &path) { return withExtension(path); },
        [this](const QString &path) { return pathBeside(m_table, path); }};
    for (const auto &reading : readings) {
        QString outside;
        for (const QString &path : std::as_const(paths)) {
            QString found = reading(QDir::cleanPath(path));
            if (!QFileInfo::exists(found))
                continue;
            if (!liesOutside(found))
                return found;
            outside = outside.isEmpty() ? found : outside;
        }
        if (!outside.isEmpty())
            return outside;
    }
    const bool isFromRoot = written.startsWith('/') &&
                            QFileInfo(QFileInfo(paths.last()).path()).isDir() &&
                            written.count('/') > 1;
    return QDir::cleanPath(isFromRoot ? paths.last() : paths.first());
}

bool TableFiles::liesOutside(const QString &path) const
{
    return recto::liesOutside(m_table, path) &&
           (m_objects.isEmpty() || recto::liesOutside(m_objects + "/any", path));
}

QString TableFiles::withExtension(const QString &path)
{
    const QFileInfo file(path);
    if (!m_namesByStemByFolder.contains(file.path())) {
        QHash<QString, QString> &names = m_namesByStemByFolder[file.path()];
        for (const QString &name : QDir(file.path()).entryList(QDir::Files)) {
            const std::optional<qsizetype> rank = rankOfExtension(name);
            if (QString &best = names[name.section('.', 0, -2)];
                rank && (best.isEmpty() || rank < rankOfExtension(best)))
                best = name;
        }
    }
    const QString name = m_namesByStemByFolder[file.path()].value(file.fileName());
    return name.isEmpty() ? path : file.path() + '/' + name;
}

} // namespace recto
