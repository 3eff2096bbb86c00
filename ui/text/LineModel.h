#pragma once

#include "core/model/CorrectedText.h"

#include <QAbstractListModel>

namespace recto::ui {

/// A page's lines. It stores nothing: what is typed leaves as a signal.
class LineModel : public QAbstractListModel
{
    Q_OBJECT

public:
    const CorrectedText &text() const { return m_text; }

    /// Rows stay, and so the place and any editor, if there are as many.
    void setText(const CorrectedText &text);

    /// The line at a point of the master; -1 if there is none.
    int rowAt(QPoint point) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void lineTyped(int row, const QString &text);

private:
    CorrectedText m_text;
};

} // namespace recto::ui
