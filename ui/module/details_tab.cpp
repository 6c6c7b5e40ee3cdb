#include "ui/module/module_tabs.h"
#include "ui/module/point_editor.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/kit.h"
#include <QListWidget>
#include <QScrollArea>

namespace dam::ui {

namespace {

bool hasDetails(const Model &model)
{
    constexpr std::array notOnCards{Role::Other, Role::AlarmMode, Role::LowAlarm, Role::HighAlarm,
                                    Role::Count};
    const auto isDetail = [&](const Point &point) {
        if (point.channel < 0 || point.role == Role::Value)
            return false;
        return model.channels.size() > mostChannelCards
               || std::ranges::count(notOnCards, point.role) > 0;
    };
    return std::ranges::any_of(model.points, isDetail)
           || std::ranges::any_of(model.actions,
                                  [](const Action &action) { return action.channel >= 0; });
}

QWidget *makeDetailsOf(PlantModule &module, const Channel &channel)
{
    QFormLayout *readings = makeForm();
    QFormLayout *settings = makeForm();
    for (const Point &point : module.model()->points) {
        if (point.channel == channel.index)
            addPoint(point.isLive ? readings : settings, module, &point);
    }
    QHBoxLayout *buttons = row({});
    for (const Action &action : module.model()->actions) {
        if (action.channel == channel.index)
            buttons->addWidget(makeActionButton(module, action));
    }
    buttons->addStretch();
    QWidget *settingsCard = makeCard(Text::tr("Settings"), settings);
    QList<QWidget *> cards{makeCard(Text::tr("Now"), column({readings, buttons}))};
    if (settings->rowCount() > 0)
        cards.append(settingsCard);
    else
        delete settingsCard;
    return widgetOf(
        column({makeChannelHeading(module, channel), new CardGrid(320, cards), FreeSpace}));
}

} // namespace

QWidget *makeDetailsTab(PlantModule &module)
{
    const Model &model = *module.model();
    if (!hasDetails(model))
        return nullptr;
    auto *channels = new QListWidget;
    channels->addItems(QStringList(model.channels.size(), QString()));
    channels->setFixedWidth(170);
    nameForReaders(channels, Text::tr("Channel"));
    bindToModule(channels, module, [channels, &module, &model] {
        for (const Channel &channel : model.channels)
            channels->item(channel.index)
                ->setText(titleOf(channel, module.entry().labels).toString());
    });
    auto *details = qobject_cast<QScrollArea *>(scrolling(new QWidget));
    QObject::connect(channels, &QListWidget::currentRowChanged, details,
                     [details, &module, &model](int index) {
                         if (index >= 0)
                             details->setWidget(makeDetailsOf(module, model.channels[index]));
                     });
    channels->setCurrentRow(0);
    return widgetOf(row({channels, details}));
}

} // namespace dam::ui
