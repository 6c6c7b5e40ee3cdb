#pragma once

#include "capture/traffic_format.h"
#include "listen/traffic_recognition.h"
#include "plant/module_entry.h"

#include <QDateTime>

#include <deque>

namespace dam {

constexpr int trafficFormat = 1;
constexpr qint64 trafficSizeLimit = qint64(16) * 1024 * 1024;

/// The line whose bytes a file has.
struct SavedLine
{
    /// Without a name, for a log.
    Endpoint endpoint;
    Station station;
    /// What the plant said of the line's modules when it was saved.
    ModuleEntries entries;
};

/// Keeps as much of a line's newest traffic as fits in a file.
class Capture
{
public:
    /// `start` is the moment that `origin` names.
    Capture(QDateTime origin, TimePoint start);

    QDateTime timeOf(TimePoint time) const
    {
        return m_origin.addMSecs(toMilliseconds(time - m_start));
    }
    void add(const Chunk &chunk);
    void clear();
    /// docs/formats.md describes the format.
    QByteArray toFile(const Endpoint &endpoint, const Station &station,
                      const ModuleEntries &entries) const;

private:
    QDateTime m_origin;
    TimePoint m_start;
    std::deque<QByteArray> m_pages;
};

/// Reads what Capture has saved. Fails for our other JSON files, and names them.
Result<std::unique_ptr<TrafficFormat>>
makeOwnTrafficReader(const QByteArray &start, TrafficSink &sink, const Catalogue &catalogue,
                     const std::function<Result<>(const SavedLine &)> &openLine);
bool looksLikeOwnFile(const QByteArray &start);

} // namespace dam
