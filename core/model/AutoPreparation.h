#pragma once

#include "core/model/Preparation.h"

namespace recto {

/// What is to be set from the pages' analyses.
struct AutoPreparation {
    bool splits = false;
    bool straightens = false;
    bool crops = false;

    /// Of the ground to keep around the leaf, in percent of its shorter side. With 0 none shows.
    double margin = 0;

    /// Whether a page that was left whole or unstraightened by hand is tried again.
    bool retriesUntouched = false;

    bool isWanted() const { return splits || straightens || crops; }
};

/// Counts of pages, or of openings for `split`.
struct PreparationReport {
    int split = 0;
    int straightened = 0;
    int cropped = 0;
    int keptByHand = 0;
    int leftWhole = 0; ///< No ground was found for certain.
    int unread = 0;

    QString inWords(const AutoPreparation &wanted) const;
};

/// Those that need Converter::analyse() first.
QList<PageKey> unanalysedAmong(const Item &item, const QSet<PageKey> &pages);

/// Leaves alone what was set by hand, and pages without an analysis.
PreparationReport prepareAutomatically(Item &item, const QSet<PageKey> &pages,
                                       const AutoPreparation &wanted);

/// Whether what is kept of the page still holds both pages of an opening.
bool isAcrossGutter(const Page &page, const PageAnalysis &analysis);

/// That of the page's own half, if it is one.
std::optional<double> foundSlantOf(const Page &page, const PageAnalysis &analysis);

} // namespace recto
