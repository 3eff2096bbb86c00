#include "tests/support/Scans.h"

#include "core/base/Files.h"

#include <QFileInfo>
#include <QPainter>
#include <QRandomGenerator>

namespace recto::test {

QImage printedPage(int seed, QSize size)
{
    QImage page(size, QImage::Format_RGB32);
    page.fill(QColor(236, 228, 208));
    QRandomGenerator random(seed);
    QFont font("DejaVu Serif");
    font.setPixelSize(22);
    QPainter painter(&page);
    painter.setFont(font);
    painter.setPen(QColor(30, 25, 20));
    for (int y = 130; y < size.height() - 110; y += 34) {
        QString line;
        while (painter.fontMetrics().horizontalAdvance(line) < size.width() - 220)
            line += QString("etaoin shrdlu bkftl dehmp ")[random.bounded(26)];
        painter.drawText(100, y, line);
    }
    return page;
}

QImage openingOf(const QImage &left, const QImage &right)
{
    QImage opening(left.width() + right.width(), left.height(), QImage::Format_RGB32);
    QPainter painter(&opening);
    painter.drawImage(0, 0, left);
    painter.drawImage(left.width(), 0, right);
    QLinearGradient shadow(left.width() - 40, 0, left.width() + 40, 0);
    shadow.setStops({{0, Qt::transparent}, {0.5, QColor(0, 0, 0, 110)}, {1, Qt::transparent}});
    painter.fillRect(opening.rect(), shadow);
    return opening;
}

QImage onGround(const QImage &leaf, QSize ground, QPoint corner, double degrees,
                const QColor &colour)
{
    QImage scan(ground, QImage::Format_RGB32);
    scan.fill(colour);
    QPainter painter(&scan);
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::Antialiasing);
    painter.translate(ground.width() / 2.0, ground.height() / 2.0);
    painter.rotate(degrees);
    painter.drawImage(corner - QPointF(ground.width() / 2.0, ground.height() / 2.0), leaf);
    return scan;
}

QString saveScan(const QImage &image, const QString &path)
{
    makeFolder(QFileInfo(path).path());
    if (!image.save(path, nullptr, 95))
        throw Error("cannot save " + path);
    return path;
}

QImage typesetPage(const QStringList &lines, int letterSize)
{
    QImage page(1000, 700, QImage::Format_RGB32);
    page.fill(QColor(236, 226, 200));
    QPainter painter(&page);
    QFont font("DejaVu Serif");
    font.setPixelSize(letterSize);
    painter.setFont(font);
    painter.setPen(QColor(40, 35, 30));
    for (int row = 0; row < lines.size(); ++row)
        painter.drawText(80, 120 + 90 * row, lines[row]);
    return page;
}

} // namespace recto::test
