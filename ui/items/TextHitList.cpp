#include "ui/items/TextHitList.h"

#include "core/base/Background.h"
#include "core/model/PageLabels.h"
#include "ui/common/WrappingDelegate.h"
#include "ui/session/Session.h"

namespace recto::ui {
namespace {

constexpr int mostPagesListed = 300;

QHash<PageKey, QString> labelsByPage(const Item &item)
{
    const QStringList labels = pageLabelsOf(item);
    QHash<PageKey, QString> byPage;
    for (qsizetype index = 0; index < labels.size(); ++index)
        byPage.insert(item.pages[index].key, labels[index]);
    return byPage;
}

QStandardItem *rowOfHit(const QString &place, const QList<TextHit> &hits)
{
    const TextHit hit = hits.value(0);
    QTextCharFormat heading;
    heading.setFontWeight(QFont::Bold);
    QTextCharFormat marked;
    marked.setBackground(QColor(255, 212, 0, 90));
    const QString match = runningTextOf(hit.words);
    const QString text =
        place + '\n' +
        (hits.isEmpty() ? TextHitList::tr("No longer found on this page.") : hit.snippet());
    const qsizetype start = text.indexOf(match, place.size() + 1 + hit.before.size());
    auto *row = new QStandardItem(text);
    row->setData(QVariant::fromValue(WrappingDelegate::Formats{
                     {0, int(place.size()), heading}, {int(start), int(match.size()), marked}}),
                 WrappingDelegate::FormatsRole);
    return row;
}

} // namespace

TextHitList::TextHitList(Session &session)
    : m_session(session)
{
    setObjectName("textHits");
    setAccessibleName(tr("Found in the text"));
    QListView::setModel(&m_rows);
    setEditTriggers(NoEditTriggers);
    new WrappingDelegate(this);
    setAlternatingRowColors(true);
    hide();
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(200));
    connect(&m_pause, &QTimer::timeout, this, &TextHitList::search);
    connect(&session, &Session::statusChanged, this, [this] {
        if (!m_phrase.isEmpty() && m_session.progress().isIdle())
            m_pause.start();
    });
    const auto choose = [this](const QModelIndex &chosen) {
        if (const int index = chosen.row(); index >= 0 && index < m_pages.size())
            Q_EMIT hitChosen(PageHits(m_pages[index]));
    };
    connect(this, &QListView::clicked, this, choose);
    connect(this, &QListView::activated, this, choose);
}

void TextHitList::setPhrase(const QString &phrase)
{
    const QList<uint> letters = foldedForSearch(phrase).toUcs4();
    m_phrase = letters.size() > 1 || isWrittenWithoutSpaces(letters.value(0)) ? phrase : QString();
    if (m_phrase.isEmpty())
        showHits({});
    else
        m_pause.start();
}

void TextHitList::search()
{
    if (m_phrase.isEmpty() || std::exchange(m_isSearching, true))
        return;
    inBackground(
        this,
        [folder = m_session.folder(), phrase = m_phrase] {
            return searchWorkspace(Workspace(folder), phrase, mostPagesListed + 1);
        },
        [this, phrase = m_phrase](const QList<PageHits> &pages) {
            m_isSearching = false;
            if (phrase == m_phrase)
                showHits(pages);
            else
                search();
        },
        [this](const QString &error) {
            m_isSearching = false;
            m_session.report(error);
        });
}

/// Each stays after the page that it followed, so that no row moves under the pointer.
QList<PageHits> TextHitList::withLostHits(QList<PageHits> found, bool isWhole) const
{
    qsizetype place = 0;
    for (const PageHits &listed : m_pages) {
        const auto same = std::ranges::find(found, listed.page, &PageHits::page);
        const Item *item = m_session.item(listed.item);
        if (same != found.end())
            place = same - found.begin() + 1;
        // Past the end of a list that is cut short, a page may well have the phrase.
        else if (item && (isWhole || place < found.size()) &&
                 std::ranges::count(item->pages, listed.page, &Page::key) > 0)
            found.insert(place++, {listed.item, listed.page});
    }
    return found;
}

void TextHitList::showHits(const QList<PageHits> &pages)
{
    if (std::exchange(m_listedPhrase, m_phrase) != m_phrase)
        m_pages.clear();
    m_pages = withLostHits(pages.mid(0, mostPagesListed), pages.size() <= mostPagesListed);
    m_rows.setRowCount(int(m_pages.size()));
    int row = 0;
    QSet<ItemKey> found;
    Item shown;
    QHash<PageKey, QString> labels;
    for (const PageHits &page : std::as_const(m_pages)) {
        if (page.item != shown.key) {
            shown = m_session.items().value(page.item);
            labels = labelsByPage(shown);
        }
        found.insert(page.item);
        m_rows.setItem(row++, rowOfHit(shown.label() + " · " + labels[page.page], page.hits));
    }
    if (pages.size() > mostPagesListed) {
        auto *more =
            new QStandardItem(tr("These are the first %1 pages. Type more to narrow them down.")
                                  .arg(mostPagesListed));
        more->setSelectable(false);
        m_rows.appendRow(more);
    }
    setVisible(!m_pages.isEmpty());
    Q_EMIT itemsFound(found);
}

} // namespace recto::ui
