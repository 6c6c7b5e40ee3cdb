#include "control/safety_summary.h"
#include "ui/module/module_tabs.h"
#include "ui/module/point_editor.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/prompts/messages.h"

namespace dam::ui {

namespace {

QWidget *makeOutputSafetyCard(PlantModule &module, const Channel &channel)
{
    const Model &model = *module.model();
    QFormLayout *form = makeForm();
    for (const Role role : {Role::PowerOn, Role::Safe, Role::Emergency})
        addPoint(form, module, model.point(channel, role));
    if (const Channel *input = model.emergencyInputOf(channel))
        addPoint(form, module, model.point(channel, Role::EmergencyEnabled),
                 Text::tr("Emergency on %1").arg(input->title));
    QLabel *sentence = makeHint();
    sentence->setObjectName(channel.name + u".safety"_s);
    bindToModule(sentence, module, [sentence, &module, &channel] {
        sentence->setText(describeSafety(module.snapshot(), channel).toString());
    });
    return makeCard({}, column({makeChannelHeading(module, channel), form, sentence}));
}

QWidget *makeFeedSwitch(PlantModule &module)
{
    QCheckBox *feed = makeCheckBox(Text::tr("Feed it from this program"));
    feed->setObjectName(u"feed"_s);
    QObject::connect(feed, &QCheckBox::clicked, feed, [feed, &module](bool isOn) {
        if (isOn) {
            succeeded(feed, module.startFeeding());
        } else {
            confirmWarning(feed, warningBeforeLeaving(module.snapshot(), true),
                           Text::tr("Stop feeding"), [&module] { module.stopFeeding(); });
        }
        feed->setChecked(module.isFeeding());
    });
    bindToModule(feed, module, [feed, &module] {
        feed->setChecked(module.isFeeding());
        feed->setEnabled(!module.line().isMonitorOnly());
    });
    return feed;
}

QList<QWidget *> makeWatchdogCards(PlantModule &module)
{
    const Model &model = *module.model();
    QFormLayout *settings = makeForm();
    addPoint(settings, module, model.point(Role::WatchdogTimeout));
    addPoint(settings, module, model.point(Role::WatchdogEnabled));
    if (model.feed) {
        settings->addRow(makeFeedSwitch(module));
        settings->addRow(makeHint(
            Text::tr("While this program feeds it, the watchdog cannot notice a dead PLC.")));
    } else {
        settings->addRow(makeHint(Text::tr(
            "Any request feeds it, so while this program polls, it cannot notice a dead PLC.")));
    }
    QList<QWidget *> cards{makeCard(Text::tr("Watchdog"), settings)};
    if (!model.point(Role::WatchdogTripped) && !model.point(Role::Restarted))
        return cards;
    QFormLayout *flags = makeForm();
    addPoint(flags, module, model.point(Role::WatchdogTripped));
    addPoint(flags, module, model.point(Role::Restarted));
    flags->addRow(makeHint(Text::tr("The module sets “restarted” at every power-up. Clear it, and "
                                    "the next restart will show.")));
    return cards << makeCard(Text::tr("State"), flags);
}

} // namespace

QWidget *makeSafetyTab(PlantModule &module)
{
    const Model &model = *module.model();
    QList<QWidget *> outputs;
    for (const Channel &channel : model.channels) {
        if (model.point(channel, Role::PowerOn) || model.point(channel, Role::Safe)
            || model.point(channel, Role::Emergency))
            outputs.append(makeOutputSafetyCard(module, channel));
    }
    QList<QWidget *> general =
        model.point(Role::WatchdogEnabled) ? makeWatchdogCards(module) : QList<QWidget *>();
    if (const Point *timeout = model.point(Role::CommTimeout)) {
        QFormLayout *form = makeForm();
        form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
        addPoint(form, module, timeout);
        const Text hint = Text::tr("The module resets after this long without traffic; 0 is off. "
                                   "Any poll restarts the time, this program's too.");
        general.append(makeCard(Text::tr("Loss of communication"), column({form, makeHint(hint)})));
    }
    if (outputs.isEmpty() && general.isEmpty())
        return nullptr;
    QVBoxLayout *content = column({new CardGrid(240, outputs), new CardGrid(320, general)});
    content->addStretch(1);
    return scrolling(widgetOf(content));
}

} // namespace dam::ui
