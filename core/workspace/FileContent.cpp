#include "core/workspace/FileContent.h"

#include "core/base/Files.h"
#include "core/base/Sha256.h"

#include <QFile>
#include <QFileInfo>

namespace recto {

FileContent FileContent::of(const QString &path, qint64 mostBytes)
{
    constexpr qint64 parts = 16;
    constexpr qint64 partSize = 16 << 10;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return {};
    FileContent content{file.size()};
    const qint64 stride = std::max(partSize, (content.bytes - partSize) / (parts - 1));
    Sha256 hash;
    for (qint64 offset = 0; offset < content.bytes && file.seek(offset); offset += stride)
        hash.add(file.read(partSize));
    content.sample = hash.finish();
    try {
        if (stride > partSize && content.bytes <= mostBytes)
            content.sha256 = sha256OfFile(path);
    } catch (const ReadError &) {
        // The sample serves.
    }
    return content;
}

QJsonObject FileContent::toJson() const
{
    return {{"bytes", bytes}, {"sample", sample}, {"sha256", sha256}};
}

FileContent FileContent::fromJson(const QJsonObject &json)
{
    return {json["bytes"].toInteger(), json["sample"].toString(), json["sha256"].toString()};
}

ContentOfFile::ContentOfFile(const QString &path)
    : m_path(path)
{
}

bool ContentOfFile::is(const FileContent &content)
{
    if (content.sample.isEmpty())
        return false;
    if (m_known.sample.isEmpty())
        m_known = FileContent::of(m_path, 0);
    if (m_known.bytes != content.bytes || m_known.sample != content.sample)
        return false;
    if (m_known.sha256.isEmpty() && !content.sha256.isEmpty())
        m_known = FileContent::of(m_path, content.bytes);
    return content.sha256.isEmpty() || m_known.sha256 == content.sha256;
}

} // namespace recto
