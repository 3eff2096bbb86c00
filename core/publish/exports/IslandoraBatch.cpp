#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Xml.h"
#include "core/base/Zip.h"
#include "core/model/Dates.h"
#include "core/model/ImageColumn.h"
#include "core/publish/exports/Exports.h"
#include "core/publish/exports/FolderExport.h"
#include "core/publish/exports/StagedFolder.h"
#include "core/sources/batches/Mods.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QDir>

namespace recto {
namespace {

/// A record may give a year, or rights by name, that an earlier Recto did not read from it.
bool isStillTrue(const Description &given, const Description &now)
{
    Metadata details = now.metadata;
    const bool hasRightsAsText =
        now.rights.isEmpty() && details.removeIf([&given](const MetadataEntry &entry) {
            return rightsNamed(entry.value) == given.rights && !given.metadata.contains(entry);
        }) > 0;
    // An earlier Recto called every person "Name", whatever the role.
    const bool hasSameDetails =
        std::equal(given.metadata.begin(), given.metadata.end(), details.cbegin(), details.cend(),
                   [](const MetadataEntry &stated, const MetadataEntry &held) {
                       return stated.value == held.value &&
                              (stated.label == held.label || held.label == "Name");
                   });
    return given.label == now.label && given.summary == now.summary && hasSameDetails &&
           (given.rights == now.rights || hasRightsAsText) &&
           (given.date == now.date || (now.date.isEmpty() && !isIsoDay(given.date))) &&
           (given.translations == now.translations || now.translations.isEmpty());
}

/// The supplied MODS holds more than Recto reads, so it is passed on for as long as it is true.
QByteArray modsFor(const Item &item, ContentModel model)
{
    Description now = item.description;
    now.label = item.label();
    if (const DateReading date = DateReading::of(now.date); model == ContentModel::NewspaperIssue)
        now.date = date.start.toString(Qt::ISODate);
    const CatalogueRecord record{now, model == ContentModel::NewspaperIssue};
    if (const QString supplied = item.files.value("mods").path;
        catalogueFormatOf(supplied) == "mods") {
        const CatalogueRecord given = readCatalogueRecord(supplied);
        if (isStillTrue(given.description, now) &&
            (given.isNewspaperIssue == record.isNewspaperIssue || model == ContentModel::Compound))
            return readFile(supplied);
    }
    return modsOf(record);
}

void writePart(const ExportJob &job, const Item &item, const Asset &asset, const QString &folder,
               bool needsRecord)
{
    const Master &master = asset.master.value();
    copyFile(master.file, folder + "/OBJ." + QFileInfo(master.file).suffix());
    const Metadata metadata = publicMetadataOf(item, asset.page);
    if (needsRecord || asset.page.label != QFileInfo(folder).fileName() || !metadata.isEmpty())
        writeFile(folder + "/MODS.xml",
                  modsOf({{.label = asset.page.label, .metadata = metadata}}));
    // Supplied text has the words that are redacted, and boxes where they were before any edit.
    const Page &page = asset.page;
    const bool isAsSupplied =
        page.isIdentity() && page.corrections.isEmpty() && !page.ocr.redoesText;
    QStringList supplied = isAsSupplied ? page.sidecars : QStringList();
    supplied.removeIf([](const QString &path) {
        return !QStringList{"OCR", "HOCR"}.contains(QFileInfo(path).baseName(),
                                                    Qt::CaseInsensitive);
    });
    for (const QString &sidecar : std::as_const(supplied))
        copyFile(sidecar, folder + '/' + QFileInfo(sidecar).fileName());

    if (const PageText text =
            supplied.isEmpty() ? job.workspace.textOf(asset.page.key) : PageText();
        !text.isEmpty())
        writeFile(folder + "/OCR.txt", plainTextOf(text).toUtf8());
}

void writeObject(const ExportJob &job, const Item &item, ContentModel model, const QString &folder,
                 const std::function<void()> &onPart)
{
    writeFile(folder + "/MODS.xml", modsFor(item, model));
    for (const QString name : {"dc", "fits"}) {
        if (item.files.contains(name))
            copyFile(item.files[name].path, folder + '/' + name.toUpper() + ".xml");
    }
    QString children;
    int number = 0;
    for (const Asset &asset : convertedAssetsOf(item)) {
        writePart(job, item, asset, folder + '/' + QString::number(++number),
                  model == ContentModel::Compound);
        children += "  <child content=\"" + QFileInfo(folder).fileName() + '/' +
                    QString::number(number) + "\"/>\n";
        onPart();
    }
    if (model == ContentModel::Compound) {
        writeFile(
            folder + "/structure.xml",
            ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<islandora_compound_object title=\"" +
             xmlSafe(item.label()).toHtmlEscaped() + "\">\n" + children +
             "</islandora_compound_object>\n")
                .toUtf8());
    }
}

/// Returns the objects' places under `root`.
QStringList writeObjects(const ExportJob &job, ContentModel model, const QString &root)
{
    const qsizetype total = job.convertedAssetCount();
    qsizetype done = 0;
    FileNames names(job.target);
    QStringList places;
    for (const Item &item : job.items) {
        places.append('/' + names.nameFor(item.id));
        writeObject(job, item, model, root + places.last(), [&] { job.advance(++done, total); });
    }
    return places;
}

} // namespace

void exportIslandoraBatch(const ExportJob &job, ContentModel model)
{
    for (const Item &item : job.items) {
        if (model == ContentModel::NewspaperIssue &&
            DateReading::of(item.description.date).kind != DateReading::Kind::Day)
            throw Error(
                Tr::tr("“%1” has no date with a day, and a newspaper issue needs one. Give it one "
                       "under Description (--date).")
                    .arg(item.label()));
    }
    if (job.target.endsWith(".zip", Qt::CaseInsensitive)) {
        const ScratchFolder scratch(job.workspace.folder());
        writeObjects(job, model, scratch.path());
        writeZip(scratch.path(), job.target, [&job] { job.requireNotStopped(); });
        recordFileExport(job, "islandora");
        return;
    }
    FolderExport::write(job, "islandora", [&](StagedFolder &folder, FolderExport &tracked) {
        auto item = job.items.begin();
        for (const QString &place : writeObjects(job, model, folder.path())) {
            tracked.attribute(place, *item++);
            // Other pages would become part of the object, and they may be someone's originals.
            if (!folder.repeats(place))
                throw Error(Tr::tr("%1 exists already. Export to an empty folder.")
                                .arg(QDir::toNativeSeparators(job.target + place)));
        }
    });
}

} // namespace recto
