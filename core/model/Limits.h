#pragma once

#include <QtGlobal>

/// Past these comes a quick refusal. docs/sources.md and docs/format-strings.md state them.
namespace recto::limits {

constexpr int pagesPerItem = 100'000;
constexpr qint64 pixelsPerPage = 4'000'000'000;
constexpr int pixelsPerSide = 250'000;
constexpr int folderDepth = 32;
constexpr int contentsDepth = 32;
constexpr int contentsEntries = 100'000;
constexpr int wordsPerPage = 100'000;
constexpr int titleLength = 10'000;   ///< Of a title or a label, in characters.
constexpr int textLength = 1'000'000; ///< Of any other text, and of all of a page's.
constexpr int textFileMegabytes = 64;
constexpr int cellsPerWorkbook = 10'000'000;
constexpr int dpi = 9600;
constexpr double slant = 45;
constexpr int formatStringLength = 2000;
constexpr int fieldWidth = 500;

/// A DLCS holds 220 characters of "customer/space/id", of which at least four are not the id.
constexpr int idLength = 216;
constexpr int stringLength = 500;
constexpr int urlLength = 1000;

} // namespace recto::limits
