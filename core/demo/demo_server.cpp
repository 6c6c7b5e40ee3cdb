#include "demo/demo_server.h"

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

/// Lets a trial or a calibration find out that the module is not real: coils 9968 to 9999 hold a
/// mark. All that a manual describes stays as it is.
std::optional<QByteArray> answerWithMark(const QByteArray &request,
                                         const VirtualModule::Handler &module)
{
    if (request == QByteArray::fromHex("01 26F0 0020"))
        return QByteArray::fromHex("01 04 5A5AC3C3");
    if (request.startsWith("FFWR") && request.endsWith("M996802"))
        return QByteArray('\x02' + "5A5AC3C3"_ba);
    return module(request);
}

} // namespace

Result<> DemoServer::start(const DemoPlant &plant, const ModuleEntries &entries, Faults faults,
                           double probability)
{
    m_entries = entries;
    std::map<Endpoint, Endpoint, Endpoint::ByName> places;
    for (ModuleEntry &entry : m_entries) {
        plant.moduleAt(entry.target)->setInterceptor(answerWithMark);
        Endpoint &endpoint = entry.target.endpoint;
        if (!places.contains(endpoint)) {
            const std::shared_ptr<Outlet> outlet = plant.network().outlet(endpoint);
            outlet->faults().setStanding(faults, probability);
            const auto place = serve(outlet, entry.target);
            if (!place)
                return place.error();
            places.emplace(endpoint, *place);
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
