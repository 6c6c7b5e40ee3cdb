#include "recording/recorder.h"

namespace dam {

namespace {

constexpr auto heartbeatInterval = 500ms;
constexpr auto shortestStandstill = 3s;

} // namespace

Recorder::Recorder(EventLog &events, QObject *parent)
    : QObject(parent)
    , m_events(events)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Recorder::recordPresent);
    connect(&m_heartbeat, &QTimer::timeout, this, &Recorder::markStandstill);
}

Result<> Recorder::start(const QString &path, const QList<Source> &sources,
                         const RecordingOptions &options)
{
    QList<Signal> headings;
    QList<Column> columns;
    for (const Source &source : sources) {
        headings.append(source.signal(options.namesModules));
        columns.append({source.module, headings.last(), source.isProcess});
    }
    auto writer =
        std::make_unique<RecordingWriter>(path, headings, options.split, options.ifExists);
    if (auto opened = writer->open(QDateTime::currentDateTimeUtc()); !opened)
        return opened;

    m_writer = std::move(writer);
    m_sleepBlock.emplace();
    m_columns = columns;
    m_stopwatch = {};
    m_awakeAt = 0;
    m_lastRowAt = 0;
    m_heartbeat.start(heartbeatInterval);
    m_attention.setModules(modulesOf(sources));
    if (options.interval) {
        m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(*options.interval));
    } else {
        m_gatherer = std::make_unique<RoundGatherer>(modulesOf(sources));
        connect(m_gatherer.get(), &RoundGatherer::gathered, this, &Recorder::recordRounds);
    }
    m_events.add({Event::Note, Text::tr("Recording to %1.").arg(m_writer->path())});
    emit stateChanged();
    return {};
}

void Recorder::stop()
{
    if (!m_writer)
        return;
    m_events.add({Event::Note, Text::tr("The recording has stopped after %1 rows.").arg(rows())});
    m_timer.stop();
    m_heartbeat.stop();
    m_attention.setModules({});
    m_writer.reset();
    m_sleepBlock.reset();
    emit stateChanged();
}

bool Recorder::markStandstill()
{
    const double since = m_awakeAt;
    m_awakeAt = m_stopwatch.elapsed();
    const Seconds standstill(m_awakeAt - since);
    if (standstill < shortestStandstill)
        return false;
    const QDateTime time =
        QDateTime::currentDateTimeUtc().addMSecs(-toMilliseconds(toDuration(standstill)));
    writeRow(time, since, [](const Column &) { return Snapshot(); });
    return true;
}

void Recorder::recordPresent()
{
    // What the modules hold just after a sleep was read before it.
    if (markStandstill())
        return;
    writeRow(QDateTime::currentDateTimeUtc(), m_stopwatch.elapsed(), [](const Column &column) {
        return column.module ? column.module->snapshot() : Snapshot();
    });
}

void Recorder::recordRounds(const Rounds &rounds)
{
    if (isRecording())
        markStandstill();
    if (!isRecording())
        return;
    const Seconds age = Clock::system().now() - rounds.endedAt;
    writeRow(rounds.time, m_stopwatch.elapsed() - age.count(),
             [&](const Column &column) { return rounds.snapshots.value(column.module); });
}

/// The module may have told its range only now, or the channel have another range or scale.
void Recorder::followUnit(qsizetype index, const Snapshot &snapshot)
{
    Column &column = m_columns[index];
    const Point &point = *column.signal.point;
    if (!column.module || !snapshot.reading(point).number())
        return;
    const ModuleEntry &entry = column.module->entry();
    const bool isRescaled = column.isProcess && point.type == Point::Analog
                            && entry.labelOf(point).scale != column.signal.scale;
    if (!isRescaled && !column.signal.isUnitInDoubt && !column.signal.isOutdated(snapshot))
        return;

    Signal present = Signal::of(entry, snapshot, point, false);
    if (column.isProcess)
        present = Signal::processOf(entry, snapshot, point, false).value_or(present);
    present.name = column.signal.name;
    const RecordedColumn &inFile = m_writer->column(index);
    if (isRescaled || inFile.isBlank || inFile.unit == present.unit) {
        m_writer->setUnit(index, present.unit);
        column.signal = present;
        column.isOutdated = false;
        return;
    }

    // One range change must not move all the other columns to a new file.
    column.signal.unit = inFile.unit;
    if (std::exchange(column.isOutdated, true))
        return;
    m_events.add(
        {Event::Warning,
         Text::tr("%1 has another unit now, so its column stays empty. Start a new recording.")
             .arg(column.signal.name)});
}

void Recorder::writeRow(const QDateTime &time, double elapsed,
                        const std::function<Snapshot(const Column &)> &snapshotOf)
{
    QStringList cells;
    for (qsizetype i = 0; i < m_columns.size(); ++i) {
        const Snapshot snapshot = snapshotOf(m_columns[i]);
        followUnit(i, snapshot);
        cells.append(m_columns[i].signal.cell(snapshot));
    }

    m_lastRowAt = std::max(m_lastRowAt, elapsed);
    const QString earlierPath = path();
    const auto written = m_writer->append(time, m_lastRowAt, cells);
    if (written && path() != earlierPath) {
        m_events.add({Event::Note, Text::tr("Recording to %1.").arg(path())});
        emit stateChanged();
    }
    if (written)
        return;
    m_events.add({.kind = Event::Failure, .text = written.error().text(), .isOutcome = true});
    stop();
    emit failed(written.error());
}

} // namespace dam
