#pragma once

#include <QJsonObject>

namespace recto {

/// What a file is known again by, under any name and time.
struct FileContent {
    qint64 bytes = -1;
    QString sample; ///< The checksum of parts from all over it. Empty if it was not read.
    QString sha256; ///< Empty if it was too much to read.

    /// Reads no more than a sample of a file that is larger than `mostBytes`.
    static FileContent of(const QString &path, qint64 mostBytes);

    QJsonObject toJson() const;
    static FileContent fromJson(const QJsonObject &json);
};

/// Compares one file with many contents, and reads it once.
class ContentOfFile
{
public:
    explicit ContentOfFile(const QString &path);

    bool is(const FileContent &content);

private:
    QString m_path;
    FileContent m_known;
};

} // namespace recto
