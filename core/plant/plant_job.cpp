#include "plant/plant_job.h"

#include <QCoreApplication>
#include <QHash>
#include <QPointer>

namespace dam {

namespace {

// Each takes a worker thread, which mostly waits for its line.
constexpr qsizetype mostLinesAtOnce = 64;

/// One run of runOnEach(). It deletes itself when it has delivered the outcomes.
class PlantJob final : public QObject
{
public:
    PlantJob(const QList<PlantModule *> &modules, QList<Task> tasks, Progress progress,
             Completion<QList<Result<>>> done)
        : QObject(QCoreApplication::instance())
        , m_tasks(std::move(tasks))
        , m_progress(std::move(progress))
        , m_done(std::move(done))
        , m_outcomes(modules.size(), Error::cancelled())
        , m_onStop(m_progress.stop, [this] { m_stop.request_stop(); })
    {
        QHash<const Line *, qsizetype> queueOfLine;
        for (PlantModule *module : modules) {
            if (!queueOfLine.contains(&module->line())) {
                queueOfLine.insert(&module->line(), m_queues.size());
                m_queues.emplace_back();
            }
            m_queues[queueOfLine.value(&module->line())].append(m_modules.size());
            m_modules.append(module);
            connect(module, &QObject::destroyed, this, [this] { m_stop.request_stop(); });
        }
    }

    void start()
    {
        m_openLines = std::min(m_queues.size(), mostLinesAtOnce);
        m_nextQueue = m_openLines;
        for (qsizetype queue = 0; queue < m_openLines; ++queue)
            later([this, queue] { startNextOf(queue); });
        if (m_openLines == 0)
            later([this] { finish(); });
    }

private:
    // A job also ends in the midst of its module's removal, when no other may start.
    void later(const std::function<void()> &step)
    {
        QMetaObject::invokeMethod(this, step, Qt::QueuedConnection);
    }

    void startNextOf(qsizetype queue)
    {
        if (m_queues[queue].isEmpty() && m_nextQueue < m_queues.size())
            queue = m_nextQueue++;
        if (m_queues[queue].isEmpty() || m_stop.stop_requested()) {
            if (--m_openLines == 0)
                finish();
            return;
        }

        const qsizetype index = m_queues[queue].takeFirst();
        PlantModule &module = *m_modules[index];
        m_progress.report(double(m_ended) / double(m_modules.size()), module.title());
        Task task = m_tasks[index];
        task.work = [this, index](ModuleClient &client) { return workOn(client, index); };
        module.start(task, m_stop.get_token(), [this, queue, index](const Result<> &outcome) {
            m_outcomes[index] = outcome;
            ++m_ended;
            later([this, queue] { startNextOf(queue); });
        });
    }

    /// On the module's worker.
    Result<> workOn(ModuleClient &client, qsizetype index)
    {
        auto outcome = m_tasks[index].work(client);
        // Even if the stop came too late for this module.
        if (client.stop().stop_requested())
            m_stop.request_stop();
        return outcome;
    }

    void finish()
    {
        for (qsizetype i = 0; i < m_modules.size(); ++i) {
            if (!m_modules[i])
                m_outcomes[i] = Error::cancelled();
        }
        deleteLater();
        m_done(m_outcomes);
    }

    const QList<Task> m_tasks;
    const Progress m_progress;
    const Completion<QList<Result<>>> m_done;
    QList<QPointer<PlantModule>> m_modules;
    QList<Result<>> m_outcomes;
    /// For each line, the indexes of its modules that still wait.
    QList<QList<qsizetype>> m_queues;
    qsizetype m_nextQueue = 0;
    qsizetype m_openLines = 0;
    qsizetype m_ended = 0;
    std::stop_source m_stop;
    std::stop_callback<std::function<void()>> m_onStop;
};

} // namespace

void runOnEach(const QList<PlantModule *> &modules, const QList<Task> &tasks,
               const Progress &progress, const Completion<QList<Result<>>> &done)
{
    auto *job = new PlantJob(modules, tasks, progress, done);
    job->start();
}

void runOnEach(const QList<PlantModule *> &modules, const Text &title, const WorkOnEach<> &work,
               const Progress &progress, const Completion<QList<Result<>>> &done)
{
    QList<Task> tasks;
    for (qsizetype i = 0; i < modules.size(); ++i)
        tasks.append({title, [work, i](ModuleClient &client) { return work(client, i); }});
    runOnEach(modules, tasks, progress, done);
}

QList<Result<>> runOnEach(const QList<PlantModule *> &modules, const Text &title,
                          const WorkOnEach<> &work, const Progress &progress)
{
    return waitFor<QList<Result<>>>(
        [&](const auto &done) { runOnEach(modules, title, work, progress, done); });
}

} // namespace dam
