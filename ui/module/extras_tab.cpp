#include "ui/module/channel_cards.h"
#include "ui/module/module_tabs.h"
#include "ui/module/point_editor.h"
#include "ui/widgets/card_grid.h"

namespace dam::ui {

bool isNetworkGroup(const Model &model, const QString &group)
{
    return std::ranges::any_of(model.points, [&](const Point &point) {
        return point.group() == group && point.type == Point::Network;
    });
}

QWidget *makeExtrasTab(PlantModule &module)
{
    const Model &model = *module.model();
    QList<QWidget *> cards;
    for (const auto &[group, title] : model.groups) {
        if (!isNetworkGroup(model, group))
            cards.append(makeGroupCard(module, group, title));
    }
    QList<Part> buttons;
    for (const Action &action : model.actions) {
        if (action.channel < 0)
            buttons.append(row({makeActionButton(module, action), FreeSpace}));
    }
    if (!buttons.isEmpty())
        cards.append(makeCard(Text::tr("Actions"), column(buttons)));
    if (cards.isEmpty())
        return nullptr;
    QVBoxLayout *content = column({new CardGrid(320, cards)});
    content->addStretch(1);
    return scrolling(widgetOf(content));
}

} // namespace dam::ui
