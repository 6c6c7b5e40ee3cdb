#include "control/plan_runner.h"

#include "catalogue/value_format.h"
#include "control/verified_write.h"

namespace dam {

namespace {

// Also keeps a communication timeout from running out.
constexpr auto checkInterval = 200ms;
// For a read-back that is an old copy.
constexpr auto readbackMargin = 500ms;

Result<> checkExpected(ModuleClient &client, const QList<Write> &expected)
{
    const auto differing = client.firstNotHeld(expected);
    if (!differing)
        return differing.error();
    if (!differing->has_value())
        return {};
    const Point &point = *differing->value().point;
    const Snapshot now = client.snapshot();
    if (now.reading(point).range != differing->value().range)
        return rangeChangedError(now, point);
    return Error{Error::NotKept,
                 Text::tr("%1 has been changed to %2 meanwhile, so the range was not switched.")
                     .arg(point.mention(), displayText(point, now.reading(point))),
                 Text::tr("Check whether another master sets it, then start again.")};
}

/// How much longer the outputs need by their read-backs. Empty unless each has a valid one.
Result<std::optional<Duration>> measureRamps(ModuleClient &client, const QList<Write> &outputs)
{
    const Model &model = *client.snapshot().model();
    std::optional<Duration> longest;
    for (const Write &output : outputs) {
        const Channel &channel = *model.channelOf(*output.point);
        const Point *readback = model.point(channel, Role::Readback);
        if (!readback)
            return std::optional<Duration>();
        if (const auto read = client.read({readback}); !read)
            return read.error();
        const Snapshot now = client.snapshot();
        const auto measured = now.reading(readback).number();
        if (!measured)
            return std::optional<Duration>();
        const double doubt = output.range->span() * channel.readbackAccuracy / 100;
        const double distance = std::abs(*measured - output.range->rest()) + doubt;
        longest = std::max(longest.value_or(0s), now.rampTime(channel, distance) + readbackMargin);
    }
    return longest;
}

Result<> awaitRest(ModuleClient &client, const PlanStep &step)
{
    Clock &clock = client.clock();
    TimePoint end = clock.now() + step.wait;
    for (bool isFirst = true; clock.now() < end; isFirst = false) {
        const auto needed = measureRamps(client, step.expected);
        if (!needed)
            return needed.error();
        if (needed->has_value())
            end = std::min(end, clock.now() + needed->value());
        if (isFirst && end - clock.now() >= 1s)
            client.tell(Text::tr("Waiting %1 s for the ramp to rest.")
                            .arg(qRound64(Seconds(end - clock.now()).count())));

        if (auto checked = checkExpected(client, step.expected); !checked)
            return checked;
        if (auto slept = client.sleepUntil(std::min(end, clock.now() + checkInterval)); !slept)
            return slept;
    }
    return {};
}

Result<> runStep(ModuleClient &client, const PlanStep &step)
{
    if (auto waited = awaitRest(client, step); !waited)
        return waited;
    if (step.writes.isEmpty())
        return {};

    // A poll between a switch and its read-back would show a code under the wrong range.
    std::optional<FlagScope> pause;
    if (step.writes.first().point->role == Role::Range)
        pause.emplace(client.state(), &Snapshot::isPollingPaused);
    if (auto checked = checkExpected(client, step.expected); !checked)
        return checked;

    const WriteResult result = writePoints(client, step.writes);
    const bool isDeclined =
        result.status.failedWith(Error::Refused) || result.status.failedWith(Error::NotKept);
    if (step.isOptional && result.outcome == WriteOutcome::NotDone && isDeclined) {
        client.state().report(Event::Warning, result.status.error().text());
        return {};
    }
    return result.status;
}

} // namespace

Result<> runSteps(ModuleClient &client, const WritePlan &plan)
{
    for (const PlanStep &step : plan.steps) {
        if (auto done = runStep(client, step); !done)
            return done;
    }

    // A restart, a trip or another master may have undone a write since it was read back.
    const auto differing = client.uncancellable().firstNotHeld(plan.goal);
    if (!differing)
        return differing.error();
    if (differing->has_value())
        return notHeldError(client.snapshot(), differing->value());
    return {};
}

} // namespace dam
