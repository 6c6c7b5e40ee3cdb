#include "ui/module/module_page.h"

#include "ui/listen/listen_dialogs.h"
#include "ui/listen/overheard_parts.h"
#include "ui/models/plant_tree_model.h"
#include "ui/module/demo_bar.h"
#include "ui/module/module_tabs.h"
#include "ui/overview/channel_panel.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"

#include "ui/cabinet/commission_panel.h"
#include "ui/module/knowledge_bar.h"
#include "ui/widgets/prompts/messages.h"
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>

namespace dam::ui {

namespace {

constexpr auto noteLifetime = 12s;

} // namespace

ModulePage::ModulePage(Session &session, PlantModule &module)
    : m_session(session)
    , m_module(module)
    , m_title(makeHeading({}, TypeScale::Title))
    , m_details(makeAside())
    , m_stateIcon(makeLabel())
    , m_state(makeHeading())
    , m_tabs(new QTabWidget)
    , m_condition(new Banner)
    , m_accept(makeButton(Text::tr("Use this module"),
                          [this] { succeeded(this, m_module.acceptNewcomer()); }))
    , m_newHost(makeButton({}, [this] { emit newHostWanted(); }))
    , m_listen(makeButton(Text::tr("Listen"),
                          [this] { listenTo(this, m_session, m_module.line().endpoint()); }))
    , m_resume(makeButton(Text::tr("Try again"),
                          [this] {
                              for (PlantModule *neighbour :
                                   m_session.plant.modulesOn(m_module.line().endpoint()))
                                  neighbour->resumePolling();
                          }))
    , m_connect(
          makeButton(Text::tr("Connect"), [this] { m_session.plant.connectLinesOf({&m_module}); }))
    , m_commission(
          makeButton(Text::tr("Commission"), [this] { showCommissioning(m_session, &m_module); }))
    , m_listeningBar(makeListeningBar(session, module))
    , m_unfinished(new Banner)
    , m_finish(makeButton(Text::tr("Finish it…"), [this] { finishUnfinished(this, m_module); }))
    , m_message(new Banner)
{
    m_title->setMaximumWidth(420);
    m_title->setMinimumWidth(2 * Spacing::section);
    m_tabs->setDocumentMode(true);
    m_condition->setObjectName(u"condition"_s);
    m_condition->addWidget(m_accept);
    m_condition->addWidget(m_newHost);
    m_condition->addWidget(m_listen);
    m_condition->addWidget(m_resume);
    m_condition->addWidget(m_connect);
    m_condition->addWidget(m_commission);
    m_unfinished->setObjectName(u"unfinished"_s);
    m_unfinished->addWidget(m_finish);
    m_unfinished->addWidget(makeButton(Text::tr("Discard…"), [this] { discardUnfinished(); }));
    m_message->setObjectName(u"message"_s);
    m_message->makeDismissible();
    nameForReaders(m_tabs->tabBar(), Text::tr("Module"));

    QHBoxLayout *header = row({m_title, m_details, m_stateIcon, m_state});
    header->setStretch(1, 1);
    header->setSpacing(Spacing::usual);
    // Messages come below, so that no control moves under the pointer when one appears.
    QVBoxLayout *content = column({header, m_tabs, makeKnowledgeBar(session, module),
                                   m_listeningBar, m_condition, m_unfinished, m_message});
    content->setStretch(1, 1);
    if (module.isSimulated() && session.demo)
        content->insertWidget(1, makeDemoBar(*session.demo, module));
    content->setContentsMargins(Spacing::usual, Spacing::usual, Spacing::usual, Spacing::tight);
    content->setSpacing(Spacing::tight);
    setLayout(content);

    attendWhileVisible(this, module);
    rebuildTabs();
    connect(&module, &ModuleOwner::modelChanged, this, &ModulePage::rebuildTabs);
    connect(&module, &ModuleOwner::updated, this, &ModulePage::followListening);
    connect(&module, &ModuleOwner::writeFailed, this, &ModulePage::showFailure);
    connect(&module, &ModuleOwner::noted, this, &ModulePage::showNote);
    connect(&module, &ModuleOwner::writeFinished, this, [this] {
        if (m_message->tone() == Tone::Bad)
            m_message->clear();
    });
    bindTo(this,
           [this] {
               refreshHeader();
               refreshCondition();
               refreshUnfinished();
               retireMessage();
           })
        ->on(&module, &ModuleOwner::updated)
        ->on(&module, &PlantModule::entryChanged)
        ->every(1s); // for the response time
    // damctl may be killed while this window is open.
    bindTo(this, [this] { m_module.checkForUnfinished(); })->every(2s);
}

void ModulePage::rebuildTabs()
{
    while (m_tabs->count() > 0)
        delete m_tabs->widget(m_tabs->count() - 1);
    const auto add = [this](QWidget *page, const Text &title) {
        if (page)
            addTab(m_tabs, page, title);
    };
    m_hasListeningTabs = m_module.isListening();
    m_listeningBar->setVisible(m_hasListeningTabs);
    QWidget *master = m_hasListeningTabs ? makeMasterTab(m_session, m_module) : nullptr;
    if (!m_module.model()) {
        add(makeRegistersTab(m_session, m_module), Text::tr("Registers"));
        add(master, Text::tr("Master"));
        add(makeCommunicationTab(m_module), Text::tr("Communication"));
        return;
    }
    if (m_module.model()->channels.size() > mostChannelCards) {
        auto *table = new ChannelPanel(m_session, &m_module);
        connect(table, &ChannelPanel::trendWanted, this, &ModulePage::trendWanted);
        connect(table, &ChannelPanel::recordingWanted, this, &ModulePage::recordingWanted);
        add(table, Text::tr("Channels"));
    } else if (m_module.model()->hasMap()) {
        add(makeChannelsTab(m_session, m_module), Text::tr("Channels"));
    }
    add(makeDetailsTab(m_module), Text::tr("Channel details"));
    add(master, Text::tr("Master"));
    add(makeSafetyTab(m_module), Text::tr("Safety"));
    add(makeExtrasTab(m_module), Text::tr("More settings"));
    add(makeCommunicationTab(m_module), Text::tr("Communication"));
    add(makeWiringTab(m_module), Text::tr("Wiring"));
    add(makeRegistersTab(m_session, m_module), Text::tr("Registers"));
}

void ModulePage::followListening()
{
    if (m_hasListeningTabs != m_module.isListening())
        rebuildTabs();
}

void ModulePage::showChannel(const Channel &channel)
{
    if (PlantChannel{&m_module, &channel}.isUnused() && m_session.preferences.hidesUnusedChannels())
        m_session.preferences.setHidesUnusedChannels(false);
    m_tabs->setCurrentIndex(0);
    if (auto *table = qobject_cast<ChannelPanel *>(m_tabs->widget(0))) {
        table->select(channel);
        return;
    }
    auto *cards = qobject_cast<QScrollArea *>(m_tabs->widget(0));
    const QString value = m_module.model()->point(channel, Role::Value)->name;
    auto *control = cards->findChild<QWidget *>(value);
    if (!control)
        control = cards->findChild<QWidget *>(value + u".display"_s);
    if (control) {
        cards->ensureWidgetVisible(control);
        // This reason selects the value, so that typing replaces it.
        control->setFocus(Qt::ShortcutFocusReason);
    }
}

void ModulePage::showNote(const Text &text)
{
    m_message->showMessage(Tone::Notice, text);
    m_messageEnds.setRemainingTime(noteLifetime);
}

void ModulePage::showFailure(const Error &error)
{
    m_message->showError(error);
    m_awaitsWritable = error.kind == Error::Blocked && !acceptsWrites(m_module);
}

void ModulePage::retireMessage()
{
    const bool isOver = m_message->tone() == Tone::Notice
                            ? m_messageEnds.hasExpired() && !m_module.isBusy()
                            : m_awaitsWritable && acceptsWrites(m_module);
    if (isOver)
        m_message->clear();
}

Text ModulePage::describeModule() const
{
    const Snapshot &snapshot = m_module.snapshot();
    const Identity identity = snapshot.identity.value_or(Identity{m_module.model()});
    const bool isTitleTheModel = m_module.entry().name.isEmpty() && !identity.isGuess;
    return Text::joined(
        {isTitleTheModel ? Text() : identity.title(), snapshot.describePlace(),
         identity.firmware.isEmpty() ? Text() : Text::tr("firmware %1").arg(identity.firmware),
         Text::plain(identity.serialNumber)},
        Text::plain(u"  ·  "_s));
}

void ModulePage::refreshHeader()
{
    m_title->setText(m_module.title().toString());
    m_details->setText(describeModule().toString());
    const StatusBadge state = StatusBadge::of(m_module);
    const Counters counters = m_module.line().health().reading(m_module.snapshot().target.station);
    const bool isOnline = m_module.snapshot().presence == Presence::Online;
    m_stateIcon->setPixmap(
        iconNamed(state.icon, state.tone).pixmap(QSize(16, 16), devicePixelRatio()));
    m_state->setText(
        state.word.toString()
        + (isOnline ? u"  %1 ms"_s.arg(toMilliseconds(counters.responseTime)) : QString()));
    tint(m_state, state.tone);
}

void ModulePage::refreshCondition()
{
    const Snapshot &snapshot = m_module.snapshot();
    m_accept->setVisible(snapshot.presence == Presence::Mismatch);
    m_listen->setVisible(m_module.hasGivenWay());
    m_resume->setVisible(m_module.hasGivenWay());
    m_newHost->setVisible(snapshot.isAway() && !snapshot.nextHost.isEmpty());
    m_newHost->setText(Text::tr("Look at its new IP, %1").arg(snapshot.nextHost).toString());
    m_connect->setVisible(m_module.isDisconnected());
    m_commission->setVisible(m_module.isPlanned());
    if (m_module.isPlanned() && snapshot.trouble)
        m_condition->showMessage(Tone::Notice, snapshot.trouble->text());
    else if (snapshot.trouble)
        m_condition->showMessage(snapshot.isLost() ? Tone::Bad : Tone::Warning,
                                 snapshot.trouble->text());
    else if (m_module.model()
             && snapshot.reading(m_module.model()->point(Role::WatchdogTripped)).isOn())
        m_condition->showMessage(Tone::Bad,
                                 Text::tr("The watchdog has tripped. Clear it on the Safety tab."));
    else
        m_condition->clear();
}

void ModulePage::refreshUnfinished()
{
    const auto &work = m_module.snapshot().unfinished;
    // A job that is running has a note too.
    const bool isShown = work && m_module.checkIdle();
    m_unfinished->showMessage(Tone::Warning,
                              isShown ? describeUnfinished(*work, m_module.model()) : Text());
    m_finish->setEnabled(acceptsWrites(m_module));
}

void ModulePage::discardUnfinished()
{
    const Text question = Text::tr("Forget the unfinished work? The module stays as it is, perhaps "
                                   "with an output parked or an alarm disarmed.");
    confirm(this, question, Text::tr("Discard"),
            [this] { succeeded(this, m_module.discardUnfinished()); });
}

} // namespace dam::ui
