#pragma once

#include <QString>

#include <optional>

namespace recto {

/// Nothing if there is no such encoding, or the bytes are not valid in it.
std::optional<QString> decodedAs(const QByteArray &bytes, const QByteArray &encoding);

struct DecodedText {
    QString text;
    QString assumption; ///< To tell the user, if the encoding had to be assumed.
};

/// Goes by the byte-order mark, then `encoding`, then UTF-16 or UTF-8 if the bytes are plainly
/// that, then Windows-1252. Throws Error, naming `path`, if they look like another code page.
DecodedText decodeText(const QByteArray &bytes, const QString &path, const QString &encoding = {});

/// The same as bytes, without a byte-order mark. What is UTF-8 already is not copied.
QByteArray asUtf8(QByteArray bytes, const QString &path, const QString &encoding = {});

/// A file that is to be held in memory as a whole. Throws Error if it is larger.
QByteArray readFileUpTo(const QString &path, int megabytes);

} // namespace recto
