#pragma once

#include "demo/demo_plant.h"
#include "simulator/loopback_server.h"
#include "simulator/pty_server.h"

namespace dam::sim {

/// Serves the demo plant to other programs: its serial lines on pseudo-terminals, or through a
/// transparent device server where the system has none, and the rest on loopback ports.
class DemoServer
{
public:
    /// `faults` strike each transaction of every module's line with the given probability.
    Result<> start(const DemoPlant &plant, const ModuleEntries &entries, Faults faults,
                   double probability);

    /// The plant's modules, at the places where they are served.
    const ModuleEntries &entries() const { return m_entries; }
    const Endpoint &meter() const { return m_meter; }

private:
    Result<Endpoint> serve(const std::shared_ptr<Outlet> &outlet, const Target &target);

    LoopbackServer m_loopback;
    std::vector<std::unique_ptr<PtyServer>> m_terminals;
    ModuleEntries m_entries;
    Endpoint m_meter;
};

} // namespace dam::sim
