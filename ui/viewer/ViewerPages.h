#pragma once

#include "core/iiif/Canvases.h"

#include <QObject>

namespace recto::ui {

struct ViewerPage {
    iiif::Canvas canvas;
    QString revision; ///< Changes when the same URL comes to mean other pixels.
    QString notice;   ///< Why there is no image, if there is none.

    bool operator==(const ViewerPage &) const = default;
};

/// What a viewer pages through.
class ViewerPages : public QObject
{
    Q_OBJECT

public:
    virtual int count() const = 0;
    virtual ViewerPage page(int index) const = 0;

    /// As "3 / 8".
    virtual QString positionOf(int index) const
    {
        return QString("%1 / %2").arg(index + 1).arg(count());
    }
    virtual bool readsFromRight() const { return false; }

    /// The other page of its opening; -1 if it has none. As in IIIF, the first page stands alone.
    virtual int facingIndexOf(int index) const
    {
        const int other = index % 2 == 0 ? index - 1 : index + 1;
        return other < count() ? other : -1;
    }

    /// A line to show under the page.
    virtual QString captionOf(int index) const { return page(index).canvas.label; }

    /// A Content Search 1 service; empty if there is none.
    virtual QString searchService() const = 0;
    virtual int indexOfCanvas(const QString &canvasId) const = 0;

    /// Whether the pages' sources can be had to compare with. The answer comes as a signal.
    virtual bool hasSources() const { return false; }
    virtual void requestSource(int /*index*/) {}

Q_SIGNALS:
    void changed();
    void sourceReady(const QString &imageService);
    void sourceFailed(const QString &reason);
};

} // namespace recto::ui
