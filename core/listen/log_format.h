#pragma once

#include "capture/traffic_format.h"
#include "listen/line_splitter.h"
#include "listen/log_reader.h"
#include "listen/traffic_recognition.h"

#include <memory>

namespace dam {

/// How the start of a log, or of bare bytes, is best understood.
struct LogGuess
{
    /// Empty for bare bytes.
    std::optional<LogStyle> style;
    Recognition recognition;

    static Result<LogGuess> of(const QByteArray &start, const LineHints &hints);
    std::unique_ptr<TrafficFormat> makeReader(TrafficSink &sink, QDate day) const;
};

} // namespace dam
