#include "ui/items/Problems.h"

#include "core/base/Tr.h"
#include "core/convert/Acceptance.h"
#include "core/publish/SavedDestinations.h"
#include "ui/session/Session.h"

namespace recto::ui {
namespace {

/// Gathers the problems of one item.
class ItemProblems
{
public:
    ItemProblems(QList<Collection> collections, const Item &item)
        : m_collections(std::move(collections))
        , m_item(item)
    {
    }

    void add(const Finding &finding, Problem::Cause cause, bool isFailure)
    {
        if (m_problems.isEmpty()) {
            // An archive has many a "Folder 3".
            const QStringList trail = labelsDownTo(m_item.collection, m_collections);
            m_label = (trail.mid(trail.size() - 1) << m_item.label()).join(" › ");
            for (int row = 0; row < m_item.pages.size(); ++row)
                m_positions.insert(m_item.pages[row].key, row + 1);
        }
        m_problems.append(
            {m_item.key, finding, cause, isFailure, m_label, m_positions.value(finding.page)});
    }

    void addOther(PageKey page, const QString &message, bool isFailure)
    {
        add({Finding::Kind::Warning, page, message}, Problem::Cause::Other, isFailure);
    }

    Problems all() const { return m_problems; }

private:
    QList<Collection> m_collections;
    const Item &m_item;
    QString m_label;
    QHash<PageKey, int> m_positions;
    Problems m_problems;
};

QString leftOutInWords(const QList<JournalEntry> &leftOut)
{
    return leftOut.first().isStatic
               ? Tr::tr("Pages that are left out stay on the site until you submit again.")
               : Tr::tr("Left out here, but still published at %1: %n page(s). Submit, then "
                        "choose Withdraw Earlier Ids in the Item menu.",
                        nullptr, int(leftOut.size()))
                     .arg(namesOfDestinations(destinationsOf(leftOut)));
}

Problems problemsOfPublication(const Session &session, const Item &item)
{
    const Publication publication = session.status(item.key).publication;
    ItemProblems problems(session.collections(), item);
    if (!publication.revealing.isEmpty())
        problems.add({Finding::Kind::Warning, publication.revealing.first().page,
                      revealingCopiesInWords(publication.revealing, 12)},
                     Problem::Cause::RevealingCopies, true);
    for (const JournalEntry &entry : publication.faults)
        problems.addOther(entry.page, entry.id() + ": " + entry.sighting.detail, true);
    for (const QString &fault : publication.linkFaults)
        problems.addOther({}, fault, true);
    if (!publication.moreOpenAt.isEmpty())
        problems.addOther({},
                          Tr::tr("It is more open at %1 than you chose, until you submit it there.")
                              .arg(namesOfDestinations(publication.moreOpenAt)),
                          false);
    if (!publication.leftOut.isEmpty())
        problems.addOther(publication.leftOut.first().page, leftOutInWords(publication.leftOut),
                          false);
    return problems.all();
}

Problems problemsOfFindings(const QList<Collection> &collections, const Item &item,
                            const QList<Finding> &findings)
{
    ItemProblems problems(collections, item);
    for (const Finding &finding : findings)
        problems.add(finding, Problem::Cause::Check,
                     finding.kind == Finding::Kind::Failed ||
                         finding.kind == Finding::Kind::UncheckedRedaction ||
                         finding.kind == Finding::Kind::UndecidedAccess);
    return problems.all();
}

void editForProblems(Session &session, const QString &text, const Problems &problems,
                     const std::function<void(Item &, const QList<Finding> &)> &change)
{
    QMap<ItemKey, QList<Finding>> findings;
    for (const Problem &problem : problems)
        findings[problem.item].append(problem.finding);
    session.edit({text, findings.keys(),
                  [findings, change](Item &item) { change(item, findings[item.key]); }});
}

} // namespace

QString Problem::remedy() const
{
    if (finding.kind == Finding::Kind::Exported)
        return Tr::tr("Delete the Files…");
    return cause == Cause::RevealingCopies ? Tr::tr("Remove Them…") : remedyNameOf(finding.kind);
}

Problems findingsAsProblems(const Session &session, ItemKey key)
{
    const Item *item = session.item(key);
    return item ? problemsOfFindings(session.collections(), *item, session.status(key).findings)
                : Problems();
}

QList<Problems> groupedByTopic(const Problems &findings)
{
    QList<Problems> groups;
    QHash<QString, qsizetype> rows;
    for (const Problem &problem : findings) {
        const QString topic = problem.finding.topic();
        if (!rows.contains(topic)) {
            rows.insert(topic, groups.size());
            groups.emplaceBack();
        }
        groups[rows[topic]].append(problem);
    }
    return groups;
}

std::function<QList<Problems>()> gathererOfFindings(const Session &session)
{
    QHash<ItemKey, QList<Finding>> findings;
    for (const Item &item : session.items())
        findings.insert(item.key, session.status(item.key).findings);
    return [findings, items = session.items(), collections = session.collections()] {
        Problems problems;
        for (const Item &item : items)
            problems += problemsOfFindings(collections, item, findings[item.key]);
        return groupedByTopic(problems);
    };
}

Problems otherProblemsIn(const Session &session)
{
    Problems problems;
    for (const Item &item : session.items())
        problems += problemsOfPublication(session, item);
    for (const QString &message : session.messages())
        problems.append({.finding = {.message = message}, .isFailure = !session.isRemark(message)});
    for (const UnsavedText &text : session.unsavedTexts().of(session.items().keys())) {
        ItemProblems unsaved(session.collections(), *session.item(text.items.first()));
        unsaved.addOther(text.input.page, text.message(), true);
        problems += unsaved.all();
    }
    return problems;
}

void acceptProblems(Session &session, const Problems &problems)
{
    editForProblems(session, Tr::tr("Accept %n Warning(s)", nullptr, int(problems.size())),
                    problems, acceptFindings);
}

void remedyProblems(Session &session, const Problems &problems)
{
    editForProblems(session, problems.first().remedy(), problems,
                    [](Item &item, const QList<Finding> &findings) {
                        for (const Finding &finding : findings)
                            applyRemedy(item, finding);
                    });
}

} // namespace recto::ui
