#pragma once

#include <QJsonObject>

namespace recto {

struct MetadataEntry {
    QString label;
    QString value;

    bool operator==(const MetadataEntry &) const = default;
};
using Metadata = QList<MetadataEntry>;

QJsonArray toJson(const Metadata &metadata);
Metadata metadataFromJson(const QJsonArray &json);

/// The institution behind an item.
struct Provider {
    QString name;
    QString homepage;
    QString logo;

    bool operator==(const Provider &) const = default;
};

/// What a manifest says about its item. All of it is plain text.
struct Description {
    QString label;
    QString summary;
    Metadata metadata;
    QString rights; ///< A Creative Commons or RightsStatements.org URI.
    MetadataEntry requiredStatement;
    Provider provider;
    QString viewingDirection;  ///< As IIIF spells it; empty for left to right.
    QString behavior;          ///< "paged", "continuous", "individuals" or "unordered".
    QString date;              ///< ISO 8601, for `navDate`.
    int thumbnailPosition = 0; ///< The Page::number of the cover; 0 for the first page.

    /// Throws Error on what would make a manifest invalid.
    void validate() const;

    bool operator==(const Description &) const = default;
    QJsonObject toJson() const;
    static Description fromJson(const QJsonObject &json);
};

/// Takes in what a catalogue says, whether a file or a table's row. Its list of metadata replaces
/// the item's. Where it is otherwise silent the item keeps what it has, unless that came from the
/// `earlier` record that this one supersedes: a licence taken out of a record must not live on.
void applyCatalogueRecord(Description &description, const Description &record,
                          const Description &earlier = {});

/// IIIF wants these URIs with http, whatever the browser shows.
QString canonicalRights(const QString &uri);

/// Whether IIIF takes it as `rights`, once it is made canonical.
bool isRightsUri(const QString &uri);

} // namespace recto
