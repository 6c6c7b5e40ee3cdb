#include "ui/module/channel_cards.h"

#include "catalogue/value_format.h"
#include "ui/listen/overheard_parts.h"
#include "ui/module/point_editor.h"
#include "ui/module/seven_segment.h"
#include "ui/module/value_display.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

QWidget *makeInputCard(PlantModule &module, const Channel &channel)
{
    const Model &model = *module.model();
    QFormLayout *settings = makeForm();
    for (const Role role : {Role::Range, Role::LowLimit, Role::HighLimit, Role::AlarmOutput})
        addPoint(settings, module, model.point(channel, role));

    QHBoxLayout *heading = row({makeChannelHeading(module, channel, TypeScale::Title),
                                makeAgeLabel(module, model.point(channel, Role::Value))});
    heading->setStretch(0, 1);
    if (const Point *alarm = model.point(channel, Role::Alarm)) {
        QLabel *state = makeHeading();
        state->setObjectName(alarm->name);
        heading->addWidget(state);
        bindToModule(state, module, [state, alarm, &module] {
            const auto now = module.reading(alarm).current();
            state->setText(displayText(*alarm, now ? module.reading(alarm) : Reading()).toString());
            tint(state, !now ? Tone::Quiet : *now == Value(u"normal"_s) ? Tone::Good : Tone::Bad);
        });
    } else if (model.point(channel, Role::HighAlarm) || model.point(channel, Role::LowAlarm)) {
        QLabel *state = makeHeading();
        tint(state, Tone::Bad);
        heading->addWidget(state);
        bindToModule(state, module, [state, &module, &channel] {
            state->setText(module.snapshot().alarmOf(channel).toString());
        });
    }
    return makeCard(
        {},
        column({heading, new ValueDisplay(module, *model.point(channel, Role::Value)), settings}));
}

QWidget *makeRelayCard(const Preferences &preferences, PlantModule &module)
{
    const Model &model = *module.model();
    const QList<const Channel *> channels = model.channelsOf(Channel::DigitalOutput);
    auto *switches = new CardGrid(260);
    QVBoxLayout *content = column({switches});
    QWidget *card = makeCard(Text::tr("Digital outputs"), content);
    Assignments allOff;
    for (const Channel *channel : channels) {
        const Point &value = *model.point(*channel, Role::Value);
        QHBoxLayout *cell = row({makeChannelHeading(module, *channel), makeAgeLabel(module, &value),
                                 new PointEditor(module, value)});
        cell->setStretch(0, 1);
        QWidget *relay = makeCard({}, cell);
        switches->addWidget(relay);
        hideWhileUnused(card, relay, preferences, {&module, channel});
        allOff.append({value.name, scriptText(false)});
    }
    if (channels.size() > 1) {
        QPushButton *off =
            makeButton(Text::tr("All off"), [&module, allOff] { module.write(allOff); });
        const Point &first = *model.point(*channels.first(), Role::Value);
        bindToModule(off, module,
                     [off, &module, &first] { off->setEnabled(acceptsWrites(module, first)); });
        content->addLayout(row({off, FreeSpace}));
    }
    return card;
}

QWidget *makeInputLamp(PlantModule &module, const Channel &channel)
{
    QLabel *lamp = makeLabel();
    QLabel *words = makeLabel();
    words->setObjectName(channel.name);
    QWidget *widget = widgetOf(row({lamp, words, FreeSpace}));
    widget->layout()->setContentsMargins(8, 0, 0, 0);
    widget->layout()->setSpacing(3);
    bindToModule(widget, module, [=, &module, &channel] {
        const Point &value = *module.model()->point(channel, Role::Value);
        const Reading reading = module.reading(&value);
        const Text state = readoutText(value, reading.number() ? reading : Reading());
        lamp->setPixmap(
            (reading.isOn() ? iconNamed(u"dot"_s, Tone::Good) : iconNamed(u"ring"_s, Tone::Quiet))
                .pixmap(QSize(16, 16), lamp->devicePixelRatio()));
        words->setText(
            Text::tr("%1: %2").arg(titleOf(channel, module.entry().labels), state).toString());
    });
    return widget;
}

QWidget *makeGroupCard(PlantModule &module, const QString &group, const Text &title)
{
    QFormLayout *form = makeForm();
    for (const Point &point : module.model()->points) {
        if (point.channel >= 0 || point.group() != group)
            continue;
        auto *editor = new PointEditor(module, point);
        form->addRow(makePointLabel(module, point), editor);
        if (const auto *edit = editor->findChild<QLineEdit *>();
            edit && point.type == Point::Digits) {
            auto *preview = new SevenSegment(point.block.count);
            QObject::connect(edit, &QLineEdit::textChanged, preview, &SevenSegment::setText);
            addField(form, Text::tr("Preview"), preview);
        }
    }
    return makeCard(title, form);
}

void hideWhileUnused(QWidget *holder, QWidget *part, const Preferences &preferences,
                     const PlantChannel &channel)
{
    bindToModule(holder, *channel.module, [part, &preferences, channel] {
        part->setHidden(channel.isUnused() && preferences.hidesUnusedChannels());
    });
}

} // namespace dam::ui
