#include "ui/shared/module_warnings.h"

#include "catalogue/value_format.h"
#include "control/safety_summary.h"
#include "ui/models/list_model.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

namespace {

struct Consequence
{
    const PlantModule *module = nullptr;
    Text sentence;
    /// For a table of many.
    Text inBrief;
};

void confirmTable(const PromptContext &context, const Text &introduction,
                  const QList<Text> &headings, const QList<TextRow> &rows, const Text &action,
                  const Continuation &then)
{
    TextModel *model = makeTextModel(headings);
    model->setRows(rows);
    auto *view = new TableView(model, Text::tr("Consequences"), {});
    view->wrapCells();
    view->setMinimumSize(620, 260);
    confirmContent(context, column({makeParagraph(introduction), view}), action, then);
}

void confirmConsequences(const PromptContext &context, QList<Consequence> consequences,
                         const Text &introduction, const Text &action, const Continuation &then)
{
    consequences.removeIf([](const Consequence &each) { return each.sentence.isEmpty(); });
    if (consequences.isEmpty()) {
        then();
        return;
    }
    QList<Text> sentences;
    QList<TextRow> rows;
    for (const auto &[module, sentence, inBrief] : std::as_const(consequences)) {
        sentences.append(sentence);
        rows.append({{module->title(), inBrief.isEmpty() ? sentence : inBrief}});
    }
    const PlantModule *first = consequences.first().module;
    if (first == consequences.last().module)
        confirm(context, Text::tr("%1: %2").arg(first->title(), Text::sentences(sentences)), action,
                then);
    else
        confirmTable(context, introduction, {Text::tr("Module"), Text::tr("What will happen")},
                     rows, action, then);
}

Text earlierValueOf(const Write &original)
{
    return readoutText(*original.point, original.value, original.range);
}

Text presentValueOf(const PlantModule &module, const Write &original)
{
    return readoutText(*original.point, module.reading(original.point));
}

} // namespace

void confirmLeaving(const PromptContext &context, const QList<PlantModule *> &modules,
                    const Text &action, const Continuation &then)
{
    QList<Consequence> consequences;
    for (const PlantModule *module : modules) {
        const Snapshot &snapshot = module->snapshot();
        if (module->isBusy())
            consequences.append({module, Text::tr("The task that is running on it stops.")});
        for (const Write &original : module->drivenOutputs()) {
            consequences.append(
                {module, Text::tr("%1 is left at %2, set by hand. It was %3.")
                             .arg(module->entry().titleOf(*original.point),
                                  presentValueOf(*module, original), earlierValueOf(original))});
        }
        if (!module->isDisconnected())
            consequences.append({module, warningBeforeLeaving(snapshot, module->isFeeding()),
                                 fallbackWithoutUs(snapshot, module->isFeeding())});
    }
    confirmConsequences(
        context, consequences,
        Text::tr("This program lets go of these modules. Unless another master takes over:"),
        action, then);
}

void confirmPollingEvery(const PromptContext &context, const Plant &plant, Duration interval,
                         const Continuation &then)
{
    QList<Consequence> consequences;
    for (const PlantModule *module : plant.modules())
        consequences.append({module, module->warningBeforePollingEvery(interval),
                             fallbackWithoutUs(module->snapshot(), false)});
    confirmConsequences(
        context, consequences,
        Text::tr("That is too slow for these modules. Unless another master talks to them:"),
        Text::tr("Continue"), then);
}

void confirmAdopting(const PromptContext &context, const Plant &plant, const Model &model,
                     const Continuation &then)
{
    QList<Consequence> consequences;
    for (const PlantModule *module : plant.modules()) {
        if (module->model() && module->model()->name == model.name)
            consequences.append({module, module->warningBeforeAdopting(model),
                                 fallbackWithoutUs(module->snapshot(), module->isFeeding())});
    }
    confirmConsequences(
        context, consequences,
        Text::tr("The new model file cannot keep these modules alive. Unless another master does:"),
        Text::tr("Continue"), then);
}

void putDrivenOutputsBack(QWidget *parent, const Plant &plant)
{
    QList<PlantModule *> modules;
    QList<QList<Write>> shown;
    QList<TextRow> rows;
    for (PlantModule *module : plant.modules()) {
        const QList<Write> originals = module->drivenOutputs();
        if (originals.isEmpty())
            continue;
        modules.append(module);
        shown.append(originals);
        for (const Write &original : originals)
            rows.append({{module->title(), module->entry().titleOf(*original.point),
                          presentValueOf(*module, original), earlierValueOf(original)}});
    }
    const auto putBack = [parent, modules, shown] {
        QList<Error> errors;
        for (qsizetype i = 0; i < modules.size(); ++i) {
            if (const auto begun = modules[i]->putBack(shown[i]); !begun)
                errors.append(begun.error().about(modules[i]->title().toString()));
        }
        showErrors(parent, errors);
    };
    confirmTable(
        contextFor(parent, modules),
        Text::tr("These outputs were set by hand. Put them back to what they were before?"),
        {Text::tr("Module"), Text::tr("Output"), Text::tr("Now"), Text::tr("Before")}, rows,
        Text::tr("Put back"), putBack);
}

} // namespace dam::ui
