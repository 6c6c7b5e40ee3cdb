#pragma once

#include "plant/workspace.h"
#include "ui/shared/line_fields.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

/// The fields that say how to reach one module.
class ConnectionForm final : public QWidget
{
    Q_OBJECT

public:
    /// With `fixedModel`, the model cannot be chosen.
    ConnectionForm(const Workspace &workspace, const Target &target,
                   const Model *fixedModel = nullptr);

    Result<Target> target() const;

private:
    const Model *model() const;
    bool isSerial() const { return m_kind->currentIndex() == 0; }
    void showStation(const Target &target);
    void showUsual(std::optional<Protocol> protocol);
    void refreshRows();

    const Workspace &m_workspace;
    QFormLayout *m_form = makeForm();
    QFormLayout *m_rareForm = makeForm();
    QComboBox *m_kind;
    QComboBox *m_port;
    QLineEdit *m_host;
    QComboBox *m_model = nullptr;
    QComboBox *m_protocol;
    QSpinBox *m_address;
    QComboBox *m_baud = makeComboBox();
    QComboBox *m_characters = makeComboBox();
    QCheckBox *m_sum;
    QSpinBox *m_timeout;
    LineFields m_line;
    Target m_original;
};

/// An editable box with the ports of this computer.
QComboBox *makePortBox(const LinePool &lines);
/// `none` is its first entry.
QComboBox *makeModelBox(const Catalogue &catalogue, const Text &none, const Model *chosen);
/// Null for the first entry.
const Model *modelIn(const QComboBox *box, const Catalogue &catalogue);
Result<int> parseBaudRate(const QString &text);
/// In the order of protocolNames.
QList<Text> protocolTitles();

} // namespace dam::ui
