#include "ui/common/Appearance.h"

#include "ui/common/Icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace recto::ui {
namespace {

class OwnIconStyle : public QProxyStyle
{
public:
    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *result) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, result);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption *option,
                    const QWidget *widget) const override
    {
        if (metric == PM_MenuPanelWidth)
            return 1; // For its outline.
        // The button that unfolds a narrow tool bar is easily missed otherwise.
        return metric == PM_ToolBarExtensionExtent
                   ? 24
                   : QProxyStyle::pixelMetric(metric, option, widget);
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption *option,
                       const QWidget *widget) const override
    {
        if (which == SP_MessageBoxQuestion || which == SP_MessageBoxWarning)
            return icon("warning", Tone::Warning);
        if (which == SP_MessageBoxCritical)
            return icon("failed", Tone::Bad);
        if (which == SP_ToolBarHorizontalExtensionButton)
            return icon("down");
        return QProxyStyle::standardIcon(which, option, widget);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        if (element == PE_FrameFocusRect && (option->state & State_KeyboardFocusChange)) {
            // Fusion's own is a faint wash.
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(QPen(option->palette.highlight(), 2));
            painter->setBrush(Qt::NoBrush);
            painter->drawRoundedRect(QRectF(option->rect).adjusted(1, 1, -1, -1), 3, 3);
            painter->restore();
            return;
        }
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion's outline is darker than the window, and so is lost in a dark one.
        if (!option || option->palette.window().color().lightness() >= 128)
            return;
        painter->save();
        painter->setPen(colourOf(Tone::Quiet));
        painter->setBrush(Qt::NoBrush);
        if (element == PE_IndicatorCheckBox || element == PE_FrameMenu)
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->setRenderHint(QPainter::Antialiasing);
        if (element == PE_IndicatorRadioButton)
            painter->drawEllipse(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
        painter->restore();
    }
};

QPalette darkPalette()
{
    const QColor window(0x2e, 0x30, 0x33);
    const QColor text(0xe8, 0xe8, 0xe8);
    const QColor dimmed(0x94, 0x96, 0x99);
    QPalette palette(window.lighter(125), window);
    palette.setColor(QPalette::Base, window.darker(145));
    palette.setColor(QPalette::AlternateBase, window.darker(120));
    palette.setColor(QPalette::PlaceholderText, dimmed);
    palette.setColor(QPalette::Highlight, {0x2a, 0x6f, 0xb0});
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, {0x7a, 0xb8, 0xf0});
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dimmed);
    }
    return palette;
}

} // namespace

void installStyle()
{
    QApplication::setStyle(new OwnIconStyle);
}

void setDark(bool isDark)
{
    // A palette with nothing set stands for the desktop's.
    QApplication::setPalette(isDark ? darkPalette() : QPalette());
}

} // namespace recto::ui
