#include "loops/loop_check.h"

#include "catalogue/value_format.h"
#include "control/write_procedure.h"
#include "guide/borrowed_output.h"
#include "guide/borrowed_settings.h"
#include "loops/loop_diagnosis.h"

namespace dam {

namespace {

// An input converts ten times a second, and a transmitter may be damped.
constexpr auto inputPatience = 1500ms;

class LoopCheck
{
public:
    LoopCheck(ModuleClient &client, const CheckOrder &order, const Gauge &gauge, Operator &person)
        : m_client(client)
        , m_order(order)
        , m_item(order.items.first())
        , m_channel(*m_item.channel)
        , m_point(*model().point(m_channel, Role::Value))
        , m_gauge(gauge)
        , m_person(person)
        , m_result(order.begin(m_item, client.snapshot(), gauge))
    {
    }

    Result<CheckResult> run()
    {
        if (const auto done = m_channel.isOutput() ? checkOutput() : checkInput(); !done)
            return done.error();
        return m_result;
    }

private:
    const Model &model() const { return *m_client.snapshot().model(); }

    QList<double> levels() const
    {
        if (m_gauge.isContact())
            return {100, 0};
        return {0, 50, 100};
    }

    InputReadings readPlant() const
    {
        if (!m_order.inputs)
            return {};
        return m_order.inputs->readFresh(m_client.stop());
    }

    void conclude(const QString &watched)
    {
        judgeLoop(m_result, m_steps, m_gauge, watched);
        if (!m_terminalFault.isEmpty())
            m_result.conclude(CheckState::Fail, u"stuck"_s,
                              Text::sentences({m_terminalFault, m_result.finding}));
        m_result = m_order.finish(m_result);
    }

    Result<> checkInput()
    {
        m_result.evidence = Evidence::Measurement;
        for (const double level : levels()) {
            if (auto measured = measureInput(level); !measured)
                return measured;
        }
        // With the same signal applied throughout, a dead input would pass.
        const auto [lowest, highest] = std::ranges::minmax(m_steps, {}, &LoopStep::expected);
        if (highest.expected - lowest.expected < std::max(10.0, 4 * m_order.options.tolerance)) {
            return Error{
                Error::BadInput,
                Text::tr("The values that were applied are too close together to prove anything."),
                Text::tr("Check it again, with values from both ends of the range.")};
        }
        conclude(m_item.label.tag);
        return {};
    }

    Result<> measureInput(double level)
    {
        const Text pattern =
            m_gauge.isContact()
                ? Text::tr("Make %1 go %2 in the field, and press Enter.")
                : Text::tr(
                    "Apply %2 to %1 in the field. Press Enter, or type what is really applied.");
        const auto applied =
            askForPosition(m_person,
                           {.kind = Question::Apply,
                            .text = pattern.arg(m_item.title(), m_gauge.formatWithSignal(level)),
                            .hint = Text::tr("Value applied, if it differs"),
                            .channel = &m_channel,
                            .signal = m_gauge.signalAt(level)},
                           m_gauge, level);
        if (!applied)
            return applied.error();
        if (!*applied)
            return Error::cancelled();

        m_person.showProgress(Text::tr("Waiting for %1 to be stable.").arg(m_item.title()));
        const auto observed =
            awaitSettled(m_client, sourceOf(m_client, m_point, m_gauge),
                         {applied->value(), m_order.options.tolerance, inputPatience});
        if (!observed)
            return observed.error();
        m_steps.append({applied->value(), *observed, readPlant()});
        return m_client.sleepUntil({});
    }

    Result<> checkOutput()
    {
        if (m_client.exchange().isMonitorOnly())
            return monitorOnlyError();
        if (auto writable = m_client.snapshot().checkWritable(m_point); !writable)
            return writable;
        if (auto follows = checkFollowsSetpoint(m_client, m_channel); !follows)
            return follows;

        FieldObserver observer(m_client, m_order, m_item, m_gauge, m_person);
        m_result.evidence = observer.evidence();
        const Text pattern = m_gauge.isContact()
                                 ? Text::tr("%1 will be switched on and off, and then put back.")
                                 : Text::tr("%1 will cross its whole range, and then be put back.");
        const auto agreed =
            m_person.ask({.kind = Question::Connect,
                          .text = Text::tr("Make sure that the process is ready for it."),
                          .warning = pattern.arg(m_item.title())});
        if (!agreed)
            return agreed.error();
        return m_gauge.isContact() ? switchRelay(observer) : strokeOutput(observer);
    }

    Result<> observeAt(double level, FieldObserver &observer)
    {
        const auto observed = observer.observe(level);
        if (!observed)
            return observed.error();
        m_steps.append({level, *observed, observer.hasFeedback() ? readPlant() : InputReadings()});
        return {};
    }

    Result<> strokeOutput(FieldObserver &observer)
    {
        BorrowedOutput output(m_client, m_point, *m_gauge.range());
        if (auto taken = output.take(WorkKind::LoopCheck, Ending::Return); !taken)
            return taken;
        Result<> outcome;
        for (const double level : levels()) {
            if (outcome)
                outcome = strokeTo(level, output, observer);
        }
        // It has been seen, whatever comes of putting it back.
        if (outcome)
            conclude(m_item.label.feedback);
        return output.leave(Ending::Return, outcome);
    }

    Result<> strokeTo(double level, BorrowedOutput &output, FieldObserver &observer)
    {
        const double signal = m_gauge.signalAt(level).value;
        const double distance =
            signal - m_client.snapshot().reading(m_point).number().value_or(signal);
        m_person.showProgress(
            Text::tr("%1 is settling at %2.").arg(m_item.title(), m_gauge.formatWithSignal(level)));
        if (auto set = output.set(signal); !set)
            return set;
        if (auto held = output.holdUntil(m_client.clock().now()
                                         + m_client.snapshot().rampTime(m_channel, distance));
            !held)
            return held;
        if (auto read = checkReadback(level); !read)
            return read;
        if (auto observed = observeAt(level, observer); !observed)
            return observed;
        if (auto undisturbed = output.check(); !undisturbed)
            return undisturbed;
        return checkFollowsSetpoint(m_client, m_channel);
    }

    /// Where the module measures its own terminals, nobody's word outweighs that.
    Result<> checkReadback(double level)
    {
        const Point *readback = model().point(m_channel, Role::Readback);
        if (!readback || !m_terminalFault.isEmpty())
            return {};
        const double tolerance = m_order.options.tolerance + m_channel.readbackAccuracy;
        const auto position = awaitSettled(m_client, sourceOf(m_client, *readback, m_gauge),
                                           {level, tolerance, inputPatience});
        if (position && !isNear(*position, level, tolerance)) {
            m_terminalFault =
                Text::tr("The module's output is stuck or open: set to %1, it reads back %2.")
                    .arg(m_gauge.range()->readout(m_gauge.signalAt(level).value),
                         readoutText(*readback, m_client.snapshot().reading(*readback)));
        }
        return statusOf(position);
    }

    Result<> switchRelay(FieldObserver &observer)
    {
        for (const double level : levels()) {
            const Write wanted{&m_point, level > 0};
            BorrowedSettings relay(m_client, WorkKind::LoopCheck);
            Result<> outcome = relay.change({wanted.toAssignment()});
            if (outcome)
                outcome = observeAt(level, observer);
            if (outcome)
                outcome = checkStillHeld(wanted);
            if (outcome && level == levels().last())
                conclude(m_item.label.feedback);
            if (auto returned = relay.giveBack(); !returned)
                return returned;
            if (!outcome)
                return outcome;
        }
        return {};
    }

    Result<> checkStillHeld(const Write &wanted)
    {
        const auto strayed = m_client.firstNotHeld({wanted});
        if (!strayed || !*strayed)
            return statusOf(strayed);
        return Error{
            Error::NotKept, Text::tr("%1 did not stay where it was set.").arg(m_point.mention()),
            Text::tr("Check whether the module has restarted, or another master sets it.")};
    }

    ModuleClient &m_client;
    const CheckOrder &m_order;
    const CheckItem &m_item;
    const Channel &m_channel;
    const Point &m_point;
    const Gauge m_gauge;
    Operator &m_person;
    CheckResult m_result;
    QList<LoopStep> m_steps;
    Text m_terminalFault;
};

} // namespace

Result<CheckResult> checkLoop(ModuleClient &client, CheckOrder order, Operator &person)
{
    if (const auto prepared = order.prepare(client); !prepared)
        return prepared.error();
    const CheckItem item = order.items.first();
    const Model &model = *client.snapshot().model();
    const Point &point = *model.point(*item.channel, Role::Value);
    PointList points{&point, model.rangePointOf(point)};
    points.removeAll(nullptr);
    if (const auto read = client.read(points); !read)
        return read.error();
    const auto gauge = Gauge::of(*item.channel, client.snapshot(), item.label);
    if (!gauge)
        return gauge.error();
    return LoopCheck(client, order, *gauge, person).run();
}

Result<CheckItem> loopTagged(const CheckItems &loops, const QString &tag)
{
    CheckItems tagged = loops;
    tagged.removeIf([&](const CheckItem &loop) {
        return loop.label.tag.compare(tag.trimmed(), Qt::CaseInsensitive) != 0;
    });
    if (tagged.isEmpty())
        return Error{Error::BadInput, Text::tr("No channel has the tag “%1”.").arg(tag),
                     Text::tr("“damctl loops” lists the tags.")};
    if (tagged.size() > 1)
        return Error{Error::BadInput, Text::tr("Several channels have the tag “%1”.").arg(tag),
                     Text::tr("Give each a tag of its own, or choose one with --module.")};
    return tagged.first();
}

Result<> checkFollowsSetpoint(ModuleClient &client, const Channel &output)
{
    if (auto read = client.read(client.snapshot().model()->fallbackCausesOf(output)); !read)
        return read;
    const Snapshot now = client.snapshot();
    const Point *fallback = now.fallbackInForce(output);
    if (!fallback)
        return {};
    const Text remedy =
        fallback->role == Role::Safe
            ? Text::tr("Clear the trip, and have the watchdog fed or switch it off.")
            : Text::tr("Check its emergency input.");
    return Error{Error::NotKept,
                 Text::tr("%1 does not follow its setpoint now, so it cannot be checked.")
                     .arg(now.titleOf(output)),
                 remedy};
}

} // namespace dam
