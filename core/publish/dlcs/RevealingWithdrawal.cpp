#include "core/base/Tr.h"
#include "core/publish/Books.h"
#include "core/publish/OriginStore.h"
#include "core/publish/dlcs/DlcsPublisher.h"
#include "core/workspace/Workspace.h"

#include <numeric>

namespace recto {
namespace {

/// The journal knows only the last version of a text, and an earlier Recto noted no origins, so the
/// store is asked for the ids' files too. Those that assets are fetched from now must stay.
QStringList filesToRemove(const OriginStore &store, const QList<RevealingCopy> &copies,
                          const QHash<QString, JournalEntry> &staying)
{
    QSet<QString> ids;
    QSet<QString> names;
    for (const RevealingCopy &copy : copies) {
        ids.insert(copy.assetId);
        if (!copy.origin.isEmpty())
            names.insert(QUrl(copy.origin).fileName());
    }
    const QString prefix = std::accumulate(
        ids.cbegin(), ids.cend(), ids.isEmpty() ? QString() : *ids.cbegin(),
        [](const QString &common, const QString &id) {
            return common.left(
                std::mismatch(common.begin(), common.end(), id.begin(), id.end()).first -
                common.begin());
        });
    for (const QString &name : store.namesStartingWith({prefix})) {
        const QString id = OriginFile::assetIdIn(name);
        const JournalEntry present = staying.value(id);
        const auto isVersion = [&](const QString &sha256) {
            return !sha256.isEmpty() && name.startsWith(OriginFile::stemOf(id, sha256));
        };
        if (ids.contains(id) && !isVersion(present.intent.sha256) && !isVersion(present.textSha256))
            names.insert(name);
    }
    return names.values();
}

} // namespace

Withdrawal DlcsPublisher::withdrawRevealing(const QList<RevealingCopy> &copies) const
{
    QList<RevealingCopy> here = copies;
    here.removeIf(
        [this](const RevealingCopy &copy) { return copy.destination != m_destination.spaceUrl(); });
    QMap<QString, JournalEntry> assets;
    QSet<ItemKey> books;
    for (const RevealingCopy &copy : std::as_const(here)) {
        if (copy.asset)
            assets.insert(copy.assetId, *copy.asset);
        if (copy.book)
            books.insert(copy.book->item);
    }
    here.removeIf([](const RevealingCopy &copy) { return copy.book.has_value(); });
    Withdrawal withdrawal = withdraw(assets.values());
    withdrawal.notes += Books(m_folder, m_destination, m_secrets, m_options).takeDownAlone(books);
    const Workspace &workspace = Workspace::ofThisThread(m_folder);
    const auto store = OriginStore::of(m_destination, m_secrets, m_options.patience);
    const auto isElsewhere = [&store](const RevealingCopy &copy) {
        return !copy.origin.isEmpty() &&
               (!store ||
                QUrl(store->originOf(QUrl(copy.origin).fileName())).adjusted(QUrl::RemoveQuery) !=
                    QUrl(copy.origin));
    };
    for (const RevealingCopy &copy : std::as_const(here)) {
        if (isElsewhere(copy))
            withdrawal.unreached.append(copy.origin);
    }
    here.removeIf(isElsewhere);
    if (!withdrawal.unreached.isEmpty())
        withdrawal.notes.append(
            Tr::tr("These are at an origin that this destination does not use. Choose the one that "
                   "they were sent by, or delete them there: %1")
                .arg(withdrawal.unreached.join(", ")));
    if (!store || here.isEmpty())
        return withdrawal;

    store->check();
    const QStringList names =
        filesToRemove(*store, here, Journal(workspace).entriesAt(m_destination.spaceUrl()));
    for (const QString &name : names)
        store->remove(name);
    for (const RevealingCopy &copy : std::as_const(here)) {
        if (!copy.origin.isEmpty())
            forgetRevealingCopy(workspace, copy);
    }
    withdrawal.publicOrigin.clear();
    withdrawal.notes.append(
        Tr::tr("Deleted at the origin: %n file(s).", nullptr, int(names.size())));
    return withdrawal;
}

} // namespace recto
