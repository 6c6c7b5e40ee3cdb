#pragma once

#include "base/progress.h"
#include "listen/traffic_decoder.h"

#include <QFile>

namespace dam {

/// Passes a file to a decoder. It may be of any size, and may still be growing.
class TrafficInput
{
public:
    explicit TrafficInput(QString path)
        : m_path(std::move(path))
    {
    }

    /// Reads what has not been read yet, up to `mostBytes`.
    Result<> readOn(TrafficDecoder &decoder, const Progress &progress = {},
                    qint64 mostBytes = std::numeric_limits<qint64>::max());
    Result<> flush(TrafficDecoder &decoder) const;
    Result<> readWhole(TrafficDecoder &decoder, const Progress &progress = {});

    qint64 position() const { return m_position; }
    /// Whether it was written to a moment ago.
    bool seemsToGrow() const;
    QDate day() const;

private:
    Result<> aboutFile(const Result<> &outcome) const;

    QString m_path;
    qint64 m_position = 0;
};

} // namespace dam
