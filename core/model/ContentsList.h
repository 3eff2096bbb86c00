#pragma once

#include "core/model/Contents.h"

namespace recto {

/// Reads one entry a line, nested by indentation: "3 Preface", or "3-5 Preface". A number counts
/// the included pages in their order; any other word, such as "1r", is a page's label. Lines such
/// as "Preface .... 3", as printed, go by the labels alone. Throws Error, naming the line.
Contents contentsFromList(const QString &text, const Item &item);

/// For each page, its place among the included ones, from 1.
QList<int> includedPlacesOf(const Item &item);

/// Without the entries whose pages are all left out.
QString contentsAsList(const Item &item);

} // namespace recto
