#include "core/sources/pdf/Attachments.h"

#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Zip.h"
#include "core/sources/pdf/PdfDocument.h"
#include "core/sources/pdf/PdfStructure.h"

#include <QDir>
#include <QRegularExpression>

#include <poppler-qt6.h>

namespace recto {
namespace {

/// A leading dot would hide the file, and "<0>" is the number of a portfolio's folder.
QString fileNameOfAttachment(QString name)
{
    static const QRegularExpression unwanted(R"(\A(.*[/\\])?(<\d+>)?[.\s]*|[\x00-\x1f])");
    name.remove(unwanted);
    constexpr qsizetype mostBytes = 200;
    while (name.toUtf8().size() > mostBytes)
        name = name.left(name.size() / 3) + name.right(name.size() / 3);
    return name.isEmpty() ? QString("document") : QString::fromUtf8(name.toUtf8());
}

} // namespace

bool isPortfolio(const QString &path, const QString &password)
{
    try {
        return PdfStructure(path, password).isCollection();
    } catch (const std::runtime_error &) {
        return false;
    }
}

void saveAttachments(const QString &path, const QString &password, const QString &folder)
{
    const PdfDocument document(path, password);
    const ZipLimits limits;
    qint64 bytesLeft = QFileInfo(path).size() * limits.ratio + limits.grace;
    QSet<QString> names;
    for (Poppler::EmbeddedFile *file : document.attachments()) {
        const QByteArray bytes = file->data();
        bytesLeft -= bytes.size();
        if (bytesLeft < 0)
            throw Error(Tr::tr("The files within %1 expand to far more than its own size. Save "
                               "them from a PDF reader, and add those.")
                            .arg(QDir::toNativeSeparators(path)));
        writeFile(folder + '/' + unusedFileName(fileNameOfAttachment(file->name()), names), bytes);
    }
}

} // namespace recto
