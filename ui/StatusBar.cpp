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
    for (QWidget *widget : std::initializer_list<QWidget *>{m_bar, m_pause, m_cancel, m_problems})
        addPermanentWidget(widget);

    connect(m_pause, &QPushButton::clicked, this, [this] {
        if (const ConversionProgress progress = m_session.progress();
            progress.isIdle() || progress.isPaused)
            m_session.resumeConversion();
        else
            m_session.setPaused(true);
    });
    connect(m_cancel, &QPushButton::clicked, &session, &Session::cancelConversion);
    connect(m_problems, &QPushButton::clicked, this, &StatusBar::problemsRequested);
    connect(&session, &Session::progressChanged, this, &StatusBar::showProgress);
    connect(&session, &Session::itemListChanged, this, &StatusBar::showProgress);
    setProblemCount(0);
    showProgress();
}

void StatusBar::setProblemCount(int count)
{
    m_problems->setText(tr("%n problem(s)", nullptr, count));
    m_problems->setVisible(count > 0);
}

void StatusBar::showProgress()
{
    const ConversionProgress progress = m_session.progress();
    const ConversionProgress reading = m_session.importProgress();
    const ConversionProgress shown = progress.isIdle() ? reading : progress;
    if (shown.isIdle() || shown.isPaused)
        m_timeLeft.reset();
    int waiting = 0;
    if (progress.isIdle() && !reading.isIdle()) {
        m_text->setText(m_timeLeft.describe(tr("Reading"), reading.done, reading.total));
    } else if (progress.isIdle()) {
        int pages = 0;
        for (const Item &item : m_session.items()) {
            pages += item.includedCount();
            waiting += item.waitingCount();
        }
        const QString totals = tr("%n item(s)", nullptr, int(m_session.items().size())) + ", " +
                               tr("%n page(s)", nullptr, pages);
        const QString atRest =
            waiting > 0 ? tr("Stopped, with %n page(s) to convert", nullptr, waiting) : totals;
        m_text->setText(m_session.isImporting() ? tr("Reading…") : atRest);
    } else {
        m_text->setText(m_timeLeft.describe(progress.isPaused ? tr("Paused") : tr("Converting"),
                                            progress.done, progress.total));
    }
    m_bar->setRange(0, shown.total);
    m_bar->setValue(shown.done);
    m_bar->setVisible(!progress.isIdle() || m_session.isImporting());
    m_cancel->setVisible(!m_bar->isHidden());
    m_pause->setVisible(!progress.isIdle() || waiting > 0);
    m_pause->setText(progress.isIdle() || progress.isPaused ? tr("Resume") : tr("Pause"));
}

} // namespace recto::ui
