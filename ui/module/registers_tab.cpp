#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "listen/overheard_words.h"
#include "ui/listen/overheard_parts.h"
#include "ui/module/module_tabs.h"
#include "ui/shared/module_binding.h"
#include "ui/shared/raw_panel.h"
#include "ui/widgets/table_view.h"

#include <QSplitter>

namespace dam::ui {

namespace {

Text pointCell(const Snapshot &snapshot, const Point &point, int index)
{
    const Reading reading = snapshot.reading(point);
    switch (index) {
    case 0:
        return Text::plain(snapshot.doubtsAbout(point).isEmpty() ? point.name
                                                                 : point.name + u" ☆"_s);
    case 1:
        return Text::plain(point.block.manualNumber());
    case 2:
        return Text::plain(u"%1 %2"_s).arg(titleOf(point.block.table), point.block.address);
    case 3:
        if (snapshot.sample(point).quality == Quality::Unread)
            return {};
        if (const auto code = codeOf(point, snapshot.sample(point).words);
            code && code->value >= 0 && point.encoding != Encoding::Float)
            return rawCodeText(quint32(code->value));
        return Text::plain(hexBytes(packWords(snapshot.sample(point).words.mid(0, 5))));
    case 4:
        return reading.isStale() ? Text::tr("Stale") : displayText(point, reading);
    default:
        return describeAge(snapshot, &point, Clock::system().now());
    }
}

QWidget *makePointTable(PlantModule &module)
{
    auto *model = new ListModel<const Point *>(
        {Text::tr("Point"), Text::tr("Manual number"), Text::tr("Wire address"),
         Text::tr("Raw code"), Text::tr("Value"), Text::tr("Age")},
        [&module](const Point *point, int index) {
            return pointCell(module.snapshot(), *point, index);
        },
        [&module](const Point *point) {
            return module.reading(point).isStale() ? Tone::Quiet : Tone::Plain;
        });
    model->setRows(module.model()->allPoints());
    auto *view = new TableView(model, Text::tr("Registers"), {});
    bindToModule(view, module, [model] { model->refresh(); });
    if (module.isListening())
        return widgetOf(column({view}));
    view->hideColumn(model->columnCount() - 1);
    return widgetOf(column({view, row({makeButton(Text::tr("Read the settings again"),
                                                  [&module] { module.rereadSettings(); }),
                                       FreeSpace})}));
}

} // namespace

QWidget *makeRegistersTab(Session &session, PlantModule &module)
{
    auto *splitter = new QSplitter;
    if (module.model())
        splitter->addWidget(makePointTable(module));
    splitter->addWidget(module.isListening() ? makeOverheardCodes(session, module)
                                             : new RawPanel(module));
    splitter->setSizes({560, 510});
    splitter->setChildrenCollapsible(false);
    return splitter;
}

} // namespace dam::ui
