#include "base/sleep_block.h"

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <QProcess>
#endif

namespace dam {

class SleepBlock::Request
{
public:
    Request();
    ~Request();
    Q_DISABLE_COPY_MOVE(Request)

    /// Calls `report` once it is clear that closing the lid may put the computer to sleep.
    void watchLid(QObject *receiver, const std::function<void()> &report);

    bool hasWarned = false;

#ifndef Q_OS_WIN
private:
    // Two, since a user who may not inhibit the lid may still inhibit sleep.
    QProcess m_sleepInhibitor;
    QProcess m_lidInhibitor;
#endif
};

#ifdef Q_OS_WIN

SleepBlock::Request::Request()
{
    SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED);
}

SleepBlock::Request::~Request()
{
    SetThreadExecutionState(ES_CONTINUOUS);
}

// Windows leaves the lid to the power plan. A computer without a battery is taken to have none.
void SleepBlock::Request::watchLid(QObject *receiver, const std::function<void()> &report)
{
    constexpr BYTE noBattery = 128;
    SYSTEM_POWER_STATUS status{};
    if (!GetSystemPowerStatus(&status) || status.BatteryFlag != noBattery)
        QMetaObject::invokeMethod(receiver, report, Qt::QueuedConnection);
}

#else

namespace {

// The block lasts as long as `cat` has our pipe to read, so it ends with us even after a kill.
void startInhibitor(QProcess &inhibitor, const QString &what)
{
    const QString reason = Text::tr("It is driving, feeding or recording a module.").toString();
    inhibitor.setStandardOutputFile(QProcess::nullDevice());
    inhibitor.setStandardErrorFile(QProcess::nullDevice());
    inhibitor.start(u"systemd-inhibit"_s,
                    {u"--what="_s + what, u"--who=DAM Studio"_s, u"--why="_s + reason, u"cat"_s});
}

void endInhibitor(QProcess &inhibitor)
{
    constexpr int patienceInMs = 500;
    inhibitor.closeWriteChannel();
    if (inhibitor.state() == QProcess::NotRunning || inhibitor.waitForFinished(patienceInMs))
        return;
    inhibitor.kill();
    inhibitor.waitForFinished(patienceInMs);
}

} // namespace

SleepBlock::Request::Request()
{
    startInhibitor(m_sleepInhibitor, u"sleep:idle"_s);
    startInhibitor(m_lidInhibitor, u"handle-lid-switch"_s);
}

SleepBlock::Request::~Request()
{
    endInhibitor(m_sleepInhibitor);
    endInhibitor(m_lidInhibitor);
}

void SleepBlock::Request::watchLid(QObject *receiver, const std::function<void()> &report)
{
    const auto reportIfEnded = [this, report] {
        if (m_lidInhibitor.state() == QProcess::NotRunning)
            report();
    };
    QObject::connect(&m_lidInhibitor, &QProcess::stateChanged, receiver, reportIfEnded);
    QMetaObject::invokeMethod(receiver, reportIfEnded, Qt::QueuedConnection);
}

#endif

SleepBlock::SleepBlock(const Warn &warn)
{
    static std::weak_ptr<Request> standing;
    m_request = standing.lock();
    if (!m_request) {
        m_request = std::make_shared<Request>();
        standing = m_request;
    }
    if (!warn)
        return;
    m_request->watchLid(&m_receiver, [this, warn] {
        if (!std::exchange(m_request->hasWarned, true))
            warn(Text::tr("If this computer has a lid, keep it open: the system does not let this "
                          "program prevent the sleep that closing it may cause."));
    });
}

} // namespace dam
