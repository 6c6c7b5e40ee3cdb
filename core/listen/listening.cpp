#include "listen/listening.h"

namespace dam {

Listening::Listening(Plant &plant)
    : m_plant(plant)
{
    connect(&plant, &Plant::added, this, &Listening::startIfListenedTo);
    connect(&plant, &Plant::aboutToRemove, this, &Listening::stopIfLastOnItsLine);
    connect(&plant, &Plant::changed, this, &Listening::shareEntries);
    connect(&plant, &Plant::aboutToReset, this, [this] {
        for (const Endpoint &endpoint : endpoints())
            close(endpoint);
    });
    connect(&plant, &Plant::connectionChanged, this, &Listening::followConnections);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Listening::showRound);
}

Result<> Listening::start(const Endpoint &endpoint, LineHints hints)
{
    if (listenedNameOf(endpoint))
        return {};
    if (auto named = Station().check(endpoint); !named)
        return named;
    for (const PlantModule *module : m_plant.modulesOn(endpoint)) {
        if (auto audible = checkAudible(module->entry().target); !audible)
            return audible;
        if (!hints.expected && !hints.baud && !hints.protocol)
            hints.expected = module->entry().target.station;
    }
    if (auto switched = m_plant.setListening(endpoint, true); !switched)
        return switched;
    const std::optional<Rts> chosen = hints.options.rts;
    hints.options = m_plant.lineOptionsOf(endpoint);
    if (chosen) {
        hints.options.rts = chosen;
        m_plant.setLineOptions(endpoint, hints.options);
    }
    open(endpoint, hints);
    m_plant.connectLinesOf(m_plant.modulesOn(endpoint));
    return {};
}

Result<> Listening::stop(const Endpoint &endpoint)
{
    close(endpoint);
    releaseSilence(endpoint);
    return m_plant.setListening(endpoint, false);
}

std::optional<Endpoint> Listening::listenedNameOf(const Endpoint &endpoint) const
{
    if (m_lines.contains(endpoint))
        return endpoint;
    for (const auto &[name, line] : m_lines) {
        if (isSameLine(name, endpoint))
            return name;
    }
    return std::nullopt;
}

void Listening::open(const Endpoint &endpoint, const LineHints &hints)
{
    auto listener = std::make_unique<LineListener>(m_plant.workspace(),
                                                   ModuleEntry{.target = {endpoint}}, hints);
    listener->keepTraffic();
    connect(listener.get(), &LineListener::happened, this,
            [this, endpoint](const LineObserver::Happening &happening) {
                passOn(endpoint, happening);
            });
    emit started(listener.get());
    m_lines[endpoint].listener = std::move(listener);
    releaseSilence(endpoint);
    shareEntries();
    m_timer.start(int(toMilliseconds(m_plant.pollInterval())));
}

void Listening::close(const Endpoint &endpoint)
{
    const std::optional<Endpoint> name = listenedNameOf(endpoint);
    if (!name)
        return;
    emit aboutToStop(*name);
    m_lines.erase(*name);
    if (m_lines.empty())
        m_timer.stop();
}

void Listening::startIfListenedTo(const PlantModule *module)
{
    const Target &target = module->entry().target;
    if (module->isListening() && !module->isDisconnected() && !listenedNameOf(target.endpoint))
        open(target.endpoint, {.options = target.station.line, .expected = target.station});
}

void Listening::stopIfLastOnItsLine(const PlantModule *module)
{
    const Endpoint &endpoint = module->line().endpoint();
    if (!module->isListening() && !listenedNameOf(endpoint))
        return;
    if (m_plant.modulesOn(endpoint).size() == 1) {
        close(endpoint);
        releaseSilence(endpoint);
    }
}

void Listening::followConnections()
{
    for (const PlantModule *module : m_plant.modules()) {
        const Endpoint &endpoint = module->line().endpoint();
        startIfListenedTo(module);
        if (module->isDisconnected() && listenedNameOf(endpoint)) {
            m_plant.workspace().lines.context().silentLines.add(endpoint);
            m_keptSilent.append(endpoint);
            close(endpoint);
        }
    }
}

void Listening::releaseSilence(const Endpoint &endpoint)
{
    const auto kept = std::ranges::find_if(m_keptSilent, std::bind_front(isSameLine, endpoint));
    if (kept == m_keptSilent.end())
        return;
    m_plant.workspace().lines.context().silentLines.remove(*kept);
    m_keptSilent.erase(kept);
}

LineListener *Listening::listenerOf(const Endpoint &endpoint) const
{
    const std::optional<Endpoint> name = listenedNameOf(endpoint);
    return name ? m_lines.at(*name).listener.get() : nullptr;
}

QList<Endpoint> Listening::endpoints() const
{
    QList<Endpoint> all;
    for (const auto &entry : m_lines)
        all.append(entry.first);
    return all;
}

const OverheardModule *Listening::overheardOf(const PlantModule &module) const
{
    const LineListener *listener = listenerOf(module.line().endpoint());
    if (!listener)
        return nullptr;
    return listener->observer().moduleAt(module.entry().target.station);
}

void Listening::shareEntries()
{
    for (auto &[endpoint, line] : m_lines) {
        ModuleEntries entries;
        for (const PlantModule *module : m_plant.modulesOn(endpoint)) {
            entries.append(module->entry());
            line.addressesMet.insert(module->entry().target.station.key());
        }
        line.listener->setEntries(entries);
    }
}

void Listening::addNewcomers(ListenedLine &line)
{
    ModuleEntries newcomers;
    for (const auto &[address, module] : line.listener->observer().modules()) {
        if (module.isReal() && !line.addressesMet.contains(module.entry().target.station.key()))
            newcomers.append(module.entry());
    }
    for (const ModuleEntry &entry : std::as_const(newcomers)) {
        line.addressesMet.insert(entry.target.station.key());
        std::ignore = m_plant.add(entry);
    }
}

void Listening::passOn(const Endpoint &endpoint, const LineObserver::Happening &happening)
{
    ListenedLine &line = m_lines.at(endpoint);
    addNewcomers(line);
    Event event = happening.event;
    event.module = endpoint.toString();
    if (happening.address) {
        const int key = line.listener->observer().station().withAddress(*happening.address).key();
        for (PlantModule *module : m_plant.modulesOn(endpoint)) {
            if (module->entry().target.station.key() == key)
                return emit module->happened(event);
        }
        event.module += u" #%1"_s.arg(*happening.address);
    }
    m_plant.workspace().events.add(event);
}

void Listening::showRound()
{
    if (const auto interval = int(toMilliseconds(m_plant.pollInterval()));
        interval != m_timer.interval())
        m_timer.setInterval(interval);
    for (auto &[endpoint, line] : m_lines) {
        line.listener->catchUp();
        addNewcomers(line);
        for (PlantModule *module : m_plant.modulesOn(endpoint)) {
            if (const OverheardModule *overheard = overheardOf(*module))
                module->showOverheard(overheard->snapshot());
            else
                module->showOverheard(unheard(*module, *line.listener));
            module->endOverheardRound();
        }
    }
}

Snapshot Listening::unheard(const PlantModule &module, const LineListener &listener) const
{
    OverheardModule silent(m_plant.workspace().catalogue, module.entry());
    if (const std::optional<Error> &trouble = listener.trouble())
        silent.lose(*trouble);
    return silent.snapshot();
}

} // namespace dam
