#include "ui/StatusBar.h"

#include "ui/common/Icons.h"
#include "ui/session/Session.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace recto::ui {

StatusBar::StatusBar(Session &session)
    : m_session(session)
    , m_text(new QLabel)
    , m_bar(new QProgressBar)
    , m_pause(new QPushButton)
    , m_cancel(new QPushButton(tr("Cancel")))
    , m_problems(new QPushButton)
{
    setSizeGripEnabled(false);
    setContentsMargins(0, 0, 6, 0);
    setMinimumHeight(m_cancel->sizeHint().height() + 8);
    m_text->setObjectName("progressText");
    m_text->setIndent(6);
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(160, 10);
    m_bar->setAccessibleName(tr("Conversion"));
    m_pause->setObjectName("pause");
    m_cancel->setObjectName("cancelConversion");
    m_problems->setFlat(true);
    m_problems->setIcon(icon("warning", Tone::Warning));
    addWidget(m_text, 1);
    // The buttons come last, so that a problem that turns up does not move Cancel under the
    // pointer.
    for (QWidget *widget : std::initializer_list<QWidget *>{m_problems, m_bar, m_pause, m_cancel})
        addPermanentWidget(widget);

    connect(m_pause, &QPushButton::clicked, this, [this] {
        if (m_session.isRunning())
            m_session.setPaused(true);
        else
            m_session.resumeConversion();
    });
    connect(m_cancel, &QPushButton::clicked, &session, &Session::cancelConversion);
    connect(m_problems, &QPushButton::clicked, this, &StatusBar::problemsRequested);
    connect(&session, &Session::progressChanged, this, &StatusBar::showProgress);
    connect(&session, &Session::itemListChanged, this, &StatusBar::showProgress);
    connect(&session.undoStack(), &UndoStack::changed, this, &StatusBar::clearMessage);
    connect(&session.undoStack(), &UndoStack::stepped, this, &StatusBar::announce);
    connect(&session.undoStack(), &UndoStack::stepRefused, this, &StatusBar::announce);
    connect(&session, &Session::prepared, this, &StatusBar::announce);
    connect(&session, &Session::relinked, this, [this](const QList<ItemKey> &keys) {
        announce(tr("Relinked: %n item(s)", nullptr, int(keys.size())));
    });
    setProblemCount(0);
    showProgress();
}

void StatusBar::setProblemCount(int count)
{
    m_problems->setText(tr("%n problem(s)", nullptr, count));
    m_problems->setVisible(count > 0);
}

void StatusBar::announce(const QString &text)
{
    showMessage(text.simplified(), 20'000);
}

void StatusBar::showProgress()
{
    const bool isConverting = !m_session.progress().isIdle();
    const bool isBusy = isConverting || m_session.imports().isBusy();
    const ConversionProgress shown =
        isConverting ? m_session.progress().ofPresentWork() : m_session.imports().progress();
    const bool isRecognising = m_session.progress().isRecognising();
    if (std::exchange(m_wasRecognising, isRecognising) != isRecognising || shown.isIdle() ||
        shown.isPaused)
        m_timeLeft.reset();
    m_bar->setRange(0, shown.total);
    m_bar->setValue(shown.done);
    m_bar->setVisible(isBusy);
    m_cancel->setVisible(isBusy);
    m_pause->setText(m_session.isRunning() ? tr("Pause") : tr("Resume"));
    if (!isBusy) {
        showTotals();
        return;
    }
    m_pause->show();
    if (shown.isIdle()) {
        m_text->setText(shown.isPaused ? tr("Paused") : tr("Reading…"));
        return;
    }
    const QString making = isRecognising ? tr("Recognising text") : tr("Converting");
    const QString work = shown.isAnalysing ? tr("Analysing") : making;
    const QString activity = isConverting ? work : tr("Reading");
    m_text->setText(
        m_timeLeft.describe(shown.isPaused ? tr("Paused") : activity, shown.done, shown.total));
}

void StatusBar::showTotals()
{
    int pages = 0;
    int waiting = 0;
    for (const Item &item : m_session.items()) {
        pages += item.includedCount();
        waiting += item.waitingCount();
    }
    const QString totals = tr("%n item(s)", nullptr, int(m_session.items().size())) + ", " +
                           tr("%n page(s)", nullptr, pages);
    m_text->setText(waiting > 0 ? tr("Stopped, with %n page(s) to convert", nullptr, waiting)
                                : totals);
    m_pause->setVisible(waiting > 0);
}

} // namespace recto::ui
