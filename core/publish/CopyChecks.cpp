#include "core/publish/CopyChecks.h"

#include "core/base/Tr.h"
#include "core/convert/Acceptance.h"
#include "core/publish/IdLists.h"
#include "core/publish/SavedDestinations.h"

#include <QDir>

namespace recto {
namespace {

QString withdrawCall(const Item &item, const QString &flags)
{
    return ("recto withdraw " + item.id).trimmed() + ' ' + flags + " --yes";
}

CopyFinding findingOfCopies(const Item &item, const QList<RevealingCopy> &copies)
{
    const QStringList addresses = addressesOf(copies);
    return {{Finding::Kind::Revealing, copies.first().page,
             Tr::tr("What you have hidden still shows at %1: %2. To delete it there, run `%3` with "
                    "that destination's options, and then submit again.")
                 .arg(namesOfDestinations({copies.first().destination}), someOf(addresses),
                      withdrawCall(item, "--revealing"))},
            addresses};
}

CopyFinding findingOfLeftOut(const Item &item, const QList<JournalEntry> &entries)
{
    QStringList addresses;
    for (const JournalEntry &entry : entries)
        addresses.append(entry.publicUrl().isEmpty() ? entry.id() : entry.publicUrl());
    const QString remedy =
        entries.first().isStatic
            ? Tr::tr("Submitting there takes them down.")
            : Tr::tr("Submit there, and then run `%1`.").arg(withdrawCall(item, "--left-behind"));
    return {{Finding::Kind::LeftOut, entries.first().page,
             Tr::tr("Pages that you left out still show at %1: %2.")
                     .arg(namesOfDestinations({entries.first().destination}), someOf(addresses)) +
                 ' ' + remedy},
            addresses};
}

QString remedyForExport(const Item &item, const RevealingExport &exported)
{
    const QString deletion = withdrawCall(item, "--revealing --exports");
    // A batch's folder is never written over, and a removed item cannot be exported.
    if (item.id.isEmpty() || exported.kind.startsWith("islandora"))
        return Tr::tr("`%1` deletes those files.").arg(deletion);
    return Tr::tr("Export %1 there again as %2, or run `%3` to delete those files.")
        .arg(exported.itemIds.join(", "), exported.kind, deletion);
}

template <typename Copy>
QMap<QString, QList<Copy>> byDestination(const QList<Copy> &copies)
{
    QMap<QString, QList<Copy>> groups;
    for (const Copy &copy : copies)
        groups[copy.destination].append(copy);
    return groups;
}

} // namespace

QList<CopyFinding> checkCopies(const Item &item, const Publication &publication)
{
    QList<CopyFinding> findings;
    for (const QList<RevealingCopy> &copies : byDestination(publication.revealing))
        findings.append(findingOfCopies(item, copies));
    for (const QList<JournalEntry> &entries : byDestination(publication.leftOut))
        findings.append(findingOfLeftOut(item, entries));
    for (const RevealingExport &exported : publication.revealingExports) {
        for (Finding finding : checkExports(item, {exported})) {
            finding.message += ' ' + remedyForExport(item, exported);
            findings.append({finding, exported.files});
        }
    }
    return findings;
}

QList<Finding> checkExports(const Item &item, const QList<RevealingExport> &exports)
{
    QList<Finding> findings;
    for (const RevealingExport &exported : exports)
        findings.append({Finding::Kind::Exported,
                         {},
                         Tr::tr("What you have hidden still shows in your export %1.")
                             .arg(QDir::toNativeSeparators(exported.target))});
    return withoutAccepted(item, findings);
}

QList<RevealingCopy> revealingCopiesAt(const Workspace &workspace, const QList<Item> &items,
                                       const QString &destination)
{
    QList<RevealingCopy> copies;
    for (const Item &item : items)
        copies += byDestination(revealingCopiesOf(workspace, item)).value(destination);
    return copies;
}

} // namespace recto
