#include "core/base/Writing.h"

#include "core/base/Files.h"

#include <QFileInfo>
#include <QTemporaryFile>

namespace recto {

QString whyWriteFailed(const QFileDevice &file)
{
    return errno != 0 ? qt_error_string() : file.errorString();
}

void writeAll(QFileDevice &file, QByteArrayView bytes)
{
    errno = 0;
    if (file.write(bytes.data(), bytes.size()) == bytes.size() && file.flush())
        return;
    const QString reason = whyWriteFailed(file);
    throw WriteError(file.fileName(), reason);
}

QString whyCannotGrow(const QString &path, const QString &otherwise)
{
    const QByteArray block(64 << 10, 'x');
    QTemporaryFile probe(QFileInfo(path).path() + "/.recto-XXXXXX");
    if (!probe.open())
        return probe.errorString();
    // From the file's own length on, to meet a limit on size too.
    if (!probe.seek(QFileInfo(path).size()) || probe.write(block) != block.size() || !probe.flush())
        return whyWriteFailed(probe);
    return otherwise;
}

} // namespace recto
