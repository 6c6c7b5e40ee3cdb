#include "cli/command.h"
#include "control/safety_summary.h"
#include "sequence/player.h"
#include "sequence/sequence_table.h"
#include "terminal/output.h"

#include <QJsonArray>

namespace dam::cli {

namespace {

void printSequence(const Invocation &call, const Sequence &sequence, const Range &range)
{
    QJsonArray array;
    for (const Step &step : sequence) {
        if (call.wantsJson())
            array.append(QJsonObject{{u"time"_s, rounded(step.time, 6)},
                                     {u"value"_s, rounded(step.value, 6)}});
        else
            print(u"%1 s\t%2"_s.arg(fixedNumber(step.time, 3), range.format(step.value)));
    }
    if (call.wantsJson())
        printJson(array);
}

Result<Exit> runPlay(Invocation &call)
{
    Arguments &arguments = call.arguments();
    const Endings endings{arguments.choice("at-end", endingNames).value_or(Endings().atEnd),
                          arguments.choice("at-stop", endingNames).value_or(Endings().atStop)};
    const auto named = call.connectForPoints({call.operands().first()});
    if (!named)
        return named.error();
    PlantModule &module = *named->first;
    const Point &point = *named->second.first();
    const auto range = module.fetch(
        [&](ModuleClient &client) { return readOutputRange(client, point); }, call.stop());
    if (!range)
        return range.error();
    const auto table =
        loadSequence(call.operands().last(), {point, **range, module.entry().labelOf(point)});
    if (!table)
        return table.error();
    printMessage(table->reading);
    const Sequence &sequence = table->steps;
    if (arguments.has("dry-run")) {
        printSequence(call, sequence, **range);
        return Exit::Done;
    }

    if (const auto feeding = feedIfAsked(call, module); !feeding)
        return feeding.error();
    // For the warning at the end. The sequence can do without.
    std::ignore = call.run(module, [](ModuleClient &client) {
        return client.readMissing(silenceSettingsOf(*client.snapshot().model()));
    });
    const LiveOutput liveOutput;
    const auto showStep = [&](const Step &step) {
        showProgress(Text::tr("%1 s of %2 s: %3")
                         .arg(fixedNumber(step.time, 1), fixedNumber(sequence.last().time, 1),
                              (*range)->format(step.value)));
    };
    const auto skipped = module.fetch(
        [&](ModuleClient &client) {
            return play(client, point, **range, sequence, endings, showStep);
        },
        call.stop());
    warnBeforeLeaving(module);
    if (!skipped)
        return skipped.error();
    printMessage(describePlayed(*skipped));
    return Exit::Done;
}

} // namespace

Command playCommand()
{
    const Options own{dryRunOption(),
                      feedOption(),
                      {"at-end", "hold|return|rest",
                       Text::tr("Where the output is left at the end (default: hold)")},
                      {"at-stop", "hold|return|rest",
                       Text::tr("Where it is left after Ctrl-C or a fault (default: return)")}};
    return {"play",
            "POINT FILE",
            2,
            2,
            Text::tr("Run a table of times and values on an output"),
            "damctl play --demo ao0.value steps.csv",
            own + moduleOptions() << jsonOption(),
            runPlay};
}

} // namespace dam::cli
