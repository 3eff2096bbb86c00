#include "app/ItemOptions.h"

#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/model/NamingRules.h"
#include "core/workspace/Presets.h"

#include <climits>

namespace recto::app {
namespace {

QStringList formatNames()
{
    QStringList names;
    for (const MasterFormatInfo &info : masterFormats)
        names.append(info.name);
    return names;
}

void applyNaming(const CommandLine &line, Template &naming)
{
    for (const Field field : allFields) {
        if (line.has(fieldName(field)))
            naming.formats[field] = line.value(fieldName(field));
    }
    naming.seed = line.integer("seed", INT_MIN, INT_MAX).value_or(naming.seed);
}

void applyEncoding(const CommandLine &line, Encoding &encoding)
{
    if (line.has("format"))
        encoding.format = masterFormatNamed(line.choice("format", formatNames())).value();
    if (line.has("dpi"))
        encoding.dpi =
            line.value("dpi") == "auto" ? std::nullopt : line.integer("dpi", 1, limits::dpi);
    if (line.has("box"))
        encoding.box =
            line.choice("box", {"crop", "media"}) == "media" ? PageBox::Media : PageBox::Crop;
}

QStringList nonEmpty(QStringList values)
{
    values.removeAll("");
    return values;
}

void applyDelivery(const CommandLine &line, Delivery &delivery)
{
    if (line.has("role"))
        delivery.roles = nonEmpty(line.values("role"));
    if (line.has("tag"))
        delivery.tags = nonEmpty(line.values("tag"));
    if (line.has("channels"))
        delivery.channels = channelsNamed(line.value("channels").split(',', Qt::SkipEmptyParts));
    if (const std::optional<int> side = line.integer("max-unauthorised", -1, INT_MAX))
        delivery.maxUnauthorised = *side < 0 ? std::nullopt : side;
    delivery.publishesSource |= line.has("publish-source");
    delivery.publishesSource &= !line.has("no-publish-source");
}

} // namespace

void addItemOptions(CommandLine &line)
{
    line.addOption("preset", "NAME", Tr::tr("Start from a preset saved in the window."));
    const Template defaults;
    for (const Field field : allFields) {
        const QString fallback = defaults.formats[field];
        line.addOption(
            fieldName(field), "T",
            fallback.isEmpty()
                ? Tr::tr("Format string for %1.").arg(fieldName(field))
                : Tr::tr("Format string for %1. Default: %2").arg(fieldName(field), fallback));
    }
    line.addOption("seed", "N", Tr::tr("The counter's first value. Default: 1"));
    line.addOption("dpi", "auto|N", Tr::tr("Resolution for PDFs. auto keeps a scan's own pixels."));
    line.addOption("box", "crop|media", Tr::tr("The boundary of a PDF's pages. Default: crop"));
    line.addOption("format", "FORMAT",
                   Tr::tr("One of %1. Default: jp2").arg(formatNames().join(", ")));
    line.addOption("role", "URI", Tr::tr("A role that gives access. May be repeated."));
    line.addOption("tag", "T", Tr::tr("A tag. May be repeated."));
    line.addOption("channels", "LIST",
                   Tr::tr("Delivery channels, from iiif-img, thumbs, iiif-av and file."));
    line.addOption("max-unauthorised", "N",
                   Tr::tr("Restrict, but keep sizes up to N pixels open. -1 undoes it."));
    line.addFlag("publish-source", Tr::tr("Publish the PDF itself too, as a download."));
    line.addFlag("no-publish-source", Tr::tr("Undo that."));
    line.addOption("rights", "URI", Tr::tr("A Creative Commons or RightsStatements.org address."));
    line.addOption("date", "YYYY-MM-DD", Tr::tr("The item's date."));
    line.addOption("label", "TEXT", Tr::tr("The item's title."));
}

std::function<void(Item &)> itemChangeFrom(const CommandLine &line, bool mayHaveColumns)
{
    std::optional<Preset> preset;
    if (line.has("preset"))
        preset = asUsage([&] { return presetNamed(line.value("preset")); });
    const auto applySettings = [&line, preset](Item &item) {
        if (preset)
            preset->applyTo(item);
        applyNaming(line, item.naming);
        applyEncoding(line, item.encoding);
        applyDelivery(line, item.delivery);
        if (line.has("label"))
            item.description.label = line.value("label");
        if (line.has("rights"))
            item.description.rights = canonicalRights(line.value("rights"));
        if (line.has("date"))
            item.description.date = line.value("date");
    };

    const auto mayBeColumn = [mayHaveColumns](const QString &) { return mayHaveColumns; };
    asUsage([&] {
        Item trial;
        applySettings(trial);
        if (const QList<NamingProblem> problems = checkSyntax(trial.naming, mayBeColumn);
            !problems.isEmpty())
            throw NamingError(problems);
        trial.delivery.validate();
        trial.description.validate();
    });
    return [applySettings](Item &item) {
        applySettings(item);
        if (item.families().size() == 1)
            requireValidChannels(item.families().first(), item.delivery.channels);
    };
}

void addTableOptions(CommandLine &line)
{
    line.addOption(
        "id-field", "F",
        Tr::tr("A table's column of record ids. Default: _id or id, else the row's number"));
    line.addOption("title-field", "F", Tr::tr("Its column of titles."));
    line.addOption("image-field", "F", Tr::tr("Its column of files or URLs."));
    line.addOption("image-delimiter", "D", Tr::tr("What stands between several images in a cell."));
    line.addOption("encoding", "NAME",
                   Tr::tr("Its encoding, if that is not Unicode or Windows-1252."));
    line.addOption("allow-host", "HOST",
                   Tr::tr("Fetch its images from this host. May be repeated."));
    line.addFlag("allow-outside", Tr::tr("Read its files outside its own folder too."));
    line.addFlag("match",
                 Tr::tr("Describe the items and pages that have its files, and add none."));
}

TableOptions tableOptionsFrom(const CommandLine &line)
{
    return {.idField = line.value("id-field"),
            .titleField = line.value("title-field"),
            .imageField = line.value("image-field"),
            .imageDelimiter = line.value("image-delimiter"),
            .encoding = line.value("encoding"),
            .allowedHosts = line.values("allow-host"),
            .allowsOutsidePaths = line.has("allow-outside"),
            .matches = line.has("match")};
}

} // namespace recto::app
