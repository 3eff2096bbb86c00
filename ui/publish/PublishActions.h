#pragma once

#include "core/model/Item.h"

#include <QObject>

class QWidget;

namespace recto {
struct ExportKind;
}

namespace recto::ui {

class DestinationChooser;
class Session;

/// What the menus do to send items out, and to take them back.
class PublishActions : public QObject
{
    Q_OBJECT

public:
    PublishActions(Session &session, DestinationChooser &chooser, QWidget &window);

    void submit(const QList<ItemKey> &items);
    void viewPublished(ItemKey key, QWidget *over);

    /// Asks first. It takes either all that the item has on its DLCS, or only what it left behind.
    void withdraw(ItemKey key, bool onlyLeftBehind);

    /// Asks where to.
    void exportAs(const QString &kindName, const QList<ItemKey> &items, QWidget *over);

private:
    void runExport(const ExportKind &kind, const QList<ItemKey> &items, const QString &target,
                   const QString &baseUrl, QWidget *over);

    Session &m_session;
    DestinationChooser &m_chooser;
    QWidget &m_window;
};

} // namespace recto::ui
