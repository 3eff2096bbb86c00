#pragma once

#include "core/model/Item.h"

#include <QWidget>

class QToolBar;

namespace recto::ui {

class ContentsTree;
class PageArea;
class Session;

/// The contents of the item whose pages are shown, with the commands that change them.
class ContentsPanel : public QWidget
{
    Q_OBJECT

public:
    ContentsPanel(Session &session, PageArea &area);

    void finishTyping();

private:
    /// Gives the entry that is to be current afterwards.
    using Change = std::function<qsizetype(Item &, qsizetype current)>;

    void addCommands(QToolBar *bar);
    QAction *addEntryCommand(const QString &name, const QString &text, const QKeySequence &shortcut,
                             const Change &change);
    void edit(const QString &text, const Change &change);
    void addEntry();
    void editAsList(const QString &more);
    void goTo(qsizetype entry);
    void enableCommands();

    Session &m_session;
    PageArea &m_area;
    ContentsTree *m_tree;
    QList<QAction *> m_entryCommands;
    ItemKey m_shown{};
};

} // namespace recto::ui
