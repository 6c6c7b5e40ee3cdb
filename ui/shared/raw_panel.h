#pragma once

#include "plant/plant_module.h"
#include "ui/models/list_model.h"
#include "watch/register_watch.h"

namespace dam::ui {

class Banner;
class TableView;

/// Watches and writes any table, for devices and registers that no point describes.
class RawPanel final : public QWidget
{
    Q_OBJECT

public:
    explicit RawPanel(PlantModule &module);

protected:
    void hideEvent(QHideEvent *event) override;

private:
    Block block() const;
    void startReading();
    void refresh();
    void writeOne();
    void writeCode(const Block &place, quint16 code);

    PlantModule &m_module;
    QComboBox *m_table;
    QSpinBox *m_address;
    QSpinBox *m_count;
    QCheckBox *m_highFirst;
    QLineEdit *m_value;
    Banner *m_banner;
    TextModel *m_rows;
    TableView *m_view = nullptr;
    QPushButton *m_stop = nullptr;
    std::unique_ptr<RegisterWatch> m_watch;
    Station m_watchedStation;
};

/// "42 (0x002A)"
Text rawCodeText(quint32 code);

} // namespace dam::ui
