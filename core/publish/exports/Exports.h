#pragma once

#include "core/model/Asset.h"

#include <functional>
#include <stop_token>

namespace recto {

class StagedFolder;
class Workspace;

struct ExportJob {
    const Workspace &workspace;
    QList<Item> items;
    QString target;
    QString baseUrl; ///< Where the result will be on the web, for kinds that link to themselves.
    std::function<void(int done, int total)> onProgress;
    std::stop_token stop;
    std::function<void(const QString &)> onRemark = [](const QString &) {};

    /// Throws Error unless each has its master.
    qsizetype convertedAssetCount() const;

    /// Reports progress. Throws Error if the job was told to stop.
    void advance(qsizetype done, qsizetype total) const;
    void requireNotStopped() const;

    /// For a target that is a folder. What `write` stages reaches it whole, or not at all.
    void writeFolder(const std::function<void(StagedFolder &)> &write) const;
};

/// One thing that items can be written out as. Writing throws Error, and then leaves the target as
/// it was.
struct ExportKind {
    QString name;
    QString description;
    QString extension; ///< Empty if the target is a folder.
    bool needsBaseUrl = false;
    void (*write)(const ExportJob &job) = nullptr;
    bool isFileForEachItem = false; ///< Then several items go into a folder.
};

QList<ExportKind> exportKinds();

// The kinds.
void exportStaticSite(const ExportJob &job);
void exportIslandoraBatch(const ExportJob &job, ContentModel model);
void exportWorkbench(const ExportJob &job);
void exportMets(const ExportJob &job);
void exportPdf(const ExportJob &job);
void exportText(const ExportJob &job);
void exportDerivatives(const ExportJob &job);
void exportReceipt(const ExportJob &job);
void exportPublishedManifest(const ExportJob &job, const QString &staging = {});

/// A manifest whose images are the DLCS's. Throws Error if nothing of the item is published.
QJsonObject publishedManifestOf(const Workspace &workspace, const Item &item,
                                const QString &manifestUrl = {});

/// An item's assets. Throws Error unless each has its master: an export with pages missing
/// would look whole.
QList<Asset> convertedAssetsOf(const Item &item);

} // namespace recto
