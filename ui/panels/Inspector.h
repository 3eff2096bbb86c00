#pragma once

#include "ui/session/UndoStack.h"

#include <QScrollArea>

namespace recto::ui {

class LinkPanel;
class Note;
class ItemPanel;
class Section;
class Session;

/// The right of the window: the selected items' title, rights and access, and under them
/// their other settings, in sections that fold.
class Inspector : public QScrollArea
{
    Q_OBJECT

public:
    explicit Inspector(Session &session);

    void setItems(const QList<ItemKey> &keys);

    /// Stores the text of fields that wait for Return.
    void finishTyping();

    /// Opens its section, and scrolls there.
    void showPart(ItemPart part);

    /// One bit for each section that is open.
    int openSections() const;
    void setOpenSections(int bits);

Q_SIGNALS:
    void openRequested(recto::ItemKey item);
    void draftChanged(const std::optional<recto::Template> &draft);

private:
    void showLink();

    Session &m_session;
    ItemKey m_single{}; ///< The item, if just one is selected.
    LinkPanel *m_links;
    Note *m_scope;
    QList<ItemPanel *> m_panels; ///< In the order of ItemPart.
    QList<Section *> m_sections;
};

} // namespace recto::ui
