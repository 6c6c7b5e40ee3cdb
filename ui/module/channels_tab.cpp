#include "ui/listen/overheard_parts.h"
#include "ui/module/channel_cards.h"
#include "ui/module/module_tabs.h"
#include "ui/module/output_panel.h"
#include "ui/module/point_editor.h"
#include "ui/shared/module_binding.h"
#include "ui/trend/source_picker.h"
#include "ui/trend/trend_plot.h"
#include "ui/widgets/card_grid.h"

namespace dam::ui {

namespace {

QList<TrendPlot::Limit> limitsOf(const PlantModule &module)
{
    QList<TrendPlot::Limit> limits;
    for (const Point &point : module.model()->points) {
        const bool isLimit = point.role == Role::LowLimit || point.role == Role::HighLimit;
        const Reading reading = isLimit || point.isOutput() ? module.reading(&point) : Reading();
        if (!reading.range || reading.range->isOpen)
            continue;
        const QString unit = reading.range->unit.symbol();
        if (!isLimit)
            limits << TrendPlot::Limit{unit, reading.range->low}
                   << TrendPlot::Limit{unit, reading.range->high};
        else if (const auto value = reading.number())
            limits.append({unit, *value, point.label});
    }
    return limits;
}

/// In volts and milliamps, as the sliders are.
QList<Source> plottedSourcesOf(const Session &session, PlantModule &module)
{
    const bool hidesUnused = session.preferences.hidesUnusedChannels();
    QList<Source> sources;
    for (const Source &source : usualSourcesOf(module)) {
        if (!hidesUnused
            || !PlantChannel{&module, module.model()->channelOf(*source.point)}.isUnused())
            sources.append({&module, source.point});
    }
    return sources;
}

QWidget *makeLivePlot(Session &session, PlantModule &module)
{
    auto *plot = new TrendPlot;
    auto *trend = new LiveTrend(session.plant, LiveTrend::OneModule, plot);
    plot->showLive(*trend);
    plot->setMinimumHeight(130);
    plot->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    const auto update = [plot, trend, &session, &module] {
        plot->setLimits(limitsOf(module));
        if (const QList<Source> sources = plottedSourcesOf(session, module);
            sources != trend->sources())
            std::ignore = trend->setSources(sources);
    };
    update();
    bindToModule(plot, module, update);
    return plot;
}

/// The rate that all outputs share, and the lamps of the digital inputs.
QLayout *makeSharedRow(QWidget *holder, const Preferences &preferences, PlantModule &module)
{
    const Model &model = *module.model();
    QHBoxLayout *shared = row({});
    if (const Point *rate = model.point(Role::Rate)) {
        auto *editor = new PointEditor(module, *rate);
        editor->setMaximumWidth(220);
        shared->addWidget(makePointLabel(module, *rate, Text::tr("Rate, shared by all outputs")));
        shared->addWidget(editor, 1);
    }
    auto *lamps = new CardGrid(130);
    for (const Channel *channel : model.channelsOf(Channel::DigitalInput)) {
        QWidget *lamp = makeInputLamp(module, *channel);
        lamps->addWidget(lamp);
        hideWhileUnused(holder, lamp, preferences, {&module, channel});
    }
    shared->addLayout(lamps, 2);
    if (const Channel *first = model.channelsOf(Channel::DigitalInput).value(0))
        shared->addWidget(makeAgeLabel(module, model.point(*first, Role::Value)));
    return shared;
}

} // namespace

QWidget *makeChannelsTab(Session &session, PlantModule &module)
{
    const Model &model = *module.model();
    // An output's slider needs length to be set by hand.
    auto *cards = new CardGrid(model.channelsOf(Channel::AnalogOutput).isEmpty() ? 240 : 400);
    QVBoxLayout *content = column({cards});
    QWidget *holder = widgetOf(content);
    for (const Channel *channel :
         model.channelsOf(Channel::AnalogOutput) + model.channelsOf(Channel::AnalogInput)) {
        const bool isDriven = model.point(*channel, Role::Value)->isOutput();
        QWidget *card =
            isDriven ? new OutputPanel(module, *channel) : makeInputCard(module, *channel);
        cards->addWidget(card);
        hideWhileUnused(holder, card, session.preferences, {&module, channel});
    }
    if (!model.channelsOf(Channel::DigitalOutput).isEmpty())
        content->addWidget(makeRelayCard(session.preferences, module));
    content->addLayout(makeSharedRow(holder, session.preferences, module));
    content->setContentsMargins(0, Spacing::usual, 0, 0);
    if (std::ranges::all_of(model.channels, &Channel::isRaw))
        content->addStretch(1);
    else
        content->addWidget(makeLivePlot(session, module), 1);
    return scrolling(holder);
}

} // namespace dam::ui
