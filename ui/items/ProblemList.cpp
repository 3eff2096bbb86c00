#include "ui/items/ProblemList.h"

#include "core/base/Background.h"
#include "ui/session/Session.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace recto::ui {

ProblemList::ProblemList(Session &session)
    : QDockWidget(tr("Problems"))
    , m_session(session)
    , m_view(new ProblemView(session))
{
    setObjectName("problemDock");
    setFeatures(DockWidgetClosable);
    m_view->setObjectName("problems");
    auto *dismiss = new QPushButton(tr("Dismiss Messages"));
    auto *discard = new QPushButton(tr("Discard Unsaved Text"));
    discard->setObjectName("discardText");

    setWidget(new QWidget);
    auto *layout = new QVBoxLayout(widget());
    layout->setContentsMargins(6, 0, 6, 0);
    layout->addWidget(m_view);
    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(discard);
    buttons->addWidget(dismiss);
    layout->addLayout(buttons);
    discard->hide();
    dismiss->setVisible(!session.messages().isEmpty());

    connect(dismiss, &QPushButton::clicked, &session, &Session::dismissMessages);
    connect(discard, &QPushButton::clicked, &session.unsavedTexts(), &UnsavedTexts::clear);
    connect(m_view->model(), &ProblemModel::modelReset, this, [this, &session, discard] {
        discard->setVisible(!session.unsavedTexts().of(session.items().keys()).isEmpty());
        Q_EMIT countChanged(m_view->model()->rowCount());
    });
    connect(&session, &Session::messagesChanged, this, [this, &session, dismiss] {
        dismiss->setVisible(!session.messages().isEmpty());
        if (!session.messages().isEmpty())
            show();
    });
    connect(toggleViewAction(), &QAction::triggered, m_view, [this](bool isShown) {
        if (isShown)
            m_view->setFocus();
    });
    followSession();
}

void ProblemList::followSession()
{
    m_gatherTimer.setSingleShot(true);
    m_gatherTimer.setInterval(std::chrono::milliseconds(100));
    const auto gatherSoon = [this] {
        if (!m_gatherTimer.isActive())
            m_gatherTimer.start();
    };
    connect(&m_gatherTimer, &QTimer::timeout, this, &ProblemList::gather);
    connect(&m_session, &Session::messagesChanged, this, &ProblemList::showProblems);
    connect(&m_session, &Session::statusChanged, this, gatherSoon);
    connect(&m_session, &Session::statusChanged, this, &ProblemList::showIfRevealing);
    connect(&m_session, &Session::itemListChanged, this, gatherSoon);
    connect(&m_session.unsavedTexts(), &UnsavedTexts::changed, this, gatherSoon);
    gatherSoon();
}

/// A large workspace may have a hundred thousand findings.
void ProblemList::gather()
{
    if (std::exchange(m_isGathering, true)) {
        m_gatherTimer.start();
        return;
    }
    inBackground(
        this, gathererOfFindings(m_session),
        [this](const QList<Problems> &groups) {
            m_isGathering = false;
            m_findings = groups;
            showProblems();
        },
        [this](const QString &error) {
            m_isGathering = false;
            m_session.report(error);
        });
}

void ProblemList::showProblems()
{
    QList<Problems> groups;
    for (const Problem &problem : otherProblemsIn(m_session))
        groups.append(Problems{problem});
    m_view->setGroups(groups + m_findings);
}

void ProblemList::showIfRevealing(ItemKey key)
{
    if (m_session.status(key).publication.revealing.isEmpty()) {
        m_revealing.remove(key);
    } else if (!m_revealing.contains(key)) {
        m_revealing.insert(key);
        show();
    }
}

} // namespace recto::ui
