#pragma once

#include "link/line.h"
#include "plant/workspace.h"

namespace dam {

/// A module for code that may block, such as a command: nothing is polled. Its changes and events
/// go to the workspace's logs.
class BlockingModule
{
public:
    BlockingModule(Workspace &workspace, ModuleEntry entry, const std::stop_token &stop);

    /// With the model and the station as they have been found.
    ModuleEntry entry() const;
    Line &line() const { return *m_line; }
    Device &device() { return m_device; }

private:
    ModuleEntry m_entry;
    std::shared_ptr<Line> m_line;
    ModuleRecord m_record;
    Device m_device;
};

} // namespace dam
