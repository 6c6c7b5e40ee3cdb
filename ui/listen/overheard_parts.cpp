#include "ui/listen/overheard_parts.h"

#include "listen/overheard_words.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/listen/listen_panel.h"
#include "ui/shared/log_views.h"
#include "ui/shared/module_binding.h"
#include "ui/shared/raw_panel.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

QWidget *makeListeningBar(Session &session, PlantModule &module)
{
    auto *bar = new Banner;
    QWidget *holder = widgetWithoutMargins(row({bar}));
    bar->setObjectName(u"listening"_s);
    bar->addWidget(makeButton(Text::tr("Model and ranges…"), [bar, &session, &module] {
        nameModelAndRanges(bar, session, module);
    }));
    bar->addWidget(makeButton(Text::tr("Show the line"), [&session, &module] {
        ListenPanel::showFor(session, module.line().endpoint());
    }));
    bindTo(holder, [bar, &module] {
        bar->showMessage(Tone::Notice, Text::sentences({Text::tr("Listening only."),
                                                        describeOrigins(module.snapshot())}));
    })->on(&module, &ModuleOwner::updated);
    return holder;
}

QWidget *makeMasterTab(Session &session, PlantModule &module)
{
    TextModel *polls = makeTextModel(Poll::headings());
    auto *view = new TableView(polls, Text::tr("Polls"),
                               Text::tr("The master has not addressed this module."));
    auto *faults = new Banner;
    faults->setObjectName(u"faults"_s);
    QWidget *tab = widgetOf(column({view, faults, makeEventCard(module)}));
    bindTo(tab, [=, &session, &module] {
        constexpr qsizetype mostFaultsShown = 4;
        const OverheardModule *overheard = session.listening.overheardOf(module);
        if (!overheard)
            return;
        QList<TextRow> rows;
        for (const Poll &poll : overheard->polls())
            rows.append({poll.cells(), poll.hasFailed() ? Tone::Warning : Tone::Plain});
        const bool hasGrown = rows.size() != polls->rowCount();
        polls->setRows(rows);
        if (hasGrown)
            view->fitColumns();
        QList<Text> lines;
        for (const MasterFault &fault : overheard->faults().mid(0, mostFaultsShown))
            lines.append(fault.text());
        faults->showMessage(Tone::Warning, Text::joined(lines, Text::plain(u"\n"_s)));
    })->every(500ms);
    return tab;
}

QWidget *makeOverheardCodes(Session &session, PlantModule &module)
{
    const auto cellOf = [&module](const RegisterImage::Word &word, int index) {
        return QList{Text::plain(word.place.manualNumber()), rawCodeText(word.value),
                     describeAge(module.line().clock().now() - word.heardAt)}[index];
    };
    auto *words = new ListModel<RegisterImage::Word>(
        {Text::tr("Manual number"), Text::tr("Raw code"), Text::tr("Age")}, cellOf);
    auto *view =
        new TableView(words, Text::tr("Raw code"), Text::tr("No value has been overheard."));
    bindTo(view, [=, &session, &module] {
        const OverheardModule *overheard = session.listening.overheardOf(module);
        const int before = words->rowCount();
        words->setRows(overheard ? overheard->image().words() : QList<RegisterImage::Word>());
        if (words->rowCount() != before)
            view->fitColumns();
    })->every(300ms);
    return widgetOf(column({view}));
}

QWidget *makeAgeLabel(PlantModule &module, const Point *point)
{
    QLabel *label = makeLabel();
    label->setObjectName(point->name + u".age"_s);
    label->setForegroundRole(QPalette::PlaceholderText);
    if (!module.isListening()) {
        label->hide();
        return label;
    }
    bindToModule(label, module, [label, point, &module] {
        label->setText(
            describeAge(module.snapshot(), point, module.line().clock().now()).toString());
    });
    return label;
}

} // namespace dam::ui
