#pragma once

#include "base/clock.h"
#include "protocol/framing.h"

namespace dam {

/// Bytes as they came off a line. With none, it marks a time in which nothing could be heard.
struct Chunk
{
    QByteArray bytes;
    TimePoint time; ///< of the last byte
};

/// A request that another master made, and what came of it.
struct Dialogue
{
    enum Outcome {
        Answered,
        Refused,
        Unanswered,
        Garbled, ///< noise came in place of a reply
        Doubtful, ///< a reply came, but it may belong to another request
        Broadcast, ///< none is due
    };

    int address = 0;
    Request request;
    Chunk asked;
    Outcome outcome = Unanswered;
    Chunk answered;
    Frame reply;
    /// What was read or written, if it was answered.
    Words values;
    std::optional<Error> refusal;

    bool hasReply() const { return !answered.bytes.isEmpty(); }
    /// Whether what passes for its reply may have come from the master.
    bool mayBeRetry() const { return outcome == Doubtful && answered.bytes == asked.bytes; }
    /// What came of it, in a few words.
    Text describeOutcome() const;
};

} // namespace dam
