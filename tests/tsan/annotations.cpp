// Qt and GLib lock with bare futexes, which ThreadSanitizer cannot see unless they are built with
// it. This is linked into the programs of the tsan preset, and tells it of their hand-overs.

#include <QCoreApplication>
#include <QThread>
#include <QThreadPool>

#include <dlfcn.h>
#include <glib.h>
#include <sched.h>

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): the sanitizer's names
extern "C" {
void __tsan_acquire(void *address);
void __tsan_release(void *address);

/// Those libraries' own allocations and copies are seen, but not what orders them. So only races
/// between two accesses of our own code are reported.
const char *__tsan_default_suppressions()
{
    return "race_top:libtsan.so\n";
}
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace {

template <typename Function>
Function *original(const char *symbol)
{
    return reinterpret_cast<Function *>(dlsym(RTLD_NEXT, symbol));
}

// Each stands for all of its kind. That is coarser than the truth, and can hide a race.
char eventQueues = 0;
char endedThreads = 0;

bool onDelivery(void **)
{
    __tsan_acquire(&eventQueues);
    return false;
}

[[maybe_unused]] const bool isWatching =
    QInternal::registerCallback(QInternal::EventNotifyCallback, onDelivery);

} // namespace

bool QMetaObject::invokeMethodImpl(QObject *object, QtPrivate::QSlotObjectBase *slot,
                                   Qt::ConnectionType type, void *ret)
{
    static auto *const invoke =
        original<bool(QObject *, QtPrivate::QSlotObjectBase *, Qt::ConnectionType, void *)>(
            "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14Connec"
            "tionTypeEPv");
    __tsan_release(&eventQueues);
    return invoke(object, slot, type, ret);
}

void QMetaObject::activate(QObject *sender, const QMetaObject *meta, int signal, void **arguments)
{
    static auto *const emitSignal = original<void(QObject *, const QMetaObject *, int, void **)>(
        "_ZN11QMetaObject8activateEP7QObjectPKS_iPPv");
    __tsan_release(&eventQueues);
    emitSignal(sender, meta, signal, arguments);
}

QThread *QThread::createThreadImpl(std::future<void> &&future)
{
    static auto *const make =
        original<QThread *(std::future<void> &&)>("_ZN7QThread16createThreadImplEOSt6futureIvE");
    return make(std::async(std::launch::deferred, [work = std::move(future)]() mutable {
        work.get();
        __tsan_release(&endedThreads);
    }));
}

bool QThread::wait(QDeadlineTimer deadline)
{
    static auto *const join =
        original<bool(QThread *, QDeadlineTimer)>("_ZN7QThread4waitE14QDeadlineTimer");
    const bool hasEnded = join(this, deadline);
    __tsan_acquire(&endedThreads);
    return hasEnded;
}

void QThreadPool::start(std::function<void()> functionToRun, int priority)
{
    static auto *const enqueue = original<void(QThreadPool *, std::function<void()>, int)>(
        "_ZN11QThreadPool5startESt8functionIFvvEEi");
    std::function<void()> ordered = [work = std::move(functionToRun)] {
        __tsan_acquire(&eventQueues);
        work();
        __tsan_release(&endedThreads);
    };
    __tsan_release(&eventQueues);
    enqueue(this, std::move(ordered), priority);
}

void g_mutex_lock(GMutex *mutex)
{
    static auto *const lock = original<void(GMutex *)>("g_mutex_lock");
    lock(mutex);
    __tsan_acquire(mutex);
}

void g_mutex_unlock(GMutex *mutex)
{
    static auto *const unlock = original<void(GMutex *)>("g_mutex_unlock");
    __tsan_release(mutex);
    unlock(mutex);
}

void g_cond_wait(GCond *cond, GMutex *mutex)
{
    static auto *const wait = original<void(GCond *, GMutex *)>("g_cond_wait");
    __tsan_release(mutex);
    wait(cond, mutex);
    __tsan_acquire(mutex);
}

gboolean g_cond_wait_until(GCond *cond, GMutex *mutex, gint64 endTime)
{
    static auto *const wait = original<gboolean(GCond *, GMutex *, gint64)>("g_cond_wait_until");
    __tsan_release(mutex);
    const gboolean wasSignalled = wait(cond, mutex, endTime);
    __tsan_acquire(mutex);
    return wasSignalled;
}

/// QProcess starts children in its own memory, where the sanitizer's handling of a fork would wreck
/// the parent's state. Qt passes all of the optional arguments.
extern "C" int cloneApart(int (*run)(void *), void *stack, int flags, void *argument,
                          void *parentThread, void *storage, void *childThread) __asm__("clone");
int cloneApart(int (*run)(void *), void *stack, int flags, void *argument, void *parentThread,
               void *storage, void *childThread)
{
    static auto *const start = original<decltype(cloneApart)>("clone");
    return start(run, stack, flags & ~CLONE_VM, argument, parentThread, storage, childThread);
}
