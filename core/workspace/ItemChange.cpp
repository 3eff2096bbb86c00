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

QList<PageKey> without(QList<PageKey> order, const QSet<PageKey> &pages)
{
    order.removeIf([&pages](PageKey key) { return pages.contains(key); });
    return order;
}

/// Pages that have come or gone since, as by rereading, are no obstacle.
QList<PageKey> orderAfter(const ItemChange &change, const QList<PageKey> &present)
{
    const QList<PageKey> was = pageOrderOf(change.before);
    const QList<PageKey> wanted = pageOrderOf(change.after);
    if (was == wanted)
        return present;
    const QSet<PageKey> known(was.begin(), was.end());
    const QSet<PageKey> here(present.begin(), present.end());
    const QSet<PageKey> gone = known - here;
    const QSet<PageKey> come = here - known - QSet(wanted.begin(), wanted.end());
    QList<PageKey> order = without(present, come);
    applyPart(order, without(was, gone), without(wanted, gone), change);

    // Each goes back after the page that it follows now.
    for (qsizetype index = 0; index < present.size(); ++index) {
        if (come.contains(present[index]))
            order.insert(index == 0 ? 0 : order.indexOf(present[index - 1]) + 1, present[index]);
    }
    return order;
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
    const QList<PageKey> order = orderAfter(change, pageOrderOf(item));
    item.pages.clear();
    for (const PageKey key : order)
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
