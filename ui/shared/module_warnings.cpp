#include "ui/shared/module_warnings.h"

#include "control/safety_summary.h"
#include "ui/widgets/prompts/messages.h"

namespace dam::ui {

namespace {

Text warningsOf(const QList<PlantModule *> &modules,
                const std::function<Text(const PlantModule &)> &warningOf)
{
    constexpr int mostListed = 8;
    QList<Text> warnings;
    for (const PlantModule *module : modules) {
        if (const Text warning = warningOf(*module); !warning.isEmpty())
            warnings.append(Text::tr("%1: %2").arg(module->title(), warning));
    }
    if (const qsizetype rest = warnings.size() - mostListed; rest > 0)
        warnings = warnings.first(mostListed) << Text::tr("The like holds for %1 more.").arg(rest);
    return Text::joined(warnings, Text::plain(u"\n\n"_s));
}

} // namespace

void confirmLeaving(const PromptContext &context, const QList<PlantModule *> &modules,
                    const Text &action, const Continuation &then)
{
    const auto warningOf = [](const PlantModule &module) {
        return Text::sentences(
            {module.isBusy() ? Text::tr("The task that is running on it stops.") : Text(),
             warningBeforeLeaving(module.snapshot(), module.isFeeding())});
    };
    confirmWarning(context, warningsOf(modules, warningOf), action, then);
}

void confirmPollingEvery(const PromptContext &context, const Plant &plant, Duration interval,
                         const Continuation &then)
{
    const auto warningOf = [interval](const PlantModule &module) {
        return module.warningBeforePollingEvery(interval);
    };
    confirmWarning(context, warningsOf(plant.modules(), warningOf), Text::tr("Continue"), then);
}

void confirmAdopting(const PromptContext &context, const Plant &plant, const Model &model,
                     const Continuation &then)
{
    const auto warningOf = [&model](const PlantModule &module) {
        if (!module.model() || module.model()->name != model.name)
            return Text();
        return module.warningBeforeAdopting(model);
    };
    confirmWarning(context, warningsOf(plant.modules(), warningOf), Text::tr("Continue"), then);
}

} // namespace dam::ui
