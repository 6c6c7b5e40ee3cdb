#pragma once

#include "link/serial_settings.h"
#include "meter/accuracy.h"

namespace dam {

/// How a meter's serial port is set, and what must be said before it answers.
struct MeterLink
{
    SerialSettings serial;
    QByteArray lineEnd = "\n";
    QStringList greeting;

    bool operator==(const MeterLink &) const = default;
};

/// The commands of one family of SCPI meters, from resources/meters.json.
struct MeterProfile
{
    QStringList models; ///< parts of the reply to *IDN?; none for the generic profile
    QStringList setUp;
    /// A query, and the reply without which the meter cannot be used.
    QString checkQuery;
    QString checkReply;
    /// By unit. In the commands, %1 is the largest value to be measured, in V or A, and %2 the
    /// index of
    /// the first of `ranges` that takes it.
    QMap<Unit, QStringList> configure;
    QMap<Unit, QList<double>> ranges;
    QMap<Unit, QString> query;
    QStringList release;
    std::optional<Accuracy> accuracy;
    bool isSimulated = false;

    /// `largest` is in V or mA.
    QStringList commandsFor(Unit unit, double largest) const;

    static const MeterProfile &forIdentity(const QString &identity);
};

/// In the order in which they are tried.
const QList<MeterLink> &meterLinks();

} // namespace dam
