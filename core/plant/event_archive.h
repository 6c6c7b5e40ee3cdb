#pragma once

#include "plant/plant.h"

#include <QTimer>

namespace dam {

/// Keeps the events of the window from one run to the next, in a file of bounded size.
class EventArchive final : public QObject
{
    Q_OBJECT

public:
    static constexpr int format = 1;

    explicit EventArchive(Plant &plant);
    ~EventArchive() override;
    Q_DISABLE_COPY_MOVE(EventArchive)

    /// Those of earlier runs, the oldest first.
    QList<Event> earlier() const;
    /// Takes in the workspace's new events. Those of the demo are not kept.
    void catchUp();

private:
    Plant &m_plant;
    const QString m_path;
    const QDateTime m_started = QDateTime::currentDateTimeUtc();
    qint64 m_cursor = 0;
    QTimer m_timer;
};

} // namespace dam
