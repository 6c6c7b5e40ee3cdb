#include "loops/fail_safe_test.h"

#include "catalogue/value_format.h"
#include "control/verified_write.h"
#include "control/write_procedure.h"
#include "guide/borrowed_settings.h"
#include "loops/field_observer.h"

namespace dam {

namespace {

// A read-back follows its output within a conversion or two.
constexpr auto readbackPatience = 500ms;

struct TestedOutput
{
    CheckItem item;
    Gauge gauge;
    const Point *point = nullptr;
    /// In percent of span.
    double safe = 0;
    double away = 0;
    double found = 0;
    std::shared_ptr<FieldObserver> observer;
    CheckResult result;
};

Write writeAt(const Point &point, const Gauge &gauge, double percent)
{
    if (gauge.isContact())
        return {&point, percent > 0};
    return {&point, gauge.signalAt(percent), gauge.range()};
}

class LossOfMasterTest
{
public:
    LossOfMasterTest(ModuleClient &client, const CheckOrder &order, Operator &person)
        : m_client(client)
        , m_order(order)
        , m_person(person)
        , m_model(*client.snapshot().model())
        , m_timeoutPoint(failureTimeoutOf(m_model))
        , m_tripped(m_model.point(Role::WatchdogTripped))
    {
    }

    Result<QList<CheckResult>> run()
    {
        if (const auto read = m_client.read(settings() + outputPoints()); !read)
            return read.error();
        m_shown = m_client.snapshot();
        for (const CheckItem &item : m_order.items)
            plan(item);
        if (!m_outputs.isEmpty()) {
            if (const auto tested = askAndTest(); !tested)
                return tested.error();
        }
        std::ranges::sort(m_results, {}, [this](const CheckResult &result) {
            return m_model.channel(result.basis.channel)->index;
        });
        return m_results;
    }

private:
    /// Those that decide what the test does.
    PointList settings() const
    {
        PointList points{m_timeoutPoint, m_model.point(Role::WatchdogEnabled)};
        for (const Channel &channel : m_model.channels) {
            if (channel.isOutput())
                points << failurePointOf(m_model, channel) << m_model.point(channel, Role::Range)
                       << m_model.point(channel, Role::Rate);
        }
        points.removeAll(nullptr);
        return points;
    }

    PointList outputPoints() const
    {
        PointList points = m_model.pointsWhere(&Point::isOutput);
        for (const Channel &channel : m_model.channels) {
            if (channel.isOutput())
                points += m_model.fallbackCausesOf(channel);
        }
        return points;
    }

    Duration timeout() const
    {
        return toDuration(Seconds(m_shown.reading(m_timeoutPoint).number().value_or(0)));
    }
    /// A module's clock is not exact, and a reset takes a moment.
    Duration longestReaction() const { return timeout() + timeout() / 10 + 500ms; }

    bool isArmed() const
    {
        const Point *enabled = m_model.point(Role::WatchdogEnabled);
        return timeout() > 0s && (!enabled || m_shown.reading(enabled).isOn());
    }

    void plan(const CheckItem &item)
    {
        const Channel &channel = *item.channel;
        const Point &point = *m_model.point(channel, Role::Value);
        const Point *failure = failurePointOf(m_model, channel);
        const auto gauge = Gauge::of(channel, m_shown, item.label);
        CheckResult result = m_order.begin(item, m_shown, gauge ? *gauge : Gauge());
        const Position safe = gauge ? gauge->percentOf(m_shown.reading(failure)) : Position();
        const double safePercent = safe.value_or(0);
        if (safe)
            result.points.append(CheckPoint{gauge->valueAt(safePercent)});

        const Point *inForce = m_shown.fallbackInForce(channel);
        if (!failure)
            result.conclude(CheckState::Open, u"no_mechanism"_s,
                            Text::tr("Its model has no known way to fail safe."));
        else if (!isArmed())
            result.conclude(
                CheckState::Fail, u"no_timeout"_s,
                Text::tr("No timeout is on: if the master stops, it keeps its last value."));
        else if (const auto writable = m_shown.checkWritable(point); !writable)
            result.conclude(CheckState::Open, u"locked"_s, writable.error().cause);
        else if (!safe)
            result.conclude(CheckState::Open, u"unknown"_s,
                            Text::tr("Its safe value is not known."));
        else if (inForce && inForce->role == Role::Emergency)
            result.conclude(CheckState::Open, u"overridden"_s,
                            Text::tr("Its emergency input is high."));

        if (!result.fault.isEmpty()) {
            m_results.append(m_order.finish(result));
            return;
        }
        const double present = gauge->percentOf(m_shown.reading(point)).value_or(safePercent);
        result.timeout = Seconds(timeout()).count();
        m_outputs.append(
            {item, *gauge, &point, safePercent,
             positionAwayFrom(safePercent, present, *gauge, m_order.options.tolerance), present,
             std::make_shared<FieldObserver>(m_client, m_order, item, *gauge, m_person), result});
    }

    Question consentQuestion() const
    {
        QList<Text> moves;
        for (const TestedOutput &output : m_outputs)
            moves.append(Text::plain(u"%1 %2 → %3"_s)
                             .arg(output.item.title(), output.gauge.format(output.away),
                                  output.gauge.format(output.safe)));
        const Text pattern =
            m_model.feed ? Text::tr(
                "The watchdog of %1 will be fed, and then left to trip, which takes up to %2 s.")
                         : Text::tr("%1 will hear nothing for %2 s.");
        return {.kind = Question::Connect,
                .text = Text::tr("Make sure that the process is ready for it."),
                .warning = Text::sentences(
                    {pattern.arg(m_order.entry.title(),
                                 fixedNumber(Seconds(longestReaction()).count(), 1)),
                     Text::tr("All its outputs should go to their safe values. These are moved "
                              "first, and watched: %1.")
                         .arg(Text::joined(moves, Text::plain(u"; "_s))),
                     Text::tr("Afterwards, all are put back.")})};
    }

    Result<> askAndTest()
    {
        if (const auto agreed = m_person.ask(consentQuestion()); !agreed)
            return agreed.error();
        if (auto ready = takeOverAsShown(); !ready)
            return ready;

        // What the module does from here on is no news.
        const FlagScope isWriting(m_client.state(), &Snapshot::isWriting);
        BorrowedSettings borrowed(m_client, WorkKind::FailSafeTest);
        borrowed.expect(expectedFallbacks());
        Assignments moves;
        for (const TestedOutput &output : std::as_const(m_outputs))
            moves.append(writeAt(*output.point, output.gauge, output.away).toAssignment());

        Result<> outcome = borrowed.change(moves);
        if (outcome)
            outcome = test();
        const auto returned = borrowed.giveBack();
        if (!returned && !outcome && !outcome.failedWith(Error::Cancelled))
            return outcome.error().with(returned.error().cause);
        return returned ? outcome : returned;
    }

    /// Also clears a trip that is there already, as where no PLC feeds the watchdog yet.
    Result<> takeOverAsShown()
    {
        if (auto repaired = setPoints(m_client, {}); !repaired)
            return repaired;
        if (auto read = m_client.read(settings() + outputPoints()); !read)
            return read;
        const Snapshot now = m_client.snapshot();
        if (std::ranges::any_of(settings(), [&](const Point *point) {
                return now.reading(point).value != m_shown.reading(point).value;
            }))
            return planChangedError({});

        if (auto fed = feed(); !fed || !now.reading(m_tripped).isOn())
            return fed;
        m_client.tell(Text::tr("The watchdog had tripped before the test, and will trip again "
                               "unless a master feeds it."));
        return writePoints(m_client, {{m_tripped, false}}).status;
    }

    /// The trip comes first, since it must be cleared before the outputs follow again.
    QList<Write> expectedFallbacks() const
    {
        const Snapshot now = m_client.snapshot();
        QList<Write> writes;
        if (m_tripped)
            writes.append({m_tripped, true});
        for (const Point *point : m_model.pointsWhere(&Point::isOutput)) {
            auto fallback = now.asWrite(failurePointOf(m_model, *m_model.channelOf(*point)));
            if (!fallback || !now.checkWritable(*point))
                continue;
            fallback->point = point;
            if (!now.holds(*fallback)
                || std::ranges::count(m_outputs, point, &TestedOutput::point) > 0)
                writes.append(*fallback);
        }
        return writes;
    }

    /// Any request will do for a module that has no feed register.
    Result<> feed()
    {
        if (!m_model.feed)
            return m_client.read({m_timeoutPoint});
        return statusOf(m_client.exchange().transact(m_client.snapshot().target.station,
                                                     *m_model.feed, m_client.stop()));
    }

    Result<> waitWhileFeeding(Duration time)
    {
        const TimePoint end = m_client.clock().now() + time;
        do {
            if (auto fed = feed(); !fed)
                return fed;
            if (auto slept =
                    m_client.sleepUntil(std::min(end, m_client.clock().now() + timeout() / 4));
                !slept)
                return slept;
        } while (m_client.clock().now() < end);
        return {};
    }

    Duration travelTime() const
    {
        Duration longest{};
        for (const TestedOutput &output : m_outputs) {
            const double percent =
                std::max(std::abs(output.away - output.found), std::abs(output.away - output.safe));
            if (const Range *range = output.gauge.range())
                longest = std::max(
                    longest, m_shown.rampTime(*output.item.channel, range->span() * percent / 100));
        }
        return longest;
    }

    Result<> test()
    {
        m_person.showProgress(Text::tr("Moving the outputs away from their safe values."));
        if (auto waited = waitWhileFeeding(travelTime()); !waited)
            return waited;
        for (TestedOutput &output : m_outputs) {
            if (auto seen = confirmAway(output); !seen)
                return seen;
        }
        const auto reaction = m_model.feed ? stopFeeding() : goSilent();
        if (!reaction)
            return reaction.error();
        if (auto waited = waitWhileFeeding(*reaction ? travelTime() : 0s); !waited)
            return waited;
        for (TestedOutput &output : m_outputs) {
            if (auto judged = judge(output, *reaction); !judged)
                return judged;
        }
        for (const TestedOutput &output : std::as_const(m_outputs))
            m_results.append(m_order.finish(output.result));
        return {};
    }

    /// By the best evidence that there is. A person is asked only if `mayAsk`.
    Result<Position> observe(TestedOutput &output, double expected, bool mayAsk)
    {
        const Point *readback = m_model.point(*output.item.channel, Role::Readback);
        if (output.observer->hasFeedback() || (mayAsk && !readback)) {
            output.result.evidence = output.observer->evidence();
            return output.observer->observe(expected, [this] { return feed(); });
        }
        output.result.evidence = readback ? Evidence::Measurement : Evidence::Setpoint;
        const PositionSource read =
            sourceOf(m_client, readback ? *readback : *output.point, output.gauge);
        if (!readback)
            return read();
        const auto feedAndRead = [&]() -> Result<Position> {
            if (const auto fed = feed(); !fed)
                return fed.error();
            return read();
        };
        return awaitSettled(m_client, feedAndRead,
                            {expected, toleranceOf(output), readbackPatience});
    }

    double toleranceOf(const TestedOutput &output) const
    {
        return m_order.options.tolerance + output.item.channel->readbackAccuracy;
    }

    /// One that never left its safe value would pass whatever the module does.
    Result<> confirmAway(TestedOutput &output)
    {
        // Nothing feeds a watchdog while a person answers.
        const auto position =
            observe(output, output.away, m_order.options.asksWitness && !m_model.feed);
        if (!position || isNear(*position, output.away, toleranceOf(output)))
            return statusOf(position);
        if (output.result.evidence == Evidence::Setpoint)
            return disturbedError();
        if (*position)
            output.result.points.first().observed = output.gauge.valueAt(position->value());
        output.result.conclude(CheckState::Fail, u"stuck"_s,
                               Text::tr("It is stuck: it did not go to %1 for the test.")
                                   .arg(output.gauge.format(output.away)));
        return {};
    }

    Error disturbedError() const
    {
        QList<Text> names;
        for (const TestedOutput &output : m_outputs)
            names.append(output.point->mention());
        return {Error::NotKept,
                Text::tr("The outputs were taken over before the test could begin, so it proves "
                         "nothing: %1.")
                    .arg(Text::list(names)),
                Text::tr("Check whether the module has restarted, or another master sets it.")};
    }

    /// How long the trip took. Empty if it did not come.
    Result<std::optional<Duration>> stopFeeding()
    {
        const FlagScope isPaused(m_client.state(), &Snapshot::isFeedingPaused);
        if (const auto fed = feed(); !fed)
            return fed.error();
        const TimePoint start = m_client.clock().now();
        const Duration interval = std::clamp<Duration>(timeout() / 10, 20ms, 200ms);
        m_person.showProgress(Text::tr("Waiting for the watchdog to trip."));
        if (!m_tripped)
            return sleepFor(longestReaction());

        for (bool isFirst = true;; isFirst = false) {
            if (const auto read = m_client.read({m_tripped}); !read)
                return read.error();
            const Duration elapsed = m_client.clock().now() - start;
            const bool hasTripped = m_client.snapshot().reading(m_tripped).isOn();
            if (hasTripped && isFirst && elapsed < timeout())
                return disturbedError();
            if (hasTripped)
                return std::optional(elapsed);
            if (elapsed >= longestReaction())
                return std::optional<Duration>();
            if (const auto slept = m_client.sleepUntil(m_client.clock().now() + interval); !slept)
                return slept.error();
        }
    }

    Result<std::optional<Duration>> sleepFor(Duration time)
    {
        m_isBlind = true;
        if (const auto slept = m_client.sleepUntil(m_client.clock().now() + time); !slept)
            return slept.error();
        return std::optional(time);
    }

    /// To look at it would be to keep it alive, so the time is only a bound.
    Result<std::optional<Duration>> goSilent()
    {
        constexpr int triesAfterReset = 4;
        const FlagScope isPaused(m_client.state(), &Snapshot::isPollingPaused);
        // This also waits for a poll that is under way.
        if (const auto fed = feed(); !fed)
            return fed.error();
        m_person.showProgress(Text::tr("Keeping silent for %1 s.")
                                  .arg(fixedNumber(Seconds(longestReaction()).count(), 1)));
        auto silence = sleepFor(longestReaction());
        for (int i = 0; silence && i < triesAfterReset; ++i) {
            if (!feed().failedWith(Error::NoAnswer))
                break;
        }
        return silence;
    }

    Result<> judge(TestedOutput &output, std::optional<Duration> reaction)
    {
        CheckResult &result = output.result;
        if (!result.fault.isEmpty())
            return {};
        const auto stored = sourceOf(m_client, *output.point, output.gauge)();
        const auto position =
            stored ? observe(output, output.safe, m_order.options.asksWitness) : stored;
        if (!position)
            return position.error();
        if (*position)
            result.points.first().observed = output.gauge.valueAt(position->value());

        const double tolerance = toleranceOf(output);
        const bool hasActed = reaction && !(m_isBlind && isNear(*stored, output.away, tolerance));
        if (hasActed && isNear(*position, output.safe, tolerance)) {
            result.points.first().passes = true;
            result.reaction = Seconds(reaction.value()).count();
            result.isReactionABound = m_isBlind;
            result.conclude(CheckState::Pass, {}, {});
        } else if (!hasActed) {
            result.conclude(CheckState::Fail, u"no_trip"_s,
                            Text::tr("The module had not acted after %1 s. Its timeout does not "
                                     "work, or other traffic keeps it alive.")
                                .arg(fixedNumber(Seconds(longestReaction()).count(), 1)));
        } else if (isNear(*position, output.away, tolerance)) {
            result.conclude(CheckState::Fail, u"stuck"_s,
                            Text::tr("The module acted, but the output is stuck at %1.")
                                .arg(output.gauge.format(output.away)));
        } else {
            result.conclude(CheckState::Fail, u"wrong_value"_s,
                            Text::tr("It did not go to its safe value, %1.")
                                .arg(output.gauge.format(output.safe)));
        }
        return {};
    }

    ModuleClient &m_client;
    const CheckOrder &m_order;
    Operator &m_person;
    const Model &m_model;
    const Point *m_timeoutPoint;
    const Point *m_tripped;
    /// What the user has agreed to rests on this.
    Snapshot m_shown;
    QList<TestedOutput> m_outputs;
    QList<CheckResult> m_results;
    /// The moment of the reaction could not be seen.
    bool m_isBlind = false;
};

} // namespace

Result<QList<CheckResult>> testLossOfMaster(ModuleClient &client, CheckOrder order,
                                            Operator &person)
{
    if (client.exchange().isMonitorOnly())
        return monitorOnlyError();
    if (const auto prepared = order.prepare(client); !prepared)
        return prepared.error();
    return LossOfMasterTest(client, order, person).run();
}

double positionAwayFrom(double safe, double present, const Gauge &gauge, double tolerance)
{
    if (gauge.isContact())
        return 100 - safe;
    const double distance = std::max(25.0, 4 * tolerance);
    if (std::abs(present - safe) >= distance)
        return std::clamp(present, 0.0, 100.0);
    return safe <= 50 ? safe + distance : safe - distance;
}

} // namespace dam
