#include "core/publish/SubmissionPlan.h"

#include "core/base/Tr.h"
#include "core/publish/IdLists.h"
#include "core/workspace/Workspace.h"

#include <QLocale>

namespace recto {

int SubmissionPlan::count(PlannedAsset::Action action) const
{
    return int(std::count_if(assets.begin(), assets.end(), [action](const PlannedAsset &asset) {
        return asset.action == action;
    }));
}

qint64 SubmissionPlan::bytesToSend() const
{
    QHash<QString, qint64> byFile; // A composite's pages share one.
    for (const PlannedAsset &asset : assets) {
        if (asset.action == PlannedAsset::Action::Send)
            byFile.insert(asset.file.name, asset.bytes);
    }
    return std::accumulate(byFile.cbegin(), byFile.cend(), qint64(0));
}

QStringList SubmissionPlan::conflicts() const
{
    QStringList ids;
    for (const PlannedAsset &asset : assets + earlier) {
        if (!asset.conflict.isEmpty())
            ids.append(asset.id());
    }
    for (const PlannedBook &book : books) {
        if (!book.conflict.isEmpty())
            ids.append(book.itemId);
    }
    ids.removeDuplicates();
    return ids;
}

bool SubmissionPlan::describesRestricted() const
{
    return std::none_of(books.begin(), books.end(), [](const PlannedBook &book) {
        return book.needsConsent && book.action == PlannedBook::Action::Refuse;
    });
}

bool SubmissionPlan::asksForConsent() const
{
    return std::any_of(books.begin(), books.end(), std::mem_fn(&PlannedBook::needsConsent));
}

QStringList SubmissionPlan::changes() const
{
    QStringList lines;
    int tooOpen = 0;
    int toRestrict = 0;
    for (const PlannedAsset &asset : earlier) {
        tooOpen += asset.wasTooOpen ? 1 : 0;
        toRestrict += asset.needsNarrowing() ? 1 : 0;
    }
    if (tooOpen > 0)
        lines.append(Tr::tr("An earlier submission left %n restricted file(s) more open than you "
                            "chose. This one puts that right.",
                            nullptr, tooOpen));
    if (toRestrict > 0)
        lines.append(Tr::tr("To restrict first, under present and earlier ids: %n file(s).",
                            nullptr, toRestrict));
    const int sent = count(PlannedAsset::Action::Send);
    if (sent > 0 && bytesToSend() == 0) {
        lines.append(Tr::tr("To make tiles of, and send: %n file(s).", nullptr, sent));
    } else if (sent > 0) {
        lines.append(
            Tr::tr("To send: %n file(s), %1.", nullptr, sent)
                .arg(QLocale().formattedDataSize(bytesToSend(), 1, QLocale::DataSizeSIFormat)));
    }
    if (const int replaced = int(
            std::count_if(assets.begin(), assets.end(), std::mem_fn(&PlannedAsset::replacesImage))))
        lines.append(Tr::tr("In place of what is published now: %n file(s).", nullptr, replaced));
    if (const int updated = count(PlannedAsset::Action::Update))
        lines.append(Tr::tr("To update or check, with no upload: %n file(s).", nullptr, updated));
    if (const int blocked = count(PlannedAsset::Action::Blocked))
        lines.append(Tr::tr("Cannot be sent: %n file(s).", nullptr, blocked));
    QStringList ids = conflicts();
    for (const PlannedBook &book : books) {
        if (!book.conflict.isEmpty() && ids.removeOne(book.itemId))
            lines.append(book.conflict);
    }
    if (!ids.isEmpty()) {
        lines.append(Tr::tr("On the DLCS, not as these items left them: %n id(s) (%1).", nullptr,
                            int(ids.size()))
                         .arg(someOf(ids)));
    }
    return lines;
}

QStringList SubmissionPlan::overview() const
{
    QStringList lines = changes();
    if (const int unchanged = count(PlannedAsset::Action::None))
        lines.append(Tr::tr("Already published: %n file(s).", nullptr, unchanged));
    QMap<QString, int> byAccess;
    for (const PlannedAsset &asset : assets)
        ++byAccess[asset.entry.intent.delivery.accessInWords()];
    for (auto access = byAccess.cbegin(); access != byAccess.cend(); ++access)
        lines.append(Tr::tr("%1: %n file(s).", nullptr, access.value()).arg(access.key()));
    return lines + remarks;
}

QStringList SubmissionPlan::summary() const
{
    return overview() + warnings;
}

QList<JournalEntry> leftBehind(const Workspace &workspace, const QString &destination)
{
    const IdOwner ownerOf = workspace.idOwnersOtherThan({});
    QList<JournalEntry> entries = Journal(workspace).entriesAt(destination).values();
    entries.removeIf([&ownerOf](const JournalEntry &entry) {
        return !entry.mayBeThere() || ownerOf(entry.id());
    });
    std::sort(
        entries.begin(), entries.end(),
        [](const JournalEntry &left, const JournalEntry &right) { return left.id() < right.id(); });
    return entries;
}

} // namespace recto
