#pragma once

#include "core/sources/checksums/ChecksumLists.h"

#include <QFileInfoList>

namespace recto {

// BagIt, as RFC 8493 and its drafts have it.

/// Those of the payload, and those of the tag files.
QFileInfoList manifestsOfBag(const QString &bag);

QList<ChecksumLine> linesOfManifest(const QFileInfo &manifest);

/// Each a sentence on how it departs from BagIt, though its files may all be sound.
QStringList formalFaultsOfBag(const QString &bag);

} // namespace recto
