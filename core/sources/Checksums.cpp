#include "core/sources/Checksums.h"

#include "core/base/Digest.h"
#include "core/base/Error.h"
#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/sources/checksums/Bags.h"
#include "core/sources/checksums/ChecksumTally.h"
#include "core/sources/checksums/ListedFiles.h"
#include "core/sources/folders/PageNames.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QThread>

namespace recto {
namespace {

QString composed(const QString &path)
{
    return QDir::cleanPath(path).normalized(QString::NormalizationForm_C);
}

/// macOS stores a name's accents apart, and lists made elsewhere do not.
QString existingFormOf(const QString &path)
{
    return QFile::exists(path) ? path : path.normalized(QString::NormalizationForm_D);
}

/// For each checksum a message, which is empty if the file has it.
QStringList verdictsOn(const QString &path, const QList<Checksum> &checksums)
{
    QHash<QString, QString> digests;
    QStringList verdicts;
    for (const auto &[algorithm, value, givenIn] : checksums) {
        QString &verdict = verdicts.emplace_back();
        try {
            if (!digests.contains(algorithm))
                digests.insert(algorithm, digestOfFile(path, algorithm));
            if (digests[algorithm] != value.toLower())
                verdict =
                    Tr::tr("%1 fails its %2 checksum in %3. Have it delivered again, or remove "
                           "that checksum if it is out of date.")
                        .arg(QFileInfo(path).fileName(), algorithm.toUpper(), givenIn);
        } catch (const Error &error) {
            verdict = error.message();
        }
    }
    return verdicts;
}

} // namespace

QHash<QString, QString> failuresAmong(const QMultiHash<QString, Checksum> &checksums,
                                      const std::stop_token &stop)
{
    const QStringList paths = checksums.uniqueKeys();
    std::vector<QStringList> verdicts(paths.size());
    forEachInParallel(paths.size(), QThread::idealThreadCount(), [&](qsizetype index) {
        if (stop.stop_requested())
            throw Error(Tr::tr("Stopped before all checksums were verified."));
        verdicts[index] = verdictsOn(paths[index], checksums.values(paths[index]));
    });
    QHash<QString, QString> failures;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        for (const Checksum &checksum : checksums.values(paths[index])) {
            const QString verdict = verdicts[index].takeFirst();
            ChecksumTally::noteVerified(composed(paths[index]), checksum.givenIn,
                                        verdict.isEmpty());
            if (!verdict.isEmpty())
                failures.insert(paths[index], verdict);
        }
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
    return QFileInfo(folder + "/data").isDir() &&
           (QFileInfo(folder + "/bagit.txt").isFile() ||
            (QFileInfo(folder + "/bag-info.txt").isFile() && !manifestsOfBag(folder).isEmpty()));
}

/// Returns a remark if it cannot be verified.
QString DeliveredChecksums::expect(const QString &file, const ChecksumLine &line,
                                   const QString &list)
{
    if (line.algorithm.isEmpty())
        return Tr::tr("The checksums in %1 are of a kind that Recto cannot verify.").arg(list);
    m_expected.insert(composed(file), {line.algorithm, line.value, list});
    return {};
}

void DeliveredChecksums::readList(const QString &path)
{
    const QFileInfo list(path);
    const auto [found, absent] = ListedFiles::of(path, m_locator);
    QString remark;
    if (found.isEmpty() && absent.isEmpty())
        remark = Tr::tr("%1 holds no checksums that Recto can read.").arg(list.fileName());
    else if (std::any_of(absent.begin(), absent.end(), isNamedAsPicture))
        remark = Tr::tr("Could not find %n file(s) that %1 names, such as %2.", nullptr,
                        int(absent.size()))
                     .arg(list.fileName(), absent.first());
    for (const auto &[file, line] : found.asKeyValueRange())
        m_remarksByFolder[file.section('/', 0, -2)] +=
            {remark, expect(file, line, list.fileName())};
    if (found.isEmpty())
        m_remarksByFolder[list.path()].insert(remark);
}

void DeliveredChecksums::readManifestsOf(const QString &bag)
{
    if (m_missingByBag.contains(bag))
        return;
    QStringList &missing = m_missingByBag[bag];
    for (const QFileInfo &manifest : manifestsOfBag(bag)) {
        for (const ChecksumLine &line : linesOfManifest(manifest)) {
            const QStringList steps = QDir::cleanPath(line.name).split('/');
            const QString file = steps.contains("..") ? QString() : m_locator.fileAt(bag, steps);
            if (file.isEmpty())
                missing.append(Tr::tr("%1 is listed in %2, but is missing from the bag “%3”.")
                                   .arg(line.name, manifest.fileName(), QDir(bag).dirName()));
            else if (const QString remark = expect(file, line, manifest.fileName());
                     !remark.isEmpty())
                ChecksumTally::noteRemark(remark);
        }
    }
}

void DeliveredChecksums::readListsIn(const QString &folder)
{
    if (m_listFolders.contains(folder))
        return;
    m_listFolders.insert(folder);
    const QFileInfoList manifests = isBag(folder) ? manifestsOfBag(folder) : QFileInfoList();
    for (const QFileInfo &entry : QDir(folder).entryInfoList(
             QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDir::NoSort)) {
        if (entry.isDir() && isFolderForLists(entry.fileName()) && !entry.isSymLink())
            readListsIn(entry.filePath());
        else if (entry.isFile() && !manifests.contains(entry) && holdsChecksums(entry.filePath()))
            readList(entry.filePath());
    }
}

void DeliveredChecksums::readAround(const QString &folder)
{
    constexpr int levelsWithLists = 4;
    if (m_fileFolders.contains(folder))
        return;
    m_fileFolders.insert(folder);
    int level = 0;
    for (QString above = folder; above.contains('/'); above = above.section('/', 0, -2)) {
        if (level++ < levelsWithLists)
            readListsIn(above);
        if (above.endsWith("/data") && isBag(above.section('/', 0, -2)))
            readManifestsOf(above.section('/', 0, -2));
    }
    for (const QString &remark :
         m_remarksByFolder.value(folder) + m_remarksByFolder.value(folder.section('/', 0, -2))) {
        if (!remark.isEmpty())
            ChecksumTally::noteRemark(remark);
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
        ChecksumTally::notePageFile(composed(item.pathOf(page)));
        for (const QString &path : page.sidecars + QStringList(item.pathOf(page))) {
            readAround(QDir::cleanPath(path).section('/', 0, -2));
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
    item.warnings.removeDuplicates();
}

QStringList DeliveredChecksums::otherFailuresIn(const QString &bag)
{
    readManifestsOf(bag);
    for (const QString &fault : formalFaultsOfBag(bag))
        ChecksumTally::noteRemark(fault);
    QStringList messages = m_missingByBag[bag];
    QSet<QString> rest;
    const QString within = composed(bag) + '/';
    for (const QString &path : m_expected.uniqueKeys()) {
        if (path.startsWith(within) && !m_failures.contains(path))
            rest.insert(existingFormOf(path));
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
