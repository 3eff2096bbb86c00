#include "core/publish/exports/StagedFolder.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QCryptographicHash>
#include <QDirIterator>

namespace recto {
namespace {

constexpr QDir::Filters everyEntry =
    QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot;

bool isTaken(const QString &path)
{
    return platform::identityOf(path) != 0;
}

bool haveSameBytes(const QString &left, const QString &right)
{
    return QFileInfo(left).isFile() && QFileInfo(right).isFile() &&
           QFileInfo(left).size() == QFileInfo(right).size() &&
           sha256OfFile(left) == sha256OfFile(right);
}

/// Makes the folder above it, and refuses a file.
QString resolvedTarget(const QString &target)
{
    const QFileInfo given(QDir::cleanPath(QFileInfo(target).absoluteFilePath()));
    if (isTaken(given.filePath())) {
        makeFolder(given.filePath());
        return given.canonicalFilePath();
    }
    makeFolder(given.path());
    return given.dir().canonicalPath() + '/' + given.fileName();
}

/// Hidden, and closed to other users such as a web server. It is beside the target, so that
/// uploading that takes nothing unfinished along, unless renaming from there would fail or give
/// the files other access.
QString workFolderFor(const QString &target)
{
    const QByteArray hash =
        QCryptographicHash::hash(QFileInfo(target).fileName().toUtf8(), QCryptographicHash::Sha256);
    const QString beside = QFileInfo(target).path() + "/.recto-export-" + hash.toHex().left(16);
    const QString inside = target + "/.recto-export";
    for (const QString &left : {inside, beside}) {
        if (const QFileInfo folder(left); folder.isDir() && !folder.isSymLink())
            return left;
    }
    const auto make = [](const QString &path) {
        return QDir().mkdir(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    };
    if (isTaken(target) && !platform::handsDownAccess(target) && make(beside)) {
        if (platform::replaceFile(beside, inside))
            return platform::replaceFile(inside, beside) ? beside : inside;
        QDir().rmdir(beside);
    }
    QString work = isTaken(target) ? inside : beside;
    if (!make(work))
        throw WriteError(target, qt_error_string());
    return work;
}

} // namespace

QStringList placesUnder(const QString &folder, const QString &place)
{
    QStringList places;
    for (QDirIterator entry(folder + place, everyEntry, QDirIterator::Subdirectories);
         entry.hasNext();) {
        if (const QFileInfo file = entry.nextFileInfo(); !file.isDir() || file.isSymLink())
            places.append(place + '/' + QDir(folder + place).relativeFilePath(file.filePath()));
    }
    return places;
}

StagedFolder::StagedFolder(const QString &target)
    : m_target(resolvedTarget(target))
    , m_work(workFolderFor(m_target))
    , m_lock(m_work)
    , m_isEarlier([](const QString &) { return false; })
{
    if (m_lock.isHeldElsewhere())
        throw Error(Tr::tr("Another export to %1 is under way. Let it finish, then try again.")
                        .arg(QDir::toNativeSeparators(target)));
    finishKilledRun();
    QFile::remove(planFile());
    QDir(m_work + "/aside").removeRecursively();
    if (QDir(path()).removeRecursively() && QDir().mkdir(path()))
        return;
    const QString reason = qt_error_string();
    throw WriteError(QDir().rmdir(m_work) ? target : m_work, reason);
}

StagedFolder::~StagedFolder()
{
    if (m_isHalfPlaced)
        return; // The next run finishes it.
    QFile::remove(planFile());
    QDir(m_work).removeRecursively();
}

void StagedFolder::mayReplace(const std::function<bool(const QString &)> &isEarlier)
{
    m_isEarlier = isEarlier;
}

bool StagedFolder::repeats(const QString &place) const
{
    const QStringList places = placesUnder(m_target, place);
    return std::all_of(places.begin(), places.end(), [this](const QString &each) {
        return haveSameBytes(m_target + each, path() + each);
    });
}

bool StagedFolder::leaves(const QString &place) const
{
    for (QString above = place; !above.isEmpty(); above = above.section('/', 0, -2)) {
        if (m_discarded.contains(above))
            return false;
    }
    return !isTaken(path() + place);
}

StagedFolder::Step StagedFolder::stepAt(const QString &place) const
{
    return {place, platform::identityOf(path() + place), platform::identityOf(m_target + place)};
}

void StagedFolder::planMerging(const QString &place, QList<Step> &steps) const
{
    const QFileInfo written(path() + place);
    const QFileInfo present(m_target + place);
    if (!isTaken(present.filePath()) || m_discarded.contains(place) ||
        (written.isFile() && present.isFile() && m_isEarlier(place))) {
        steps.append(stepAt(place));
    } else if (written.isDir() && present.isDir()) {
        for (const QString &name : QDir(written.filePath()).entryList(everyEntry))
            planMerging(place + '/' + name, steps);
    } else if (!haveSameBytes(written.filePath(), present.filePath())) {
        throw Error(Tr::tr("%1 is in the way, and is not from an earlier export. Move it, or "
                           "export to another folder.")
                        .arg(QDir::toNativeSeparators(present.filePath())));
    }
}

/// In an order in which nothing ever refers to what is not there.
QList<StagedFolder::Step> StagedFolder::plan() const
{
    QHash<QString, qsizetype> ranks;
    for (qsizetype index = 0; index < m_last.size(); ++index) {
        for (QString place = m_last[index]; !place.isEmpty(); place = place.section('/', 0, -2))
            ranks.insert(place, index + 1);
    }
    QList<Step> steps;
    planMerging({}, steps);
    std::stable_sort(steps.begin(), steps.end(), [&ranks](const Step &left, const Step &right) {
        return ranks.value(left.place) < ranks.value(right.place);
    });
    for (const QString &place : m_discarded) {
        if (const Step step = stepAt(place); step.incoming == 0 && step.outgoing != 0) {
            makeFolder(QFileInfo(path() + place).path());
            steps.append(step);
        }
    }
    return steps;
}

/// Taking it again undoes it. Sets errno on failure.
bool StagedFolder::take(const Step &step) const
{
    using platform::replaceFile;
    const QString written = path() + step.place;
    const QString present = m_target + step.place;
    if (!isTaken(present))
        return replaceFile(written, present);
    if (!isTaken(written))
        return replaceFile(present, written);
    if (platform::exchange(written, present))
        return true;

    const QString aside = m_work + "/aside/" + QString::number(platform::identityOf(present));
    if (!QDir().mkpath(m_work + "/aside") || !replaceFile(present, aside))
        return false;
    if (replaceFile(written, present))
        return replaceFile(aside, written);
    const int reason = errno;
    replaceFile(aside, present);
    errno = reason;
    return false;
}

void StagedFolder::commit()
{
    const QList<Step> steps = plan();
    QJsonArray noted;
    for (const auto &[place, incoming, outgoing] : steps)
        noted.append(QJsonArray{place, QString::number(incoming), QString::number(outgoing)});
    // A power cut must not leave names without bytes, and a share may only now say that it is full.
    if (!platform::syncDiskOf(m_work))
        throw WriteError(m_target, qt_error_string());
    writeFile(planFile(), compactJson({{"steps", noted}}));

    for (qsizetype index = 0; index < steps.size(); ++index) {
        if (take(steps[index]))
            continue;
        const QString reason = qt_error_string();
        for (qsizetype back = index - 1; back >= 0 && !m_isHalfPlaced; --back)
            m_isHalfPlaced = !take(steps[back]);
        throw WriteError(m_target + steps[index].place, reason);
    }
    platform::syncToDisk(m_target);
}

void StagedFolder::finishKilledRun() const
{
    if (!QFile::exists(planFile()) || !platform::belongsToThisUser(planFile()))
        return;
    QList<Step> pending;
    for (const QJsonValue noted : jsonObject(readFile(planFile())).value("steps").toArray()) {
        const Step now = stepAt(noted[0].toString());
        const quint64 incoming = noted[1].toString().toULongLong();
        if (now.outgoing == incoming)
            continue;
        if (now.incoming != incoming ||
            (now.outgoing != 0 && now.outgoing != noted[2].toString().toULongLong()))
            return; // Someone has changed the target since, and what they put there stays.
        pending.append(now);
    }
    for (const Step &step : std::as_const(pending)) {
        if (!take(step))
            return;
    }
}

} // namespace recto
