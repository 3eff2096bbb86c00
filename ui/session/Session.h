#pragma once

#include "core/convert/Checks.h"
#include "core/convert/Converter.h"
#include "core/model/AutoPreparation.h"
#include "core/publish/Publication.h"
#include "core/workspace/Collections.h"
#include "ui/session/ImportQueue.h"
#include "ui/session/UndoStack.h"
#include "ui/session/UnsavedTexts.h"

#include <QThreadPool>

namespace recto {
class EmbeddedServer;
struct RelinkOptions;
struct RelinkReport;
} // namespace recto

namespace recto::ui {

class CollectionStep;
class RegroupStep;
class WorkspaceThread;
struct Reading;

/// What is known of an item beyond its own record.
struct ItemStatus {
    QList<Finding> findings;
    Publication publication;
    DiskSpace diskSpace;
    int included = 0;
    int waiting = 0;
    int waitingForOcr = 0; ///< Those of them that need nothing else.
    bool lacksText = false;
};

/// An undoable change to one or more items.
struct Edit {
    QString text; ///< As in "Undo …".
    QList<ItemKey> items;
    std::function<void(Item &)> change; ///< Runs on another thread.

    /// Edits with the same series, such as the keystrokes in one field, undo as one, and a later
    /// one takes the place of an earlier that has not been stored yet.
    QString series;

    /// Told how it ended, unless the receiver is gone: with nothing, or with why it was refused.
    QObject *receiver = nullptr;
    std::function<void(const QString &refusal, const QList<NamingProblem> &)> onDone;

    /// Typed text that is refused goes to Session::unsavedTexts(); any other refusal is reported.
    FieldInput input;
};

using PasswordRetry = std::function<void(const QString &password)>;

/// An open workspace as the window sees it. Items here are copies of what is stored: changes go to
/// the workspace's thread and come back as signals, so nothing is shown that is not saved.
class Session : public QObject
{
    Q_OBJECT

public:
    /// Throws Error.
    explicit Session(const QString &folder);
    ~Session() override;
    Q_DISABLE_COPY_MOVE(Session)

    QString folder() const { return m_folder; }
    QString scratchFolder() const { return m_scratch.path(); }
    EmbeddedServer &server() const { return *m_server; }
    UndoStack &undoStack() { return m_undoStack; }
    UnsavedTexts &unsavedTexts() { return m_unsavedTexts; }
    const UnsavedTexts &unsavedTexts() const { return m_unsavedTexts; }

    bool isLoaded() const { return m_isLoaded; }
    const QMap<ItemKey, Item> &items() const { return m_items; }
    const QList<Collection> &collections() const { return m_collections; }
    const Item *item(ItemKey key) const;
    ItemStatus status(ItemKey key) const { return m_statuses.value(key); }
    ConversionProgress progress() const { return m_progress; }

    /// Whether there is reading or converting that Pause would hold.
    bool isRunning() const;

    /// Whether its waiting pages, if it has any, are being worked through.
    bool isConverting(ItemKey key) const;
    QString passwordFor(const Item &item) const { return m_passwords.value(item.origin); }

    /// Problems that belong to no item, such as a file that could not be added.
    QStringList messages() const { return m_messages; }
    void report(const QString &message);

    /// The same for what is worth knowing of work that succeeded.
    void remark(const QString &message);
    bool isRemark(const QString &message) const { return m_remarks.contains(message); }
    void dismissMessages();

    /// Runs something quick, and reports the Error that it may throw.
    void attempt(const std::function<void()> &work);

    /// Sources that are added under one `drop` are undone together.
    void addSources(const QStringList &paths, const ImportOptions &options = {},
                    const QString &drop = newDrop());
    static QString newDrop();
    const ImportQueue &imports() const { return m_imports; }

    /// Reads the source anew, and converts what is missing.
    void refresh(ItemKey key);

    /// As relinkItem(). If what is there differs, sourceDiffers() asks first.
    void relink(ItemKey key, const QString &path);
    void edit(const Edit &edit);

    /// Whether typed text is on its way to the workspace, which may yet refuse it.
    bool isStoringText() const { return m_textsUnderWay > 0; }
    void remove(const QList<ItemKey> &keys);

    /// Analyses what it must of each item's pages, and then makes one edit of them all. prepared()
    /// says what came of it.
    void prepareAutomatically(const QMap<ItemKey, QSet<PageKey>> &pages,
                              const AutoPreparation &wanted);

    /// Has this item's pages checked whenever there is nothing else to do.
    void setItemInView(ItemKey key);

    /// As splitItem() and joinItems().
    void split(ItemKey key, const QSet<PageKey> &starts);
    void join(const QList<ItemKey> &keys);

    /// As recto::keepPublishedIds(). `onDone` is as in Edit.
    void keepPublishedIds(const QList<ItemKey> &keys, QObject *receiver = nullptr,
                          const std::function<void(const QString &refusal)> &onDone = {});

    /// `path` is as in "Maps/Europe", or empty for none.
    void moveToCollection(const QList<ItemKey> &keys, const QString &path);

    /// Puts items and collections into the collection with this id, or with none at the top.
    void moveInto(const QString &parent, const QList<ItemKey> &keys,
                  const QStringList &collections);
    void addCollection(const QString &label, const QString &parent);
    void renameCollection(const QString &id, const QString &label);
    void removeCollection(const QString &id);

    /// Reports the damaged masters and makes them again.
    void discardMasters(ItemKey key, const QList<Finding> &damage);

    void prioritise(const QList<PageKey> &pages);

    /// These three apply to the reading of sources too.
    void setPaused(bool paused);
    void cancelConversion();
    void resumeConversion();

    /// Ends a pause, and converts what these items need even after Cancel.
    void resumeConversionOf(const QList<ItemKey> &keys);

    /// Lets these items be converted again after Cancel, from their next change.
    void allowConversionOf(const QList<ItemKey> &keys);

    /// Works out the statuses again, as after a submission.
    void reassess(const QList<ItemKey> &keys);

    /// Calls back once every change made so far is stored and shown.
    void whenStored(QObject *receiver, const std::function<void()> &callback);

    /// Runs `change` on the workspace's thread, then shows what changed and converts what these
    /// items need.
    void store(const QList<ItemKey> &keys, const std::function<void(Workspace &)> &change);

Q_SIGNALS:
    /// Items came, went or were regrouped.
    void itemListChanged();
    void itemChanged(recto::ItemKey key);
    void pageFinished(recto::ItemKey key, recto::PageKey page);
    void statusChanged(recto::ItemKey key);
    void progressChanged();
    void messagesChanged();
    void itemImported(recto::ItemKey key);

    /// The curator has made or moved it.
    void collectionPlaced(const QString &id);
    void passwordNeeded(const QString &message, const recto::ui::PasswordRetry &retry);
    void consentNeeded(const QString &message, const std::function<void()> &allow);
    void sourceDiffers(const QString &difference, const std::function<void()> &takeIt);
    void prepared(const QString &report);
    void relinked(const QList<recto::ItemKey> &keys);

private:
    void startServer();
    void regroup(const std::shared_ptr<RegroupStep> &step);
    void arrange(const std::shared_ptr<CollectionStep> &step);
    void takeAutomated(ItemKey key);
    void convertUnfinished();
    void add(const QList<std::shared_ptr<Reading>> &readings);
    void read(const std::shared_ptr<Reading> &reading);
    void readAgain(ItemKey key, const QString &password);
    QList<ItemKey> takeImport(const ImportReport &result, Reading &reading);
    void askForPassword(const ImportOutcome &outcome, const Reading &reading);
    void askForConsent(const QList<ImportOutcome> &outcomes, const Reading &reading);
    void runRelink(ItemKey key, const QString &path, const RelinkOptions &options);
    void takeRelink(const RelinkReport &result);
    void endEdit(const Edit &edit, const QString &refusal, const QList<NamingProblem> &problems);
    void takeStored(const QList<Item> &changed, const QList<ItemKey> &removed,
                    const QList<Collection> &collections);
    void takeConversion(ItemKey key, PageKey page, const Conversion &conversion,
                        const StageResults &stages);
    void startAnalysing();
    void analyseItemInView();
    void applyPreparation(const QMap<ItemKey, QSet<PageKey>> &pages, const AutoPreparation &wanted);
    void assessStaleItems();

    QString m_folder;
    ScratchFolder m_scratch;
    std::unique_ptr<EmbeddedServer> m_server;
    bool m_isLoaded = false;
    QMap<ItemKey, Item> m_items;
    QList<Collection> m_collections;
    QHash<ItemKey, ItemStatus> m_statuses;
    QList<ItemKey> m_automated; ///< Changed through the automation API, and yet to be shown.
    QSet<ItemKey> m_stale;
    bool m_isAssessing = false;
    QTimer m_assessTimer;
    QTimer m_idleTimer;
    ItemKey m_itemInView{};
    ConversionProgress m_progress;
    QSet<ItemKey> m_stopped; ///< Cancelled: editing them converts nothing until Resume.
    int m_editCount = 0;
    QStringList m_messages;
    QSet<QString> m_remarks;
    Passwords m_passwords; ///< In memory only.
    QHash<QString, std::shared_ptr<std::atomic<bool>>> m_superseded;
    int m_textsUnderWay = 0;
    UnsavedTexts m_unsavedTexts;
    UndoStack m_undoStack{*this};
    ImportQueue m_imports;
    QThreadPool m_assessPool;
    std::unique_ptr<WorkspaceThread> m_thread;
};

} // namespace recto::ui
