#pragma once

#include <QStyledItemDelegate>

class QListView;
class QTextLayout;

namespace recto::ui {

class LineModel;

/// Wraps a line to the list's width, underlines its doubtful words, and marks it if it is
/// corrected.
class LineDelegate : public QStyledItemDelegate
{
public:
    LineDelegate(const LineModel &model, QListView *list);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const override;

private:
    /// Returns its height.
    int layOut(QTextLayout &layout, int row) const;

    const LineModel &m_model;
    QListView *m_list;
};

} // namespace recto::ui
