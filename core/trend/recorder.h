#pragma once

#include "trend/live_trend.h"
#include "trend/recording_writer.h"

#include <QPointer>
#include <QTimer>

namespace dam {

/// Records watched modules to a file, one row for each poll interval.
class Recorder : public QObject
{
    Q_OBJECT

public:
    explicit Recorder(Plant &plant, QObject *parent = nullptr);

    /// The caller has asked before an existing file is named here.
    Result<> start(const QString &path, const QList<Source> &sources);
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
        bool isOutdated = false;
    };

    void writeRow();

    Plant &m_plant;
    std::unique_ptr<RecordingWriter> m_writer;
    QList<Column> m_columns;
    Stopwatch m_stopwatch;
    QTimer m_timer;
};

/// Says why a column has no more values.
Text outdatedColumnWarning(const Signal &signal);

} // namespace dam
