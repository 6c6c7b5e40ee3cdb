#pragma once

#include "ui/shared/session.h"

#include <QWidget>

class QVBoxLayout;

namespace dam::ui {

/// What the window offers while nothing is connected.
class WelcomePage final : public QWidget
{
    Q_OBJECT

public:
    explicit WelcomePage(Session &session);

signals:
    void searchWanted();
    /// With no path, one is to be asked for.
    void openWanted(const QString &path);
    void listWanted();
    void demoWanted();

private:
    void listRecent();

    Session &m_session;
    QVBoxLayout *m_recent;
};

/// "DAM-3064, address 1 on COM3 (9600 8N1)"
Text describeConnection(const Target &target);

} // namespace dam::ui
