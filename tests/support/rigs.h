#pragma once

#include "calibration/record.h"
#include "control/verified_write.h"
#include "control/write_procedure.h"
#include "guide/operator.h"
#include "link/master.h"
#include "plant/workspace.h"
#include "settings/restore.h"
#include "simulator/bus.h"
#include "simulator/dam_3064.h"
#include "simulator/dam_3709.h"
#include "simulator/dam_e3041b.h"
#include "simulator/dam_e3062.h"
#include "simulator/modbus_server.h"
#include "simulator/virtual_network.h"
#include "support/checks.h"

#include <QTemporaryDir>

namespace dam::test {

/// Time that passes only when someone sleeps. For one thread.
class SimulatedClock final : public Clock
{
public:
    TimePoint now() const override { return m_now; }
    bool sleepUntil(TimePoint time, const std::stop_token &stop) override;
    void advance(Duration duration) { sleepUntil(m_now + duration, {}); }
    /// Runs `action` when that much more time has passed.
    void after(Duration delay, std::function<void()> action)
    {
        m_actions.emplace(m_now + delay, std::move(action));
    }

private:
    TimePoint m_now = TimePoint() + 1h;
    std::multimap<TimePoint, std::function<void()>> m_actions;
};

const Catalogue &builtInModels();
const Model &modelNamed(const char *name);
/// From "ao0.value=12mA ao1.range=0..20mA".
Assignments assignments(const char *text);

/// Our master on one simulated line, in simulated time.
struct Connection
{
    Connection(SimulatedClock &clock, const std::shared_ptr<sim::Outlet> &outlet,
               const Target &target, const QString &workFolder = {},
               const Catalogue &catalogue = builtInModels());

    Result<> set(const char *text) { return setPoints(client, assignments(text)); }
    /// Plans and restores.
    Result<> restore(const Settings &settings, Scope scope = {});
    /// Sets the points, and returns what was said on the way, with any error.
    QString saidBy(const char *text);
    /// Freshly read, as a script would write it; or the error.
    QString get(const char *name);
    double number(const char *name);
    const Point &point(const char *name);
    Counters counters() const { return master.health().reading().total; }
    /// What the Communication tab would say of the module.
    QString diagnosis() const;
    /// The write requests that have gone out, as "272=12".
    QStringList writesSent() const;

    LinkContext context;
    Master master;
    QList<Change> changes;
    QList<Event> events;
    QString said;
    ModuleState state;
    std::stop_source stop;
    ModuleClient client;
};

template <typename Module>
struct Simulated
{
    QTemporaryDir work;
    SimulatedClock clock;
    std::shared_ptr<Module> module = std::make_shared<Module>(clock);

    quint16 holding(int address) const { return module->peek(Table::Holding, address); }
};

std::shared_ptr<sim::Bus> busWith(Clock &clock,
                                  const QList<std::shared_ptr<sim::VirtualModule>> &modules,
                                  std::optional<SerialSettings> serverSettings = {});
Endpoint testPort();
Endpoint testHost(int number = 1);

template <typename Module = sim::Dam3064>
struct SerialRig : Simulated<Module>
{
    std::shared_ptr<sim::Bus> bus = busWith(this->clock, {this->module});
    Connection line{this->clock, bus, {testPort(), this->module->station()}, this->work.path()};
};

template <typename Module = sim::DamE3062>
struct EthernetRig : Simulated<Module>
{
    std::shared_ptr<sim::ModbusServer> server =
        std::make_shared<sim::ModbusServer>(this->clock, this->module, sim::ModbusServer::Habits());
    Connection line{this->clock, server, {testHost(), this->module->station()}, this->work.path()};
};

/// Answers each question as the test says, and keeps all that it was asked.
class ScriptedPerson final : public Operator
{
public:
    using Script = std::function<Result<QString>(const Question &)>;

    explicit ScriptedPerson(Script script)
        : m_script(std::move(script))
    {
    }
    /// Agrees to begin, gives these lines, and then leaves.
    explicit ScriptedPerson(const QStringList &lines);

    Result<QString> ask(const Question &question) override;
    void showProgress(const Text & /*status*/) override {}

    QString asked;

private:
    Script m_script;
};

/// A folder that is removed afterwards.
struct Scratch : QTemporaryDir
{
    QString operator/(const char *name) const { return filePath(QString::fromUtf8(name)); }
    QString write(const char *name, const QByteArray &content) const;
};

QByteArray contentOf(const QString &path);
/// The files beside `path` whose names begin with its name.
QStringList earlierCopiesOf(const QString &path);
/// A file under tests/.
QString testFile(const char *path);

/// A workspace whose ports and hosts are simulated.
struct World
{
    explicit World(Clock &clock = Clock::system());

    /// Plugs in a module, and says how to reach it.
    Target plug(const std::shared_ptr<sim::EepromModule> &module, int host = 1);

    Clock &clock;
    Scratch folder;
    Workspace workspace{folder.path()};
    std::shared_ptr<sim::VirtualNetwork> network;
};

/// Every calibration record, the oldest first.
QList<Record> recordsIn(const Workspace &workspace);

/// A DAM-3060V or DAM-3151, as the vendor's model list has them.
std::shared_ptr<sim::ModbusModule> makeSibling(Clock &clock, quint16 type);

/// A module of the RS-485 family with nothing but its identity. The suffix has two characters.
std::shared_ptr<sim::ModbusModule> makeRelative(Clock &clock, quint16 type,
                                                const char *suffix = "  ");

} // namespace dam::test
