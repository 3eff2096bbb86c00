#include "core/pdf/PreparedPdf.h"

#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/imaging/PictureReader.h"
#include "core/pdf/Navigation.h"
#include "core/pdf/PageImage.h"
#include "core/pdf/TextLayer.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QThread>

#include <qpdf/Pipeline.hh>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>

namespace recto {
namespace {

class PdfFileSink : public Pipeline
{
public:
    explicit PdfFileSink(QSaveFile &file)
        : Pipeline("file", nullptr)
        , m_file(file)
    {
    }

    // qpdf cannot be unwound safely, so a failure is left for QSaveFile::commit() to report.
    void write(const unsigned char *data, size_t length) override
    {
        m_file.write(reinterpret_cast<const char *>(data), qint64(length));
    }
    void finish() override {}

private:
    QSaveFile &m_file;
};

/// Its data is read only while it is written, so that a long book takes no more memory.
QPDFObjectHandle streamFromFile(QPDF &document, const QString &path, const QString &dictionary)
{
    QPDFObjectHandle stream = QPDFObjectHandle::newStream(&document);
    stream.replaceDict(QPDFObjectHandle::parse(dictionary.toStdString()));
    const std::function<void(Pipeline *)> provide = [path](Pipeline *sink) {
        const QByteArray data = readFile(path);
        sink->write(reinterpret_cast<const unsigned char *>(data.constData()), data.size());
        sink->finish();
    };
    stream.replaceStreamData(provide, stream.getDict().getKey("/Filter"),
                             stream.getDict().getKey("/DecodeParms"));
    return stream;
}

QString dictionaryOfImage(const pdf::PageImage &image)
{
    return QString("<< /Type /XObject /Subtype /Image /Width %1 /Height %2 /ColorSpace /Device%3 " +
                   QString(image.isBitonal ? "/BitsPerComponent 1 /Filter /CCITTFaxDecode "
                                             "/DecodeParms << /K -1 /Columns %1 /Rows %2 >> >>"
                                           : "/BitsPerComponent 8 /Filter /DCTDecode >>"))
        .arg(image.size.width())
        .arg(image.size.height())
        .arg(image.bands == 1 ? "Gray" : "RGB");
}

QPDFObjectHandle addPdfPage(QPDF &document, const Master &master, const pdf::PageImage &image,
                            const QByteArray &text)
{
    const QSizeF paper = pdf::paperSizeOf(master);
    const QString drawing = QString("%1 0 0 %1 0 0 cm q %2 0 0 %3 0 0 cm /Picture Do Q\n")
                                .arg(paper.width() / master.size.width(), 0, 'f', 8)
                                .arg(master.size.width())
                                .arg(master.size.height());
    writeFile(image.file + ".content", drawing.toLatin1() + text, Durability::Eventual);
    QPDFObjectHandle page = document.makeIndirectObject(QPDFObjectHandle::parse(
        QString("<< /Type /Page /MediaBox [0 0 %1 %2] /Resources << /XObject << >> >> >>")
            .arg(paper.width(), 0, 'f', 3)
            .arg(paper.height(), 0, 'f', 3)
            .toStdString()));
    page.replaceKey("/Contents", streamFromFile(document, image.file + ".content", "<< >>"));
    QPDFObjectHandle resources = page.getKey("/Resources");
    resources.getKey("/XObject")
        .replaceKey("/Picture", streamFromFile(document, image.file, dictionaryOfImage(image)));
    document.addPage(page, false);
    return resources;
}

QList<Asset> pagesForPdf(const Item &item)
{
    QList<Asset> assets = assetsOf(item);
    assets.removeIf([](const Asset &asset) { return !asset.page.mediaType.isEmpty(); });
    if (assets.isEmpty())
        throw Error(Tr::tr("“%1” has no images.").arg(item.label()));
    for (const Asset &asset : std::as_const(assets)) {
        if (!asset.master || item.isWaiting(asset.page))
            throw Error(
                Tr::tr("%1 has not been converted. Finish converting “%2”, or leave that page out.")
                    .arg(asset.id(), item.label()));
    }
    return assets;
}

void saveDocument(QPDF &document, const QString &path)
{
    makeFolder(QFileInfo(path).path());
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw WriteError(path, file.errorString());
    PdfFileSink sink(file);
    QPDFWriter writer(document);
    writer.setOutputPipeline(&sink);
    writer.setMinimumPDFVersion("1.5");
    writer.setDeterministicID(true);
    writer.write();
    if (document.anyWarnings()) // As when a page's data could not be read back.
        throw WriteError(path,
                         QString::fromStdString(document.getWarnings().front().getMessageDetail()));
    if (!file.commit())
        throw WriteError(path, file.errorString());
}

} // namespace

void writePreparedPdf(const Workspace &workspace, const Item &item, const QString &path,
                      const std::function<void()> &onPage)
{
    const QList<Asset> assets = pagesForPdf(item);
    const ScratchFolder scratch(workspace.folder());
    std::vector<pdf::PageImage> images(assets.size());
    PictureReader reader(16 << 20);
    std::mutex mutex;
    forEachInParallel(assets.size(), QThread::idealThreadCount(), [&](qsizetype index) {
        images[index] = pdf::writePageImage(assets[index].master.value(), reader,
                                            scratch.path() + '/' + QString::number(index));
        if (const std::scoped_lock lock(mutex); onPage)
            onPage();
    });

    QPDF document;
    document.emptyPDF();
    document.setSuppressWarnings(true);
    pdf::TextLayer layer;
    std::vector<QPDFObjectHandle> resourcesWithText;
    for (qsizetype index = 0; index < assets.size(); ++index) {
        const Master &master = assets[index].master.value();
        const QByteArray text =
            layer.contentOf(workspace.textOf(assets[index].page.key), master.size);
        const QPDFObjectHandle resources = addPdfPage(document, master, images[index], text);
        if (!text.isEmpty())
            resourcesWithText.push_back(resources);
    }
    const QPDFObjectHandle font = layer.makeFont(document);
    for (QPDFObjectHandle &resources : resourcesWithText)
        resources.replaceKey("/Font", QPDFObjectHandle::newDictionary({{"/Text", font}}));
    pdf::addNavigation(document, item, assets);
    saveDocument(document, path);
}

} // namespace recto
