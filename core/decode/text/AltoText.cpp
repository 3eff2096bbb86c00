#include "core/decode/text/TextFormats.h"
#include "core/model/TextSearch.h"

#include <QRegularExpression>
#include <QSet>

namespace recto {
namespace {

double altoMeasureOf(const XmlElement &element, const char *name, double fallback = 0)
{
    QString text = element.attributes[name];
    return text.isEmpty() ? fallback : measureIn(text.replace(',', '.'));
}

/// A word that gives only its place across takes the rest from its `line`.
QRectF altoBoxOf(const XmlElement &element, const QRectF &line = {})
{
    const QRectF box(altoMeasureOf(element, "HPOS"), altoMeasureOf(element, "VPOS", line.y()),
                     altoMeasureOf(element, "WIDTH"),
                     altoMeasureOf(element, "HEIGHT", line.height()));
    if (element.attributes["HPOS"].isEmpty() || element.attributes["WIDTH"].isEmpty() ||
        box.isNull())
        return boxAroundPoints(element.first("Shape/Polygon").attributes["POINTS"]);
    return box;
}

struct AltoLine : FileLine {
    bool startsBlock = false;

    // The SUBS_CONTENT of a word that is broken at the line's start, or at its end.
    std::optional<QString> continued;
    std::optional<QString> broken;
};

/// Specks or a marginal note beyond a word's half become a line of their own, so that each half is
/// at an end of its line.
QList<AltoLine> altoLinesOf(const XmlElement &element, const QRectF &block)
{
    const AltoLine empty{{.box = altoBoxOf(element),
                          .baseline = boxAroundPoints(element.attributes["BASELINE"]),
                          .block = block}};
    QList<AltoLine> lines{empty};
    QString hyphen;
    const auto endLine = [&] {
        if (QList<FileWord> &words = lines.last().words;
            !words.isEmpty() && !endsInHyphen(words.last().text))
            words.last().text += hyphen;
    };
    for (const XmlElement &part : element.children) {
        const QString content = part.attributes["CONTENT"].trimmed();
        if (part.name == "HYP")
            hyphen = content.size() == 1 && endsInHyphen(content) ? content : "-";
        if (part.name != "String" || content.isEmpty())
            continue;
        const QString half = part.attributes["SUBS_TYPE"];
        const QString whole = part.attributes["SUBS_CONTENT"].trimmed();
        const QRectF box = altoBoxOf(part, empty.box);
        if (lines.last().broken && half == "HypPart1" && lines.last().words.last().box == box) {
            lines.last().words.removeLast(); // Of several readings, the second half fits the last.
        } else if (lines.last().broken || (half == "HypPart2" && !lines.last().words.isEmpty())) {
            endLine();
            lines.append(empty);
        }
        AltoLine &line = lines.last();
        line.words.append({content, box, confidenceIn(part.attributes["WC"])});
        if (half == "HypPart2")
            line.continued = whole;
        if (half == "HypPart1")
            line.broken = whole;
        hyphen = line.broken ? "-" : "";
    }
    endLine();
    return lines;
}

void appendAltoOrder(const XmlElement &group, QStringList &ids)
{
    ids += group.attributes["REF"].split(' ', Qt::SkipEmptyParts);
    for (const XmlElement &member : group.children)
        appendAltoOrder(member, ids);
}

/// Takes a page's lines as the reading order names their blocks, or else as IDNEXT chains those.
/// A part that neither names stays where it is within the one around it.
class AltoWalk
{
public:
    AltoWalk(const XmlElement &page, const QStringList &order)
        : m_followsChains(order.isEmpty())
        , m_named(order.begin(), order.end())
    {
        note(page, {});
        for (const QString &id : order)
            take(m_indexesById.value(id, -1));
        for (qsizetype index = 0; index < m_parts.size(); ++index)
            takeChain(index); // After the page itself, only blocks in a circle are left.
    }

    QList<AltoLine> lines() const { return m_lines; }

private:
    struct Part {
        const XmlElement *element;
        QRectF block;
        QList<qsizetype> children;
        bool isTaken = false;
    };

    qsizetype note(const XmlElement &element, const QRectF &block)
    {
        const qsizetype index = m_parts.size();
        m_parts.append({&element, block});
        if (const QString id = element.attributes["ID"]; !id.isEmpty())
            m_indexesById.insert(id, index);
        if (const QString next = element.attributes["IDNEXT"]; m_followsChains && !next.isEmpty())
            m_named.insert(next);
        if (element.name == "TextLine")
            return index;
        const QRectF box = element.name == "TextBlock" ? altoBoxOf(element) : block;
        for (const XmlElement &child : element.children) {
            const qsizetype own = note(child, box);
            m_parts[index].children.append(own);
        }
        return index;
    }

    bool take(qsizetype index)
    {
        if (index < 0 || std::exchange(m_parts[index].isTaken, true))
            return false;
        const Part &part = m_parts.at(index);
        if (part.element->name == "TextLine") {
            for (const AltoLine &line : altoLinesOf(*part.element, part.block)) {
                requireFewWords(m_wordCount += line.words.size());
                m_lines.append(line);
            }
        }
        const qsizetype first = m_lines.size();
        for (const qsizetype child : part.children) {
            if (!m_named.contains(m_parts.at(child).element->attributes["ID"]))
                takeChain(child);
        }
        if (first < m_lines.size())
            m_lines[first].startsBlock = true;
        return true;
    }

    void takeChain(qsizetype index)
    {
        // A chain may lead into a block whose own chain goes on, and so on without end.
        constexpr int deepest = 500;
        const bool goesOn = m_followsChains && m_depth < deepest;
        ++m_depth;
        while (take(index) && goesOn)
            index = m_indexesById.value(m_parts.at(index).element->attributes["IDNEXT"], -1);
        --m_depth;
    }

    bool m_followsChains;
    QSet<QString> m_named;
    QList<Part> m_parts;
    QHash<QString, qsizetype> m_indexesById;
    QList<AltoLine> m_lines;
    qsizetype m_wordCount = 0;
    int m_depth = 0;
};

/// Where a caption or a speck comes between the halves of a word, the block of the second half
/// moves up.
QList<AltoLine> withHalvesTogether(QList<AltoLine> lines)
{
    lines.removeIf([](const AltoLine &line) { return line.words.isEmpty(); });
    QHash<QString, QList<qsizetype>> strays;
    for (qsizetype index = 1; index < lines.size(); ++index) {
        if (const std::optional<QString> whole = lines[index].continued;
            whole && lines[index - 1].broken != whole)
            strays[*whole].append(index);
    }
    const auto successorOf = [&](qsizetype index) -> qsizetype {
        const std::optional<QString> whole = lines.at(index).broken;
        const AltoLine next = lines.value(index + 1);
        const QList<qsizetype> halves =
            whole && next.continued != whole ? strays.value(*whole) : QList<qsizetype>();
        if (const auto half = std::upper_bound(halves.begin(), halves.end(), index);
            half != halves.end())
            return *half;
        return next.startsBlock && !whole ? -1 : index + 1;
    };
    QList<AltoLine> ordered;
    QList<bool> isTaken(lines.size(), false);
    for (qsizetype start = 0; start < lines.size(); ++start) {
        for (qsizetype index = start; !isTaken.value(index, true); index = successorOf(index)) {
            isTaken[index] = true;
            ordered.append(lines.at(index));
        }
    }
    return ordered;
}

QString searchedLettersOf(const QString &text)
{
    return foldedForSearch(text).remove(' ');
}

/// Has the halves spell the whole, as "Zuk-" and "ker" do not spell "Zucker".
void respell(QString &head, QString &tail, const QString &whole)
{
    static const QRegularExpression closing(R"(\p{P}{1,9}\z)");
    if (tail.contains(' ') || searchedLettersOf(head + tail).contains(searchedLettersOf(whole)))
        return;
    const QString letters = QString(whole).remove(closing);
    const QString punctuation = closing.match(tail).captured();
    const QString end = tail.chopped(punctuation.size());
    const qsizetype cut = letters.endsWith(end) ? letters.size() - end.size() : head.size() - 1;
    if (cut > 0 && cut < letters.size()) {
        head = letters.left(cut) + head.back();
        tail = letters.mid(cut) + punctuation;
    }
}

/// So that each broken word is found by its SUBS_CONTENT. One that goes on overleaf is made whole,
/// but not on a redacted page, where its end might be what is hidden.
void spellBrokenWords(QList<AltoLine> &lines, bool isRedacted)
{
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const QString whole = lines[index].broken.value_or(QString());
        QString &head = lines[index].words.last().text;
        const AltoLine next = lines.value(index + 1);
        if (whole.isEmpty() || head.contains(' '))
            continue;
        if (next.continued == whole || next.continued == QString())
            respell(head, lines[index + 1].words.first().text, whole);
        else if (!isRedacted && !searchedLettersOf(head + next.words.value(0).text)
                                     .contains(searchedLettersOf(whole)))
            head = whole;
    }
}

QSizeF measuredSizeOfAlto(const XmlElement &page, const QString &unit, const SuppliedPage &image)
{
    if (const QSizeF stated(altoMeasureOf(page, "WIDTH"), altoMeasureOf(page, "HEIGHT"));
        !stated.isEmpty() || unit.isEmpty() || unit == "pixel")
        return stated;
    if (image.dpi > 0 && page.children.size() == 1)
        return QSizeF(image.size) / image.dpi * (unit == "mm10" ? 254 : 1200);
    QRectF whole; // The margins and the print space make up the page.
    for (const XmlElement &space : page.children)
        whole |= altoBoxOf(space);
    return {whole.right(), whole.bottom()};
}

} // namespace

FilePage pageOfAlto(const XmlElement &root, const SuppliedPage &image)
{
    const QList<XmlElement> pages = root.all("Layout/Page");
    const XmlElement page = pages.value(pages.size() > 1 ? image.frame : 0);
    QStringList order;
    appendAltoOrder(root.first("ReadingOrder"), order);
    QList<AltoLine> lines = withHalvesTogether(AltoWalk(page, order).lines());
    spellBrokenWords(lines, image.sharing == LineSharing::WholeLine);
    return {
        measuredSizeOfAlto(page, root.first("Description/MeasurementUnit").text.trimmed(), image),
        {lines.cbegin(), lines.cend()}};
}

} // namespace recto
