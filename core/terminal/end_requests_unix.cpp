#include "terminal/end_requests.h"

#include <atomic>
#include <csignal>

namespace dam::terminal {

namespace {

std::atomic<bool> hasEndRequest = false;

void onSignal(int /*number*/)
{
    hasEndRequest = true;
}

} // namespace

void catchEndRequests()
{
    std::signal(SIGINT, onSignal);
    std::signal(SIGTERM, onSignal);
    // Under nohup a hang-up is ignored, and should stay so.
    if (std::signal(SIGHUP, onSignal) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN);
    // A write that fails must not end the program while it holds an output.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

bool isEndRequested()
{
    return hasEndRequest;
}

} // namespace dam::terminal
