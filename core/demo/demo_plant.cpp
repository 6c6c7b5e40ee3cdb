#include "demo/demo_plant.h"

#include "meter/meter_profile.h"
#include "plant/planning.h"
#include "plant/saved_settings.h"
#include "simulator/bus.h"
#include "simulator/dam_3064.h"
#include "simulator/dam_3709.h"
#include "simulator/dam_e3062.h"
#include "simulator/modbus_server.h"

namespace dam::sim {

namespace {

Endpoint demoHost(int number, quint16 port = Endpoint::modbusPort)
{
    return Endpoint::network(VirtualNetwork::hostPrefix.toString() + QString::number(number), port);
}

void pokeAll(ModbusModule &module, std::initializer_list<std::pair<int, quint16>> registers)
{
    for (const auto &[address, value] : registers)
        module.poke(Table::Holding, address, value);
}

/// Reads the settings straight out of the simulated registers, so that opening the demo is instant.
Settings settingsIn(ModbusModule &module, const Target &target, const Catalogue &catalogue)
{
    ModuleState state(target, catalogue);
    for (const Point &point : target.model->points) {
        const Request request = Request::read(point.block);
        const auto answer = module.answer(request.pdu());
        const auto words =
            Framing::of(Protocol::Tcp)
                .decode({.payload = answer ? answer->payload : QByteArray("\x83\x02")}, request);
        if (words)
            state.store(point.block, *words, {});
    }
    return settingsOf(state.snapshot());
}

} // namespace

DemoPlant::DemoPlant(Workspace &workspace)
    : m_workspace(workspace)
    , m_meter(std::make_shared<VirtualMeter>(Clock::system()))
    , m_thermometer(std::make_shared<DamE3041B>(Clock::system()))
    , m_pressures(std::make_shared<DamE3056N>(Clock::system()))
{
    buildSerialLines(Clock::system());
    buildEthernet(Clock::system());
    buildPlcLine(Clock::system());
    m_network->plug(meterEndpoint(), m_meter);
    m_workspace.lines.setVirtualEndpoints(m_network);
    m_workspace.virtualWorkFolder = m_workFolder.path();
}

DemoPlant::~DemoPlant()
{
    m_meter->attach({});
    m_workspace.lines.setVirtualEndpoints(nullptr);
    m_workspace.virtualWorkFolder.clear();
}

void DemoPlant::wireToMeter(ModbusModule &module)
{
    module.setOutputListener(
        [meter = m_meter](const Terminals &terminals) { meter->attach(terminals); });
}

void DemoPlant::buildSerialLines(Clock &clock)
{
    const auto valves = std::make_shared<Dam3064>(clock);
    // AO0 is 4-20 mA at 12 mA, and rests at 4 mA. AO1 is at -2.5 V, and out of tolerance.
    pokeAll(*valves, {{272, 0x0C}, {352, 3276}, {384, 2457}, {416, 2457}, {354, 1536}});
    valves->setGainError(0, 0.0002);
    valves->setGainError(1, 0.005);
    const auto dampers = std::make_shared<Dam3064>(clock, Station().withAddress(2));
    pokeAll(*dampers, {{352, 3071}, {354, 2560}});
    const auto relays = std::make_shared<Dam3709>(clock);
    relays->setRelays(0x34);
    const auto spare = std::make_shared<Dam3064>(clock);
    for (const auto &module : {valves, dampers, spare})
        wireToMeter(*module);

    m_modules = {{Endpoint::serial(u"SIM1"_s), valves},
                 {Endpoint::serial(u"SIM1"_s), dampers},
                 {Endpoint::serial(u"SIM2"_s), relays},
                 {Endpoint::serial(u"SIM3"_s), spare}};
    std::map<Endpoint, std::shared_ptr<Bus>, Endpoint::ByName> buses;
    for (const auto &[port, module] : std::as_const(m_modules)) {
        if (!buses.contains(port))
            m_network->plug(port, buses[port] = std::make_shared<Bus>(clock));
        buses[port]->attach(module);
    }
}

void DemoPlant::buildEthernet(Clock &clock)
{
    const auto drive = std::make_shared<DamE3062>(clock);
    // The first current output is 4-20 mA, and ramps at 2 mA/s to its middle.
    pokeAll(*drive, {{1024, 0x0C}, {1040, 5}, {1072, 2048}});
    wireToMeter(*drive);
    // This fault and the next two are there to be found.
    drive->setStuck(3, true);
    m_thermometer->setWatchdogDead(true);
    m_pressures->crossWires(2, 3);
    resumeProcess();

    // 0 to 100 °C, with limits at 40 and 80 °C, and a watchdog of 2 s.
    pokeAll(*m_thermometer, {{256, 0x22}, {288, 26214}, {320, 52428}, {513, 2000}, {512, 0x8001}});

    // The first input has a live high alarm at 4 V, which drives the first output.
    pokeAll(*m_pressures, {{289, 58982}, {353, 2}, {387, 1}});

    int number = 0;
    for (const std::shared_ptr<EepromModule> &module :
         QList<std::shared_ptr<EepromModule>>{drive, m_thermometer, m_pressures}) {
        m_modules.append({demoHost(++number), module});
        m_network->plug(demoHost(number),
                        std::make_shared<ModbusServer>(clock, module, ModbusServer::Habits()));
    }
}

void DemoPlant::buildPlcLine(Clock &clock)
{
    const Station station{.serial = {19200, 8, Parity::Even}};
    m_boiler = std::make_shared<Dam3064>(clock, station);
    pokeAll(*m_boiler, {{272, 0x0C}, {352, 3276}, {384, 2457}, {416, 2457}, {354, 2560}});
    const auto stranger = std::make_shared<Dam3064>(clock, station.withAddress(2));
    pokeAll(*stranger, {{352, 3071}});
    const auto bus = std::make_shared<Bus>(clock);
    for (const auto &module : QList<std::shared_ptr<VirtualModule>>{m_boiler, stranger}) {
        bus->attach(module);
        m_modules.append({plcEndpoint(), module});
    }
    bus->setPlc(demoPlc(station.serial));
    m_network->plug(plcEndpoint(), bus);
}

ModuleEntries DemoPlant::plcEntries(Language language) const
{
    Target boiler{plcEndpoint(), m_boiler->station(), *m_workspace.catalogue.named(u"DAM-3064"_s)};
    boiler.station.line.listens = true;
    const Target stranger{plcEndpoint(), boiler.station.withAddress(2)};
    return {{Text::tr("Boiler valves").toString(language),
             boiler,
             {{u"ao0"_s, {u"FV-601"_s}}, {u"ao1"_s, {u"FV-602"_s}}},
             settingsIn(*m_boiler, boiler, m_workspace.catalogue)},
            {.target = stranger}};
}

ModuleEntries DemoPlant::cabinetEntries(Language language) const
{
    constexpr int count = 3;
    const Model *model = *m_workspace.catalogue.named(u"DAM-3064"_s);
    ModuleEntries entries =
        *planModules({}, Target::usual(cabinetEndpoint(), model), count, u"AO"_s);
    int valve = 0;
    for (ModuleEntry &entry : entries) {
        Assignments settings;
        for (const Channel *output : model->channelsOf(Channel::AnalogOutput)) {
            ++valve;
            entry.labels.insert(output->name,
                                {u"FV-%1"_s.arg(800 + valve),
                                 ProcessScale{0, 100, Text::tr("% open").toString(language)},
                                 Text::tr("Dosing valve %1").arg(valve).toString(language)});
            settings << Assignment{output->name + u".range"_s, u"4..20mA"_s}
                     << Assignment{output->name + u".power_on"_s, u"4mA"_s};
        }
        entry.settings = *settingsAfter(entry, settings);
    }
    return entries;
}

Endpoint DemoPlant::cabinetEndpoint()
{
    return Endpoint::serial(u"SIM5"_s);
}

void DemoPlant::emptyCabinet()
{
    if (!m_cabinet) {
        m_cabinet = std::make_shared<Bus>(Clock::system());
        m_network->plug(cabinetEndpoint(), m_cabinet);
    }
    m_modules.removeIf([this](const auto &fitted) {
        const bool isInCabinet = fitted.first.isSpelledLike(cabinetEndpoint());
        if (isInCabinet)
            m_cabinet->detach(*fitted.second);
        return isInCabinet;
    });
}

void DemoPlant::connectNewModule()
{
    if (!m_cabinet || moduleAt({cabinetEndpoint(), {}}))
        return;
    const auto module = std::make_shared<Dam3064>(Clock::system());
    m_cabinet->attach(module);
    m_modules.append({cabinetEndpoint(), module});
}

Endpoint DemoPlant::plcEndpoint()
{
    return Endpoint::serial(u"SIM4"_s);
}

ModuleEntries DemoPlant::entries(Language language) const
{
    const ProcessScale opening{0, 100, Text::tr("% open").toString(language)};
    ModuleEntries entries;
    const auto add = [&](qsizetype index, const QString &model, const Text &name,
                         const ChannelLabels &labels) {
        const auto &[endpoint, module] = m_modules[index];
        const Target target{endpoint, module->station(), *m_workspace.catalogue.named(model)};
        auto *registers = dynamic_cast<ModbusModule *>(module.get());
        entries.append(
            {name.toString(language), target, labels,
             registers ? settingsIn(*registers, target, m_workspace.catalogue) : Settings()});
    };
    const auto label = [language](const QString &tag, const Text &description,
                                  const std::optional<ProcessScale> &scale = {}) {
        return ChannelLabel{tag, scale, description.toString(language)};
    };
    add(0, u"DAM-3064"_s, Text::tr("Feed valves"),
        {{u"ao0"_s, label(u"FV-101"_s, Text::tr("Feed to reactor 1"), opening)},
         {u"ao1"_s, label(u"FV-102"_s, Text::tr("Feed to reactor 2"))},
         {u"di0"_s, label(u"ESD-1"_s, Text::tr("Emergency stop"))}});
    add(1, u"DAM-3064"_s, Text::tr("Dampers"),
        {{u"ao0"_s, label(u"DV-201"_s, Text::tr("Supply air"))},
         {u"ao1"_s, label(u"DV-202"_s, Text::tr("Exhaust air"))}});
    add(2, u"DAM-3709"_s, Text::tr("Pump relays"),
        {{u"do2"_s, label(u"P-301"_s, Text::tr("Feed pump"))},
         {u"do4"_s, label(u"P-302"_s, Text::tr("Standby pump"))}});
    add(4, u"DAM-E3062"_s, Text::tr("Drive speed"),
        {{u"ao0i"_s, label(u"SC-401"_s, Text::tr("Agitator"), ProcessScale{0, 50, u"Hz"_s})},
         {u"ao1v"_s, label(u"SC-402"_s, Text::tr("Cooling fan"), ProcessScale{0, 50, u"Hz"_s})}});
    add(5, u"DAM-E3041B"_s, Text::tr("Tank temperature"),
        {{u"ai0"_s, label(u"TT-501"_s, Text::tr("Buffer tank"))},
         {u"do0"_s, label(u"XV-501"_s, Text::tr("Steam valve"))}});
    const ProcessScale pressure{-10, 10, u"bar"_s};
    add(6, u"DAM-E3056N"_s, Text::tr("Line pressures"),
        {{u"ai0"_s, label(u"PT-701"_s, Text::tr("Pump suction"), pressure)},
         {u"ai1"_s, label(u"PT-702"_s, Text::tr("Pump discharge"), pressure)},
         {u"ai2"_s, label(u"PT-703"_s, Text::tr("Filter inlet"), pressure)},
         {u"ai3"_s, label(u"PT-704"_s, Text::tr("Filter outlet"), pressure)},
         {u"do0"_s, label(u"PAH-701"_s, Text::tr("High pressure"))}});
    return entries;
}

Endpoint DemoPlant::meterEndpoint()
{
    return demoHost(9, 5025);
}

std::optional<Accuracy> DemoPlant::meterAccuracy()
{
    return MeterProfile::forIdentity(u"Simulated meter"_s).accuracy;
}

bool DemoPlant::owns(const Endpoint &endpoint)
{
    return endpoint.name().startsWith(endpoint.isSerial() ? QStringView(u"SIM")
                                                          : VirtualNetwork::hostPrefix);
}

Target DemoPlant::sparePlaceFor(const Target &dead)
{
    return Target::usual(dead.endpoint.isSerial() ? Endpoint::serial(u"SIM3"_s) : dead.endpoint,
                         dead.model);
}

Error DemoPlant::notSimulated(const Endpoint &endpoint)
{
    return {Error::BadInput, Text::tr("%1 is not part of the demo.").arg(endpoint.toString()),
            Text::tr("Leave out --demo to reach real modules.")};
}

VirtualModule *DemoPlant::moduleAt(const Target &target) const
{
    for (const auto &[endpoint, module] : m_modules) {
        if (endpoint.isSpelledLike(target.endpoint)
            && (!endpoint.isSerial() || module->station().reachesSameDeviceAs(target.station)))
            return module.get();
    }
    return nullptr;
}

void DemoPlant::apply(const Quantity &value) const
{
    if (value.unit == Unit::Celsius)
        m_thermometer->setTemperature(value.value);
    constexpr int voltageInputs = 8;
    for (int input = 0; value.unit == Unit::Volt && input < voltageInputs; ++input)
        m_pressures->setVoltage(input, value.value);
}

void DemoPlant::applyInField(const Target &module, const Channel &input,
                             const Quantity &value) const
{
    VirtualModule *simulated = moduleAt(module);
    if (simulated == m_pressures.get() && input.rangeSources.isEmpty())
        m_pressures->setFieldVoltage(input.number, value.value);
    else if (simulated == m_thermometer.get())
        m_thermometer->setTemperature(value.value);
    else if (simulated)
        simulated->setInput(input.number, value.value != 0);
}

void DemoPlant::resumeProcess() const
{
    m_thermometer->setTemperature(62, 4);
    m_pressures->setVoltage(0, 3.2, 0.3);
    m_pressures->setVoltage(1, 1.8, 0.2);
    m_pressures->setVoltage(2, 0);
    m_pressures->setVoltage(3, 0);
}

} // namespace dam::sim
