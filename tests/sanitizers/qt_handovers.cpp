// A distribution's Qt is not instrumented, so ThreadSanitizer cannot see that joining a QThread or
// queueing a call orders what came before. The linker sends those calls here, where it is told.
// The symbols are those of Qt 6.4.

#include <QCoreApplication>
#include <QMutex>
#include <QThread>
#include <QThreadPool>

#include <mutex>
#include <sanitizer/tsan_interface.h>
#include <sched.h>
#include <sys/syscall.h>
#include <unistd.h>

#define START "_ZN7QThread5startENS_8PriorityE"
#define WAIT "_ZN7QThread4waitE14QDeadlineTimer"
#define EMIT "_ZN11QMetaObject8activateEP7QObjectPKS_iPPv"
#define INVOKE                                                                                     \
    "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14Connection"   \
    "TypeEPv"

void realStart(QThread *thread, QThread::Priority priority) __asm__("__real_" START);
void seenStart(QThread *thread, QThread::Priority priority) __asm__("__wrap_" START);
bool realWait(QThread *thread, QDeadlineTimer deadline) __asm__("__real_" WAIT);
bool seenWait(QThread *thread, QDeadlineTimer deadline) __asm__("__wrap_" WAIT);
bool realInvoke(QObject *receiver, void *call, Qt::ConnectionType type,
                void *result) __asm__("__real_" INVOKE);
bool seenInvoke(QObject *receiver, void *call, Qt::ConnectionType type,
                void *result) __asm__("__wrap_" INVOKE);
void realEmit(QObject *sender, const QMetaObject *type, int signal,
              void **arguments) __asm__("__real_" EMIT);
void seenEmit(QObject *sender, const QMetaObject *type, int signal,
              void **arguments) __asm__("__wrap_" EMIT);

namespace {

/// Holds back a delivery until its sender has let go. Being Qt's, it orders nothing else.
QRecursiveMutex posting;

bool seeDelivery(void **arguments)
{
    if (static_cast<QEvent *>(arguments[1])->type() == QEvent::MetaCall) {
        const std::scoped_lock lock(posting);
        __tsan_acquire(arguments[0]); // the receiver
        __tsan_acquire(&posting);
    }
    return false;
}

[[maybe_unused]] const bool isWatching =
    QInternal::registerCallback(QInternal::EventNotifyCallback, seeDelivery);

} // namespace

void seenStart(QThread *thread, QThread::Priority priority)
{
    QObject::connect(thread, &QThread::finished, [thread] {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        __tsan_release(thread);
    });
    realStart(thread, priority);
}

bool seenWait(QThread *thread, QDeadlineTimer deadline)
{
    const bool hasFinished = realWait(thread, deadline);
    __tsan_acquire(thread);
    return hasFinished;
}

bool seenInvoke(QObject *receiver, void *call, Qt::ConnectionType type, void *result)
{
    const std::scoped_lock lock(posting);
    const bool isInvoked = realInvoke(receiver, call, type, result);
    __tsan_release(receiver);
    return isInvoked;
}

void seenEmit(QObject *sender, const QMetaObject *type, int signal, void **arguments)
{
    if (sender->thread() == QThread::currentThread()) {
        realEmit(sender, type, signal, arguments);
        return;
    }
    const std::scoped_lock lock(posting);
    realEmit(sender, type, signal, arguments);
    __tsan_release(&posting);
}

// Without a pool, Qt paints on the calling thread alone. The project itself uses none.
QThreadPool *QThreadPool::globalInstance()
{
    return nullptr;
}

// QProcess starts a child with clone(), on which clang 14's ThreadSanitizer crashes.
int forkInstead(int (*child)(void *), void *stack, int flags, void *argument,
                int *descriptor) __asm__("clone");

int forkInstead(int (*child)(void *), void * /*stack*/, int flags, void *argument, int *descriptor)
{
    const pid_t id = fork();
    if (id == 0)
        _exit(child(argument));
    if (id > 0 && (flags & CLONE_PIDFD) != 0)
        *descriptor = int(syscall(SYS_pidfd_open, id, 0));
    return id;
}
