#include "core/decode/text/TextFormats.h"

#include <QPolygonF>
#include <QRegularExpression>
#include <QTransform>

namespace recto {
namespace {

QRectF boundsOfWords(const QList<FileWord> &words)
{
    QRectF bounds;
    for (const FileWord &word : words)
        bounds |= word.box;
    return bounds;
}

/// Of the lines that have only a baseline. A line is about as high as two of its letters are wide.
double usualHeightOf(const QList<FileLine> &lines)
{
    QList<double> heights;
    for (const FileLine &line : lines) {
        if (line.box.isEmpty() && !line.baseline.isNull())
            heights.append(2 * std::max(line.baseline.width(), line.baseline.height()) /
                           double(textOfWords(line.words).size()));
    }
    std::sort(heights.begin(), heights.end());
    return heights.value((heights.size() - 1) / 2);
}

QRectF boxAlongBaseline(const FileLine &line, double usualHeight)
{
    const bool runsDown = line.baseline.height() > line.baseline.width();
    const double room = runsDown ? line.block.width() : line.block.height();
    const double height = room > 0 ? std::min(usualHeight, room) : usualHeight;
    return runsDown ? line.baseline.adjusted(-height / 2, 0, height / 2, 0)
                    : line.baseline.adjusted(0, -0.75 * height, 0, 0.25 * height);
}

void giveLinesBoxes(QList<FileLine> &lines, LineSharing sharing)
{
    const double usualHeight = usualHeightOf(lines);
    for (auto first = lines.begin(); first != lines.end();) {
        const QRectF block = first->block;
        const auto end = std::find_if(
            first, lines.end(), [&block](const FileLine &line) { return line.block != block; });
        const double pitch = block.height() / double(end - first);
        for (auto line = first; line != end; ++line) {
            const QRectF ofWords = boundsOfWords(line->words);
            const QRectF row(block.x(), block.y() + double(line - first) * pitch, block.width(),
                             pitch);
            if (line->box.isEmpty() && !line->baseline.isNull())
                line->box = boxAlongBaseline(*line, usualHeight);
            else if (line->box.isNull() && sharing == LineSharing::WholeLine)
                line->box = block;
            else if (line->box.isNull() && ofWords.isNull())
                line->box = row;
            if (!line->box.isNull() || sharing == LineSharing::ByLength)
                line->box |= ofWords;
        }
        first = end;
    }
}

/// The room between two words of a line; where there is none, their own. Either may be null.
QRectF gapBetween(const QRectF &left, const QRectF &right, const QRectF &line)
{
    QRectF gap = line;
    if (!left.isNull())
        gap.setLeft(left.right());
    if (!right.isNull())
        gap.setRight(right.left());
    return gap.width() > 0 ? gap : left | right;
}

/// Each run of words without a box becomes one, with the box that is left for it.
QList<FileWord> placedWordsOf(const FileLine &line, LineSharing sharing)
{
    const bool isRightToLeft = textOfWords(line.words).isRightToLeft();
    QList<FileWord> placed;
    for (auto word = line.words.begin(); word != line.words.end();) {
        const auto next = std::find_if(word, line.words.end(),
                                       [](const FileWord &each) { return !each.box.isNull(); });
        if (next == word) {
            placed.append(*word++);
            continue;
        }
        QRectF left = placed.isEmpty() ? QRectF() : placed.last().box;
        QRectF right = next == line.words.end() ? QRectF() : next->box;
        if (isRightToLeft)
            std::swap(left, right);
        placed.append(
            {textOfWords({word, next}),
             sharing == LineSharing::WholeLine ? line.box : gapBetween(left, right, line.box),
             next - word == 1 ? word->confidence : -1});
        word = next;
    }
    return placed;
}

} // namespace

SuppliedText placedOn(const SuppliedPage &image, FilePage page)
{
    const QSizeF measured = page.size.isEmpty() ? QSizeF(image.size) : page.size;
    const double across = measured.isEmpty() ? 1 : image.size.width() / measured.width();
    const double down = measured.isEmpty() ? 1 : image.size.height() / measured.height();
    const QTransform toImage = QTransform::fromScale(across, down);
    SuppliedText text{.isForAnotherShape = std::max(across, down) > 1.1 * std::min(across, down),
                      .warning = page.warning};
    page.lines.removeIf([](const FileLine &line) { return textOfWords(line.words).isEmpty(); });
    giveLinesBoxes(page.lines, image.sharing);
    qsizetype count = 0;
    for (const FileLine &line : std::as_const(page.lines)) {
        TextLine &words = text.words.emplace_back();
        for (const auto &[content, box, confidence] : placedWordsOf(line, image.sharing)) {
            const QRect shared =
                box.isNull() ? QRect({}, image.size) : toImage.mapRect(box).toRect();
            const bool isGuessed = image.sharing == LineSharing::ByLength && !box.isNull();
            for (const Word &word : wordsAlong(content, shared))
                words.append({word.text, isGuessed ? word.box : shared, confidence});
        }
        requireFewWords(count += words.size());
    }
    return text;
}

QString textOfWords(const QList<FileWord> &words)
{
    QString text;
    for (const FileWord &word : words)
        text += word.text + ' ';
    return std::move(text).simplified();
}

double measureIn(QStringView text)
{
    const double value = text.toDouble();
    return std::isfinite(value) ? std::clamp(value, -1e7, 1e7) : 0;
}

QRectF boxAroundPoints(const QString &points)
{
    static const QRegularExpression point(R"((-?[\d.]++)(*SKIP)[\s,]++(-?[\d.]+))");
    QPolygonF outline;
    for (const QRegularExpressionMatch &match : point.globalMatch(points))
        outline.append({measureIn(match.capturedView(1)), measureIn(match.capturedView(2))});
    return outline.boundingRect();
}

int confidenceIn(const QString &share)
{
    bool isNumber = false;
    const double value = share.toDouble(&isNumber);
    if (!isNumber || !(value >= 0 && value <= 100))
        return -1;
    return qRound(value > 1 ? value : 100 * value); // Some programs write percentages.
}

} // namespace recto
