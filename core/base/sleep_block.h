#pragma once

#include "base/text.h"

#include <QObject>

#include <functional>
#include <memory>

namespace dam {

/// Keeps the computer from going to sleep for as long as one exists: by itself, and where the
/// system allows, when its lid is closed. The screen may still go dark. For the main thread.
class SleepBlock
{
public:
    using Warn = std::function<void(const Text &)>;

    /// If the lid cannot be inhibited, one of the blocks that exist has its `warn` called, later.
    explicit SleepBlock(const Warn &warn = {});

private:
    class Request;

    std::shared_ptr<Request> m_request; // one for the whole program
    QObject m_receiver;
};

} // namespace dam
