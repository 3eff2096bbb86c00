#include "tests/support/Books.h"

#include "core/model/PageEdits.h"
#include "tests/support/Images.h"

namespace recto::test {
namespace {

QString membersInWords(const QJsonArray &members, const QHash<QString, QString> &labels)
{
    QStringList words;
    for (const QJsonValue member : members) {
        words.append(member["type"] == "Canvas"
                         ? labels.value(member["id"].toString(), "(absent)")
                         : member["label"]["none"][0].toString() + '(' +
                               membersInWords(member["items"].toArray(), labels) + ')');
    }
    return words.join(' ');
}

} // namespace

Item plainItem(int pages)
{
    Item item{.id = "book", .name = "book"};
    for (int number = 1; number <= pages; ++number) {
        item.appendPage({.key = PageKey(number), .label = "s" + QString::number(number)});
        item.pages.last().number = number;
    }
    return item;
}

QSet<PageKey> pagesAt(const Item &item, const QString &places)
{
    return includedPagesAt(item, PageRanges(places));
}

QString labelsIn(const Item &item)
{
    QStringList labels;
    for (const Asset &asset : assetsOf(item))
        labels.append(asset.page.label);
    return labels.join(' ');
}

void saveScans(const Desk &desk, const QString &folder, const QStringList &names)
{
    for (int index = 0; index < names.size(); ++index)
        save(quarters({40 + 2 * index, 60}), desk.path(folder + '/' + names[index]));
}

QJsonValue manifestIn(const Desk &desk, const QString &id)
{
    return desk.recto({"build", "item/" + id}).json();
}

QString rangesIn(const QJsonValue &manifest)
{
    QHash<QString, QString> labels;
    for (const QJsonValue canvas : manifest["items"].toArray())
        labels.insert(canvas["id"].toString(), canvas["label"]["none"][0].toString());
    return membersInWords(manifest["structures"].toArray(), labels);
}

QString linesIn(Desk &desk, const QString &id, int page)
{
    const Item item = desk.workspace().item(desk.workspace().itemWithId(id).value()).value();
    return plainTextOf(desk.workspace().textOf(item.pages.at(page).key))
        .trimmed()
        .replace('\n', '|');
}

QStringList matchesOf(const Desk &desk, const QString &phrase)
{
    return column(desk.recto({"search", phrase, "--json"}).json().value("hits").toArray(), "match");
}

} // namespace recto::test
