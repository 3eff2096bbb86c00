#pragma once

#include "core/convert/WorkerProcess.h"
#include "ui/viewer/ViewerPages.h"

namespace recto::ui {

class PageModel;
class Session;

/// The rows of a PageModel, for the viewer to fetch from the embedded server.
class ItemPages : public ViewerPages
{
    Q_OBJECT

public:
    ItemPages(Session &session, PageModel &model);

    int count() const override;
    ViewerPage page(int index) const override;
    QString positionOf(int index) const override;
    bool readsFromRight() const override;
    int facingIndexOf(int index) const override;
    QString captionOf(int index) const override;
    QString searchService() const override;
    int indexOfCanvas(const QString &canvasId) const override;
    bool hasSources() const override { return true; }
    void requestSource(int index) override;

private:
    Session &m_session;
    PageModel &m_model;
    WorkerProcess m_sourceWorker;
    QString m_sourceFile;
};

} // namespace recto::ui
