#include "simulator/demo_server.h"

namespace dam::sim {

namespace {

/// Opens a serial line with fixed settings for whoever connects.
class DeviceServer final : public Outlet
{
public:
    DeviceServer(std::shared_ptr<Outlet> line, const SerialSettings &settings)
        : m_line(std::move(line))
        , m_settings(settings)
    {
    }

    std::unique_ptr<Peer> connect() override
    {
        std::unique_ptr<Peer> peer = m_line->connect();
        if (peer)
            peer->configure(m_settings);
        return peer;
    }

private:
    std::shared_ptr<Outlet> m_line;
    SerialSettings m_settings;
};

} // namespace

Result<> DemoServer::start(const DemoPlant &plant, const ModuleEntries &entries, Faults faults,
                           double probability)
{
    m_entries = entries;
    QMap<Endpoint, Endpoint> places;
    for (ModuleEntry &entry : m_entries) {
        Endpoint &endpoint = entry.target.endpoint;
        if (!places.contains(endpoint)) {
            const std::shared_ptr<Outlet> outlet = plant.network().outlet(endpoint);
            outlet->faults().setStanding(faults, probability);
            const auto place = serve(outlet, entry.target);
            if (!place)
                return place.error();
            places.insert(endpoint, *place);
        }
        endpoint = places[endpoint];
    }
    const auto meter = m_loopback.listen(plant.network().outlet(DemoPlant::meterEndpoint()));
    if (!meter)
        return meter.error();
    m_meter = *meter;
    return {};
}

Result<Endpoint> DemoServer::serve(const std::shared_ptr<Outlet> &outlet, const Target &target)
{
    if (!target.endpoint.isSerial())
        return m_loopback.listen(outlet);
    auto terminal = PtyServer::start(outlet);
    if (!terminal)
        return m_loopback.listen(std::make_shared<DeviceServer>(outlet, target.station.serial));
    m_terminals.push_back(std::move(*terminal));
    return Endpoint::serial(m_terminals.back()->device());
}

} // namespace dam::sim
