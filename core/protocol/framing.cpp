#include "protocol/framing.h"

#include "protocol/ascii_framing.h"
#include "protocol/link_framing.h"
#include "protocol/rtu_framing.h"
#include "protocol/tcp_framing.h"

namespace dam {

bool isComputerLink(Protocol protocol)
{
    return protocol == Protocol::Link1 || protocol == Protocol::Link4;
}

Text titleOf(Protocol protocol)
{
    switch (protocol) {
    case Protocol::Rtu:
        return Text::plain(u"Modbus RTU"_s);
    case Protocol::Ascii:
        return Text::plain(u"Modbus ASCII"_s);
    case Protocol::Tcp:
        return Text::plain(u"Modbus TCP"_s);
    case Protocol::Link1:
    case Protocol::Link4:
        break;
    }
    return Text::tr("Computer link, format %1").arg(protocol == Protocol::Link1 ? 1 : 4);
}

const Framing &Framing::of(Protocol protocol, bool sumCheck)
{
    static const RtuFraming rtu;
    static const AsciiFraming ascii;
    static const TcpFraming tcp;
    static const LinkFraming link1({.sum = true, .lineEnd = false});
    static const LinkFraming link4({.sum = true, .lineEnd = true});
    static const LinkFraming bareLink1({.sum = false, .lineEnd = false});
    static const LinkFraming bareLink4({.sum = false, .lineEnd = true});

    switch (protocol) {
    case Protocol::Rtu:
        return rtu;
    case Protocol::Ascii:
        return ascii;
    case Protocol::Tcp:
        return tcp;
    case Protocol::Link1:
        return sumCheck ? link1 : bareLink1;
    case Protocol::Link4:
        break;
    }
    return sumCheck ? link4 : bareLink4;
}

} // namespace dam
