#include "core/base/Text.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <unicode/ucnv.h>

namespace recto {
namespace {

QByteArray markedEncodingOf(const QByteArray &bytes)
{
    UErrorCode status = U_ZERO_ERROR;
    if (const char *marked =
            ucnv_detectUnicodeSignature(bytes.constData(), int(bytes.size()), nullptr, &status))
        return marked;
    if (const QByteArray head = bytes.left(200); head.count('\0') * 4 > head.size())
        return head.indexOf('\0') % 2 == 1 ? "UTF-16LE" : "UTF-16BE";
    return {};
}

/// Western text has few accented letters in a row, and no control characters or stray symbols
/// within words. Other code pages, read as Windows-1252, have little else.
bool isPlausiblyWestern(const QString &text)
{
    static const QRegularExpression unlikely(
        R"([\x{80}-\x{9f}]|[^\x{00}-\x{7f}\x{a0}…—–]{4}|[A-Za-z][¹³¼¾¿¶±‰ˆ˜™‡†ƒ][a-z]|[a-z][ŽŠŸŒ]|[ÃÂ][^\x{00}-\x{7f}])");
    return !text.contains(unlikely);
}

} // namespace

std::optional<QString> decodedAs(const QByteArray &bytes, const QByteArray &encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(encoding.constData(), &status));
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
    std::u16string units(bytes.size() + 1, 0);
    const int length = ucnv_toUChars(converter.getAlias(), units.data(), int(units.size()),
                                     bytes.constData(), int(bytes.size()), &status);
    if (U_FAILURE(status))
        return std::nullopt;
    return QString::fromUtf16(units.data(), length).remove(QChar::ByteOrderMark);
}

DecodedText decodeText(const QByteArray &bytes, const QString &path, const QString &encoding)
{
    const QString name = QFileInfo(path).fileName();
    QByteArray chosen = markedEncodingOf(bytes);
    if (chosen.isEmpty())
        chosen = encoding.toLatin1();
    if (const std::optional<QString> text = decodedAs(bytes, chosen.isEmpty() ? "UTF-8" : chosen))
        return {*text};
    if (!chosen.isEmpty())
        throw Error(Tr::tr("%1 cannot be read as %2. Save it as UTF-8.").arg(name, chosen));

    const QString western = decodedAs(bytes, "windows-1252").value_or(QString());
    if (western.isEmpty() || !isPlausiblyWestern(western))
        throw Error(Tr::tr("%1 is neither UTF-8 nor Windows-1252. Save it as UTF-8, or name its "
                           "encoding (--encoding).")
                        .arg(name));
    return {western,
            Tr::tr("%1 is not UTF-8, and was read as Windows-1252. Check the accented letters.")
                .arg(name)};
}

} // namespace recto
