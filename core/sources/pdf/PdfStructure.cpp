#include "core/sources/pdf/PdfStructure.h"

#include "core/base/Files.h"

#include <QFileInfo>

#include <qpdf/QPDFPageObjectHelper.hh>
#include <qpdf/QPDFWriter.hh>

namespace recto {

PdfStructure::PdfStructure(const QString &path, const QString &password)
{
    // qpdf seeks for every token, which on a long text takes a fifth of a second.
    constexpr qint64 largestFileReadWhole = 16 << 20;
    if (QFileInfo(path).size() <= largestFileReadWhole)
        m_bytes = readFile(path);
    const auto open = [&](const QByteArray &key) {
        // After one wrong password, the same object would decrypt its streams wrongly.
        m_pdf = std::make_unique<QPDF>();
        m_pdf->setSuppressWarnings(true);
        const QByteArray name = QFile::encodeName(path);
        if (m_bytes.isEmpty())
            m_pdf->processFile(name.constData(), key.constData());
        else
            m_pdf->processMemoryFile(name.constData(), m_bytes.constData(), m_bytes.size(),
                                     key.constData());
    };
    try {
        open(password.toUtf8());
    } catch (const QPDFExc &error) {
        if (error.getErrorCode() != qpdf_e_password)
            throw;
        open(password.toLatin1());
    }
}

int PdfStructure::pageCount()
{
    return int(m_pdf->getAllPages().size());
}

PdfObject PdfStructure::page(int index)
{
    m_pdf->getWarnings(); // They would pile up.
    return m_pdf->getAllPages().at(index);
}

bool PdfStructure::isCropped(int index)
{
    constexpr double slack = 1; // In points.
    QPDFPageObjectHelper helper(page(index));
    const QRectF crop = rectangleOf(helper.getAttribute("/CropBox", false));
    return crop.isValid() && !crop.adjusted(-slack, -slack, slack, slack)
                                  .contains(rectangleOf(helper.getAttribute("/MediaBox", false)));
}

bool PdfStructure::isXfaOnly()
{
    const PdfObject form = entryOf(m_pdf->getRoot(), "/AcroForm");
    return isTrue(entryOf(m_pdf->getRoot(), "/NeedsRendering")) ||
           (!entryOf(form, "/XFA").isNull() && membersOf(entryOf(form, "/Fields")).empty());
}

bool PdfStructure::isCollection()
{
    return entryOf(m_pdf->getRoot(), "/Collection").isDictionary();
}

void PdfStructure::uncropInto(const QString &path)
{
    m_pdf->pushInheritedAttributesToPage();
    for (PdfObject each : m_pdf->getAllPages())
        each.removeKey("/CropBox");
    try {
        const QByteArray name = QFile::encodeName(path); // The writer keeps the pointer.
        QPDFWriter writer(*m_pdf, name.constData());
        writer.setStreamDataMode(qpdf_s_preserve);
        writer.write();
    } catch (const std::runtime_error &error) {
        throw WriteError(path, QString::fromUtf8(error.what()));
    }
}

} // namespace recto
