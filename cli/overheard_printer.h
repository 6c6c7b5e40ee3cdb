#pragma once

#include "cli/command.h"
#include "listen/line_observer.h"

namespace dam::cli {

/// Prints what `listen` overhears.
class OverheardPrinter
{
public:
    /// With no addresses, it takes all.
    OverheardPrinter(const Invocation &call, QList<int> addresses);

    /// False once no more is wanted.
    bool print(const LineObserver &observer, const Observation &observation, const QDateTime &time);
    void printMessage(const LineObserver &observer, const LineObserver::Happening &happening) const;
    void summarise(const LineObserver &observer) const;
    bool hasPrinted() const { return m_printed > 0; }

private:
    bool takes(int address) const { return m_addresses.isEmpty() || m_addresses.contains(address); }

    QString stampOf(const QDateTime &time);
    QString jsonLineOf(const LineObserver &observer, const Observation &observation,
                       const QDateTime &time);
    bool hasWantedTag(const LineObserver &observer, const Observation &observation) const;

    const QList<int> m_addresses;
    const QStringList m_tags;
    const qint64 m_most;
    const bool m_isSummary;
    const bool m_wantsJson;
    qint64 m_printed = 0;
    /// The JSON that names each line.
    QHash<const LineObserver *, QString> m_places;
    qint64 m_stampedSecond = -1;
    QString m_stamp;
};

} // namespace dam::cli
