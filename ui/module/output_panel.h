#pragma once

#include "plant/plant_module.h"
#include "ui/widgets/kit.h"

#include <QWidget>

namespace dam::ui {

class OutputSlider;

/// Drives one analog output.
class OutputPanel final : public QWidget
{
    Q_OBJECT

public:
    OutputPanel(PlantModule &module, const Channel &channel);

private:
    QLayout *makeHeadingRow();
    QLayout *makeSliderRow();
    QLayout *makePresetRow();
    QLayout *makeSettingRow();
    void writePercent(double percent);
    void refresh();
    void refreshScale();
    std::pair<Text, Tone> status() const;
    Text readbackText() const;
    /// What the output goes to when its master is lost.
    const Point *safePoint() const;

    PlantModule &m_module;
    const Channel &m_channel;
    const Point &m_value;
    QLabel *m_status = makeLabel();
    QLabel *m_readback = makeLabel();
    QLabel *m_low = makeLabel();
    QLabel *m_high = makeLabel();
    OutputSlider *m_slider;
    QList<QWidget *> m_controls;
};

} // namespace dam::ui
