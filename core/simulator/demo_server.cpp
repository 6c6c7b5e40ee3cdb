#include "simulator/demo_server.h"

namespace dam::sim {

Result<> DemoServer::start(const DemoPlant &plant, Faults faults, double probability)
{
    m_entries = plant.entries(Language::English);
    QMap<Endpoint, Endpoint> places;
    for (ModuleEntry &entry : m_entries) {
        Endpoint &endpoint = entry.target.endpoint;
        if (!places.contains(endpoint)) {
            const std::shared_ptr<Outlet> outlet = plant.network().outlet(endpoint);
            outlet->faults().setStanding(faults, probability);
            const auto place = serve(outlet, endpoint.isSerial());
            if (!place)
                return place.error();
            places.insert(endpoint, *place);
        }
        endpoint = places[endpoint];
    }
    const auto meter = serve(plant.network().outlet(DemoPlant::meterEndpoint()), false);
    if (!meter)
        return meter.error();
    m_meter = *meter;
    return {};
}

Result<Endpoint> DemoServer::serve(const std::shared_ptr<Outlet> &outlet, bool isSerial)
{
    if (!isSerial)
        return m_loopback.listen(outlet);
    auto terminal = PtyServer::start(outlet);
    if (!terminal)
        return m_loopback.listen(outlet);
    m_terminals.push_back(std::move(*terminal));
    return Endpoint::serial(m_terminals.back()->device());
}

} // namespace dam::sim
