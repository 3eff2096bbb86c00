#pragma once

#include <QFile>
#include <QList>

namespace recto {

/// A part of a JP2 or HEIF file.
struct FileBox {
    QByteArray type;
    qint64 start = 0; ///< Of its content.
    qint64 end = 0;
};

/// Reads the boxes that JP2 and HEIF files are made of. Damage only ends a list early.
class BoxReader
{
public:
    explicit BoxReader(const QString &path);

    FileBox wholeFile() const { return {{}, 0, m_file.size()}; }

    /// `skipped` bytes of the parent come before its boxes.
    QList<FileBox> boxesIn(const FileBox &parent, int skipped = 0);

    /// The first of this type; empty if there is none.
    FileBox find(const char *type, const FileBox &parent, int skipped = 0);

    /// At most its first 16 MB.
    QByteArray contentOf(const FileBox &box);

private:
    QFile m_file;
};

} // namespace recto
