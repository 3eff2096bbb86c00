#pragma once

#include "core/model/Asset.h"
#include "core/publish/Access.h"
#include "core/publish/Destination.h"

namespace recto {

/// An asset as a DLCS reports it.
struct RemoteAsset {
    QJsonObject json;

    bool isIngesting() const { return json["ingesting"].toBool(); }
    QString error() const { return json["error"].toString(); }
    int batch() const;
    QString service() const { return json["imageService"].toString(json["service"].toString()); }
    QSize size() const { return {json["width"].toInt(), json["height"].toInt()}; }
    bool offersAdjuncts() const { return json.contains("adjuncts"); }
    QString origin() const { return json["origin"].toString(); }

    /// The one sign of a DLCS of 1.13 or later, for which `maxUnauthorised` is a mere record.
    bool hasOpenFullMax() const { return json.contains("openFullMax"); }
    Access access() const;

    /// The body of a PATCH that gives it this access, and changes nothing else.
    QJsonObject patchFor(const Access &wanted) const;

    /// Differs once the asset has been sent again.
    QString lastIngest() const;

    /// Whether a request has registered it since lastIngest() gave `before`. An ingest that was
    /// under way then ends by itself, which proves nothing.
    bool wasSentSince(const QString &before) const;
};

/// The number at the end of a batch's URL; 0 if there is none.
int batchNumberIn(const QString &url);

/// What a DLCS is to hold for one asset.
struct Intent {
    QString sha256;
    QString mediaType;
    QSize size{0, 0};
    double duration = 0;
    FieldTexts fields;
    Delivery delivery; ///< With its channels spelled out.

    static Intent of(const Asset &asset, const Master &master, const Delivery &delivery);

    QString id() const { return fields[Field::Id]; }
    Family family() const { return familyOf(mediaType); }
    Access access() const { return Access::of(delivery, family()); }

    /// The address for the older dialect's `text`; empty for a restricted asset.
    QString textLink() const { return delivery.isRestricted() ? QString() : fields[Field::Text]; }

    /// The body that registers the asset, less `origin` or `file`. Over an existing asset it also
    /// resets what would otherwise stay.
    QJsonObject registration(const Destination &destination,
                             const std::optional<RemoteAsset> &existing) const;

    /// The body of a PATCH: what differs, and always roles and tags, which it would else erase.
    QJsonObject patchFor(const RemoteAsset &remote, ChannelDialect dialect) const;

    /// Whether `patch`, which gives the asset this access, may leave the wrong thumbnails open. A
    /// DLCS sorts them only when it ingests, and 1.13 does not ingest for a change of roles.
    bool leavesThumbnailsWrong(const RemoteAsset &remote, const QJsonObject &patch) const;

    /// The names of the fields in which a DLCS's asset is not this.
    QStringList differencesFrom(const RemoteAsset &remote) const;

    /// A complaint if the DLCS measured the image otherwise.
    std::optional<QString> sizeMismatch(const RemoteAsset &remote) const;

    bool operator==(const Intent &) const = default;
    QJsonObject toJson() const;
    static Intent fromJson(const QJsonObject &json);
};

/// What follows an `iiif-av` address for the DLCS's usual "mp3" or "mp4".
QString transcodePath(const QString &extension);

/// Reads either dialect; nothing if the asset names no channels.
std::optional<QStringList> channelNamesIn(const QJsonObject &asset);

} // namespace recto
