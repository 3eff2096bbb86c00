// libmicrohttpd's own reader works only on a live connection, and the body is on disk by now.

#include "core/server/automation/Multipart.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/server/automation/OriginPolicy.h"

#include <QFile>
#include <QRegularExpression>

namespace recto::http {
namespace {

QString headerParameter(const QString &header, const QString &name)
{
    const QRegularExpressionMatch match =
        QRegularExpression(R"(;\s*)" + name + R"re(=(?:"([^"]*)"|([^;\s]+)))re",
                           QRegularExpression::CaseInsensitiveOption)
            .match(header);
    return match.captured(1) + match.captured(2);
}

} // namespace

QList<FormPart> splitForm(const QString &bodyFile, const QByteArray &contentType,
                          const QString &folder)
{
    constexpr qsizetype mostParts = 100;
    constexpr qsizetype longestHeader = 8192;
    QFile file(bodyFile);
    const uchar *mapped = file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
    const QByteArrayView body(mapped, mapped ? file.size() : 0);
    const QByteArray boundary = "--" + headerParameter(contentType, "boundary").toLatin1();

    QList<FormPart> parts;
    for (qsizetype start = body.indexOf(boundary);
         start >= 0 && boundary.size() > 2 && parts.size() <= mostParts;) {
        start += boundary.size();
        if (body.sliced(start).startsWith("--"))
            return parts;
        const qsizetype headerEnd = body.indexOf("\r\n\r\n", start);
        const qsizetype end = body.indexOf("\r\n" + boundary, headerEnd + 4);
        if (headerEnd < 0 || end < 0 || headerEnd - start > longestHeader)
            break;
        const QString header = QString::fromUtf8(body.sliced(start, headerEnd - start));
        FormPart part{headerParameter(header, "name"), headerParameter(header, "filename")};
        part.path =
            folder + '/' + QString::number(parts.size()) + '/' + safeFileName(part.fileName);
        writeFile(part.path,
                  QByteArray::fromRawData(body.data() + headerEnd + 4, end - headerEnd - 4),
                  Durability::Eventual);
        parts.append(part);
        start = end + 2;
    }
    throw Error(
        Tr::tr("The body is not complete multipart/form-data of %1 parts at most.").arg(mostParts));
}

} // namespace recto::http
