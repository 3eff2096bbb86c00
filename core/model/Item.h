#pragma once

#include "core/model/ContentModel.h"
#include "core/model/Delivery.h"
#include "core/model/Encoding.h"
#include "core/model/Page.h"
#include "core/model/Stages.h"

#include <QHash>

namespace recto {

/// An item's row in the workspace. Unlike its id it never changes, and is never used again. The
/// value-initialised key means "not stored yet".
enum class ItemKey : qint64 {};

enum class SourceKind {
    Pdf,
    Folder,    ///< Of images.
    File,      ///< Any other single file.
    Assembled, ///< From files in several places, as a record or a batch names them.
};

QString sourceKindName(SourceKind kind);
SourceKind sourceKindNamed(const QString &name);

/// An entry in a PDF's outline, or in the logical structure of a METS file.
struct Bookmark {
    QString title;
    int position = 0;     ///< The Page::position it leads to; 0 if none.
    int depth = 0;        ///< Children follow their parent, one deeper.
    int lastPosition = 0; ///< 0 if it reaches to the next.

    bool operator==(const Bookmark &) const = default;
};

/// An entry in an item's table of contents.
struct ContentsEntry {
    QString title;
    int first = 0; ///< The Page::number it leads to; 0 for a mere heading.
    int depth = 0; ///< Children follow their parent, one deeper.
    int last = 0;  ///< 0 if it reaches to the next.

    bool operator==(const ContentsEntry &) const = default;
};

using Contents = QList<ContentsEntry>;

/// What becomes of a table's column.
enum class ColumnUse { Detail, Date, Rights, Summary, Credit, Access, Private };

/// By heading.
using ColumnUses = QMap<QString, ColumnUse>;

/// In the order of ColumnUse, as options and the workspace spell them.
const QStringList &columnUseNames();

/// The row of a table that an item came from, or was matched with.
struct Record {
    QString resource;
    QString id;
    Metadata fields; ///< For format strings.
    QString title;   ///< As the table gave it.
    ColumnUses uses; ///< Those that the curator chose. The others are guessed.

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

    // What was made of the pages, stale results too.
    QHash<PageKey, Conversion> conversions;
    QHash<PageKey, StageResults> stageResults;

    int lastPageNumber = 0;           ///< The highest Page::number that it has ever had.
    std::optional<Contents> contents; ///< The curator's. Without them, the outline stands.

    /// The names of the folders that it was added from, the nearest first. Ids may be made of them,
    /// so they stay when the source moves.
    QStringList parentFolders;

    QStringList acceptedWarnings; ///< Those that concern no one page. See Finding::topic().

    bool operator==(const Item &) const = default;

    QString label() const { return description.label.isEmpty() ? name : description.label; }
    QString pathOf(const Page &page) const;
    int includedCount() const;

    /// Whether it was split or joined. Each of its pages then has its provenance.
    bool isRegrouped() const { return !pages.isEmpty() && !pages[0].provenance.origin.isEmpty(); }

    /// Tells of something that has just happened, even if the same was accepted another time.
    void warnAnew(const QString &warning);

    /// Adds a page at the source's next position.
    void appendPage(const ListedPage &listed);

    /// Included pages that wait for their master, or for a later stage.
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

    /// Why the page must not be converted; empty if it may.
    QString obstacleTo(const Page &page) const;

    /// As "the redaction on page 3", of the first page whose source must not leave; else empty.
    QString concealmentInWords() const;

    /// The id under which a PDF is published, if one is: the source, or one of the prepared pages.
    std::optional<QString> sourceAssetId() const;

    /// Whether that PDF is the source, with all that its pages hide.
    bool offersSource() const;

    /// Everything that decides a page's master. Ids are no part of it.
    QString recipeFor(const Page &page) const;

    /// Null while the page waits to be converted with its present recipe.
    const Conversion *conversionOf(const Page &page) const;
    const Master *masterOf(const Page &page) const;

    /// Null while it is stale or missing.
    const StageResult *resultOf(const Page &page, const Stage &stage) const;

    /// The stage whose words the page has; null if it has none but the curator's.
    const Stage *sourceOfText(const Page &page) const;

    /// Differs when the page's text does, corrections included. Empty if it has none.
    QString textDigestOf(const Page &page) const;

    /// The stages that the page waits for. None follows a master that failed.
    StageRecipes dueStagesOf(const Page &page) const;
    bool isWaiting(const Page &page) const;
    bool waitsForOcrAlone(const Page &page) const;

    /// Those of its master, and the errors of the later stages.
    QStringList warningsOf(const Page &page) const;

    void noteResults(PageKey page, const Conversion &conversion, const StageResults &stages);
    void dropResultsOf(PageKey page);
    void dropResults();
};

} // namespace recto
