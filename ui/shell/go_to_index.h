#pragma once

#include "plant/channel_state.h"

#include "plant/plant.h"
#include <QAction>
#include <QPointer>

namespace dam::ui {

/// What Go to can lead to.
struct Destination
{
    QString title;
    QString detail;
    QString place;
    QPointer<PlantModule> module;
    QString channel;
    QPointer<QAction> command;
};

/// The plant's tags, descriptions and modules, and the menus' commands, ready to be searched.
class GoToIndex
{
public:
    GoToIndex(const Plant &plant, const QList<QAction *> &menus);

    /// Those that have every word, the best first. Letter case, hyphens and spaces do not count.
    QList<Destination> find(const QString &words, qsizetype most) const;

private:
    struct Entry
    {
        Destination destination;
        QString title;
        QString everything;
    };

    void add(const Destination &destination);
    void addCommandsOf(const QList<QAction *> &actions, const QString &menu);

    QList<Entry> m_entries;
};

} // namespace dam::ui
