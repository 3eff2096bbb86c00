#include "core/iiif/ImageRequest.h"

#include "core/base/Tr.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>
#include <optional>

namespace recto::iiif {
namespace {

const QStringList &qualityNames()
{
    static const QStringList names{"default", "color", "gray", "bitonal"};
    return names;
}

/// Exactly `count` plain numbers between commas: no signs, spaces or exponents.
std::optional<QList<double>> numbersIn(const QString &text, qsizetype count, bool allowsFractions)
{
    static const QRegularExpression whole(R"(\A[0-9]{1,18}\z)");
    static const QRegularExpression decimal(R"(\A([0-9]{1,18}(\.[0-9]{0,30})?|\.[0-9]{1,30})\z)");
    QList<double> numbers;
    for (const QString &part : text.split(',')) {
        if (!part.contains(allowsFractions ? decimal : whole))
            return std::nullopt;
        numbers.append(part.toDouble());
    }
    return numbers.size() == count ? std::optional(numbers) : std::nullopt;
}

QRect parseRegion(const QString &text, QSize image)
{
    if (text == "full")
        return {{}, image};
    if (text == "square") {
        const int side = std::min(image.width(), image.height());
        return {(image.width() - side) / 2, (image.height() - side) / 2, side, side};
    }
    const bool isPercent = text.startsWith("pct:");
    const auto numbers = numbersIn(text.mid(isPercent ? 4 : 0), 4, isPercent);
    if (!numbers)
        throw BadRequest(
            Tr::tr("The region “%1” is not full, square, x,y,w,h or pct:x,y,w,h.").arg(text));

    const auto span = [&](double start, double length, int whole) {
        const double unit = isPercent ? whole / 100.0 : 1;
        if (length == 0 || start * unit >= whole) {
            throw BadRequest(
                Tr::tr("The region “%1” holds no pixel of this %2 × %3 image.")
                    .arg(text, QString::number(image.width()), QString::number(image.height())));
        }
        const int first = std::min(int(std::lround(start * unit)), whole - 1);
        return std::pair(first,
                         int(std::clamp<double>(std::round(length * unit), 1, whole - first)));
    };
    const auto [x, width] = span(numbers->at(0), numbers->at(2), image.width());
    const auto [y, height] = span(numbers->at(1), numbers->at(3), image.height());
    return {x, y, width, height};
}

bool isWithin(QSizeF size, const ImageLimits &limits)
{
    return std::max(size.width(), size.height()) <= limits.maxSide &&
           size.width() * size.height() <= double(limits.maxArea);
}

QSizeF scaledBy(QSize region, double scale)
{
    return {std::max(1.0, std::round(region.width() * scale)),
            std::max(1.0, std::round(region.height() * scale))};
}

/// The region at `scale`, or as near below as the limits allow.
QSizeF scaledWithin(QSize region, double scale, const ImageLimits &limits)
{
    scale = std::min(scale, double(limits.maxSide) / std::max(region.width(), region.height()));
    if (isWithin(scaledBy(region, scale), limits))
        return scaledBy(region, scale);
    const QSizeF exact =
        QSizeF(region) * std::sqrt(double(limits.maxArea) / region.width() / region.height());
    return {std::max(1.0, std::floor(exact.width())), std::max(1.0, std::floor(exact.height()))};
}

/// Nothing if the form is unknown or a number in it is zero.
std::optional<QSizeF> sizeOfForm(const QString &form, QSize region, bool mayGrow,
                                 const ImageLimits &limits)
{
    const auto positive = [](const QString &text, qsizetype count, bool allowsFractions = false) {
        const auto numbers = numbersIn(text, count, allowsFractions);
        return numbers && !numbers->contains(0) ? numbers : std::nullopt;
    };
    // ^max does not enlarge either: see docs/server.md.
    if (form == "max")
        return maxSizeOf(region, limits);
    if (const auto percent = positive(form.mid(4), 1, true); percent && form.startsWith("pct:")) {
        const QSizeF size = scaledBy(region, percent->first() / 100);
        return percent->first() > 100 && !mayGrow ? size + QSizeF(1, 1) : size;
    }
    if (const auto box = positive(form.mid(1), 2); box && form.startsWith('!')) {
        const double scale = std::min(box->first() / region.width(), box->last() / region.height());
        return scaledWithin(region, mayGrow ? scale : std::min(1.0, scale), limits);
    }
    if (const auto width = positive(form.left(form.size() - 1), 1); width && form.endsWith(','))
        return scaledBy(region, width->first() / region.width());
    if (const auto height = positive(form.mid(1), 1); height && form.startsWith(','))
        return scaledBy(region, height->first() / region.height());
    if (const auto both = positive(form, 2))
        return QSizeF(both->first(), both->last());
    return std::nullopt;
}

QSize parseSize(const QString &text, QSize region, Dialect dialect, const ImageLimits &limits)
{
    const bool hasCaret = text.startsWith('^') && dialect != Dialect::Version2;
    const QString form = text.mid(hasCaret ? 1 : 0);
    // Version 2 enlarges unasked, but not to fill a box.
    const bool mayGrow = hasCaret || (dialect != Dialect::Version3 && !form.startsWith('!'));
    const std::optional<QSizeF> size = text == "full" && dialect != Dialect::Version3
                                           ? QSizeF(region)
                                           : sizeOfForm(form, region, mayGrow, limits);
    if (!size) {
        throw BadRequest(
            Tr::tr("The size “%1” is not max, “w,”, “,h”, “w,h”, “!w,h” or pct:n, with "
                   "numbers above 0.")
                .arg(text));
    }
    if (!mayGrow && (size->width() > region.width() || size->height() > region.height())) {
        throw BadRequest(
            Tr::tr("The size “%1” is larger than the region, %2 × %3. To enlarge, start it with ^.")
                .arg(text, QString::number(region.width()), QString::number(region.height())));
    }
    if (!isWithin(*size, limits)) {
        throw BadRequest(
            Tr::tr(
                "The size “%1” is past the limits of %2 pixels a side and %3 in all. Ask for max.")
                .arg(text, QString::number(limits.maxSide), QString::number(limits.maxArea)));
    }
    return size->toSize();
}

void parseRotation(const QString &text, const ImageLimits &limits, ImageRequest &request)
{
    request.mirrored = text.startsWith('!');
    const auto degrees = numbersIn(text.mid(request.mirrored ? 1 : 0), 1, true);
    if (!degrees || degrees->first() > 360)
        throw BadRequest(
            Tr::tr("The rotation “%1” is not a number from 0 to 360, with or without !.")
                .arg(text));
    request.degrees = std::fmod(degrees->first(), 360);

    const double sine = std::abs(std::sin(request.degrees * M_PI / 180));
    const double cosine = std::abs(std::cos(request.degrees * M_PI / 180));
    const QSizeF turned = QSizeF(request.size) * cosine + QSizeF(request.size.transposed()) * sine;
    if (std::fmod(request.degrees, 90) != 0 &&
        !isWithin(turned, {limits.maxSide, 2 * limits.maxArea}))
        throw BadRequest(
            Tr::tr("Turned by %1°, the image is past the limits. Ask for a smaller size.")
                .arg(text));
}

} // namespace

QStringList imageFormats()
{
    return {"jpg", "png", "gif", "webp", "tif", "jp2", "pdf"};
}

QString mediaTypeOfFormat(const QString &format)
{
    static const QHash<QString, QString> irregular{
        {"jpg", "image/jpeg"}, {"tif", "image/tiff"}, {"pdf", "application/pdf"}};
    return irregular.value(format, "image/" + format);
}

QSize maxSizeOf(QSize region, const ImageLimits &limits)
{
    return scaledWithin(region, 1, limits).toSize();
}

ImageRequest ImageRequest::parse(const QStringList &segments, QSize image, Dialect dialect,
                                 const ImageLimits &limits)
{
    ImageRequest request;
    request.region = parseRegion(segments.value(0), image);
    request.size = parseSize(segments.value(1), request.region.size(), dialect, limits);
    parseRotation(segments.value(2), limits, request);

    QString quality = segments.value(3).section('.', 0, 0);
    if (dialect == Dialect::Lenient)
        quality.replace("native", "default").replace("grey", "gray");
    if (!qualityNames().contains(quality))
        throw BadRequest(
            Tr::tr("The quality “%1” is not one of %2.").arg(quality, qualityNames().join(", ")));
    request.quality = Quality(qualityNames().indexOf(quality));
    request.format = segments.value(3).section('.', 1);
    if (!imageFormats().contains(request.format))
        throw BadRequest(Tr::tr("The format “%1” is not one of %2.")
                             .arg(request.format, imageFormats().join(", ")));
    return request;
}

QString ImageRequest::canonical(QSize image, Dialect dialect, const ImageLimits &limits) const
{
    const QString regionText = region == QRect({}, image) ? "full"
                                                          : QString("%1,%2,%3,%4")
                                                                .arg(region.x())
                                                                .arg(region.y())
                                                                .arg(region.width())
                                                                .arg(region.height());

    QString sizeText = QString("%1,%2").arg(size.width()).arg(size.height());
    if (dialect == Dialect::Version2) {
        if (size == region.size())
            sizeText = "full";
        else if (scaledBy(region.size(), double(size.width()) / region.width()) == size)
            sizeText = QString("%1,").arg(size.width());
    } else if (size == maxSizeOf(region.size(), limits)) {
        sizeText = "max";
    } else if (size.boundedTo(region.size()) != size) {
        sizeText.prepend('^');
    }
    return regionText + '/' + sizeText + (mirrored ? "/!" : "/") +
           QString::number(degrees, 'f', QLocale::FloatingPointShortest) + '/' +
           qualityNames().at(qsizetype(quality)) + '.' + format;
}

} // namespace recto::iiif
