#include "core/workspace/ItemChange.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/workspace/ItemRows.h"

namespace recto {
namespace {

Error changedSince(const ItemChange &change)
{
    return Error(Tr::tr("“%1” has changed in another way since.").arg(change.before.label()));
}

template <typename Part>
void applyPart(Part &present, const Part &was, const Part &wanted, const ItemChange &change)
{
    if (was == wanted)
        return;
    if (present != was && present != wanted)
        throw changedSince(change);
    present = wanted;
}

QList<PageKey> pageOrderOf(const Item &item)
{
    QList<PageKey> keys;
    for (const Page &page : item.pages)
        keys.append(page.key);
    return keys;
}

QHash<PageKey, Page> pagesByKey(const Item &item)
{
    QHash<PageKey, Page> pages;
    for (const Page &page : item.pages)
        pages.insert(page.key, page);
    return pages;
}

void applyToSettings(const ItemChange &change, Item &item)
{
    const QJsonObject was = rows::settingsOf(change.before, {});
    const QJsonObject wanted = rows::settingsOf(change.after, {});
    QJsonObject settings = rows::settingsOf(item, {});
    for (const QString &name : settings.keys()) {
        QJsonValue present = settings.value(name);
        applyPart(present, was[name], wanted[name], change);
        settings[name] = present;
    }
    rows::applySettings(settings, {}, item);
}

void applyToPages(const ItemChange &change, Item &item)
{
    const QHash<PageKey, Page> before = pagesByKey(change.before);
    QHash<PageKey, Page> pages = pagesByKey(item);
    for (const Page &wanted : change.after.pages) {
        const auto was = before.constFind(wanted.key);
        if (was == before.cend()) {
            pages.insert(wanted.key, wanted);
        } else if (pages.contains(wanted.key)) {
            Page &page = pages[wanted.key];
            applyPart(page.decisions(), was->decisions(), wanted.decisions(), change);
            applyPart(page.listing(), was->listing(), wanted.listing(), change);
        } else if (*was != wanted) {
            throw changedSince(change);
        }
    }
    QList<PageKey> order = pageOrderOf(item);
    applyPart(order, pageOrderOf(change.before), pageOrderOf(change.after), change);
    item.pages.clear();
    for (const PageKey key : std::as_const(order))
        item.pages.append(pages[key]);
}

} // namespace

bool ItemChange::isVoid() const
{
    return before.pages == after.pages &&
           rows::settingsOf(before, {}) == rows::settingsOf(after, {});
}

void ItemChange::applyTo(Item &item) const
{
    applyToSettings(*this, item);
    if (before.pages != after.pages)
        applyToPages(*this, item);
}

} // namespace recto
