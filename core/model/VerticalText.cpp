#include "core/model/VerticalText.h"

#include <climits>

namespace recto {
namespace {

bool isLoneIdeograph(const Word &word)
{
    const QList<uint> characters = word.text.toUcs4();
    return characters.size() == 1 && isWrittenWithoutSpaces(characters.first());
}

/// Whether characters lie closer to those above and below them than to those beside them.
bool standsInColumns(const TextLine &words)
{
    constexpr qsizetype mostSampled = 200;
    int votes = 0;
    for (qsizetype index = 0; index < words.size(); index += 1 + words.size() / mostSampled) {
        const QRect box = words[index].box;
        int down = INT_MAX / 10;
        int across = INT_MAX / 10;
        for (const Word &other : words) {
            const QPoint offset = other.box.center() - box.center();
            if (2 * std::abs(offset.x()) < box.width() && offset.y() != 0)
                down = std::min(down, std::abs(offset.y()));
            else if (2 * std::abs(offset.y()) < box.height() && offset.x() != 0)
                across = std::min(across, std::abs(offset.x()));
        }
        votes += 10 * down < 9 * across ? 1 : -1;
    }
    return votes > 0;
}

/// As when the PDF turns its lines, or says that they are vertical.
bool hasColumnsAlready(const PageText &text)
{
    qsizetype balance = 0;
    for (const TextLine &line : text) {
        const QPoint span = line.last().box.center() - line.first().box.center();
        balance += std::abs(span.y()) > std::abs(span.x()) ? line.size() : -line.size();
    }
    return balance > 0;
}

PageText columnsOfWords(TextLine words)
{
    std::stable_sort(words.begin(), words.end(), [](const Word &left, const Word &right) {
        return left.box.center().y() < right.box.center().y();
    });
    PageText columns;
    for (const Word &word : std::as_const(words)) {
        const auto continued =
            std::find_if(columns.begin(), columns.end(), [&word](const TextLine &column) {
                const QRect last = column.last().box;
                return 2 * std::abs(word.box.center().x() - last.center().x()) <
                           std::max(last.width(), word.box.width()) &&
                       word.box.top() - last.bottom() <
                           5 * std::max(last.width(), word.box.width()) / 4;
            });
        if (continued == columns.end())
            columns.append({word});
        else
            continued->append(word);
    }
    return columns;
}

} // namespace

PageText withColumnsRestored(const PageText &drawn)
{
    TextLine words;
    for (const TextLine &line : drawn)
        words += line;
    if (2 * std::count_if(words.begin(), words.end(), isLoneIdeograph) <= words.size() ||
        hasColumnsAlready(drawn) || !standsInColumns(words))
        return drawn;
    // They come by their tops. A page may have several tiers, each of which is read before the
    // next.
    PageText columns = columnsOfWords(words);
    for (auto tier = columns.begin(); tier != columns.end();) {
        auto end = tier;
        for (int bottom = INT_MAX; end != columns.end() && end->first().box.center().y() <= bottom;
             ++end)
            bottom = std::max(end == tier ? 0 : bottom, end->last().box.bottom());
        std::stable_sort(tier, end, [](const TextLine &left, const TextLine &right) {
            return left.first().box.center().x() > right.first().box.center().x();
        });
        tier = end;
    }
    return columns;
}

} // namespace recto
