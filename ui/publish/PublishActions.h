#pragma once

#include "core/publish/Withdrawing.h"
#include "ui/items/Problems.h"

#include <QObject>

class QWidget;

namespace recto {
struct ExportKind;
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

    /// Asks about those of several that were withdrawn from the destination.
    void submit(const QList<ItemKey> &items);

    /// Its page in a browser if it has one, and otherwise its images in the viewer.
    void viewPublished(ItemKey key, QWidget *over);
    void openInBrowser(const QString &url);
    void checkAccessOf(const QList<ItemKey> &items);

    /// Asks first. It takes all that the items have at one destination, the chosen one if they
    /// are there, or only what they left behind.
    void withdraw(const QList<ItemKey> &items, bool onlyLeftBehind);

    /// The same for the items that were removed from the workspace, or joined to others.
    void withdrawRemoved();

    /// Asks first, about those at one destination. See RevealingCopies.h.
    void withdrawRevealing(ItemKey key);

    /// Asks first. The problems are findings of checkExports().
    void deleteExports(const Problems &problems);

    /// Asks where to.
    void exportAs(const QString &kindName, const QList<ItemKey> &items, QWidget *over);

Q_SIGNALS:
    void pagesRequested(recto::ItemKey item, const QSet<recto::PageKey> &pages);

private:
    using WithdrawalWork =
        std::function<Withdrawal(const Destination &, const Secrets &, const SubmissionOptions &)>;

    void openSubmitDialog(const QList<ItemKey> &items, const Destination &destination,
                          const Secrets &secrets);

    /// At one of the destinations, the chosen one if it is among them.
    void planWithdrawalAt(QStringList destinations, WithdrawalRequest request);
    void confirmWithdrawal(const WithdrawalPlan &plan, const QStringList &otherDestinations);
    void runWithdrawal(const QString &address, const WithdrawalWork &withdrawal);

    /// What one item sent may show another's pages, so a run can change how any item stands.
    void reassessPublished();
    void runExport(const ExportKind &kind, const QList<ItemKey> &items, const QString &target,
                   const QString &baseUrl, QWidget *over);

    Session &m_session;
    Thumbnails &m_thumbnails;
    DestinationChooser &m_chooser;
    QWidget &m_window;
};

} // namespace recto::ui
