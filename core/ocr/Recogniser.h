#pragma once

#include "core/imaging/Vips.h"
#include "core/model/PageText.h"

namespace tesseract {
class TessBaseAPI;
}

namespace recto {

/// Tesseract, with its models kept loaded from page to page. It can crash or hang on a bad model or
/// page, so it belongs in a worker process. Throws Error.
class Recogniser
{
public:
    Recogniser();
    ~Recogniser();
    Q_DISABLE_COPY_MOVE(Recogniser)

    /// As in "deu+frk".
    void load(const QString &models);

    /// The words of an upright page in 8-bit grey or sRGB. Throws vips::VError too.
    PageText read(const VImage &page);

private:
    std::unique_ptr<tesseract::TessBaseAPI> m_engine;
    QString m_models;
};

} // namespace recto
