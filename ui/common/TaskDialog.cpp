#include "ui/common/TaskDialog.h"

#include "ui/common/Widgets.h"

#include <QDialogButtonBox>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

namespace recto::ui {

TaskDialog::TaskDialog(const QString &title, const Work &work, QWidget *parent)
    : QDialog(parent)
    , m_text(new Note(title + "…", Tone::Plain))
    , m_bar(new QProgressBar)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    m_text->setObjectName("outcome");
    m_text->setMinimumWidth(28 * fontMetrics().height());
    m_bar->setRange(0, 0);
    m_bar->setTextVisible(false);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *pause = buttons->addButton(tr("Pause"), QDialogButtonBox::ActionRole);
    auto *layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(m_text);
    layout->addWidget(m_bar);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(pause, &QPushButton::clicked, this, [this, pause] {
        m_gate.setPaused(!m_gate.isPaused());
        m_timeLeft.reset();
        pause->setText(m_gate.isPaused() ? tr("Resume") : tr("Pause"));
    });
    connect(&m_task, &LongTask::failed, this,
            [this](const QString &message) { m_text->say(message, Tone::Bad); });
    connect(&m_task, &LongTask::finished, this, [this, buttons, pause] {
        m_bar->hide();
        buttons->removeButton(pause);
        pause->deleteLater();
        buttons->setStandardButtons(QDialogButtonBox::Close);
        Q_EMIT workEnded();
    });
    m_task.start([this, title, work](const std::stop_token &stop, const LongTask::Post &post) {
        const QString outcome = work(stop, [&](int done, int total) {
            post([this, title, done, total] {
                m_bar->setRange(0, total);
                m_bar->setValue(done);
                m_text->say(m_timeLeft.describe(title, done, total), Tone::Plain);
            });
            m_gate.wait(stop);
        });
        post([this, outcome] { m_text->say(outcome, Tone::Plain); });
    });
    open();
}

} // namespace recto::ui
