#pragma once

#include "core/model/Rights.h"

#include <QJsonObject>
#include <QMap>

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

/// The details under one label, in another language. Either part may be missing.
struct TranslatedDetail {
    QString label;
    QStringList values;

    bool operator==(const TranslatedDetail &) const = default;
};

/// What of a description is given in another language.
struct Translation {
    QString label;
    QString summary;
    MetadataEntry requiredStatement;
    QMap<QString, TranslatedDetail> details; ///< By label. Those that the item lacks are not shown.

    bool operator==(const Translation &) const = default;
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
    QString date;              ///< As it was typed. See Dates.h.
    int thumbnailPosition = 0; ///< The Page::number of the cover; 0 for the first page.
    QString language;          ///< Of the texts above, as a BCP 47 tag; empty if it is not stated.
    QMap<QString, Translation> translations; ///< By such a tag.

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

} // namespace recto
