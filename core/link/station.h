#pragma once

#include "link/endpoint.h"
#include "link/line_options.h"
#include "link/serial_settings.h"
#include "protocol/framing.h"

namespace dam {

/// How to reach one device on a line. Stations on one port may differ in protocol and speed.
struct Station
{
    static constexpr int highestAddress = 255;
    static constexpr auto longestTimeout = 60s;
    static constexpr int mostRetries = 10;

    Protocol protocol = Protocol::Rtu;
    int address = 1;
    SerialSettings serial;
    bool sumCheck = true; ///< computer link only
    /// How long the device may take to answer. Time on the wire is added to it.
    Duration timeout = 400ms;
    /// For reads only: a write is never sent twice.
    int retries = 2;
    /// False for work on a line's own thread, where a pause would hold up everyone else.
    bool waitsWhileBusy = true;
    /// True for polls and searches, which stop for another master. A procedure goes on, since it
    /// may
    /// have an output to put back.
    bool givesWay = false;
    /// How a request may be reworded for a device that cannot take it as it is.
    enum class Leeway { None, OneRequest, Any };
    Leeway leeway = Leeway::Any;
    /// The same for all stations of a plant's line.
    LineOptions line;

    /// The usual settings for a protocol.
    static Station of(Protocol protocol);

    const Framing &framing() const { return Framing::of(protocol, sumCheck); }
    /// Whether a reply carries a transaction id that ties it to its request.
    bool hasTransactionIds() const { return protocol == Protocol::Tcp; }
    Duration wireTime(qsizetype bytes) const;
    /// Tells the devices on a line apart: Modbus and computer link number them separately.
    int key() const { return isComputerLink(protocol) ? address + 256 : address; }
    /// Modbus serial lines keep 0 for broadcasts, which get no answer.
    int lowestAddress() const;
    bool reachesSameDeviceAs(const Station &other) const;

    Station withAddress(int newAddress) const;
    Station withLeeway(Leeway newLeeway) const;
    Station withoutRetries() const;
    /// For one try that never pauses.
    Station impatient() const;
    Station givingWay() const;

    Result<> check(const Endpoint &endpoint) const;
    /// "address 1 on COM3 (9600 8N1)"
    Text describe(const Endpoint &endpoint) const;

    bool operator==(const Station &) const = default;
};

} // namespace dam
