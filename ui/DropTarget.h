#pragma once

#include <QWidget>

namespace recto::ui {

/// What an empty window shows.
class DropTarget : public QWidget
{
    Q_OBJECT

public:
    /// Each action gets a button.
    explicit DropTarget(const QList<QAction *> &actions);

protected:
    void paintEvent(QPaintEvent *event) override;
};

} // namespace recto::ui
