#include "ui/shell/status_area.h"

#include "ui/guide/job_window.h"
#include "ui/shell/plant_view.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/theme.h"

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
    return Text::tr("%1 of %2 online").arg(online, modules.size());
}

Text remindersOf(const Session &session)
{
    const Plant &plant = session.plant;
    const auto fed = std::ranges::count_if(plant.modules(), &PlantModule::isFeeding);
    const qsizetype ears = session.listening.endpoints().size();
    const Recorder &recorder = session.recorder;
    return Text::joined(
        {std::ranges::any_of(plant.modules(), &PlantModule::isSimulated)
             ? Text::tr("Demo: simulated modules")
             : Text(),
         plant.isMonitorOnly() ? Text::tr("Monitor only: writes are blocked") : Text(),
         ears > 0 ? Text::tr("Lines that listen: %1").arg(ears) : Text(),
         fed > 0 ? Text::tr("Watchdogs being fed: %1").arg(fed) : Text(),
         recorder.isRecording() ? Text::tr("Recording %1: %2 rows")
                                      .arg(QFileInfo(recorder.path()).fileName(), recorder.rows())
                                : Text()},
        Text::plain(u"   ·   "_s));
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
    auto *button = new QToolButton;
    button->setObjectName(u"job%1"_s.arg(index));
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIcon(iconNamed(u"play"_s, Tone::Notice));
    button->hide();
    QObject::connect(button, &QToolButton::clicked, &view, [&plant, &view, index] {
        PlantModule *module = busyModule(plant, index);
        if (JobWindow *window = module ? JobWindow::runningOn(*module) : nullptr)
            window->bringUp();
        else
            view.choose(module);
    });
    bindTo(bar, [button, &plant, index] {
        const PlantModule *module = busyModule(plant, index);
        button->setVisible(module != nullptr);
        if (!module)
            return;
        const Text task = module->taskTitle().isEmpty() ? Text::tr("Busy") : module->taskTitle();
        const Text title = Text::tr("%1: %2").arg(module->title(), task);
        button->setToolTip(plainTip(title));
        button->setText(button->fontMetrics()
                            .elidedText(title.toString(), Qt::ElideRight, widest)
                            .replace(u'&', u"&&"_s));
    })->every(250ms);
    return button;
}

} // namespace

void fillStatusBar(QStatusBar *bar, Session &session, PlantView &view)
{
    QLabel *summary = makeLabel();
    QLabel *reminders = makeHeading();
    reminders->setObjectName(u"reminders"_s);
    QPushButton *stop = makeButton(Text::tr("Stop"), [&session] { session.plant.stopAllJobs(); });
    stop->setIcon(iconNamed(u"stop"_s, Tone::Bad));
    bar->setSizeGripEnabled(false);
    bar->addWidget(summary, 1);
    bar->addPermanentWidget(reminders);
    constexpr int mostJobsListed = 4;
    for (int i = 0; i < mostJobsListed; ++i)
        bar->addPermanentWidget(makeJobButton(bar, session.plant, view, i));
    bar->addPermanentWidget(stop);
    // So that the window does not jump when it appears.
    summary->setMinimumHeight(stop->sizeHint().height());
    bindTo(bar, [=, &session] {
        summary->setText(summaryOf(session.plant).toString());
        reminders->setText(remindersOf(session).toString() + u' ');
        tint(reminders, Tone::Warning);
        stop->setVisible(std::ranges::any_of(session.plant.modules(), &PlantModule::isBusy));
    })->every(250ms);
}

} // namespace dam::ui
