#include "ui/session/UndoStack.h"

#include "core/base/Failure.h"
#include "ui/session/Session.h"

namespace recto::ui {
namespace {

QString subjectOf(const QStringList &labels)
{
    if (labels.size() == 1)
        return UndoStack::tr("“%1”").arg(labels.first());
    return UndoStack::tr("“%1” and %n more", nullptr, int(labels.size()) - 1).arg(labels.first());
}

QString accountOf(const UndoStack::Request &request, const StepEffect &effect)
{
    const bool isUndo = request.direction == Direction::Undo;
    const QString text = request.step->text();
    const QString deed =
        effect.labels.isEmpty()
            ? (isUndo ? UndoStack::tr("Undid “%1”") : UndoStack::tr("Redid “%1”")).arg(text)
            : (isUndo ? UndoStack::tr("Undid “%1” on %2") : UndoStack::tr("Redid “%1” on %2"))
                  .arg(text, subjectOf(effect.labels));
    return effect.outcome.isEmpty() ? deed : deed + ": " + effect.outcome;
}

} // namespace

UndoStep::UndoStep(const QString &text, const QString &series)
    : m_text(text)
    , m_series(series)
{
}

UndoStack::UndoStack(Session &session)
    : m_session(session)
{
}

UndoStack::Step UndoStack::next(Direction direction) const
{
    const QList<Step> &steps = direction == Direction::Undo ? m_done : m_undone;
    return steps.isEmpty() ? nullptr : steps.last();
}

void UndoStack::push(const Step &step)
{
    m_undone.clear();
    const Step last = next(Direction::Undo);
    const bool isInUse = !m_requests.empty() && m_requests.front().step == last;
    const bool mayJoin = last && !isInUse && last != m_refused.step && !step->series().isEmpty() &&
                         last->series() == step->series();
    if (!mayJoin || !last->absorb(*step))
        m_done.append(step);
    else if (last->isVoid())
        m_done.removeLast();
    Q_EMIT changed();
}

void UndoStack::perform(const Step &step)
{
    const auto isDone = std::make_shared<bool>(false);
    m_session.store(step->keys(), [step, isDone](Workspace &workspace) {
        step->apply(workspace, Direction::Redo);
        *isDone = true;
    });
    m_session.whenStored(this, [this, step, isDone] {
        if (*isDone)
            push(step);
    });
}

void UndoStack::retry()
{
    if (m_refused.step && m_requests.empty())
        request(m_refused);
}

void UndoStack::skip()
{
    m_done.removeOne(m_refused.step);
    m_undone.removeOne(m_refused.step);
    Q_EMIT changed();
}

void UndoStack::request(const Request &request)
{
    m_requests.push_back(request);
    if (m_requests.size() == 1)
        startNext();
}

void UndoStack::startNext()
{
    // An edit that is on its way to the workspace is the one that the curator means.
    m_session.whenStored(this, [this] {
        Request &request = m_requests.front();
        if (!request.step)
            request.step = next(request.direction);
        if (const Step step = request.step)
            step->interrupt([this] { run(m_requests.front()); });
        else
            dropRequest();
    });
}

void UndoStack::run(const Request &request)
{
    struct Outcome {
        std::optional<StepEffect> effect;
        QString refusal;
    };
    const auto outcome = std::make_shared<Outcome>();
    m_session.store(request.step->keys(), [request, outcome](Workspace &workspace) {
        try {
            outcome->effect = request.step->apply(workspace, request.direction);
        } catch (const std::exception &error) {
            outcome->refusal = messageOf(error);
        }
    });
    m_session.whenStored(this, [this, request, outcome] {
        if (outcome->effect)
            finish(request, *outcome->effect);
        else
            refuse(request, outcome->refusal);
        if (m_done.contains(request.step))
            request.step->resume();
        dropRequest();
    });
}

void UndoStack::finish(const Request &request, const StepEffect &effect)
{
    m_done.removeOne(request.step);
    m_undone.removeOne(request.step);
    (request.direction == Direction::Undo ? m_undone : m_done).append(request.step);
    if (m_refused.step == request.step)
        m_refused = {};
    Q_EMIT changed();
    Q_EMIT stepped(accountOf(request, effect), effect);
}

void UndoStack::refuse(const Request &request, const QString &reason)
{
    m_refused = request;
    Q_EMIT changed();
    Q_EMIT stepRefused((request.direction == Direction::Undo
                            ? tr("Cannot undo “%1”: %2 You can try again from the Edit menu.")
                            : tr("Cannot redo “%1”: %2 You can try again from the Edit menu."))
                           .arg(request.step->text(), reason));
}

void UndoStack::dropRequest()
{
    m_requests.pop_front();
    if (!m_requests.empty())
        startNext();
}

} // namespace recto::ui
