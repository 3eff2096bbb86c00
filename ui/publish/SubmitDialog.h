#pragma once

#include "core/base/TimeLeft.h"
#include "core/publish/Publisher.h"
#include "ui/common/Icons.h"
#include "ui/common/LongTask.h"
#include "ui/publish/MovedIdsModel.h"
#include "ui/publish/ResultModel.h"

#include <QDeadlineTimer>
#include <QDialog>
#include <QTimer>

class QCheckBox;
class QProgressBar;
class QTableView;

namespace recto::ui {

class AudienceView;
class LinkPanel;
class Note;
class ProblemView;
class Section;
class Session;

/// Shows what a submission will do and who will see it, carries it out once confirmed, and shows
/// the link.
class SubmitDialog : public QDialog
{
    Q_OBJECT

public:
    SubmitDialog(Session &session, Thumbnails &thumbnails, const QList<ItemKey> &items,
                 const Destination &destination, const Secrets &secrets, QWidget *parent);

    void reject() override;

Q_SIGNALS:
    void viewRequested(recto::ItemKey item);
    void receiptRequested(const QList<recto::ItemKey> &items);

    /// The curator has taken the address that the site's own redirects to.
    void siteAddressChosen(const recto::Destination &destination, const QString &formerName);

    /// The dialog has closed, so that the curator can see to these.
    void pagesRequested(recto::ItemKey item, const QSet<recto::PageKey> &pages);

private:
    enum class Phase { Analysing, Planning, Confirming, Sending, Ended };

    /// What a plan is made for. The last two are carried out unasked, unless they need a decision.
    enum class Purpose { Asking, Retrying, Finishing };

    QWidget *makeSheet();
    void showFindings();
    void showWarnings();
    void enter(Phase phase);
    int pagesWaiting() const;
    bool isConverting() const;
    void showConversion();
    void followConversion();
    net::Patience patienceFor(const std::stop_token &stop, const LongTask::Post &post);
    void plan(Purpose purpose);
    void takePlans(const SubmissionPlan &asStored, const SubmissionPlan &keepingIds);
    const SubmissionPlan &chosenPlan() const;
    void showPlan();
    void useFinalAddress();
    void keepIdsAndSend();
    void send();
    void sendAhead();
    SubmissionOptions optionsFor(const std::stop_token &stop, const LongTask::Post &post);
    void showProgress(const SubmissionProgress &progress);
    void showResult(const SubmissionResult &result);
    void showFailure(const QString &message);
    void end(const QString &headline, Tone tone, const QString &nextStep);

    Session &m_session;
    QList<ItemKey> m_items;
    Destination m_destination;
    Secrets m_secrets;
    std::optional<bool>
        m_consent; ///< To public manifests of restricted items, once it is given or taken back.
    Phase m_phase = Phase::Analysing;
    SubmissionPlan m_plan;
    SubmissionPlan m_planKeepingIds; ///< Made only if `m_plan` moves any.
    bool m_wasPlannedEarly = false;  ///< While pages had yet to be converted.
    bool m_hasSentAhead = false;
    QStringList m_notesFromAhead;
    std::atomic_bool m_isConverting = false; ///< Read by the task that sends ahead.
    MovedIdsModel m_moves;
    ResultModel m_results;
    TimeLeft m_timeLeft;
    QDeadlineTimer m_nextProgress;
    QTimer m_findingsTimer;
    Note *m_headline;
    AudienceView *m_audience;
    LinkPanel *m_links;
    Note *m_details;
    Note *m_warnings;
    Note *m_findingsHeading;
    ProblemView *m_findings;
    Note *m_particulars;
    Section *m_more = nullptr;
    QCheckBox *m_keepIds;
    QTableView *m_movesTable;
    QCheckBox *m_describesRestricted;
    QCheckBox *m_overwrite;
    QProgressBar *m_progress;
    QPushButton *m_useAddress;
    QPushButton *m_go;
    QPushButton *m_close;
    QPushButton *m_view;
    QPushButton *m_receipt;
    LongTask m_task;
};

} // namespace recto::ui
