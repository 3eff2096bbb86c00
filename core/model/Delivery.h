#pragma once

#include "core/model/Channels.h"

#include <QJsonObject>

namespace recto {

/// How a DLCS is to deliver an item's assets, and to whom.
struct Delivery {
    QStringList roles;
    QStringList tags;
    std::optional<int> maxUnauthorised; ///< Restricts by itself, even when 0 and without roles.
    Channels channels;                  ///< Empty for each family's defaults.
    bool publishesSource = false;       ///< Whether the source PDF is one more asset.
    bool publishesPrepared = false;     ///< Whether a PDF of the prepared pages is, in its place.

    /// What a catalogue said of access, if that was not understood. The item is sent nowhere until
    /// a curator decides.
    QString undecidedAccess;

    bool isRestricted() const { return !roles.isEmpty() || maxUnauthorised; }
    bool isFileOnly() const { return channels == Channels{Channel::File}; }

    /// The chosen channels that apply to this family; its defaults if none does.
    Channels channelsFor(Family family) const;

    /// Who may see the assets, in a curator's words.
    QString accessInWords() const;

    /// Throws Error on what a DLCS would refuse or mangle.
    void validate() const;

    bool operator==(const Delivery &) const = default;
    QJsonObject toJson() const;
    static Delivery fromJson(const QJsonObject &json);
};

} // namespace recto
