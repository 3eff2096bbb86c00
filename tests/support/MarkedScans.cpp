#include "tests/support/MarkedScans.h"

#include "core/base/Files.h"
#include "core/iiif/Alto.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/Scans.h"

#include <QPainter>

namespace recto::test {
namespace {

constexpr std::array markColours{qRgb(255, 0, 0), qRgb(0, 200, 0), qRgb(0, 0, 255),
                                 qRgb(255, 0, 255)};

QString wordOfMark(size_t mark)
{
    return "xyzzy" + QString(QChar(u'a' + int(mark)));
}

QSet<int> marksInPicture(const QImage &picture)
{
    QSet<int> marks;
    const QImage pixels = picture.convertToFormat(QImage::Format_RGB32);
    for (int y = 0; y < pixels.height(); y += 2) {
        const auto *row = reinterpret_cast<const QRgb *>(pixels.constScanLine(y));
        for (int x = 0; x < pixels.width(); x += 2) {
            for (size_t mark = 0;
                 qRed(row[x]) + qGreen(row[x]) + qBlue(row[x]) < 640 && mark < markColours.size();
                 ++mark) {
                if (isNear(row[x], markColours[mark], 50))
                    marks.insert(int(mark));
            }
        }
    }
    return marks;
}

QSet<int> marksInText(const QString &text)
{
    QSet<int> marks;
    for (size_t mark = 0; mark < markColours.size(); ++mark) {
        if (text.contains(wordOfMark(mark), Qt::CaseInsensitive))
            marks.insert(int(mark));
    }
    return marks;
}

QSet<int> marksInPdf(const QString &path)
{
    QSet<int> marks = marksInText(runProgram("pdftotext", {path, "-"}).out);
    const QTemporaryDir pictures;
    runProgram("pdfimages", {path, pictures.filePath("page")});
    for (const QString &name : filesUnder(pictures.path()))
        marks += marksInPicture(QImage(pictures.filePath(name)));
    return marks;
}

} // namespace

QSize markedScanSize()
{
    return {400, 300};
}

QRect markedBox()
{
    return {220, 120, 60, 40};
}

void saveMarkedScan(const QString &stem, int mark)
{
    QImage scan(markedScanSize(), QImage::Format_RGB32);
    scan.fill(Qt::white);
    QPainter painter(&scan);
    const QRect open(30, 40 + 10 * mark, 60, 20);
    painter.fillRect(open, Qt::darkGray);
    painter.fillRect(markedBox(), markColours.at(mark));
    painter.end();
    writeFile(stem + ".xml", iiif::altoOf({{{"harmless", open}}, {{wordOfMark(mark), markedBox()}}},
                                          markedScanSize()));
    saveScan(scan, stem + ".png");
}

QSet<int> MarkFinder::marksIn(const QString &path)
{
    const QString sha256 = sha256OfFile(path);
    if (m_marks.contains(sha256))
        return m_marks[sha256];
    const QString suffix = QFileInfo(path).suffix().toLower();
    QSet<int> &marks = m_marks[sha256];
    if (suffix == "pdf")
        marks = marksInPdf(path);
    else if (QStringList{"jpg", "png", "tif", "jp2"}.contains(suffix))
        marks = marksInPicture(pixelsOfFile(path));
    else
        marks = marksInText(readFile(path));
    return marks;
}

QStringList MarkFinder::filesShowing(const QSet<int> &marks, const QString &folder)
{
    QStringList paths;
    for (const QString &place : filesUnder(folder)) {
        if (const QString path = folder + '/' + place;
            !place.contains("viewer/") && marksIn(path).intersects(marks))
            paths.append(path);
    }
    return paths;
}

} // namespace recto::test
