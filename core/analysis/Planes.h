#pragma once

#include <QList>
#include <QRect>

#include <memory>
#include <vector>

struct Pix;

namespace recto::analysis {

/// One byte for each pixel: a grey level, or 0 and 1 in a mask.
struct Plane {
    Plane() = default;
    explicit Plane(QSize planeSize)
        : size(planeSize)
        , levels(size_t(planeSize.width()) * planeSize.height())
    {
    }

    int width() const { return size.width(); }
    int height() const { return size.height(); }
    uchar *row(int y) { return levels.data() + qsizetype(y) * width(); }
    const uchar *row(int y) const { return levels.data() + qsizetype(y) * width(); }
    uchar at(int x, int y) const
    {
        return row(std::clamp(y, 0, height() - 1))[std::clamp(x, 0, width() - 1)];
    }

    /// The level that this share of an area's pixels is below.
    int percentile(const QRect &area, double share) const;

    QSize size{0, 0};
    std::vector<uchar> levels;
};

/// One of Leptonica's images. Throws std::bad_alloc if that could not make it.
class Bitmap
{
public:
    explicit Bitmap(Pix *pix);

    static Bitmap ofGrey(const Plane &grey);
    static Bitmap ofMask(const Plane &mask);

    Pix *get() const { return m_pix.get(); }
    Plane toPlane() const;

    /// Those of a mask's connected parts.
    QList<QRect> boxesOfParts() const;

private:
    std::shared_ptr<Pix> m_pix;
};

/// Takes out what is darker than its surroundings and smaller than the brick.
Plane closed(const Plane &grey, QSize brick);

/// Takes out what is smaller than the brick.
Plane opened(const Plane &mask, int brick);

template <typename Number>
Number medianOf(std::vector<Number> values)
{
    const auto middle = values.begin() + qsizetype(values.size() / 2);
    std::nth_element(values.begin(), middle, values.end());
    return values.empty() ? Number() : *middle;
}

} // namespace recto::analysis
