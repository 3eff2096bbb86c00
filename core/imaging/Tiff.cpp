#include "core/imaging/Tiff.h"

#include "core/base/Files.h"

#include <QFile>

namespace recto {

TiffFile::TiffFile(const QString &path, const char *mode)
{
    const TIFFErrorHandlerExtR keepFirst = [](TIFF *, void *context, const char *,
                                              const char *format, va_list arguments) {
        if (auto *error = static_cast<QString *>(context); error && error->isEmpty())
            *error = QString::vasprintf(format, arguments);
        return 1;
    };
    const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(
        TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), keepFirst, &m_error);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), keepFirst, nullptr);
    m_tiff.reset(TIFFOpenExt(QFile::encodeName(path).constData(), mode, options.get()));
    if (!m_tiff && *mode == 'w')
        throw WriteError(path, qt_error_string());
    if (!m_tiff)
        throw Error(m_error);
}

} // namespace recto
