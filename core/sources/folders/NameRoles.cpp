#include "core/sources/folders/NameRoles.h"

#include <QRegularExpression>
#include <QSet>

namespace recto {
namespace {

enum class WordRole {
    Subject,
    Quality,
    Text,
    Container,
    LastQuality, ///< A role only after the subject: in "ms1 small", but not in "Small maps".
};

QHash<QString, WordRole> knownWordRoles()
{
    QHash<QString, WordRole> roles;
    const auto add = [&roles](WordRole role, const QString &words) {
        for (const QString &word : words.split(' '))
            roles.insert(word, role);
    };
    add(WordRole::Quality,
        "master masters mastercopy usercopy access preservation derivative derivatives derivate "
        "deriv derivs mezzanine thumb thumbs thumbnail thumbnails hires highres lores lowres "
        "midres tif tifs tiff tiffs jpg jpgs jpeg jpegs jpeg2000 jp2 jp2s j2k png pngs gif webp "
        "heic bmp dng cr2 cr3 nef arw");
    add(WordRole::LastQuality,
        "archival archive archiv original originals orig raw service delivery presentation display "
        "production reference use web screen print preview previews vorschau default max min full "
        "fullsize large medium small high hi mid low lo hq lq hd hr lr compressed uncompressed "
        "lossless lossy reduced resized derived gross groß klein haute basse diffusion "
        "conservation vignettes");
    add(WordRole::Container,
        "image images img imgs scan scans pages data files objects copy copies res resolution "
        "quality size version versions bilder digitalisate");
    add(WordRole::Text,
        "alto altoxml page pagexml ocr hocr htr txt text texts texte plaintext fulltext volltext "
        "xml html gt transcript transcripts transcription transcriptions transkription "
        "transkriptionen transkribus escriptorium tesseract abbyy");
    return roles;
}

WordRole roleOfWord(const QString &folded)
{
    static const QHash<QString, WordRole> roles = knownWordRoles();
    static const QRegularExpression measure(R"(\A\d+\W?(dpi|ppi|px|bit)\z)");
    return folded.front().isDigit() && folded.contains(measure)
               ? WordRole::Quality
               : roles.value(folded, WordRole::Subject);
}

struct NameWord {
    QString folded;
    WordRole role;
    qsizetype start;
    qsizetype end;
};

QList<NameWord> wordsOfName(const QString &name)
{
    static const QRegularExpression word(
        R"((?i:\d+[ -]?(?:dpi|ppi|px|bit)|(?:hi|high|lo|low)[ _-]res)(?!\p{L})|)"
        R"([\p{L}\p{M}\p{N}]+?(?:(?<=\p{Ll})(?=\p{Lu})|(?![\p{L}\p{M}\p{N}])))");
    static const QRegularExpression gap("[ _-]");
    static const QStringList resolutions{"72", "96", "150", "200", "300", "400", "600"};
    QList<NameWord> words;
    for (const QRegularExpressionMatch &match : word.globalMatch(name)) {
        const QString folded = match.captured().toLower().remove(gap);
        const bool isResolution = !words.isEmpty() && words.last().role == WordRole::Quality &&
                                  resolutions.contains(folded);
        words.append({folded, isResolution ? WordRole::LastQuality : roleOfWord(folded),
                      match.capturedStart(), match.capturedEnd()});
    }
    return words;
}

} // namespace

NameRoles NameRoles::of(const QString &name)
{
    const QString composed = name.normalized(QString::NormalizationForm_C);
    const QList<NameWord> words = wordsOfName(composed);
    if (words.isEmpty())
        return {composed, composed};
    qsizetype subjectEnd = 0;
    for (const NameWord &word : words)
        subjectEnd = word.role == WordRole::Subject ? word.end : subjectEnd;
    NameRoles roles;
    QList<NameWord> subject;
    for (const NameWord &word : words) {
        roles.isPlain |= word.role == WordRole::Quality;
        roles.isText |= word.role == WordRole::Text;
        if (word.role == WordRole::Quality ||
            (word.role == WordRole::LastQuality && word.end > subjectEnd))
            roles.qualities.append(word.folded);
        else if (word.role == WordRole::Subject || word.role == WordRole::LastQuality)
            subject.append(word);
    }
    for (const NameWord &word : std::as_const(subject))
        roles.subject += (roles.subject.isEmpty() ? "" : " ") + word.folded;
    if (!subject.isEmpty())
        roles.shownSubject = composed.left(subject.last().end).mid(subject.first().start);
    return roles;
}

bool isWordForText(const QString &word)
{
    return !word.isEmpty() && roleOfWord(word.toLower()) == WordRole::Text;
}

} // namespace recto
