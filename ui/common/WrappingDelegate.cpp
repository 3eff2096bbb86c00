#include "ui/text/LineDelegate.h"

#include "ui/common/Icons.h"
#include "ui/text/LineModel.h"

#include <QApplication>
#include <QListView>
#include <QPainter>
#include <QTextLayout>

namespace recto::ui {
namespace {

constexpr QMargins lineMargins(8, 3, 4, 3);

} // namespace

LineDelegate::LineDelegate(const LineModel &model, QListView *list)
    : QStyledItemDelegate(list)
    , m_model(model)
    , m_list(list)
{
    connect(&model, &LineModel::dataChanged, this, &LineDelegate::sizeHintChanged);
}

int LineDelegate::layOut(QTextLayout &layout, int row) const
{
    const TextLine words = m_model.text().lines().value(row);
    QTextCharFormat doubtful;
    doubtful.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    doubtful.setUnderlineColor(colourOf(Tone::Warning));
    doubtful.setBackground(QColor(255, 190, 0, 60));
    QList<QTextLayout::FormatRange> formats;
    int start = 0;
    for (const Word &word : words) {
        if (word.isDoubtful())
            formats.append({start, int(word.text.size()), doubtful});
        start += int(word.text.size()) + 1;
    }
    layout.setText(textOfLine(words));
    layout.setFont(m_list->font());
    layout.setFormats(formats);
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

QSize LineDelegate::sizeHint(const QStyleOptionViewItem &, const QModelIndex &index) const
{
    QTextLayout layout;
    return QSize(0, layOut(layout, index.row())).grownBy(lineMargins);
}

void LineDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                         const QModelIndex &index) const
{
    painter->save();
    QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &option, painter, option.widget);
    const bool isSelected = option.state & QStyle::State_Selected;
    painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
    QTextLayout layout;
    layOut(layout, index.row());
    layout.draw(painter, option.rect.marginsRemoved(lineMargins).topLeft());
    if (m_model.text().isCorrected(index.row()))
        painter->fillRect(QRect(option.rect.topLeft(), QSize(4, option.rect.height())),
                          colourOf(Tone::Good));
    painter->restore();
}

void LineDelegate::updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                                        const QModelIndex &) const
{
    editor->setMaximumWidth(option.rect.width());
    editor->setGeometry(option.rect);
}

} // namespace recto::ui
