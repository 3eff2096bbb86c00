// The part of Session that has pages analysed: on request, and while the window is idle.

#include "core/sources/Refresh.h"
#include "ui/session/Session.h"
#include "ui/session/WorkspaceThread.h"

namespace recto::ui {

void Session::startAnalysing()
{
    connect(m_thread.get(), &WorkspaceThread::pageAnalysed, this,
            [this](ItemKey key, PageKey page, const StageResult &result) {
                if (!m_items.contains(key))
                    return;
                m_items[key].stageResults[page].insert(analysisStage.name, result);
                m_stale.insert(key);
                if (!m_assessTimer.isActive())
                    m_assessTimer.start(std::chrono::seconds(1));
            });
    m_idleTimer.setSingleShot(true);
    m_idleTimer.setInterval(std::chrono::seconds(2));
    connect(&m_idleTimer, &QTimer::timeout, this, &Session::analyseItemInView);
    connect(this, &Session::itemChanged, &m_idleTimer, qOverload<>(&QTimer::start));
    connect(this, &Session::progressChanged, &m_idleTimer, qOverload<>(&QTimer::start));
}

void Session::setItemInView(ItemKey key)
{
    m_itemInView = key;
    m_idleTimer.start();
}

void Session::analyseItemInView()
{
    if (!m_progress.isIdle() || m_stopped.contains(m_itemInView))
        return;
    m_thread->post([key = m_itemInView, shown = m_items.value(m_itemInView),
                    passwords = m_passwords](Workspace &, Converter &converter) {
        converter.analyseWhenIdle(
            key, unanalysedAmong(shown, pagesInScope(shown, PageScope::All, {})), passwords);
    });
}

void Session::prepareAutomatically(ItemKey key, const QSet<PageKey> &pages,
                                   const AutoPreparation &wanted)
{
    const auto apply = [=, this] {
        const auto report = std::make_shared<PreparationReport>();
        edit({.text = tr("Prepare Automatically"),
              .items = {key},
              .change =
                  [=](Item &each) { *report = recto::prepareAutomatically(each, pages, wanted); },
              .receiver = this,
              .onDone =
                  [=, this](const QString &refusal, const QList<NamingProblem> &) {
                      if (refusal.isEmpty())
                          Q_EMIT prepared(report->inWords(wanted));
                  }});
    };
    m_thread->post([=, this, passwords = m_passwords](Workspace &workspace, Converter &converter) {
        Item stored = workspace.item(key).value_or(Item());
        retryUnfinished(workspace, stored); // An analysis may have failed for want of a password.
        converter.analyse(key, unanalysedAmong(stored, pages), passwords, [this, apply] {
            QMetaObject::invokeMethod(this, apply, Qt::QueuedConnection);
        });
    });
}

} // namespace recto::ui
