#include "reports/handover_report.h"

#include "base/files.h"
#include "base/stopwatch.h"
#include "catalogue/value_format.h"
#include "control/safety_summary.h"
#include "history/change_log.h"
#include "table/workbook_writer.h"

namespace dam {

namespace {

Text stateOf(const Survey &module)
{
    if (module.snapshot.isOverheard() || module.entry.isPlanned)
        return module.snapshot.describePresence();
    if (module.snapshot.isForeign())
        return Text::tr("Online, not a known model");
    if (!module.isRead())
        return Text::tr("Not reached");
    if (module.entry.settings.isEmpty())
        return Text::tr("Online");
    if (compare(module.entry.settings, module.snapshot).isEmpty())
        return Text::tr("Matches the file");
    return Text::tr("Differs from the file");
}

Text modelNameOf(const Survey &module)
{
    return Identity{.model = module.entry.target.model}.title();
}

void addChannels(Document &report, const Survey &module)
{
    const Model &model = *module.entry.target.model;
    QList<Document::Row> rows;
    for (const Channel &channel : model.channels) {
        const ChannelLabel label = module.entry.labels.value(channel.name);
        const Range *range = module.rangeOf(channel);
        const Point &value = *model.point(channel, Role::Value);
        rows.append(
            {Text::list({channel.title, Text::plain(label.terminal)}),
             Text::list({Text::plain(label.tag), Text::plain(label.description)}),
             range ? range->title() : Text(), label.scale ? label.scale->title() : Text(),
             displayText(value, module.isRead() ? module.snapshot.reading(value) : Reading())});
    }
    report.addTable({Text::tr("Channel"), Text::tr("Tag"), Text::tr("Range"),
                     Text::tr("Process scale"), Text::tr("Value")},
                    rows);
}

void addModule(Document &report, const Survey &module)
{
    const Target &target = module.entry.target;
    const Identity identity = module.snapshot.identity.value_or(Identity());
    report.addHeading(module.entry.title());
    report.addFields({{Text::tr("Model"), modelNameOf(module)},
                      {Text::tr("Place"), module.snapshot.describePlace()},
                      {Text::tr("Firmware"), Text::plain(identity.firmware)},
                      {Text::tr("Protocol"), titleOf(target.station.protocol)},
                      {Text::tr("Serial number"), Text::plain(identity.serialNumber)},
                      {Text::tr("State"), stateOf(module)}});
    if (!module.isRead() && !module.snapshot.isForeign()) {
        report.addParagraph(
            Text::sentences({module.snapshot.trouble.value_or(Error()).cause,
                             Text::tr("Any settings below are those of the plant file.")}));
    }
    if (!target.model)
        return;
    if (target.model->hasMap())
        addChannels(report, module);

    Document::Fields settings;
    for (const Write &setting : module.settings()) {
        const Point &point = *setting.point;
        if (!point.isLive && point.role != Role::Range && point.isWritable())
            settings.append({point.title(), displayText(point, setting.value, setting.range)});
    }
    if (!settings.isEmpty())
        report.addFields(settings, 32);
    if (!module.isRead())
        return;
    for (const Channel &channel : target.model->channels) {
        if (const Text safety = describeSafety(module.snapshot, channel); !safety.isEmpty())
            report.addParagraph(safety);
    }
}

Text describeTolerances(const CheckItems &loops)
{
    QMap<double, QList<Text>> tags;
    for (const CheckItem &loop : loops) {
        if (loop.result && loop.result->decimals >= 0)
            tags[loop.result->tolerance].append(loop.title());
    }
    if (tags.isEmpty())
        return {};
    const QList<double> tolerances = tags.keys();
    const double usual =
        std::ranges::max(tolerances, {}, [&](double tolerance) { return tags[tolerance].size(); });
    tags.remove(usual);
    QList<Text> sentences{
        Text::tr("A reading passes within %1 % of span.").arg(shortNumber(usual))};
    for (const auto &[tolerance, others] : tags.asKeyValueRange())
        sentences.append(
            Text::tr("For %1 it is %2 %.").arg(Text::list(others), shortNumber(tolerance)));
    return Text::sentences(sentences);
}

TextTable moduleTableOf(const QList<Survey> &modules)
{
    TextTable table{Text::tr("Modules"),
                    {Text::tr("Module"), Text::tr("Model"), Text::tr("Place"), Text::tr("State")},
                    {22, 16, 42, 20}};
    for (const Survey &module : modules)
        table.addRow({module.entry.title(), modelNameOf(module), module.snapshot.describePlace(),
                      stateOf(module)});
    return table;
}

TextTable frontTableOf(const Handover &handover)
{
    TextTable table{Text::tr("Summary"), {Text::tr("Handover report"), handover.verdict()}};
    if (handover.isSimulated())
        table.addRow({simulatedStamp()});
    for (const auto &[label, value] : handover.heading() + handover.summary())
        table.addRow({label, value});
    return table;
}

TextTable loopReadingTableOf(const CheckItems &loops)
{
    TextTable table{Text::tr("Readings"),
                    {Text::tr("Tag"), Text::tr("Expected"), Text::tr("Observed"), Text::tr("Unit"),
                     Text::tr("Tolerance (% of span)"), Text::tr("Result")}};
    const auto figure = [](std::optional<double> value) {
        return Text::plain(value ? shortNumber(*value) : QString());
    };
    for (const CheckItem &loop : loops) {
        for (const CheckPoint &point : loop.result ? loop.result->points : QList<CheckPoint>())
            table.addRow({loop.title(), figure(point.expected), figure(point.observed),
                          Text::plain(loop.result->unit), figure(loop.result->tolerance),
                          titleOf(point.passes ? CheckState::Pass : CheckState::Fail)});
    }
    return table;
}

TextTable settingTableOf(const QList<Survey> &modules)
{
    TextTable table{Text::tr("Settings"),
                    {Text::tr("Module"), Text::tr("Setting"), Text::tr("Value")}};
    for (const Survey &module : modules) {
        for (const Write &setting : module.settings()) {
            if (!setting.point->isLive)
                table.addRow({module.entry.title(), module.entry.titleOf(*setting.point),
                              displayText(*setting.point, setting.value, setting.range)});
        }
    }
    return table;
}

} // namespace

Document handoverReport(const Handover &handover, const QList<Language> &languages)
{
    Document report(Text::tr("Handover report"), languages);
    const ProjectDetails &details = handover.details;
    const Text revision =
        details.revision.isEmpty() ? Text() : Text::tr("Rev. %1").arg(details.revision);
    report.setFooter(
        Text::list({Text::plain(details.document.isEmpty() ? handover.plantName : details.document),
                    revision}));
    if (handover.isSimulated())
        report.addStamp(simulatedStamp());
    report.addParagraph(Text::tr(
        "Commissioning report: the loop checks, fail-safe tests and settings of the remote I/O."));
    report.addFields(handover.heading());

    report.addHeading(Text::tr("Summary"));
    report.addVerdict(handover.verdict(), handover.isComplete());
    report.addFields(handover.summary());

    const Text room = Text::plain(u" \n \n "_s);
    report.addHeading(Text::tr("Sign-off"));
    report.addFields({{Text::tr("Commissioned by"), room},
                      {Text::tr("Date"), room},
                      {Text::tr("Reviewed by"), room},
                      {Text::tr("Date"), room},
                      {Text::tr("Accepted by"), room},
                      {Text::tr("Date"), room}});

    report.addTable(punchTableOf(handover.punchList, false),
                    Text::tr("Nothing is wrong or risky."));
    report.addTable(punchTableOf(handover.punchList, true), Text::tr("None."));
    report.addTable(loopTableOf(handover.loops), Text::tr("No channel has a tag."));
    report.addParagraph(describeTolerances(handover.loops));
    report.addTable(safeStateTableOf(handover.safeStates), Text::tr("No output is in use."));
    report.addParagraph(
        Text::tr("Evidence: “measured” was read from an input or a read-back. A stored setpoint "
                 "shows what the module meant to put out, and not what its terminals carried."));
    report.addTable(handover.calibrations, Text::tr("None."));
    report.addTable(moduleTableOf(handover.modules), Text::tr("None."));

    report.addHeading(Text::tr("Settings"), true);
    for (const Survey &module : handover.modules)
        addModule(report, module);
    report.addClosingLine(Text::tr("End of the report"));
    return report;
}

Result<> saveHandoverWorkbook(const QString &path, const Handover &handover,
                              const QList<Language> &languages)
{
    const Document wording({}, languages);
    const auto wordsIn = [&](const QList<Text> &cells) {
        QStringList words;
        for (const Text &cell : cells)
            words.append(wording.inOneLine(cell));
        return words;
    };
    QList<Sheet> sheets;
    for (const TextTable &table :
         {frontTableOf(handover), loopTableOf(handover.loops), loopReadingTableOf(handover.loops),
          safeStateTableOf(handover.safeStates), punchTableOf(handover.punchList, false),
          punchTableOf(handover.punchList, true), handover.calibrations,
          moduleTableOf(handover.modules), settingTableOf(handover.modules)}) {
        QList<QStringList> rows;
        for (const QList<Text> &cells : table.rows)
            rows.append(wordsIn(cells));
        sheets.append(Sheet::of(wordsIn(table.headings), rows));
        sheets.last().title = wording.inOneLine(table.title);
    }
    const auto workbook = workbookOf(sheets);
    if (!workbook)
        return workbook.error();
    return saveFile(path, *workbook);
}

} // namespace dam
