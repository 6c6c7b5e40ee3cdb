#include "catalogue/value_format.h"
#include "cli/command.h"
#include "control/actions.h"
#include "control/raw_access.h"
#include "control/write_procedure.h"

namespace dam::cli {

namespace {

void printPoints(const Invocation &call, const PlantModule &module, const PointList &points)
{
    const Snapshot &snapshot = module.snapshot();
    QJsonObject object;
    QList<QList<Text>> rows;
    for (const Point *point : points) {
        const Reading reading = snapshot.reading(*point);
        const auto value = reading.current();
        object.insert(point->name, jsonValue(*point, value));
        // Choices and states are printed as `set` takes them.
        const bool isWord = value && !std::holds_alternative<Quantity>(*value);
        rows.append({Text::plain(point->name),
                     isWord ? Text::plain(scriptText(*value)) : displayText(*point, reading)});
        if (const ChannelLabel label = module.entry().labelOf(*point); point->role == Role::Value) {
            const bool isScaled = label.scale && reading.range && reading.number();
            rows.last() << Text::plain(label.tag)
                        << Text::plain(isScaled ? label.scale->format(reading.number().value_or(0),
                                                                      *reading.range)
                                                : QString());
        }
    }
    if (call.wantsJson())
        printJson(object);
    else
        printTable(rows);
}

Result<Exit> runInfo(Invocation &call)
{
    const auto module = call.module();
    if (!module)
        return module.error();
    if (const auto known = call.run(**module, &ModuleClient::recognise); !known)
        return known.error();
    const Snapshot snapshot = (*module)->snapshot();
    const Identity identity = snapshot.identity.value_or(Identity());
    if (call.wantsJson()) {
        QJsonObject object = placeToJson(snapshot.target, identity);
        object.insert(u"version_text",
                      identity.versionText.isEmpty() ? QJsonValue() : identity.versionText);
        object.insert(u"has_map", identity.model && identity.model->hasMap());
        object.insert(u"model_is_assumed", identity.isGuess || snapshot.target.skipsIdentification);
        printJson(object);
        return Exit::Done;
    }
    QList<QList<Text>> rows{
        {Text::tr("Model"), identity.title()},
        {Text::tr("Description"), identity.model ? identity.model->description : Text()},
        {Text::tr("Firmware"), Text::plain(identity.firmware)},
        {Text::tr("Serial number"), Text::plain(identity.serialNumber)},
        {Text::tr("Place"), snapshot.describePlace()},
        {Text::tr("Protocol"), titleOf(snapshot.target.station.protocol)}};
    rows.removeIf([](const QList<Text> &row) { return row.last().isEmpty(); });
    printTable(rows);
    if (identity.model && !identity.model->hasMap())
        printMessage(noMapError(*identity.model).text());
    return Exit::Done;
}

Result<Exit> runGet(Invocation &call)
{
    const auto named = call.connectForPoints(call.operands());
    if (!named)
        return named.error();
    PlantModule &module = *named->first;
    const PointList &points = named->second;
    if (const auto read =
            call.run(module, [&](ModuleClient &client) { return client.read(points); });
        !read)
        return read.error();
    printPoints(call, module, points);
    const auto isAssumed = [&](const Point *point) {
        return point->role == Role::Value && !module.snapshot().doubtsAbout(*point).isEmpty();
    };
    // A script may take any word on standard error for a failure.
    if (isInputATerminal() && !call.wantsJson() && std::ranges::any_of(points, isAssumed))
        printMessage(
            Text::tr("Some of these values rest on assumptions, which “damctl confirm” lists."));
    if (!module.model()->hasMap() && call.operands().isEmpty())
        printMessage(noMapError(*module.model()).text());
    return Exit::Done;
}

Result<Exit> runSet(Invocation &call)
{
    Assignments assignments;
    QStringList names;
    for (const QString &operand : call.operands()) {
        assignments.append(call.arguments().take(Assignment::parse(operand)));
        names.append(assignments.last().point);
    }
    call.followMovesIf([assignments](const UnfinishedWork &work) {
        return std::ranges::find_first_of(assignments, work.asked) != assignments.end();
    });
    const auto named = call.connectForPoints(names);
    if (!named)
        return named.error();
    PlantModule &module = *named->first;
    const PointList &points = named->second;
    const auto inSignalTerms = module.entry().inSignalTerms(assignments);
    if (!inSignalTerms)
        return inSignalTerms.error();
    printMessage(module.entry().remarkOn(assignments));
    const auto written = call.run(module, [&](ModuleClient &client) {
        auto set = setPoints(client, *inSignalTerms);
        if (set)
            warnOfOverrides(client, points);
        return set;
    });
    if (!written)
        return written.error();
    printPoints(call, module, points);
    return Exit::Done;
}

Result<Exit> runAction(Invocation &call)
{
    const QString name = call.operands().first();
    const auto module =
        call.connect([&](const Model &model) { return bool(model.actionNamed(name)); });
    if (!module)
        return module.error();
    const auto action = (*module)->model()->actionNamed(name);
    if (!action)
        return action.error();
    printMessage((*action)->warning);
    const auto sent =
        call.run(**module, [&](ModuleClient &client) { return carryOutAction(client, **action); });
    if (!sent)
        return sent.error();
    if (call.wantsJson())
        printJson(QJsonObject{{u"action"_s, (*action)->name}});
    printMessage(Text::tr("The module has accepted “%1”.").arg((*action)->label));
    return Exit::Done;
}

Result<Exit> runRaw(Invocation &call)
{
    const Request request = call.arguments().take(Request::fromHex(call.operands().join(u' ')));
    const auto module = call.module();
    if (!module)
        return module.error();
    const auto reply = (*module)->fetch(
        [&](ModuleClient &client) { return sendRaw(client, request); }, call.stop());
    if (!reply)
        return reply.error();
    if (call.wantsJson())
        printJson(QJsonObject{{u"request"_s, hexBytes(request.pdu())},
                              {u"reply"_s, hexBytes(reply->payload)}});
    else
        print(hexBytes(reply->payload));
    return Exit::Done;
}

} // namespace

QList<Command> pointCommands()
{
    const Options options = moduleOptions() << jsonOption();
    return {{"info", "", 0, 0, Text::tr("Show what a module is"),
             "damctl info --port COM3 --address 2", options, runInfo},
            {"get", "[POINT...]", 0, Command::many, Text::tr("Read those points, or all"),
             "damctl get --demo ao0.value ao0.range", options, runGet},
            {"set", "POINT=VALUE...", 1, Command::many,
             Text::tr("Check all values, then write them and read them back"),
             "damctl set --demo ao2.range=4..20mA ao2.value=50%", options, runSet},
            {"do", "ACTION", 1, 1,
             Text::tr("Make the module do something that cannot be read back"),
             "damctl do --demo ai0.reset_highest", options, runAction},
            {"raw", "HEX", 1, Command::many, Text::tr("Send one Modbus PDU, and print the reply"),
             "damctl raw --demo 03 0080 0004", options, runRaw}};
}

} // namespace dam::cli
