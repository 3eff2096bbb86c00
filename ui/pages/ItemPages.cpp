#include "ui/pages/ItemPages.h"

#include "core/server/EmbeddedServer.h"
#include "ui/pages/PageModel.h"
#include "ui/session/Session.h"

#include <QFile>

namespace recto::ui {

ItemPages::ItemPages(Session &session, PageModel &model)
    : m_session(session)
    , m_model(model)
    , m_sourceWorker(session.scratchFolder() + "/comparing", {})
{
    connect(&model, &PageModel::dataChanged, this, &ViewerPages::changed);
    connect(&model, &PageModel::modelReset, this, &ViewerPages::changed);
    connect(&m_sourceWorker, &WorkerProcess::finished, this, [this](const JobResult &result) {
        if (!result.master) {
            Q_EMIT sourceFailed(result.error);
            return;
        }
        if (const QString last = std::exchange(m_sourceFile, result.master->file);
            !last.isEmpty() && last != m_sourceFile)
            QFile::remove(last);
        Q_EMIT sourceReady(
            m_session.server().serveLoosePicture({m_sourceFile, result.master->size}));
    });
}

int ItemPages::count() const
{
    return m_model.rowCount();
}

ViewerPage ItemPages::page(int index) const
{
    const Page &source = m_model.pageAt(index);
    ViewerPage page{.canvas = {.label = m_model.labelAt(index)}};
    const Master *master = m_model.masterAt(index);
    if (source.excluded) {
        page.notice = tr("This page is left out.");
    } else if (!master) {
        page.notice = m_model.hasFailed(index)
                          ? m_model.index(index, PageModel::notesColumn).data().toString()
                          : tr("This page is waiting to be converted.");
    } else if (const std::optional<Picture> picture = master->picture()) {
        // The server knows the stored id, not one that is still being typed.
        page.canvas.service = m_session.server().links().imageServiceUrl(m_model.storedIdAt(index));
        page.canvas.size = picture->size;
        page.revision = master->sha256;
    } else {
        page.notice = master->duration > 0 ? tr("Double-click it under Pages to play it.")
                                           : tr("This file is not an image.");
    }
    return page;
}

QString ItemPages::positionOf(int index) const
{
    const Item &item = m_model.item();
    int place = 0;
    for (const Page &page : item.pages) {
        place += page.excluded ? 0 : 1;
        if (page.key == m_model.pageAt(index).key)
            break;
    }
    return (m_model.pageAt(index).excluded ? "–" : QString::number(place)) + " / " +
           QString::number(item.includedCount());
}

bool ItemPages::readsFromRight() const
{
    return m_model.item().description.viewingDirection == "right-to-left";
}

int ItemPages::facingIndexOf(int index) const
{
    QList<PageKey> included;
    for (const Page &page : m_model.item().pages) {
        if (!page.excluded)
            included.append(page.key);
    }
    const qsizetype place = included.indexOf(m_model.pageAt(index).key);
    return place < 0 ? -1 : m_model.rowOf(included.value(place % 2 == 0 ? place - 1 : place + 1));
}

QString ItemPages::captionOf(int index) const
{
    QStringList parts{m_model.labelAt(index), m_model.headings().value(index).join(" › "),
                      m_model.valueAt(index, Field::Id),
                      m_model.index(index, PageModel::notesColumn).data().toString()};
    parts.removeAll("");
    // A whole transcription may be quoted as held back, and must leave room for the page.
    constexpr qsizetype longest = 200;
    const QString caption = parts.join(" · ");
    return caption.size() > longest ? caption.left(longest) + "…" : caption;
}

QString ItemPages::searchService() const
{
    return count() == 0 ? QString() : m_session.server().links().search(m_model.item(), 1);
}

int ItemPages::indexOfCanvas(const QString &canvasId) const
{
    const int number = canvasId.section('/', -1).toInt();
    for (int row = 0; row < count(); ++row) {
        if (m_model.pageAt(row).number == number)
            return row;
    }
    return -1;
}

/// The source's pixels, as the encoder was given them, go into a lossless file of their own.
void ItemPages::requestSource(int index)
{
    PageRequest request = PageRequest::of(m_model.item(), m_model.pageAt(index),
                                          m_session.passwordFor(m_model.item()));
    request.encoding.format = MasterFormat::Htj2kLossless;
    request.keepsOriginal = false;
    if (!request.mediaType.isEmpty()) {
        Q_EMIT sourceFailed(tr("This file is not an image."));
        return;
    }
    if (m_sourceWorker.isBusy())
        m_sourceWorker.stop();
    m_sourceWorker.start({request, m_session.scratchFolder() + "/source"});
}

} // namespace recto::ui
