#pragma once

#include "tests/support/Desk.h"

namespace recto::test {

/// An item of these many pages that is not stored. Keys, numbers and positions count from 1.
Item plainItem(int pages);

/// The pages at these places, such as "2-4,7".
QSet<PageKey> pagesAt(const Item &item, const QString &places);

/// Those of the included pages, between spaces.
QString labelsIn(const Item &item);

/// Small images of quarters, each two pixels wider than the one before it, from 40.
void saveScans(const Desk &desk, const QString &folder, const QStringList &names);

/// The text of an item's page, counted from 0, with "|" between its lines.
QString linesIn(Desk &desk, const QString &id, int page = 0);

/// The matches that `recto search` gives.
QStringList matchesOf(const Desk &desk, const QString &phrase);

/// As `recto build` prints it.
QJsonValue manifestIn(const Desk &desk, const QString &id);

/// A manifest's ranges with their canvases' labels, as in "Preface(i ii) Psalms(1r First(1v))".
QString rangesIn(const QJsonValue &manifest);

} // namespace recto::test
