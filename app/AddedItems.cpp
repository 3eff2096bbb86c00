#include "app/AddedItems.h"

#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/convert/Converter.h"
#include "core/model/AutoPreparation.h"

#include <QEventLoop>

namespace recto::app {
namespace {

/// Converts what these items wait for, and notes each result, also those that could not be stored.
/// Returns why those could not.
QHash<ItemKey, QString> convertWaiting(Converter &converter, const QString &password,
                                       const QList<ImportOutcome *> &outcomes)
{
    QHash<ItemKey, Item *> items;
    for (ImportOutcome *outcome : outcomes) {
        items.insert(outcome->item.key, &outcome->item);
        converter.schedule(outcome->item.key, {{outcome->item.origin, password}});
    }

    QObject receiver;
    QObject::connect(
        &converter, &Converter::pageFinished, &receiver,
        [&](ItemKey item, PageKey page, const Conversion &conversion, const StageResults &stages) {
            items[item]->noteResults(page, conversion, stages);
        });
    return waitForConverter(converter, Tr::tr("Converting"));
}

bool haveSameSettings(const Item &left, const Item &right)
{
    return left.naming == right.naming && left.encoding == right.encoding &&
           left.delivery == right.delivery && left.description == right.description &&
           left.pages == right.pages;
}

/// Whether an item is as the options ask, whatever else was done to it.
bool followsOptions(const Item &item, const ImportOptions &options)
{
    Item adjusted = item;
    try {
        options.adjust(adjusted);
    } catch (const Error &) {
        return false; // As when it has lost pages that the options name.
    }
    return haveSameSettings(adjusted, item);
}

/// Takes in what other programs have done to an item meanwhile. Returns why that undoes this
/// command's work, if it does.
QString catchUp(Item &item, const Workspace &workspace, const ImportOptions &options)
{
    std::optional<Item> stored = workspace.item(item.key);
    if (!stored)
        return Tr::tr("Another program removed “%1” while its pages were being converted.")
            .arg(item.label());
    if (!haveSameSettings(*stored, item) && !followsOptions(*stored, options))
        return Tr::tr("Another program gave “%1” other settings while it was being added, and "
                      "those stand. Add it again to apply yours.")
            .arg(item.label());
    for (const Page &page : std::as_const(stored->pages)) {
        if (const Conversion own = item.conversions.value(page.key);
            !stored->conversionOf(page) && !own.error.isEmpty())
            stored->conversions.insert(page.key, own);
    }
    item = *stored;
    return {};
}

} // namespace

QHash<ItemKey, QString> waitForConverter(Converter &converter, const QString &activity)
{
    QEventLoop loop;
    ProgressLine line;
    QObject::connect(&converter, &Converter::progressChanged, &loop, [&](ConversionProgress now) {
        const ConversionProgress work = now.ofPresentWork();
        line.show(now.isRecognising() ? Tr::tr("Recognising text") : activity, work.done,
                  work.total);
        if (now.isIdle())
            loop.quit();
    });
    QHash<ItemKey, QString> unstored;
    QObject::connect(&converter, &Converter::storingFailed, &loop,
                     [&unstored](ItemKey item, const QString &reason) { unstored[item] = reason; });
    if (!converter.progress().isIdle())
        loop.exec();
    QStringList reasons = unstored.values();
    reasons.removeDuplicates();
    std::ranges::for_each(reasons, printMessage);
    return unstored;
}

void analyseAndWait(Converter &converter, const QList<std::pair<Item, QSet<PageKey>>> &pages,
                    const QString &password)
{
    for (const auto &[item, keys] : pages)
        converter.analyse(item.key, unanalysedAmong(item, keys), {{item.origin, password}}, [] {});
    waitForConverter(converter, Tr::tr("Analysing"));
}

void convertAdded(Converter &converter, const ImportOptions &options,
                  QList<ImportOutcome> &outcomes)
{
    // Another program's change can make pages wait again. That must not hold this one for ever.
    constexpr int mostRounds = 3;
    QList<ImportOutcome *> unfinished;
    for (ImportOutcome &outcome : outcomes) {
        if (outcome.succeeded())
            unfinished.append(&outcome);
    }
    const auto fail = [](ImportOutcome &outcome, const QString &reason) {
        outcome = {ImportOutcome::Kind::Failed, outcome.source, {}, reason};
        printMessage(reason);
    };
    for (int round = 0; round < mostRounds && !unfinished.isEmpty(); ++round) {
        const QHash<ItemKey, QString> unstored =
            convertWaiting(converter, options.password, unfinished);
        for (ImportOutcome *outcome : std::exchange(unfinished, {})) {
            if (const QString reason = catchUp(outcome->item, converter.workspace(), options);
                !reason.isEmpty())
                fail(*outcome, reason);
            else if (outcome->item.waitingCount() > 0 && unstored.contains(outcome->item.key))
                *outcome = {ImportOutcome::Kind::Failed, outcome->source, outcome->item,
                            unstored[outcome->item.key]};
            else if (outcome->item.waitingCount() > 0)
                unfinished.append(outcome);
        }
    }
    for (ImportOutcome *outcome : std::as_const(unfinished))
        fail(*outcome, Tr::tr("Another program keeps changing “%1”, so some pages are not "
                              "converted. `recto edit %2` converts them once that has ended.")
                           .arg(outcome->item.label(), outcome->item.id));
}

} // namespace recto::app
