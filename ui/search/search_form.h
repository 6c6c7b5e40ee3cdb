#pragma once

#include "search/search_options.h"
#include "ui/shared/line_fields.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

#include <QTabWidget>

class QListWidget;

namespace dam::ui {

/// Where to search, and what to narrow it to: serial ports on one tab, a network on the other.
class SearchForm final : public QTabWidget
{
    Q_OBJECT

public:
    explicit SearchForm(Session &session);

    Result<SearchOptions> options() const;

private:
    QWidget *makeSerialPage();
    QWidget *makeNetworkPage();
    void listPorts();
    Result<SearchOptions> serialOptions() const;
    Result<SearchOptions> networkOptions() const;

    Session &m_session;
    QListWidget *m_ports;
    QLineEdit *m_otherPort = nullptr;
    QList<QCheckBox *> m_bauds;
    QList<QCheckBox *> m_parities;
    QComboBox *m_serialProtocol = nullptr;
    QLineEdit *m_addresses = nullptr;
    QCheckBox *m_patient = nullptr;
    QCheckBox *m_thorough = nullptr;
    QComboBox *m_range = nullptr;
    QComboBox *m_networkProtocol = nullptr;
    QLineEdit *m_units = nullptr;
    QCheckBox *m_networkPatient = nullptr;
    LineFields m_serialLine;
    LineFields m_networkLine;
};

} // namespace dam::ui
