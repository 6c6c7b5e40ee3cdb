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
    std::signal(SIGPIPE, SIG_IGN);
}

bool isEndRequested()
{
    return hasEndRequest;
}

} // namespace dam::terminal
