#pragma once

#include "core/imaging/Colorimetry.h"

#include <QHash>

#include <optional>

namespace recto {

/// What a PNG says before its pixels, of which libvips passes on only the profile.
class PngChunks
{
public:
    explicit PngChunks(const QString &path);

    /// The highest sample that its significant bits can hold; 0 if it does not say.
    double highestSample() const;

    /// Nothing if it does not say.
    std::optional<Colorimetry> colorimetry() const;

private:
    QHash<QByteArray, QByteArray> m_chunks; ///< The start of each, by its type.
};

} // namespace recto
