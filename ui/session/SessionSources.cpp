// The part of Session that adds sources, reads them again and relinks them.

#include "core/convert/Relink.h"
#include "core/sources/checksums/ChecksumTally.h"
#include "ui/session/ItemSteps.h"
#include "ui/session/Session.h"

#include <QUuid>

namespace recto::ui {
namespace {

ImportQueue::Import readingOf(const QString &path)
{
    return [path](Workspace &workspace, const ImportOptions &options) {
        return importPath(workspace, path, options);
    };
}

} // namespace

QString Session::newDrop()
{
    return QUuid::createUuid().toString();
}

void Session::addSources(const QStringList &paths, const ImportOptions &options,
                         const QString &drop)
{
    AddStep::Readings readings;
    for (const QString &path : paths)
        readings.append(std::make_shared<Reading>(readingOf(path), options, drop));
    add(readings);
}

void Session::add(const QList<std::shared_ptr<Reading>> &readings)
{
    if (readings.isEmpty())
        return;
    const auto start = [this](const std::shared_ptr<Reading> &reading) { read(reading); };
    std::for_each(readings.begin(), readings.end(), start);
    // After the edits that are on their way, as it came after them.
    whenStored(this, [this, step = std::make_shared<AddStep>(readings, start, scratchFolder())] {
        m_undoStack.push(step);
    });
}

void Session::refresh(ItemKey key)
{
    readAgain(key, item(key) ? passwordFor(*item(key)) : QString());
}

void Session::readAgain(ItemKey key, const QString &password)
{
    const auto import = [key](Workspace &workspace, const ImportOptions &options) {
        return ImportReport{{reread(workspace, key, {}, options.password, options.table)}};
    };
    read(std::make_shared<Reading>(import, ImportOptions{password}));
}

void Session::read(const std::shared_ptr<Reading> &reading)
{
    ImportOptions options = reading->options;
    options.stop = reading->interruption.get_token();
    const auto import = [reading](Workspace &workspace, const ImportOptions &chosen) {
        if (reading->isClaimed.exchange(true))
            return ImportReport();
        const ChecksumTally tally;
        ImportReport result = reading->import(workspace, chosen);
        result.remarks += tally.inWords();
        return result;
    };
    m_imports.enqueue(
        options, import,
        [this, reading, edits = m_editCount](const ImportReport &result, bool wasCancelled) {
            const QList<ItemKey> keys = takeImport(result, *reading);
            const QSet<ItemKey> imported(keys.begin(), keys.end());
            m_stopped = wasCancelled ? m_stopped + imported : m_stopped - imported;
            store(keys, [](Workspace &) {});
            // Whoever has begun to edit meanwhile must not find another item under their hands.
            whenStored(this, [this, keys, edits, reading] {
                if (!keys.isEmpty() && edits == m_editCount &&
                    !reading->interruption.stop_requested())
                    Q_EMIT itemImported(keys.first());
            });
            reading->hasEnded = true;
            if (reading->onEnded)
                std::exchange(reading->onEnded, {})();
        });
}

QList<ItemKey> Session::takeImport(const ImportReport &result, Reading &reading)
{
    // What is wrong with a source that Undo took back is said if Redo reads it again.
    const bool isWanted = !reading.interruption.stop_requested();
    QList<ImportOutcome> unallowed;
    QList<ItemKey> keys;
    for (const ImportOutcome &outcome : result.outcomes) {
        if (outcome.kind == ImportOutcome::Kind::Added)
            reading.added.append(outcome.item.key);
        if (outcome.succeeded()) {
            keys.append(outcome.item.key);
            m_passwords.insert(outcome.source, reading.options.password);
        } else if (isWanted && outcome.kind == ImportOutcome::Kind::NeedsPassword) {
            askForPassword(outcome, reading);
        } else if (isWanted && outcome.kind == ImportOutcome::Kind::NeedsConsent) {
            unallowed.append(outcome);
        } else if (isWanted) {
            report(outcome.error);
        }
    }
    if (!unallowed.isEmpty())
        askForConsent(unallowed, reading);
    for (const QString &text : isWanted ? result.remarks : QStringList())
        remark(text);
    return keys;
}

void Session::askForPassword(const ImportOutcome &outcome, const Reading &reading)
{
    // What is in a table or a zip can be reached only through that.
    const bool isOwnFile = !reading.drop.isEmpty() && QFile::exists(outcome.source);
    const auto again = std::make_shared<Reading>(
        isOwnFile ? readingOf(outcome.source) : reading.import, reading.options, reading.drop);
    Q_EMIT passwordNeeded(outcome.error, [this, again](const QString &password) {
        again->options.password = password;
        again->drop.isEmpty() ? read(again) : add({again});
    });
}

void Session::askForConsent(const QList<ImportOutcome> &outcomes, const Reading &reading)
{
    const auto again = std::make_shared<Reading>(reading.import, reading.options, reading.drop);
    TableOptions &options = again->options.table;
    QStringList messages;
    for (const ImportOutcome &outcome : outcomes) {
        // Each host is named, though not each record.
        const bool isNews = std::any_of(
            outcome.reach.hosts.begin(), outcome.reach.hosts.end(),
            [&options](const QString &host) { return !options.allowedHosts.contains(host); });
        if (isNews || (!outcome.reach.outsidePaths.isEmpty() && !options.allowsOutsidePaths))
            messages.append(outcome.error);
        options.allowedHosts += outcome.reach.hosts;
        options.allowsOutsidePaths |= !outcome.reach.outsidePaths.isEmpty();
    }
    Q_EMIT consentNeeded(messages.join('\n'),
                         [this, again] { again->drop.isEmpty() ? read(again) : add({again}); });
}

void Session::relink(ItemKey key, const QString &path)
{
    runRelink(key, path, {.password = item(key) ? passwordFor(*item(key)) : QString()});
}

void Session::runRelink(ItemKey key, const QString &path, const RelinkOptions &options)
{
    struct Outcome {
        RelinkReport report;
        QString difference;
        QString wrongPassword;
    };
    const auto outcome = std::make_shared<Outcome>();
    const auto work = [=](Workspace &workspace, const ImportOptions &queue) {
        try {
            outcome->report = relinkItem(
                workspace, key, path,
                {options.password, options.takesDifferent, queue.stop, queue.onProgress});
        } catch (const DifferentSourceError &error) {
            outcome->difference = error.message();
        } catch (const PasswordError &error) {
            outcome->wrongPassword = error.message();
        }
        return ImportReport();
    };
    m_imports.enqueue({}, work, [=, this, before = m_items](const ImportReport &, bool) {
        if (!outcome->difference.isEmpty()) {
            Q_EMIT sourceDiffers(outcome->difference, [=, this] {
                runRelink(key, path, {options.password, true});
            });
        } else if (!outcome->wrongPassword.isEmpty()) {
            Q_EMIT passwordNeeded(outcome->wrongPassword, [=, this](const QString &password) {
                runRelink(key, path, {password, options.takesDifferent});
            });
        }
        for (const Item &moved : std::as_const(outcome->report.items)) {
            const QString password =
                moved.key == key ? options.password : passwordFor(before.value(moved.key));
            if (!password.isEmpty())
                m_passwords.insert(moved.origin, password);
        }
        takeRelink(outcome->report);
    });
}

void Session::takeRelink(const RelinkReport &result)
{
    for (const QString &text : result.remarks)
        remark(text);
    QList<ItemKey> keys;
    for (const Item &moved : result.items) {
        keys.append(moved.key);
        m_stopped.remove(moved.key);
    }
    store(keys, [](Workspace &) {});
    if (!keys.isEmpty())
        whenStored(this, [this, keys] { Q_EMIT relinked(keys); });
}

} // namespace recto::ui
