#include "core/sources/pdf/PdfFingerprints.h"

#include "core/base/Sha256.h"
#include "core/sources/pdf/PdfStructure.h"

#include <qpdf/QPDFPageObjectHelper.hh>

#include <set>

namespace recto {
namespace {

QByteArray bytesIn(const std::shared_ptr<Buffer> &buffer, qsizetype most = INT_MAX)
{
    return {reinterpret_cast<const char *>(buffer->getBuffer()),
            std::min(qsizetype(buffer->getSize()), most)};
}

/// The names before each "Do". Pages may share resources, so only what is drawn may count.
QByteArrayList namesDrawnBy(const QByteArray &content)
{
    constexpr qsizetype longestName = 128;
    QByteArrayList names;
    for (qsizetype end = content.indexOf("Do"); end > 0; end = content.indexOf("Do", end + 1)) {
        const QByteArray before = content.mid(end - longestName, longestName);
        names.append(before.mid(before.lastIndexOf('/')).trimmed());
    }
    return names;
}

void addContent(PdfObject stream, const PdfObject &resources, std::set<QPDFObjGen> &seen,
                Sha256 &hash)
{
    // Enough to tell two scans apart, and quick.
    constexpr qsizetype imageBytes = 256 << 10;
    constexpr size_t mostObjects = 256;
    const QByteArray content = bytesIn(stream.getStreamData());
    hash.add(content);
    for (const QByteArray &name : namesDrawnBy(content)) {
        PdfObject drawn = entryOf(entryOf(resources, "/XObject"), name.toStdString());
        if (!drawn.isStream() || seen.size() > mostObjects ||
            !seen.insert(drawn.getObjGen()).second)
            continue;
        if (!drawn.isFormXObject())
            hash.add(bytesIn(drawn.getRawStreamData(), imageBytes));
        else if (PdfObject own = entryOf(drawn, "/Resources"); own.isDictionary())
            addContent(drawn, own, seen, hash);
        else
            addContent(drawn, resources, seen, hash);
    }
}

} // namespace

QString fingerprintOf(PdfStructure &pdf, int index)
{
    try {
        QPDFPageObjectHelper page(pdf.page(index));
        Sha256 hash;
        std::set<QPDFObjGen> seen;
        for (const PdfObject &stream : page.getPageContents())
            addContent(stream, page.getAttribute("/Resources", false), seen, hash);
        return hash.finish().left(16);
    } catch (const std::runtime_error &) {
        return {};
    }
}

QStringList fingerprintsOf(const QString &path, const QString &password)
{
    try {
        PdfStructure pdf(path, password);
        QStringList fingerprints;
        for (int index = 0; index < pdf.pageCount(); ++index)
            fingerprints.append(fingerprintOf(pdf, index));
        return fingerprints;
    } catch (const std::runtime_error &) {
        return {};
    }
}

} // namespace recto
