#pragma once

#include "base/sleep_block.h"
#include "recording/recording_writer.h"
#include "recording/round_gatherer.h"
#include "trend/live_trend.h"

#include <QPointer>
#include <QTimer>

namespace dam {

struct RecordingOptions
{
    /// With none, a row holds one round of each module, and the modules must outlive it.
    std::optional<Duration> interval;
    bool namesModules = true;
    IfExists ifExists = IfExists::Replace;
    Split split = Split::Never;
};

/// Records watched modules to a file.
class Recorder : public QObject
{
    Q_OBJECT

public:
    explicit Recorder(EventLog &events, QObject *parent = nullptr);

    Result<> start(const QString &path, const QList<Source> &sources,
                   const RecordingOptions &options);
    void stop();

    bool isRecording() const { return m_writer != nullptr; }
    QString path() const { return m_writer ? m_writer->path() : QString(); }
    qint64 rows() const { return m_writer ? m_writer->rows() : 0; }

signals:
    void stateChanged();
    void failed(const dam::Error &error);

private:
    struct Column
    {
        QPointer<PlantModule> module;
        Signal signal;
        bool isProcess = false;
        bool isOutdated = false;
    };

    /// Writes an empty row if the program has not been running, as in a sleep, and says so.
    bool markStandstill();
    void recordPresent();
    void recordRounds(const Rounds &rounds);
    void followUnit(qsizetype index, const Snapshot &snapshot);
    void writeRow(const QDateTime &time, double elapsed,
                  const std::function<Snapshot(const Column &)> &snapshotOf);

    EventLog &m_events;
    std::unique_ptr<RecordingWriter> m_writer;
    std::optional<SleepBlock> m_sleepBlock;
    QList<Column> m_columns;
    Stopwatch m_stopwatch;
    QTimer m_timer;
    QTimer m_heartbeat;
    double m_awakeAt = 0;
    double m_lastRowAt = 0;
    std::unique_ptr<RoundGatherer> m_gatherer;
    Attention m_attention;
};

} // namespace dam
