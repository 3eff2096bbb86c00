#include "core/model/Channels.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <QRegularExpression>

#include <array>

namespace recto {
namespace {

const QStringList &allChannelNames()
{
    static const QStringList names{"iiif-img", "thumbs", "iiif-av", "file"};
    return names;
}

} // namespace

const FamilyRules &rulesOf(Family family)
{
    static const std::array<FamilyRules, 3> table{{
        {"I", {Channel::Image, Channel::Thumbs}, {Channel::File}},
        {"T", {Channel::Av}, {Channel::File}},
        {"F", {Channel::File}, {}},
    }};
    return table.at(size_t(family));
}

Family familyOf(const QString &mediaType)
{
    if (mediaType.startsWith("image/"))
        return Family::Image;
    return mediaType.startsWith("audio/") || mediaType.startsWith("video/") ? Family::Timebased
                                                                            : Family::File;
}

QString legacyPolicyFor(const QString &mediaType)
{
    switch (familyOf(mediaType)) {
    case Family::Image:
        return "fast-higher";
    case Family::Timebased:
        return mediaType.startsWith("audio/") ? "audio-max" : "video-max";
    default:
        return "none";
    }
}

QString channelName(Channel channel)
{
    return allChannelNames().at(qsizetype(channel));
}

QStringList channelNames(const Channels &channels)
{
    QStringList names;
    for (const Channel channel : channels)
        names.append(channelName(channel));
    return names;
}

Channels channelsNamed(const QStringList &names)
{
    Channels channels;
    for (const QString &name : names) {
        const qsizetype index = allChannelNames().indexOf(name.trimmed());
        if (index < 0) {
            throw Error(Tr::tr("“%1” is not a delivery channel. Choose from %2.")
                            .arg(name, allChannelNames().join(", ")));
        }
        if (!channels.contains(Channel(index)))
            channels.append(Channel(index));
    }
    std::sort(channels.begin(), channels.end());
    return channels;
}

void requireValidChannels(Family family, const Channels &channels)
{
    const FamilyRules &rules = rulesOf(family);
    for (const Channel channel : channels) {
        if (!rules.allows(channel)) {
            throw ChannelError(
                Tr::tr("The channel %1 cannot deliver a file of family %2. Choose from %3.")
                    .arg(channelName(channel), rules.letter,
                         channelNames(rules.defaults + rules.optional).join(", ")));
        }
    }
}

bool isMediaType(const QString &text)
{
    static const QRegularExpression form(R"(\A[a-z]{1,20}/[\w.+-]{1,79}\z)");
    return text.contains(form);
}

} // namespace recto
