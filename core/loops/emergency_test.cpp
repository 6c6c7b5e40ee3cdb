#include "loops/emergency_test.h"

#include "guide/borrowed_output.h"
#include "loops/fail_safe_test.h"
#include "loops/field_observer.h"
#include "loops/loop_check.h"

namespace dam {

namespace {

// A contact bounces, and a relay in between takes a moment.
constexpr auto contactPatience = 1s;

class EmergencyTest
{
public:
    EmergencyTest(ModuleClient &client, const CheckOrder &order, const CheckItem &item,
                  const Gauge &gauge, Operator &person)
        : m_client(client)
        , m_order(order)
        , m_item(item)
        , m_gauge(gauge)
        , m_person(person)
        , m_model(*client.snapshot().model())
        , m_input(*m_model.emergencyInputOf(*item.channel))
        , m_observer(client, order, item, gauge, person)
        , m_result(order.begin(item, client.snapshot(), gauge))
    {
    }

    Result<CheckResult> run()
    {
        const Snapshot shown = m_client.snapshot();
        const Point &point = *m_model.point(*m_item.channel, Role::Value);
        const Position safe =
            m_gauge.percentOf(shown.reading(m_model.point(*m_item.channel, Role::Emergency)));
        if (!safe) {
            m_result.conclude(CheckState::Open, u"unknown"_s,
                              Text::tr("Its safe value is not known."));
            return m_result;
        }
        const double away =
            positionAwayFrom(*safe, m_gauge.percentOf(shown.reading(point)).value_or(*safe),
                             m_gauge, m_order.options.tolerance);
        const Text warning =
            Text::tr("%1 will go to %2, then to its emergency value, %3, and then be put back.")
                .arg(m_item.title(), m_gauge.format(away), m_gauge.format(*safe));
        if (const auto agreed =
                m_person.ask({.kind = Question::Connect,
                              .text = Text::tr("Make sure that the process is ready for it."),
                              .warning = warning});
            !agreed)
            return agreed.error();

        BorrowedOutput output(m_client, point, *m_gauge.range());
        if (const auto taken = output.take(WorkKind::FailSafeTest, Ending::Return); !taken)
            return taken.error();
        if (const auto left = output.leave(Ending::Return, test(output, away, *safe)); !left)
            return left.error();
        return m_result;
    }

private:
    Result<> test(BorrowedOutput &output, double away, double safe)
    {
        m_result.evidence = m_observer.evidence();
        m_result.points.append(CheckPoint{m_gauge.valueAt(safe)});
        if (auto set = output.set(m_gauge.signalAt(away).value); !set)
            return set;
        const auto before = observe(output, away);
        if (!before)
            return before.error();
        if (!isNear(*before, away, m_order.options.tolerance))
            return fail(u"stuck"_s, Text::tr("It is stuck: it did not go to %1 for the test.")
                                        .arg(m_gauge.format(away)));

        const auto hasRisen = haveSwitched(true);
        if (!hasRisen)
            return hasRisen.error();
        if (!*hasRisen)
            return fail(u"no_input"_s,
                        Text::tr("The module did not see %1 go high.").arg(inputTitle()));
        const auto after = observe(output, safe);
        if (!after)
            return after.error();
        const auto hasFallen = haveSwitched(false);
        if (!hasFallen)
            return hasFallen.error();

        if (*after)
            m_result.points.first().observed = m_gauge.valueAt(after->value());
        if (!isNear(*after, safe, m_order.options.tolerance))
            return fail(u"wrong_value"_s,
                        Text::tr("It did not go to its safe value, %1.").arg(m_gauge.format(safe)));
        if (!*hasFallen)
            return fail(u"no_input"_s, Text::tr("%1 is still high.").arg(inputTitle()));
        m_result.points.first().passes = true;
        m_result.conclude(CheckState::Pass, {}, {});
        m_result = m_order.finish(m_result);
        return {};
    }

    Result<> fail(const QString &fault, const Text &finding)
    {
        m_result.conclude(CheckState::Fail, fault, finding);
        m_result = m_order.finish(m_result);
        return {};
    }

    Text inputTitle() const { return m_client.snapshot().titleOf(m_input); }

    Result<Position> observe(BorrowedOutput &output, double expected)
    {
        const Duration travel =
            m_client.snapshot().rampTime(*m_item.channel, m_gauge.range()->span());
        if (const auto held = output.holdUntil(m_client.clock().now() + travel); !held)
            return held.error();
        auto position = m_observer.observe(expected);
        if (const auto undisturbed = position ? output.check() : Result<>(); !undisturbed)
            return undisturbed.error();
        return position;
    }

    /// Whether the module sees it.
    Result<bool> haveSwitched(bool isHigh)
    {
        const Text pattern =
            isHigh ? Text::tr("Make %1 go high, as an emergency would, and press Enter.")
                   : Text::tr("Let %1 go low again, and press Enter.");
        const auto answer = m_person.ask({.kind = Question::Apply,
                                          .text = pattern.arg(inputTitle()),
                                          .channel = &m_input,
                                          .signal = {double(isHigh)}});
        if (!answer)
            return answer.error();
        const double wanted = 100.0 * isHigh;
        const auto state =
            awaitSettled(m_client, sourceOf(m_client, *m_model.point(m_input, Role::Value), {}),
                         {wanted, 1, contactPatience});
        if (!state)
            return state.error();
        return *state == wanted;
    }

    ModuleClient &m_client;
    const CheckOrder &m_order;
    const CheckItem &m_item;
    const Gauge m_gauge;
    Operator &m_person;
    const Model &m_model;
    const Channel &m_input;
    FieldObserver m_observer;
    CheckResult m_result;
};

Result<CheckResult> testEmergencyInput(ModuleClient &client, const CheckOrder &order,
                                       const CheckItem &item, Operator &person)
{
    const Model &model = *client.snapshot().model();
    const Channel &channel = *item.channel;
    if (const auto read = client.read(model.pointsWhere([&](const Point &point) {
            return point.channel == channel.index || point.role == Role::Rate;
        }));
        !read)
        return read.error();
    const auto gauge = Gauge::of(channel, client.snapshot(), item.label);
    if (!gauge)
        return gauge.error();
    if (gauge->isContact() || !model.emergencyInputOf(channel)
        || !client.snapshot().reading(model.point(channel, Role::EmergencyEnabled)).isOn())
        return Error{Error::BadInput,
                     Text::tr("%1 has no emergency input that is enabled.").arg(item.title()),
                     Text::tr("Enable it first.")};
    if (const auto follows = checkFollowsSetpoint(client, channel); !follows)
        return follows.error();
    return EmergencyTest(client, order, item, *gauge, person).run();
}

} // namespace

Result<QList<CheckResult>> testEmergencyInputs(ModuleClient &client, CheckOrder order,
                                               Operator &person)
{
    if (client.exchange().isMonitorOnly())
        return monitorOnlyError();
    if (const auto prepared = order.prepare(client); !prepared)
        return prepared.error();
    QList<CheckResult> results;
    for (const CheckItem &item : std::as_const(order.items)) {
        if (const auto tested =
                storeIn(results.emplace_back(), testEmergencyInput(client, order, item, person));
            !tested)
            return tested.error();
    }
    return results;
}

} // namespace dam
