#include "core/base/Markup.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"

#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

#include <string_view>

namespace recto {
namespace {

constexpr int mostAttributesOfElement = 1000; // Parsers compare each with every other.
constexpr int mostMegabytesBetweenTags = 16;

QString declaredEncodingOf(const QByteArray &bytes)
{
    // What can be read as Latin-1 here is not UTF-16, whatever it says.
    static const QRegularExpression declared(
        R"(<(?:\?xml[^>]*encoding|meta\s[^>]*charset)\s*=\s*["']?(?!utf-16)([\w-]+))",
        QRegularExpression::CaseInsensitiveOption);
    return declared.match(QString::fromLatin1(bytes.left(1024))).captured(1);
}

void requireFewTags(std::string_view markup, const QString &name, const MarkupLimits &limits)
{
    const auto refusal = [&name](const QString &message, int most) {
        return Error(message.arg(name, QLocale().toString(most)));
    };
    qsizetype elements = 0;
    qsizetype attributes = 0;
    for (size_t start = markup.find('<'); start < markup.size();) {
        const std::string_view piece = markup.substr(start, markup.find('<', start + 1) - start);
        const size_t tagLength = std::min(piece.find('>'), piece.size());
        const qsizetype own = QByteArrayView(piece.data(), qsizetype(tagLength)).count('=');
        elements += piece.starts_with("</") ? 0 : 1;
        attributes += own;
        if (elements > limits.elements)
            throw refusal(Tr::tr("%1 has more than %2 elements."), limits.elements);
        if (attributes > limits.attributes)
            throw refusal(Tr::tr("%1 has more than %2 attributes."), limits.attributes);
        if (own > mostAttributesOfElement && !piece.starts_with("<!"))
            throw refusal(Tr::tr("%1 has an element with more than %2 attributes."),
                          mostAttributesOfElement);
        if (piece.size() > size_t(mostMegabytesBetweenTags) << 20)
            throw refusal(Tr::tr("%1 has a text of more than %2 MB."), mostMegabytesBetweenTags);
        start += piece.size();
    }
}

} // namespace

QByteArray readMarkup(const QString &path, const MarkupLimits &limits)
{
    QByteArray bytes = readFileUpTo(path, limits.megabytes);
    const QString encoding = declaredEncodingOf(bytes);
    bytes = asUtf8(std::move(bytes), path, encoding).trimmed();
    requireFewTags({bytes.constData(), size_t(bytes.size())}, QFileInfo(path).fileName(), limits);
    // It may name another encoding than the bytes now have. Its line feeds keep lines' numbers.
    if (const qsizetype end = bytes.startsWith("<?xml") ? bytes.indexOf("?>") : -1; end > 0)
        bytes.replace(0, end + 2, QByteArray(bytes.first(end).count('\n'), '\n'));
    return bytes;
}

QString asciiHeadOf(const QString &path, qint64 bytes)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return {};
    return QString::fromLatin1(file.read(bytes).replace('\0', "")); // So UTF-16 is read too.
}

} // namespace recto
