#include "ui/listen/listen_panel.h"

#include "ui/listen/listen_dialogs.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"

#include "ui/widgets/panel_tabs.h"
#include <QApplication>
#include <QComboBox>

namespace dam::ui {

void ListenPanel::showFor(Session &session, const Endpoint &endpoint)
{
    LineListener *listener = session.listening.listenerOf(endpoint);
    if (!listener)
        return;
    ListenPanel *shown = nullptr;
    for (QWidget *widget : QApplication::allWidgets()) {
        if (auto *panel = qobject_cast<ListenPanel *>(widget);
            panel && panel->m_listener == listener)
            shown = panel;
    }
    if (!shown)
        shown = new ListenPanel(session, *listener);
    PanelTabs::bringUp(PanelArea::Traffic, shown);
}

ListenPanel::ListenPanel(Session &session, LineListener &listener)
    : m_session(session)
    , m_listener(&listener)
    , m_view(new ObserverView)
{
    setTitle(this, Text::tr("Listening to %1").arg(listener.endpoint().toString()));
    QPushButton *saveButton = makeButton(Text::tr("Save the traffic…"), [this] { save(); });
    QComboBox *deadband = makeDeadbandBox([this](double percent) {
        if (m_listener)
            m_listener->setDeadband(percent);
    });
    QCheckBox *pause = makeCheckBox(Text::tr("Pause the lists"));
    setLayout(column(
        {m_view, row({saveButton, makeButton(Text::tr("Stop listening…"), [this] { stop(); }),
                      pause, deadband, FreeSpace, makeCloseButtonFor(this)})}));

    const auto digest = std::make_shared<TrafficDigest>(mostRows);
    m_view->setDigest(digest);
    connect(&listener, &LineListener::observed, this,
            [this, digest](const Observation &observation) {
                digest->add(m_listener->observer(), observation,
                            m_listener->timeOf(observation.dialogue.asked.time));
            });
    connect(&listener, &LineListener::happened, this,
            [this, digest](const LineObserver::Happening &happening) {
                digest->add(m_listener->observer(), happening);
            });
    connect(&listener, &QObject::destroyed, this, [this] { PanelTabs::dismiss(this); });
    bindTo(this, [this, saveButton, pause] {
        if (!m_listener)
            return;
        saveButton->setEnabled(m_listener->hasSettings());
        m_view->showSummary(m_listener->status(), {&m_listener->observer()});
        if (!pause->isChecked())
            m_view->catchUp();
    })->every(300ms);
}

void ListenPanel::save()
{
    // What there is now, not what has come by the time that a name is chosen.
    const QString name = m_listener->endpoint().name().section(u'/', -1);
    saveAs(this, trafficFiles(), name, [bytes = m_listener->trafficFile()] { return bytes; });
}

void ListenPanel::stop()
{
    const Endpoint endpoint = m_listener->endpoint();
    Text warning;
    if (!m_session.plant.modulesOn(endpoint).isEmpty())
        warning = Text::tr("This program will then poll the modules on %1 itself. Make "
                           "sure that the other master is off the line.")
                      .arg(endpoint.toString());
    // This panel goes with the listener, so an error belongs to the window.
    confirmWarning(this, warning, Text::tr("Stop listening"), [this, shownIn = window(), endpoint] {
        succeeded(shownIn, m_session.listening.stop(endpoint));
    });
}

} // namespace dam::ui
