#include "core/publish/RevealingCopies.h"

#include "core/base/Tr.h"
#include "core/model/Preparation.h"
#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

namespace recto {

QStringList RevealingCopy::addresses() const
{
    if (!asset)
        return {origin};
    QStringList found{asset->publicUrl(),
                      asset->textSha256.isEmpty() ? QString() : asset->textUrl(),
                      asset->textOrigin};
    found.removeAll("");
    return found.isEmpty() ? QStringList(destination + ": " + assetId) : found;
}

QList<RevealingCopy> revealingCopiesOf(const Workspace &workspace, const Item &item,
                                       const QList<JournalEntry> &journal)
{
    QSet<PageKey> hiding;
    QSet<QString> presentMasters;
    for (const Page &page : item.pages) {
        if (page.crop || !page.redactions.isEmpty())
            hiding << page.key << PageKey();
    }
    if (hiding.isEmpty())
        return {};
    hiding = withOtherHalves(item, hiding);
    for (const Page &page : item.pages) {
        if (const Master *master = item.masterOf(page))
            presentMasters.insert(master->sha256);
    }
    QHash<std::pair<QString, QString>, JournalEntry> entries;
    for (const JournalEntry &entry : journal)
        entries.insert({entry.destination, entry.id()}, entry);

    QList<RevealingCopy> copies;
    Statement row =
        workspace.database().run("SELECT destination, asset_id, sha256, page, origin FROM "
                                 "revealing_copies WHERE item = ? ORDER BY asset_id, origin",
                                 {item.key});
    while (row.next()) {
        RevealingCopy copy{row.text(0), row.text(1), row.text(2), PageKey(row.integer(3)),
                           item.key,    row.text(4)};
        const JournalEntry entry =
            entries.value({copy.destination, copy.assetId}, {.state = JournalEntry::State::Failed});
        // Until a replacement has been read back, the earlier image may be what shows.
        if (copy.origin.isEmpty() && entry.mayBeThere() &&
            (entry.intent.sha256 == copy.sha256 || !entry.isSettled()))
            copy.asset = entry;
        if (hiding.contains(copy.page) && !presentMasters.contains(copy.sha256) &&
            (copy.asset || !copy.origin.isEmpty()))
            copies.append(copy);
    }
    return copies;
}

QString revealingCopiesInWords(const QList<RevealingCopy> &copies, qsizetype mostAddresses)
{
    QStringList addresses;
    for (const RevealingCopy &copy : copies)
        addresses += copy.addresses();
    addresses.removeDuplicates();
    if (addresses.isEmpty())
        return {};
    const QString more = addresses.size() > mostAddresses ? "\n  …" : "";
    return Tr::tr("What you cropped away or redacted still shows in %n published place(s):",
                  nullptr, int(addresses.size())) +
           "\n  " + addresses.mid(0, mostAddresses).join("\n  ") + more;
}

void forgetRevealingCopy(const Workspace &workspace, const RevealingCopy &copy)
{
    workspace.database().run("DELETE FROM revealing_copies WHERE destination = ? AND asset_id = ? "
                             "AND sha256 = ? AND origin = ?",
                             {copy.destination, copy.assetId, copy.sha256, copy.origin});
    workspace.database().run("DELETE FROM origin_files WHERE destination = ? AND address = ?",
                             {copy.destination, copy.origin});
}

} // namespace recto
