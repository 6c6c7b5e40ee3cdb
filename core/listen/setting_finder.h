#pragma once

#include "listen/traffic_recognition.h"

namespace dam {

/// Tries one baud rate and character format after another, until what is heard makes sense.
class SettingFinder
{
public:
    /// Only a serial port `hasSettings`. Behind a device server, just the protocol is to be found.
    SettingFinder(const LineHints &hints, bool hasSettings);

    /// What the port is to be set to now.
    const SerialSettings &candidate() const { return m_candidates[m_index]; }
    /// To be called also when nothing has come.
    std::optional<Station> hear(const Chunk &chunk);
    /// What has come with the present candidate.
    const QList<Chunk> &heard() const { return m_heard; }
    /// Of sound replies that came with no request, at any candidate.
    std::optional<int> loneReplier() const { return m_loneReplier; }
    /// For a candidate that the port cannot be set to. False if there is no other.
    bool dropCandidate();

private:
    void beginTrial();
    void nextCandidate();
    TimePoint trialEnd() const;

    LineHints m_hints;
    QList<SerialSettings> m_candidates;
    qsizetype m_index = 0;
    /// Doubles with each pass that has heard something and understood nothing.
    int m_patience = 1;
    bool m_hasPassHeard = false;

    std::optional<TimePoint> m_start;
    TimePoint m_nextLook;
    QList<Chunk> m_heard;
    QByteArray m_bytes;
    bool m_isPromising = false;
    std::optional<int> m_loneReplier;
};

} // namespace dam
