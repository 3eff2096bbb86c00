#include "ui/items/ProblemList.h"

#include "core/publish/SavedDestinations.h"
#include "ui/common/Widgets.h"
#include "ui/session/Session.h"

#include <QHeaderView>
#include <QPushButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

/// As the window counts its pages; 0 if it has no such page.
int placeAmongPages(const Item &item, PageKey key)
{
    const auto page = std::find_if(item.pages.begin(), item.pages.end(),
                                   [key](const Page &each) { return each.key == key; });
    return page == item.pages.end() ? 0 : int(page - item.pages.begin()) + 1;
}

QList<ProblemModel::Problem> problemsOf(const Item &item, const Publication &publication)
{
    QList<ProblemModel::Problem> problems;
    if (!publication.revealing.isEmpty()) {
        const PageKey page = publication.revealing.first().page;
        problems.append({item.key, page, item.label(), placeAmongPages(item, page),
                         revealingCopiesInWords(publication.revealing, 12), true,
                         Finding::Kind::Warning, true});
    }
    for (const JournalEntry &entry : publication.faults)
        problems.append({item.key, entry.page, item.label(), 0,
                         entry.id() + ": " + entry.sighting.detail, true});
    for (const QString &fault : publication.linkFaults)
        problems.append({item.key, {}, item.label(), 0, fault, true});
    if (!publication.moreOpenAt.isEmpty())
        problems.append(
            {item.key,
             {},
             item.label(),
             0,
             ProblemModel::tr("It is more open at %1 than you chose, until you submit it there.")
                 .arg(namesOfDestinations(publication.moreOpenAt))});
    if (!publication.leftOut.isEmpty() && publication.leftOut.first().isStatic)
        problems.append(
            {item.key, publication.leftOut.first().page, item.label(), 0,
             ProblemModel::tr("Pages that are left out stay on the site until you submit again.")});
    else if (!publication.leftOut.isEmpty())
        problems.append(
            {item.key, publication.leftOut.first().page, item.label(), 0,
             ProblemModel::tr("Left out here, but still published at %1: %n page(s). Submit, then "
                              "choose Withdraw Earlier Ids in the Item menu.",
                              nullptr, int(publication.leftOut.size()))
                 .arg(namesOfDestinations(destinationsOf(publication.leftOut)))});
    return problems;
}

/// Pages with the same finding share a row.
QList<ProblemModel::Problem> problemsOf(const Item &item, const QList<Finding> &findings)
{
    QHash<PageKey, int> positions;
    for (int row = 0; !findings.isEmpty() && row < item.pages.size(); ++row)
        positions.insert(item.pages[row].key, row + 1);
    QList<ProblemModel::Problem> problems;
    QHash<QString, qsizetype> rows;
    for (const Finding &finding : findings) {
        if (finding.page != PageKey() && rows.contains(finding.message)) {
            problems[rows[finding.message]].morePages.append(finding.page);
            continue;
        }
        rows.insert(finding.message, problems.size());
        problems.append({item.key, finding.page, item.label(), positions.value(finding.page),
                         finding.message, finding.kind == Finding::Kind::Failed, finding.kind});
    }
    return problems;
}

QSet<PageKey> pagesOfProblem(const ProblemModel::Problem &problem)
{
    return QSet(problem.morePages.begin(), problem.morePages.end()) << problem.page;
}

} // namespace

QString ProblemModel::Problem::remedy() const
{
    return isOfRevealingCopies ? ProblemModel::tr("Remove Them…") : remedyNameOf(kind);
}

ProblemModel::ProblemModel(Session &session)
    : m_session(session)
{
    m_gatherTimer.setSingleShot(true);
    m_gatherTimer.setInterval(std::chrono::milliseconds(100));
    connect(&m_gatherTimer, &QTimer::timeout, this, &ProblemModel::gather);
    const auto gatherSoon = [this] {
        if (!m_gatherTimer.isActive())
            m_gatherTimer.start();
    };
    connect(&session, &Session::statusChanged, this, gatherSoon);
    connect(&session, &Session::itemListChanged, this, gatherSoon);
    connect(&session, &Session::messagesChanged, this, &ProblemModel::gather);
    connect(&session.unsavedTexts(), &UnsavedTexts::changed, this, gatherSoon);
    gatherSoon();
}

void ProblemModel::gather()
{
    QList<Problem> problems;
    for (const Item &item : m_session.items())
        problems += problemsOf(item, m_session.status(item.key).publication);
    for (const QString &message : m_session.messages())
        problems.append({.message = message, .isFailure = !m_session.isRemark(message)});
    for (const UnsavedText &text : m_session.unsavedTexts().of(m_session.items().keys())) {
        const Item &item = *m_session.item(text.items.first());
        problems.append({item.key, text.input.page, item.label(),
                         placeAmongPages(item, text.input.page), text.message(), true});
    }
    for (const Item &item : m_session.items())
        problems += problemsOf(item, m_session.status(item.key).findings);
    if (problems == m_problems)
        return;
    beginResetModel();
    m_problems = problems;
    endResetModel();
}

int ProblemModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_problems.size());
}

int ProblemModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : remedyColumn + 1;
}

QVariant ProblemModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Problem &problem = at(index.row());
    if (index.column() == remedyColumn) {
        QFont link;
        link.setUnderline(true);
        const QHash<int, QVariant> look{{Qt::DisplayRole, problem.remedy()},
                                        {Qt::FontRole, link},
                                        {Qt::ForegroundRole, QPalette().link()}};
        return look.value(role);
    }
    if (role == Qt::DisplayRole && index.column() == 0)
        return problem.message.simplified();
    if (role == Qt::DisplayRole && problem.position == 0)
        return problem.label;
    if (role == Qt::DisplayRole && !problem.morePages.isEmpty())
        return tr("%1, %n page(s)", nullptr, int(problem.morePages.size()) + 1).arg(problem.label);
    if (role == Qt::DisplayRole)
        return tr("%1, page %2").arg(problem.label, QString::number(problem.position));
    if (role == Qt::ToolTipRole)
        return plainToolTip(problem.message);
    if (role == Qt::DecorationRole && index.column() == 0)
        return problem.isFailure ? icon("failed", Tone::Bad) : icon("warning", Tone::Warning);
    return {};
}

QVariant ProblemModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Problem"), tr("Where"), tr("Remedy")}.value(section);
}

ProblemList::ProblemList(Session &session)
    : QDockWidget(tr("Problems"))
    , m_session(session)
    , m_model(session)
{
    setObjectName("problemDock");
    setFeatures(DockWidgetClosable);
    auto *view = new QTreeView;
    view->setObjectName("problems");
    view->setAccessibleName(tr("Problems"));
    view->setModel(&m_model);
    view->setRootIsDecorated(false);
    view->setUniformRowHeights(true);
    view->header()->setStretchLastSection(false);
    view->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    view->header()->resizeSection(1, 240);
    view->header()->resizeSection(ProblemModel::remedyColumn, 130);
    auto *dismiss = new QPushButton(tr("Dismiss Messages"));
    auto *discard = new QPushButton(tr("Discard Unsaved Text"));
    discard->setObjectName("discardText");

    setWidget(new QWidget);
    auto *layout = new QVBoxLayout(widget());
    layout->setContentsMargins(6, 0, 6, 0);
    layout->addWidget(view);
    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(discard);
    buttons->addWidget(dismiss);
    layout->addLayout(buttons);
    discard->hide();
    dismiss->setVisible(!session.messages().isEmpty());

    const auto choose = [this](const QModelIndex &index) {
        if (const ProblemModel::Problem problem = m_model.at(index.row());
            problem.item != ItemKey())
            Q_EMIT problemChosen(problem.item, pagesOfProblem(problem));
    };
    connect(view, &QTreeView::clicked, this, choose);
    connect(view, &QTreeView::clicked, this, [this](const QModelIndex &index) {
        if (index.column() == ProblemModel::remedyColumn)
            remedy(m_model.at(index.row()));
    });
    view->addAction(tr("Apply the Remedy"), Qt::Key_Space, this,
                    [this, view] {
                        if (view->currentIndex().isValid())
                            remedy(m_model.at(view->currentIndex().row()));
                    })
        ->setShortcutContext(Qt::WidgetShortcut);
    view->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(&session, &Session::statusChanged, this, [this](ItemKey key) {
        const qsizetype known = m_revealing.size();
        if (m_session.status(key).publication.revealing.isEmpty())
            m_revealing.remove(key);
        else
            m_revealing.insert(key);
        if (m_revealing.size() > known)
            show();
    });
    connect(view, &QTreeView::activated, this, choose);
    connect(dismiss, &QPushButton::clicked, &session, &Session::dismissMessages);
    connect(discard, &QPushButton::clicked, &session.unsavedTexts(), &UnsavedTexts::clear);
    connect(&m_model, &ProblemModel::modelReset, this, [this, &session, discard] {
        discard->setVisible(!session.unsavedTexts().of(session.items().keys()).isEmpty());
        Q_EMIT countChanged(m_model.rowCount());
    });
    connect(&session, &Session::messagesChanged, this, [this, &session, dismiss] {
        dismiss->setVisible(!session.messages().isEmpty());
        if (!session.messages().isEmpty())
            show();
    });
}

void ProblemList::remedy(const ProblemModel::Problem &problem)
{
    if (problem.isOfRevealingCopies)
        Q_EMIT removalRequested(problem.item);
    else if (!problem.remedy().isEmpty())
        m_session.edit({problem.remedy(), {problem.item}, [problem](Item &item) {
                            for (const PageKey page : QList{problem.page} + problem.morePages)
                                applyRemedy(item, {problem.kind, page});
                        }});
}

} // namespace recto::ui
