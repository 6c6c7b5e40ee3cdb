#include "control/plan_checks.h"

#include "catalogue/value_format.h"
#include "control/relocation.h"

namespace dam {

namespace {

Result<> checkLimits(const Snapshot &snapshot, WritePlan &plan)
{
    const Model &model = *snapshot.model();
    for (const Channel &channel : model.channels) {
        const Write *low = writeOf(plan.asked, model.point(channel, Role::LowLimit));
        const Write *high = writeOf(plan.asked, model.point(channel, Role::HighLimit));
        // One limit alone may cross the other: both cannot be moved in a single edit.
        if (low && high
            && std::get<Quantity>(low->value).value > std::get<Quantity>(high->value).value) {
            return Error{
                Error::BadInput,
                Text::tr("The low limit of %1 is above its high limit.").arg(channel.title),
                Text::tr("Swap the two values.")};
        }
    }
    return {};
}

Result<> checkSharedPoints(const Snapshot &snapshot, WritePlan &plan)
{
    QList<Write> seen;
    for (const Write &write : std::as_const(plan.asked)) {
        if (!write.point->isShared)
            continue;
        const auto earlier = std::ranges::find_if(seen, [&](const Write &other) {
            return other.point->block == write.point->block
                   && other.point->mask == write.point->mask;
        });
        if (earlier != seen.end() && earlier->value != write.value) {
            return Error{Error::BadInput,
                         Text::tr("%1 and %2 are one setting, which all channels share.")
                             .arg(earlier->point->mention(), write.point->mention()),
                         Text::tr("Give it one value.")};
        }
        if (earlier == seen.end() && !snapshot.holds(write))
            plan.consequences.append(Text::tr("All channels share %1, so all of them change.")
                                         .arg(write.point->mention()));
        seen.append(write);
    }
    return {};
}

Result<> describeWatchdog(const Snapshot &snapshot, WritePlan &plan)
{
    const Point *enabled = snapshot.model()->point(Role::WatchdogEnabled);
    const Point *timeout = snapshot.model()->point(Role::WatchdogTimeout);
    if (!writeOf(plan.asked, enabled) && !writeOf(plan.asked, timeout))
        return {};
    const auto endsOn = [&](const Point *point) {
        const Write *asked = writeOf(plan.asked, point);
        return asked ? asked->code().value != 0 : snapshot.reading(point).isOn();
    };

    plan.startsWatchdog = endsOn(enabled) && !snapshot.reading(enabled).isOn();
    if (plan.startsWatchdog && snapshot.model()->isFedByTraffic())
        plan.consequences.append(
            Text::tr("Unless a master keeps talking to the module, the watchdog will trip and send "
                     "the outputs to their safe values. This program's polls count too."));
    else if (plan.startsWatchdog)
        plan.consequences.append(Text::tr("Unless a master feeds the watchdog, it will trip and "
                                          "send the outputs to their safe values."));
    if (endsOn(enabled) && !endsOn(timeout))
        plan.consequences.append(
            Text::tr("The watchdog's timeout is 0, so it may trip at once, fed or not, or never."));
    return {};
}

Text describeEmergency(const Snapshot &snapshot, const WritePlan &plan, const Channel &output)
{
    const Model &model = *snapshot.model();
    const Point *enabled = model.point(output, Role::EmergencyEnabled);
    const Point *stored = model.point(output, Role::Emergency);
    if (!enabled || !stored)
        return {};
    const Channel *input = model.emergencyInputOf(output);
    if (!input || !snapshot.reading(model.point(*input, Role::Value)).isOn())
        return {};

    const bool wasOn = snapshot.reading(enabled).isOn();
    const Write *switched = writeOf(plan.asked, enabled);
    const bool endsOn = switched ? switched->code().value != 0 : wasOn;
    if (wasOn && !endsOn)
        return Text::tr("%1 is high, so %2 goes back to its setpoint at once.")
            .arg(input->title, output.title);
    const Write *value = writeOf(plan.goal, stored);
    const bool keepsValue = !value || snapshot.holds(*value);
    if (!endsOn || (wasOn && keepsValue))
        return {};
    Text shown = displayText(*stored, snapshot.reading(*stored));
    if (value)
        shown = displayText(*stored, value->value, value->range);
    return Text::tr("%1 is high, so %2 goes to its emergency value, %3, at once.")
        .arg(input->title, output.title, shown);
}

Result<> describeEmergencies(const Snapshot &snapshot, WritePlan &plan)
{
    for (const Channel &output : snapshot.model()->channels) {
        if (const Text jump = describeEmergency(snapshot, plan, output); !jump.isEmpty())
            plan.consequences.append(jump);
    }
    return {};
}

bool usesDhcp(const Snapshot &snapshot)
{
    return std::ranges::any_of(snapshot.model()->points, [&](const Point &point) {
        return point.type == Point::Network && point.field == NetworkField::Dhcp
               && snapshot.reading(point).current() == Value(u"on"_s);
    });
}

Result<> checkNetwork(const Snapshot &snapshot, WritePlan &plan)
{
    if (!plan.network)
        return {};
    const QString ip = ipv4Text(plan.network->ip);
    plan.consequences.append(Text::tr("The module should use %1 from its next power-up. If "
                                      "it cannot be reached then, short INIT* to "
                                      "GND and power it up to restore the factory settings.")
                                 .arg(ip));
    if (usesDhcp(snapshot))
        plan.consequences.append(Text::tr("DHCP is on, so a DHCP server may give it another IP. "
                                          "Switch DHCP off on its web page."));
    const auto hasThatIp = [&](const Endpoint &endpoint) {
        return !endpoint.isSerial() && isSameLine(endpoint, Endpoint::network(ip, endpoint.port()));
    };
    const auto user = std::ranges::find_if(snapshot.neighbours, [&](const Neighbour &neighbour) {
        return hasThatIp(neighbour.target.endpoint);
    });
    if (user != snapshot.neighbours.end() && !hasThatIp(snapshot.target.endpoint))
        plan.consequences.append(
            Text::tr("The plant already uses %1 for %2: the two will clash.").arg(ip, user->title));
    return plan.network->check();
}

Result<> checkLink(const Snapshot &snapshot, WritePlan &plan)
{
    QList<Write> changes = plan.link;
    changes.removeIf([&](const Write &write) { return snapshot.holds(write); });
    if (changes.isEmpty())
        return {};

    Target destination = snapshot.target;
    for (const Write &write : std::as_const(changes)) {
        if (write.point->role != Role::Address && !destination.endpoint.isSerial()) {
            return Error{Error::BadInput,
                         Text::tr("Behind a gateway or device server, a new baud rate or "
                                  "parity would cut the module off."),
                         Text::tr("Connect the module to a serial port to change them.")};
        }
    }
    destination.station = destinationOf(snapshot, changes);
    // A module of the plant that is switched off still has its address.
    if (!isSamePlace(destination, snapshot.target)) {
        if (auto vacant = checkVacant(destination, snapshot.neighbours); !vacant)
            return vacant;
    }
    plan.consequences.append(
        Text::tr("%1 moves from %2 to %3.")
            .arg(snapshot.name.isEmpty() ? snapshot.model()->name : snapshot.name,
                 snapshot.describePlace(), destination.station.describe(destination.endpoint)));
    plan.consequences.append(Text::tr("Any PLC or other master will lose this module until it is "
                                      "given the new settings too."));
    return {};
}

} // namespace

Result<> checkAndDescribe(const Snapshot &snapshot, WritePlan &plan)
{
    for (const auto check : {checkLimits, checkSharedPoints, describeWatchdog, describeEmergencies,
                             checkNetwork, checkLink}) {
        if (auto checked = check(snapshot, plan); !checked)
            return checked;
    }
    return {};
}

} // namespace dam
