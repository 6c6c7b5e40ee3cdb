#pragma once

#include "plant/plant_module.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

/// Shows one point, and writes it when the user commits a value: with Enter, a click or a choice.
/// A poll never touches what is being typed, and never writes. Until a write has been read back,
/// the editor shows it as pending.
class PointEditor final : public QWidget
{
    Q_OBJECT

public:
    PointEditor(PlantModule &module, const Point &point);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *makeControl();
    void commit(const QString &value);
    void refresh();
    void showText(const Reading &reading, const std::optional<QString> &pending);

    PlantModule &m_module;
    const Point &m_point;
    QLabel *m_label = nullptr;
    QPushButton *m_clear = nullptr;
    QCheckBox *m_switch = nullptr;
    QComboBox *m_choice = nullptr;
    QLineEdit *m_edit = nullptr;
    QWidget *m_control;
    bool m_isPending = false;
};

/// A box with a point's choices.
QComboBox *makeChoiceBox(const Point &point);
/// Does nothing while the user has the list open.
void showChoice(QComboBox *box, const Point &point, const QString &name);

/// The label, with a star and a tooltip while the point rests on an assumption.
QLabel *makePointLabel(PlantModule &module, const Point &point, const Text &label = {});
/// Does nothing for a null point.
void addPoint(QFormLayout *form, PlantModule &module, const Point *point, const Text &label = {});
/// A channel's tag, then its description and its name.
QWidget *makeChannelHeading(PlantModule &module, const Channel &channel,
                            TypeScale scale = TypeScale::Strong);

/// Asks first if the action has a warning.
QPushButton *makeActionButton(PlantModule &module, const Action &action);

} // namespace dam::ui
