#pragma once

#include "base/progress.h"
#include "plant/plant_module.h"

#include <QEventLoop>

#include <vector>

namespace dam {

/// Work for the module at this index. Several threads may be in it at once.
template <typename Value = void>
using WorkOnEach = std::function<Result<Value>(ModuleClient &, qsizetype)>;

/// As below, with a task of its own for each module.
void runOnEach(const QList<PlantModule *> &modules, const QList<Task> &tasks,
               const Progress &progress, const Completion<QList<Result<>>> &done);
/// Does `work` on each module, as a job of that module: different lines side by side, and the
/// modules of one line in turn. One that fails does not keep the rest waiting, but a stop, or the
/// removal of a module, ends them all. The outcomes are in the order of `modules`; a module that
/// was not reached, or is gone, counts as cancelled. With a `title`, each outcome is an event too.
void runOnEach(const QList<PlantModule *> &modules, const Text &title, const WorkOnEach<> &work,
               const Progress &progress, const Completion<QList<Result<>>> &done);

/// For the command line: runs the event loop until it has the outcomes.
QList<Result<>> runOnEach(const QList<PlantModule *> &modules, const Text &title,
                          const WorkOnEach<> &work, const Progress &progress);

/// As runOnEach(), for work that gives a value.
template <typename Value>
void fetchFromEach(const QList<PlantModule *> &modules, const WorkOnEach<Value> &work,
                   const Progress &progress, const Completion<QList<Result<Value>>> &done)
{
    // Unlike a QList, a vector lets each thread write its own element.
    const auto values = std::make_shared<std::vector<Value>>(modules.size());
    const auto keep = [=](ModuleClient &client, qsizetype i) {
        return storeIn(values->at(size_t(i)), work(client, i));
    };
    runOnEach(modules, {}, keep, progress, [=](const QList<Result<>> &outcomes) {
        QList<Result<Value>> results;
        for (qsizetype i = 0; i < outcomes.size(); ++i) {
            if (outcomes[i])
                results.append(values->at(size_t(i)));
            else
                results.append(outcomes[i].error());
        }
        done(results);
    });
}

/// Calls `start` with a Completion, and runs the event loop until that has been called. This is for
/// the command line: the window never waits.
template <typename Outcome, typename Start>
Outcome waitFor(const Start &start)
{
    std::optional<Outcome> outcome;
    QEventLoop loop;
    start(Completion<Outcome>([&](const Outcome &ended) {
        outcome.emplace(ended);
        loop.quit();
    }));
    if (!outcome)
        loop.exec();
    return outcome.value();
}

} // namespace dam
