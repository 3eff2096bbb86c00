#pragma once

#include "core/iiif/ImageRequest.h"
#include "core/imaging/PictureReader.h"

namespace recto::iiif {

/// Answers image requests in bounded memory, for any number of threads at once.
class ImageRenderer
{
public:
    ImageRenderer();

    /// Throws Error.
    QByteArray render(const Picture &picture, const ImageRequest &request);

private:
    PictureReader m_reader;
    SharedCache<QString, QByteArray> m_answers;
    QSemaphore m_largeRenders{1};
};

} // namespace recto::iiif
