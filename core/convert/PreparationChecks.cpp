#include "core/base/Tr.h"
#include "core/convert/Acceptance.h"
#include "core/convert/Checks.h"
#include "core/model/AutoPreparation.h"
#include "core/model/PageEdits.h"
#include "core/model/Redactions.h"

#include <QLocale>

namespace recto {
namespace {

using FindingKind = Finding::Kind;

struct AnalysedPage {
    const Page *page;
    PageAnalysis analysis;

    double keptShare() const
    {
        const QSizeF kept = page->keptRect(analysis.decodedSize).size();
        return kept.width() * kept.height() / analysis.decodedSize.width() /
               analysis.decodedSize.height() * (page->half ? 2 : 1);
    }
};

double medianAmong(const QList<AnalysedPage> &pages,
                   const std::function<std::optional<double>(const AnalysedPage &)> &measure)
{
    std::vector<double> values;
    for (const AnalysedPage &page : pages) {
        if (const std::optional<double> value = measure(page))
            values.push_back(*value);
    }
    constexpr size_t fewest = 3;
    std::sort(values.begin(), values.end());
    return values.size() < fewest ? NAN : values[values.size() / 2];
}

void findDoubtful(const QList<AnalysedPage> &pages, QList<Finding> &findings)
{
    const double usualShare = medianAmong(pages, [](const AnalysedPage &each) {
        return each.page->crop ? std::optional(each.keptShare()) : std::nullopt;
    });
    const double usualSlant = medianAmong(pages, [](const AnalysedPage &each) {
        return each.page->slantSetBy != SetBy::Nobody ? std::optional(each.page->slant)
                                                      : std::nullopt;
    });
    for (const AnalysedPage &each : pages) {
        const auto &[page, analysis] = each;
        QString doubt;
        if (page->cropSetBy == SetBy::Analysis && !page->crop &&
            analysis.ground != PageAnalysis::Ground::Found &&
            (analysis.ground == PageAnalysis::Ground::Unsure || usualShare < 0.9))
            doubt =
                Tr::tr("The leaf's edges were not found for certain, so the page was left whole.");
        else if (page->splitSetBy == SetBy::Analysis && page->whichHalf == Half::First &&
                 analysis.isGutterDoubtful)
            doubt = Tr::tr("The gutter is faint. Check where the opening was split.");
        else if (page->cropSetBy == SetBy::Analysis && page->crop &&
                 std::abs(each.keptShare() / usualShare - 1) > 0.15)
            doubt = Tr::tr("The crop is unlike those of the other pages.");
        else if (page->slantSetBy == SetBy::Analysis && std::abs(page->slant - usualSlant) > 2.5)
            doubt = Tr::tr("It was straightened by %1°, which is unlike the other pages.")
                        .arg(QLocale().toString(page->slant, 'f', 1));
        if (!doubt.isEmpty())
            findings.append({FindingKind::Doubtful, page->key, doubt});
    }
}

std::optional<Finding> faultOf(const Item &item, const Page &page, const PageAnalysis &analysis)
{
    // Many scans are off by less, and nobody minds.
    constexpr double noticeableSlant = 1;
    // Chinese and Japanese books that are read from the right have lines that run down.
    if (analysis.uprightTurn != 0 && item.description.viewingDirection != "right-to-left")
        return Finding{FindingKind::Sideways, page.key, Tr::tr("The page lies on its side.")};
    if (!page.half && page.splitSetBy != SetBy::Hand && !analysis.isGutterDoubtful &&
        isAcrossGutter(page, analysis))
        return Finding{FindingKind::TwoPages, page.key, Tr::tr("The picture holds two pages.")};
    const double off = std::abs(foundSlantOf(page, analysis).value_or(page.slant) - page.slant);
    if (page.slantSetBy != SetBy::Hand && off >= noticeableSlant)
        return Finding{FindingKind::Slanted, page.key,
                       Tr::tr("The lines slant by %1°.").arg(QLocale().toString(off, 'f', 1))};
    return std::nullopt;
}

/// A page is scanned again soon after the first time, so the search need not go back further.
const Page *earlierScanOf(const Item &item, const QList<AnalysedPage> &pages, qsizetype index)
{
    constexpr qsizetype reach = 200;
    const auto &[page, analysis] = pages[index];
    const auto checksumOf = [&item](const Page *each) {
        return item.conversions.value(each->key).master.value_or(Master()).sha256;
    };
    for (qsizetype earlier = std::max<qsizetype>(0, index - reach); earlier < index; ++earlier) {
        const Page *other = pages[earlier].page;
        if (other->position == page->position || !analysis.resembles(pages[earlier].analysis))
            continue;
        const bool isReportedAsDuplicate =
            !checksumOf(page).isEmpty() && checksumOf(page) == checksumOf(other);
        return isReportedAsDuplicate ? nullptr : other;
    }
    return nullptr;
}

} // namespace

QList<Finding> checkPreparation(const Item &item)
{
    QList<AnalysedPage> pages;
    for (const Page &page : item.pages) {
        if (const std::optional<PageAnalysis> analysis =
                page.excluded ? std::nullopt : analysisOf(item, page))
            pages.append({&page, *analysis});
    }
    QList<Finding> findings;
    findDoubtful(pages, findings);
    for (qsizetype index = 0; index < pages.size(); ++index) {
        if (const std::optional<Finding> fault =
                faultOf(item, *pages[index].page, pages[index].analysis))
            findings.append(*fault);
        if (const Page *earlier = earlierScanOf(item, pages, index))
            findings.append({FindingKind::SecondScan, pages[index].page->key,
                             Tr::tr("This looks like a second scan of page %1.")
                                 .arg(earlier - item.pages.constData() + 1)});
    }
    return withoutAccepted(item, findings);
}

QString remedyNameOf(Finding::Kind kind)
{
    const QMap<FindingKind, QString> names{{FindingKind::Slanted, Tr::tr("Straighten")},
                                           {FindingKind::TwoPages, Tr::tr("Split")},
                                           {FindingKind::Sideways, Tr::tr("Turn")},
                                           {FindingKind::SecondScan, Tr::tr("Leave Out")},
                                           {FindingKind::Duplicate, Tr::tr("Leave Out")},
                                           {FindingKind::Doubtful, Tr::tr("It Is Right")},
                                           {FindingKind::UncheckedRedaction, Tr::tr("Confirm")}};
    return names.value(kind);
}

void applyRemedy(Item &item, const Finding &finding)
{
    const QSet<PageKey> pages{finding.page};
    const auto page =
        std::find_if(item.pages.cbegin(), item.pages.cend(),
                     [&finding](const Page &each) { return each.key == finding.page; });
    if (page == item.pages.cend())
        return;
    if (finding.kind == FindingKind::Sideways)
        rotatePages(item, pages, analysisOf(item, *page).value_or(PageAnalysis()).uprightTurn);
    else if (finding.kind == FindingKind::SecondScan || finding.kind == FindingKind::Duplicate)
        setExcluded(item, pages, true);
    else if (finding.kind == FindingKind::Doubtful)
        acceptPreparation(item, withOtherHalves(item, pages));
    else if (finding.kind == FindingKind::UncheckedRedaction)
        confirmRedactions(item, pages);
    else
        prepareAutomatically(item, pages,
                             {.splits = finding.kind == FindingKind::TwoPages,
                              .straightens = finding.kind == FindingKind::Slanted});
}

} // namespace recto
