#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "listen/overheard_words.h"
#include "ui/listen/overheard_parts.h"
#include "ui/module/module_tabs.h"
#include "ui/shared/module_binding.h"
#include "ui/shared/raw_panel.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

namespace {

Text pointCell(const Snapshot &snapshot, const Point &point, int index)
{
    const Reading reading = snapshot.reading(point);
    switch (index) {
    case 0:
        if (snapshot.doubtsAbout(point).isEmpty())
            return point.title();
        return Text::plain(u"%1 ☆"_s).arg(point.title());
    case 1:
        return reading.isStale() ? Text::tr("Stale") : displayText(point, reading);
    case 2:
        return Text::plain(point.block.manualNumber());
    case 3:
        if (snapshot.sample(point).quality == Quality::Unread)
            return {};
        if (const auto code = codeOf(point, snapshot.sample(point).words);
            code && code->value >= 0 && point.encoding != Encoding::Float)
            return rawCodeText(quint32(code->value));
        return Text::plain(hexBytes(packWords(snapshot.sample(point).words.mid(0, 5))));
    case 4:
        return Text::plain(u"%1 %2"_s).arg(titleOf(point.block.table), point.block.address);
    case 5:
        return Text::plain(point.name);
    default:
        return describeAge(snapshot, &point, Clock::system().now());
    }
}

QWidget *makePointTable(PlantModule &module)
{
    auto *model = new ListModel<const Point *>(
        {Text::tr("Point"), Text::tr("Value"), Text::tr("Manual number"), Text::tr("Raw code"),
         Text::tr("Wire address"), Text::tr("Name in scripts"), Text::tr("Age")},
        [&module](const Point *point, int index) {
            return pointCell(module.snapshot(), *point, index);
        },
        [&module](const Point *point) {
            return module.reading(point).isStale() ? Tone::Quiet : Tone::Plain;
        });
    model->setRows(module.model()->allPoints());
    auto *view = new TableView(model, Text::tr("Registers"), {});
    bindToModule(view, module, [model] { model->refresh(); });
    QHBoxLayout *tools = row({FreeSpace, view->commands().makeTools()});
    if (!module.isListening()) {
        view->hideColumn(model->columnCount() - 1);
        tools->insertWidget(0, makeButton(Text::tr("Read the settings again"),
                                          [&module] { module.rereadSettings(); }));
    }
    return widgetWithoutMargins(column({tools, view}));
}

} // namespace

QWidget *makeRegistersTab(Session &session, PlantModule &module)
{
    QWidget *raw =
        module.isListening() ? makeOverheardCodes(session, module) : new RawPanel(module);
    if (!module.model())
        return scrolling(raw);
    QWidget *points = makePointTable(module);
    points->setMinimumHeight(200);
    const Text title = module.isListening() ? Text::tr("All overheard registers")
                                            : Text::tr("Read or write any register");
    QVBoxLayout *content = column({points, folded(title, row({raw}), !module.model()->hasMap())});
    content->setStretch(0, 1);
    return scrolling(widgetOf(content));
}

} // namespace dam::ui
