#include "ui/publish/SubmitDialog.h"

#include "core/publish/CopyChecks.h"
#include "core/publish/SendingAhead.h"
#include "core/publish/site/PublicAddress.h"
#include "ui/common/Section.h"
#include "ui/common/Widgets.h"
#include "ui/items/ProblemView.h"
#include "ui/publish/AudienceView.h"
#include "ui/publish/HostKeyPrompt.h"
#include "ui/publish/LinkPanel.h"
#include "ui/publish/SubmissionVerdict.h"
#include "ui/session/Session.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

QTableView *plainTable(QAbstractItemModel &model, const QString &name, const QString &title)
{
    auto *table = new QTableView;
    table->setObjectName(name);
    table->setAccessibleName(title);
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

SubmitDialog::SubmitDialog(Session &session, Thumbnails &thumbnails, const QList<ItemKey> &items,
                           const Destination &destination, const Secrets &secrets, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_items(items)
    , m_destination(destination)
    , m_secrets(secrets)
    , m_moves(thumbnails)
    , m_headline(new Note)
    , m_audience(new AudienceView(thumbnails))
    , m_links(new LinkPanel(true))
    , m_details(new Note)
    , m_warnings(new Note)
    , m_findingsHeading(new Note)
    , m_findings(new ProblemView(session))
    , m_particulars(new Note)
    , m_keepIds(new QCheckBox)
    , m_movesTable(plainTable(m_moves, "moves", tr("Identifiers that would move")))
    , m_describesRestricted(
          new QCheckBox(tr("Store the &manifests of restricted items too, which anyone can read")))
    , m_overwrite(new QCheckBox)
    , m_progress(new QProgressBar)
    , m_useAddress(new QPushButton)
    , m_go(new QPushButton)
    , m_close(new QPushButton)
    , m_view(new QPushButton(tr("&View Published")))
    , m_receipt(new QPushButton(tr("Save &Receipt…")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Submit to %1").arg(destination.name));
    resize(760, 440);
    QFont strong = font();
    strong.setBold(true);
    m_findingsHeading->setFont(strong);
    strong.setPointSizeF(strong.pointSizeF() * 1.25);
    m_headline->setFont(strong);
    m_headline->setObjectName("headline");
    m_details->setObjectName("details");
    m_details->setTextInteractionFlags(Qt::TextSelectableByMouse); // It quotes hosts' settings.
    m_warnings->setObjectName("warnings");
    m_particulars->setObjectName("particulars");
    m_findings->setObjectName("findings");
    m_findings->setColumnHidden(ProblemModel::remedyColumn, true); // It would outdate the plan.
    m_findings->setHeaderHidden(true);
    m_keepIds->setObjectName("keepIds");
    m_keepIds->setChecked(true);
    m_movesTable->verticalHeader()->setDefaultSectionSize(MovedIdsModel::thumbnailSide + 6);
    m_movesTable->setColumnWidth(1, 240);
    m_movesTable->setMinimumHeight(3 * MovedIdsModel::thumbnailSide);
    m_describesRestricted->setObjectName("publicManifest");
    m_overwrite->setObjectName("overwrite");
    m_useAddress->setObjectName("useFinalAddress");
    m_go->setObjectName("go");
    m_view->setObjectName("viewPublished");
    m_progress->setTextVisible(false);

    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_view, QDialogButtonBox::ResetRole);
    buttons->addButton(m_receipt, QDialogButtonBox::ResetRole);
    buttons->addButton(m_useAddress, QDialogButtonBox::ResetRole);
    buttons->addButton(m_go, QDialogButtonBox::AcceptRole);
    buttons->addButton(m_close, QDialogButtonBox::RejectRole);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 16, 18, 12);
    layout->setSpacing(10);
    layout->addWidget(m_headline);
    layout->addWidget(m_progress);
    layout->addWidget(makeSheet(), 1);
    layout->addWidget(buttons);

    connect(m_close, &QPushButton::clicked, this, &SubmitDialog::reject);
    connect(m_go, &QPushButton::clicked, this, [this] {
        m_phase == Phase::Confirming
            ? keepIdsAndSend()
            : plan(m_plan.assets.isEmpty() ? Purpose::Asking : Purpose::Retrying);
    });
    connect(m_useAddress, &QPushButton::clicked, this, &SubmitDialog::useFinalAddress);
    connect(m_keepIds, &QCheckBox::toggled, this, &SubmitDialog::showPlan);
    connect(m_describesRestricted, &QCheckBox::clicked, this, [this](bool isChecked) {
        m_consent = isChecked;
        plan(Purpose::Asking);
    });
    connect(m_links, &LinkPanel::openRequested, this, &SubmitDialog::viewRequested);
    connect(m_view, &QPushButton::clicked, this, [this] { Q_EMIT viewRequested(m_items.first()); });
    connect(m_receipt, &QPushButton::clicked, this, [this] { Q_EMIT receiptRequested(m_items); });
    connect(&m_task, &LongTask::failed, this, &SubmitDialog::showFailure);
    connect(&session, &Session::progressChanged, this, &SubmitDialog::followConversion);
    connect(&session, &Session::statusChanged, this, [this](ItemKey key) {
        if (m_items.contains(key))
            m_findingsTimer.start();
    });
    m_findingsTimer.setSingleShot(true);
    connect(&m_findingsTimer, &QTimer::timeout, this, &SubmitDialog::showFindings);
    connect(m_findings, &ProblemView::problemChosen, this,
            [this](ItemKey item, const QSet<PageKey> &pages) {
                QDialog::reject();
                Q_EMIT pagesRequested(item, pages);
            });
    enter(Phase::Analysing);
    session.whenStored(this, [this] { followConversion(); });
}

QWidget *SubmitDialog::makeSheet()
{
    auto *folded = new QWidget;
    auto *details = new QVBoxLayout(folded);
    details->setContentsMargins({});
    details->addWidget(m_particulars);
    QTableView *results = plainTable(m_results, "results", tr("Files"));
    results->setMinimumHeight(10 * fontMetrics().height());
    details->addWidget(results);
    m_more = new Section(tr("Details"), folded);

    auto *sheet = new QWidget;
    auto *layout = new QVBoxLayout(sheet);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    for (QWidget *part : QList<QWidget *>{m_links, m_audience, m_details, m_warnings,
                                          m_describesRestricted, m_overwrite, m_keepIds,
                                          m_movesTable, m_findingsHeading, m_findings, m_more})
        layout->addWidget(part);
    layout->addStretch(1);
    auto *area = new QScrollArea;
    area->setWidget(sheet);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void SubmitDialog::showFindings()
{
    // Pages that were converted after the curator confirmed had not been checked then.
    const bool isAfterwards = m_phase == Phase::Ended && m_hasSentAhead && pagesWaiting() == 0;
    Problems problems;
    for (const ItemKey key :
         m_phase == Phase::Confirming || isAfterwards ? m_items : QList<ItemKey>())
        problems += findingsAsProblems(m_session, key);
    m_findings->setGroups(groupedByTopic(problems));
    m_findings->setVisible(!problems.isEmpty());
    m_findings->setFixedHeight(std::clamp(m_findings->model()->rowCount() + 1, 3, 6) *
                               (fontMetrics().height() + 4));
    const QString heading =
        isAfterwards ? tr("Worth a look before you share the link. Each leads to its page.")
                     : tr("Worth a look first. Each leads to its page.");
    m_findingsHeading->say(problems.isEmpty() ? QString() : heading, Tone::Plain);
}

void SubmitDialog::showWarnings()
{
    QStringList warnings = chosenPlan().warnings;
    warnings.removeAll(chosenPlan().warningOfFindings); // Each has its own row.
    m_warnings->say(warnings.join('\n'), Tone::Warning);
}

void SubmitDialog::enter(Phase phase)
{
    m_phase = phase;
    showFindings();
    m_audience->setVisible(phase == Phase::Confirming || phase == Phase::Sending);
    m_progress->setRange(0, 0);
    m_progress->setVisible(phase != Phase::Confirming && phase != Phase::Ended);
    m_overwrite->setVisible(phase == Phase::Confirming && !chosenPlan().conflicts().isEmpty());
    m_links->setEntries({});
    m_describesRestricted->setVisible(phase == Phase::Confirming && chosenPlan().asksForConsent());
    m_keepIds->setVisible(phase == Phase::Confirming && !m_plan.moves.isEmpty());
    m_movesTable->setVisible(!m_keepIds->isHidden());
    m_warnings->say({});
    m_go->setText(tr("&Submit"));
    m_go->setVisible(phase != Phase::Sending);
    m_go->setEnabled(phase == Phase::Confirming || phase == Phase::Ended);
    m_go->setDefault(true);
    m_close->setText(phase == Phase::Sending ? tr("Stop") : tr("Cancel"));
    m_useAddress->setText(tr("Use %1").arg(withoutMnemonics(m_plan.finalSiteAddress)));
    m_useAddress->setVisible(m_go->isEnabled() && !m_plan.finalSiteAddress.isEmpty());
    m_view->hide();
    m_receipt->hide();
}

/// Those of the items' pages that must be converted before they can go.
int SubmitDialog::pagesWaiting() const
{
    int waiting = 0;
    for (const ItemKey key : m_destination.needsMasters() ? m_items : QList<ItemKey>())
        waiting += m_session.item(key) ? m_session.item(key)->waitingCount() : 0;
    return waiting;
}

bool SubmitDialog::isConverting() const
{
    const ConversionProgress progress = m_session.progress();
    return !progress.isIdle() && !progress.isPaused && pagesWaiting() > 0;
}

/// Sending keeps pace with converting, so that is the book's progress. A round's own is not.
void SubmitDialog::showConversion()
{
    int total = 0;
    for (const ItemKey key : m_items)
        total += m_session.item(key) ? m_session.item(key)->includedCount() : 0;
    const ConversionProgress work = m_session.progress();
    const int left =
        std::min(pagesWaiting(), work.ofPresentWork().total - work.ofPresentWork().done);
    showProgress(
        {work.isRecognising() ? tr("Recognising text") : tr("Converting"), total - left, total});
}

void SubmitDialog::followConversion()
{
    if (m_isConverting)
        m_isConverting = isConverting();
    if (m_isConverting && m_phase == Phase::Sending)
        showConversion();
    if (m_phase != Phase::Analysing)
        return;
    // Pages that are about to be cropped must not go as they are.
    if (m_session.progress().isAnalysing) {
        m_headline->say(tr("Waiting for the pages to be prepared…"), Tone::Plain);
        return;
    }
    enter(Phase::Planning);
    m_session.whenStored(this, [this] { plan(Purpose::Asking); });
}

net::Patience SubmitDialog::patienceFor(const std::stop_token &stop, const LongTask::Post &post)
{
    return {.stop = stop, .onRetry = [this, post](const QString &reason) {
                qInfo().noquote() << reason;
                post([this, reason] { m_details->say(reason, Tone::Warning); });
            }};
}

void SubmitDialog::plan(Purpose purpose)
{
    enter(Phase::Planning);
    // Pages that still wait after sending ahead would wait through another round too.
    m_wasPlannedEarly = purpose == Purpose::Finishing ? isConverting() : pagesWaiting() > 0;
    m_headline->say(tr("Looking at what is published…"), Tone::Plain);
    m_details->say({});
    const auto work = [this, purpose, consent = m_consent, folder = m_session.folder()](
                          const std::stop_token &stop, const LongTask::Post &post) {
        const auto publisher =
            publisherFor(folder, m_destination, m_secrets,
                         {.patience = patienceFor(stop, post), .describesRestricted = consent});
        const SubmissionPlan made = publisher->plan(m_items);
        const SubmissionPlan keeping =
            made.moves.isEmpty() ? SubmissionPlan() : publisher->plan(m_items, MovedIds::Keep);
        post([this, made, keeping, purpose] {
            const bool isConfirmed =
                purpose == Purpose::Retrying ||
                (purpose == Purpose::Finishing && !hasNewWarnings(made, chosenPlan()));
            takePlans(made, keeping);
            if (isConfirmed && made.conflicts().isEmpty() && made.moves.isEmpty())
                send();
        });
    };
    m_task.start(askingAboutHostKeys(
        this, [this] { plan(Purpose::Asking); }, work));
}

void SubmitDialog::takePlans(const SubmissionPlan &asStored, const SubmissionPlan &keepingIds)
{
    m_plan = asStored;
    m_planKeepingIds = keepingIds;
    m_moves.setPlan(m_plan);
    m_keepIds->setText(tr("&Keep %n published id(s) from moving", nullptr, m_moves.rowCount()));
    m_session.reassess(m_items); // Planning may have found assets gone.
    showPlan();
    m_go->setFocus();
}

const SubmissionPlan &SubmitDialog::chosenPlan() const
{
    return m_keepIds->isChecked() && !m_plan.moves.isEmpty() ? m_planKeepingIds : m_plan;
}

void SubmitDialog::showPlan()
{
    const SubmissionPlan plan =
        m_wasPlannedEarly ? withoutWaitingAssets(chosenPlan()) : chosenPlan();
    enter(Phase::Confirming);
    m_results.setAssets(plan.assets, plan.earlier);
    m_headline->say(
        plan.items.size() == 1
            ? tr("Submit “%1” to %2?").arg(plan.items.first().label(), m_destination.name)
            : tr("Submit %n item(s) to %1?", nullptr, int(plan.items.size()))
                  .arg(m_destination.name),
        Tone::Plain);
    m_audience->setItems(plan.items, !m_destination.hasDlcs());
    QStringList changes = plan.changes() + plan.remarks;
    if (m_wasPlannedEarly && isConverting())
        changes.prepend(tr("Pages are still being converted. You need not wait: each is sent when "
                           "it is ready, and the link comes at the end."));
    else if (m_wasPlannedEarly && pagesWaiting() > 0)
        changes.prepend(
            tr("Converting was stopped. Submit resumes it, and sends each page when it is ready."));
    m_details->say(changes.isEmpty() ? tr("Nothing has changed since it was published.")
                                     : changes.join('\n'),
                   Tone::Plain);
    QStringList particulars = QStringList(m_destination.address()) + plan.overview();
    particulars.removeIf([&changes](const QString &line) { return changes.contains(line); });
    m_particulars->say(particulars.join('\n'));
    showWarnings();
    m_describesRestricted->setChecked(plan.describesRestricted());
    m_overwrite->setText(
        tr("Send the %n file(s) in conflict all the same", nullptr, int(plan.conflicts().size())));
    m_overwrite->setChecked(false);
}

void SubmitDialog::useFinalAddress()
{
    const QString formerName = m_destination.name;
    m_destination = withSiteAddress(m_destination, m_plan.finalSiteAddress);
    setWindowTitle(tr("Submit to %1").arg(m_destination.name));
    Q_EMIT siteAddressChosen(m_destination, formerName);
    plan(Purpose::Asking);
}

void SubmitDialog::keepIdsAndSend()
{
    if (chosenPlan().moves == m_plan.moves) {
        send();
        return;
    }
    enter(Phase::Planning);
    m_session.keepPublishedIds(m_plan.moves.keys(), this, [this](const QString &refusal) {
        if (refusal.isEmpty())
            send();
        else
            end(refusal, Tone::Bad, tr("&Try Again"));
    });
}

/// On the task's thread.
SubmissionOptions SubmitDialog::optionsFor(const std::stop_token &stop, const LongTask::Post &post)
{
    SubmissionOptions options{.patience = patienceFor(stop, post)};
    options.onProgress = [this, &post](const SubmissionProgress &now) {
        post([this, now] {
            if (!m_isConverting)
                showProgress(now);
        });
    };
    options.onRecorded = [this, &post](const QList<JournalEntry> &entries) {
        post([this, entries] { m_results.takeEntries(entries); });
    };
    return options;
}

void SubmitDialog::sendAhead()
{
    m_hasSentAhead = true;
    m_isConverting = isConverting();
    m_headline->say(tr("Sending each page once it is converted…"), Tone::Plain);
    followConversion();
    m_task.start([this, consent = m_consent, folder = m_session.folder()](
                     const std::stop_token &stop, const LongTask::Post &post) {
        SubmissionOptions options = optionsFor(stop, post);
        options.describesRestricted = consent;
        const auto publisher = publisherFor(folder, m_destination, m_secrets, options);
        post([this, notes = publisher->restrictAhead(m_items)] { m_notesFromAhead += notes; });
        sendWhileConverting(
            *publisher, folder, m_items, [this] { return m_isConverting.load(); },
            options.patience);
        post([this] { plan(Purpose::Finishing); });
    });
}

void SubmitDialog::send()
{
    const bool overwrites = m_overwrite->isChecked();
    enter(Phase::Sending);
    if (m_wasPlannedEarly) {
        m_session.resumeConversionOf(m_items);
        m_session.whenStored(this, [this] { sendAhead(); });
        return;
    }
    m_headline->say(tr("Submitting…"), Tone::Plain);
    m_task.start(
        [this, overwrites, consent = m_consent, plan = chosenPlan(),
         folder = m_session.folder()](const std::stop_token &stop, const LongTask::Post &post) {
            SubmissionOptions options = optionsFor(stop, post);
            options.overwrites = overwrites;
            options.describesRestricted = consent;
            SubmissionResult result =
                publisherFor(folder, m_destination, m_secrets, options)->carryOut(plan);
            if (result.isComplete())
                result.check.revealing =
                    revealingCopiesAt(Workspace(folder), plan.items, m_destination.address());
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
    const SubmissionVerdict verdict = SubmissionVerdict::of(result, m_destination.hasDlcs());
    m_results.setAssets(result.assets, result.earlier);
    end(verdict.headline, verdict.tone, verdict.nextStep);
    m_details->say((verdict.details + m_notesFromAhead).join('\n'), Tone::Plain);
    showWarnings();
    m_particulars->say(m_destination.address());
    if (!result.isComplete() || result.check.hasFaults())
        m_more->setOpen(true); // Each file's row says what went wrong.
    QList<LinkPanel::Entry> links;
    for (const Item &item : chosenPlan().items)
        links.append({item.key, item.label(), result.links.value(item.key)});
    m_links->setEntries(links);
    m_view->setVisible(result.isComplete() && m_links->isHidden());
    m_receipt->setVisible(std::ranges::any_of(result.assets, &PlannedAsset::isPublished));
}

void SubmitDialog::showFailure(const QString &message)
{
    QStringList details = m_notesFromAhead;
    if (m_hasSentAhead)
        details.append(tr("Any pages that were sent stay there. Submit again to finish, or take "
                          "them off with Item > Withdraw."));
    end(message, Tone::Bad, tr("&Try Again"));
    m_details->say(details.join('\n'), Tone::Plain);
}

void SubmitDialog::end(const QString &headline, Tone tone, const QString &nextStep)
{
    qInfo().noquote() << m_destination.address() << headline;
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
