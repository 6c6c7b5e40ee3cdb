#pragma once

#include "ui/listen/observer_view.h"
#include "ui/shared/session.h"

#include <QPointer>
#include <QWidget>

namespace dam::ui {

/// What the master on one listening line does. Closing it does not stop the listening.
class ListenPanel final : public QWidget
{
    Q_OBJECT

public:
    /// There is one for each line.
    static void showFor(Session &session, const Endpoint &endpoint);

private:
    ListenPanel(Session &session, LineListener &listener);

    void save();
    void stop();

    static constexpr qsizetype mostRows = 5000;

    Session &m_session;
    QPointer<LineListener> m_listener;
    ObserverView *m_view;
};

} // namespace dam::ui
