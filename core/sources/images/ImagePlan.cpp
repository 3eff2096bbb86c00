#include "core/sources/images/ImagePlan.h"

#include "core/base/Tr.h"
#include "core/sources/SourceFile.h"
#include "core/sources/images/TiffFrames.h"

#include <QFileInfo>

namespace recto {
namespace {

TiffPages framesOf(const QString &path)
{
    try {
        if (fileTypeOf(path) == FileType::Tiff)
            return tiffPagesOf(path);
    } catch (const Error &) {
        // Converting the page reports it.
    }
    return {{0}};
}

} // namespace

void appendImagePages(Item &item, const QFileInfo &file)
{
    const TiffPages found = framesOf(file.filePath());
    for (qsizetype index = 0; index < found.frames.size(); ++index) {
        ListedPage page{.file = item.kind == SourceKind::Folder ? file.fileName() : QString(),
                        .label = file.completeBaseName(),
                        .stamp = stampOf(file)};
        if (found.frames != QList{0})
            page.frame = found.frames[index];
        if (found.frames.size() > 1)
            page.label += '-' + QString::number(index + 1);
        item.appendPage(page);
    }
    if (!found.guessedReductions.isEmpty()) {
        item.warnings.append(Tr::tr("Skipped %n smaller version(s) of a page within %1.", nullptr,
                                    int(found.guessedReductions.size()))
                                 .arg(file.fileName()));
    }
}

} // namespace recto
