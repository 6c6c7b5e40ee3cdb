#include "cli/command.h"
#include "cli/console_operator.h"
#include "terminal/console.h"
#include "trial/trial.h"
#include <QJsonArray>
#include <QJsonObject>

namespace dam::cli {

namespace {

void listAssumptions(Invocation &call, const PlantModule &module)
{
    const QString firmware = module.snapshot().identity.value_or(Identity()).firmware;
    QJsonArray array;
    QList<QList<Text>> rows;
    for (const Assumption &assumption : module.model()->assumptions) {
        const auto result = call.workspace().catalogue.confirmations().resultFor(
            *module.model(), firmware, assumption);
        const bool hasTrial = assumption.trial.kind != Trial::None;
        array.append(QJsonObject{
            {u"id"_s, assumption.id},
            {u"claim"_s, assumption.claim.toString(Language::English)},
            {u"has_trial"_s, hasTrial},
            {u"verdict"_s,
             result ? QJsonValue(nameOf(trialVerdictNames, result->verdict)) : QJsonValue()}});
        rows.append({Text::plain(assumption.id),
                     hasTrial ? describeStanding(result) : Text::tr("No guided trial"),
                     assumption.claim});
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
}

Result<Exit> runConfirm(Invocation &call)
{
    const QString id = call.operands().value(0);
    const auto module =
        call.connect([&](const Model &model) { return id.isEmpty() || model.assumptionNamed(id); });
    if (!module)
        return module.error();
    if (id.isEmpty()) {
        listAssumptions(call, **module);
        return Exit::Done;
    }
    const auto order = TrialOrder::of(**module, id, call.arguments().text("channel"));
    if (!order)
        return order.error();
    if (const auto feeding = feedIfAsked(call, **module); !feeding)
        return feeding.error();
    printMessage(Text::tr("Assumed: %1").arg(order->assumption->claim));
    ConsoleOperator person(call, {.remedy = Text::tr("Run it at a terminal.")});
    const auto outcome = (*module)->fetch(
        [&](ModuleClient &client) {
            return runTrial(call.workspace().catalogue, client, *order, person);
        },
        call.stop());
    if ((*module)->isFeeding())
        warnBeforeLeaving(**module);
    if (!outcome)
        return outcome.error();
    if (call.wantsJson()) {
        printJson(QJsonObject{{u"id"_s, id},
                              {u"verdict"_s, nameOf(trialVerdictNames, outcome->verdict)},
                              {u"evidence"_s, outcome->evidence.toString(Language::English)},
                              {u"file"_s, outcome->model == (*module)->model()
                                              ? QJsonValue()
                                              : outcome->model->source}});
    }
    printMessage(Text::sentences({outcome->evidence, outcome->conclusion}));
    if (outcome->verdict == TrialResult::Differs)
        return Exit::No;
    return Exit::Done;
}

} // namespace

Command confirmCommand()
{
    return {.name = "confirm",
            .operands = "[ASSUMPTION]",
            .mostOperands = 1,
            .summary = Text::tr("List what is assumed of a module, or settle one assumption on it"),
            .example = "damctl confirm scale --port COM3 --channel ao0",
            .options =
                Options{{"channel", "NAME",
                         Text::tr("The channel to try a scale on (default: the first that fits)")},
                        feedOption()}
                    + moduleOptions()
                << jsonOption(),
            .run = runConfirm};
}

} // namespace dam::cli
