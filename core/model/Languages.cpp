#include "core/model/Languages.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <QLocale>
#include <QRegularExpression>
#include <QSet>

namespace recto {
namespace {

using TextsOfTranslation = std::function<QStringList(const Translation &)>;

LanguageMap inLanguages(const Description &description, const QStringList &own,
                        const TextsOfTranslation &textsOf)
{
    LanguageMap map;
    for (const auto &[language, translation] : description.translations.asKeyValueRange()) {
        if (const QStringList texts = textsOf(translation); !texts.join("").isEmpty())
            map.insert(language, texts);
    }
    // A record with "title@de" alone has that for its title too, and it is no less German for it.
    const bool isRepeated = description.language.isEmpty() && map.values().contains(own);
    const QString language = description.language.isEmpty() ? "none" : description.language;
    if (!own.isEmpty() && !isRepeated)
        map.insert(language, own);
    return map;
}

QStringList unlessEmpty(const QString &text)
{
    return text.isEmpty() ? QStringList() : QStringList(text);
}

QSet<QString> detailLabelsIn(const Metadata &metadata)
{
    QSet<QString> labels;
    for (const MetadataEntry &entry : metadata)
        labels.insert(entry.label);
    return labels;
}

QLocale::Language languageNamed(const QString &name)
{
    for (int number = QLocale::C + 1; number <= QLocale::LastLanguage; ++number) {
        if (QLocale::languageToString(QLocale::Language(number))
                .compare(name, Qt::CaseInsensitive) == 0)
            return QLocale::Language(number);
    }
    return QLocale::AnyLanguage;
}

} // namespace

std::optional<QString> languageTagOf(const QString &text)
{
    static const QRegularExpression form(R"(\A([A-Za-z]{2,3})((?:-[A-Za-z0-9]{2,8})*)\z)");
    const QRegularExpressionMatch match = form.match(text.trimmed().replace('_', '-'));
    const QString code = match.captured(1).toLower();
    const QLocale::Language language =
        match.hasMatch() ? QLocale::codeToLanguage(code) : languageNamed(text.trimmed());
    // ISO 639 has thousands of three-letter codes that Qt does not know.
    if ((language == QLocale::AnyLanguage && code.size() != 3) || code == "und" || code == "zxx")
        return std::nullopt;
    const bool isShortest = language == QLocale::AnyLanguage || code.size() == 2;
    QStringList parts{isShortest ? code : QLocale::languageToCode(language)};
    for (const QString &part : match.captured(2).toLower().split('-', Qt::SkipEmptyParts)) {
        const qsizetype capitals = part.size() == 2 ? 2 : qsizetype(part.size() == 4);
        parts.append(part.left(capitals).toUpper() + part.mid(capitals));
    }
    return parts.join('-');
}

QString requiredLanguageTag(const QString &text)
{
    if (const std::optional<QString> tag = languageTagOf(text))
        return *tag;
    throw Error(Tr::tr("“%1” is not a language's code, such as en, de or pt-BR.").arg(text));
}

QString languageInWords(const QString &tag)
{
    const QString code = tag.section('-', 0, 0);
    const QLocale::Language language = QLocale::codeToLanguage(code);
    if (language == QLocale::AnyLanguage)
        return tag;
    // Qt names English and Spanish by a country, and lacks the own name of Latin.
    const QLocale locale(language);
    QString name = QLocale::languageToString(language);
    if (language == QLocale::Spanish)
        name = "español";
    else if (language != QLocale::English && locale.language() == language &&
             !locale.nativeLanguageName().isEmpty())
        name = locale.nativeLanguageName();
    name[0] = name[0].toUpper();
    return tag == code ? name : name + " (" + tag + ')';
}

TaggedName TaggedName::of(const QString &text)
{
    const qsizetype at = text.lastIndexOf('@');
    const std::optional<QString> language = at > 0 ? languageTagOf(text.mid(at + 1)) : std::nullopt;
    return language ? TaggedName{text.left(at).trimmed(), *language} : TaggedName{text};
}

LanguageMap titlesOf(const Description &description, const QString &title)
{
    return inLanguages(description, {description.label.isEmpty() ? title : description.label},
                       [](const Translation &each) { return QStringList(each.label); });
}

LanguageMap summariesOf(const Description &description)
{
    return inLanguages(description, unlessEmpty(description.summary),
                       [](const Translation &each) { return QStringList(each.summary); });
}

DetailInLanguages creditOf(const Description &description)
{
    const auto &[label, value] = description.requiredStatement;
    return {inLanguages(
                description, {label.isEmpty() ? Tr::tr("Attribution") : label},
                [](const Translation &each) { return QStringList(each.requiredStatement.label); }),
            inLanguages(description, unlessEmpty(value), [](const Translation &each) {
                return QStringList(each.requiredStatement.value);
            })};
}

QList<DetailInLanguages> detailsOf(const Description &description)
{
    const Metadata &metadata = description.metadata;
    QList<DetailInLanguages> details;
    QSet<QString> translated;
    QStringList values;
    for (qsizetype index = 0; index < metadata.size(); ++index) {
        const QString label = metadata[index].label;
        values.append(metadata[index].value);
        if (index + 1 < metadata.size() && metadata[index + 1].label == label)
            continue;
        details.append(
            {inLanguages(
                 description, {label},
                 [&](const Translation &each) { return QStringList(each.details[label].label); }),
             inLanguages(description, std::exchange(values, {}), [&](const Translation &each) {
                 return translated.contains(label) ? QStringList() : each.details[label].values;
             })});
        translated.insert(label);
    }
    return details;
}

void dropEmptyTranslations(Description &description)
{
    for (Translation &translation : description.translations) {
        for (TranslatedDetail &detail : translation.details)
            detail.values.removeAll("");
        translation.details.removeIf([](const QMap<QString, TranslatedDetail>::iterator &detail) {
            return *detail == TranslatedDetail();
        });
    }
    description.translations.removeIf(
        [](const QMap<QString, Translation>::iterator &each) { return *each == Translation(); });
}

void followRenamedDetail(Description &description, const Metadata &before)
{
    const QSet<QString> gone = detailLabelsIn(before) - detailLabelsIn(description.metadata);
    const QSet<QString> come = detailLabelsIn(description.metadata) - detailLabelsIn(before);
    if (gone.size() != 1 || come.size() != 1)
        return;
    for (Translation &translation : description.translations)
        translation.details.insert(*come.begin(), translation.details.take(*gone.begin()));
    dropEmptyTranslations(description);
}

void translateField(Description &description, const TaggedName &field, const QString &text)
{
    Translation &translation = description.translations[field.language];
    if (field.name == "title")
        translation.label = text;
    else if (field.name == "summary")
        translation.summary = text;
    else if (field.name == "credit")
        translation.requiredStatement.value = text;
    else if (detailLabelsIn(description.metadata).contains(field.name))
        translation.details[field.name].values = QStringList(text);
    else
        throw Error(Tr::tr("“%1” is not title, summary, credit or one of the item's details.")
                        .arg(field.name));
    dropEmptyTranslations(description);
}

} // namespace recto
