#include "ui/DropTarget.h"

#include "ui/common/Widgets.h"

#include <QAction>
#include <QPainter>
#include <QPushButton>
#include <QVBoxLayout>

namespace recto::ui {

DropTarget::DropTarget(const QList<QAction *> &actions)
{
    setObjectName("dropTarget");
    auto *symbol = new QLabel;
    symbol->setPixmap(icon("drop", Tone::Quiet).pixmap(QSize(72, 72), devicePixelRatio()));
    auto *heading = new Note(tr("Drop PDFs or folders of scans here"), Tone::Plain);
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 2);
    heading->setFont(large);
    auto *explanation = new Note(tr(
        "Recto makes books of them in IIIF, the standard by which libraries show zoomable images.\n"
        "You can publish to any web space, or to a DLCS, which is a service that hosts such "
        "images.\n"
        "Your files are only read, and nothing is published until you submit it."));
    auto *formats = new Note("PDF · TIFF · JPEG · PNG · JPEG 2000 · WebP · GIF · HEIC · BMP\n" +
                             tr("Also spreadsheets, zips, Islandora batches, sound and video"));

    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QAction *action : actions) {
        auto *button = new QPushButton(action->icon(), action->text().remove('&'));
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
    }
    buttons->addStretch();

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(48, 48, 48, 48);
    layout->setSpacing(16);
    layout->addStretch();
    for (QLabel *label : std::initializer_list<QLabel *>{symbol, heading, explanation, formats}) {
        label->setAlignment(Qt::AlignCenter);
        layout->addWidget(label);
    }
    layout->insertLayout(layout->indexOf(formats), buttons);
    layout->addStretch();
}

void DropTarget::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor line = colourOf(Tone::Quiet);
    line.setAlpha(120);
    painter.setPen(QPen(line, 2, Qt::DashLine));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(rect().adjusted(24, 20, -24, -20), 16, 16);
}

} // namespace recto::ui
