#include "ui/viewer/RemoteViewer.h"

#include "ui/common/Widgets.h"
#include "ui/viewer/Viewer.h"

#include <QVBoxLayout>

namespace recto::ui {

void PresentationPages::setPresentation(const iiif::Presentation &presentation)
{
    m_presentation = presentation;
    Q_EMIT changed();
}

int PresentationPages::indexOfCanvas(const QString &canvasId) const
{
    for (int index = 0; index < count(); ++index) {
        if (m_presentation.canvases[index].id == canvasId)
            return index;
    }
    return -1;
}

RemoteViewer::RemoteViewer(QWidget *parent)
    : QDialog(parent, Qt::Window)
    , m_pages(new PresentationPages)
    , m_heading(new Note)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("IIIF Viewer"));
    resize(960, 680);
    auto *viewer = new Viewer(*m_pages);
    m_pages->setParent(viewer);
    m_heading->setMargin(6);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_heading);
    layout->addWidget(viewer, 1);
    viewer->setFocus();
}

void RemoteViewer::openUrl(const QString &url)
{
    m_heading->say(tr("Opening %1…").arg(url));
    m_fetcher.getJson(
        url,
        [this](const QJsonObject &document) { openPresentation(iiif::presentationOf(document)); },
        [this, url](const QString &reason) {
            m_heading->say(tr("Cannot open %1: %2").arg(url, reason), Tone::Bad);
        });
}

void RemoteViewer::openPresentation(const iiif::Presentation &presentation)
{
    m_heading->say(presentation.label, Tone::Plain);
    m_pages->setPresentation(presentation);
}

} // namespace recto::ui
