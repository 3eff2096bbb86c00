#include "tests/support/PdfMaker.h"

#include "core/base/Files.h"

#include <QRectF>

#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>

namespace recto::test {
namespace {

QByteArray imageEntriesOf(const VImage &image, const QByteArray &entries)
{
    const QByteArray space =
        image.bands() == 1 ? "/ColorSpace /DeviceGray " : "/ColorSpace /DeviceRGB ";
    return QString("/Subtype /Image /Width %1 /Height %2 /BitsPerComponent 8 ")
               .arg(image.width())
               .arg(image.height())
               .toLatin1() +
           (entries.contains("/ColorSpace") ? entries : space + entries);
}

} // namespace

QByteArray PdfMaker::object(const QByteArray &body)
{
    m_objects.append(body);
    return QByteArray::number(m_objects.size()) + " 0 R";
}

QByteArray PdfMaker::stream(const QByteArray &entries, const QByteArray &data)
{
    return object("<< " + entries + " /Length " + QByteArray::number(data.size()) +
                  " >>\nstream\n" + data + "\nendstream");
}

QByteArray PdfMaker::image(const VImage &pixels, const QByteArray &entries)
{
    return stream(imageEntriesOf(pixels, entries) + " /Filter /FlateDecode",
                  qCompress(pixelsOf(pixels).data, 1).mid(4));
}

QByteArray PdfMaker::jpegImage(const QByteArray &jpeg, const QByteArray &entries)
{
    return stream(
        imageEntriesOf(VImage::new_from_buffer(jpeg.constData(), jpeg.size(), ""), entries) +
            " /Filter /DCTDecode",
        jpeg);
}

QByteArray PdfMaker::page(QSizeF size, const QByteArray &content, const QByteArray &resources,
                          const QByteArray &entries)
{
    const QByteArray font =
        resources.contains("/Font")
            ? ""
            : " /Font << /F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>";
    const QByteArray box =
        QString("/MediaBox [0 0 %1 %2] ").arg(size.width()).arg(size.height()).toLatin1();
    const QByteArray contents = stream({}, content);
    m_pages.append(object("<< /Type /Page /Parent 1 0 R " + box + entries + " /Contents " +
                          contents + " /Resources << " + resources + font + " >> >>"));
    return m_pages.last();
}

QByteArray PdfMaker::scanPage(QSizeF size, const QByteArray &image, const QByteArray &after,
                              const QByteArray &entries)
{
    const QByteArray drawing =
        QString("q %1 0 0 %2 0 0 cm /Im Do Q ").arg(size.width()).arg(size.height()).toLatin1();
    return page(size, drawing + after, "/XObject << /Im " + image + " >>", entries);
}

QString PdfMaker::save(const QString &path, const QByteArray &catalogEntries,
                       const QByteArray &infoEntries)
{
    m_objects[0] = "<< /Type /Pages /Count " + QByteArray::number(m_pages.size()) + " /Kids [" +
                   m_pages.join(' ') + "] >>";
    const QByteArray catalog = object("<< /Type /Catalog /Pages 1 0 R " + catalogEntries + " >>");
    const QByteArray info = object("<< " + infoEntries + " >>");
    const QByteArray count = QByteArray::number(m_objects.size() + 1);
    QByteArray file = "%PDF-1.7\n";
    QByteArray table = "xref\n0 " + count + "\n0000000000 65535 f \n";
    for (qsizetype index = 0; index < m_objects.size(); ++index) {
        table += QByteArray::number(file.size()).rightJustified(10, '0') + " 00000 n \n";
        file += QByteArray::number(index + 1) + " 0 obj\n" + m_objects[index] + "\nendobj\n";
    }
    writeFile(path,
              file + table + "trailer\n<< /Size " + count + " /Root " + catalog + " /Info " + info +
                  " >>\nstartxref\n" + QByteArray::number(file.size()) + "\n%%EOF\n",
              Durability::Eventual);
    return path;
}

QByteArray quartersContent(const QRectF &area)
{
    QString content;
    const QSizeF half = area.size() / 2;
    for (const auto &[colour, x, y] :
         {std::tuple("1 0 0", 0, 1), {"0 1 0", 1, 1}, {"0 0 1", 1, 0}, {"1 1 0", 0, 0}}) {
        content += QString("%1 rg %2 %3 %4 %5 re f ")
                       .arg(colour)
                       .arg(area.x() + x * half.width())
                       .arg(area.y() + y * half.height())
                       .arg(half.width())
                       .arg(half.height());
    }
    return content.toLatin1() + "0 g ";
}

QString savePlainPdf(const QString &path, int pages)
{
    PdfMaker pdf;
    for (int number = 1; number <= pages; ++number)
        pdf.page({144, 180}, quartersContent({0, 0, 144, 180}) + "BT /F1 14 Tf 40 100 Td (Page " +
                                 QByteArray::number(number) + ") Tj ET");
    return pdf.save(path);
}

void encryptPdf(const QString &path, const QString &password, Cipher cipher)
{
    const QByteArray plain = readFile(path);
    QPDF pdf;
    pdf.processMemoryFile("plain", plain.constData(), plain.size());
    const QByteArray name = path.toUtf8(); // The writer keeps the pointer.
    QPDFWriter writer(pdf, name.constData());
    if (cipher == Cipher::Aes128)
        writer.setR4EncryptionParametersInsecure(password.toLatin1().constData(), "owner", true,
                                                 true, true, true, true, true, qpdf_r3p_full, true,
                                                 true);
    else
        writer.setR6EncryptionParameters(qUtf8Printable(password), "owner", true, true, true, true,
                                         true, true, qpdf_r3p_full, true);
    writer.write();
}

} // namespace recto::test
