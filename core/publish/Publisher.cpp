#include "core/publish/Publisher.h"

#include "core/base/Tr.h"
#include "core/publish/dlcs/DlcsPublisher.h"
#include "core/publish/site/RememberedSite.h"
#include "core/publish/site/SitePublisher.h"

namespace recto {

std::unique_ptr<Publisher> publisherFor(const QString &workspaceFolder,
                                        const Destination &destination, const Secrets &secrets,
                                        const SubmissionOptions &options)
{
    const Destination whole = withRememberedAddress(workspaceFolder, destination);
    if (destination.publisher == "dlcs")
        return std::make_unique<DlcsPublisher>(workspaceFolder, whole, secrets, options);
    if (destination.publisher == "site")
        return std::make_unique<SitePublisher>(workspaceFolder, whole, secrets, options);
    throw Error(Tr::tr("The destination is of the kind “%1”, which needs a newer Recto.")
                    .arg(destination.publisher));
}

void SubmissionOptions::report(const QString &activity, qsizetype done, qsizetype total) const
{
    if (onProgress)
        onProgress({activity, int(done), int(total)});
}

bool SubmissionResult::isComplete() const
{
    return bookFailures.isEmpty() && interruption.isEmpty() && !check.hasFaults() &&
           earlierFailures().isEmpty() &&
           std::all_of(assets.begin(), assets.end(), std::mem_fn(&PlannedAsset::isPublished));
}

QStringList SubmissionResult::earlierFailures() const
{
    QStringList lines;
    for (const PlannedAsset &asset : earlier) {
        if (!asset.entry.error.isEmpty())
            lines.append(Tr::tr("%1, from an earlier submission, could not be restricted: %2")
                             .arg(asset.id(), asset.entry.error));
    }
    return lines;
}

QString Withdrawal::summary() const
{
    QString text = Tr::tr("Withdrawn: %n file(s).", nullptr, int(deleted.size()));
    if (!deleted.isEmpty() && !isOfSite)
        text += ' ' + Tr::tr("The DLCS clears its caches of them within minutes, unless they are "
                             "submitted again before that.");
    if (!deleted.isEmpty() && !publicOrigin.isEmpty())
        text += ' ' + Tr::tr("Their files stay public under %1 until you delete them there.")
                          .arg(publicOrigin);
    if (!spared.isEmpty())
        text += ' ' + Tr::tr("Left on the DLCS, because someone has replaced or reprocessed them: "
                             "%1. The manual's page on destinations says how to delete those too "
                             "(`recto withdraw --overwrite`).")
                          .arg(spared.join(", "));
    return (QStringList(text) + notes).join(' ');
}

} // namespace recto
