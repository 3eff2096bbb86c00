#pragma once

#include <QSize>
#include <QStringList>

#include <tiffio.h>

#include <memory>
#include <utility>

namespace recto {

/// A TIFF file open through libtiff.
class TiffFile
{
public:
    /// Throws Error. Reading leaves the file unmapped ("m"), because a mapped file that shrinks or
    /// goes off the network would end the process.
    explicit TiffFile(const QString &path, const char *mode = "rm");
    Q_DISABLE_COPY_MOVE(TiffFile)
    ~TiffFile() = default;

    TIFF *get() const { return m_tiff.get(); }

    /// The first error that libtiff reported for this file.
    QString error() const { return m_error; }

    /// Its first few warnings and errors since this was last called.
    QStringList takeRemarks() { return std::exchange(m_remarks, {}); }

    /// A tag of the present directory. `Integer` must be the type that libtiff gives it.
    template <typename Integer>
    Integer tag(quint32 number) const
    {
        Integer value = 0;
        TIFFGetFieldDefaulted(get(), number, &value);
        return value;
    }

    /// Of the present directory.
    QSize size() const
    {
        return {int(tag<quint32>(TIFFTAG_IMAGEWIDTH)), int(tag<quint32>(TIFFTAG_IMAGELENGTH))};
    }

    /// The kinds of the present directory's samples that are not colours.
    QList<quint16> extraSamples() const;

private:
    QString m_error;
    QStringList m_remarks;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> m_tiff{nullptr, TIFFClose};
};

} // namespace recto
