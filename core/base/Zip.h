#pragma once

#include <QString>

#include <functional>

namespace recto {

/// Expansion is capped by these, so that a small archive cannot fill the disk.
struct ZipLimits {
    qint64 entries = 500'000;
    qint64 ratio = 200;       ///< Of the archive's own size,
    qint64 grace = 256 << 20; ///< plus this many bytes.
};

bool isZip(const QString &path);

/// Extracts regular files. An entry that is a link, or that would lie outside `folder`, refuses
/// the whole archive. Names that are not Unicode are read in `encoding`, or else in the
/// likeliest code page; the result then tells the user so. Throws Error.
QString extractZip(const QString &path, const QString &folder, const ZipLimits &limits = {},
                   const QString &encoding = {});

/// Stores a folder's files, uncompressed: images gain nothing. Leaves either the whole zip or
/// what was there before, also if `onFile` throws. Throws Error.
void writeZip(const QString &folder, const QString &path, const std::function<void()> &onFile = {});

} // namespace recto
