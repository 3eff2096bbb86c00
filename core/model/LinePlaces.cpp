#include "core/model/LinePlaces.h"

#include <QtMath>

namespace recto {

QRect presentPlaceOf(const QRect &box, PictureArea area, const PageTransform &page,
                     QSize decodedSize)
{
    area.rect = box;
    const QRectF turned = area.on(decodedSize, page.rotation);
    const double angle = qDegreesToRadians(page.slant - area.slant);
    const double cosine = std::cos(angle);
    const double sine = std::sin(angle);
    const QPointF middle = QRectF({}, turnedSize(decodedSize, page.rotation)).center();
    const QPointF offset = turned.center() - middle;
    QRectF place(0, 0, turned.width() * cosine + turned.height() * std::abs(sine),
                 turned.height() * cosine + turned.width() * std::abs(sine));
    place.moveCenter(middle + QPointF(offset.x() * cosine - offset.y() * sine,
                                      offset.x() * sine + offset.y() * cosine));
    return place.toRect();
}

TextLine retypedLine(const TextLine &line, const QString &text)
{
    const QStringList typed = text.simplified().split(' ', Qt::SkipEmptyParts);
    const qsizetype most = std::min(typed.size(), line.size());
    qsizetype head = 0;
    while (head < most && typed[head] == line[head].text)
        ++head;
    qsizetype tail = 0;
    while (head + tail < most &&
           typed[typed.size() - 1 - tail] == line[line.size() - 1 - tail].text)
        ++tail;
    if (head + tail == line.size() && typed.size() > line.size()) {
        // Words that are only put in share the boxes of their neighbours.
        head -= head > 0 ? 1 : 0;
        tail -= tail > 0 ? 1 : 0;
    }
    const TextLine was = line.mid(head, line.size() - head - tail);
    TextLine now =
        wordsAlong(typed.mid(head, typed.size() - head - tail).join(' '), boundsOfLine(was));
    for (qsizetype index = 0; now.size() == was.size() && index < now.size(); ++index)
        now[index].box = was[index].box;
    return line.first(head) + now + line.last(tail);
}

} // namespace recto
