#pragma once

#include "listen/line_observer.h"
#include "listen/tap.h"
#include "listen/traffic_file.h"
#include "plant/workspace.h"

#include <QTimer>

namespace dam {

/// Listens to one line for as long as it exists, and keeps everything else from sending on it. It
/// belongs to the main thread.
class LineListener final : public QObject
{
    Q_OBJECT

public:
    /// `unknown` names the line, and stands for each address that has no entry.
    LineListener(Workspace &workspace, const ModuleEntry &unknown, const LineHints &hints);
    ~LineListener() override;
    Q_DISABLE_COPY_MOVE(LineListener)

    const Endpoint &endpoint() const { return m_line->endpoint(); }
    const LineObserver &observer() const { return m_observer; }
    void setEntries(const ModuleEntries &entries);
    void setDeadband(double percent) { m_observer.setDeadband(percent); }

    bool hasSettings() const { return m_news.station.has_value(); }
    const std::optional<Error> &trouble() const { return m_news.trouble; }
    /// What it is doing, on one line.
    Text status() const;
    /// Why it has no request to show, and what to try.
    Error nothingHeardError() const;
    QDateTime timeOf(TimePoint time) const { return m_capture.timeOf(time); }
    /// From now on, the newest traffic is kept for trafficFile().
    void keepTraffic() { m_keepsTraffic = true; }
    QByteArray trafficFile() const;
    /// Takes in what has come so far. It does that by itself, too.
    void catchUp();
    /// As catchUp(), at the end: a last request that has had its time counts as unanswered.
    void finish();

signals:
    void observed(const dam::Observation &observation);
    void happened(const dam::LineObserver::Happening &happening);

private:
    void adopt(const Station &station);
    void publish(const QList<Observation> &observations);
    void log(const Dialogue &dialogue);
    void count(const Dialogue &dialogue);

    Workspace &m_workspace;
    const std::shared_ptr<Line> m_line;
    const LineOptions m_options;
    Tap m_tap;
    Tap::News m_news;
    LineObserver m_observer;
    ModuleEntries m_entries;
    Capture m_capture;
    bool m_keepsTraffic = false;
    std::optional<TimePoint> m_lastBytesAt;
    QTimer m_timer;
};

/// Fails for Modbus TCP, which no third party can hear.
Result<> checkAudible(const Target &target);

} // namespace dam
