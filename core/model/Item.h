#pragma once

#include "core/model/Delivery.h"
#include "core/model/Description.h"
#include "core/model/Encoding.h"
#include "core/model/Master.h"
#include "core/model/Template.h"

#include <QHash>

namespace recto {

/// Row numbers in the workspace. Unlike ids they never change, and are never used again.
/// The value-initialised key means "not stored yet".
enum class ItemKey : qint64 {};
enum class PageKey : qint64 {};

enum class SourceKind { Pdf, Folder, Image };

QString sourceKindName(SourceKind kind);
SourceKind sourceKindNamed(const QString &name);

/// One page of a source, and what the curator decided about it.
struct Page {
    PageKey key{};
    int position = 0; ///< In the source, from 1.
    QString file;     ///< Its name within a folder; empty if the source is a single file.
    std::optional<int>
        frame;     ///< Its index within a PDF or a multi-page TIFF; none if it is the file.
    QString label; ///< The PDF's page label, or the file's stem.
    QString stamp; ///< Changes when the file does.
    bool excluded = false;
    int rotation = 0;     ///< Degrees clockwise: 0, 90, 180 or 270.
    FieldTexts overrides; ///< Literal values that replace the template's.

    bool operator==(const Page &) const = default;
};

/// An entry in a PDF's outline.
struct Bookmark {
    QString title;
    int position = 0; ///< The Page::position it leads to; 0 if none.
    int depth = 0;    ///< Children follow their parent, one deeper.

    bool operator==(const Bookmark &) const = default;
};

/// One thing added: a PDF, a folder of images or an image.
struct Item {
    ItemKey key{};
    QString id;   ///< Safe in a URL and unique in the workspace; `{name}` within an asset's id.
    QString name; ///< The source's name without extension; `{name}` elsewhere.
    SourceKind kind = SourceKind::Pdf;
    QString source; ///< Absolute path.
    Template naming;
    Encoding encoding;
    Description description;
    Delivery delivery;
    QList<Bookmark> outline;
    QStringList warnings; ///< From reading the source, such as files that were skipped.
    QList<Page> pages;    ///< In the curator's order, excluded ones too.
    QHash<PageKey, Conversion> conversions;

    QString label() const { return description.label.isEmpty() ? name : description.label; }
    QString pathOf(const Page &page) const;
    int includedCount() const;

    /// Included pages that have neither a master nor an error.
    int waitingCount() const;

    /// The page that stands for the item; null if all are left out.
    const Page *coverPage() const;

    /// Those of its assets, each once.
    QList<Family> families() const;

    /// Whether the page's file is its own master: nothing is transcoded for the file channel alone.
    bool keepsOriginal(const Page &page) const;

    /// The id under which the source PDF is published, if it is.
    std::optional<QString> sourceAssetId() const;

    /// Everything that decides a page's master. Ids are no part of it.
    QString recipeFor(const Page &page) const;

    /// Null while the page waits to be converted with its present recipe.
    const Conversion *conversionOf(const Page &page) const;
    const Master *masterOf(const Page &page) const;
};

} // namespace recto
