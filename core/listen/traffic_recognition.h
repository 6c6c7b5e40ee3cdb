#pragma once

#include "link/station.h"
#include "protocol/dialogue_reader.h"

#include <optional>

namespace dam {

/// What the user has said of a line. The rest is found out.
struct LineHints
{
    std::optional<Protocol> protocol;
    std::optional<bool> sumCheck;
    std::optional<int> baud;
    std::optional<Parity> parity;
    std::optional<int> dataBits;
    std::optional<int> stopBits;
    LineOptions options;
    /// Believed until the traffic makes no sense with it.
    std::optional<Station> expected;
};

/// The reading of some bytes that leaves the fewest unexplained.
struct Recognition
{
    Station station;
    DialogueReader::Tally tally;
    bool hasReply = false;

    /// Garbage passes for one request now and then, and so does a line with another parity.
    bool isSure() const;
    /// Of two ways to get bytes out of one file.
    bool isBetterThan(const Recognition &other) const;
};

/// Empty if the bytes hold no request. Seven-bit characters are told from their eighth bit.
std::optional<Recognition> recogniseTraffic(const QByteArray &bytes, const SerialSettings &heardAt,
                                            const LineHints &hints);
/// This much of a file shows what it holds.
constexpr qsizetype bytesForRecognition = qsizetype(32) * 1024;
/// As recogniseTraffic(), for a file, which may also hold Modbus TCP.
std::optional<Recognition> recogniseSaved(const QList<Chunk> &chunks, const LineHints &hints);
QByteArray bytesOf(const QList<Chunk> &chunks);
/// The address of sound Modbus RTU replies, if those are most of the bytes.
std::optional<int> loneReplierIn(QByteArrayView bytes);
Error onlyRepliesError(int address);
Error noRequestError();
/// Without the parity bit that a port set to eight bits leaves on seven-bit characters.
QByteArray dataOf(QByteArray bytes, const SerialSettings &settings);

} // namespace dam
