#pragma once

#include "core/model/ContentModel.h"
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

enum class SourceKind {
    Pdf,
    Folder,    ///< Of images.
    File,      ///< Any other single file.
    Assembled, ///< From files in several places, as a record or a batch names them.
};

QString sourceKindName(SourceKind kind);
SourceKind sourceKindNamed(const QString &name);

/// One page of a source, and what the curator decided about it.
struct Page {
    PageKey key{};
    int position = 0; ///< In the source, from 1.
    QString file;     ///< Absolute, or its name within a folder; empty if it is the item's source.
    std::optional<int>
        frame;     ///< Its index within a PDF or a multi-page TIFF; none if it is the file.
    QString label; ///< The PDF's page label, or the file's stem.
    QString stamp; ///< Changes when the file does.
    bool excluded = false;
    int rotation = 0;     ///< Degrees clockwise: 0, 90, 180 or 270.
    FieldTexts overrides; ///< Literal values that replace the template's.

    QString mediaType; ///< Of a file that is no picture, such as a recording; else empty.
    Metadata metadata;
    QStringList sidecars; ///< Supplied OCR, the better kind first.

    bool operator==(const Page &) const = default;
};

/// An entry in a PDF's outline.
struct Bookmark {
    QString title;
    int position = 0; ///< The Page::position it leads to; 0 if none.
    int depth = 0;    ///< Children follow their parent, one deeper.

    bool operator==(const Bookmark &) const = default;
};

/// The row of a table that an item came from, or was matched with.
struct Record {
    QString resource;
    QString id;
    Metadata fields; ///< For format strings.
    QString title;   ///< As the table gave it.

    bool operator==(const Record &) const = default;
};

struct NamedFile {
    QString path;
    QString mediaType;

    bool operator==(const NamedFile &) const = default;
};

/// One thing added: a PDF, a folder, a book in a zip, a record, a single file.
struct Item {
    ItemKey key{};
    QString id;   ///< Safe in a URL and unique in the workspace; `{name}` within an asset's id.
    QString name; ///< The source's name without extension; `{name}` elsewhere.
    SourceKind kind = SourceKind::Pdf;
    QString source; ///< Absolute path.
    QString origin; ///< What adding again finds it by: the source, or a place in a table or a zip.
    QString uuid;   ///< It names the item's own folder in the workspace.
    Record record;
    std::optional<ContentModel> model; ///< If it does not follow from the pages.
    QString collection;                ///< A collection's id, or empty.
    QMap<QString, NamedFile> files;    ///< Such as "mods", kept in the item's own folder.
    QJsonObject statements;            ///< Further RDF properties, from the automation API.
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

    ContentModel contentModel() const;

    /// The one file that all its pages come from, if there is such.
    std::optional<QString> objectPath() const;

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
