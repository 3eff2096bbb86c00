#include "core/base/CodePages.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"

#include <QDir>

#include <unicode/ucnv.h>

#include <cmath>
#include <limits>

// ICU's own detector knows no DOS code page, and needs more text than a few names have. So each
// code page is given the chance that a name written in it would have just these bytes.

namespace recto {
namespace {

enum class Writing { Latin, Cyrillic, Japanese, Chinese, Taiwanese, Korean };

struct CodePage {
    QByteArray name;
    Writing writing;
    double share = 1; ///< How often it is met with.

    // The national standards put their common characters first, in this range of codes.
    quint32 firstCommon = 0;
    quint32 lastCommon = 0;
    quint8 lowestTrail = 0;
};

struct CodedCharacter {
    QChar character;
    quint32 code = 0;
};

constexpr double rareChance = 1e-6;

/// The commonest in running text, and in the names of books and their parts.
QStringView frequentCharactersOf(Writing writing)
{
    switch (writing) {
    case Writing::Latin:
        return u"äöüßéèêàçáíóúñãõåøæôâ";
    case Writing::Cyrillic:
        return u"оеаинтсрвлкмдпуяыьгб";
    case Writing::Japanese:
        return u"日一国人年大十二本中長出三時行見月分後前生五上東四新学部地田山文書資料表紙裏図巻冊"
               u"頁目次"
               u"写真画像記録古史第号下集絵家";
    case Writing::Chinese:
        return u"的一是不了在人有中大上国年地为学文书第二三四五十下页卷册封面底目录图片照扫描资料档"
               u"案古籍"
               u"史记志家谱正本件稿信北京山东南集序";
    case Writing::Taiwanese:
        return u"的一是不了在人有中大上國年地為學文書第二三四五十下頁卷冊封面底目錄圖片照掃描資料檔"
               u"案古籍"
               u"史記誌家譜正本件稿信北臺台灣南集序";
    case Writing::Korean:
        return u"이다의는에을를한하고가지기로사서자리대도인시수정일부국문전제적상장보료표본권책쪽진"
               u"록조선"
               u"목차면편년화학역";
    }
    return {};
}

/// The second bytes of Asian characters, taken alone, are often signs or stray capitals.
double chanceOfAscii(QChar character, QChar before)
{
    const bool isOdd = QStringView(u"@[\\]^`{|}~").contains(character) ||
                       (character.isUpper() && before.isLower());
    return isOdd ? 1e-3 : 0.03;
}

double chanceOfLetter(QChar letter, QChar before, Writing writing)
{
    const QChar::Script script =
        writing == Writing::Latin ? QChar::Script_Latin : QChar::Script_Cyrillic;
    if (!letter.isLetter() || letter.script() != script)
        return QStringView(u"№°§–—«»’“”").contains(letter) ? 1e-3 : rareChance;
    const bool isFrequent = frequentCharactersOf(writing).contains(letter.toLower());
    double chance = isFrequent ? 0.045 : 0.008;
    if (letter.isUpper() && before.isLower())
        chance *= 0.002;
    // Few Latin letters have accents, and those seldom come in a row.
    if (writing == Writing::Latin)
        chance *= before.unicode() > 127 ? 0.02 : 0.15;
    return letter.isUpper() && !before.isUpper() ? chance / 2 : chance;
}

double chanceOfSyllable(const CodedCharacter &coded, const CodePage &page)
{
    const QChar::Script script = coded.character.script();
    const bool isKana = script == QChar::Script_Hiragana || script == QChar::Script_Katakana ||
                        coded.character == u'ー';
    if (coded.code < 256)
        return page.writing == Writing::Japanese && isKana ? 2e-4 : rareChance; // Half-width.
    if (frequentCharactersOf(page.writing).contains(coded.character) ||
        (isKana && page.writing == Writing::Japanese))
        return 3e-3;
    if (coded.code >= page.firstCommon && coded.code <= page.lastCommon &&
        quint8(coded.code) >= page.lowestTrail)
        return 1e-4;
    const char16_t unit = coded.character.unicode();
    const bool isWideSign = (unit >= 0x3000 && unit < 0x3020) || (unit > 0xff00 && unit < 0xff5f);
    if (isWideSign && script != QChar::Script_Latin)
        return 1e-4;
    return coded.character.isLetter() ? rareChance : rareChance / 100;
}

double chanceOfCharacter(const CodedCharacter &coded, QChar before, const CodePage &page)
{
    const QChar character = coded.character;
    const bool changesScript =
        character.isLetter() && before.isLetter() &&
        (character.script() == QChar::Script_Latin) != (before.script() == QChar::Script_Latin);
    const double penalty = changesScript ? 0.02 : 1;
    if (coded.code < 128)
        return penalty * chanceOfAscii(character, before);
    return penalty * (page.lastCommon == 0 ? chanceOfLetter(character, before, page.writing)
                                           : chanceOfSyllable(coded, page));
}

/// As a logarithm.
double likelihoodOfNames(const QByteArray &bytes, const CodePage &page)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(page.name.constData(), &status));
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
    double likelihood = std::log(page.share);
    QChar before;
    for (const char *next = bytes.begin(); next < bytes.end();) {
        const char *start = next;
        const UChar32 point = ucnv_getNextUChar(converter.getAlias(), &next, bytes.end(), &status);
        if (U_FAILURE(status))
            return -std::numeric_limits<double>::infinity();
        CodedCharacter coded{QChar(char16_t(std::min(point, 0xfffd)))};
        for (; start < next; ++start)
            coded.code = coded.code << 8 | quint8(*start);
        likelihood += std::log(chanceOfCharacter(coded, before, page));
        before = coded.character;
    }
    return likelihood;
}

} // namespace

QByteArray likeliestCodePageOf(const QByteArrayList &names, const QByteArray &western)
{
    const QList<CodePage> pages{{western, Writing::Latin, 2},
                                {"CP850", Writing::Latin, 0.3},
                                {"Windows-1252", Writing::Latin, 0.3},
                                {"CP866", Writing::Cyrillic},
                                {"Windows-1251", Writing::Cyrillic, 0.3},
                                {"Shift_JIS", Writing::Japanese, 1, 0x889f, 0x9872},
                                {"EUC-JP", Writing::Japanese, 0.02, 0xb0a1, 0xcfd3, 0xa1},
                                {"GBK", Writing::Chinese, 1, 0xb0a1, 0xd7f9, 0xa1},
                                {"Big5", Writing::Taiwanese, 0.5, 0xa440, 0xc67e},
                                {"Windows-949", Writing::Korean, 0.3, 0xb0a1, 0xc8fe, 0xa1}};
    // A folder's name is no more evidence for being in the path of every file.
    QByteArrayList steps = names.join('/').split('/');
    std::sort(steps.begin(), steps.end());
    steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
    const QByteArray bytes = steps.join('/');
    QList<double> likelihoods;
    for (const CodePage &page : pages)
        likelihoods.append(likelihoodOfNames(bytes, page));
    return pages[std::max_element(likelihoods.cbegin(), likelihoods.cend()) - likelihoods.cbegin()]
        .name;
}

QByteArray codePageOfNames(const QByteArrayList &names, const QString &place, const QString &chosen,
                           const QByteArray &western)
{
    if (chosen.isEmpty())
        return likeliestCodePageOf(names, western);
    if (!decodedAs(names.join('/'), chosen.toLatin1()))
        throw Error(Tr::tr("The file names in %1 cannot be read as %2. Name another encoding "
                           "(--encoding), or none.")
                        .arg(QDir::toNativeSeparators(place), chosen));
    return chosen.toLatin1();
}

QString noticeOfCodePage(const QString &place, const QByteArray &codePage, bool wasChosen)
{
    return (wasChosen ? Tr::tr("File names in %1 were read as %2.")
                      : Tr::tr("File names in %1 are not UTF-8, and were read as %2. If they look "
                               "wrong, name their encoding (--encoding)."))
        .arg(QDir::toNativeSeparators(place), codePage);
}

} // namespace recto
