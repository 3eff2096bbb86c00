#pragma once

#include "core/base/Error.h"

#include <QList>
#include <QString>

#include <optional>

namespace recto {

/// The DLCS's three kinds of asset: I, T and F.
enum class Family { Image, Timebased, File };

/// The ways in which a DLCS delivers an asset.
enum class Channel { Image, Thumbs, Av, File };
using Channels = QList<Channel>;

/// A row of the one table that the window, the commands and the server all go by.
struct FamilyRules {
    QString letter;
    Channels defaults;
    Channels optional;

    bool allows(Channel channel) const
    {
        return defaults.contains(channel) || optional.contains(channel);
    }
};

const FamilyRules &rulesOf(Family family);
Family familyOf(const QString &mediaType);

/// The older dialect's `imageOptimisationPolicy` for a transcoded asset.
QString legacyPolicyFor(const QString &mediaType);

/// "iiif-img", "thumbs", "iiif-av" or "file".
QString channelName(Channel channel);
QStringList channelNames(const Channels &channels);

/// Gives them sorted, each once. Throws Error on an unknown name.
Channels channelsNamed(const QStringList &names);

class ChannelError : public Error
{
public:
    using Error::Error;
};

/// Throws ChannelError, naming the channel, unless the family allows them all.
void requireValidChannels(Family family, const Channels &channels);

/// Whether it has the form of one, as in "image/tiff", and is safe in a header.
bool isMediaType(const QString &text);

} // namespace recto
