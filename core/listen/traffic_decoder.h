#pragma once

#include "listen/line_observer.h"
#include "listen/traffic_file.h"

#include <memory>

namespace dam {

/// Decodes a capture, a log or saved traffic as a line is decoded live. It takes the file in
/// whatever pieces it comes, and keeps none of it.
class TrafficDecoder final : private TrafficSink
{
public:
    struct Setup
    {
        /// Stands for each address that has no entry.
        ModuleEntry unknown;
        /// A capture's hosts are looked up here, and the ports of these are followed.
        ModuleEntries plant;
        bool followsOnlyPlant = false;
        /// For a file that has one line, and may not name it.
        std::function<Result<ModuleEntries>(const SavedLine &)> entriesOfLine =
            [](const SavedLine &line) { return line.entries; };
        LineHints hints;
        QList<quint16> otherPorts;
        /// For a log that gives only times of day.
        QDate day = QDate::currentDate();
        double deadband = usualDeadband;
    };
    struct Listener
    {
        /// Returns false if no more is wanted.
        std::function<bool(const LineObserver &, const Observation &, const QDateTime &asked)>
            observed;
        std::function<void(const LineObserver &, const LineObserver::Happening &)> happened;
    };
    using Lines = std::map<Endpoint, LineObserver, Endpoint::ByName>;

    TrafficDecoder(const Catalogue &catalogue, Setup setup, Listener listener);

    /// After a failure, nothing more is read.
    Result<> read(QByteArrayView bytes);
    /// For when nothing more has come, or will. Fails if there has been no request.
    Result<> flush();
    bool wantsMore() const { return m_wantsMore && m_outcome; }

    const Lines &lines() const { return m_lines; }
    qint64 requestCount() const;
    /// Invalid if the file has no times.
    QDateTime timeOf(TimePoint time) const
    {
        return m_origin.addMSecs(toMilliseconds(time - TimePoint()));
    }
    /// What was left out, or is amiss with the file.
    Text notice() const;

private:
    void setOrigin(const QDateTime &origin) override { m_origin = origin.toUTC(); }
    void hear(const Chunk &chunk) override;
    void take(const Endpoint &host, Protocol protocol, const Dialogue &dialogue) override;
    void warn(const Endpoint &host, const Text &fault, TimePoint time) override;

    Result<> chooseFormat(bool isFinal);
    Result<> readInFormat(QByteArrayView bytes);
    Result<> openLine(const SavedLine &line);
    Result<> recogniseWaiting(bool isFinal);
    LineObserver &addObserver(const SavedLine &line);
    void advance(TimePoint now);
    void publish(LineObserver &observer, const QList<Observation> &observations);

    const Catalogue &m_catalogue;
    const Setup m_setup;
    const Listener m_listener;
    std::unique_ptr<TrafficFormat> m_format;
    /// Of the file, until its format is known.
    QByteArray m_start;
    qsizetype m_nextGuessAt = 0;
    /// A sniffer's bytes, until their protocol is known.
    QList<Chunk> m_waiting;
    Lines m_lines;
    LineObserver *m_ownLine = nullptr;
    QDateTime m_origin;
    TimePoint m_nextLook;
    Result<> m_outcome;
    Text m_damage;
    bool m_hasLeftOutHosts = false;
    bool m_wantsMore = true;
};

/// The modules of the plant's line that the file is from. Fails if that could be any of several.
Result<ModuleEntries> entriesOfLineIn(const ModuleEntries &plant, const SavedLine &line);

} // namespace dam
