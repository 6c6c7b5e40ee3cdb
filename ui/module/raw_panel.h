#pragma once

#include "plant/plant_module.h"
#include "ui/models/list_model.h"

namespace dam::ui {

class Banner;
class TableView;

/// Reads and writes any table, for devices and registers that no point describes.
class RawPanel final : public QWidget
{
    Q_OBJECT

public:
    explicit RawPanel(PlantModule &module);

private:
    Block block() const;
    void readBlock();
    void showWords(const Block &read, const Words &words, const Result<> &outcome);
    void writeOne();

    PlantModule &m_module;
    QComboBox *m_table;
    QSpinBox *m_address;
    QSpinBox *m_count;
    QLineEdit *m_value;
    Banner *m_banner;
    TextModel *m_rows;
    TableView *m_view = nullptr;
};

/// "42 (0x002A)"
Text rawCodeText(quint32 code);

} // namespace dam::ui
