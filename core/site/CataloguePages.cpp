#include "core/site/CataloguePages.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace recto::site {
namespace {

/// The title is the link's name, so the cover needs none.
Html cardMarkup(const QString &link, const QString &cover, const QString &label,
                const QString &details)
{
    return {
        R"(<li><a href="%1"><span class="cover">%2</span><span class="title" dir="auto">%3</span></a><span class="details">%4</span></li>
)",
        {link, around(R"(<img src="%1" alt="" loading="lazy">)", cover), label, details}};
}

Html sectionOfCards(const QString &heading, const char *kind, const Html &cards)
{
    if (cards.isEmpty())
        return {};
    return {R"(<section><h2>%1</h2><ul class="cards %2">
%3</ul></section>)",
            {heading, QString(kind), cards}};
}

SiteFile pageOfCollection(const CollectionTree &tree, const QList<CollectionName> &trail,
                          const Setting &setting)
{
    const QString folder = folderOfCollection(tree.id);
    const QList<Card> all = tree.allCards();
    Frame frame{.setting = setting,
                .place = folder + "index.html",
                .title = tree.label,
                .summary = Tr::tr("%n item(s)", nullptr, int(all.size())),
                .cover = all.value(0).cover,
                .trail = trail};
    Html collections;
    for (const CollectionTree &inner : tree.collections) {
        const QList<Card> held = inner.allCards();
        frame.pictures.append(held.value(0).cover);
        collections += cardMarkup(frame.linkTo(folderOfCollection(inner.id) + "index.html"),
                                  held.value(0).cover, inner.label,
                                  Tr::tr("%n item(s)", nullptr, int(held.size())));
    }
    Html items;
    for (const Card &card : tree.cards) {
        QStringList details{dateInWords(card.date),
                            card.pages > 1 ? Tr::tr("%n page(s)", nullptr, card.pages) : QString()};
        details.removeAll("");
        frame.pictures.append(card.cover);
        items += cardMarkup(frame.linkTo(card.page()), card.cover, card.label, details.join(" · "));
    }
    return frame.around(
        {R"(<main class="catalogue">%1%2</main>
<footer><a href="collection.json">%3</a></footer>)",
         {sectionOfCards(Tr::tr("Collections"), "collections", collections),
          sectionOfCards(Tr::tr("Items"), "items", items), Tr::tr("This list for IIIF viewers")}});
}

void addPagesOf(const CollectionTree &tree, const QList<CollectionName> &trail,
                const Setting &setting, QList<SiteFile> &files)
{
    QList<CollectionName> inner = trail;
    if (!tree.id.isEmpty())
        inner.append({tree.id, tree.label});
    for (const CollectionTree &collection : tree.collections)
        addPagesOf(collection, inner, setting, files);
    const auto placeOf = [](const CollectionTree &each) {
        return folderOfCollection(each.id) + "collection.json";
    };
    files.append({placeOf(tree), compactJson(tree.toIiif([&](const CollectionTree &each) {
                      return setting.urlOf(placeOf(each));
                  }))});
    files.append(pageOfCollection(tree, trail, setting));
}

QString usualTitleFor(const QList<Card> &cards)
{
    const QString provider = cards.value(0).provider;
    const bool isCommon = std::all_of(cards.begin(), cards.end(),
                                      [&](const Card &card) { return card.provider == provider; });
    return isCommon && !provider.isEmpty() ? provider : Tr::tr("Digital collections");
}

} // namespace

QList<SiteFile> cataloguePagesOf(const QList<Card> &cards, const QString &title,
                                 const Setting &setting)
{
    QList<SiteFile> files;
    addPagesOf(CollectionTree::of(cards, title.isEmpty() ? usualTitleFor(cards) : title), {},
               setting, files);
    return files;
}

bool isUsualTitle(const QString &title, const QList<Card> &cards)
{
    return title == usualTitleFor(cards) || title == usualTitleFor({});
}

QList<SiteFile> emptyListOf(const CollectionName &collection, const Setting &setting)
{
    QList<SiteFile> files;
    addPagesOf({collection.id, collection.label}, {}, setting, files);
    return files;
}

bool isEmptyList(const QByteArray &page)
{
    return isOwnPage(page) && page.contains(R"(<main class="catalogue"></main>)");
}

} // namespace recto::site
