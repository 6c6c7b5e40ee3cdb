#include "search/sweep_plan.h"

#include "control/identity.h"

namespace dam {

namespace {

constexpr auto modbusListen = 10ms;
constexpr auto linkListen = 45ms; // a relay module may take 40 ms
constexpr auto glanceTail = 20ms;
constexpr auto linkTail = 60ms;
constexpr int lowAddresses = 16;
constexpr int switchStations = 32; // all that a relay module's switch can set

const QList<int> likelyBauds{9600, 115200, 19200, 38400, 57600, 4800, 2400, 1200};
const QList<int> likelyLinkBauds{38400, 9600, 19200, 115200, 57600, 4800, 2400, 1200, 600};

template <typename T>
bool allows(const QList<T> &wanted, const T &value)
{
    return wanted.isEmpty() || wanted.contains(value);
}

class SweepPlanner
{
public:
    SweepPlanner(const SearchOptions &options, const Endpoint &endpoint)
        : m_options(options)
        , m_isServer(!endpoint.isSerial())
    {
    }

    QList<Sweep> run()
    {
        QList<Station> modbus = settingsOf(Protocol::Rtu);
        if (m_options.isThorough || m_options.protocols.contains(Protocol::Ascii))
            modbus += settingsOf(Protocol::Ascii);
        // What a relay module's switch can select, and what needs the vendor's set-up program.
        QList<Station> usualLink;
        QList<Station> rareLink;
        for (const Station &setting : settingsOf(Protocol::Link1) + settingsOf(Protocol::Link4)) {
            const bool isUsual = setting.protocol == Protocol::Link1 && setting.sumCheck
                                 && (m_isServer || setting.serial.format() == u"7E1");
            (isUsual ? usualLink : rareLink).append(setting);
        }
        QList<Station> noParity = modbus;
        noParity.removeIf(
            [](const Station &setting) { return setting.serial.parity != Parity::None; });

        for (const Station &station : m_options.remembered) {
            const Station setting{.protocol = station.protocol,
                                  .address = 0,
                                  .serial = station.serial,
                                  .sumCheck = station.sumCheck,
                                  .line = m_options.line};
            if ((modbus + usualLink + rareLink).contains(setting)
                && allows(m_options.addresses, station.address))
                glance(setting, station.address);
        }
        for (const Station &setting : modbus.mid(0, 1) + usualLink.mid(0, 1) + modbus.mid(1))
            glance(setting, addressesOf(setting).value(0, -1));

        cover(noParity, lowAddresses);
        cover(usualLink, 2);
        cover(modbus, lowAddresses);
        cover(usualLink, lowAddresses);
        cover(modbus.mid(0, 1), everyAddress);
        cover(usualLink, switchStations);
        cover(rareLink, 2);
        cover(modbus, everyAddress);
        // Each further format takes minutes, so they are searched only when asked for.
        const bool wantsAllLink =
            m_options.isThorough || std::ranges::any_of(m_options.protocols, isComputerLink);
        cover(wantsAllLink ? usualLink + rareLink : usualLink.mid(0, 1), everyAddress);
        return m_sweeps;
    }

private:
    static constexpr int everyAddress = Station::highestAddress + 1;

    QList<SerialSettings> formatsOf(Protocol protocol) const
    {
        QList<SerialSettings> formats;
        const QStringList names =
            isComputerLink(protocol)      ? u"7E1 8N1 7N2 7O1 8E1 8O1"_s.split(u' ')
            : protocol == Protocol::Ascii ? u"8N1 7E1 7N2 7O1 8E1 8O1"_s.split(u' ')
                                          : u"8N1 8E1 8O1"_s.split(u' ');
        for (const QString &name : names) {
            SerialSettings format = SerialSettings::from(0, name).value();
            format.stopBits = m_options.stopBits.value_or(format.stopBits);
            if (allows(m_options.parities, format.parity)
                && format.dataBits == m_options.dataBits.value_or(format.dataBits))
                formats.append(format);
        }
        return formats;
    }

    QList<Station> settingsOf(Protocol protocol) const
    {
        if (!allows(m_options.protocols, protocol))
            return {};
        const bool isLink = isComputerLink(protocol);
        QList<int> bauds = !m_options.bauds.isEmpty() ? m_options.bauds
                           : isLink                   ? likelyLinkBauds
                                                      : likelyBauds;
        QList<SerialSettings> formats = formatsOf(protocol);
        // A device server has its own serial settings. Ours only say how long the wire takes.
        if (m_isServer) {
            bauds = {m_options.bauds.value(0, 9600)};
            formats = formats.mid(0, 1);
        }

        QList<Station> settings;
        for (const bool sum : {true, false}) {
            if (isLink ? sum != m_options.sumCheck.value_or(sum) : !sum)
                continue;
            for (SerialSettings format : std::as_const(formats)) {
                for (const int baud : std::as_const(bauds)) {
                    format.baud = baud;
                    settings.append({.protocol = protocol,
                                     .address = 0,
                                     .serial = format,
                                     .sumCheck = sum,
                                     .line = m_options.line});
                }
            }
        }
        return settings;
    }

    QList<int> addressesOf(const Station &setting) const
    {
        QList<int> addresses;
        for (int address = setting.lowestAddress(); address <= Station::highestAddress; ++address) {
            if (allows(m_options.addresses, address))
                addresses.append(address);
        }
        return addresses;
    }

    Duration listenFor(const Station &setting) const
    {
        if (m_options.isPatient)
            return m_options.patience();
        if (isComputerLink(setting.protocol) || m_isServer)
            return linkListen;
        return modbusListen;
    }

    static Duration replyTime(const Station &setting)
    {
        return setting.wireTime(setting.framing().replySize(identityRequest(setting.protocol)));
    }

    void glance(const Station &setting, int address)
    {
        if (address < 0 || m_options.isPatient)
            return;
        // A virtual port may hand over a reply only once it is whole. Such ports ignore parity.
        const Duration tail =
            glanceTail + (setting.serial.parity == Parity::None ? replyTime(setting) : Duration());
        m_sweeps.append({setting, {address}, listenFor(setting), tail});
    }

    /// Extends the cover of each setting to its first `count` addresses.
    void cover(const QList<Station> &settings, int count)
    {
        for (const Station &setting : settings) {
            qsizetype &covered = m_covered[keyOf(setting)];
            const QList<int> addresses = addressesOf(setting).mid(0, count).mid(covered);
            if (addresses.isEmpty())
                continue;
            covered += addresses.size();
            const Duration patience = isComputerLink(setting.protocol)
                                          ? m_options.timeout.value_or(linkTail)
                                          : m_options.patience();
            m_sweeps.append({setting, addresses, listenFor(setting),
                             m_options.isPatient ? Duration() : patience + replyTime(setting)});
        }
    }

    static QString keyOf(const Station &setting)
    {
        return nameOf(protocolNames, setting.protocol) + setting.serial.toString()
               + QString::number(int(setting.sumCheck));
    }

    const SearchOptions &m_options;
    const bool m_isServer;
    QList<Sweep> m_sweeps;
    QMap<QString, qsizetype> m_covered;
};

} // namespace

bool Sweep::hasSettingOf(const Station &station) const
{
    return setting.protocol == station.protocol && setting.serial == station.serial
           && setting.sumCheck == station.sumCheck;
}

Duration Sweep::estimate() const
{
    const int characters = setting.protocol == Protocol::Rtu ? 10 : 19;
    return addresses.size() * (setting.wireTime(characters) + listen) + tail;
}

QList<Sweep> planSweeps(const SearchOptions &options, const Endpoint &endpoint)
{
    return SweepPlanner(options, endpoint).run();
}

} // namespace dam
