#pragma once

#include "core/sources/folders/ImageFolder.h"

namespace recto {

/// What was added, for naming the folders in it.
struct Surroundings {
    QString root;
    QStringList origins;     ///< Of all that it gives, PDFs too.
    bool isUnpacked = false; ///< The folders above it then mean nothing.
};

QString folderAbove(const QString &folder);
QString titleOfFolder(const QString &folder);

/// Where anything may be put, whatever it is, such as Downloads.
bool isCommonPlace(const QString &folder);

/// Names each after the nearest folder that says what it holds: "ms1" for "ms1/master". The keys
/// are the folders' origins.
void nameFolders(QMap<QString, ImageFolder> &folders, const Surroundings &around);

} // namespace recto
