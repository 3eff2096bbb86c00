#include "core/model/Rights.h"

#include <QMap>
#include <QRegularExpression>
#include <QUrl>

namespace recto {
namespace {

const QMap<QString, QString> &statementNames()
{
    static const QMap<QString, QString> names{
        {"InC", "In Copyright"},
        {"InC-OW-EU", "In Copyright - EU Orphan Work"},
        {"InC-EDU", "In Copyright - Educational Use Permitted"},
        {"InC-NC", "In Copyright - Non-Commercial Use Permitted"},
        {"InC-RUU", "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable"},
        {"NoC-CR", "No Copyright - Contractual Restrictions"},
        {"NoC-NC", "No Copyright - Non-Commercial Use Only"},
        {"NoC-OKLR", "No Copyright - Other Known Legal Restrictions"},
        {"NoC-US", "No Copyright - United States"},
        {"CNE", "Copyright Not Evaluated"},
        {"UND", "Copyright Undetermined"},
        {"NKC", "No Known Copyright"}};
    return names;
}

/// In lower case, and without what varies between spellings.
QString squeezed(const QString &name)
{
    static const QRegularExpression punctuation(R"([^a-z0-9.]|\.(?!\d))");
    static const QRegularExpression filler(
        "international|universal|unported|generic|(?:public)?licen[cs]e|lizenz");
    static const QList<std::pair<QRegularExpression, QString>> spellings{
        {QRegularExpression("creativecommons"), "cc"},
        {QRegularExpression("attribution|namensnennung"), "by"},
        {QRegularExpression("noncommercial|nichtkommerziell"), "nc"},
        {QRegularExpression("noderivatives|noderivs|keinebearbeitung(?:en)?"), "nd"},
        {QRegularExpression("sharealike|weitergabeuntergleichenbedingungen"), "sa"},
        {QRegularExpression("germany|deutschland"), "de"}};
    QString text = name.toLower().remove(punctuation).remove(filler);
    for (const auto &[spelling, code] : spellings)
        text.replace(spelling, code);
    return text;
}

std::optional<QString> rightsOfOneName(const QString &name)
{
    static const QRegularExpression licence(
        R"(\A(?:cc)*by(nc)?(nd|sa)?v?(4\.0|([123]\.0|2\.5)([a-z]{2}|igo)?)\z)");
    static const QRegularExpression zero(
        R"(\A(?:cc)+(?:0|zero)(?:1\.0)?(?:publicdomaindedication)?\z)");
    static const QRegularExpression mark(R"(\A(?:cc)*(?:publicdomain(?:mark)?|pdm)(?:1\.0)?\z)");
    const QString commons = "http://creativecommons.org/";
    const QString text = squeezed(name);
    if (const QRegularExpressionMatch match = licence.match(text); match.hasMatch()) {
        QStringList terms{"by", match.captured(1), match.captured(2)};
        terms.removeAll("");
        const QString port = match.hasCaptured(5) ? match.captured(5) + '/' : QString();
        return commons + "licenses/" + terms.join('-') + '/' + match.captured(3).left(3) + '/' +
               port;
    }
    if (text.contains(zero))
        return commons + "publicdomain/zero/1.0/";
    if (text.contains(mark))
        return commons + "publicdomain/mark/1.0/";
    for (const auto &[code, words] : statementNames().asKeyValueRange()) {
        if (text == squeezed(words) || text == squeezed(words) + "1.0" || name.trimmed() == code)
            return "http://rightsstatements.org/vocab/" + code + "/1.0/";
    }
    return std::nullopt;
}

} // namespace

QString canonicalRights(const QString &uri)
{
    return uri.trimmed()
        .replace(QRegularExpression(R"(^https?://(www\.)?)"), "http://")
        .replace("rightsstatements.org/page/", "rightsstatements.org/vocab/")
        .remove(QRegularExpression(R"((deed\.[\w-]+|\?language=\w+)$)"));
}

bool isRightsUri(const QString &uri)
{
    static const QRegularExpression known(
        R"(^http://(creativecommons\.org/(licenses|publicdomain)|rightsstatements\.org/vocab)/\S+$)");
    return canonicalRights(uri).contains(known);
}

std::optional<QString> rightsNamed(const QString &text)
{
    if (isRightsUri(text))
        return canonicalRights(text);
    if (std::optional<QString> uri = rightsOfOneName(text))
        return uri;
    // As Creative Commons writes it: "Attribution 4.0 International (CC BY 4.0)".
    static const QRegularExpression twice(R"(\A([^()]+)\(([^()]+)\)\s*\z)");
    const QRegularExpressionMatch match = twice.match(text);
    const std::optional<QString> uri = rightsOfOneName(match.captured(1));
    return uri && uri == rightsNamed(match.captured(2)) ? uri : std::nullopt;
}

QString rightsInWords(const QString &uri)
{
    const QStringList steps = QUrl(uri).path().split('/', Qt::SkipEmptyParts);
    if (steps.value(0) == "licenses")
        return "CC " + steps.mid(1).join(' ').toUpper();
    if (steps.value(1) == "zero")
        return "CC0";
    return steps.value(1) == "mark" ? "Public Domain Mark"
                                    : statementNames().value(steps.value(1), uri);
}

} // namespace recto
