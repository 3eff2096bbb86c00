#pragma once

#include "core/iiif/ImageRequest.h"
#include "core/imaging/PictureReader.h"
#include "core/site/SiteFile.h"

#include <QSet>

namespace recto::site {

/// Makes every file of tilePathsOf() from one decoding of a picture: each coarser level is the one
/// below it, halved. The work comes in steps, which any number of threads may take at once. Taken
/// in about their order, they need little memory and repeat nothing.
class TileCutter
{
public:
    TileCutter(const Picture &picture, PictureReader &reader);

    qsizetype stepCount() const { return m_steps.size(); }

    QSet<QString> placesOf(qsizetype step) const;

    /// Their places are below the image's folder. Throws Error.
    QList<SiteFile> cut(qsizetype step);

private:
    struct Request {
        QString path;
        int level = 0;
        QRect area; ///< In the level's pixels.
        QSize size;
    };

    Request requestAt(const QString &path) const;
    Pixels pixelsIn(int level, const QRect &area);
    Pixels blockAt(int level, const QRect &cell);

    Picture m_picture;
    PictureReader &m_reader;
    QList<QList<Request>> m_steps;
    int m_finestWholeLevel = 0;
    SharedCache<QString, Pixels> m_passingBlocks; ///< Needed only until they are halved.
    SharedCache<QString, Pixels> m_keptBlocks;    ///< Of the levels that are also written whole.
};

} // namespace recto::site
