#pragma once

#include "core/model/Item.h"

#include <QObject>

class QWidget;

namespace recto {
class Publisher;
struct ExportKind;
struct Withdrawal;
} // namespace recto

namespace recto::ui {

class DestinationChooser;
class Session;
class Thumbnails;

/// What the menus do to send items out, and to take them back.
class PublishActions : public QObject
{
    Q_OBJECT

public:
    PublishActions(Session &session, Thumbnails &thumbnails, DestinationChooser &chooser,
                   QWidget &window);

    void submit(const QList<ItemKey> &items);

    /// Its page in a browser if it has one, and otherwise its images in the viewer.
    void viewPublished(ItemKey key, QWidget *over);
    void openInBrowser(const QString &url);
    void checkAccessOf(const QList<ItemKey> &items);

    /// Asks first. It takes all that the items have at one destination, the chosen one if they
    /// are there, or only what they left behind.
    void withdraw(const QList<ItemKey> &items, bool onlyLeftBehind);

    /// Asks first, about those at one destination. See RevealingCopies.h.
    void withdrawRevealing(ItemKey key);

    /// Asks where to.
    void exportAs(const QString &kindName, const QList<ItemKey> &items, QWidget *over);

Q_SIGNALS:
    void pagesRequested(recto::ItemKey item, const QSet<recto::PageKey> &pages);

private:
    void runWithdrawal(const QList<ItemKey> &items, const QString &address,
                       const std::function<Withdrawal(const Publisher &)> &withdrawal);
    void runExport(const ExportKind &kind, const QList<ItemKey> &items, const QString &target,
                   const QString &baseUrl, QWidget *over);

    Session &m_session;
    Thumbnails &m_thumbnails;
    DestinationChooser &m_chooser;
    QWidget &m_window;
};

} // namespace recto::ui
