#pragma once

#include <QString>

#include <optional>

// Units as people write them in tables: short or spelt out, in English, Chinese or German.
namespace dam {

/// The usual symbol: "mV" for "millivolts" and "毫伏", "h:mm:ss" for "hh:mm:ss". Empty if the text
/// is no unit of time or of a signal.
QString unitSymbolOf(const QString &text);
/// For a symbol.
bool isTimeUnit(const QString &unit);
/// Empty for anything but a plain unit of time, such as "min".
std::optional<double> secondsIn(const QString &unit);

struct NumberAndUnit
{
    QString number;
    QString unit;
};

/// "12,5 mA" in two parts. The unit is as it was written, and may be empty.
std::optional<NumberAndUnit> splitNumber(const QString &text);

/// In seconds, from "2 min", "0:01:30", or a bare number in `unit`. "1:30" needs a unit that says
/// whether it is minutes or hours.
std::optional<double> parseTableTime(const QString &text, const QString &unit);

} // namespace dam
