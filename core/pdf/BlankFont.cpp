#include "core/pdf/BlankFont.h"

#include <QMap>
#include <QtEndian>

namespace recto::pdf {
namespace {

/// A font is made of big-endian 16-bit values. Longer ones are given here as several.
QByteArray fontWords(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes.append(char(value >> 8)).append(char(value));
    return bytes;
}

QByteArray fontLong(quint32 value)
{
    return fontWords({int(value >> 16), int(value & 0xffff)});
}

quint32 fontChecksumOf(const QByteArray &bytes)
{
    quint32 sum = 0;
    for (qsizetype at = 0; at + 4 <= bytes.size(); at += 4)
        sum += qFromBigEndian<quint32>(bytes.constData() + at);
    return sum;
}

/// By their tags, in the order of the OpenType specification's fields.
QMap<QByteArray, QByteArray> blankFontTables()
{
    constexpr int glyphs = 2;
    constexpr int width = blankGlyphWidth;
    constexpr int top = blankGlyphAscent;
    constexpr int bottom = -blankGlyphDescent;
    const QByteArray version = fontWords({1, 0});
    const auto zeros = [](qsizetype words) { return QByteArray(2 * words, 0); };
    return {// One subtable, for Unicode, that maps nothing.
            {"cmap", fontWords({0, 1, 3, 1, 0, 12, 4, 24, 0, 2, 2, 0, 0, 0xffff, 0, 0xffff, 1, 0})},
            {"glyf", zeros(2)},
            {"head", version + version + zeros(2) + fontLong(0x5f0f3cf5) + fontWords({3, 1000}) +
                         zeros(8) + fontWords({0, bottom, width, top, 0, 8, 2, 0, 0})},
            {"hhea", version + fontWords({top, bottom, 0, width, 0, 0, width, 1}) + zeros(7) +
                         fontWords({glyphs})},
            {"hmtx", fontWords({width, 0, width, 0})},
            {"loca", zeros(glyphs + 1)},
            {"maxp", version + fontWords({glyphs, 0, 0, 0, 0, 1}) + zeros(8)},
            {"name", fontWords({0, 0, 6})},
            {"post", fontWords({3, 0}) + zeros(14)}};
}

} // namespace

QByteArray blankTrueTypeFont()
{
    const QMap<QByteArray, QByteArray> tables = blankFontTables();
    const int count = int(tables.size());
    QByteArray directory = fontWords({1, 0, count, 128, 3, 16 * count - 128});
    QByteArray data;
    qsizetype adjustment = 0;
    for (const auto &[tag, table] : tables.asKeyValueRange()) {
        const QByteArray padded = table.leftJustified((table.size() + 3) / 4 * 4, 0);
        const qsizetype offset = 12 + 16 * qsizetype(count) + data.size();
        directory +=
            tag + fontLong(fontChecksumOf(padded)) + fontLong(offset) + fontLong(table.size());
        adjustment = tag == "head" ? offset + 8 : adjustment;
        data += padded;
    }
    QByteArray font = directory + data;
    return font.replace(adjustment, 4, fontLong(0xb1b0afba - fontChecksumOf(font)));
}

} // namespace recto::pdf
