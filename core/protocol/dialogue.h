#pragma once

#include "base/clock.h"
#include "protocol/framing.h"

namespace dam {

/// Who has sent some bytes. A wire does not tell, but a log or a capture may.
enum class Sender { Unknown, Master, Module };

/// Bytes as they came off a line. With none, it marks a time in which nothing could be heard.
struct Chunk
{
    QByteArray bytes;
    TimePoint time; ///< of the last byte
    Sender sender = Sender::Unknown;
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
        Missed, ///< a reply came, but the capture lacks it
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

    /// The master's IP address, in a capture.
    QString client;

    /// Takes a frame that has the form of its reply.
    void conclude(const Framing &framing);
    bool hasReply() const { return !answered.bytes.isEmpty(); }
    /// Whether what passes for its reply may have come from the master.
    bool mayBeRetry() const { return outcome == Doubtful && answered.bytes == asked.bytes; }
    /// What came of it, in a few words.
    Text describeOutcome() const;
};

struct DialogueTally
{
    qint64 bytes = 0;
    qint64 requests = 0;
    qint64 lateReplies = 0;
    qint64 noise = 0; ///< bytes that belong to no frame
    qint64 noiseInARow = 0;
};

/// Many devices answer at this address too, and some of them under their own.
constexpr int catchAllAddress = 254;

} // namespace dam
