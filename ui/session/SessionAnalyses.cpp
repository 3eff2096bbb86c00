// The part of Session that has pages analysed: on request, and while the window is idle.

#include "core/sources/Refresh.h"
#include "ui/session/Session.h"
#include "ui/session/WorkspaceThread.h"

namespace recto::ui {
namespace {

void addToReport(PreparationReport &total, const PreparationReport &more)
{
    total.split += more.split;
    total.straightened += more.straightened;
    total.cropped += more.cropped;
    total.keptByHand += more.keptByHand;
    total.leftWhole += more.leftWhole;
    total.unread += more.unread;
}

} // namespace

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

void Session::prepareAutomatically(const QMap<ItemKey, QSet<PageKey>> &pages,
                                   const AutoPreparation &wanted)
{
    const auto onAnalysed = [=, this, itemsLeft = std::make_shared<qsizetype>(pages.size())] {
        if (--*itemsLeft == 0)
            QMetaObject::invokeMethod(
                this, [=, this] { applyPreparation(pages, wanted); }, Qt::QueuedConnection);
    };
    m_thread->post([=, passwords = m_passwords](Workspace &workspace, Converter &converter) {
        for (auto each = pages.begin(); each != pages.end(); ++each) {
            Item stored = workspace.item(each.key()).value_or(Item());
            retryUnfinished(workspace, stored); // An analysis may have failed without a password.
            converter.analyse(each.key(), unanalysedAmong(stored, *each), passwords, onAnalysed);
        }
    });
}

void Session::applyPreparation(const QMap<ItemKey, QSet<PageKey>> &pages,
                               const AutoPreparation &wanted)
{
    QList<ItemKey> keys = pages.keys();
    keys.removeIf([this](ItemKey key) { return !item(key); }); // Removed in the meantime.
    const auto total = std::make_shared<PreparationReport>();
    edit({.text = tr("Prepare Automatically"),
          .items = keys,
          .change =
              [=](Item &each) {
                  addToReport(*total, recto::prepareAutomatically(each, pages[each.key], wanted));
              },
          .receiver = this,
          .onDone =
              [=, this](const QString &refusal, const QList<NamingProblem> &) {
                  if (refusal.isEmpty())
                      Q_EMIT prepared(total->inWords(wanted));
              }});
}

} // namespace recto::ui
