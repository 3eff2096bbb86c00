#include "ui/common/WrappingDelegate.h"

#include "ui/common/Icons.h"

#include <QApplication>
#include <QListView>
#include <QPainter>

namespace recto::ui {
namespace {

constexpr QMargins lineMargins(8, 3, 4, 3);

} // namespace

WrappingDelegate::WrappingDelegate(QListView *list)
    : QStyledItemDelegate(list)
    , m_list(list)
{
    list->setItemDelegate(this);
    list->setResizeMode(QListView::Adjust);
    list->setWordWrap(true); // So that rows are measured again when the width changes.
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    connect(list->model(), &QAbstractItemModel::dataChanged, this,
            &WrappingDelegate::sizeHintChanged);
}

int WrappingDelegate::layOut(QTextLayout &layout, const QModelIndex &index) const
{
    layout.setText(index.data().toString().replace('\n', QChar::LineSeparator));
    layout.setFont(m_list->font());
    layout.setFormats(index.data(FormatsRole).value<Formats>());
    QTextOption wrapping(layout.text().isRightToLeft() ? Qt::AlignRight | Qt::AlignAbsolute
                                                       : Qt::AlignLeft);
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(wrapping);

    double height = 0;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(m_list->viewport()->rect().marginsRemoved(lineMargins).width());
        line.setPosition({0, height});
        height += line.height();
    }
    layout.endLayout();
    return qCeil(height);
}

QSize WrappingDelegate::sizeHint(const QStyleOptionViewItem &, const QModelIndex &index) const
{
    QTextLayout layout;
    return QSize(0, layOut(layout, index)).grownBy(lineMargins);
}

void WrappingDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                             const QModelIndex &index) const
{
    painter->save();
    QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &option, painter, option.widget);
    const bool isSelected = option.state & QStyle::State_Selected;
    painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
    QTextLayout layout;
    layOut(layout, index);
    layout.draw(painter, option.rect.marginsRemoved(lineMargins).topLeft());
    if (index.data(HasBarRole).toBool())
        painter->fillRect(QRect(option.rect.topLeft(), QSize(4, option.rect.height())),
                          colourOf(Tone::Good));
    painter->restore();
}

void WrappingDelegate::updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                                            const QModelIndex &) const
{
    editor->setMaximumWidth(option.rect.width());
    editor->setGeometry(option.rect);
}

} // namespace recto::ui
