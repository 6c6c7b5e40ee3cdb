#pragma once

#include "calibration/procedure.h"
#include "calibration/technician.h"
#include "cli/command.h"

namespace dam::cli {

/// With a meter on one channel, it asks nothing.
class ConsoleTechnician final : public Technician
{
public:
    ConsoleTechnician(const Invocation &call, const Procedure &procedure);

    const Record &latest() const { return m_latest; }

    void tell(const Text &status) override { showProgress(status); }
    void show(const Record &record) override { m_latest = record; }
    Result<> hookUp(const Channel &channel, const Range &range) override;
    Result<QString> apply(const Text &instruction, const Quantity &value) override;
    Result<QString> enterReading(const Text &question) override;
    Result<QString> review(const Text &question, const ChannelRun &run) override;
    bool wantsRetry(const Error & /*error*/) override { return false; }

private:
    const Invocation &m_call;
    const bool m_movesLeads;
    Record m_latest;
};

/// Says the question, and waits for a line. `remedy` is for an input that has ended.
Result<QString> askAtConsole(const Text &question, const Text &remedy, const std::stop_token &stop);

void printResults(const ChannelRun &run, const ChannelRun *asFound);

} // namespace dam::cli
