#pragma once

#include "listen/traffic_recognition.h"
#include "plant/module_entry.h"

#include <QDateTime>

#include <deque>

namespace dam {

constexpr int trafficFormat = 1;
constexpr qint64 trafficSizeLimit = qint64(16) * 1024 * 1024;

/// A line's bytes from a file. The times of its chunks count from TimePoint().
struct SavedTraffic
{
    /// Without a name, for a hex dump.
    Endpoint endpoint;
    Station station;
    /// What the plant said of the line's modules when it was saved.
    ModuleEntries entries;
    /// Invalid if the file has no times.
    QDateTime origin;
    QList<Chunk> chunks;

    QDateTime timeOf(TimePoint time) const
    {
        return origin.addMSecs(toMilliseconds(time - TimePoint()));
    }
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

/// One of our files, a serial terminal's hex dump, or the bare bytes.
Result<SavedTraffic> loadTraffic(const QString &path, const Catalogue &catalogue,
                                 const LineHints &hints = {});
/// A dump that gives only times of day is taken to be from `day`.
Result<SavedTraffic> readTraffic(const QByteArray &bytes, const Catalogue &catalogue,
                                 const LineHints &hints, QDate day);

} // namespace dam
