#include "ui/items/ItemList.h"

#include "core/base/Tr.h"
#include "ui/common/Widgets.h"
#include "ui/items/TextHitList.h"
#include "ui/session/Session.h"
#include "ui/session/Thumbnails.h"

#include <QApplication>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeView>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

/// A cover, the title, and under it the number of pages and the state.
class ItemDelegate : public QStyledItemDelegate
{
public:
    ItemDelegate(Session &session, Thumbnails &thumbnails, QObject *parent)
        : QStyledItemDelegate(parent)
        , m_session(session)
        , m_thumbnails(thumbnails)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const int lines = m_session.item(ItemListModel::keyAt(index)) ? 3 : 1;
        return {0, lines * option.fontMetrics.height() + 12};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const Item *item = m_session.item(ItemListModel::keyAt(index));
        if (!item) {
            QStyledItemDelegate::paint(painter, option, index);
            return;
        }
        painter->save();
        QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &option, painter,
                                           option.widget);
        const bool isSelected = option.state & QStyle::State_Selected;
        const auto colour = [&](Tone tone) {
            return isSelected ? option.palette.highlightedText().color() : colourOf(tone);
        };
        const QRect inside = option.rect.adjusted(6, 6, -4, -6);
        const QRect cover(inside.topLeft(), QSize(inside.height(), inside.height()));
        paintCover(*painter, cover, *item, colour(Tone::Quiet));

        const int height = option.fontMetrics.height();
        QRect line(QPoint(cover.right() + 9, inside.top()),
                   QPoint(inside.right(), inside.top() + height - 1));
        const auto write = [&](const QString &text, Tone tone) {
            painter->setPen(colour(tone));
            painter->drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                              option.fontMetrics.elidedText(text, Qt::ElideRight, line.width()));
            line.translate(0, height);
        };
        const ItemStatus status = m_session.status(item->key);
        const StateBadge badge = StateBadge::of(status, m_session.isConverting(item->key));
        write(item->label(), Tone::Plain);
        write(Tr::tr("%n page(s)", nullptr, item->includedCount()), Tone::Quiet);
        if (!badge.text.isEmpty())
            paintIcon(*painter, {line.topLeft(), QSize(height, height)}, badge.icon,
                      colour(badge.tone));
        line.setLeft(line.left() + height + 3);
        write(badge.text, badge.tone);
        painter->restore();
    }

private:
    void paintCover(QPainter &painter, const QRect &frame, const Item &item,
                    const QColor &ink) const
    {
        const Page *page = item.coverPage();
        const QImage image =
            m_thumbnails.of(page ? item.masterOf(*page) : nullptr,
                            qRound(frame.width() * painter.device()->devicePixelRatio()));
        if (image.isNull()) {
            paintIcon(painter, frame.adjusted(8, 8, -8, -8),
                      item.kind == SourceKind::Folder ? "folder" : "file", ink);
            return;
        }
        QRect target({}, image.size().scaled(frame.size(), Qt::KeepAspectRatio));
        target.moveCenter(frame.center());
        painter.drawImage(target, image);
        painter.setPen(QColor(128, 128, 128, 110));
        painter.drawRect(target.adjusted(0, 0, -1, -1));
    }

    Session &m_session;
    Thumbnails &m_thumbnails;
};

} // namespace

void ItemFilter::setFoundByText(const QSet<ItemKey> &items)
{
    if (std::exchange(m_foundByText, items) != items)
        invalidateFilter();
}

bool ItemFilter::filterAcceptsRow(int row, const QModelIndex &parent) const
{
    return m_foundByText.contains(ItemListModel::keyAt(sourceModel()->index(row, 0, parent))) ||
           QSortFilterProxyModel::filterAcceptsRow(row, parent);
}

ItemList::ItemList(Session &session, Thumbnails &thumbnails)
    : m_model(session)
    , m_search(new QLineEdit)
    , m_view(new QTreeView)
{
    m_filter.setSourceModel(&m_model);
    m_filter.setFilterRole(ItemListModel::SearchTextRole);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter.setRecursiveFilteringEnabled(true);
    m_filter.setAutoAcceptChildRows(true);
    m_filter.setDynamicSortFilter(false); // An item must not vanish while its title is retyped.

    m_search->setObjectName("itemSearch");
    m_search->setPlaceholderText(tr("Find items and text"));
    m_search->setAccessibleName(tr("Find items and text"));
    m_search->setClearButtonEnabled(true);
    m_search->addAction(icon("search", Tone::Quiet), QLineEdit::LeadingPosition);
    m_view->setObjectName("items");
    m_view->setAccessibleName(tr("Items"));
    m_view->setModel(&m_filter);
    m_view->setItemDelegate(new ItemDelegate(session, thumbnails, this));
    m_view->setHeaderHidden(true);
    m_view->setRootIsDecorated(false);
    m_view->setIndentation(14);
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);

    explainWhenEmpty(m_view, [] { return tr("No item matches."); });

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 0, 6);
    layout->addWidget(m_search);
    layout->addWidget(m_view, 1);
    auto *hits = new TextHitList(session);
    layout->addWidget(hits, 2);

    connect(m_search, &QLineEdit::textChanged, hits, &TextHitList::setPhrase);
    connect(hits, &TextHitList::itemsFound, &m_filter, &ItemFilter::setFoundByText);
    connect(hits, &TextHitList::itemsFound, this, [this](const QSet<ItemKey> &found) {
        // The item in view was hidden while its text was being searched.
        if (selection().isEmpty() &&
            m_filter.mapFromSource(m_model.indexOf(m_lastCurrent)).isValid())
            select(m_lastCurrent);
        else if (selection().isEmpty() && !found.isEmpty())
            select(*std::min_element(found.begin(), found.end()));
    });
    connect(hits, &TextHitList::hitChosen, this, [this](const PageHits &page) {
        select(page.item);
        Q_EMIT hitChosen(page);
    });
    connect(m_search, &QLineEdit::textChanged, &m_filter,
            &QSortFilterProxyModel::setFilterFixedString);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ItemList::selectionChanged);
    connect(&thumbnails, &Thumbnails::arrived, m_view->viewport(), qOverload<>(&QWidget::update));
    connect(&session, &Session::progressChanged, m_view->viewport(), qOverload<>(&QWidget::update));
    connect(&session, &Session::itemListChanged, this, [this, &session] {
        m_view->setRootIsDecorated(!session.collections().isEmpty());
        if (selection().isEmpty() && !session.items().isEmpty())
            select(session.item(m_lastCurrent) ? m_lastCurrent : session.items().firstKey());
    });
    connect(&m_filter, &QAbstractItemModel::rowsInserted, m_view,
            [this](const QModelIndex &parent) { m_view->expand(parent); });
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { m_lastCurrent = selection().value(0, m_lastCurrent); });
}

QList<ItemKey> ItemList::selection() const
{
    QList<ItemKey> keys;
    QModelIndexList rows = m_view->selectionModel()->selectedRows();
    std::stable_partition(rows.begin(), rows.end(), [this](const QModelIndex &index) {
        return index == m_view->currentIndex();
    });
    // A collection stands for all that is in it.
    for (qsizetype next = 0; next < rows.size(); ++next) {
        const QModelIndex index = rows[next];
        for (int child = 0; child < m_filter.rowCount(index); ++child)
            rows.append(m_filter.index(child, 0, index));
        if (const ItemKey key = ItemListModel::keyAt(index);
            key != ItemKey() && !keys.contains(key))
            keys.append(key);
    }
    return keys;
}

QString ItemList::selectedCollection() const
{
    const QModelIndexList rows = m_view->selectionModel()->selectedRows();
    return rows.size() == 1 && ItemListModel::keyAt(rows.first()) == ItemKey()
               ? rows.first().data(ItemListModel::CollectionRole).toString()
               : QString();
}

void ItemList::select(ItemKey key)
{
    selectItems({key});
}

void ItemList::selectItems(const QList<ItemKey> &keys)
{
    QModelIndexList rows;
    for (const ItemKey key : keys)
        rows.append(m_model.indexOf(key));
    selectRows(rows);
}

void ItemList::selectCollection(const QString &id)
{
    // A collection's row comes before those of its items, which have its id too.
    selectRows(m_model.match(m_model.index(0, 0), ItemListModel::CollectionRole, id, 1,
                             Qt::MatchExactly | Qt::MatchRecursive));
}

void ItemList::selectRows(const QModelIndexList &rows)
{
    if (rows.isEmpty())
        return;
    if (std::any_of(rows.begin(), rows.end(), [this](const QModelIndex &row) {
            return !m_filter.mapFromSource(row).isValid();
        }))
        m_search->clear();
    QItemSelection chosen;
    for (const QModelIndex &row : rows) {
        const QModelIndex shown = m_filter.mapFromSource(row);
        chosen.select(shown, shown);
        for (QModelIndex above = shown.parent(); above.isValid(); above = above.parent())
            m_view->expand(above);
    }
    const QModelIndex first = m_filter.mapFromSource(rows.first());
    const QList<ItemKey> before = selection();
    QItemSelectionModel *model = m_view->selectionModel();
    model->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    const bool isReordered = selection() != before;
    model->select(chosen, QItemSelectionModel::ClearAndSelect);
    m_view->scrollTo(first);
    if (isReordered)
        Q_EMIT selectionChanged();
}

void ItemList::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

QWidget *ItemList::view() const
{
    return m_view;
}

} // namespace recto::ui
