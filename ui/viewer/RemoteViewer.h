#pragma once

#include "ui/viewer/Fetcher.h"
#include "ui/viewer/ViewerPages.h"

#include <QDialog>

namespace recto::ui {

class Note;

/// The canvases of a manifest or an info.json.
class PresentationPages : public ViewerPages
{
    Q_OBJECT

public:
    void setPresentation(const iiif::Presentation &presentation);

    int count() const override { return int(m_presentation.canvases.size()); }
    ViewerPage page(int index) const override { return {m_presentation.canvases.at(index)}; }
    QString searchService() const override { return m_presentation.searchService; }
    bool readsFromRight() const override { return m_presentation.readsFromRight; }
    int indexOfCanvas(const QString &canvasId) const override;

private:
    iiif::Presentation m_presentation;
};

/// A window of its own for IIIF from anywhere. It deletes itself when closed.
class RemoteViewer : public QDialog
{
    Q_OBJECT

public:
    explicit RemoteViewer(QWidget *parent);

    /// Of a manifest or an info.json, version 2 or 3.
    void openUrl(const QString &url);

    void openPresentation(const iiif::Presentation &presentation);

private:
    PresentationPages *m_pages;
    Note *m_heading;
    Fetcher m_fetcher;
};

} // namespace recto::ui
