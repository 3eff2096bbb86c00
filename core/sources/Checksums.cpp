#include "core/sources/Checksums.h"

#include "core/base/Digest.h"
#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QThread>

namespace recto {
namespace {

QString composed(const QString &path)
{
    return path.normalized(QString::NormalizationForm_C);
}

/// A list that cannot be read gives no checksums, and is reported where a bag needs it.
QStringList linesOfList(const QString &path)
{
    constexpr qint64 longestList = 256 << 20;
    if (const QFileInfo file(path);
        !file.isFile() || !file.isReadable() || file.size() > longestList)
        return {};
    const QByteArray bytes = readFile(path);
    QString text;
    try {
        text = decodeText(bytes, path).text;
    } catch (const Error &) {
        text = QString::fromLatin1(bytes); // The figures are still right.
    }
    return text.split(QRegularExpression("[\r\n]+"), Qt::SkipEmptyParts);
}

QString algorithmOfLength(qsizetype digits)
{
    static const QHash<qsizetype, QString> algorithms{
        {32, "md5"}, {40, "sha1"}, {64, "sha256"}, {96, "sha384"}, {128, "sha512"}};
    return algorithms.value(digits);
}

/// macOS stores a name's accents apart, and lists made elsewhere do not.
QString existingFormOf(const QString &path)
{
    return QFile::exists(path) ? path : path.normalized(QString::NormalizationForm_D);
}

/// The file that "a.tif.md5" or "a.md5" is for; empty if that is not plain.
QString fileNamedLike(const QFileInfo &list)
{
    QString whole = list.path() + '/' + list.completeBaseName();
    if (QFileInfo(whole).isFile())
        return whole;
    static const QStringList suffixes{"tif",  "tiff", "jp2", "png", "jpg",
                                      "jpeg", "pdf",  "wav", "mp3", "mp4"};
    for (const QString &suffix : suffixes) {
        for (const QString &path : {whole + '.' + suffix, whole + '.' + suffix.toUpper()}) {
            if (QFileInfo(path).isFile())
                return path;
        }
    }
    return {};
}

} // namespace

QHash<QString, QString> failuresAmong(const QMultiHash<QString, Checksum> &checksums,
                                      const std::stop_token &stop)
{
    const QStringList paths = checksums.uniqueKeys();
    std::vector<QString> messages(paths.size());
    forEachInParallel(paths.size(), QThread::idealThreadCount(), [&](qsizetype index) {
        if (stop.stop_requested())
            throw Error(Tr::tr("Stopped before all checksums were verified."));
        for (const auto &[algorithm, value, givenIn] : checksums.values(paths[index])) {
            try {
                if (digestOfFile(paths[index], algorithm) != value.toLower())
                    messages[index] =
                        Tr::tr("%1 fails its %2 checksum in %3. Have it delivered again, or remove "
                               "that checksum if it is out of date.")
                            .arg(QFileInfo(paths[index]).fileName(), algorithm.toUpper(), givenIn);
            } catch (const Error &error) {
                messages[index] = error.message();
            }
        }
    });
    QHash<QString, QString> failures;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        if (!messages[index].isEmpty())
            failures.insert(paths[index], messages[index]);
    }
    return failures;
}

bool isChecksumFile(const QString &name)
{
    static const QRegularExpression form(R"((\.(md5|sha\d*)|\A(md5|sha\d+)sums?(\.txt)?)\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    return name.contains(form);
}

bool isBag(const QString &folder)
{
    return QFileInfo(folder + "/bagit.txt").isFile() && QFileInfo(folder + "/data").isDir();
}

void DeliveredChecksums::readList(const QString &path)
{
    // As md5sum writes a line, with the name or without; and as BSD's md5 does.
    static const QRegularExpression form(
        R"(\A\s*\\?(?<sum>[0-9a-fA-F]{32,128})(?:\s+\*?(?<name>.*))?\s*\z)");
    static const QRegularExpression bsdForm(
        R"(\A[\w-]+ ?\((?<name>.*)\) ?= ?(?<sum>[0-9a-fA-F]{32,128})\s*\z)");
    const QFileInfo list(path);
    QList<std::pair<QString, Checksum>> entries;
    for (const QString &line : linesOfList(path)) {
        const QRegularExpressionMatch match = (line.contains(bsdForm) ? bsdForm : form).match(line);
        if (const QString algorithm = algorithmOfLength(match.capturedLength("sum"));
            !algorithm.isEmpty())
            entries.append({match.captured("name").trimmed().replace('\\', '/'),
                            {algorithm, match.captured("sum"), list.fileName()}});
    }
    for (const auto &[name, checksum] : std::as_const(entries)) {
        QString file = QDir::cleanPath(list.dir().absoluteFilePath(name));
        // It may have been made in another folder, or before the file was renamed.
        if (!file.startsWith(list.path() + '/') || !QFileInfo(existingFormOf(file)).isFile())
            file = list.path() + '/' + name.section('/', -1);
        if (entries.size() == 1 && !QFileInfo(existingFormOf(file)).isFile())
            file = fileNamedLike(list);
        m_expected.insert(composed(file), checksum);
    }
}

void DeliveredChecksums::readManifestsOf(const QString &bag)
{
    static const QRegularExpression form(R"(\A([0-9a-fA-F]+)[ \t]+\*?(.+)\z)");
    if (m_readBags.contains(bag))
        return;
    m_readBags.insert(bag);
    for (const QFileInfo &manifest :
         QDir(bag).entryInfoList({"manifest-*.txt", "tagmanifest-*.txt"}, QDir::Files)) {
        const std::optional<QString> algorithm =
            digestAlgorithmNamed(manifest.completeBaseName().section('-', 1));
        for (const QString &line : algorithm ? linesOfList(manifest.filePath()) : QStringList()) {
            const QRegularExpressionMatch match = form.match(line);
            QString path = QDir::cleanPath(bag + '/' + match.captured(2));
            // BagIt 1.0 encodes these three, and its drafts the first two.
            if (!QFile::exists(path))
                path.replace("%0A", "\n", Qt::CaseInsensitive)
                    .replace("%0D", "\r", Qt::CaseInsensitive)
                    .replace("%25", "%");
            if (algorithm && path.startsWith(bag + '/'))
                m_expected.insert(composed(path),
                                  {*algorithm, match.captured(1), manifest.fileName()});
        }
    }
}

void DeliveredChecksums::readAround(const QString &folder)
{
    if (m_readFolders.contains(folder))
        return;
    m_readFolders.insert(folder);
    for (const QString &name : QDir(folder).entryList(QDir::Files, QDir::NoSort)) {
        if (isChecksumFile(name))
            readList(folder + '/' + name);
    }
    for (QString above = folder; above.contains('/'); above = above.section('/', 0, -2)) {
        if (above.endsWith("/data") && isBag(above.section('/', 0, -2)))
            readManifestsOf(above.section('/', 0, -2));
    }
}

void DeliveredChecksums::verify(const QSet<QString> &paths)
{
    QMultiHash<QString, Checksum> due;
    for (const QString &path : paths) {
        for (const Checksum &checksum : m_failures.contains(composed(path))
                                            ? QList<Checksum>()
                                            : m_expected.values(composed(path)))
            due.insert(path, checksum);
    }
    const QHash<QString, QString> failures = failuresAmong(due, m_stop);
    for (const QString &path : due.uniqueKeys())
        m_failures.insert(composed(path), failures.value(path));
}

void DeliveredChecksums::markDamage(Item &item)
{
    QSet<QString> paths;
    for (const Page &page : std::as_const(item.pages)) {
        for (const QString &path : page.sidecars + QStringList(item.pathOf(page))) {
            readAround(path.section('/', 0, -2));
            paths.insert(path);
        }
    }
    if (m_expected.isEmpty())
        return;
    verify(paths);
    for (Page &page : item.pages) {
        if (page.damage.isEmpty())
            page.damage = m_failures.value(composed(item.pathOf(page)));
        page.sidecars.removeIf([&](const QString &sidecar) {
            item.warnings.append(m_failures.value(composed(sidecar)));
            return !item.warnings.last().isEmpty();
        });
    }
    item.warnings.removeAll("");
}

QStringList DeliveredChecksums::otherFailuresIn(const QString &bag)
{
    readManifestsOf(bag);
    QStringList messages;
    QSet<QString> rest;
    for (const QString &path : m_expected.uniqueKeys()) {
        if (!path.startsWith(composed(bag) + '/') || m_failures.contains(path))
            continue;
        if (QFile::exists(existingFormOf(path)))
            rest.insert(existingFormOf(path));
        else
            messages.append(Tr::tr("%1 is listed in %2, but is missing from the bag “%3”.")
                                .arg(path.mid(composed(bag).size() + 1),
                                     m_expected.value(path).givenIn, QDir(bag).dirName()));
    }
    verify(rest);
    for (const QString &path : std::as_const(rest))
        messages.append(m_failures.value(composed(path)));
    messages.removeAll("");
    messages.sort();
    return messages;
}

QStringList DeliveredChecksums::unlistedIn(const QString &bag)
{
    readManifestsOf(bag);
    QStringList names;
    for (QDirIterator file(bag + "/data", QDir::Files, QDirIterator::Subdirectories);
         file.hasNext();) {
        if (const QString path = file.next(); !m_expected.contains(composed(path)))
            names.append(path.mid(bag.size() + 1));
    }
    names.sort();
    return names;
}

} // namespace recto
