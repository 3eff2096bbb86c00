#include "ui/SampleDocument.h"

#include "core/base/Background.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "ui/session/Session.h"

#include <QBuffer>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>
#include <QRandomGenerator>

namespace recto::ui {
namespace {

constexpr QColor samplePaper(0xf7, 0xf1, 0xe1);
constexpr QColor sampleInk(0x33, 0x2a, 0x20);

/// Draws upwards from the origin: a stem with pairs of smaller fronds along it.
void drawFrond(QPainter &painter, double length, double bend, int depth, QRandomGenerator &random)
{
    const int pairs = depth == 0 ? 0 : 8 + 4 * depth;
    painter.save();
    if (depth == 0) {
        QPainterPath leaf;
        leaf.quadTo(length * 0.38, -length * 0.45, 0, -length);
        leaf.quadTo(-length * 0.38, -length * 0.45, 0, 0);
        painter.drawPath(leaf);
    }
    for (int pair = 0; pair < pairs; ++pair) {
        const double left = 1 - double(pair) / pairs;
        const double step = length / pairs * (0.45 + left);
        painter.drawLine(QLineF(0, 0, 0, -step));
        painter.translate(0, -step);
        for (const int side : {-1, 1}) {
            painter.save();
            painter.rotate(side * (58 + random.bounded(12)));
            drawFrond(painter, length * 0.3 * left, -side * 1.6, depth - 1, random);
            painter.restore();
        }
        painter.rotate(bend);
    }
    painter.restore();
}

void drawPlate(QPainter &painter, const QRect &page, int number, const QString &title,
               const QString &text)
{
    painter.fillRect(page, samplePaper);
    const QRect inside = page.adjusted(170, 170, -170, -170);
    painter.setPen(QPen(sampleInk, 3));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(inside.adjusted(-60, -60, 60, 60));
    painter.setFont(QFont("serif", 17));
    painter.drawText(inside, Qt::AlignHCenter | Qt::AlignTop, title);
    painter.setFont(QFont("serif", 10));
    painter.drawText(inside, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap, text);

    QRandomGenerator random(number);
    const QColor green = QColor::fromHsv((60 + number * 37) % 130 + 20, 150, 135);
    painter.setPen(QPen(green.darker(190), 1.6));
    painter.setBrush(green);
    const int fronds = 1 + number % 3;
    for (int frond = 0; frond < fronds; ++frond) {
        const double lean = frond - (fronds - 1) / 2.0;
        painter.save();
        painter.translate(inside.center().x() + lean * 60, inside.bottom() - 330);
        painter.rotate(lean * 14 - 4);
        drawFrond(painter, inside.height() * (0.72 - 0.07 * fronds), lean * 0.8 + 0.6, 2, random);
        painter.restore();
    }
}

QByteArray samplePdf()
{
    const QList<std::pair<QString, QString>> plates{
        {Tr::tr("Imaginary Ferns"),
         Tr::tr("A sample for trying Recto. Each plate tells of one step.")},
        {Tr::tr("Naming"),
         Tr::tr("Change the identifier on the right, and every page follows as you type.")},
        {Tr::tr("Looking"),
         Tr::tr("Open the viewer and zoom in. What you see are the tiles that will be published.")},
        {Tr::tr("Searching"), Tr::tr("This text is searchable. Try the word fern in the viewer.")},
        {Tr::tr("Arranging"), Tr::tr("Drag pages into another order, turn them, or leave them out. "
                                     "Everything can be undone.")},
        {Tr::tr("Submitting"),
         Tr::tr("When all is well, press Submit. Recto checks each page after it arrives.")}};
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(plates.first().first);
    writer.setPageSize(QPageSize(QPageSize::A5));
    writer.setPageMargins({0, 0, 0, 0});
    writer.setResolution(300);
    QPainter painter(&writer);
    for (int number = 0; number < plates.size(); ++number) {
        if (number > 0)
            writer.newPage();
        drawPlate(painter, {0, 0, writer.width(), writer.height()}, number, plates[number].first,
                  plates[number].second);
    }
    painter.end();
    return buffer.data();
}

} // namespace

void addSampleTo(Session &session)
{
    inBackground(
        &session,
        [path = session.folder() + "/sample/ferns.pdf"] {
            if (!QFile::exists(path))
                writeFile(path, samplePdf());
            return path;
        },
        [&session](const QString &path) { session.addSources({path}); },
        [&session](const QString &error) { session.report(error); });
}

} // namespace recto::ui
