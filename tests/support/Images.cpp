#include "tests/support/Images.h"

#include "core/base/Files.h"
#include "core/imaging/PixelLoops.h"

#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>

#include <cmath>

namespace recto::test {

VImage quarters(QSize size)
{
    Pixels pixels = Pixels::allocate(size, 3);
    for (int y = 0; y < size.height(); ++y) {
        uchar *next = pixels.row(y);
        for (int x = 0; x < size.width(); ++x) {
            const bool isLeft = x < (size.width() + 1) / 2;
            const bool isTop = y < (size.height() + 1) / 2;
            *next++ = isLeft ? 255 : 0;
            *next++ = isLeft != isTop ? 255 : 0;
            *next++ = !isLeft && !isTop ? 255 : 0;
        }
    }
    return imageOver(pixels);
}

QString cornersOf(const QImage &image)
{
    static const QList<std::pair<char, QRgb>> names{{'R', 0xff0000}, {'G', 0x00ff00},
                                                    {'B', 0x0000ff}, {'Y', 0xffff00},
                                                    {'W', 0xffffff}, {'K', 0}};
    QString corners;
    for (const auto &[x, y] : {std::pair(1, 1), {7, 1}, {7, 7}, {1, 7}}) {
        const QRgb colour =
            image.isNull() ? 0x808080 : image.pixel(image.width() * x / 8, image.height() * y / 8);
        const auto found = std::find_if(names.begin(), names.end(), [colour](const auto &name) {
            return isNear(colour, name.second, 30);
        });
        corners += found == names.end() ? '?' : found->first;
    }
    return corners;
}

VImage photograph(QSize size, int seed, double grain)
{
    startVips();
    const VImage place = VImage::xyz(size.width(), size.height());
    std::vector<VImage> bands;
    for (int band = 0; band < 3; ++band) {
        const VImage wave =
            (place[0] * (0.7 + 0.4 * band) + place[1] * (1.3 - 0.5 * band) + seed * 40).sin() * 90;
        bands.push_back(wave +
                        VImage::gaussnoise(
                            size.width(), size.height(),
                            VImage::option()->set("sigma", grain)->set("seed", seed * 3 + band)));
    }
    return imageOver(pixelsOf(VImage::bandjoin(bands).cast(VIPS_FORMAT_UCHAR).copy_memory()));
}

QString save(const VImage &image, const QString &path, vips::VOption *options)
{
    writeFile(path, encoded(image, qPrintable('.' + QFileInfo(path).suffix()), options),
              Durability::Eventual);
    return path;
}

QImage toQImage(const VImage &image)
{
    const Pixels pixels = pixelsOf(image);
    return QImage(pixels.row(0), image.width(), image.height(), pixels.rowBytes(),
                  image.bands() == 1 ? QImage::Format_Grayscale8 : QImage::Format_RGB888)
        .convertToFormat(QImage::Format_RGB32);
}

QImage pixelsOfFile(const QString &path)
{
    startVips();
    if (!path.endsWith(".jp2"))
        return toQImage(VImage::new_from_file(qUtf8Printable(path)));
    const QTemporaryDir folder;
    QProcess decoder;
    decoder.start("opj_decompress", {"-i", path, "-o", folder.filePath("decoded.pnm")});
    decoder.waitForFinished();
    return QImage(folder.filePath("decoded.pnm")).convertToFormat(QImage::Format_RGB32);
}

double psnr(const QImage &left, const QImage &right)
{
    if (left.size() != right.size() || left.isNull())
        return 0;
    const QImage one = left.convertToFormat(QImage::Format_RGB32);
    const QImage other = right.convertToFormat(QImage::Format_RGB32);
    const quint64 error =
        pixels::squaredError(one.constBits(), other.constBits(), one.sizeInBytes());
    return 10 * std::log10(255.0 * 255 * 3 * one.width() * one.height() / double(error));
}

bool isNear(QRgb colour, QRgb expected, int tolerance)
{
    return std::abs(qRed(colour) - qRed(expected)) <= tolerance &&
           std::abs(qGreen(colour) - qGreen(expected)) <= tolerance &&
           std::abs(qBlue(colour) - qBlue(expected)) <= tolerance;
}

} // namespace recto::test
