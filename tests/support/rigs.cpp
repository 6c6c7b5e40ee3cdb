#include "support/rigs.h"

#include "base/files.h"
#include "calibration/record_store.h"
#include "link/diagnosis.h"

namespace dam::test {

namespace {

/// The DAM-3060V's terminals: codes 0 to 4095 span the range, and there are no stored values.
class VoltageOutputs final : public sim::ModbusModule
{
public:
    using ModbusModule::ModbusModule;

    QList<sim::OutputState> outputStates() override
    {
        static const QMap<quint16, std::pair<double, double>> ranges{
            {0x08, {-5, 5}}, {0x09, {-10, 10}}, {0x0D, {0, 5}}, {0x0E, {0, 10}}};
        QList<sim::OutputState> states;
        for (int channel = 0; channel < 4; ++channel) {
            const auto [low, high] = ranges.value(peek(Table::Holding, 272 + channel));
            const sim::Signal volts{
                std::lerp(low, high, peek(Table::Holding, 352 + 2 * channel) / 4095.0)};
            states.append({.now = volts, .settled = volts});
        }
        return states;
    }
};

void declareIdentity(sim::ModbusModule &module, quint16 type, const char *suffix)
{
    // Older firmware, which ends at the baud rate.
    int address = 128;
    for (const int word : {int(type), suffix[0] << 8 | suffix[1], 0x2B20, 0x0621, 1, 3})
        module.declare(Table::Holding, address++, 1, quint16(word));
}

} // namespace

bool SimulatedClock::sleepUntil(TimePoint time, const std::stop_token &stop)
{
    while (!m_actions.empty() && m_actions.begin()->first <= time && !stop.stop_requested()) {
        const auto due = m_actions.extract(m_actions.begin());
        m_now = std::max(m_now, due.key());
        due.mapped()();
    }
    if (!stop.stop_requested())
        m_now = std::max(m_now, time);
    return !stop.stop_requested();
}

const Catalogue &builtInModels()
{
    static const Catalogue catalogue;
    return catalogue;
}

const Model &modelNamed(const char *name)
{
    return *must(builtInModels().named(QString::fromUtf8(name)));
}

Assignments assignments(const char *text)
{
    Assignments all;
    for (const QString &word : QString::fromUtf8(text).split(u' '))
        all.append(must(Assignment::parse(word)));
    return all;
}

Connection::Connection(SimulatedClock &clock, const std::shared_ptr<sim::Outlet> &outlet,
                       const Target &target, const QString &workFolder, const Catalogue &catalogue)
    : context{clock}
    , master(target.endpoint, sim::connectTo(outlet, target.endpoint, clock), context)
    , state(target, catalogue,
            {.happened = [this](const Event &event) { events.append(event); },
             .noted = [this](const Text &text) { said += text.toString(); },
             .changed = [this](const Snapshot &, const Change &change) { changes.append(change); }},
            workFolder)
    , client(master, state, stop.get_token())
{
    context.warn = [this](const Text &text) { said += text.toString(); };
}

const Point &Connection::point(const char *name)
{
    return *must(must(client.model())->pointsNamed({QString::fromUtf8(name)})).first();
}

Result<> Connection::restore(const Settings &settings, Scope scope)
{
    const auto plan = planRestore(client, settings, scope);
    if (!plan)
        return plan.error();
    return dam::restore(client, *plan);
}

QString Connection::saidBy(const char *text)
{
    said.clear();
    const Result<> outcome = set(text);
    return said + errorOf(outcome);
}

QString Connection::get(const char *name)
{
    const auto model = client.model();
    if (const auto read = model ? client.read({&point(name)}) : model.error(); !read)
        return errorOf(read);
    const auto value = client.snapshot().reading(point(name)).current();
    return value ? scriptText(*value) : u"invalid"_s;
}

double Connection::number(const char *name)
{
    must(client.read({&point(name)}));
    return client.snapshot().reading(point(name)).number().value_or(qQNaN());
}

QString Connection::diagnosis() const
{
    const Counters own = master.health().reading(state.snapshot().target.station);
    return Text::sentences(diagnose(master.health().reading(), own)).toString();
}

QStringList Connection::writesSent() const
{
    QStringList writes;
    for (const TrafficEntry &entry : context.traffic.all()) {
        if (entry.kind == TrafficEntry::Sent && entry.request.isWrite())
            writes.append(u"%1=%2"_s.arg(entry.request.block().value_or(Block()).address)
                              .arg(entry.request.values().value(0)));
    }
    return writes;
}

std::shared_ptr<sim::Bus> busWith(Clock &clock,
                                  const QList<std::shared_ptr<sim::VirtualModule>> &modules,
                                  std::optional<SerialSettings> serverSettings)
{
    auto bus = std::make_shared<sim::Bus>(clock, serverSettings);
    for (const auto &module : modules)
        bus->attach(module);
    return bus;
}

Endpoint testPort()
{
    return Endpoint::serial(u"SIM9"_s);
}

Endpoint testHost(int number)
{
    return Endpoint::network(u"127.0.80.%1"_s.arg(number));
}

QString Scratch::write(const char *name, const QByteArray &content) const
{
    QDir().mkpath(QFileInfo(*this / name).path());
    must(saveFile(*this / name, content));
    return *this / name;
}

QByteArray contentOf(const QString &path)
{
    return must(readFile(path, qint64(1) << 26));
}

QStringList earlierCopiesOf(const QString &path)
{
    const QFileInfo file(path);
    QStringList copies;
    for (const QFileInfo &copy : file.dir().entryInfoList({file.fileName() + u"?*"_s}))
        copies.append(copy.filePath());
    return copies;
}

QString testFile(const char *path)
{
    return QStringLiteral(DAM_TESTS_FOLDER "/") + QString::fromUtf8(path);
}

World::World(Clock &clock)
    : clock(clock)
    , network(std::make_shared<sim::VirtualNetwork>(clock))
{
    workspace.lines.setVirtualEndpoints(network);
}

Target World::plug(const std::shared_ptr<sim::EepromModule> &module, int host)
{
    network->plug(testHost(host),
                  std::make_shared<sim::ModbusServer>(clock, module, sim::ModbusServer::Habits()));
    return {testHost(host), module->station()};
}

std::shared_ptr<sim::ModbusModule> makeSibling(Clock &clock, quint16 type)
{
    const bool isOutput = type == 0x3060;
    std::shared_ptr<sim::ModbusModule> module =
        std::make_shared<sim::ModbusModule>(clock, Station());
    if (isOutput)
        module = std::make_shared<VoltageOutputs>(clock, Station());
    declareIdentity(*module, type, isOutput ? "V " : "  ");
    module->declare(Table::Holding, isOutput ? 272 : 136, isOutput ? 4 : 32, 0x09);
    module->declare(isOutput ? Table::Holding : Table::Input, isOutput ? 352 : 0,
                    isOutput ? 8 : 32);
    return module;
}

std::shared_ptr<sim::ModbusModule> makeRelative(Clock &clock, quint16 type, const char *suffix)
{
    auto module = std::make_shared<sim::ModbusModule>(clock, Station());
    declareIdentity(*module, type, suffix);
    return module;
}

ScriptedPerson::ScriptedPerson(const QStringList &lines)
    : m_script([left = lines](const Question &question) mutable -> Result<QString> {
        if (question.kind == Question::Connect)
            return QString();
        if (left.isEmpty())
            return Error::cancelled();
        return left.takeFirst();
    })
{
}

Result<QString> ScriptedPerson::ask(const Question &question)
{
    asked += Text::sentences({question.warning, question.text}).toString() + u'\n';
    return m_script(question);
}

QList<Record> recordsIn(const Workspace &workspace)
{
    const RecordStore store(workspace);
    QList<Record> records;
    for (const RegisterEntry &entry : store.list().entries)
        records.append(must(store.load(entry.path)));
    return records;
}

} // namespace dam::test
