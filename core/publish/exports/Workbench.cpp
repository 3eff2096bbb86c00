#include "core/base/Csv.h"
#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/publish/exports/Exports.h"
#include "core/publish/exports/FolderExport.h"
#include "core/publish/exports/StagedFolder.h"

#include <QFileInfo>

namespace recto {
namespace {

/// By URI where Islandora has one, since a site may rename its terms.
QString workbenchModelOf(ContentModel model)
{
    switch (model) {
    case ContentModel::Book:
        return "https://schema.org/Book";
    case ContentModel::NewspaperIssue:
        return "https://schema.org/PublicationIssue";
    case ContentModel::Compound:
        return "Compound Object";
    case ContentModel::Audio:
        return "http://purl.org/coar/resource_type/c_18cc";
    case ContentModel::Video:
        return "http://purl.org/coar/resource_type/c_12ce";
    case ContentModel::Binary:
        return "http://purl.org/coar/resource_type/c_1843";
    default:
        return "http://purl.org/coar/resource_type/c_c513";
    }
}

const QByteArray workbenchConfiguration =
    "# For Islandora Workbench. Set the host and the user; it asks for the password.\n"
    "task: create\n"
    "host: https://islandora.example.org\n"
    "username: admin\n"
    "input_dir: input_data\n"
    "input_csv: metadata.csv\n"
    "allow_missing_files: true\n"
    "media_types_override:\n"
    "  - file: [jp2, tif, tiff]\n";

void writeWorkbench(const ExportJob &job, StagedFolder &folder, FolderExport &tracked)
{
    constexpr qsizetype longestTitle = 255;
    const qsizetype total = job.convertedAssetCount();
    qsizetype done = 0;
    FileNames names(job.target + "/input_data/files");
    QByteArray csv = csvLine(
        {"id", "parent_id", "field_weight", "file", "title", "field_model", "field_member_of"});
    const QString table = "/input_data/metadata.csv";
    const bool isEarlierExport =
        QFileInfo(job.target + table).isFile() && readFile(job.target + table).startsWith(csv);
    folder.mayReplace([isEarlierExport](const QString &) { return isEarlierExport; });
    tracked.remarkOnStrays("/input_data/files",
                           [isEarlierExport](const QString &) { return isEarlierExport; });
    for (const Item &item : job.items) {
        const ContentModel model = item.contentModel();
        const QList<Asset> assets = convertedAssetsOf(item);
        const bool hasChildren = assets.size() != 1 || model == ContentModel::Book ||
                                 model == ContentModel::NewspaperIssue ||
                                 model == ContentModel::Compound;
        // An asset may have its item's id.
        const QString parent = "item:" + item.id;
        if (hasChildren)
            csv += csvLine(
                {parent, {}, {}, {}, item.label().left(longestTitle), workbenchModelOf(model), {}});
        int weight = 0;
        for (const Asset &asset : assets) {
            const Master &master = asset.master.value();
            const QString file =
                "files/" + names.nameFor(asset.id(), '.' + QFileInfo(master.file).suffix());
            copyFile(master.file, folder.path() + "/input_data/" + file);
            tracked.attribute("/input_data/" + file, item, asset.page.key);
            const QString part = model == ContentModel::Compound
                                     ? workbenchModelOf(contentModelOf(master.mediaType))
                                     : "http://id.loc.gov/ontologies/bibframe/part";
            csv += hasChildren
                       ? csvLine({asset.id(),
                                  parent,
                                  QString::number(++weight),
                                  file,
                                  (item.label() + ", " + asset.page.label).left(longestTitle),
                                  part,
                                  {}})
                       : csvLine({asset.id(),
                                  {},
                                  {},
                                  file,
                                  item.label().left(longestTitle),
                                  workbenchModelOf(model),
                                  {}});
            job.advance(++done, total);
        }
    }
    writeFile(folder.path() + table, csv);
    folder.placeLast(table);
    // The curator has put the host and the user into the one that is there.
    if (!isEarlierExport || !QFile::exists(job.target + "/config.yml"))
        writeFile(folder.path() + "/config.yml", workbenchConfiguration);
    folder.placeLast("/config.yml");
}

} // namespace

void exportWorkbench(const ExportJob &job)
{
    FolderExport::write(job, "workbench", std::bind_front(writeWorkbench, std::cref(job)));
}

} // namespace recto
