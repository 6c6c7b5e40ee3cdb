#pragma once

#include "simulator/loopback_server.h"
#include "support/program.h"
#include "support/rigs.h"

namespace dam::test {

/// Two DAM-3064s behind a gateway and a DAM-E3062, on loopback ports, and a plant file.
struct Site
{
    Site()
    {
        const QByteArray json =
            R"({"format": 1, "kind": "plant", "lines": [{"host": "HOST", "modules": [
  {"name": "Feed", "model": "DAM-3064", "address": 2},
  {"name": "Dead", "model": "DAM-3064", "address": 9,
   "settings": {"ao0.range": "-10..10V", "ao0.power_on": 10}}]}]})";
        plant = folder.write("line.damplant",
                             QByteArray(json).replace("HOST", gateway.toString().toUtf8()));
    }

    QStringList feed() const { return {u"--plant"_s, plant, u"--module"_s, u"Feed"_s}; }
    QStringList atGateway(int address) const
    {
        return {u"--host"_s, gateway.toString(), u"--address"_s, QString::number(address)};
    }
    QStringList atDrive() const { return {u"--host"_s, driveHost.toString()}; }
    quint16 holding(int address) const { return valves->peek(Table::Holding, address); }

    /// `module` names the one at address 2. With nothing, the plant does.
    std::unique_ptr<Program> playAtTenVolts(QStringList module = {}) const
    {
        if (module.isEmpty())
            module = feed();
        const QStringList table{folder.write("long.csv", "0,10\n600,0\n")};
        auto play =
            std::make_unique<Program>(damctlPath(), words("play ao0.value", table + module));
        if (!QTest::qWaitFor([this] { return holding(352) == 4095; }, 30000))
            qFatal("The sequence does not start.");
        return play;
    }

    void killPlayAtTenVolts(const QStringList &module = {}) const
    {
        playAtTenVolts(module).reset();
    }

    Scratch folder;
    Clock &clock = Clock::system();
    std::shared_ptr<sim::Dam3064> valves =
        std::make_shared<sim::Dam3064>(clock, Station().withAddress(2));
    std::shared_ptr<sim::Dam3064> spare = std::make_shared<sim::Dam3064>(clock);
    std::shared_ptr<sim::DamE3062> drive = std::make_shared<sim::DamE3062>(clock);
    std::shared_ptr<sim::ModbusServer> gatewayServer = std::make_shared<sim::ModbusServer>(
        clock, QList<std::shared_ptr<sim::VirtualModule>>{valves, spare});
    sim::LoopbackServer loopback;
    Endpoint gateway = must(loopback.listen(gatewayServer));
    Endpoint driveHost = must(loopback.listen(
        std::make_shared<sim::ModbusServer>(clock, drive, sim::ModbusServer::Habits())));
    QString plant;
};

} // namespace dam::test
