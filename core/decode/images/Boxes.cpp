#include "core/decode/images/Boxes.h"

#include "core/base/Files.h"
#include "core/imaging/Codestream.h"

namespace recto {

BoxReader::BoxReader(const QString &path)
    : m_file(path)
{
    if (!m_file.open(QIODevice::ReadOnly))
        throw ReadError(path, m_file.errorString());
}

QList<FileBox> BoxReader::boxesIn(const FileBox &parent, int skipped)
{
    constexpr qsizetype mostBoxes = 10'000;
    QList<FileBox> boxes;
    for (qint64 offset = parent.start + skipped; boxes.size() < mostBoxes && m_file.seek(offset);) {
        const QByteArray header = m_file.read(16);
        // A length of 1 is followed by a longer number, and 0 means the rest.
        qint64 length = codestream::numberAt<quint32>(header, 0);
        const qint64 headerBytes = length == 1 ? 16 : 8;
        if (length <= 1)
            length = length == 1 ? codestream::numberAt<qint64>(header, 8) : parent.end - offset;
        if (length < headerBytes || length > parent.end - offset)
            break;
        boxes.append({header.mid(4, 4), offset + headerBytes, offset + length});
        offset += length;
    }
    return boxes;
}

FileBox BoxReader::find(const char *type, const FileBox &parent, int skipped)
{
    for (const FileBox &box : boxesIn(parent, skipped)) {
        if (box.type == type)
            return box;
    }
    return {};
}

QByteArray BoxReader::contentOf(const FileBox &box)
{
    constexpr qint64 mostBytes = 16 << 20;
    return m_file.seek(box.start) ? m_file.read(std::min(box.end - box.start, mostBytes))
                                  : QByteArray();
}

} // namespace recto
