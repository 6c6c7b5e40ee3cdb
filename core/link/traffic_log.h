#pragma once

#include "base/journal.h"
#include "link/station.h"
#include "protocol/reply_reader.h"

#include <QDateTime>

namespace dam {

/// Bytes that went out or came in. They are decoded only when someone looks.
struct TrafficEntry
{
    enum Kind { Sent, Answer, Unexpected, Echo, Noise, Silence, Overheard };

    QDateTime time; ///< UTC
    Kind kind = Sent;
    Endpoint endpoint;
    Station station;
    Request request;
    QByteArray bytes;
    Frame frame;

    bool isTrouble() const { return kind == Unexpected || kind == Noise || kind == Silence; }
    /// Hex, or characters for the protocols that are text.
    QString bytesText() const;
    Text direction() const;
    Text meaning() const;
    QString toLine() const;
};

using TrafficLog = Journal<TrafficEntry>;

} // namespace dam
