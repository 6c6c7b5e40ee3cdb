#include "link/station.h"

namespace dam {

Station Station::of(Protocol protocol)
{
    Station station{.protocol = protocol};
    if (isComputerLink(protocol)) {
        station.address = 0;
        station.serial = {38400, 7, Parity::Even, 1};
    }
    return station;
}

Duration Station::wireTime(qsizetype bytes) const
{
    if (protocol == Protocol::Tcp)
        return {};
    return serial.wireTime(bytes);
}

int Station::lowestAddress() const
{
    if (protocol == Protocol::Rtu || protocol == Protocol::Ascii)
        return 1;
    return 0;
}

bool Station::reachesSameDeviceAs(const Station &other) const
{
    return key() == other.key() && (protocol == Protocol::Tcp || serial.baud == other.serial.baud);
}

Station Station::withAddress(int newAddress) const
{
    Station station = *this;
    station.address = newAddress;
    return station;
}

Station Station::withLeeway(Leeway newLeeway) const
{
    Station station = *this;
    station.leeway = newLeeway;
    return station;
}

Station Station::withoutRetries() const
{
    Station station = *this;
    station.retries = 0;
    return station;
}

Station Station::impatient() const
{
    Station station = withoutRetries();
    station.waitsWhileBusy = false;
    return station;
}

Station Station::givingWay() const
{
    Station station = *this;
    station.givesWay = !line.isShared;
    return station;
}

Result<> Station::check(const Endpoint &endpoint) const
{
    if (endpoint.name().isEmpty())
        return Error{Error::BadInput, Text::tr("No port is named."),
                     Text::tr("Choose a serial port, or type its name.")};
    if (endpoint.isSerial() && protocol == Protocol::Tcp) {
        return Error{Error::BadInput, Text::tr("Modbus TCP does not run on a serial port."),
                     Text::tr("Name a host, or choose another protocol.")};
    }
    if (address < lowestAddress() || address > highestAddress) {
        return Error{
            Error::BadInput, Text::tr("%1 has no address %2.").arg(titleOf(protocol), address),
            Text::tr("Use an address from %1 to %2.").arg(lowestAddress(), highestAddress)};
    }
    return {};
}

Text Station::describe(const Endpoint &endpoint) const
{
    if (!endpoint.isSerial())
        return Text::tr("address %1 on %2").arg(address, endpoint.toString());
    return Text::tr("address %1 on %2 (%3)").arg(address, endpoint.toString(), serial.toString());
}

} // namespace dam
