#include "trend/recorder.h"

namespace dam {

Recorder::Recorder(Plant &plant, QObject *parent)
    : QObject(parent)
    , m_plant(plant)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Recorder::writeRow);
}

Result<> Recorder::start(const QString &path, const QList<Source> &sources)
{
    QList<Signal> headings;
    QList<Column> columns;
    for (const Source &source : sources) {
        headings.append(source.signal(true));
        columns.append({source.module, headings.last()});
    }
    auto writer = std::make_unique<RecordingWriter>();
    if (auto opened = writer->open(path, true); !opened)
        return opened;
    if (auto written = writer->writeHeadings(headings); !written)
        return written;

    m_writer = std::move(writer);
    m_columns = columns;
    m_stopwatch = {};
    m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(m_plant.pollInterval()));
    m_plant.workspace().events.add({Event::Note, Text::tr("Recording to %1.").arg(path)});
    emit stateChanged();
    return {};
}

void Recorder::stop()
{
    if (!m_writer)
        return;
    m_plant.workspace().events.add(
        {Event::Note, Text::tr("The recording has stopped after %1 rows.").arg(rows())});
    m_timer.stop();
    m_writer.reset();
    emit stateChanged();
}

void Recorder::writeRow()
{
    QStringList cells;
    for (Column &column : m_columns) {
        const Snapshot snapshot = column.module ? column.module->snapshot() : Snapshot();
        cells.append(column.signal.cell(snapshot));
        if (column.signal.isOutdated(snapshot) && !std::exchange(column.isOutdated, true))
            m_plant.workspace().events.add({Event::Warning, outdatedColumnWarning(column.signal)});
    }
    if (const auto written =
            m_writer->append(QDateTime::currentDateTimeUtc(), m_stopwatch.elapsed(), cells);
        !written) {
        m_plant.workspace().events.add({Event::Failure, written.error().text()});
        stop();
        emit failed(written.error());
    }
}

Text outdatedColumnWarning(const Signal &signal)
{
    return Text::tr("%1 has another unit now, so its column stays empty. Start a new recording.")
        .arg(signal.name);
}

} // namespace dam
