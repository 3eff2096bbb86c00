#include "ui/publish/PublishActions.h"

#include "core/base/Background.h"
#include "core/publish/CopyChecks.h"
#include "core/publish/IdLists.h"
#include "core/publish/SavedDestinations.h"
#include "core/publish/exports/Exports.h"
#include "ui/common/TaskDialog.h"
#include "ui/common/Widgets.h"
#include "ui/publish/DestinationChooser.h"
#include "ui/publish/SubmitDialog.h"
#include "ui/session/Session.h"
#include "ui/viewer/RemoteViewer.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace recto::ui {
namespace {

/// Without `onLeave` there is nothing else to submit.
void askAboutWithdrawn(QWidget &window, const QStringList &labels,
                       const std::function<void()> &onPublish, const std::function<void()> &onLeave)
{
    auto *box =
        new QMessageBox(QMessageBox::Question, "Recto",
                        PublishActions::tr("You withdrew %1 of these items from this destination.")
                                .arg(labels.size()) +
                            "\n\n" + someOf(labels),
                        QMessageBox::Cancel, &window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    const auto offer = [&](const QString &text, const std::function<void()> &onChosen) {
        QPushButton *button = box->addButton(text, QMessageBox::AcceptRole);
        QObject::connect(button, &QPushButton::clicked, &window, onChosen, Qt::QueuedConnection);
        return button;
    };
    box->setDefaultButton(QMessageBox::Cancel);
    if (onLeave)
        box->setDefaultButton(offer(PublishActions::tr("Submit the Others"), onLeave));
    offer(PublishActions::tr("Publish Again"), onPublish);
    box->open();
}

} // namespace

PublishActions::PublishActions(Session &session, Thumbnails &thumbnails,
                               DestinationChooser &chooser, QWidget &window)
    : QObject(&window)
    , m_session(session)
    , m_thumbnails(thumbnails)
    , m_chooser(chooser)
    , m_window(window)
{
}

void PublishActions::submit(const QList<ItemKey> &items)
{
    m_chooser.withDestination(
        [this, items](const Destination &destination, const Secrets &secrets) {
            QList<ItemKey> others;
            QStringList withdrawn;
            for (const ItemKey key : items) {
                if (m_session.status(key).publication.withdrawnFrom.contains(destination.address()))
                    withdrawn.append(m_session.item(key)->label());
                else
                    others.append(key);
            }
            const auto submitterOf = [=, this](const QList<ItemKey> &keys) {
                return [=, this] { openSubmitDialog(keys, destination, secrets); };
            };
            // Selecting a collection, or everything, does not choose what was withdrawn from it.
            if (withdrawn.isEmpty() || items.size() == 1)
                submitterOf(items)();
            else
                askAboutWithdrawn(m_window, withdrawn, submitterOf(items),
                                  others.isEmpty() ? std::function<void()>() : submitterOf(others));
        });
}

void PublishActions::openSubmitDialog(const QList<ItemKey> &items, const Destination &destination,
                                      const Secrets &secrets)
{
    auto *dialog =
        new SubmitDialog(m_session, m_thumbnails, items, destination, secrets, &m_window);
    connect(dialog, &SubmitDialog::viewRequested, this,
            [this, dialog](ItemKey key) { viewPublished(key, dialog); });
    connect(dialog, &SubmitDialog::receiptRequested, this,
            [this, dialog](const QList<ItemKey> &keys) { exportAs("receipt", keys, dialog); });
    connect(dialog, &SubmitDialog::siteAddressChosen, &m_chooser, &DestinationChooser::save);
    connect(dialog, &SubmitDialog::pagesRequested, this, &PublishActions::pagesRequested);
    connect(dialog, &QDialog::finished, this, &PublishActions::reassessPublished);
    dialog->open();
}

void PublishActions::reassessPublished()
{
    QList<ItemKey> keys = m_session.items().keys();
    keys.removeIf([this](ItemKey key) {
        const Publication publication = m_session.status(key).publication;
        return publication.everywhere.isEmpty() && publication.shownByOthersAt.isEmpty() &&
               publication.revealing.isEmpty() && publication.revealingExports.isEmpty();
    });
    m_session.reassess(keys);
}

void PublishActions::viewPublished(ItemKey key, QWidget *over)
{
    struct Shown {
        QString link;
        iiif::Presentation presentation;
    };
    inBackground(
        over,
        [folder = m_session.folder(), key] {
            const Workspace workspace(folder);
            if (const QString link = BookLinks::of(booksOf(workspace, key)).link; !link.isEmpty())
                return Shown{link};
            return Shown{
                {},
                iiif::presentationOf(publishedManifestOf(workspace, workspace.item(key).value()))};
        },
        [this, over](const Shown &shown) {
            if (!shown.link.isEmpty()) {
                openInBrowser(shown.link);
                return;
            }
            auto *viewer = new RemoteViewer(over);
            viewer->openPresentation(shown.presentation);
            viewer->show();
        },
        [this](const QString &error) { m_session.report(error); });
}

void PublishActions::openInBrowser(const QString &url)
{
    if (!QDesktopServices::openUrl(QUrl(url)))
        m_session.report(tr("No browser could be started. Open this address in one: %1").arg(url));
}

void PublishActions::checkAccessOf(const QList<ItemKey> &items)
{
    const auto work = [items, folder = m_session.folder()](const std::stop_token &stop,
                                                           const TaskDialog::Progress &progress) {
        const AccessCheck check =
            checkAccess(folder, items, {.patience = {.stop = stop}, .onProgress = progress});
        QStringList lines = QStringList(check.headline()) + check.advice();
        if (!check.hasFaults())
            return lines.join("\n\n");
        if (!lines.first().contains(check.worstDetail()))
            lines.insert(1, check.worstDetail());
        throw Error(lines.join("\n\n"));
    };
    connect(new TaskDialog(tr("Checking access"), work, &m_window), &TaskDialog::workEnded, this,
            [this, items] { m_session.reassess(items); });
}

void PublishActions::withdraw(const QList<ItemKey> &items, bool onlyLeftBehind)
{
    QStringList destinations;
    for (const ItemKey key : items) {
        const Publication publication = m_session.status(key).publication;
        destinations += onlyLeftBehind
                            ? destinationsOf(publication.leftBehind)
                            : publication.shownByOthersAt + destinationsOf(publication.everywhere);
    }
    planWithdrawalAt(destinations, {.items = items, .onlyLeftBehind = onlyLeftBehind});
}

void PublishActions::withdrawRemoved()
{
    inBackground(
        this,
        [folder = m_session.folder()] { return destinationsOfRemovedItems(Workspace(folder)); },
        [this](const QStringList &destinations) {
            if (destinations.isEmpty())
                m_session.remark(tr("Nothing of any removed item is published."));
            planWithdrawalAt(destinations, {.ofRemovedItems = true});
        },
        [this](const QString &error) { m_session.report(error); });
}

void PublishActions::planWithdrawalAt(QStringList destinations, WithdrawalRequest request)
{
    destinations.removeDuplicates();
    if (destinations.isEmpty())
        return;
    request.destination = destinations.contains(m_chooser.chosenAddress())
                              ? m_chooser.chosenAddress()
                              : destinations.last();
    destinations.removeAll(request.destination);
    inBackground(
        this,
        [request, folder = m_session.folder()] {
            return planWithdrawal(Workspace(folder), request);
        },
        [this, destinations](const WithdrawalPlan &plan) { confirmWithdrawal(plan, destinations); },
        [this](const QString &error) { m_session.report(error); });
}

void PublishActions::confirmWithdrawal(const WithdrawalPlan &plan,
                                       const QStringList &otherDestinations)
{
    if (plan.isEmpty())
        return;
    QStringList consequences =
        plan.warnings +
        QStringList(tr("Every link to them will stop working. Your own files stay."));
    if (!otherDestinations.isEmpty())
        consequences.append(
            tr("What is published at %1 stays too.").arg(namesOfDestinations(otherDestinations)));
    QStringList names;
    for (const JournalEntry &entry : plan.entries) {
        const Item *item = entry.isStatic ? m_session.item(entry.item) : nullptr;
        names.append(item ? item->label() : entry.id());
    }
    for (const PublishedBook &book : plan.books)
        names.append(book.itemId);
    names.sort();
    confirm(&m_window,
            tr("Delete %n file(s) from %1?", nullptr, int(names.size()))
                    .arg(namesOfDestinations({plan.destination})) +
                "\n\n" + someOf(names),
            consequences.join(' '), tr("Withdraw"), [plan, this] {
                runWithdrawal(plan.destination, [plan, folder = m_session.folder()](
                                                    const Destination &destination,
                                                    const Secrets &secrets,
                                                    const SubmissionOptions &options) {
                    return carryOutWithdrawal(folder, destination, secrets, options, plan);
                });
            });
}

void PublishActions::runWithdrawal(const QString &address, const WithdrawalWork &withdrawal)
{
    const auto run = [this, withdrawal](const Destination &destination, const Secrets &secrets) {
        const auto work = [=](const std::stop_token &stop, const TaskDialog::Progress &progress) {
            SubmissionOptions options{.patience = {.stop = stop}};
            options.onProgress = [&progress](const SubmissionProgress &now) {
                progress(now.done, now.total);
            };
            return withdrawal(destination, secrets, options).summary();
        };
        auto *dialog = new TaskDialog(tr("Withdrawing"), work, &m_window);
        connect(dialog, &TaskDialog::workEnded, this, &PublishActions::reassessPublished);
        connect(dialog, &QDialog::finished, this, &PublishActions::reassessPublished);
    };
    m_chooser.withDestination(run, address);
}

void PublishActions::withdrawRevealing(ItemKey key)
{
    QList<RevealingCopy> copies = m_session.status(key).publication.revealing;
    const QString address = copies.value(0).destination;
    copies.removeIf([&address](const RevealingCopy &copy) { return copy.destination != address; });
    if (copies.isEmpty())
        return;
    QString consequence = tr("These pages then do not show until you submit again. Copies that "
                             "others have made are out of reach.");
    QStringList books;
    for (const RevealingCopy &copy : std::as_const(copies)) {
        if (const Item *item = m_session.item(copy.itemOnSite()))
            books.append(item->label());
    }
    if (!books.isEmpty())
        consequence = tr("Remove takes whole items off the site: %1. To replace just these copies, "
                         "cancel and submit those items.")
                          .arg(someOf(books));
    confirm(&m_window, revealingCopiesInWords(copies, 8), consequence, tr("Remove"), [=, this] {
        runWithdrawal(address, [copies, folder = m_session.folder()](
                                   const Destination &destination, const Secrets &secrets,
                                   const SubmissionOptions &options) {
            return publisherFor(folder, destination, secrets, options)->withdrawRevealing(copies);
        });
    });
}

void PublishActions::deleteExports(const Problems &problems)
{
    QList<RevealingExport> exports;
    QStringList files;
    for (const Problem &problem : problems) {
        for (const RevealingExport &exported :
             m_session.status(problem.item).publication.revealingExports) {
            if (checkExports({}, {exported}).first() != problem.finding)
                continue;
            exports.append(exported);
            files += exported.files;
        }
    }
    files.removeDuplicates();
    if (files.isEmpty())
        return;
    const auto work = [exports, folder = m_session.folder()](const std::stop_token &,
                                                             const TaskDialog::Progress &) {
        return tr("Deleted: %n exported file(s).", nullptr,
                  deleteRevealingExports(Workspace(folder), exports));
    };
    confirm(&m_window,
            tr("Delete %n exported file(s) from %1?", nullptr, int(files.size()))
                .arg(QDir::toNativeSeparators(exports.first().target)),
            tr("They show what you have hidden since. You can export the items again afterwards."),
            tr("Delete"), [work, this] {
                connect(new TaskDialog(tr("Deleting"), work, &m_window), &TaskDialog::workEnded,
                        this, &PublishActions::reassessPublished);
            });
}

void PublishActions::exportAs(const QString &kindName, const QList<ItemKey> &items, QWidget *over)
{
    const QList<ExportKind> kinds = exportKinds();
    const ExportKind kind = *std::find_if(
        kinds.begin(), kinds.end(), [&](const ExportKind &each) { return each.name == kindName; });
    auto *dialog = new QFileDialog(over, kind.description);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (kind.extension.isEmpty() || (kind.isFileForEachItem && items.size() > 1)) {
        dialog->setFileMode(QFileDialog::Directory);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(kind.extension);
        const Item *item = kind.isFileForEachItem ? m_session.item(items.value(0)) : nullptr;
        dialog->selectFile((item ? item->id : kind.name) + '.' + kind.extension);
    }
    connect(
        dialog, &QFileDialog::fileSelected, this,
        [=, this](const QString &target) {
            if (!kind.needsBaseUrl) {
                runExport(kind, items, target, {}, over);
                return;
            }
            askForText(
                over, kind.description, tr("The web address that this folder will have:"),
                [=, this](const QString &url) {
                    runExport(kind, items, target, url.trimmed(), over);
                },
                "https://");
        },
        Qt::QueuedConnection);
    dialog->open();
}

void PublishActions::runExport(const ExportKind &kind, const QList<ItemKey> &items,
                               const QString &target, const QString &baseUrl, QWidget *over)
{
    const auto work = [=, folder = m_session.folder()](const std::stop_token &stop,
                                                       const TaskDialog::Progress &progress) {
        const Workspace workspace(folder);
        ExportJob job{workspace, {}, target, baseUrl, progress, stop};
        for (const ItemKey key : items)
            job.items.append(workspace.item(key).value());
        QStringList lines{tr("Written to %1").arg(QDir::toNativeSeparators(target))};
        job.onRemark = [&lines](const QString &remark) { lines.append(remark); };
        kind.write(job);
        return lines.join('\n');
    };
    connect(new TaskDialog(tr("Exporting"), work, over), &TaskDialog::workEnded, this,
            &PublishActions::reassessPublished);
}

} // namespace recto::ui
