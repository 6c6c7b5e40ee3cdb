#include "base/stopwatch.h"

#include <ctime>

namespace dam {

namespace {

Seconds sinceBoot()
{
#ifdef Q_OS_LINUX
    // Here the steady clock stands still during a suspend.
    timespec now{};
    clock_gettime(CLOCK_BOOTTIME, &now);
    return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
#else
    return Clock::system().now().time_since_epoch();
#endif
}

} // namespace

Stopwatch::Stopwatch()
    : m_origin(QDateTime::currentDateTimeUtc())
    , m_start(sinceBoot())
{
}

double Stopwatch::elapsed() const
{
    return (sinceBoot() - m_start).count();
}

QString timestampOf(const QDateTime &time)
{
    // Qt's ISO format would write "Z" for an offset of zero, and none for local time.
    const QDateTime local = time.toLocalTime();
    const int minutes = local.offsetFromUtc() / 60;
    return local.toString(u"yyyy-MM-ddTHH:mm:ss.zzz")
           + QString::asprintf("%c%02d:%02d", minutes < 0 ? '-' : '+', std::abs(minutes) / 60,
                               std::abs(minutes) % 60);
}

QString shortTimeOf(const QDateTime &time)
{
    return time.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss");
}

} // namespace dam
