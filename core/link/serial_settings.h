#pragma once

#include "base/clock.h"
#include "base/json_node.h"

namespace dam {

enum class Parity { None, Even, Odd };

inline constexpr Names<Parity, 3> parityNames{
    {{Parity::None, "none"}, {Parity::Even, "even"}, {Parity::Odd, "odd"}}};

Text titleOf(Parity parity);

struct SerialSettings
{
    static constexpr int slowestBaud = 300;
    static constexpr int fastestBaud = 921600;
    static constexpr std::array standardBauds{600,   1200,  2400,  4800,  9600,
                                              19200, 38400, 57600, 115200};

    int baud = 9600;
    int dataBits = 8;
    Parity parity = Parity::None;
    int stopBits = 1;

    /// From a character format such as "7E1".
    static std::optional<SerialSettings> from(int baud, QStringView format);

    Duration wireTime(qsizetype characters) const;
    /// The silence between frames that Modbus asks for.
    Duration frameGap() const;

    QString format() const;
    /// "9600 8N1"
    QString toString() const;

    bool operator==(const SerialSettings &) const = default;
};

/// Reads a character format from a file.
SerialSettings readSerialFormat(const JsonNode &node, int baud);

} // namespace dam
