#pragma once

#include "core/model/Description.h"
#include "core/model/LineCorrection.h"
#include "core/model/PageTransform.h"
#include "core/model/Template.h"

#include <optional>

namespace recto {

/// A page's row in the workspace. It never changes, and is never used again. The value-initialised
/// key means "not stored yet".
enum class PageKey : qint64 {};

/// What a source says of one of its pages. Reading the source again replaces all of it but the key.
struct ListedPage {
    PageKey key{};
    int position = 0; ///< In the source, from 1.
    QString file;     ///< Absolute, or its name within a folder; empty if it is the item's source.
    std::optional<int> frame; ///< Its index within a PDF or a multi-page TIFF.
    QString label;            ///< The source's, or the file's stem. See pageLabelsOf().
    QString stamp;            ///< Changes when the file does.
    QString mediaType;        ///< Of a file that is no picture, such as a recording; else empty.
    Metadata metadata;
    QStringList sidecars; ///< Supplied OCR, the better kind first.
    QString damage;       ///< Why it must not be converted: its file fails a checksum.

    bool operator==(const ListedPage &) const = default;
};

/// The included pages that share a run are counted in their present order.
struct LabelRun {
    int id = 0;      ///< Unique in the item; 0 for a page that is not counted.
    QString first;   ///< See LabelSeries.
    int skipped = 0; ///< Labels of that series before the run's own first.

    bool operator==(const LabelRun &) const = default;
};

/// Where a page of an item that was split or joined comes from.
struct PageProvenance {
    QString origin;   ///< See Item::origin.
    int position = 0; ///< There.

    bool operator==(const PageProvenance &) const = default;
};

/// The two halves of an opening are pages with one position.
enum class Half { Whole, First, Second };

/// An automatic run leaves alone what was set by hand.
enum class SetBy { Nobody, Analysis, Hand };

struct OcrChoice {
    QString models;          ///< As Tesseract names them: "deu+frk". Empty for no OCR.
    bool redoesText = false; ///< Whether it also replaces the text that the page came with.

    bool operator==(const OcrChoice &) const = default;
};

/// What the curator decided about a page. Whatever is in here outlasts rereading, and is undone.
struct PageDecisions : PageTransform {
    bool excluded = false;
    FieldTexts overrides; ///< Literal values that replace the template's.
    LabelRun run;
    QString ownLabel; ///< Shown in place of the run's or the source's.
    Half whichHalf = Half::Whole;
    SetBy cropSetBy = SetBy::Nobody;
    SetBy slantSetBy = SetBy::Nobody;
    SetBy splitSetBy = SetBy::Nobody;
    OcrChoice ocr;
    QList<LineCorrection> corrections;
    QStringList acceptedWarnings; ///< See Finding::topic().

    /// Whether its file has changed since its redactions were drawn or last confirmed.
    bool needsRedactionCheck = false;

    bool operator==(const PageDecisions &) const = default;
};

QJsonObject toJson(const PageDecisions &decisions);
PageDecisions pageDecisionsFromJson(const QJsonObject &json);

struct Page : ListedPage, PageDecisions {
    /// Names its canvas. The workspace gives it once, and to no other page of the item.
    int number = 0;
    PageProvenance provenance;

    ListedPage &listing() { return *this; }
    const ListedPage &listing() const { return *this; }
    PageDecisions &decisions() { return *this; }
    const PageDecisions &decisions() const { return *this; }
    PageTransform &transform() { return *this; }
    const PageTransform &transform() const { return *this; }

    /// What tells the two halves of an opening apart in labels and ids.
    QString halfLetter() const { return QString(" ab").mid(qsizetype(whichHalf), 1).trimmed(); }

    bool operator==(const Page &) const = default;
};

} // namespace recto
