#pragma once

#include "listen/line_listener.h"
#include "plant/plant.h"

#include <QSet>

namespace dam {

/// Keeps the modules of a plant's listening lines alive with what is overheard, and adds those that
/// the master talks to. A line listens for as long as its modules say so.
class Listening final : public QObject
{
    Q_OBJECT

public:
    explicit Listening(Plant &plant);

    /// Stops the polls on that line. Fails while a job has one of its modules.
    Result<> start(const Endpoint &endpoint, LineHints hints = {});
    /// Its modules are polled again.
    Result<> stop(const Endpoint &endpoint);
    /// Null if the line does not listen.
    LineListener *listenerOf(const Endpoint &endpoint) const;
    QList<Endpoint> endpoints() const;
    /// Null until the master has addressed it.
    const OverheardModule *overheardOf(const PlantModule &module) const;

signals:
    void started(dam::LineListener *listener);
    /// Before the listener goes.
    void aboutToStop(const dam::Endpoint &endpoint);

private:
    struct ListenedLine
    {
        std::unique_ptr<LineListener> listener;
        /// A module that the user has removed does not come back.
        QSet<int> addressesMet;
    };

    /// The name under which that line is listened to, if it is.
    std::optional<Endpoint> listenedNameOf(const Endpoint &endpoint) const;
    void open(const Endpoint &endpoint, const LineHints &hints);
    void close(const Endpoint &endpoint);
    void startIfListenedTo(const PlantModule *module);
    void stopIfLastOnItsLine(const PlantModule *module);
    void followConnections();
    void releaseSilence(const Endpoint &endpoint);
    void shareEntries();
    void addNewcomers(ListenedLine &line);
    void passOn(const Endpoint &endpoint, const LineObserver::Happening &happening);
    void showRound();
    Snapshot unheard(const PlantModule &module, const LineListener &listener) const;

    Plant &m_plant;
    std::map<Endpoint, ListenedLine, Endpoint::ByName> m_lines;
    /// Lines that are disconnected. Their master is still there, so they stay silent.
    QList<Endpoint> m_keptSilent;
    QTimer m_timer;
};

} // namespace dam
