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
    bool print(const Endpoint &line, const LineObserver &observer, const Observation &observation,
               const QDateTime &time);
    void printMessage(const LineObserver &observer, const LineObserver::Happening &happening) const;
    void summarise(const Endpoint &line, const LineObserver &observer) const;
    bool hasPrinted() const { return m_printed > 0; }

private:
    bool takes(int address) const { return m_addresses.isEmpty() || m_addresses.contains(address); }

    const Invocation &m_call;
    const QList<int> m_addresses;
    const qint64 m_most;
    qint64 m_printed = 0;
};

} // namespace dam::cli
