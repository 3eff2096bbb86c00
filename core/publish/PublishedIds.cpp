#include "core/publish/PublishedIds.h"

#include "core/base/Tr.h"
#include "core/model/Namer.h"
#include "core/model/PageLabels.h"

#include <QSet>

namespace recto {
namespace {

/// Which page each of an item's published ids shows.
class PublishedPages
{
public:
    PublishedPages(const Item &item, const QList<Asset> &assets, const QList<JournalEntry> &journal)
    {
        QMultiHash<QString, PageKey> byChecksum;
        QSet<PageKey> present;
        for (const Page &page : item.pages) {
            present.insert(page.key);
            if (const std::optional<Master> master = item.conversions.value(page.key).master)
                byChecksum.insert(master->sha256, page.key);
        }
        QHash<QString, PageKey> byPresentId;
        for (const Asset &asset : assets)
            byPresentId.insert(asset.id(), asset.page.key);

        for (const JournalEntry &entry : journal) {
            // No address on a site has an id in it.
            if (!entry.isOurs || entry.isStatic ||
                entry.sighting.verdict == Sighting::Verdict::Gone)
                continue;
            const PageKey page = pageOf(entry, byChecksum, byPresentId.value(entry.id()));
            m_pageById.insert(entry.id(), present.contains(page) ? page : PageKey());
        }
        for (const JournalEntry &entry : journal) {
            if (const PageKey page = m_pageById.value(entry.id()); page != PageKey())
                m_latestIdByPage.insert(page, entry.id());
        }
    }

    bool has(const QString &id) const { return m_pageById.contains(id); }
    PageKey pageAt(const QString &id) const { return m_pageById.value(id); }
    QString idOf(PageKey page) const { return m_latestIdByPage.value(page); }

    /// A new page that takes the id of one that is gone is its replacement.
    bool isMove(const Asset &asset) const
    {
        const PageKey before = pageAt(asset.id());
        return has(asset.id()) && before != asset.page.key &&
               (before != PageKey() || !idOf(asset.page.key).isEmpty());
    }

private:
    /// The image counts before the journal's page, which a PDF that gained a page has put out of
    /// date. Blank pages may all have one image, so it must be the only one to decide.
    static PageKey pageOf(const JournalEntry &entry, const QMultiHash<QString, PageKey> &byChecksum,
                          PageKey holder)
    {
        const QString &sha256 = entry.intent.sha256;
        if (byChecksum.contains(sha256, entry.page))
            return entry.page;
        if (byChecksum.contains(sha256, holder))
            return holder;
        return byChecksum.count(sha256) == 1 ? byChecksum.value(sha256) : entry.page;
    }

    QHash<QString, PageKey> m_pageById;
    QHash<PageKey, QString> m_latestIdByPage;
};

/// "a" to "z", then "za" and so on, so that they sort as they were given.
QString insertionLetters(int index)
{
    constexpr int letters = 26;
    return QString(index / letters, 'z') + QChar('a' + index % letters);
}

QString pageInWords(const Item &item, PageKey key)
{
    for (qsizetype index = 0; index < item.pages.size(); ++index) {
        if (item.pages[index].key == key)
            return pageLabelsOf(item)[index];
    }
    return {};
}

} // namespace

QString IdMove::inWords(const Item &of) const
{
    if (before == PageKey())
        return Tr::tr("%1 shows a page that is gone, and would show page %2")
            .arg(id, pageInWords(of, after));
    return Tr::tr("%1 shows page %2, and would show page %3")
        .arg(id, pageInWords(of, before), pageInWords(of, after));
}

QList<IdMove> movedIds(const Item &item, const QList<JournalEntry> &journal)
{
    if (journal.isEmpty())
        return {};
    const QList<Asset> assets = assetsOf(item);
    const PublishedPages published(item, assets, journal);
    QList<IdMove> moves;
    for (const Asset &asset : assets) {
        if (published.isMove(asset))
            moves.append({item.key, asset.id(), published.pageAt(asset.id()), asset.page.key});
    }
    return moves;
}

void keepPublishedIds(Item &item, const QList<JournalEntry> &journal)
{
    if (movedIds(item, journal).isEmpty())
        return;
    const QList<Asset> assets = assetsOf(item);
    const PublishedPages published(item, assets, journal);
    QSet<QString> taken;
    for (const Asset &asset : assets)
        taken.insert(asset.id());

    QHash<PageKey, QString> kept;
    QString stem;
    for (const Asset &asset : assets) {
        const PageKey page = asset.page.key;
        QString id = published.pageAt(asset.id()) == page ? asset.id() : published.idOf(page);
        if (id.isEmpty() && !published.isMove(asset))
            id = asset.id();
        if (!id.isEmpty() || stem.isEmpty())
            stem = id.isEmpty() ? asset.id() : id;
        for (int index = 0; id.isEmpty(); ++index) {
            if (const QString free = stem + insertionLetters(index);
                !taken.contains(free) && !published.has(free))
                id = free;
        }
        taken.insert(id);
        kept.insert(page, id);
    }

    const Namer namer(item);
    qsizetype ordinal = 0;
    for (Page &page : item.pages) {
        if (page.excluded)
            continue;
        page.overrides.remove(Field::Id);
        if (namer.value(Field::Id, page, ordinal++) != kept[page.key])
            page.overrides[Field::Id] = kept[page.key];
    }
}

QHash<PageKey, QString> changedPublishedIds(const Item &before, const Item &after,
                                            const QList<JournalEntry> &journal)
{
    QSet<QString> published;
    for (const JournalEntry &entry : journal) {
        if (entry.mayBeThere() && !entry.isStatic)
            published.insert(entry.id());
    }
    if (published.isEmpty())
        return {};
    QHash<PageKey, QString> idsBefore;
    for (const Asset &asset : assetsOf(before))
        idsBefore.insert(asset.page.key, asset.id());
    QHash<PageKey, QString> changed;
    for (const Asset &asset : assetsOf(after)) {
        if (const QString id = idsBefore.value(asset.page.key);
            id != asset.id() && published.contains(id))
            changed.insert(asset.page.key, id);
    }
    return changed;
}

QString changedIdsInWords(const Item &after, const QHash<PageKey, QString> &changed)
{
    for (const Asset &asset : assetsOf(after)) {
        if (changed.contains(asset.page.key))
            return Tr::tr("These labels change %n published id(s), such as %1 to %2. Links to the "
                          "earlier ids would not follow.",
                          nullptr, int(changed.size()))
                .arg(changed[asset.page.key], asset.id());
    }
    return {};
}

QString idMovesInWords(const Item &item, const QList<IdMove> &moves)
{
    if (moves.isEmpty())
        return {};
    constexpr qsizetype shown = 3;
    QStringList examples;
    for (const IdMove &move : moves.mid(0, shown))
        examples.append(move.inWords(item));
    if (moves.size() > shown)
        examples.append("…");
    return Tr::tr("%n published id(s) of “%1” would lead to another page: %2.", nullptr,
                  int(moves.size()))
        .arg(item.label(), examples.join("; "));
}

} // namespace recto
