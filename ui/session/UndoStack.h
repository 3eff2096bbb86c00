#pragma once

#include "core/model/Item.h"

#include <QObject>
#include <QSet>

#include <deque>
#include <functional>
#include <memory>

namespace recto {
class Workspace;
}

namespace recto::ui {

class Session;

enum class Direction { Undo, Redo };

/// The inspector's sections in their order, and what stands above them: title, rights and access.
enum class ItemPart { Naming, Description, Encoding, Delivery, Essentials };

/// What undoing or redoing a step changed.
struct StepEffect {
    QList<ItemKey> items; ///< Those that are there to be shown.
    QSet<PageKey> pages;
    std::optional<ItemPart> part;
    QString collection;
    QStringList labels; ///< Of all that changed, even if it is gone.
    QString outcome;    ///< As in "back in the workspace".
};

/// Something that the curator did.
class UndoStep
{
public:
    /// `text` is as in "Undo …". Steps of one series may join.
    explicit UndoStep(const QString &text, const QString &series = {});
    virtual ~UndoStep() = default;
    Q_DISABLE_COPY_MOVE(UndoStep)

    QString text() const { return m_text; }
    QString series() const { return m_series; }
    virtual QList<ItemKey> keys() const = 0;

    /// Runs on the workspace's thread. Does all of it, or throws Error and can be tried again.
    virtual StepEffect apply(Workspace &workspace, Direction direction) = 0;

    /// Ends the work of this step that is still under way, and then calls back.
    virtual void interrupt(const std::function<void()> &onEnded) { onEnded(); }

    /// Takes up what interrupt() ended.
    virtual void resume() {}

    /// Takes in the next step of its series, if it can.
    virtual bool absorb(const UndoStep &) { return false; }

    /// Whether what it absorbed has left nothing to undo.
    virtual bool isVoid() const { return false; }

private:
    QString m_text;
    QString m_series;
};

/// The steps that can be undone and redone. The workspace may refuse either, and answers later, so
/// unlike in a QUndoStack a step moves only once its change is stored.
class UndoStack : public QObject
{
    Q_OBJECT

public:
    using Step = std::shared_ptr<UndoStep>;

    /// An Undo or a Redo. Without a step, it means whichever is next when its turn comes.
    struct Request {
        Direction direction = Direction::Undo;
        Step step;
    };

    explicit UndoStack(Session &session);

    /// Takes a step that is carried out already.
    void push(const Step &step);

    /// Carries a step out, and takes it if that succeeds.
    void perform(const Step &step);

    void undo() { request({Direction::Undo}); }
    void redo() { request({Direction::Redo}); }

    /// Tries the refused step again, even if others were made since to clear its way.
    void retry();

    /// Passes over the refused step, to reach those beyond. It can still be tried again.
    void skip();

    /// Null if there is none.
    Step next(Direction direction) const;
    const Request &refused() const { return m_refused; }
    qsizetype count() const { return m_done.size() + m_undone.size(); }

Q_SIGNALS:
    void changed();
    void stepped(const QString &message, const recto::ui::StepEffect &effect);
    void stepRefused(const QString &message);

private:
    void request(const Request &request);
    void startNext();
    void run(const Request &request);
    void finish(const Request &request, const StepEffect &effect);
    void refuse(const Request &request, const QString &reason);
    void dropRequest();

    Session &m_session;
    QList<Step> m_done;
    QList<Step> m_undone;
    std::deque<Request> m_requests; ///< The first is under way.
    Request m_refused;
};

} // namespace recto::ui
