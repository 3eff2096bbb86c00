#include "core/model/ItemLimits.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/Limits.h"

#include <QDir>

namespace recto {
namespace {

QString openingWordsOf(const QString &text)
{
    return text.left(40).simplified();
}

void requireShortText(const QString &text)
{
    if (text.size() > limits::textLength)
        throw Error(Tr::tr("The text “%2…” has more than %L1 characters. Shorten it.")
                        .arg(limits::textLength)
                        .arg(openingWordsOf(text)));
}

void requireShortEntries(const Metadata &metadata)
{
    for (const auto &[label, value] : metadata) {
        requireShortTitle(label);
        requireShortText(value);
    }
}

void requireShortStrings(const QJsonValue &json)
{
    requireShortText(json.toString());
    for (const QJsonValue element : json.toArray())
        requireShortStrings(element);
    for (const QJsonValue member : json.toObject())
        requireShortStrings(member);
}

void requireEachTextShort(const Item &item)
{
    requireShortTitle(item.label());
    for (const Translation &translation : item.description.translations)
        requireShortTitle(translation.label);
    requireShortEntries(item.description.metadata + item.record.fields);
    requireShortStrings(item.description.toJson());
    requireShortStrings(item.statements);
    const Contents contents = item.contents.value_or(Contents());
    requireFewEntries(std::max(contents.size(), item.outline.size()));
    for (const ContentsEntry &entry : contents)
        requireShortTitle(entry.title);
    for (const Bookmark &bookmark : item.outline)
        requireShortTitle(bookmark.title);
    for (const Page &page : item.pages) {
        requireShortTitle(page.label);
        requireShortTitle(page.ownLabel);
        requireShortEntries(page.metadata);
        for (const LineCorrection &correction : page.corrections)
            requireShortText(textOfLine(correction.words));
    }
}

bool hasShortTexts(const Item &item)
{
    try {
        requireEachTextShort(item);
        return true;
    } catch (const Error &) {
        return false;
    }
}

} // namespace

void requireFewPages(qsizetype count, const QString &source)
{
    if (count > limits::pagesPerItem)
        throw Error(
            Tr::tr("%1 has more than %2 pages. Split it into several items.")
                .arg(QDir::toNativeSeparators(source), QString::number(limits::pagesPerItem)));
}

void requireFewEntries(qsizetype count)
{
    if (count > limits::contentsEntries)
        throw Error(
            Tr::tr("The contents have more than %L1 entries.").arg(limits::contentsEntries));
}

void requireShortTitle(const QString &title)
{
    if (title.size() > limits::titleLength)
        throw Error(Tr::tr("The title or label “%2…” has more than %L1 characters. Shorten it.")
                        .arg(limits::titleLength)
                        .arg(openingWordsOf(title)));
}

void requireShortTexts(const Item &item, const Item &before)
{
    if (!hasShortTexts(item) && hasShortTexts(before))
        requireEachTextShort(item);
}

} // namespace recto
