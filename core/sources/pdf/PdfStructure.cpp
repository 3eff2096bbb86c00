#include "core/sources/pdf/PdfStructure.h"

#include "core/base/Files.h"

#include <QFile>

#include <qpdf/QPDFWriter.hh>

namespace recto {

PdfStructure::PdfStructure(const QString &path, const QString &password)
{
    m_pdf.setSuppressWarnings(true);
    try {
        m_pdf.processFile(QFile::encodeName(path).constData(), password.toUtf8().constData());
    } catch (const QPDFExc &error) {
        if (error.getErrorCode() != qpdf_e_password)
            throw;
        m_pdf.processFile(QFile::encodeName(path).constData(), password.toLatin1().constData());
    }
}

int PdfStructure::pageCount()
{
    return int(m_pdf.getAllPages().size());
}

PageSurvey PdfStructure::survey(int index)
{
    m_pdf.getWarnings(); // They would pile up.
    return surveyPage(m_pdf.getAllPages().at(index));
}

bool PdfStructure::isXfaOnly()
{
    const PdfObject form = entryOf(m_pdf.getRoot(), "/AcroForm");
    return !entryOf(form, "/XFA").isNull() &&
           (isTrue(entryOf(m_pdf.getRoot(), "/NeedsRendering")) ||
            membersOf(entryOf(form, "/Fields")).empty());
}

void PdfStructure::uncropInto(const QString &path)
{
    m_pdf.pushInheritedAttributesToPage();
    for (PdfObject page : m_pdf.getAllPages())
        page.removeKey("/CropBox");
    try {
        QPDFWriter writer(m_pdf, QFile::encodeName(path).constData());
        writer.setStreamDataMode(qpdf_s_preserve);
        writer.write();
    } catch (const std::runtime_error &error) {
        throw WriteError(path, QString::fromUtf8(error.what()));
    }
}

} // namespace recto
