#include "base/job.h"

namespace dam {

Job::~Job()
{
    cancel();
    if (isRunning())
        m_thread.join();
}

void Job::cancel()
{
    m_thread.request_stop();
}

void Job::post(std::function<void()> call)
{
    QMetaObject::invokeMethod(this, std::move(call), Qt::QueuedConnection);
}

void Job::launch(std::function<void(const std::stop_token &)> work, std::function<void()> done)
{
    Q_ASSERT(!isRunning());
    m_thread = std::jthread(
        [this, work = std::move(work), done = std::move(done)](const std::stop_token &stop) {
            work(stop);
            post([this, done] {
                m_thread.join();
                done();
            });
        });
}

} // namespace dam
