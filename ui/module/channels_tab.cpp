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

QWidget *makeLivePlot(Session &session, PlantModule &module)
{
    auto *plot = new TrendPlot;
    auto *trend = new LiveTrend(session.plant, LiveTrend::OneModule, plot);
    // In volts and milliamps, as the panels are.
    for (const Source &source : usualSourcesOf(module))
        std::ignore = trend->add({&module, source.point});
    plot->showLive(*trend);
    plot->setMinimumHeight(130);
    plot->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    bindToModule(plot, module, [plot, &module] { plot->setLimits(limitsOf(module)); });
    return plot;
}

/// The rate that all outputs share, and the lamps of the digital inputs.
QLayout *makeSharedRow(PlantModule &module)
{
    const Model &model = *module.model();
    QHBoxLayout *shared = row({});
    if (const Point *rate = model.point(Role::Rate)) {
        auto *editor = new PointEditor(module, *rate);
        editor->setMaximumWidth(220);
        shared->addWidget(makePointLabel(module, *rate, Text::tr("Rate, shared by all outputs")));
        shared->addWidget(editor, 1);
    }
    shared->addStretch();
    for (const Channel *channel : model.channelsOf(Channel::DigitalInput))
        shared->addWidget(makeInputLamp(module, *channel));
    if (const Channel *first = model.channelsOf(Channel::DigitalInput).value(0))
        shared->addWidget(makeAgeLabel(module, model.point(*first, Role::Value)));
    return shared;
}

} // namespace

QWidget *makeChannelsTab(Session &session, PlantModule &module)
{
    const Model &model = *module.model();
    auto *cards = new CardGrid(226);
    for (const Channel *channel : model.channelsOf(Channel::AnalogOutput)) {
        const bool isDriven = model.point(*channel, Role::Value)->isWritable();
        cards->addWidget(isDriven ? new OutputPanel(module, *channel)
                                  : makeInputCard(module, *channel));
    }
    for (const Channel *channel : model.channelsOf(Channel::AnalogInput))
        cards->addWidget(makeInputCard(module, *channel));
    if (!model.channelsOf(Channel::DigitalOutput).isEmpty())
        cards->addWidget(makeRelayCard(module));

    QVBoxLayout *content = column({cards, makeSharedRow(module)});
    content->setContentsMargins(6, 6, 6, 6);
    content->setSpacing(4);
    if (std::ranges::all_of(model.channels, &Channel::isRaw))
        content->addStretch(1);
    else
        content->addWidget(makeLivePlot(session, module), 1);
    return scrolling(widgetOf(content));
}

} // namespace dam::ui
