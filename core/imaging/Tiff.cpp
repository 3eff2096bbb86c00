#include "core/imaging/Tiff.h"

#include "core/base/Files.h"

#include <QFile>

namespace recto {

TiffFile::TiffFile(const QString &path, const char *mode)
{
    static constexpr auto remark = [](void *context, const QString &text) {
        if (auto *file = static_cast<TiffFile *>(context); file->m_remarks.size() < 10)
            file->m_remarks.append(text);
    };
    const TIFFErrorHandlerExtR onWarning = [](TIFF *, void *context, const char *,
                                              const char *format, va_list arguments) {
        remark(context, QString::vasprintf(format, arguments));
        return 1;
    };
    const TIFFErrorHandlerExtR onError = [](TIFF *, void *context, const char *, const char *format,
                                            va_list arguments) {
        const QString text = QString::vasprintf(format, arguments);
        remark(context, text);
        if (auto *file = static_cast<TiffFile *>(context); file->m_error.isEmpty())
            file->m_error = text;
        return 1;
    };
    const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(
        TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), onError, this);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), onWarning, this);
    m_tiff.reset(TIFFOpenExt(QFile::encodeName(path).constData(), mode, options.get()));
    if (!m_tiff && *mode == 'w')
        throw WriteError(path, qt_error_string());
    if (!m_tiff)
        throw Error(m_error);
}

QList<quint16> TiffFile::extraSamples() const
{
    quint16 count = 0;
    const quint16 *kinds = nullptr;
    TIFFGetField(get(), TIFFTAG_EXTRASAMPLES, &count, &kinds);
    return {kinds, kinds + count};
}

} // namespace recto
