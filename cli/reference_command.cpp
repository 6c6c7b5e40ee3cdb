#include "cli/reference_command.h"

#include "calibration/record.h"
#include "meter/scpi_meter.h"

#include <QJsonArray>

namespace dam::cli {

namespace {

void printReferences(const Invocation &call, const QList<Reference> &references)
{
    QJsonArray array;
    QList<QList<Text>> rows{{Text::tr("Name"), Text::tr("Instrument"), Text::tr("Serial number"),
                             Text::tr("Reference due"), Text::tr("Stated accuracy")}};
    for (const Reference &reference : references) {
        array.append(reference.toJson());
        QStringList accuracies;
        for (const Accuracy &accuracy : reference.accuracies)
            accuracies.append(accuracy.toString());
        rows.append({Text::plain(reference.name), Text::plain(reference.instrument),
                     Text::plain(reference.serialNumber),
                     Text::plain(reference.due.toString(Qt::ISODate)),
                     Text::plain(accuracies.join(u"; "))});
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
}

Result<> test(Invocation &call, const Reference &reference)
{
    if (reference.meter.isEmpty())
        return Error{Error::BadInput, Text::tr("The reference has no remote interface to test."),
                     Text::tr("Give its address with --meter.")};
    const auto address = MeterAddress::parse(reference.meter);
    if (!address)
        return address.error();
    const auto answer = testMeter(call.workspace().lines, *address, {10, Unit::Volt}, call.stop());
    if (answer)
        printMessage(*answer);
    return statusOf(answer);
}

Result<Exit> runOnOne(Invocation &call, const ReferenceStore &store, const QString &name)
{
    Arguments &arguments = call.arguments();
    const auto saved = store.find(name);
    if (!saved)
        return saved.error();
    Reference reference = saved->value_or(Reference{.name = name.simplified()});
    const Reference before = reference;
    const auto applyOptions = [&](Reference &edited) {
        applyReferenceOptions(arguments, edited);
        if (arguments.has("instrument"))
            edited.instrument = arguments.text("instrument");
        reference = edited;
        return arguments.check();
    };
    if (const auto checked = applyOptions(reference); !checked)
        return checked.error();

    Result<> done;
    if (arguments.has("remove"))
        done = store.remove(name);
    else if (reference != before)
        done = store.change(name, applyOptions);
    else if (!saved->has_value())
        done = noSuchReferenceError(name);
    if (done && arguments.has("test"))
        done = test(call, reference);
    if (!done)
        return done.error();
    if (!arguments.has("remove"))
        printReferences(call, {reference});
    return Exit::Done;
}

Result<Exit> runReferences(Invocation &call)
{
    const ReferenceStore store(call.workspace());
    if (!call.operands().isEmpty())
        return runOnOne(call, store, call.operands().first());

    call.arguments().allowOnly(generalOptions() << jsonOption());
    if (!call.arguments().check())
        return Error{Error::BadInput, Text::tr("The reference has no name."),
                     Text::tr("Give it one that you will know it by.")};
    const auto references = store.list();
    if (!references)
        return references.error();
    printReferences(call, *references);
    return Exit::Done;
}

} // namespace

Options referenceOptions()
{
    return {{"meter", "HOST:PORT|DEVICE[,BAUD[,7E2]]",
             Text::tr("A SCPI multimeter; without one, readings are typed in")},
            {"accuracy", "[RANGE:]P%+REST",
             Text::tr("As 100mA:0.05%+0.005% or 0.01%+0.002; once for each range")},
            {"reference-serial", "TEXT", labelOf(&Particulars::referenceSerial)},
            {"reference-due", "YYYY-MM-DD", Text::tr("Reference due")},
            {"traceability", "TEXT", labelOf(&Particulars::traceability)}};
}

void applyReferenceOptions(Arguments &arguments, Reference &reference)
{
    if (arguments.has("meter"))
        reference.meter = arguments.text("meter");
    if (arguments.has("accuracy"))
        reference.accuracies.clear();
    for (const QString &text : arguments.texts("accuracy"))
        reference.accuracies.append(arguments.take(Accuracy::parse(text)));
    if (arguments.has("reference-serial"))
        reference.serialNumber = arguments.text("reference-serial");
    if (arguments.has("reference-due"))
        reference.due = arguments.take(parseDueDate(arguments.text("reference-due")));
    if (arguments.has("traceability"))
        reference.traceability = arguments.text("traceability");
}

Command referenceCommand()
{
    const Options own{{"test", nullptr, Text::tr("Take one reading from its meter")},
                      {"remove", nullptr, Text::tr("Remove it")},
                      jsonOption()};
    return {"references",
            "[NAME]",
            0,
            1,
            Text::tr("List the saved references, or save or change one"),
            "damctl references DMM1 --instrument 34461A --accuracy 100mA:0.05%+0.005%",
            Options{{"instrument", "TEXT", Text::tr("Make and model")}} + referenceOptions() + own,
            runReferences};
}

} // namespace dam::cli
