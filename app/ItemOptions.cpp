#include "app/ItemOptions.h"

#include "core/base/Tr.h"
#include "core/model/Languages.h"
#include "core/model/Limits.h"
#include "core/model/NamingRules.h"
#include "core/sources/Withheld.h"
#include "core/workspace/Presets.h"
#include "core/workspace/SavedRoles.h"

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
    if (line.has("role")) {
        delivery.roles = nonEmpty(line.values("role"));
        // Only a name needs the settings, and a name has no colon.
        if (delivery.roles.filter(":") != delivery.roles)
            delivery.roles = SavedRoles::load().addressesOf(delivery.roles);
    }
    if (line.has("tag"))
        delivery.tags = nonEmpty(line.values("tag"));
    if (line.has("channels"))
        delivery.channels = channelsNamed(line.value("channels").split(',', Qt::SkipEmptyParts));
    if (const std::optional<int> side = line.integer("max-unauthorised", -1, INT_MAX))
        delivery.maxUnauthorised = *side < 0 ? std::nullopt : side;
    if (line.has("publish-source") && line.has("publish-pdf"))
        throw Error(Tr::tr("Give one of --publish-source and --publish-pdf."));
    if (line.has("publish-source") || line.has("publish-pdf")) {
        delivery.publishesSource = line.has("publish-source");
        delivery.publishesPrepared = line.has("publish-pdf");
    }
    delivery.publishesSource &= !line.has("no-publish-source");
    delivery.publishesPrepared &= !line.has("no-publish-pdf");
}

void applyDescription(const CommandLine &line, Description &description)
{
    for (const auto &[option, text] : {std::pair("label", &description.label),
                                       {"summary", &description.summary},
                                       {"credit", &description.requiredStatement.value},
                                       {"date", &description.date}}) {
        if (line.has(option))
            *text = line.value(option);
    }
    if (line.has("rights"))
        description.rights = rightsNamed(line.value("rights")).value_or(line.value("rights"));
    if (const QString language = line.value("language"); line.has("language"))
        description.language =
            language.isEmpty() || language == "none" ? QString() : requiredLanguageTag(language);
}

/// One that is given with a whole batch must not open the few items that their records close.
void applyPreset(const Preset &preset, Item &item)
{
    const Delivery before = item.delivery;
    preset.applyTo(item);
    if (isOpenAgainstItsRecord(item)) {
        item.delivery.roles = before.roles;
        item.delivery.maxUnauthorised = before.maxUnauthorised;
    }
}

QList<std::pair<TaggedName, QString>> translationsFrom(const CommandLine &line)
{
    QList<std::pair<TaggedName, QString>> translations;
    for (const QString &value : line.values("translate")) {
        translations.append({TaggedName::of(value.section('=', 0, 0)), value.section('=', 1)});
        if (translations.last().first.language.isEmpty() || !value.contains('='))
            throw UsageError(Tr::tr("--translate takes a field, a language's code and the text, as "
                                    "in title@de=Psalter, not “%1”.")
                                 .arg(value));
    }
    return translations;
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
    line.addOption("role", "URI",
                   Tr::tr("A role that gives access, or its saved name. May be repeated."));
    line.addOption("tag", "T", Tr::tr("A tag. May be repeated."));
    line.addOption("channels", "LIST",
                   Tr::tr("Delivery channels, from iiif-img, thumbs, iiif-av and file."));
    line.addOption("max-unauthorised", "N",
                   Tr::tr("Restrict, but keep sizes up to N pixels open. -1 undoes it. This or "
                          "--role decides on an item that is held back for its access."));
    line.addFlag("publish-source", Tr::tr("Publish the PDF itself too, as a download."));
    line.addFlag("no-publish-source", Tr::tr("Undo that."));
    line.addFlag(
        "publish-pdf",
        Tr::tr("Publish a PDF of the pages as prepared, with their text, as the download."));
    line.addFlag("no-publish-pdf", Tr::tr("Undo that."));
    line.addOption(
        "rights", "NAME|URI",
        Tr::tr("Such as 'CC BY-NC 4.0', or a Creative Commons or RightsStatements.org address."));
    line.addOption("date", "DATE",
                   Tr::tr("The item's date, such as 1914-08-04, 'c. 1300' or 1850/1860."));
    line.addOption("label", "TEXT", Tr::tr("The item's title."));
    line.addOption("summary", "TEXT", Tr::tr("A few sentences about it."));
    line.addOption("credit", "TEXT", Tr::tr("A statement that viewers must show with it."));
    line.addOption("language", "CODE", Tr::tr("The language of its description, such as en."));
    line.addOption("translate", "FIELD@CODE=TEXT",
                   Tr::tr("Its title, summary, credit or a detail in another language, as in "
                          "title@de=Psalter. May be repeated."));
}

std::function<void(Item &)> itemChangeFrom(const CommandLine &line, bool mayHaveColumns)
{
    std::optional<Preset> preset;
    if (line.has("preset"))
        preset = asUsage([&] { return presetNamed(line.value("preset")); });
    const auto applySettings = [&line, preset](Item &item) {
        if (preset)
            applyPreset(*preset, item);
        applyNaming(line, item.naming);
        applyEncoding(line, item.encoding);
        applyDelivery(line, item.delivery);
        if (line.has("role") || line.has("max-unauthorised"))
            noteAccessDecided(item);
        applyDescription(line, item.description);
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
    return [applySettings, translations = translationsFrom(line)](Item &item) {
        applySettings(item);
        for (const auto &[field, text] : translations)
            translateField(item.description, field, text);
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
    const QStringList helps{Tr::tr("A column to publish as a detail after all."),
                            Tr::tr("Its column of dates."),
                            Tr::tr("Its column of rights or licences."),
                            Tr::tr("Its column of summaries."),
                            Tr::tr("Its column of credits."),
                            Tr::tr("Its column that says open, restricted, or a role."),
                            Tr::tr("A column that is not to be published. May be repeated.")};
    for (qsizetype use = 0; use < helps.size(); ++use)
        line.addOption(columnUseNames()[use] + "-field", "F", helps[use]);
    line.addOption("sheet", "NAME",
                   Tr::tr("A workbook's sheet. Default: the fullest that names images"));
    line.addOption("image-delimiter", "D", Tr::tr("What stands between several images in a cell."));
    line.addOption("encoding", "NAME",
                   Tr::tr("The encoding of a table, or of file names, that are not Unicode."));
    line.addOption(
        "allow-host", "HOST",
        Tr::tr("Fetch a table's or a METS record's files from this host. May be repeated."));
    line.addFlag("allow-outside", Tr::tr("Read its files outside its own folder too."));
    line.addFlag("match",
                 Tr::tr("Describe the items and pages that have its files, and add none."));
}

TableOptions tableOptionsFrom(const CommandLine &line)
{
    ColumnUses uses;
    for (qsizetype use = 0; use < columnUseNames().size(); ++use) {
        for (const QString &heading : line.values(columnUseNames()[use] + "-field"))
            uses.insert(heading, ColumnUse(use));
    }
    return {.idField = line.value("id-field"),
            .titleField = line.value("title-field"),
            .imageField = line.value("image-field"),
            .imageDelimiter = line.value("image-delimiter"),
            .encoding = line.value("encoding"),
            .allowedHosts = line.values("allow-host"),
            .allowsOutsidePaths = line.has("allow-outside"),
            .matches = line.has("match"),
            .uses = uses,
            .sheet = line.value("sheet")};
}

} // namespace recto::app
