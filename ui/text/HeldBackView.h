#pragma once

#include "core/model/HeldBackLines.h"

#include <QStandardItemModel>
#include <QWidget>

class QListView;
class QPushButton;

namespace recto::ui {

class Note;

/// A page's held-back lines, to be released, retyped or discarded. It is hidden while there are
/// none, and stores nothing itself.
class HeldBackView : public QWidget
{
    Q_OBJECT

public:
    HeldBackView();

    void setLines(const HeldBackLines &lines);

    /// Takes the line that is being retyped.
    void finishTyping();

Q_SIGNALS:
    /// With the page's corrections as they are to be.
    void decided(const QString &undoText, const QList<recto::LineCorrection> &corrections);

    /// In the master's pixels; empty for a line without a place.
    void placeChosen(const QRect &place);

private:
    void release(int row, const std::optional<QString> &text);
    void takeRetyped(const QStandardItem *row);

    HeldBackLines m_lines;
    QStandardItemModel m_rows;
    Note *m_reason;
    QListView *m_list;
    QPushButton *m_release;
    bool m_isDeciding = false; ///< Until the last decision comes back as stored.
};

} // namespace recto::ui
