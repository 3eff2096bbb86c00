#include "core/sources/checksums/FileLocator.h"

#include <QDirIterator>

namespace recto {
namespace {

QString foldedFileName(const QString &name)
{
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

} // namespace

const FileLocator::Listing &FileLocator::listingOf(const QString &folder)
{
    const auto [known, isNew] = m_listings.try_emplace(folder);
    Listing &listing = known->second;
    if (!isNew)
        return listing;
    for (QDirIterator entry(folder + '/', QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
         entry.hasNext();) {
        const QFileInfo file = entry.nextFileInfo();
        listing.names.insert(foldedFileName(file.fileName()), file.fileName());
        if (file.isDir())
            listing.folders.append(file.fileName());
    }
    return listing;
}

QString FileLocator::fileAt(QString folder, const QStringList &steps)
{
    for (const QString &step : steps) {
        if (step == "..") {
            folder = folder.section('/', 0, -2);
            continue;
        }
        const QStringList names = listingOf(folder).names.values(foldedFileName(step));
        if (!names.contains(step) && names.size() != 1)
            return {};
        folder += '/' + (names.size() == 1 ? names.first() : step);
    }
    return QFileInfo(folder).isFile() ? folder : QString();
}

QStringList FileLocator::filesOneBelow(const QString &folder, const QStringList &steps)
{
    constexpr qsizetype mostFolders = 100; // More make it a store, and not one delivery.
    const QStringList children = listingOf(folder).folders;
    QStringList files;
    for (const QString &child : children.size() > mostFolders ? QStringList() : children)
        files.append(fileAt(folder + '/' + child, steps));
    files.removeAll("");
    return files;
}

} // namespace recto
