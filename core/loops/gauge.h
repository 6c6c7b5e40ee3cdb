#pragma once

#include "plant/module_entry.h"

namespace dam {

/// How a channel's signal is put to people: in its process unit if it has one. Positions on it are
/// in percent of the signal's span. A contact is at 0 or 100.
class Gauge
{
public:
    /// A contact.
    Gauge() = default;
    /// Fails for an analog channel that has no known span.
    static Result<Gauge> of(const Channel &channel, const Snapshot &snapshot,
                            const ChannelLabel &label);

    bool isContact() const { return !m_range; }
    /// Null for a contact.
    const Range *range() const { return m_range; }
    QString unit() const;
    int decimals() const;
    /// In unit(), or 0 and 1 for a contact.
    double valueAt(double percent) const;
    Quantity signalAt(double percent) const;
    /// "25.0 Hz"
    Text format(double percent) const;
    /// "25.0 Hz (12.00 mA)"
    Text formatWithSignal(double percent) const;

    std::optional<double> percentOf(const Reading &reading) const;
    /// A bare number is in unit(). The signal's own unit may be named.
    std::optional<double> parse(const QString &text) const;
    /// Where a position of `other` lies here: by the process value if both have the same unit.
    double translate(double percent, const Gauge &other) const;

private:
    const Range *m_range = nullptr;
    std::optional<ProcessScale> m_scale;
};

/// A value of a gauge that is no longer at hand. `decimals` is negative for a contact.
Text formatGaugeValue(double value, int decimals, const QString &unit);

} // namespace dam
