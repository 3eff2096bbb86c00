#pragma once

#include <QString>

#include <optional>

namespace recto {

/// What kind of thing an item is, in Islandora's terms.
enum class ContentModel {
    BasicImage,
    LargeImage,
    Book,
    NewspaperIssue,
    Compound,
    Audio,
    Video,
    Binary
};

/// As in "basic_image".
QString contentModelName(ContentModel model);

/// Takes Islandora's spellings too, such as "islandora:sp_large_image_cmodel".
std::optional<ContentModel> contentModelNamed(const QString &name);

/// That of a single file.
ContentModel contentModelOf(const QString &mediaType);

} // namespace recto
