#pragma once

#include "trigger/incident.h"

namespace dam {

/// The incidents in the data folder. Beyond `mostKept`, the one that was saved first goes.
class IncidentStore
{
public:
    static constexpr qsizetype mostKept = 200;

    explicit IncidentStore(const QString &dataFolder);

    /// The same whenever the same traffic is decoded.
    static QString idFor(qint64 time, const QString &module);

    Result<> save(const Incident &incident) const;
    /// The one that was saved last comes last.
    QStringList ids() const;
    /// With no id, the last.
    Result<Incident> load(const QString &id) const;

private:
    QString pathOf(const QString &id) const { return m_folder + u'/' + id + u".json"_s; }

    QString m_folder;
};

} // namespace dam
