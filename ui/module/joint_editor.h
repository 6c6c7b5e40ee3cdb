#pragma once

#include "plant/plant_module.h"

#include <QWidget>

class QPushButton;

namespace dam::ui {

/// Points that only make sense together: they are edited freely, then checked and written as one.
class JointEditor final : public QWidget
{
    Q_OBJECT

public:
    JointEditor(PlantModule &module, const PointList &points, const Text &hint);

private:
    QWidget *addBox(const Point &point);
    void setEdited(bool isEdited);
    void apply();
    void refresh();

    PlantModule &m_module;
    QList<std::pair<const Point *, QWidget *>> m_boxes;
    QPushButton *m_apply = nullptr;
    QPushButton *m_revert = nullptr;
    bool m_isEdited = false;
    bool m_isApplied = false;
};

} // namespace dam::ui
