#include "core/server/automation/Ingest.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Zip.h"
#include "core/convert/Trial.h"
#include "core/server/automation/Pcdm.h"
#include "core/sources/Adoption.h"
#include "core/sources/Discovery.h"
#include "core/sources/Import.h"
#include "core/sources/Refresh.h"
#include "core/sources/SourceFile.h"
#include "core/sources/Withheld.h"
#include "core/sources/batches/Mods.h"
#include "core/workspace/KeptFiles.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QDir>
#include <QScopeGuard>
#include <QUuid>

namespace recto {
namespace {

QString newUploadOrigin()
{
    return "upload:" + QUuid::createUuid().toString(QUuid::WithoutBraces);
}

Item addedOrThrown(const ImportOutcome &outcome, const QString &staging)
{
    if (!outcome.succeeded())
        throw Error(QString(outcome.error).remove(staging + '/'));
    return outcome.item;
}

void describeFrom(Item &item, const QString &name, const QString &path)
{
    if (name != "mods" && (name != "dc" || item.files.contains("mods")))
        return;
    const CatalogueRecord record = readCatalogueRecord(path);
    Item planned{.files = {{name, {path}}}};
    record.access.applyTo(planned.delivery);
    followWithheld(planned, item);
    applyCatalogueRecord(item.description, record.description, cataloguedDescriptionOf(item));
}

} // namespace

void takeModel(Item &item, ContentModel model)
{
    const ContentModel found = item.contentModel();
    const auto isPaged = [](ContentModel each) {
        return each == ContentModel::Book || each == ContentModel::NewspaperIssue;
    };
    const auto isPicture = [](ContentModel each) {
        return each == ContentModel::BasicImage || each == ContentModel::LargeImage;
    };
    if (found != model && !(isPaged(found) && isPaged(model)) &&
        !(isPicture(found) && isPicture(model)))
        throw Error(Tr::tr("“%1” is of the model %2, not %3.")
                        .arg(item.name, contentModelName(found), contentModelName(model)));
    item.model = model;
}

Item createObject(Workspace &workspace, const std::function<void(Item &)> &describe)
{
    Item item{.kind = SourceKind::Assembled};
    describe(item);
    item.name = item.description.label.isEmpty() ? "object" : item.description.label;
    item.origin = newUploadOrigin();
    return workspace.add(item).value();
}

Item ingestForm(Workspace &workspace, ContentModel model, const QList<http::FormPart> &parts,
                const QString &staging)
{
    QHash<QString, QString> paths;
    for (const http::FormPart &part : parts) {
        const QString name = part.name.toLower() == "file" ? "obj" : part.name.toLower();
        if (paths.contains(name) ||
            !QStringList{"obj", "mods", "dc", "fits", "title", "parent"}.contains(name))
            throw Error(Tr::tr("The part “%1” is unknown or repeated. The parts are obj, mods, dc, "
                               "fits, title and parent.")
                            .arg(part.name));
        paths.insert(name, part.path);
    }
    if (!paths.contains("obj"))
        throw Error(Tr::tr("The part “obj”, with the file, is missing."));
    const auto textOf = [&paths](const QString &name) {
        constexpr qint64 longestField = 10'000;
        if (QFileInfo(paths.value(name)).size() > longestField)
            throw Error(Tr::tr("The part “%1” is too long.").arg(name));
        return paths.contains(name) ? QString::fromUtf8(readFile(paths[name])).trimmed()
                                    : QString();
    };
    const auto plan = [&] {
        Item item = planFile(paths["obj"], {});
        for (const QString name : {"mods", "dc", "fits"}) {
            if (paths.contains(name)) {
                describeFrom(item, name, paths[name]);
                item.files.insert(name, {paths[name], "application/xml"});
            }
        }
        return item;
    };
    const auto adjust = [&, parent = pcdm::parentNamed(textOf("parent"), workspace)](Item &item) {
        takeModel(item, model);
        item.collection = parent;
        if (!textOf("title").isEmpty())
            item.description.label = textOf("title");
    };
    return addedOrThrown(
        importCandidate(workspace, {newUploadOrigin(), plan}, staging, {.adjust = adjust}),
        staging);
}

QList<Item> ingestZip(Workspace &workspace, ContentModel model, const QString &zip,
                      const QString &parent)
{
    const ScratchFolder staging(workspace.folder());
    const QString folder = staging.path() + "/upload";
    const bool isPaged = model == ContentModel::Book || model == ContentModel::NewspaperIssue ||
                         model == ContentModel::Compound;

    // All are planned before any is stored, so that a bad one leaves no trace of the others.
    QList<Item> planned;
    try {
        extractZip(zip, folder);
        for (const Candidate &candidate :
             discover(folder, {.staging = staging.path(), .takesEachImageAlone = !isPaged})
                 .candidates)
            takeModel(planned.emplace_back(candidate.plan()), model);
    } catch (const Error &error) {
        throw Error(error.message().remove(staging.path() + '/').replace(zip, "upload"));
    }
    QList<Item> items;
    const ImportOptions options{.adjust = [&parent](Item &item) { item.collection = parent; }};
    try {
        for (const Item &item : std::as_const(planned))
            items.append(addedOrThrown(
                importCandidate(workspace, {newUploadOrigin(), [&item] { return item; }},
                                staging.path(), options),
                staging.path()));
    } catch (...) {
        // The sender still has a zip that is refused, so nothing of it is kept.
        for (const Item &item : std::as_const(items)) {
            workspace.remove(item.key);
            QDir(keptFolderOf(workspace, item)).removeRecursively();
        }
        throw;
    }
    return items;
}

void storeFile(Workspace &workspace, const Item &item, const QString &name, const QString &path,
               const QString &mediaType)
{
    const ScratchFolder staging(workspace.folder());
    const QString named = staging.path() + '/' + name.section('/', -1);
    copyFile(path, named);
    Item object;
    Fingerprints fingerprints;
    if (name == "obj") {
        object = planFile(named, {});
        if (item.model)
            takeModel(object, *item.model);
        if (!item.pages.isEmpty())
            requireConvertible(object, workspace.folder());
        if (object.kind == SourceKind::File && object.pages.size() == 1)
            object.pages[0].label = item.label();
        fingerprints = fingerprintsOfChanged(object, item, {});
        object.source = keepNamedFile(named, mediaType, workspace.folderOf(item)).path;
        const QString stamp = stampOfOwnFile(sha256OfFile(named));
        for (Page &page : object.pages)
            page.stamp = stamp;
    }
    auto discardObject =
        qScopeGuard([&] { discardUnusedCopies(object, item, workspace.folderOf(item)); });
    const Item changed = workspace.edit(item.key, [&](Item &stored) {
        if (name == "obj") {
            stored.warnings = object.warnings;
            refreshPages(object, stored, fingerprints);
        } else {
            describeFrom(stored, name, named);
            stored.files.insert(name, keepNamedFile(named, mediaType, workspace.folderOf(stored)));
        }
    });
    discardObject.dismiss();
    discardUnusedCopies(item, changed, workspace.folderOf(item));
}

void removeFile(Workspace &workspace, const Item &item, const QString &name)
{
    keepDeletedFile(workspace, item,
                    name == "obj" ? item.objectPath().value_or("") : item.files.value(name).path);
    const Item changed = workspace.edit(item.key, [&name](Item &stored) {
        stored.files.remove(name);
        if (name == "obj") {
            stored.model = stored.contentModel();
            stored.kind = SourceKind::Assembled;
            stored.source.clear();
            stored.pages.clear();
        }
    });
    discardUnusedCopies(item, changed, workspace.folderOf(item));
}

} // namespace recto
