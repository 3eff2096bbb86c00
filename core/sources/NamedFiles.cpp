#include "core/sources/NamedFiles.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/net/Download.h"
#include "core/sources/SourceFile.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

QString downloadPlaceOf(const QString &address)
{
    const QString name =
        QUrl(address).fileName().left(100).remove(QRegularExpression(R"(^\.+|[/\\\x00])"));
    return "/downloads/" +
           QCryptographicHash::hash(address.toUtf8(), QCryptographicHash::Sha256).toHex().left(16) +
           '/' + (name.isEmpty() ? "image" : name);
}

QString consentNeededFor(const QString &record, const Reach &reach)
{
    const QString name = QFileInfo(record).fileName();
    QStringList sentences;
    if (!reach.hosts.isEmpty())
        sentences.append(
            Tr::tr("%1 names files on %2, and fetching from there has not been allowed.")
                .arg(name, reach.hosts.join(", ")));
    if (!reach.outsidePaths.isEmpty())
        sentences.append(Tr::tr("%1 names files outside its own folder, such as %2, and reading "
                                "there has not been allowed.")
                             .arg(name, QDir::toNativeSeparators(reach.outsidePaths.first())));
    return sentences.join(' ');
}

} // namespace

bool isUrl(const QString &value)
{
    return value.startsWith("http://", Qt::CaseInsensitive) ||
           value.startsWith("https://", Qt::CaseInsensitive);
}

QString pathBeside(const QString &record, QString value)
{
    QString exact =
        QDir::cleanPath(QFileInfo(record).dir().absoluteFilePath(value.replace('\\', '/')));
    if (QFileInfo::exists(exact))
        return exact;
    QString path;
    for (const QString &step : exact.split('/', Qt::SkipEmptyParts)) {
        QStringList alike =
            QFileInfo::exists(path + '/' + step) ? QStringList(step) : QDir(path + '/').entryList();
        alike.removeIf([&step](const QString &name) {
            return name != step && name.normalized(QString::NormalizationForm_C)
                                           .compare(step, Qt::CaseInsensitive) != 0;
        });
        if (alike.size() != 1)
            return exact;
        path += '/' + alike.first();
    }
    return path;
}

bool liesOutside(const QString &record, const QString &path)
{
    const QString real = QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path;
    return !(real + '/')
                .startsWith(withoutTrailingSlash(QFileInfo(record).dir().canonicalPath()) + '/');
}

QString fetchedEarlier(const QString &address, const QString &origin, const ReadingContext &context)
{
    const QString earlier = context.earlierStaging ? context.earlierStaging(origin) : QString();
    const QString path = earlier + downloadPlaceOf(address);
    return !earlier.isEmpty() && QFile::exists(path) ? path : QString();
}

QString fetched(const QString &address, const QString &origin, const ReadingContext &context)
{
    if (QString earlier = fetchedEarlier(address, origin, context); !earlier.isEmpty())
        return earlier;
    const QUrl url(address);
    const QString relative = downloadPlaceOf(address);
    const auto isAllowed = [&context](const QUrl &each) {
        return context.table.allowedHosts.contains(each.host(), Qt::CaseInsensitive);
    };
    if (!isAllowed(url))
        throw Error(Tr::tr("The image is on %1, and fetching from there has not been allowed "
                           "(--allow-host %1).")
                        .arg(url.host()));
    net::download(url, context.staging + relative, isAllowed, context.stop);
    // A page that says "please log in" must not pass for the record's file.
    if (fileTypeOf(context.staging + relative) == FileType::Unknown &&
        otherMediaTypeOf(context.staging + relative).contains("html"))
        throw Error(Tr::tr("%1 is a web page, not an image.").arg(address));
    return context.staging + relative;
}

ConsentError::ConsentError(const QString &record, const Reach &needed)
    : Error(consentNeededFor(record, needed))
    , reach(needed)
{
}

} // namespace recto
