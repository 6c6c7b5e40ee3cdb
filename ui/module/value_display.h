#pragma once

#include "plant/plant_module.h"

#include <QWidget>

class QLabel;

namespace dam::ui {

/// An analog channel's process value in large figures, and its signal beside that. Without a
/// process scale, the signal and its percentage of span. One that is stale or invalid is struck out
/// or worded as such.
class ValueDisplay final : public QWidget
{
    Q_OBJECT

public:
    ValueDisplay(PlantModule &module, const Point &point);

private:
    void refresh();

    PlantModule &m_module;
    const Point &m_point;
    QLabel *m_value;
    QLabel *m_aside;
};

} // namespace dam::ui
