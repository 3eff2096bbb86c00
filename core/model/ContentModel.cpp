#include "core/model/ContentModel.h"

#include "core/model/Channels.h"

#include <QRegularExpression>

namespace recto {
namespace {

const QStringList contentModelNames{"basic_image", "large_image", "book",  "newspaper",
                                    "compound",    "audio",       "video", "binary"};

} // namespace

QString contentModelName(ContentModel model)
{
    return contentModelNames.at(int(model));
}

std::optional<ContentModel> contentModelNamed(const QString &name)
{
    static const QRegularExpression decoration("^.*[:/#]|(?<![a-z])sp_|issue|cmodel|[_ -]");
    const QString bare = name.toLower().remove(decoration);
    for (qsizetype index = 0; index < contentModelNames.size(); ++index) {
        if (QString(contentModelNames[index]).remove('_') == bare)
            return ContentModel(index);
    }
    return std::nullopt;
}

ContentModel contentModelOf(const QString &mediaType)
{
    switch (familyOf(mediaType)) {
    case Family::Image:
        return mediaType == "image/tiff" || mediaType == "image/jp2" ? ContentModel::LargeImage
                                                                     : ContentModel::BasicImage;
    case Family::Timebased:
        return mediaType.startsWith("audio/") ? ContentModel::Audio : ContentModel::Video;
    default:
        return ContentModel::Binary;
    }
}

} // namespace recto
