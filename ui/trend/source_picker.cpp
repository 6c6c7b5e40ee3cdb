#include "ui/trend/source_picker.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/messages.h"

namespace dam::ui {

SourcePicker::SourcePicker(Plant &plant, LiveTrend &trend)
    : m_plant(plant)
    , m_trend(trend)
{
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(12);
    nameForReaders(this, Text::tr("Points"));
    bindTo(this, [this] { refill(); })->on(&plant, &Plant::changed);
    // The overview chooses points too.
    connect(&trend, &LiveTrend::seriesChanged, this, &SourcePicker::showTicks,
            Qt::QueuedConnection);
    connect(this, &QTreeWidget::itemChanged, this, &SourcePicker::toggle);
}

void SourcePicker::refill()
{
    m_sources.clear();
    clear();
    for (PlantModule *module : m_plant.modules()) {
        if (module->model())
            addModule(*module);
    }
}

void SourcePicker::showTicks()
{
    if (!isVisible())
        return;
    const QList<Source> shown = m_trend.sources();
    for (const auto &[item, source] : m_sources.asKeyValueRange()) {
        item->setCheckState(0, shown.contains(source) ? Qt::Checked : Qt::Unchecked);
        if (shown.contains(source))
            item->parent()->setExpanded(true);
    }
}

void SourcePicker::addModule(PlantModule &module)
{
    const Model &model = *module.model();
    const QList<Source> shown = m_trend.sources();
    auto *group = new QTreeWidgetItem({module.title().toString()});
    const auto add = [&](const Source &source, const Text &title) {
        auto *item = new QTreeWidgetItem(group, {title.toString().simplified()});
        item->setCheckState(0, shown.contains(source) ? Qt::Checked : Qt::Unchecked);
        m_sources.insert(item, source);
    };
    for (const Point *point : model.pointsWhere([](const Point &other) {
             return other.isLive && other.type != Point::Selection && other.type != Point::Digits;
         })) {
        const ChannelLabel label = module.entry().labelOf(*point);
        const Text title = module.entry().titleOf(*point);
        add({&module, point}, title);
        if (label.scale && point->type == Point::Analog)
            add({&module, point, true}, Text::plain(u"%1 (%2)"_s).arg(title, label.scale->unit));
    }
    addTopLevelItem(group);
    group->setExpanded(std::ranges::count(shown, &module, &Source::module) > 0);
}

void SourcePicker::toggle(QTreeWidgetItem *item)
{
    const Source source = m_sources.value(item);
    if (!source.module)
        return;
    if (item->checkState(0) == Qt::Unchecked) {
        m_trend.remove(source);
    } else if (const auto added =
                   m_trend.sources().contains(source) ? Result<>() : m_trend.add(source);
               !added) {
        item->setCheckState(0, Qt::Unchecked);
        showError(this, added.error());
    }
}

QList<Source> usualSourcesOf(PlantModule &module)
{
    QList<Source> sources;
    const PointList points = module.model() ? trendPointsOf(*module.model()) : PointList();
    const bool hasAnalog = std::ranges::count(points, Point::Analog, &Point::type) > 0;
    for (const Point *point : points) {
        if (point->type == Point::Analog || !hasAnalog)
            sources.append({&module, point, module.entry().labelOf(*point).scale.has_value()});
    }
    return sources;
}

} // namespace dam::ui
