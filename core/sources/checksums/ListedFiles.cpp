#include "core/sources/checksums/ListedFiles.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

QStringList stepsOfListedName(const QString &name)
{
    return QDir::cleanPath(name).split('/', Qt::SkipEmptyParts);
}

/// The folders that a list's names may start from.
class ListBases
{
public:
    ListBases(const QFileInfo &list, FileLocator &locator)
        : m_locator(locator)
        , m_folders{list.path()}
    {
        if (isFolderForLists(list.dir().dirName()))
            m_folders.append(list.path().section('/', 0, -2));
        // "vol1.md5" and "vol1_md5.txt" are for the folder "vol1".
        static const QRegularExpression kind(
            R"([ ._-]*(md5|sha\d+|checksum|hash)(sum)?(e?s)?[ ._-]*)",
            QRegularExpression::CaseInsensitiveOption);
        const QString subject = list.completeBaseName().remove(kind);
        if (const QString namesake = m_folders.last() + '/' + subject;
            !subject.isEmpty() && QFileInfo(namesake).isDir())
            m_folders.append(namesake);
    }

    /// If one of its names is in several folders below, none of them is to be sought there.
    void checkAgainst(const QList<ChecksumLine> &lines)
    {
        m_looksBelow = std::none_of(lines.begin(), lines.end(), [this](const ChecksumLine &line) {
            return filesNamed(line.name).size() > 1;
        });
    }

    QString fileNamed(const QString &name) const
    {
        const QStringList files = filesNamed(name);
        return files.size() == 1 ? files.first() : QString();
    }

    /// The file that "a.tif.md5", "a.tif.md5.txt" or "a.md5" is for.
    QString fileNamedLike(QString listName) const
    {
        static const QRegularExpression ending(R"(\.\w+\.txt\z(?<=[\dm]\.txt)|\.\w+\z)");
        static const std::array suffixes{"",      ".tif", ".tiff", ".jp2", ".png", ".jpg",
                                         ".jpeg", ".pdf", ".wav",  ".mp3", ".mp4"};
        listName.remove(ending);
        for (const char *suffix : suffixes) {
            if (QString file = fileNamed(listName + suffix); !file.isEmpty())
                return file;
        }
        return {};
    }

private:
    QStringList filesNamed(const QString &name) const
    {
        const QStringList steps = stepsOfListedName(name);
        for (qsizetype first = 0; first < steps.size(); ++first) {
            for (const QString &folder : m_folders) {
                if (const QString file = m_locator.fileAt(folder, steps.mid(first));
                    !file.isEmpty())
                    return {file};
            }
        }
        QStringList below;
        for (const QString &folder : m_looksBelow && !steps.isEmpty() ? m_folders : QStringList())
            below += m_locator.filesOneBelow(folder, steps);
        return below;
    }

    FileLocator &m_locator;
    QStringList m_folders;
    bool m_looksBelow = true;
};

/// How many of a name's last steps are the file's. If all are, no other name fits better.
qsizetype fitOfListedName(const QString &name, const QString &file)
{
    const QStringList given = stepsOfListedName(name.toCaseFolded());
    const QStringList own = stepsOfListedName(file.toCaseFolded());
    const auto end = std::mismatch(given.rbegin(), given.rend(), own.rbegin(), own.rend()).first;
    return end == given.rend() ? own.size() : end - given.rbegin();
}

} // namespace

bool isFolderForLists(const QString &name)
{
    static const QRegularExpression form(
        R"(\A_?(meta(data|daten)?|checksums?|md5s?|sha\d+|sums|hash(es)?|fixity|manifests?|)"
        R"(pr(ü|ue)fsummen)\z)",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(form);
}

ListedFiles ListedFiles::of(const QString &list, FileLocator &locator)
{
    const QFileInfo own(list);
    ListBases bases(own, locator);
    const QList<ChecksumLine> lines = checksumLinesIn(list);
    bases.checkAgainst(lines);
    QMap<QString, QMap<qsizetype, QList<ChecksumLine>>> byFileAndFit;
    ListedFiles files;
    for (const ChecksumLine &line : lines) {
        QString file = bases.fileNamed(line.name);
        if (file.isEmpty() && lines.size() == 1) // The file may have been renamed with its list.
            file = bases.fileNamedLike(own.fileName());
        if (file.isEmpty())
            files.absent.append(line.name.isEmpty() ? own.completeBaseName() : line.name);
        else if (file != list)
            byFileAndFit[file][fitOfListedName(line.name, file)].append(line);
    }
    for (const auto &[file, byFit] : byFileAndFit.asKeyValueRange()) {
        const QList<ChecksumLine> best = byFit.last();
        const bool isPlain = std::all_of(best.begin(), best.end(), [&best](const auto &line) {
            return line.name == best.first().name || line.value == best.first().value;
        });
        for (const ChecksumLine &line : best) {
            if (isPlain)
                files.found.insert(file, line);
            else
                files.absent.append(line.name);
        }
    }
    return files;
}

} // namespace recto
