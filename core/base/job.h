#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <optional>
#include <thread>

namespace dam {

/// Runs one blocking procedure at a time on a worker thread, and hands its result back on the
/// thread that owns the job. Destroying a job cancels the procedure and drops its result.
class Job : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;
    ~Job() override;

    /// `work` takes a std::stop_token; `done` takes what `work` returns.
    template <typename Work, typename Done>
    void start(Work work, Done done)
    {
        using Outcome = std::invoke_result_t<Work, std::stop_token>;
        auto outcome = std::make_shared<std::optional<Outcome>>();
        launch([outcome, work = std::move(work)](
                   const std::stop_token &stop) { outcome->emplace(work(stop)); },
               [outcome, done = std::move(done)] { done(**outcome); });
    }

    bool isRunning() const { return m_thread.joinable(); }
    /// Asks the procedure to stop. `done` is still called, with whatever it returns then.
    void cancel();

    /// For a procedure's progress reports: runs `call` on the owner's thread.
    void post(std::function<void()> call);

private:
    void launch(std::function<void(const std::stop_token &)> work, std::function<void()> done);

    std::jthread m_thread;
};

} // namespace dam
