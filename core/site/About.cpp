#include "core/site/About.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/Languages.h"
#include "core/site/Frame.h"

namespace recto::site {
namespace {

Html linkIfWeb(const QString &url, const QString &text)
{
    return isWebAddress(url) ? Html(R"(<a href="%1">%2</a>)", {url, text}) : Html(text);
}

Html factOf(const QString &label, const Html &value)
{
    return value.isEmpty() ? Html()
                           : Html(R"(<div><dt dir="auto">%1</dt><dd dir="auto">%2</dd></div>
)",
                                  {label, value});
}

Html paragraphsOf(const QStringList &values)
{
    Html paragraphs;
    for (const QString &value : values)
        paragraphs += Html("<p>%1</p>", {linkIfWeb(value, value)});
    return paragraphs;
}

Html summaryMarkup(const QString &summary)
{
    return around(R"(<p class="summary" dir="auto">%1</p>)", summary);
}

Html inLanguage(const QString &tag, const Html &content)
{
    return tag.isEmpty() || content.isEmpty() ? content
                                              : Html(R"(<div lang="%1">%2</div>)", {tag, content});
}

Html factsOf(const Description &description)
{
    const Metadata &metadata = description.metadata;
    const bool detailsHaveDate =
        std::any_of(metadata.begin(), metadata.end(),
                    [&](const MetadataEntry &entry) { return entry.value == description.date; });
    Html facts = detailsHaveDate ? Html() : factOf(Tr::tr("Date"), dateInWords(description.date));
    for (const auto &[label, value] : detailsOf({.metadata = metadata}))
        facts += factOf(label.first().first(),
                        inLanguage(description.language, paragraphsOf(value.first())));
    const Provider &provider = description.provider;
    facts += factOf(
        Tr::tr("Held by"),
        linkIfWeb(provider.homepage, provider.name.isEmpty() ? provider.homepage : provider.name));
    if (const QString rights = canonicalRights(description.rights); !rights.isEmpty())
        facts += factOf(Tr::tr("Rights"), linkIfWeb(rights, rightsInWords(rights)));
    const auto &[label, statement] = description.requiredStatement;
    facts += factOf(label.isEmpty() ? Tr::tr("Attribution") : label,
                    inLanguage(description.language, statement));
    return around("<dl>%1</dl>", facts);
}

/// Without what only repeats the description.
Html translationOf(const Description &description, const QString &tag)
{
    const Translation translation = description.translations[tag];
    Html facts;
    for (const auto &[label, value] : detailsOf(description) + QList{creditOf(description)}) {
        if (value.contains(tag) && value.size() > 1)
            facts +=
                factOf(label.value(tag, label.value(description.language, label.last())).first(),
                       paragraphsOf(value[tag]));
    }
    Html content = around(R"(<h3 dir="auto">%1</h3>)",
                          translation.label == description.label ? QString() : translation.label);
    content +=
        summaryMarkup(translation.summary == description.summary ? QString() : translation.summary);
    content += around("<dl>%1</dl>", facts);
    return content.isEmpty()
               ? content
               : Html(R"(<details class="translation" lang="%1"><summary>%2</summary>%3</details>)",
                      {tag, languageInWords(tag), content});
}

} // namespace

Html aboutItem(const Description &description)
{
    Html about = inLanguage(description.language, summaryMarkup(description.summary));
    about += factsOf(description);
    for (const QString &tag : description.translations.keys()) {
        if (tag != description.language)
            about += translationOf(description, tag);
    }
    return about;
}

} // namespace recto::site
