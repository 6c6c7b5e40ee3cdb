#include "calibration/bench.h"
#include "loops/fail_safe_test.h"
#include "loops/loop_check.h"
#include "proof/scenario.h"
#include "proof/trial.h"
#include "sequence/player.h"
#include "settings/commissioning.h"
#include "settings/replacement.h"
#include "simulator/dam_e3056n.h"
#include "support/rigs.h"
#include "trial/trial.h"

namespace dam::proof {

namespace {

using namespace test;
using Maker = decltype(Scenario::makeModule);
using Switchover = sim::Dam3064::Switchover;

// The fastest line keeps the simulation short.
constexpr Station fastStation{.serial = {115200}};

sim::Signal volts(double value)
{
    return {value, false};
}

sim::Signal milliamps(double value)
{
    return {value, true};
}

Cell coil(int address, quint16 value = 0)
{
    return {address, value, Table::Coil};
}

void pokeAll(sim::ModbusModule &module, const QList<Cell> &cells)
{
    for (const Cell &cell : cells)
        module.poke(cell.table, cell.address, cell.value);
}

quint16 codeBetween(QRandomGenerator &random, int lowest, int highest)
{
    return quint16(random.bounded(lowest, highest + 1));
}

Work set(const char *text)
{
    return [text](ModuleClient &client) { return setPoints(client, assignments(text)); };
}

Settings settingsIn(const char *model, const char *json)
{
    const JsonNode root = must(JsonNode::parse(json));
    return must(root.resultOf(readSettings(root, modelNamed(model))));
}

Work restoring(const Settings &settings, Scope scope = {})
{
    return [=](ModuleClient &client) {
        const auto plan = planRestore(client, settings, scope);
        return plan ? restore(client, *plan) : plan.error();
    };
}

Work replacing(const ModuleEntry &dead)
{
    return [=](ModuleClient &client) {
        const auto plan = planReplacement(client, dead);
        return plan ? restore(client, *plan) : plan.error();
    };
}

/// A run that was cut off must not make the module count as a used one.
Work commissioning(const ModuleEntry &planned)
{
    return [=](ModuleClient &client) -> Result<> {
        if (auto fit = checkSpare(client, planned, {}, UsedSpare::Refuse); !fit)
            return fit;
        const auto plan = planCommissioning(client, planned);
        return plan ? restore(client, *plan) : plan.error();
    };
}

Work playing(const char *model, const char *channelName, int rangeIndex, const Sequence &steps,
             Endings endings)
{
    const Channel &channel = *modelNamed(model).channel(QString::fromUtf8(channelName));
    const Point &point = *modelNamed(model).point(channel, Role::Value);
    return [=, &point, &range = channel.ranges[rangeIndex]](ModuleClient &client) {
        return statusOf(play(client, point, range, steps, endings));
    };
}

/// Agrees to everything, tries nothing again, and always reads the same off the meter.
class AgreeablePerson final : public Operator
{
public:
    explicit AgreeablePerson(QString reading)
        : m_reading(std::move(reading))
    {
    }

    Result<QString> ask(const Question &question) override
    {
        if (question.kind == Question::Retry)
            return Error::cancelled();
        if (question.kind == Question::Choice)
            return u"0"_s;
        return question.kind == Question::Entry ? m_reading : QString();
    }
    void showProgress(const Text & /*status*/) override {}

private:
    QString m_reading;
};

Work calibrating(const char *model, const char *channel, const QStringList &ranges = {})
{
    const Procedure procedure{
        .channels = must(channelsNamed(modelNamed(model), QString::fromUtf8(channel))),
        .ranges = ranges,
        .levels = {75, 100},
        .goesBackDown = false,
        .settling = 300ms,
        .samples = 1,
        .tolerance = 1};
    return [procedure](ModuleClient &client) {
        static const FastScratch folder;
        static Workspace workspace(folder.path());
        AgreeablePerson technician(u"1"_s);
        const auto model = client.model();
        return model ? statusOf(calibrate(workspace, client, {}, procedure, technician))
                     : model.error();
    };
}

Work tryingAssumption(const char *id)
{
    return [id](ModuleClient &client) -> Result<> {
        static Catalogue catalogue;
        AgreeablePerson witness(u"-5"_s);
        const auto model = client.model();
        if (!model)
            return model.error();
        const TrialOrder order{.assumption = must((*model)->assumptionNamed(QString::fromUtf8(id))),
                               .isRehearsal = true};
        return statusOf(runTrial(catalogue, client, order, witness));
    };
}

/// AO0 holds random values above `lowest`, and AO1 a value that must not move.
Maker dam3064(int lowest, const QList<Cell> &cells = {},
              const std::function<void(sim::Dam3064 &)> &unsettle = {})
{
    return [=](Clock &clock, QRandomGenerator &random) {
        auto module = std::make_shared<sim::Dam3064>(clock, fastStation);
        pokeAll(*module, {{352, codeBetween(random, lowest, 4095)},
                          {384, codeBetween(random, lowest, 4095)},
                          {416, codeBetween(random, lowest, 4095)},
                          {354, 3000},
                          {386, 3000}});
        pokeAll(*module, cells);
        if (unsettle)
            unsettle(*module);
        return module;
    };
}

QList<Scenario> dam3064RangeChanges()
{
    const QList<sim::Signal> loopRest{milliamps(4)};
    const Scenario toCurrent{.procedure = set("ao0.range=4..20mA"),
                             .asked = {{0, loopRest, loopRest, loopRest}},
                             .goal = {{272, 0x0C}, {384, 2457}, {416, 2457}},
                             .leftAtRest = {{352, 2457}}};
    const auto from = [&](const char *name, const Maker &maker) {
        Scenario scenario = toCurrent;
        scenario.name = name;
        scenario.makeModule = maker;
        return scenario;
    };
    const auto rampingDown = [](sim::Dam3064 &module) {
        pokeAll(module, {{352, 4095}, {448, 7}, {352, 2048}});
    };
    const auto inEmergency = [](sim::Dam3064 &module) {
        module.setInput(0, true);
        pokeAll(module, {coil(128, 1), {448, 8}});
    };

    return {from("range, settled", dam3064(1)),
            from("range, in mid-ramp", dam3064(1, {}, rampingDown)),
            from("range, emergency in force", dam3064(3000, {}, inEmergency)),
            from("range, emergency enabled", dam3064(3000, {coil(128, 1), {448, 8}})),
            {.name = "range, current to volts with values",
             .makeModule = dam3064(3000, {{272, 0x0C}, {448, 9}}),
             .procedure = set("ao0.range=-10..10V ao0.value=-5 ao0.emergency=-10"),
             .asked = {{0, {milliamps(4), volts(-5)}, loopRest, {milliamps(4), volts(-10)}}},
             .goal = {{272, 0x09}, {352, 1025}, {384, 2048}, {416, 1}}}};
}

QList<Scenario> dam3064Moves()
{
    QList<Scenario> scenarios;
    for (const auto &entry :
         {std::pair("new address, before the reply", Switchover::BeforeReply),
          std::pair("new address, after the reply", Switchover::AfterReply),
          std::pair("new address, after a power cycle", Switchover::AfterPowerCycle)}) {
        scenarios.append({.name = entry.first,
                          .makeModule = dam3064(1, {},
                                                [when = entry.second](sim::Dam3064 &module) {
                                                    module.setSwitchover(when);
                                                }),
                          .procedure = set("link.address=7 link.baud=57600"),
                          .goal = {{132, 7}, {133, 6}}});
    }

    const ModuleEntry dead{
        .target = {testPort(), fastStation.withAddress(12), &modelNamed("3064")},
        .settings = settingsIn("3064", R"({"ao0.range": "0..20mA", "ao0.power_on": 10})")};
    scenarios.append({.name = "replace",
                      .makeModule = dam3064(1),
                      .procedure = replacing(dead),
                      .asked = {{.powerOn = {milliamps(10)}}},
                      .goal = {{272, 0x0B}, {384, 3071}, {416, 2048}, {132, 12}},
                      .leftAtRest = {{352, 2048}}});
    return scenarios;
}

/// No other master writes here: a module that one drives is rightly refused as a used one.
Scenario dam3064Commissioning()
{
    const ModuleEntry planned{
        .target = {testPort(), fastStation.withAddress(12), &modelNamed("3064")},
        .settings = settingsIn("3064", R"({"ao0.range": "4..20mA", "ao0.power_on": 20})"),
        .isPlanned = true};
    return {.name = "3064: commission",
            .makeModule =
                [](Clock &clock, QRandomGenerator &) {
                    return std::make_shared<sim::Dam3064>(clock, fastStation);
                },
            .procedure = commissioning(planned),
            .asked = {{0, {milliamps(4)}, {milliamps(20)}, {milliamps(4)}}},
            .goal = {{272, 0x0C}, {384, 4095}, {416, 2457}, {132, 12}},
            .leftAtRest = {{352, 2457}},
            .rivalWrite = "ao1.value=0V"};
}

QList<Scenario> dam3064Scenarios()
{
    const char *saved =
        R"({"ao0.range": "4..20mA", "ao0.power_on": 8, "ao0.emergency": 20, "ao0.emergency_enabled": true, "ao0.value": 12, "link.address": 9})";
    const QList<Asked> restored{
        {0, {milliamps(4), milliamps(12)}, {milliamps(8)}, {milliamps(20)}}};
    const QList<Cell> restoredCells{{272, 0x0C}, {384, 2867}, {416, 4095}, coil(128, 1)};
    const auto overridden = [](sim::Dam3064 &module) { module.setInput(0, true); };

    QList<Scenario> scenarios{
        {.name = "set a value",
         .makeModule = dam3064(1),
         .procedure = set("ao0.value=5V"),
         .asked = {{0, {volts(5)}}},
         .goal = {{352, 3071}}},
        {.name = "set several values",
         .makeModule = dam3064(3000, {{272, 0x0B}}),
         .procedure = set("ao0.value=5mA ao0.power_on=5mA ao0.emergency=5mA"),
         .asked = {{0, {milliamps(5)}, {milliamps(5)}, {milliamps(5)}}},
         .goal = {{352, 2560}, {384, 2560}, {416, 2560}}},
        {.name = "release an emergency",
         .makeModule = dam3064(1, {{416, 2048}, coil(128, 1), {352, 4095}}, overridden),
         .procedure = set("ao0.emergency_enabled=off ao0.emergency=-9 ao0.value=2"),
         .asked = {{.terminals = {volts(2)}, .fallback = {volts(-9)}}},
         .goal = {{352, 2457}, {416, 206}, coil(128, 0)}},
        {.name = "restore",
         .makeModule = dam3064(1, {{448, 9}}),
         .procedure = restoring(settingsIn("3064", saved), {.hasOutputs = true}),
         .asked = restored,
         .goal = restoredCells + QList<Cell>{{352, 3276}}},
        {.name = "copy",
         .makeModule = dam3064(1),
         .procedure = restoring(settingsToCopy(settingsIn("3064", saved)), {.hasAddresses = true}),
         .asked = restored,
         .goal = restoredCells,
         .leftAtRest = {{352, 2457}}},
        {.name = "sequence",
         .makeModule = dam3064(1),
         .procedure = playing("3064", "ao0", 0, {{0, -2}, {0.1, 3}, {1, 1}}, {Ending::Return}),
         .asked = {{0, {volts(-2), volts(3)}}},
         .putBack = {{352}},
         .isSeries = true},
        {.name = "calibration",
         .makeModule = dam3064(2457, {{272, 0x0C}}),
         .procedure = calibrating("3064", "ao0"),
         .asked = {{0, {milliamps(20)}}},
         .putBack = {{352}},
         .isSeries = true}};
    scenarios += dam3064RangeChanges() + dam3064Moves();

    for (Scenario &scenario : scenarios) {
        scenario.name.prepend("3064: ");
        scenario.foreignSetpoint = Cell{352, 3500};
        scenario.foreignRange = Cell{272, 0x0B};
        scenario.rivalWrite = "ao0.value=90%";
    }
    scenarios[1].foreignRange = Cell{272, 0x09};
    return scenarios << dam3064Commissioning();
}

/// The first voltage side, at 0 to 5 V with random values.
Maker damE3062(const QList<Cell> &cells = {})
{
    return [=](Clock &clock, QRandomGenerator &random) {
        auto module = std::make_shared<sim::DamE3062>(clock);
        pokeAll(*module, {{1025, 0x0D},
                          {1073, codeBetween(random, 3000, 4095)},
                          {1057, codeBetween(random, 3000, 4095)},
                          {1089, codeBetween(random, 3000, 4095)},
                          {1072, 1000},
                          {1056, 1000},
                          {1088, 1000}});
        pokeAll(*module, cells);
        return module;
    };
}

bool hasNewIp(sim::VirtualModule &module)
{
    return dynamic_cast<sim::EthernetModule &>(module).eeprom(1, 0, 4) == hex("C0A80209");
}

QList<Scenario> damE3062Scenarios()
{
    const QList<Cell> outputAtRest{{1073, 0}};
    const QList<Cell> switched{{1025, 0x0E}, {1057, 0}, {1089, 0}};
    const char *saved =
        R"({"ao0v.range": "0..10V", "ao0v.safe": 2, "ao0v.rate": "8V/s", "watchdog.timeout": 60, "watchdog.enabled": true})";
    const QList<Asked> restored{{.output = 1, .fallback = {volts(2)}}};
    const QList<Cell> restoredCells{{1025, 0x0E}, {1057, 0}, {1089, 819}, {1041, 8}, {513, 60000}};
    // The address is only a value: the new module is reached in this process.
    const ModuleEntry dead{
        .target = Target::usual(Endpoint::network(u"192.168.2.9"_s), &modelNamed("E3062")),
        .settings = settingsIn("E3062", saved)};

    QList<Scenario> scenarios{
        {.name = "set a value",
         .makeModule = damE3062(),
         .procedure = set("ao0v.value=1V"),
         .asked = {{1, {volts(1)}}},
         .goal = {{1073, 819}}},
        {.name = "range, settled",
         .makeModule = damE3062(),
         .procedure = set("ao0v.range=0..10V"),
         .goal = switched,
         .leftAtRest = outputAtRest},
        {.name = "range, in mid-ramp",
         .makeModule = damE3062({{1073, 4095}, {1041, 7}, {1073, 0}}),
         .procedure = set("ao0v.range=0..10V"),
         .goal = switched,
         .leftAtRest = outputAtRest},
        {.name = "restore",
         .makeModule = damE3062(),
         .procedure = restoring(settingsIn("E3062", saved)),
         .asked = restored,
         .goal = restoredCells,
         .leftAtRest = outputAtRest,
         .passedThrough = {{512}}},
        {.name = "replace",
         .makeModule = damE3062(),
         .procedure = replacing(dead),
         .asked = restored,
         .goal = restoredCells,
         .leftAtRest = outputAtRest,
         .passedThrough = {{512}, {0, 0, Table::File}},
         .isReached = hasNewIp},
        {.name = "new IP",
         .makeModule = damE3062(),
         .procedure = set("net.ip=192.168.2.9"),
         .passedThrough = {{0, 0, Table::File}},
         .isReached = hasNewIp},
        {.name = "sequence",
         .makeModule = damE3062(),
         .procedure = playing("E3062", "ao0v", 0, {{0, 1}, {0.1, 3}, {1, 2}}, {}),
         .asked = {{1, {volts(3)}}},
         .goal = {{1073, 1638}},
         .isSeries = true},
        {.name = "calibration",
         .makeModule = damE3062(),
         .procedure = calibrating("E3062", "ao0v"),
         .asked = {{1, {volts(5)}}},
         .putBack = {{1073}},
         .isSeries = true}};
    for (Scenario &scenario : scenarios) {
        scenario.name.prepend("E3062: ");
        scenario.foreignSetpoint = Cell{1073, 4000};
        scenario.foreignRange = Cell{1025, 0x0E};
        scenario.rivalWrite = "ao0v.value=90%";
    }
    return scenarios;
}

QList<Scenario> damE3041BScenarios()
{
    // At 60 °C on -200 to 600 °C, with limits at 20 and 80 °C and the high alarm armed.
    const Maker armed = [](Clock &clock, QRandomGenerator & /*random*/) {
        auto module = std::make_shared<sim::DamE3041B>(clock);
        module->setTemperature(60);
        pokeAll(*module, {{288, 18022}, {320, 22937}, {272, 2}});
        return module;
    };
    const QList<Cell> rescaled{{256, 0x0122}, {288, 13107}, {320, 52428}, {272, 2}};
    const char *saved =
        R"({"ai0.range": "pt100:0..100", "ai0.low_limit": 20, "ai0.high_limit": 80, "ai0.alarm_output": "high", "do0.safe": true})";

    QList<Scenario> scenarios{
        // The limits are carried over from their nearest codes.
        {.name = "range, alarm armed",
         .procedure = set("ai0.range=pt100:0..100"),
         .goal = {{256, 0x0122}, {288, 13106}, {320, 52426}, {272, 2}}},
        {.name = "disarm and lower a limit",
         .procedure = set("ai0.alarm_output=none ai0.high_limit=40"),
         .goal = {{272, 0}, {320, 19660}}},
        {.name = "link the other alarm",
         .procedure = set("ai0.alarm_output=low ai0.high_limit=40 ai0.low_limit=0"),
         .goal = {{272, 1}, {320, 19660}, {288, 16384}}},
        {.name = "restore",
         .procedure = restoring(settingsIn("E3041B", saved)),
         .asked = {{.fallback = {{1}}}},
         .goal = rescaled + QList{coil(64, 1)}},
        {.name = "switch the output",
         .procedure = set("ai0.alarm_output=none do0=on"),
         .asked = {{0, {{1}}}},
         .goal = {{272, 0}, coil(0, 1)},
         .foreignSetpoint = coil(0, 0)}};
    for (Scenario &scenario : scenarios) {
        scenario.name.prepend("E3041B: ");
        scenario.makeModule = armed;
        scenario.rivalWrite = "display.mode=1";
        scenario.hasContacts = true;
    }
    return scenarios;
}

/// With 2.5 V on each input, at ±10 V.
Maker damE3056N(const QList<Cell> &cells)
{
    return [=](Clock &clock, QRandomGenerator & /*random*/) {
        auto module = std::make_shared<sim::DamE3056N>(clock);
        for (int input = 0; input < 8; ++input) {
            module->setVoltage(input, 2.5);
            pokeAll(*module, {{256 + input, 0x09}});
        }
        pokeAll(*module, cells);
        return module;
    };
}

QList<Scenario> damE3056NScenarios()
{
    // Latched high alarms at 3.733 V, on DO0. At ±5 V that is code 57232, and 2.5 V is 49151.
    const QList<Cell> channelArmed{{289, 45000}, {353, 1}, {387, 1}};
    const QList<Cell> meanArmed{{288, 45000}, {352, 1}, {386, 1}};
    QList<Cell> allSwitched;
    QList<Cell> channelLimits;
    for (int input = 0; input < 8; ++input) {
        allSwitched.append({256 + input, 0x08});
        channelLimits << Cell{289 + input} << Cell{306 + input};
    }

    QList<Scenario> scenarios{
        {.name = "range, alarm armed",
         .makeModule = damE3056N(channelArmed),
         .procedure = set("ai0.range=-5..5V"),
         .goal = {{256, 0x08}, {289, 57232}, {353, 1}, {387, 1}},
         .passedThrough = {{306}}},
        {.name = "all ranges, the mean's alarm armed",
         .makeModule = damE3056N(meanArmed),
         .procedure = set("ai0.range=-5..5V ai1.range=-5..5V ai2.range=-5..5V ai3.range=-5..5V "
                          "ai4.range=-5..5V ai5.range=-5..5V ai6.range=-5..5V ai7.range=-5..5V"),
         .goal = allSwitched + QList<Cell>{{288, 57232}, {352, 1}, {386, 1}},
         .passedThrough = channelLimits + QList<Cell>{{305}}},
        {.name = "one range, the mean's alarm armed",
         .makeModule = damE3056N(meanArmed + QList<Cell>{{288, 41500}}),
         .procedure = set("ai0.range=-5..5V"),
         .goal = {{256, 0x08}, {352, 0}, {386, 0}},
         .passedThrough = channelLimits},
        {.name = "the mean's limit and output",
         .makeModule = damE3056N(meanArmed),
         .procedure = set("mean.high_limit_code=30000 mean.high_alarm_output=do1"),
         .asked = {{1, {{1}}}},
         .goal = {{288, 30000}, {352, 1}, {386, 2}},
         .raisesAlarm = true},
        {.name = "a channel's limit and output",
         .makeModule = damE3056N(channelArmed),
         .procedure = set("ai0.high_limit=0 ai0.high_alarm_output=do1"),
         .asked = {{1, {{1}}}},
         .goal = {{289, 32767}, {353, 1}, {387, 2}},
         .raisesAlarm = true},
        {.name = "trial of the outputs",
         .makeModule = damE3056N({coil(1, 1)}),
         .procedure = tryingAssumption("outputs"),
         .asked = {{0, {{1}}}, {1, {{0}}}},
         .putBack = {coil(0), coil(1)}}};
    for (Scenario &scenario : scenarios) {
        scenario.name.prepend("E3056N: ");
        scenario.rivalWrite = "connection.idle_timeout=90";
        scenario.hasContacts = true;
    }
    return scenarios;
}

Work checking(CheckKind kind, const char *channel)
{
    return [=](ModuleClient &client) -> Result<> {
        const auto model = client.model();
        if (!model)
            return model.error();
        AgreeablePerson checker({});
        const CheckOrder order{
            .entry = {.target = client.snapshot().target},
            .isSimulated = true,
            .items = {{.kind = kind, .channel = (*model)->channel(QString::fromUtf8(channel))}}};
        if (kind == CheckKind::Loop)
            return statusOf(checkLoop(client, order, checker));
        return statusOf(testLossOfMaster(client, order, checker));
    };
}

QList<Scenario> rangeCalibrations()
{
    const QList<sim::Signal> loopRest{milliamps(4)};
    return {{.name = "3064: calibration in two other ranges",
             .makeModule = dam3064(1),
             .procedure = calibrating("3064", "ao0", {u"0..20mA"_s, u"4..20mA"_s}),
             .asked = {{0, {milliamps(20)}, loopRest, loopRest}},
             .putBack = {{272}, {352}, {384}, {416}},
             .foreignSetpoint = Cell{352, 3500},
             .rivalWrite = "ao0.value=90%",
             .isSeries = true},
            {.name = "E3062: calibration in another range",
             .makeModule = damE3062(),
             .procedure = calibrating("E3062", "ao0v", {u"0..10V"_s}),
             .asked = {{1, {volts(10)}}},
             .putBack = {{1025}, {1073}, {1057}, {1089}},
             .foreignSetpoint = Cell{1073, 4000},
             .rivalWrite = "ao0v.value=90%",
             .isSeries = true}};
}

QList<Scenario> checkScenarios()
{
    return {{.name = "3064: loop check",
             .makeModule = dam3064(2457, {{272, 0x0C}}),
             .procedure = checking(CheckKind::Loop, "ao0"),
             .asked = {{0, {milliamps(4), milliamps(20)}}},
             .putBack = {{352}},
             .foreignSetpoint = Cell{352, 3500},
             .foreignRange = Cell{272, 0x0B},
             .rivalWrite = "ao0.value=90%",
             .isSeries = true},
            {.name = "E3056N: loop check of a relay",
             .makeModule = damE3056N({}),
             .procedure = checking(CheckKind::Loop, "do0"),
             .asked = {{0, {{1}}}},
             .putBack = {coil(0)},
             .rivalWrite = "connection.idle_timeout=90",
             .hasContacts = true},
            // The timeouts outlast the disturbances. The second output is unused, and resets too.
            {.name = "3064: fail-safe test",
             .makeModule = dam3064(1, {{352, 2100}, {384, 2048}, {386, 2500}, {576, 6000}}),
             .procedure = checking(CheckKind::LossOfMaster, "ao0"),
             .asked = {{0, {volts(5.01)}}, {1, {volts(2.2)}}},
             .putBack = {{352}, {354}},
             .foreignSetpoint = Cell{352, 3500},
             .foreignRange = Cell{272, 0x0B},
             .rivalWrite = "ao0.value=90%",
             .fallsBack = true},
            {.name = "E3062: fail-safe test",
             .makeModule = damE3062({{1073, 100}, {1089, 0}, {513, 1000}, {512, 1}}),
             .procedure = checking(CheckKind::LossOfMaster, "ao0v"),
             .asked = {{1, {volts(1.25)}}},
             .putBack = {{1073}},
             .passedThrough = {{512}, {514}},
             .foreignSetpoint = Cell{1073, 4000},
             .foreignRange = Cell{1025, 0x0E},
             .rivalWrite = "ao0v.value=90%",
             .fallsBack = true,
             .isLeftUnfed = true}};
}

QList<Scenario> dam3709Scenarios()
{
    const Maker relays = [](Clock &clock, QRandomGenerator & /*random*/) {
        auto module = std::make_shared<sim::Dam3709>(clock);
        module->setRelays(0x34);
        return module;
    };
    const auto holds = [](int mask, int bits) {
        return [=](sim::VirtualModule &module) {
            return (dynamic_cast<sim::Dam3709 &>(module).relays() & mask) == bits;
        };
    };
    const QList<sim::Signal> off{{0}};
    return {{.name = "3709: two relays",
             .makeModule = relays,
             .procedure = set("do6=on do2=off"),
             .asked = {{6, {{1}}}, {2, off}},
             .isReached = holds(0x44, 0x40),
             .rivalWrite = "do6=off",
             .hasContacts = true},
            {.name = "3709: all off",
             .makeModule = relays,
             .procedure = set("do0=0 do1=0 do2=0 do3=0 do4=0 do5=0 do6=0 do7=0"),
             .asked = {{2, off}, {4, off}, {5, off}},
             .isReached = holds(0xFF, 0),
             .rivalWrite = "do2=on",
             .hasContacts = true}};
}

QList<Scenario> siblingScenarios()
{
    const Maker outputs = [](Clock &clock, QRandomGenerator &random) {
        auto module = makeSibling(clock, 0x3060);
        pokeAll(*module, {{272, 0x0D}, {352, codeBetween(random, 3000, 4095)}});
        return module;
    };
    const Maker inputs = [](Clock &clock, QRandomGenerator & /*random*/) {
        return makeSibling(clock, 0x3151);
    };

    QList<Scenario> scenarios{
        {.name = "3060V: set a value",
         .procedure = set("ao0.value=1V"),
         .asked = {{0, {volts(1)}}},
         .goal = {{352, 819}}},
        {.name = "3060V: range",
         .procedure = set("ao0.range=0..10V"),
         .goal = {{272, 0x0E}},
         .leftAtRest = {{352, 0}}},
        {.name = "3060V: restore",
         .procedure = restoring(settingsIn("3060V", R"({"ao0.range": "0..10V", "ao0.value": 2})"),
                                {.hasOutputs = true}),
         .asked = {{0, {volts(2)}}},
         .goal = {{272, 0x0E}, {352, 819}}},
        {.name = "3060V: sequence",
         .procedure = playing("3060V", "ao0", 2, {{0, 1}, {1, 2}}, {Ending::Rest}),
         .asked = {{0, {volts(2)}}},
         .goal = {{352, 0}},
         .isSeries = true},
        {.name = "3060V: calibration",
         .procedure = calibrating("3060V", "ao0"),
         .asked = {{0, {volts(5)}}},
         .putBack = {{352}},
         .isSeries = true},
        {.name = "3060V: new address", .procedure = set("link.address=7"), .goal = {{132, 7}}}};
    for (Scenario &scenario : scenarios) {
        scenario.makeModule = outputs;
        scenario.foreignSetpoint = Cell{352, 4000};
        scenario.foreignRange = Cell{272, 0x0E};
        scenario.rivalWrite = "ao0.value=90%";
    }
    // By the model file, its 0 V is far beyond the top of the range.
    const Maker sixteenBits = [](Clock &clock, QRandomGenerator & /*random*/) {
        auto module = makeSibling(clock, 0x3060);
        pokeAll(*module, {{352, 0x8000}});
        return module;
    };
    scenarios.append({.name = "3060V: trial of the scale, with 16 bits",
                      .makeModule = sixteenBits,
                      .procedure = tryingAssumption("scale"),
                      .asked = {{0, {volts(-5), volts(5)}}},
                      .putBack = {{352}},
                      .rivalWrite = "ao1.value=90%",
                      .isSeries = true});
    scenarios.append({.name = "3151: ranges and address",
                      .makeModule = inputs,
                      .procedure = set("ai0.range=4..20mA ai5.range=0..5V link.address=7"),
                      .goal = {{136, 0x0C}, {141, 0x0D}, {132, 7}},
                      .rivalWrite = "ai0.range=0..10V"});
    return scenarios;
}

} // namespace

QList<Scenario> allScenarios()
{
    return dam3064Scenarios() + damE3062Scenarios() + damE3041BScenarios() + damE3056NScenarios()
           + dam3709Scenarios() + siblingScenarios() + checkScenarios() + rangeCalibrations();
}

} // namespace dam::proof
