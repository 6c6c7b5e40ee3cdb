#pragma once

#include "base/result.h"
#include "trend/history.h"

#include <QDateTime>
#include <QJsonObject>

namespace dam {

/// What went on around the moment at which a trigger fired. Its times are milliseconds since 1970.
struct Incident
{
    static constexpr int format = 1;

    struct Firing
    {
        qint64 time = 0;
        Text text;
    };
    struct Frame
    {
        qint64 time = 0;
        QString module;
        bool isRequest = false;
        /// None for a reply that did not come.
        QByteArray bytes;
        Text meaning;
    };
    struct Sample
    {
        qint64 time = 0;
        QString name;
        QString unit;
        double value = 0;
    };

    QString id;
    QString module;
    QString line;
    bool isSimulated = false;
    /// At least one.
    QList<Firing> firings;
    /// The name of the samples that the first trigger was about, if any.
    QString subject;
    /// Of the whole line, and of the one module.
    QList<Frame> frames;
    QList<Sample> samples;

    qint64 time() const { return firings.first().time; }
    /// It counts from time(), and has the subject first.
    History trend() const;
    /// The module's last request at or before that time, or -1.
    qsizetype requestAt(qint64 moment) const;

    QJsonObject toJson() const;
    static Result<Incident> read(const QByteArray &json);
};

/// "09:17:01.250", in local time.
QString timeOfDayAt(qint64 time);

} // namespace dam
