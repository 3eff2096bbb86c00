#pragma once

#include "core/imaging/Pixels.h"
#include "core/model/Master.h"

#include <QRect>

#include <memory>

namespace recto {

/// A picture as levels, each half the size of the last, cut into blocks that decode alone.
/// Any number of threads may decode at once. Throws Error.
class Pyramid
{
public:
    static std::shared_ptr<const Pyramid> open(const Picture &picture);

    Pyramid() = default;
    virtual ~Pyramid() = default;
    Q_DISABLE_COPY_MOVE(Pyramid)

    virtual int coarsestLevel() const = 0;
    virtual QSize blockSize(int level) const = 0;

    /// `block` is a cell of the level's grid, cut off at the level's edge.
    virtual Pixels decode(int level, const QRect &block) const = 0;
    /// The file's own bytes, if it holds just this area of the level as a whole JPEG.
    virtual QByteArray storedJpeg(int /*level*/, const QRect & /*area*/) const { return {}; }
};

std::shared_ptr<const Pyramid> openJp2Pyramid(const Picture &picture);

} // namespace recto
