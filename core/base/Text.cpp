#include "core/base/Text.h"

#include "core/base/Files.h"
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
    QString text(bytes.size() + 1, Qt::Uninitialized);
    const int length =
        ucnv_toUChars(converter.getAlias(), reinterpret_cast<char16_t *>(text.data()),
                      int(text.size()), bytes.constData(), int(bytes.size()), &status);
    if (U_FAILURE(status))
        return std::nullopt;
    text.truncate(length);
    return text.remove(QChar::ByteOrderMark);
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

QByteArray asUtf8(QByteArray bytes, const QString &path, const QString &encoding)
{
    const QByteArray marked = markedEncodingOf(bytes);
    const QByteArray named = marked.isEmpty() ? encoding.toLatin1() : marked;
    if ((!named.isEmpty() && ucnv_compareNames(named.constData(), "UTF-8") != 0) ||
        !bytes.isValidUtf8())
        return decodeText(std::exchange(bytes, {}), path, encoding).text.toUtf8();
    return bytes.remove(0, marked.isEmpty() ? 0 : 3);
}

QByteArray readFileUpTo(const QString &path, int megabytes)
{
    if (const QFileInfo file(path); file.size() > qint64(megabytes) << 20)
        throw Error(
            Tr::tr("%1 is larger than %2 MB.").arg(file.fileName(), QString::number(megabytes)));
    return readFile(path);
}

} // namespace recto
