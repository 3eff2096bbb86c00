#include "tests/support/Submitting.h"

#include "core/base/Files.h"

namespace recto::test {

SubmissionOptions briskOptions()
{
    using std::chrono::milliseconds;
    return {.patience = {.attempts = 3, .firstDelay = milliseconds(2)},
            .firstPollDelay = milliseconds(5)};
}

SubmissionResult submitAll(Desk &desk, const Destination &destination,
                           const SubmissionOptions &options, const Secrets &secrets)
{
    try {
        const Submission submission(desk.workspaceFolder(), destination, secrets, options);
        return submission.carryOut(submission.plan(desk.workspace().revisions().keys()));
    } catch (const Error &error) {
        return {.interruption = error.message()};
    }
}

QString outcomeOf(const SubmissionResult &result)
{
    QString text = result.interruption;
    for (const PlannedAsset &asset : result.assets + result.earlier) {
        if (const QString problem = asset.entry.problem(); !problem.isEmpty())
            text += asset.id() + ": " + problem + '\n';
    }
    return result.isComplete() ? "complete" : text;
}

QString differenceBetween(Desk &desk, const StandInDlcs &dlcs)
{
    QJsonObject held = dlcs.assets();
    QStringList differences;
    for (const Item &item : desk.workspace().items()) {
        for (const Asset &asset : assetsOf(item)) {
            if (held.take(asset.id()).toObject().value("sha256") !=
                sha256OfFile(asset.master.value().file))
                differences.append(asset.id() + " is missing or wrong");
        }
    }
    return (differences + held.keys()).join(", ");
}

} // namespace recto::test
