#include "ui/publish/PublishActions.h"

#include "core/base/Background.h"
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

namespace recto::ui {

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
    m_chooser.withDestination([this, items](const Destination &destination,
                                            const Secrets &secrets) {
        auto *dialog =
            new SubmitDialog(m_session, m_thumbnails, items, destination, secrets, &m_window);
        connect(dialog, &SubmitDialog::viewRequested, this,
                [this, dialog](ItemKey key) { viewPublished(key, dialog); });
        connect(dialog, &SubmitDialog::receiptRequested, this,
                [this, dialog](const QList<ItemKey> &keys) { exportAs("receipt", keys, dialog); });
        connect(dialog, &SubmitDialog::pagesRequested, this, &PublishActions::pagesRequested);
        dialog->open();
    });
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
    QList<JournalEntry> all;
    for (const ItemKey key : items) {
        const Publication publication = m_session.status(key).publication;
        all += onlyLeftBehind ? publication.leftBehind : publication.everywhere;
    }
    QStringList others = destinationsOf(all);
    const QString space = others.contains(m_chooser.chosenAddress())
                              ? m_chooser.chosenAddress()
                              : others.value(others.size() - 1);
    others.removeAll(space);
    QList<JournalEntry> entries = all;
    entries.removeIf([&space](const JournalEntry &entry) { return entry.destination != space; });
    if (entries.isEmpty())
        return;
    QString consequence = tr("Every link to them will stop working. Your own files stay.");
    if (!others.isEmpty())
        consequence +=
            ' ' + tr("What is published at %1 stays too.").arg(namesOfDestinations(others));
    QStringList ids;
    for (const JournalEntry &entry : std::as_const(entries))
        ids.append(entry.isStatic ? m_session.item(entry.item)->label() : entry.id());
    ids.sort();
    confirm(&m_window,
            tr("Delete %n file(s) from %1?", nullptr, int(entries.size()))
                    .arg(namesOfDestinations({space})) +
                "\n\n" + someOf(ids),
            consequence, tr("Withdraw"), [=, this] {
                runWithdrawal(items, space, [entries](const Publisher &publisher) {
                    return publisher.withdraw(entries);
                });
            });
}

void PublishActions::runWithdrawal(const QList<ItemKey> &items, const QString &address,
                                   const std::function<Withdrawal(const Publisher &)> &withdrawal)
{
    const auto run = [this, items, withdrawal](const Destination &destination,
                                               const Secrets &secrets) {
        const auto work = [=, folder = m_session.folder()](const std::stop_token &stop,
                                                           const TaskDialog::Progress &progress) {
            SubmissionOptions options{.patience = {.stop = stop}};
            options.onProgress = [&progress](const SubmissionProgress &now) {
                progress(now.done, now.total);
            };
            return withdrawal(*publisherFor(folder, destination, secrets, options)).summary();
        };
        connect(new TaskDialog(tr("Withdrawing"), work, &m_window), &QDialog::finished, this,
                [this, items] { m_session.reassess(items); });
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
    const bool isSite = copies.first().asset && copies.first().asset->isStatic;
    confirm(&m_window, revealingCopiesInWords(copies, 8),
            isSite ? tr("Remove takes the whole item off the site. To replace just these copies, "
                        "cancel and press Submit.")
                   : tr("These pages then do not show until you submit again. Copies that others "
                        "have made are out of reach."),
            tr("Remove"), [=, this] {
                runWithdrawal({key}, address, [copies](const Publisher &publisher) {
                    return publisher.withdrawRevealing(copies);
                });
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
    new TaskDialog(tr("Exporting"), work, over);
}

} // namespace recto::ui
