#pragma once

#include "plant/plant_module.h"
#include "ui/widgets/theme.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace dam::ui {

/// Drives one analog output.
class OutputPanel final : public QWidget
{
    Q_OBJECT

public:
    OutputPanel(PlantModule &module, const Channel &channel);

private:
    QLayout *makeSlider();
    QLayout *makePresets();
    void writePercent(double percent);
    void refresh();
    std::pair<Text, Tone> status() const;

    PlantModule &m_module;
    const Channel &m_channel;
    const Point &m_value;
    QLabel *m_status;
    QSlider *m_slider;
    QList<QWidget *> m_controls;
};

} // namespace dam::ui
