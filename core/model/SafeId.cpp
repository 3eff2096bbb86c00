#include "core/model/SafeId.h"

#include <QCache>
#include <QCryptographicHash>

#include <unicode/translit.h>

#include <memory>
#include <mutex>

namespace recto {
namespace {

constexpr int longestIdPart = 120;

QString transliterated(const QString &text)
{
    // The preview asks for the same names at every keystroke, and ICU is slow.
    static std::mutex mutex;
    static QCache<QString, QString> known(100'000);
    static const std::unique_ptr<icu::Transliterator> toAscii = [] {
        UErrorCode status = U_ZERO_ERROR;
        return std::unique_ptr<icu::Transliterator>(
            icu::Transliterator::createInstance("Any-Latin; Latin-ASCII", UTRANS_FORWARD, status));
    }();

    const std::scoped_lock lock(mutex);
    if (const QString *result = known.object(text))
        return *result;
    icu::UnicodeString units(text.utf16(), int(text.size()));
    if (toAscii)
        toAscii->transliterate(units);
    QString result = QString::fromUtf16(units.getBuffer(), units.length());
    known.insert(text, new QString(result));
    return result;
}

bool hasOtherScript(const QString &text)
{
    return std::any_of(text.begin(), text.end(), [](QChar character) {
        return character.isSurrogate() ||
               (character.isLetter() && character.script() != QChar::Script_Latin);
    });
}

} // namespace

bool isIdCharacter(QChar character)
{
    return character.unicode() < 128 && (character.isLetterOrNumber() || character == '.' ||
                                         character == '_' || character == '-');
}

QString safeIdPart(const QString &text)
{
    // macOS hands over "é" as two characters; the same name must give the same id everywhere.
    const QString composed = text.normalized(QString::NormalizationForm_C);
    const bool isAscii = std::all_of(composed.begin(), composed.end(),
                                     [](QChar character) { return character.unicode() < 128; });
    QString result;
    for (const QChar character : isAscii ? composed : transliterated(composed)) {
        if (isIdCharacter(character) && character != '-')
            result += character;
        else if (!result.endsWith('-'))
            result += '-';
    }
    const bool isCut = result.size() > longestIdPart;
    result.truncate(longestIdPart);
    while (result.startsWith('-') || result.startsWith('.'))
        result.remove(0, 1);
    while (result.endsWith('-') || result.endsWith('.'))
        result.chop(1);

    if (!result.isEmpty() && !isCut && !hasOtherScript(composed))
        return result;
    const QString hash =
        QCryptographicHash::hash(composed.toUtf8(), QCryptographicHash::Sha256).toHex().left(6);
    return result.isEmpty() ? hash : result + '-' + hash;
}

} // namespace recto
