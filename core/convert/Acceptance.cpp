#include "core/convert/Acceptance.h"

#include "core/base/Tr.h"

#include <QSet>

namespace recto {

QString Finding::topic() const
{
    return kind == Kind::Warning || kind == Kind::Exported || !isAcceptable() ? message
                                                                              : kindName();
}

bool Finding::isAcceptable() const
{
    using enum Kind;
    return !QList{Failed,          Unconverted,   BadMaster,
                  SourceChanged,   SourceMissing, UncheckedRedaction,
                  UndecidedAccess, Revealing,     LeftOut}
                .contains(kind);
}

void acceptFindings(Item &item, const QList<Finding> &findings)
{
    QHash<PageKey, QStringList *> lists{{PageKey(), &item.acceptedWarnings}};
    for (Page &page : item.pages)
        lists.insert(page.key, &page.acceptedWarnings);
    for (const Finding &finding : findings) {
        if (QStringList *accepted = lists.value(finding.page);
            accepted && finding.isAcceptable() && !accepted->contains(finding.topic()))
            accepted->append(finding.topic());
    }
}

void reopenFindings(Item &item, const QSet<PageKey> &pages)
{
    if (pages.contains(PageKey()))
        item.acceptedWarnings.clear();
    for (Page &page : item.pages) {
        if (pages.contains(page.key))
            page.acceptedWarnings.clear();
    }
}

bool hasAcceptedFindings(const Item &item)
{
    return !item.acceptedWarnings.isEmpty() ||
           std::any_of(item.pages.begin(), item.pages.end(),
                       [](const Page &page) { return !page.acceptedWarnings.isEmpty(); });
}

QList<Finding> withoutAccepted(const Item &item, QList<Finding> findings)
{
    QHash<PageKey, QStringList> accepted{{PageKey(), item.acceptedWarnings}};
    for (const Page &page : item.pages) {
        if (!page.acceptedWarnings.isEmpty())
            accepted.insert(page.key, page.acceptedWarnings);
    }
    findings.removeIf([&accepted](const Finding &finding) {
        return finding.isAcceptable() && accepted.value(finding.page).contains(finding.topic());
    });
    return findings;
}

QString summaryOfAlike(const Finding &finding)
{
    using enum Finding::Kind;
    const QMap<Finding::Kind, QString> summaries{
        {Duplicate, Tr::tr("The page is the same as an earlier one.")},
        {Gap, Tr::tr("A file may be missing before this page.")},
        {LowResolution, Tr::tr("The resolution is low.")},
        {OddSize, Tr::tr("The size is unlike its neighbours'.")},
        {Slanted, Tr::tr("The lines slant.")},
        {SecondScan, Tr::tr("This looks like a second scan of an earlier page.")},
        {Doubtful, Tr::tr("The automatic crop, split or straightening needs a look.")},
        {PoorText, Tr::tr("The text is poorly recognised.")}};
    return summaries.value(finding.kind, finding.message);
}

} // namespace recto
