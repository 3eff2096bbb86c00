#include "ui/publish/SubmitDialog.h"

#include "ui/common/Widgets.h"
#include "ui/session/Session.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

QTableView *resultTable(ResultModel &model)
{
    auto *table = new QTableView;
    table->setObjectName("results");
    table->setAccessibleName(SubmitDialog::tr("Assets"));
    table->setModel(&model);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 8);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table->horizontalHeader()->setStretchLastSection(true);
    table->setColumnWidth(0, 200);
    table->setColumnWidth(1, 140);
    return table;
}

} // namespace

SubmitDialog::SubmitDialog(Session &session, const QList<ItemKey> &items,
                           const Destination &destination, const Secrets &secrets, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_items(items)
    , m_destination(destination)
    , m_secrets(secrets)
    , m_headline(new Note)
    , m_details(new Note)
    , m_overwrite(new QCheckBox)
    , m_progress(new QProgressBar)
    , m_go(new QPushButton)
    , m_close(new QPushButton)
    , m_view(new QPushButton(tr("&View Published")))
    , m_receipt(new QPushButton(tr("Save &Receipt…")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Submit to %1").arg(destination.name));
    resize(780, 500);
    QFont strong = font();
    strong.setBold(true);
    m_headline->setFont(strong);
    m_headline->setObjectName("headline");
    m_details->setObjectName("details");
    m_overwrite->setObjectName("overwrite");
    m_go->setObjectName("go");
    m_view->setObjectName("viewPublished");
    m_progress->setTextVisible(false);

    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_view, QDialogButtonBox::ResetRole);
    buttons->addButton(m_receipt, QDialogButtonBox::ResetRole);
    buttons->addButton(m_go, QDialogButtonBox::AcceptRole);
    buttons->addButton(m_close, QDialogButtonBox::RejectRole);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_headline);
    layout->addWidget(m_details);
    layout->addWidget(m_overwrite);
    layout->addWidget(m_progress);
    layout->addWidget(resultTable(m_results), 1);
    layout->addWidget(buttons);

    connect(m_close, &QPushButton::clicked, this, &SubmitDialog::reject);
    connect(m_go, &QPushButton::clicked, this,
            [this] { m_phase == Phase::Confirming ? send() : plan(!m_plan.assets.isEmpty()); });
    connect(m_view, &QPushButton::clicked, this, [this] { Q_EMIT viewRequested(m_items.first()); });
    connect(m_receipt, &QPushButton::clicked, this, [this] { Q_EMIT receiptRequested(m_items); });
    connect(&m_task, &LongTask::failed, this,
            [this](const QString &message) { end(message, Tone::Bad, tr("&Try Again")); });
    connect(&session, &Session::progressChanged, this, &SubmitDialog::planOnceConverted);
    enter(Phase::Converting);
    session.whenStored(this, [this] { planOnceConverted(); });
}

void SubmitDialog::enter(Phase phase)
{
    m_phase = phase;
    m_progress->setRange(0, 0);
    m_progress->setVisible(phase != Phase::Confirming && phase != Phase::Ended);
    m_overwrite->setVisible(phase == Phase::Confirming && !m_plan.conflicts().isEmpty());
    m_go->setText(tr("&Submit"));
    m_go->setVisible(phase != Phase::Sending);
    m_go->setEnabled(phase == Phase::Confirming || phase == Phase::Ended);
    m_go->setDefault(true);
    m_close->setText(phase == Phase::Sending ? tr("Stop") : tr("Cancel"));
    m_view->hide();
    m_receipt->hide();
}

void SubmitDialog::planOnceConverted()
{
    if (m_phase != Phase::Converting)
        return;
    int waiting = 0;
    for (const ItemKey key : std::as_const(m_items))
        waiting += m_session.item(key) ? m_session.item(key)->waitingCount() : 0;
    const ConversionProgress progress = m_session.progress();
    if (waiting == 0 || progress.isIdle() || progress.isPaused ||
        m_destination.route == Route::Composite)
        plan(false);
    else
        m_headline->say(tr("Waiting for %n page(s) to be converted…", nullptr, waiting),
                        Tone::Plain);
}

net::Patience SubmitDialog::patienceFor(const std::stop_token &stop, const LongTask::Post &post)
{
    return {.stop = stop, .onRetry = [this, post](const QString &reason) {
                qInfo().noquote() << reason;
                post([this, reason] { m_details->say(reason, Tone::Warning); });
            }};
}

void SubmitDialog::plan(bool thenSend)
{
    enter(Phase::Planning);
    m_headline->say(tr("Checking with the DLCS…"), Tone::Plain);
    m_details->say({});
    m_task.start([this, thenSend, folder = m_session.folder()](const std::stop_token &stop,
                                                               const LongTask::Post &post) {
        const SubmissionPlan made =
            Submission(folder, m_destination, m_secrets, {.patience = patienceFor(stop, post)})
                .plan(m_items);
        post([this, made, thenSend] {
            showPlan(made);
            if (thenSend && made.conflicts().isEmpty())
                send();
        });
    });
}

void SubmitDialog::showPlan(const SubmissionPlan &plan)
{
    m_plan = plan;
    enter(Phase::Confirming);
    m_results.setAssets(plan.assets);
    m_headline->say(
        plan.items.size() == 1
            ? tr("Submit “%1” to %2?").arg(plan.items.first().label(), m_destination.name)
            : tr("Submit %n item(s) to %1?", nullptr, int(plan.items.size()))
                  .arg(m_destination.name),
        Tone::Plain);
    m_details->say((QStringList(m_destination.spaceUrl()) + plan.summary()).join('\n'),
                   Tone::Plain);
    m_overwrite->setText(
        tr("Send the %n asset(s) in conflict all the same", nullptr, int(plan.conflicts().size())));
    m_overwrite->setChecked(false);
    m_go->setFocus();
}

void SubmitDialog::send()
{
    const bool overwrites = m_overwrite->isChecked();
    enter(Phase::Sending);
    m_headline->say(tr("Submitting…"), Tone::Plain);
    m_task.start([this, overwrites, plan = m_plan, folder = m_session.folder()](
                     const std::stop_token &stop, const LongTask::Post &post) {
        SubmissionOptions options{.overwrites = overwrites, .patience = patienceFor(stop, post)};
        options.onProgress = [this, &post](const SubmissionProgress &now) {
            post([this, now] { showProgress(now); });
        };
        options.onRecorded = [this, &post](const QList<JournalEntry> &entries) {
            post([this, entries] { m_results.takeEntries(entries); });
        };
        const SubmissionResult result =
            Submission(folder, m_destination, m_secrets, options).carryOut(plan);
        post([this, result] { showResult(result); });
    });
}

void SubmitDialog::showProgress(const SubmissionProgress &progress)
{
    // Thousands of small assets would otherwise keep the window painting.
    if (progress.done > 0 && progress.done < progress.total && !m_nextProgress.hasExpired())
        return;
    m_nextProgress.setRemainingTime(std::chrono::milliseconds(100));
    m_progress->setRange(0, progress.total);
    m_progress->setValue(progress.done);
    m_details->say(m_timeLeft.describe(progress.activity, progress.done, progress.total));
}

void SubmitDialog::showResult(const SubmissionResult &result)
{
    const int published = int(std::count_if(result.assets.begin(), result.assets.end(),
                                            std::mem_fn(&PlannedAsset::isPublished)));
    const int total = int(result.assets.size());
    m_results.setAssets(result.assets);
    if (result.isComplete())
        end(tr("Published and checked: %n asset(s).", nullptr, published), Tone::Good, {});
    else if (!result.interruption.isEmpty())
        end(result.interruption, Tone::Bad, tr("R&esume"));
    else
        end(tr("%1 of %2 failed.").arg(total - published).arg(total), Tone::Bad,
            tr("R&etry Failed"));
    m_details->say((result.notes + m_plan.warnings).join('\n'), Tone::Plain);
    m_view->setVisible(result.isComplete());
    m_receipt->setVisible(published > 0);
}

void SubmitDialog::end(const QString &headline, Tone tone, const QString &nextStep)
{
    qInfo().noquote() << m_destination.spaceUrl() << headline;
    enter(Phase::Ended);
    m_headline->say(headline, tone);
    m_details->say({});
    m_go->setText(nextStep);
    m_go->setVisible(!nextStep.isEmpty());
    m_close->setText(tr("Close"));
    m_session.reassess(m_items);
}

void SubmitDialog::reject()
{
    if (m_phase == Phase::Sending)
        m_task.requestStop();
    else
        QDialog::reject();
}

} // namespace recto::ui
