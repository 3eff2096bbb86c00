#pragma once

#include <QJsonObject>

#include <array>
#include <optional>

namespace recto {

enum class MasterFormat { Jp2, Jp2Lossless, Htj2k, Htj2kLossless, Jpeg, PyramidTiff };

struct MasterFormatInfo {
    MasterFormat format;
    const char *name; ///< As `--format` spells it.
    const char *mediaType;
    const char *extension;
};

inline constexpr std::array<MasterFormatInfo, 6> masterFormats{{
    {MasterFormat::Jp2, "jp2", "image/jp2", "jp2"},
    {MasterFormat::Jp2Lossless, "jp2-lossless", "image/jp2", "jp2"},
    {MasterFormat::Htj2k, "htj2k", "image/jp2", "jp2"},
    {MasterFormat::Htj2kLossless, "htj2k-lossless", "image/jp2", "jp2"},
    {MasterFormat::Jpeg, "jpeg", "image/jpeg", "jpg"},
    {MasterFormat::PyramidTiff, "ptif", "image/tiff", "tif"},
}};

const MasterFormatInfo &infoOf(MasterFormat format);
std::optional<MasterFormat> masterFormatNamed(const QString &name);

/// Which of a PDF page's boundaries the master shows.
enum class PageBox { Crop, Media };

/// How an item's pages become masters.
struct Encoding {
    MasterFormat format = MasterFormat::Jp2;
    std::optional<int> dpi; ///< For PDFs. Without it, a scan keeps its own pixels.
    PageBox box = PageBox::Crop;

    bool operator==(const Encoding &) const = default;
    QJsonObject toJson() const;
    static Encoding fromJson(const QJsonObject &json);
};

} // namespace recto
