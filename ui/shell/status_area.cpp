#include "ui/shell/status_area.h"

#include "ui/guide/job_panel.h"
#include "ui/shell/plant_view.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/theme.h"

#include "ui/shared/module_warnings.h"
#include "ui/shell/main_window.h"
#include <QFileInfo>
#include <QStatusBar>
#include <QToolButton>

namespace dam::ui {

namespace {

Text summaryOf(const Plant &plant)
{
    const QList<PlantModule *> &modules = plant.modules();
    const auto online =
        std::ranges::count(modules, Presence::Online,
                           [](const PlantModule *module) { return module->snapshot().presence; });
    if (modules.isEmpty())
        return {};
    if (std::ranges::all_of(modules, &PlantModule::isDisconnected))
        return titleOf(Presence::Disconnected);
    const auto planned = std::ranges::count_if(modules, &PlantModule::isPlanned);
    QList<Text> parts;
    if (planned < modules.size())
        parts.append(Text::tr("%1 of %2 online").arg(online, modules.size() - planned));
    if (planned > 0)
        parts.append(Text::tr("%1 planned").arg(planned));
    return Text::list(parts);
}

Text remindersOf(const Session &session)
{
    const Plant &plant = session.plant;
    const Recorder &recorder = session.recorder;
    QList<Text> reminders;
    if (plant.isMonitorOnly())
        reminders.append(Text::tr("Monitor only: writes are blocked"));
    if (const auto fed = std::ranges::count_if(plant.modules(), &PlantModule::isFeeding); fed > 0)
        reminders.append(Text::tr("Watchdogs being fed: %1").arg(fed));
    if (recorder.isRecording())
        reminders.append(Text::tr("Recording %1: %2 rows")
                             .arg(QFileInfo(recorder.path()).fileName(), recorder.rows()));
    if (const qsizetype lines = session.listening.endpoints().size(); lines > 0)
        reminders.append(Text::tr("Lines that listen: %1").arg(lines));
    if (std::ranges::any_of(plant.modules(), &PlantModule::isSimulated))
        reminders.append(Text::tr("Demo: simulated modules"));
    return Text::joined(reminders, Text::plain(u"  ·  "_s));
}

QToolButton *makeStatusButton(const QString &name)
{
    auto *button = new QToolButton;
    button->setObjectName(name);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

QWidget *makeDrivenButton(QStatusBar *bar, const Plant &plant)
{
    QToolButton *button = makeStatusButton(u"driven"_s);
    button->setIcon(iconNamed(u"warning"_s, Tone::Warning));
    button->setAutoRaise(false);
    button->hide();
    QObject::connect(button, &QToolButton::clicked, bar,
                     [bar, &plant] { putDrivenOutputsBack(bar, plant); });
    bindTo(bar, [button, &plant] {
        qsizetype driven = 0;
        for (const PlantModule *module : plant.modules())
            driven += module->drivenOutputs().size();
        button->setVisible(driven > 0);
        button->setText(Text::tr("Set by hand: %1 · Put back…").arg(driven).toString());
    })->every(250ms);
    return button;
}

/// It counts the trouble that has come since it was last pressed.
QWidget *makeEventsButton(QStatusBar *bar, MainWindow &window)
{
    QToolButton *button = makeStatusButton(u"events"_s);
    const auto unseen = std::make_shared<qsizetype>(0);
    QObject::connect(button, &QToolButton::clicked, &window, [&window, unseen] {
        *unseen = 0;
        window.toggleEvents();
    });
    bindTo(bar, [button, unseen, &log = window.session().workspace.events,
                 cursor = qint64(0)]() mutable {
        *unseen += std::ranges::count_if(log.takeSince(cursor), &Event::isTrouble);
        const QString text =
            (*unseen > 0 ? Text::tr("Events (%1)").arg(*unseen) : Text::tr("Events")).toString();
        if (text == button->text())
            return;
        button->setText(text);
        button->setIcon(*unseen > 0 ? iconNamed(u"warning"_s, Tone::Bad) : iconNamed(u"up"_s));
    })->every(250ms);
    return button;
}

PlantModule *busyModule(const Plant &plant, int index)
{
    QList<PlantModule *> busy = plant.modules();
    busy.removeIf([](const PlantModule *module) { return !module->isBusy(); });
    return busy.value(index);
}

/// For the `index`th of the jobs that are running.
QWidget *makeJobButton(QStatusBar *bar, const Plant &plant, PlantView &view, int index)
{
    constexpr int widest = 260;
    QToolButton *button = makeStatusButton(u"job%1"_s.arg(index));
    button->setMinimumWidth(2 * Spacing::section);
    button->setIcon(iconNamed(u"play"_s, Tone::Notice));
    button->hide();
    QObject::connect(button, &QToolButton::clicked, &view, [&plant, &view, index] {
        PlantModule *module = busyModule(plant, index);
        if (JobPanel *panel = module ? JobPanel::runningOn(*module) : nullptr)
            panel->bringUp();
        else
            view.choose(module);
    });
    bindTo(bar, [button, &plant, index] {
        const PlantModule *module = busyModule(plant, index);
        button->setVisible(module != nullptr);
        if (!module)
            return;
        const Text task = module->taskTitle().isEmpty() ? Text::tr("Busy") : module->taskTitle();
        const Text title = Text::plain(u"%1 · %2"_s).arg(task, module->title());
        button->setToolTip(plainTip(title));
        button->setText(withAmpersands(
            button->fontMetrics().elidedText(title.toString(), Qt::ElideRight, widest)));
    })->every(250ms);
    return button;
}

} // namespace

void fillStatusBar(QStatusBar *bar, MainWindow &window)
{
    Session &session = window.session();
    QLabel *summary = makeLabel();
    QLabel *reminders = makeHeading();
    reminders->setObjectName(u"reminders"_s);
    reminders->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    letShrink(reminders);
    QPushButton *stop = makeButton(Text::tr("Stop"), [&session] { session.plant.stopAllJobs(); });
    stop->setIcon(iconNamed(u"stop"_s, Tone::Bad));

    QHBoxLayout *parts = row({summary, makeDrivenButton(bar, session.plant)});
    constexpr int mostJobsListed = 4;
    for (int i = 0; i < mostJobsListed; ++i)
        parts->addWidget(makeJobButton(bar, session.plant, window.view(), i));
    parts->addWidget(stop);
    parts->addWidget(reminders, 1);
    parts->addWidget(makeEventsButton(bar, window));
    parts->setContentsMargins(Spacing::usual, 0, 0, 0);
    bar->setSizeGripEnabled(false);
    bar->addPermanentWidget(widgetOf(parts), 1);
    bindTo(bar, [=, &session] {
        summary->setText(summaryOf(session.plant).toString());
        reminders->setText(remindersOf(session).toString());
        tint(reminders, Tone::Warning);
        stop->setVisible(std::ranges::any_of(session.plant.modules(), &PlantModule::isBusy));
    })->every(250ms);
}

} // namespace dam::ui
