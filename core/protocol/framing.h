#pragma once

#include "protocol/request.h"

namespace dam {

enum class Protocol { Rtu, Ascii, Tcp, Link1, Link4 };

inline constexpr Names<Protocol, 5> protocolNames{{{Protocol::Rtu, "rtu"},
                                                   {Protocol::Ascii, "ascii"},
                                                   {Protocol::Tcp, "tcp"},
                                                   {Protocol::Link1, "link1"},
                                                   {Protocol::Link4, "link4"}}};

bool isComputerLink(Protocol protocol);
Text titleOf(Protocol protocol);

/// A message whose checksum holds, without its envelope.
struct Frame
{
    int address = 0;
    quint16 transaction = 0; ///< Modbus TCP only
    QByteArray payload;

    bool operator==(const Frame &) const = default;
};

/// What a framing makes of the bytes at the front of a stream.
struct Match
{
    enum Kind {
        None, ///< no frame starts at the first byte
        Partial, ///< one may, but more bytes are needed
        Whole,
        Broken, ///< the stream has lost its framing for good
    };

    Kind kind = None;
    qsizetype size = 0;
    Frame frame;
};

/// The same, for one who listens to another master.
struct RequestMatch
{
    Match::Kind kind = Match::None;
    qsizetype size = 0;
    int address = 0;
    Request request;
};

/// How one protocol puts requests on the wire and takes replies off it. Framings hold no state.
class Framing
{
public:
    Framing() = default;
    virtual ~Framing() = default;
    Q_DISABLE_COPY_MOVE(Framing)

    /// `sumCheck` matters only to computer link.
    static const Framing &of(Protocol protocol, bool sumCheck = true);

    virtual Result<QByteArray> encode(int address, quint16 transaction,
                                      const Request &request) const = 0;
    /// Looks for a reply, from any address, at the first byte. RTU needs `request` to know where a
    /// frame ends.
    virtual Match match(QByteArrayView bytes, const Request &request) const = 0;
    /// Looks for a request at the first byte.
    virtual RequestMatch matchRequest(QByteArrayView bytes) const = 0;
    /// Whether the frame has the form of an answer to `request`, a refusal included.
    virtual bool answers(const Frame &frame, const Request &request) const = 0;
    /// The values in such an answer, or the refusal in plain words.
    virtual Result<Words> decode(const Frame &frame, const Request &request) const = 0;
    /// Bytes on the wire of the longest reply that `request` may get.
    virtual int replySize(const Request &request) const = 0;
};

} // namespace dam
