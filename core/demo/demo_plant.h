#pragma once

#include "plant/module_entry.h"
#include "plant/workspace.h"
#include "simulator/dam_e3041b.h"
#include "simulator/dam_e3056n.h"
#include "simulator/virtual_meter.h"
#include "simulator/virtual_network.h"

#include "meter/accuracy.h"
#include "simulator/bus.h"
#include <QTemporaryDir>

namespace dam::sim {

/// The simulated plant: every model that has a manual, a spare module on a port of its own, a line
/// that a PLC runs, and a meter whose leads follow the output that was written last.
class DemoPlant
{
public:
    /// Makes its ports and hosts reachable through the workspace's lines.
    explicit DemoPlant(Workspace &workspace);
    ~DemoPlant();
    Q_DISABLE_COPY_MOVE(DemoPlant)

    /// With names, tags and saved settings in the given language.
    ModuleEntries entries(Language language) const;
    /// The modules that a simulated PLC runs, on a line that is set to listen.
    ModuleEntries plcEntries(Language language) const;
    ModuleEntries allEntries(Language language) const
    {
        return entries(language) + plcEntries(language);
    }
    /// A few planned modules, on a line of their own that has no hardware yet.
    ModuleEntries cabinetEntries(Language language) const;
    static Endpoint cabinetEndpoint();
    /// Makes that line exist, with nothing on it.
    void emptyCabinet();
    /// Does what a technician would, unless a module is at the factory's address there already.
    void connectNewModule();
    static Endpoint plcEndpoint();
    static Endpoint meterEndpoint();
    static std::optional<Accuracy> meterAccuracy();
    /// Whether the demo would answer for it.
    static bool owns(const Endpoint &endpoint);
    /// Where a module to replace `dead` with is to be had.
    static Target sparePlaceFor(const Target &dead);
    static Error notSimulated(const Endpoint &endpoint);

    VirtualNetwork &network() const { return *m_network; }
    VirtualMeter &meter() const { return *m_meter; }
    DamE3041B &thermometer() const { return *m_thermometer; }
    /// Null if no simulated module is there.
    VirtualModule *moduleAt(const Target &target) const;
    /// Does what a technician would on an input that is being calibrated.
    void apply(const Quantity &value) const;
    /// Likewise, at the far end of one input's wires. A contact takes 0 or 1.
    void applyInField(const Target &module, const Channel &input, const Quantity &value) const;
    /// Gives the inputs their everyday signals again.
    void resumeProcess() const;

private:
    void buildSerialLines(Clock &clock);
    void buildEthernet(Clock &clock);
    void buildPlcLine(Clock &clock);
    void wireToMeter(ModbusModule &module);

    Workspace &m_workspace;
    QTemporaryDir m_workFolder;
    std::shared_ptr<VirtualNetwork> m_network = std::make_shared<VirtualNetwork>();
    std::shared_ptr<VirtualMeter> m_meter;
    std::shared_ptr<DamE3041B> m_thermometer;
    std::shared_ptr<DamE3056N> m_pressures;
    QList<std::pair<Endpoint, std::shared_ptr<VirtualModule>>> m_modules;
    std::shared_ptr<ModbusModule> m_boiler;
    std::shared_ptr<Bus> m_cabinet;
};

} // namespace dam::sim
