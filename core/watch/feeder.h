#pragma once

#include "control/module_client.h"
#include "link/line.h"

namespace dam {

/// Feeds a module's watchdog for as long as it exists, ahead of all other traffic. It needs no
/// poller: it finds the module and reads the timeout by itself. Feeding hides a dead PLC, so one is
/// made only when the user asks for it.
class Feeder final : public Routine
{
public:
    Feeder(Line &line, ModuleState &state);
    ~Feeder() override;

    /// To be called when the timeout has been written, since it may have become shorter.
    void feedNow();

    TimePoint due() const override { return m_due; }
    void step(Master &master, const std::stop_token &stop) override;

private:
    Result<> feed(ModuleClient &client);
    void checkTimeout(ModuleClient &client);
    Duration interval() const;

    Line &m_line;
    ModuleState &m_state;
    std::atomic<TimePoint> m_due{TimePoint()};
    /// The connection on which it has seen that the module is the right one.
    int m_connection = -1;
    bool m_mustIdentify = false;
    int m_failures = 0;
    bool m_isRefused = false;
};

} // namespace dam
