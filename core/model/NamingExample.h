#pragma once

#include <QString>

#include <optional>

namespace recto {

struct ImpliedPattern {
    QString format;
    std::optional<qint32> seed; ///< If the example has a counter.

    bool operator==(const ImpliedPattern &) const = default;
};

/// What gives the first page this id and counts on, as "MS12_{:04d}" from 1 does for "MS12_0001".
/// Nothing if the text is a pattern already, or no id.
std::optional<ImpliedPattern> patternImpliedBy(const QString &example);

} // namespace recto
