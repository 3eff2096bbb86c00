#include "ui/common/Icons.h"

#include "core/base/Files.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace recto::ui {
namespace {

QPixmap pixmapOf(const QString &name, QSize room, const QColor &colour)
{
    const QSize size = QSize(1, 1).scaled(room, Qt::KeepAspectRatio);
    const QString key = QString("%1 %2 %3").arg(name, colour.name()).arg(size.width());
    QPixmap pixmap;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;
    pixmap = QPixmap(size);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer(
        readFile(":/icons/" + name + ".svg").replace("currentColor", colour.name().toLatin1()))
        .render(&painter);
    painter.end();
    QPixmapCache::insert(key, pixmap);
    return pixmap;
}

QColor blend(const QColor &ink, const QColor &paper, float share)
{
    const auto mix = [share](float one, float other) { return one * share + other * (1 - share); };
    return QColor::fromRgbF(mix(ink.redF(), paper.redF()), mix(ink.greenF(), paper.greenF()),
                            mix(ink.blueF(), paper.blueF()));
}

class TonedIconEngine : public QIconEngine
{
public:
    TonedIconEngine(const QString &name, Tone tone)
        : m_name(name)
        , m_tone(tone)
    {
    }

    QIconEngine *clone() const override { return new TonedIconEngine(m_name, m_tone); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State) override
    {
        paintIcon(*painter, rect, m_name, colourIn(mode));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) override
    {
        return pixmapOf(m_name, size, colourIn(mode));
    }

private:
    QColor colourIn(QIcon::Mode mode) const
    {
        const QPalette palette = QApplication::palette();
        if (mode == QIcon::Disabled)
            return blend(palette.windowText().color(), palette.window().color(), 0.3F);
        return mode == QIcon::Selected ? palette.highlightedText().color() : colourOf(m_tone);
    }

    QString m_name;
    Tone m_tone;
};

} // namespace

QColor colourOf(Tone tone)
{
    const QPalette palette = QApplication::palette();
    const bool isDark = palette.window().color().lightness() < 128;
    switch (tone) {
    case Tone::Quiet:
        return blend(palette.windowText().color(), palette.window().color(), 0.64F);
    case Tone::Good:
        return isDark ? QColor(0x6f, 0xcf, 0x87) : QColor(0x1b, 0x73, 0x3a);
    case Tone::Warning:
        return isDark ? QColor(0xf2, 0xbb, 0x54) : QColor(0x96, 0x59, 0x00);
    case Tone::Bad:
        return isDark ? QColor(0xff, 0x8a, 0x80) : QColor(0xb9, 0x1c, 0x1c);
    default:
        return blend(palette.windowText().color(), palette.window().color(), 0.88F);
    }
}

QIcon icon(const QString &name, Tone tone)
{
    return QIcon(new TonedIconEngine(name, tone));
}

void paintIcon(QPainter &painter, const QRect &rect, const QString &name, const QColor &colour)
{
    const int side = std::min(rect.width(), rect.height());
    QRect square(0, 0, side, side);
    square.moveCenter(rect.center());
    painter.drawPixmap(
        square, pixmapOf(name, square.size() * painter.device()->devicePixelRatio(), colour));
}

} // namespace recto::ui
