#include "app/PictureOptions.h"

#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/model/PageEdits.h"
#include "core/model/Redactions.h"

#include <QRegularExpression>

namespace recto::app {
namespace {

bool givesValue(const CommandLine &line, const QString &option)
{
    return line.has(option) && line.value(option) != "auto" && line.value(option) != "none";
}

double numberIn(const CommandLine &line, const QString &option, double lowest, double highest)
{
    bool isNumber = false;
    const double number = line.value(option).toDouble(&isNumber);
    if (!isNumber || std::isnan(number) || number < lowest || number > highest)
        throw UsageError(Tr::tr("--%1 takes a number from %2 to %3, not “%4”.")
                             .arg(option, QString::number(lowest), QString::number(highest),
                                  line.value(option)));
    return number;
}

/// "none" for some pages corrects an automatic run, and for all of them resets it.
SetBy authorOfNone(const CommandLine &line, Caller caller)
{
    return caller == Caller::Edit && line.has("pages") ? SetBy::Hand : SetBy::Nobody;
}

QList<PageChange> rectangleChangesFrom(const CommandLine &line, Caller caller)
{
    const Measured measured = caller == Caller::Add ? Measured::InSource : Measured::InMaster;
    QList<PageChange> changes;
    for (const QString &value : caller == Caller::Edit ? line.values("redact") : QStringList()) {
        if (value == "none")
            changes.prepend(unredactPages);
        else
            changes.append(
                [rect = rectangleIn(value, "redact")](Item &item, const QSet<PageKey> &pages) {
                    redactPages(item, pages, rect, Measured::InMaster);
                });
    }
    if (caller == Caller::Edit && line.has("confirm-redactions"))
        changes.append(confirmRedactions);
    if (givesValue(line, "crop"))
        changes.append([measured, rect = rectangleIn(line.value("crop"), "crop")](
                           Item &item, const QSet<PageKey> &pages) {
            cropPages(item, pages, rect, measured);
        });
    else if (line.value("crop") == "none")
        changes.append([by = authorOfNone(line, caller)](Item &item, const QSet<PageKey> &pages) {
            uncropPages(item, pages, by);
        });
    return changes;
}

} // namespace

QRect rectangleIn(const QString &text, const QString &option)
{
    static const QRegularExpression form(
        R"(\A\s*(\d{1,7})\s*,\s*(\d{1,7})\s*,\s*(\d{1,7})\s*,\s*(\d{1,7})\s*\z)");
    const QRegularExpressionMatch match = form.match(text);
    const QRect rect(match.captured(1).toInt(), match.captured(2).toInt(),
                     match.captured(3).toInt(), match.captured(4).toInt());
    if (rect.isEmpty())
        throw UsageError(Tr::tr("--%1 takes a rectangle's left, top, width and height in pixels, "
                                "as in 100,80,1200,1800, not “%2”.")
                             .arg(option, text));
    return rect;
}

void addPictureOptions(CommandLine &line, Caller caller)
{
    const bool isAdd = caller == Caller::Add;
    line.addOption("rotate", "90|180|270",
                   isAdd ? Tr::tr("Turn the pages clockwise. 0 undoes it.")
                         : Tr::tr("Turn the pages clockwise, from where they are now."));
    line.addOption("straighten", "auto|none|DEGREES",
                   Tr::tr("Straighten them by their lines, or by an angle, clockwise."));
    line.addOption(
        "crop", "auto|none|X,Y,W,H",
        isAdd ? Tr::tr("Crop them to the leaf, or to these pixels of the turned source.")
              : Tr::tr("Crop them to the leaf, or to these pixels of their present masters."));
    line.addOption(
        "margin", "PERCENT",
        Tr::tr("With --crop auto, how much of the ground to keep around the leaf. Default: 0"));
    line.addOption(
        "split", "auto|none|FRACTION",
        Tr::tr("Split openings at the gutter, or at a share of their width such as 0.5."));
    if (isAdd)
        return;
    line.addFlag("confirm-redactions", Tr::tr("Say that their redactions still cover what they "
                                              "should, after their files have changed."));
    line.addOption("redact", "X,Y,W,H|none",
                   Tr::tr("Black out these pixels of their present masters, and the words "
                          "there. May be repeated."));
}

QList<PageChange> pictureChangesFrom(const CommandLine &line, Caller caller)
{
    QList<PageChange> turns;
    if (line.has("rotate")) {
        const int degrees = line.choice("rotate", {"0", "90", "180", "270"}).toInt();
        const auto turn = caller == Caller::Add ? setRotation : rotatePages;
        turns.append([=](Item &item, const QSet<PageKey> &pages) { turn(item, pages, degrees); });
    }
    if (givesValue(line, "straighten") || line.value("straighten") == "none") {
        const bool isNone = line.value("straighten") == "none";
        turns.append(
            [degrees = isNone ? 0 : numberIn(line, "straighten", -limits::slant, limits::slant),
             by = isNone ? authorOfNone(line, caller) : SetBy::Hand](Item &item,
                                                                     const QSet<PageKey> &pages) {
                straightenPages(item, pages, degrees, by);
            });
    }
    // In `edit` a rectangle is of the master as it is, and in `add` of the turned source.
    return caller == Caller::Add ? turns + rectangleChangesFrom(line, caller)
                                 : rectangleChangesFrom(line, caller) + turns;
}

QList<PageChange> splitChangesFrom(const CommandLine &line, Caller caller)
{
    if (line.value("split") == "none")
        return {[by = authorOfNone(line, caller)](Item &item, const QSet<PageKey> &pages) {
            rejoinPages(item, pages, by);
        }};
    if (!givesValue(line, "split"))
        return {};
    return {
        [share = numberIn(line, "split", 0.02, 0.98),
         measured = caller == Caller::Add ? Measured::InSource : Measured::InMaster](
            Item &item, const QSet<PageKey> &pages) { splitPages(item, pages, share, measured); }};
}

AutoPreparation autoPreparationFrom(const CommandLine &line, Caller caller)
{
    if (line.has("margin") && line.value("crop") != "auto")
        throw UsageError(Tr::tr("--margin goes with --crop auto."));
    return {line.value("split") == "auto", line.value("straighten") == "auto",
            line.value("crop") == "auto", line.has("margin") ? numberIn(line, "margin", 0, 25) : 0,
            caller == Caller::Edit && line.has("pages")};
}

} // namespace recto::app
