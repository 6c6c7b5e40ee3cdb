#include "ui/module/module_tabs.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/kit.h"
#include "ui/wiring/circuit_view.h"
#include "ui/wiring/switch_view.h"

namespace dam::ui {

namespace {

QWidget *makeTerminalCard(const QList<Terminal> &terminals)
{
    auto *grid = new CardGrid(320);
    for (const Terminal &terminal : terminals) {
        QLabel *name =
            makeHeading(Text::plain((terminal.number + u"  "_s + terminal.name).trimmed()));
        name->setMinimumWidth(96);
        QHBoxLayout *line = row({name, makeParagraph(terminal.use)});
        line->setStretch(1, 1);
        grid->addWidget(widgetWithoutMargins(line));
    }
    return makeCard(Text::tr("Terminals"), grid);
}

} // namespace

QWidget *makeWiringTab(PlantModule &module)
{
    const Model &model = *module.model();
    const Wiring &wiring = model.wiring;
    QVBoxLayout *content = column({});
    if (!wiring.switchBauds.isEmpty())
        content->addWidget(
            makeCard(Text::tr("Station and baud rate"),
                     column({new SwitchView(wiring, module.entry().target.station)})));

    auto *circuits = new CardGrid(300);
    for (const Circuit &circuit : wiring.circuits)
        circuits->addWidget(makeCard(circuit.title, column({new CircuitView(circuit)})));
    content->addLayout(circuits);
    if (!wiring.terminals.isEmpty())
        content->addWidget(makeTerminalCard(wiring.terminals));

    if (!wiring.notes.isEmpty()) {
        QVBoxLayout *notes = column({});
        for (const Text &note : wiring.notes)
            notes->addWidget(makeParagraph(note));
        content->addWidget(makeCard(Text::tr("Limits, jumpers and factory reset"), notes));
    }
    QVBoxLayout *assumptions =
        column({makeHint(Text::tr("No manual states these, and nothing has been tried on a real "
                                  "module. A star marks what rests on them."))});
    for (const Assumption &assumption : model.assumptions) {
        QLabel *line = makeParagraph();
        bindToModule(line, module, [line, &module, &assumption] {
            const Text text =
                module.snapshot().confirmed.contains(assumption.id)
                    ? Text::tr("Confirmed: %1").arg(assumption.claim)
                    : Text::tr("* %1 To confirm: %2").arg(assumption.claim, assumption.check);
            line->setText(text.toString());
        });
        assumptions->addWidget(line);
    }
    QWidget *card = makeCard(Text::tr("Assumptions"), assumptions);
    content->addWidget(card);
    if (model.assumptions.isEmpty())
        card->hide();
    content->addStretch();
    return scrolling(widgetOf(content));
}

} // namespace dam::ui
