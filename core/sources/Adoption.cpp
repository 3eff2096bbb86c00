#include "core/sources/Adoption.h"

#include "core/base/Files.h"
#include "core/base/Sha256.h"
#include "core/sources/SourceFile.h"
#include "core/sources/folders/BookText.h"

#include <QDir>
#include <QSet>

namespace recto {
namespace {

const QString successorSuffix = ".recto-new";

QSet<QString> filesOf(const Item &item)
{
    QSet<QString> paths;
    for (const Page &page : item.pages)
        paths.insert(item.pathOf(page));
    for (const NamedFile &file : item.files)
        paths.insert(file.path);
    return paths;
}

QString keptPathOf(const QString &name, const QString &sha256, const QString &ownFolder)
{
    return ownFolder + "/files/" + sha256.left(16) + '/' + name;
}

void copyUnlessWhole(const QString &path, const QString &kept)
{
    if (!QFile::exists(kept) || QFileInfo(kept).size() != QFileInfo(path).size())
        copyFile(path, kept);
}

} // namespace

QString adoptedStagingIn(const QString &ownFolder)
{
    return ownFolder + "/source";
}

NamedFile keepNamedFile(const QString &path, const QString &mediaType, const QString &ownFolder)
{
    const QString kept = keptPathOf(QFileInfo(path).fileName(), sha256OfFile(path), ownFolder);
    copyUnlessWhole(path, kept);
    return {kept, mediaType};
}

Adoption::Adoption(Item &item, const QString &staging, const QString &ownFolder)
{
    try {
        adopt(item, staging, ownFolder);
    } catch (...) {
        discard();
        throw;
    }
}

void Adoption::adopt(Item &item, const QString &staging, const QString &ownFolder)
{
    const QString adopted = adoptedStagingIn(ownFolder);
    const auto ownPath = [&](const QString &path) {
        return path.startsWith(staging + '/') ? adopted + path.mid(staging.size()) : path;
    };

    dealOutBookTexts(item, [this, &ownFolder](const QString &name, const QByteArray &bytes) {
        Sha256 hash;
        hash.add(bytes);
        QString kept = keptPathOf(name, hash.finish(), ownFolder);
        if (!QFile::exists(kept))
            m_added.append(kept);
        if (QFileInfo(kept).size() != bytes.size())
            writeFile(kept, bytes);
        return kept;
    });
    QHash<QString, QString> stamps;
    for (Page &page : item.pages) {
        const QString path = item.pathOf(page);
        if (ownPath(path).startsWith(adopted + '/')) {
            if (!stamps.contains(path))
                stamps.insert(path, stampOfOwnFile(ownPath(path) == path
                                                       ? sha256OfFile(path)
                                                       : copyBeside(path, ownPath(path))));
            page.stamp = stamps[path];
            page.file = ownPath(page.file);
        }
        for (QString &sidecar : page.sidecars)
            sidecar = keep(sidecar, ownFolder);
    }
    for (NamedFile &file : item.files)
        file.path = keep(file.path, ownFolder);
    item.source = ownPath(item.source);
}

Adoption::~Adoption()
{
    discard();
}

void Adoption::discard()
{
    for (const QString &path : std::as_const(m_added)) {
        QFile::remove(path);
        QDir().rmdir(QFileInfo(path).path());
    }
    for (const QString &path : std::as_const(m_replaced))
        QFile::remove(path + successorSuffix);
}

QString Adoption::copyBeside(const QString &path, const QString &target)
{
    if (!QFile::exists(target)) {
        m_added.append(target);
        return copyFile(path, target);
    }
    m_replaced.append(target);
    return copyFile(path, target + successorSuffix);
}

QString Adoption::keep(const QString &path, const QString &ownFolder)
{
    QString kept = keptPathOf(QFileInfo(path).fileName(), sha256OfFile(path), ownFolder);
    if (!QFile::exists(kept))
        m_added.append(kept);
    copyUnlessWhole(path, kept);
    return kept;
}

void Adoption::complete()
{
    m_added.clear();
    for (; !m_replaced.isEmpty(); m_replaced.removeLast())
        moveIntoPlace(m_replaced.last() + successorSuffix, m_replaced.last());
}

void discardUnusedCopies(const Item &before, const Item &after, const QString &ownFolder)
{
    for (const QString &path : filesOf(before) - filesOf(after)) {
        if (path.startsWith(ownFolder + '/'))
            QFile::remove(path);
    }
}

} // namespace recto
