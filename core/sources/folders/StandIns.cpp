#include "core/sources/folders/StandIns.h"

#include "core/base/CodePages.h"
#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QSet>

namespace recto {
namespace {

const QString standInsFolder = "/.renamed/";
constexpr qsizetype standInDigits = 16;

/// Within such folders too, since nothing in them can be opened either.
QByteArrayList oldNamesIn(const QString &folder, bool isOld)
{
    QByteArrayList names;
    for (const QString &name : platform::namesIn(folder)) {
        const bool hasOldName = platform::hasUndecodedBytes(name);
        if (hasOldName)
            names.append(platform::bytesOfPath(name));
        if ((isOld || hasOldName) && platform::isRealFolder(folder + '/' + name))
            names += oldNamesIn(folder + '/' + name, true);
    }
    return names;
}

} // namespace

StandIns::StandIns(const ReadingContext &context)
    : m_root(context.staging.isEmpty() ? QString() : context.staging + standInsFolder)
    , m_encoding(context.table.encoding)
{
}

QString StandIns::forEntriesOf(const QString &folder)
{
    if (m_root.isEmpty())
        return folder;
    const QString own = nominal(folder);
    if (m_standIns.contains(own))
        return m_standIns[own];
    const QByteArrayList names = oldNamesIn(own, false);
    if (names.isEmpty())
        return *m_standIns.insert(own, QFileInfo::exists(own) ? own : folder);
    const QByteArray codePage = codePageOfNames(names, own, m_encoding, "Windows-1252");
    m_notices.append(noticeOfCodePage(own, codePage, !m_encoding.isEmpty()));
    // Named by its path, so that an item's copies keep their places when it is read again.
    const QString holder =
        m_root + QCryptographicHash::hash(own.toUtf8(), QCryptographicHash::Sha256)
                     .toHex()
                     .left(standInDigits);
    m_parents.insert(holder, own.section('/', 0, -2));
    QString standIn = holder + '/' + own.section('/', -1);
    linkEntries(own, standIn, codePage);
    return standIn;
}

QString StandIns::knownFor(const QString &folder) const
{
    return m_standIns.value(nominal(folder), folder);
}

void StandIns::linkEntries(const QString &folder, const QString &standIn,
                           const QByteArray &codePage)
{
    makeFolder(standIn);
    m_standIns.insert(nominal(standIn), standIn);
    const QStringList names = platform::namesIn(folder);
    QSet<QString> taken(names.begin(), names.end());
    for (const QString &name : names) {
        QString decoded = name;
        if (platform::hasUndecodedBytes(name)) {
            decoded = decodedAs(platform::bytesOfPath(name), codePage).value_or(name);
            decoded = unusedFileName(decoded, taken);
        }
        const QString path = folder + '/' + name;
        const QString link = standIn + '/' + decoded;
        m_links.insert(path, link);
        if (platform::hasUndecodedBytes(path) && platform::isRealFolder(path))
            linkEntries(path, link, codePage);
        else if (!platform::addSymbolicLink(path, link))
            throw WriteError(link, qt_error_string());
    }
}

QString StandIns::forPath(const QString &path)
{
    const QString exact = platform::exactPathOf(path);
    if (!platform::hasUndecodedBytes(exact))
        return path;
    QString readable = exact;
    while (platform::hasUndecodedBytes(readable))
        readable = readable.section('/', 0, -2);
    forEntriesOf(readable);
    return m_links.value(exact, path);
}

QString StandIns::nominal(QString path) const
{
    for (qsizetype start = 0; !m_parents.isEmpty() && (start = path.indexOf(m_root, start)) >= 0;
         ++start) {
        const QString holder = path.mid(start, m_root.size() + standInDigits);
        path.replace(start, holder.size(), m_parents.value(holder, holder));
    }
    return path;
}

QString StandIns::ownPathOf(const QString &path) const
{
    const QString own = nominal(path);
    return own != path && QFileInfo::exists(own) ? own : path;
}

void StandIns::pointAtOwnPaths(Item &item) const
{
    if (m_parents.isEmpty())
        return;
    const auto needsCopy = [&](const Page &page) {
        return ownPathOf(QDir::cleanPath(item.pathOf(page))).startsWith(m_root);
    };
    if (item.kind == SourceKind::Folder && !ownPathOf(item.source).startsWith(m_root) &&
        std::any_of(item.pages.cbegin(), item.pages.cend(), needsCopy)) {
        for (Page &page : item.pages)
            page.file = QDir::cleanPath(item.pathOf(page));
        item.kind = SourceKind::Assembled;
    }
    item.source = ownPathOf(item.source);
    for (Page &page : item.pages) {
        page.file = ownPathOf(page.file);
        for (QString &sidecar : page.sidecars)
            sidecar = ownPathOf(sidecar);
    }
}

Disguise StandIns::disguise() const
{
    const auto rename = [self = shared_from_this()](const QString &path) {
        return self->nominal(path);
    };
    return {rename, rename,
            [self = shared_from_this()](Item &item) { self->pointAtOwnPaths(item); }};
}

bool hasCopiesOfMisnamedFiles(const Item &item)
{
    return item.kind == SourceKind::Assembled && item.origin == item.source && !item.model &&
           std::any_of(item.pages.begin(), item.pages.end(),
                       [](const Page &page) { return page.file.contains(standInsFolder); });
}

} // namespace recto
