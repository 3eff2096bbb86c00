#pragma once

#include <QStyledItemDelegate>
#include <QTextLayout>

class QListView;

namespace recto::ui {

/// Wraps each row's text to the list's width, with parts of it set off. Nothing is read as markup.
class WrappingDelegate : public QStyledItemDelegate
{
public:
    using Formats = QList<QTextLayout::FormatRange>;
    enum Role { FormatsRole = Qt::UserRole, HasBarRole };

    /// Takes over a list that has its model.
    explicit WrappingDelegate(QListView *list);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const override;

private:
    /// Returns its height.
    int layOut(QTextLayout &layout, const QModelIndex &index) const;

    QListView *m_list;
};

} // namespace recto::ui

Q_DECLARE_METATYPE(recto::ui::WrappingDelegate::Formats)
