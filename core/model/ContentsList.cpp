#include "core/model/ContentsList.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/ItemLimits.h"
#include "core/model/Limits.h"
#include "core/model/PageLabels.h"

#include <QRegularExpression>

namespace recto {
namespace {

/// The dots and the page that end a line such as "Preface .... 3".
QRegularExpressionMatch leaderIn(const QString &line)
{
    static const QRegularExpression form(
        R"((?<=\S) ?(?:(?:\. ?){3,}+|…++)(*SKIP) ?(\S{1,100}+)\z)");
    return form.match(line);
}

/// Finds the included pages by their places or their labels.
class PageFinder
{
public:
    explicit PageFinder(const Item &item)
    {
        const QStringList labels = pageLabelsOf(item);
        for (qsizetype index = 0; index < labels.size(); ++index) {
            if (item.pages[index].excluded)
                continue;
            m_numbers.append(item.pages[index].number);
            m_placesByLabel.insert(labels[index], m_numbers.size());
        }
    }

    /// From 1. Throws Error.
    qsizetype placeOfLabel(const QString &label) const
    {
        if (m_placesByLabel.count(label) > 1)
            throw Error(
                Tr::tr("Several pages are labelled “%1”. Give the page's number.").arg(label));
        if (!m_placesByLabel.contains(label))
            throw Error(Tr::tr("“%1” is no page's number or label. Write a page and then the "
                               "title, as in “3 Preface”.")
                            .arg(label));
        return m_placesByLabel.value(label);
    }

    qsizetype placeOf(const QString &word) const
    {
        static const QRegularExpression number(R"(\A[0-9]+[.:]?\z)");
        if (!word.contains(number))
            return placeOfLabel(word);
        const qsizetype place = QString(word).remove('.').remove(':').toInt();
        if (place < 1 || place > m_numbers.size())
            throw Error(Tr::tr("There is no page %1: the item includes %n page(s).", nullptr,
                               int(m_numbers.size()))
                            .arg(word));
        return place;
    }

    void pointAt(ContentsEntry &entry, const QString &word) const
    {
        static const QRegularExpression range(R"(\A([^-–]+)[-–]([^-–]+)\z)");
        const QRegularExpressionMatch ends = range.match(word);
        if (!ends.hasMatch() || m_placesByLabel.contains(word)) {
            entry.first = numberAt(placeOf(word));
            return;
        }
        const qsizetype first = placeOf(ends.captured(1));
        const qsizetype last = placeOf(ends.captured(2));
        if (last < first)
            throw Error(Tr::tr("The pages %1 run backwards.").arg(word));
        entry.first = numberAt(first);
        entry.last = numberAt(last);
    }

    bool hasLabel(const QString &label) const { return m_placesByLabel.contains(label); }
    int numberAt(qsizetype place) const { return m_numbers[place - 1]; }

private:
    QList<int> m_numbers;
    QMultiHash<QString, qsizetype> m_placesByLabel;
};

int indentationOf(const QString &line)
{
    constexpr int tabWidth = 4;
    int width = 0;
    for (const auto *next = line.begin(); next != line.end() && next->isSpace(); ++next)
        width += *next == '\t' ? tabWidth - width % tabWidth : 1;
    return width;
}

ContentsEntry entryOnLine(const QString &line, bool isPrinted, const PageFinder &pages)
{
    requireShortTitle(line);
    const QString word = line.section(' ', 0, 0);
    const QRegularExpressionMatch match = leaderIn(line);
    if (isPrinted || (match.hasMatch() && !word[0].isDigit() && !pages.hasLabel(word))) {
        return {line.left(match.capturedStart()),
                pages.numberAt(pages.placeOfLabel(match.captured(1)))};
    }
    ContentsEntry entry{line.section(' ', 1)};
    pages.pointAt(entry, word);
    if (entry.title.isEmpty())
        throw Error(Tr::tr("An entry of the contents needs a title."));
    return entry;
}

} // namespace

Contents contentsFromList(const QString &text, const Item &item)
{
    static const QRegularExpression lineEnd("\r\n|[\r\n\\x{2028}]");
    // With room for an empty line after each.
    requireFewEntries(std::max(text.count('\n'), text.count('\r')) / 2);
    const QStringList lines =
        text.normalized(QString::NormalizationForm_C).remove(QChar::Null).split(lineEnd);
    const bool isPrinted = std::all_of(lines.begin(), lines.end(), [](const QString &line) {
        return line.trimmed().isEmpty() || leaderIn(line.simplified()).hasMatch();
    });
    const PageFinder pages(item);
    Contents contents;
    QList<int> indentations;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        if (lines[index].trimmed().isEmpty())
            continue;
        const int indentation = indentationOf(lines[index]);
        indentations.removeIf([indentation](int other) { return other >= indentation; });
        try {
            contents.append(entryOnLine(lines[index].simplified(), isPrinted, pages));
        } catch (const Error &error) {
            throw Error(Tr::tr("Line %1: %2").arg(QString::number(index + 1), error.message()));
        }
        contents.last().depth = std::min(int(indentations.size()), limits::contentsDepth);
        indentations.append(indentation);
    }
    return contents;
}

QList<int> includedPlacesOf(const Item &item)
{
    QList<int> places;
    int place = 0;
    for (const Page &page : item.pages)
        places.append(page.excluded ? place : ++place);
    return places;
}

QString contentsAsList(const Item &item)
{
    const QList<int> places = includedPlacesOf(item);
    const Contents contents = contentsOf(item);
    const QList<PageSpan> spans = spansOf(contents, item);
    QString text;
    for (qsizetype index = 0; index < contents.size(); ++index) {
        if (spans[index].isEmpty())
            continue;
        QString pages = QString::number(places[spans[index].begin]);
        if (contents[index].last != 0)
            pages += '-' + QString::number(places[spans[index].end - 1]);
        text += QString("    ").repeated(contents[index].depth) + pages + ' ' +
                contents[index].title + '\n';
    }
    return text;
}

} // namespace recto
