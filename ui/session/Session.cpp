#include "ui/session/Session.h"

#include "core/base/Background.h"
#include "core/model/Redactions.h"
#include "core/model/TextEdits.h"
#include "core/publish/CopyChecks.h"
#include "core/server/EmbeddedServer.h"
#include "core/workspace/KeptFiles.h"
#include "ui/session/EditSteps.h"
#include "ui/session/ItemSteps.h"
#include "ui/session/RegroupStep.h"
#include "ui/session/WorkspaceThread.h"

#include <QDir>
#include <QPointer>

namespace recto::ui {
namespace {

ItemStatus assess(const Item &item, const Workspace &workspace)
{
    ItemStatus status{.findings = checkPages(item),
                      .publication = Publication::in(workspace, item),
                      .diskSpace = diskSpaceOf(item),
                      .included = item.includedCount(),
                      .waiting = item.waitingCount(),
                      .lacksText = lacksText(item)};
    for (const Page &page : item.pages)
        status.waitingForOcr += item.waitsForOcrAlone(page) ? 1 : 0;
    status.findings += checkExports(item, status.publication.revealingExports);
    if (status.waiting == 0)
        status.findings = checkSources(item) + status.findings;
    else
        status.findings = checkRoom(status.diskSpace, workspace.folder()) + status.findings;
    return status;
}

} // namespace

Session::Session(const QString &folder)
    : m_folder(Workspace(folder).folder())
    , m_scratch(m_folder)
    , m_imports(m_folder)
    , m_thread(std::make_unique<WorkspaceThread>(m_folder))
{
    startServer();
    m_assessTimer.setSingleShot(true);
    connect(&m_assessTimer, &QTimer::timeout, this, &Session::assessStaleItems);
    connect(&m_imports, &ImportQueue::progressChanged, this, &Session::progressChanged);
    connect(&m_imports, &ImportQueue::failed, this, &Session::report);
    connect(&m_undoStack, &UndoStack::stepRefused, this, &Session::report);
    connect(&m_undoStack, &UndoStack::stepped, this, [this] { ++m_editCount; });
    connect(m_thread.get(), &WorkspaceThread::itemsStored, this, &Session::takeStored);
    connect(m_thread.get(), &WorkspaceThread::pageFinished, this, &Session::takeConversion);
    connect(m_thread.get(), &WorkspaceThread::failed, this, &Session::report);
    connect(m_thread.get(), &WorkspaceThread::progressChanged, this,
            [this](const ConversionProgress &progress) {
                m_progress = progress;
                Q_EMIT progressChanged();
            });
    startAnalysing();
    store({}, [](Workspace &) {});
    whenStored(this, [this] { convertUnfinished(); });
}

Session::~Session() = default;

void Session::startServer()
{
    attempt([this] {
        const ServerOptions options = ServerOptions::ofWindow();
        std::optional<AutomationOptions> automation;
        if (options.automates) {
            automation = {AutomationOptions::usualToken(), OriginPolicy(options.allowedOrigins)};
            automation->onItemChanged = [this](ItemKey key) {
                QMetaObject::invokeMethod(
                    this, [this, key] { takeAutomated(key); }, Qt::QueuedConnection);
            };
        }
        m_server = std::make_unique<EmbeddedServer>(m_folder, options, automation);
    });
    // The viewer must work even if the saved port is taken.
    if (!m_server)
        m_server = std::make_unique<EmbeddedServer>(
            m_folder, ServerOptions{.secret = ServerOptions::newSecret()});
}

/// Gathers a burst of changes, since each store() looks at every item's revision.
void Session::takeAutomated(ItemKey key)
{
    if (m_automated.isEmpty())
        QTimer::singleShot(std::chrono::milliseconds(100), this,
                           [this] { store(std::exchange(m_automated, {}), [](Workspace &) {}); });
    m_automated.append(key);
}

const Item *Session::item(ItemKey key) const
{
    const auto found = m_items.constFind(key);
    return found == m_items.cend() ? nullptr : &*found;
}

bool Session::isConverting(ItemKey key) const
{
    // The items of a source that is still being read get their turn when that ends.
    return isRunning() && !m_progress.isPaused && !m_stopped.contains(key);
}

bool Session::isRunning() const
{
    return (!m_progress.isIdle() && !m_progress.isPaused) ||
           (m_imports.isBusy() && !m_imports.progress().isPaused);
}

void Session::report(const QString &message)
{
    if (m_messages.contains(message))
        return;
    qWarning().noquote() << message;
    m_messages.append(message);
    Q_EMIT messagesChanged();
}

void Session::remark(const QString &message)
{
    m_remarks.insert(message);
    report(message);
}

void Session::attempt(const std::function<void()> &work)
{
    try {
        work();
    } catch (const Error &error) {
        report(error.message());
    }
}

void Session::dismissMessages()
{
    m_messages.clear();
    m_remarks.clear();
    Q_EMIT messagesChanged();
}

void Session::store(const QList<ItemKey> &keys, const std::function<void(Workspace &)> &change)
{
    // Two tasks, so that whatever part of a failed change was stored is shown all the same.
    m_thread->post([change](Workspace &workspace, Converter &) { change(workspace); });
    m_thread->post([thread = m_thread.get(), keys, stopped = m_stopped,
                    passwords = m_passwords](Workspace &, Converter &converter) {
        thread->announceChanges();
        for (const ItemKey key : keys) {
            if (!stopped.contains(key))
                converter.schedule(key, passwords);
        }
    });
}

void Session::edit(const Edit &edit)
{
    ++m_editCount;
    m_textsUnderWay += edit.input.text ? 1 : 0;
    // Of a series, such as keystrokes in one field, only the latest needs storing.
    const auto isSuperseded = std::make_shared<std::atomic<bool>>(false);
    if (!edit.series.isEmpty() && !edit.items.isEmpty()) {
        const QString name = QString("%1 %2 %3")
                                 .arg(edit.series)
                                 .arg(qint64(edit.items.first()))
                                 .arg(edit.items.size());
        if (m_superseded.contains(name))
            *m_superseded[name] = true;
        m_superseded.insert(name, isSuperseded);
    }

    struct Outcome {
        QList<ItemChange> changes;
        QString refusal;
        QList<NamingProblem> problems;
    };
    const auto outcome = std::make_shared<Outcome>();
    store(edit.items, [edit, isSuperseded, outcome](Workspace &workspace) {
        if (*isSuperseded)
            return;
        try {
            for (const ItemKey key : edit.items) {
                ItemChange change;
                change.after = workspace.edit(key, [&](Item &item) {
                    change.before = item;
                    edit.change(item);
                });
                outcome->changes.append(change);
            }
        } catch (const NamingError &error) {
            outcome->problems = error.problems;
            outcome->refusal = error.problems.first().message;
        } catch (const Error &error) {
            outcome->refusal = error.message();
        }
        // All the items or none.
        if (!outcome->refusal.isEmpty())
            EditStep::revert(workspace, std::exchange(outcome->changes, {}));
    });
    whenStored(this, [this, edit, isSuperseded, outcome, receiver = QPointer(edit.receiver)] {
        m_textsUnderWay -= edit.input.text ? 1 : 0;
        if (const auto step = std::make_shared<EditStep>(edit.text, edit.series, outcome->changes);
            !step->isVoid())
            m_undoStack.push(step);
        if (*isSuperseded)
            return;
        endEdit(edit, outcome->refusal, outcome->problems);
        if (receiver)
            edit.onDone(outcome->refusal, outcome->problems);
    });
}

void Session::endEdit(const Edit &edit, const QString &refusal,
                      const QList<NamingProblem> &problems)
{
    if (refusal.isEmpty())
        m_unsavedTexts.forget(edit.items, edit.input);
    else if (edit.input.text)
        m_unsavedTexts.keep({edit.input, edit.items, edit.change, refusal, problems});
    else
        report(refusal);
}

void Session::remove(const QList<ItemKey> &keys)
{
    if (keys.isEmpty())
        return;
    QList<Item> items;
    for (const ItemKey key : keys)
        items.append(m_items.value(key));
    const auto notices = std::make_shared<QStringList>();
    m_undoStack.perform(std::make_shared<RemoveStep>(keys, scratchFolder()));
    store({}, [items, notices](Workspace &workspace) {
        QList<JournalEntry> published;
        for (const Item &each : items)
            published += Journal(workspace).entriesOf(each.key);
        *notices = {stillPublishedNotice(published), keptFilesNotice(workspace, items)};
        notices->removeAll("");
    });
    whenStored(this, [this, notices, first = keys.first()] {
        if (item(first))
            return; // The removal was refused.
        for (const QString &notice : std::as_const(*notices))
            report(notice);
    });
}

void Session::split(ItemKey key, const QSet<PageKey> &starts)
{
    regroup(std::make_shared<RegroupStep>(tr("Split Item"), QList{key}, [=](Workspace &workspace) {
        return splitItem(workspace, key, starts);
    }));
}

void Session::join(const QList<ItemKey> &keys)
{
    regroup(std::make_shared<RegroupStep>(tr("Join Items"), keys, [keys](Workspace &workspace) {
        return joinItems(workspace, keys);
    }));
}

void Session::regroup(const std::shared_ptr<RegroupStep> &step)
{
    m_undoStack.perform(step);
    whenStored(this, [this, step] {
        for (const QString &notice : step->notices())
            remark(notice);
        store(step->keys(), [](Workspace &) {}); // The new items may have pages to convert.
    });
}

void Session::keepPublishedIds(const QList<ItemKey> &keys, QObject *receiver,
                               const std::function<void(const QString &)> &onDone)
{
    edit({.text = tr("Keep Published Ids"),
          .items = keys,
          .change =
              [folder = m_folder](Item &each) {
                  recto::keepPublishedIds(
                      each, Journal(Workspace::ofThisThread(folder)).entriesOf(each.key));
              },
          .receiver = receiver,
          .onDone = [onDone](const QString &refusal,
                             const QList<NamingProblem> &) { onDone(refusal); }});
}

void Session::discardMasters(ItemKey key, const QList<Finding> &damage)
{
    for (const Finding &finding : damage)
        report(finding.message);
    store({key},
          [pages = pagesOf(damage)](Workspace &workspace) { workspace.forgetConversions(pages); });
}

void Session::prioritise(const QList<PageKey> &pages)
{
    m_thread->post([pages](Workspace &, Converter &converter) { converter.prioritise(pages); });
}

void Session::setPaused(bool paused)
{
    m_imports.setPaused(paused);
    m_thread->post([paused](Workspace &, Converter &converter) { converter.setPaused(paused); });
}

void Session::cancelConversion()
{
    m_imports.cancel();
    for (const Item &each : std::as_const(m_items)) {
        if (each.waitingCount() > 0)
            m_stopped.insert(each.key);
    }
    m_thread->post([](Workspace &, Converter &converter) { converter.cancel(); });
}

void Session::resumeConversion()
{
    m_stopped.clear();
    setPaused(false);
    convertUnfinished();
}

void Session::resumeConversionOf(const QList<ItemKey> &keys)
{
    allowConversionOf(keys);
    setPaused(false);
    store(keys, [](Workspace &) {});
}

void Session::allowConversionOf(const QList<ItemKey> &keys)
{
    m_stopped.subtract({keys.begin(), keys.end()});
}

void Session::convertUnfinished()
{
    QList<ItemKey> unfinished;
    for (const Item &each : std::as_const(m_items)) {
        if (each.waitingCount() > 0)
            unfinished.append(each.key);
    }
    store(unfinished, [](Workspace &) {});
}

void Session::whenStored(QObject *receiver, const std::function<void()> &callback)
{
    const auto answer = [callback, guard = QPointer(receiver)] {
        if (guard)
            callback();
    };
    m_thread->post([this, answer](Workspace &, Converter &) {
        QMetaObject::invokeMethod(this, answer, Qt::QueuedConnection);
    });
}

void Session::takeStored(const QList<Item> &changed, const QList<ItemKey> &removed,
                         const QList<Collection> &collections)
{
    bool listChanged = !m_isLoaded || !removed.isEmpty() || m_collections != collections;
    m_isLoaded = true;
    m_collections = collections;
    for (const ItemKey key : removed) {
        m_items.remove(key);
        m_statuses.remove(key);
    }
    QList<ItemKey> keys;
    QList<ItemKey> redacted; // A redaction may reach items that the edit did not name.
    for (const Item &each : changed) {
        if (item(each.key) && !redactionChangesOf(*item(each.key), each).isEmpty())
            redacted.append(each.key);
        listChanged |= !item(each.key) || item(each.key)->collection != each.collection;
        m_items.insert(each.key, each);
        keys.append(each.key);
        if (m_stopped.contains(each.key) && each.waitingCount() == 0 && m_stopped.remove(each.key))
            Q_EMIT progressChanged();
    }
    if (listChanged)
        Q_EMIT itemListChanged();
    for (const ItemKey key : std::as_const(keys))
        Q_EMIT itemChanged(key);
    reassess(keys);
    if (!redacted.isEmpty())
        store(redacted, [](Workspace &) {});
}

void Session::takeConversion(ItemKey key, PageKey page, const Conversion &conversion,
                             const StageResults &stages)
{
    if (!m_items.contains(key))
        return;
    m_items[key].noteResults(page, conversion, stages);
    Q_EMIT pageFinished(key, page);
    if (conversion.needsPassword && !m_passwords.contains(m_items[key].origin)) {
        m_passwords.insert(m_items[key].origin, {}); // Asked for once, not for each page.
        Q_EMIT passwordNeeded(conversion.error,
                              [this, key](const QString &password) { readAgain(key, password); });
    }
    m_stale.insert(key);
    if (!m_assessTimer.isActive())
        m_assessTimer.start(std::chrono::milliseconds(250));
}

void Session::reassess(const QList<ItemKey> &keys)
{
    m_stale.unite({keys.begin(), keys.end()});
    assessStaleItems();
}

void Session::assessStaleItems()
{
    if (m_isAssessing || m_stale.isEmpty())
        return;
    m_isAssessing = true;
    QList<Item> batch;
    for (const ItemKey key : std::exchange(m_stale, {})) {
        if (const Item *each = item(key))
            batch.append(*each);
    }
    const auto goOn = [this] {
        m_isAssessing = false;
        if (!m_stale.isEmpty() && !m_assessTimer.isActive())
            m_assessTimer.start(std::chrono::milliseconds(50));
    };
    inBackground(
        this,
        [batch, folder = m_folder] {
            const Workspace workspace(folder);
            QHash<ItemKey, ItemStatus> statuses;
            for (const Item &each : batch)
                statuses.insert(each.key, assess(each, workspace));
            return statuses;
        },
        [this, goOn](const QHash<ItemKey, ItemStatus> &statuses) {
            for (auto status = statuses.begin(); status != statuses.end(); ++status) {
                if (m_items.contains(status.key())) {
                    m_statuses.insert(status.key(), status.value());
                    Q_EMIT statusChanged(status.key());
                }
            }
            goOn();
        },
        [this, goOn](const QString &error) {
            report(error);
            goOn();
        },
        &m_assessPool);
}

} // namespace recto::ui
