#include "reports/commissioning_report.h"

#include "base/stopwatch.h"
#include "catalogue/value_format.h"
#include "control/safety_summary.h"
#include "plant/change_log.h"
#include "reports/check.h"

namespace dam {

namespace {

Text stateOf(const Survey &module)
{
    if (module.snapshot.isOverheard())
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
             displayText(value, module.isRead() ? module.snapshot.reading(value) : Reading()),
             Text::plain(u"□"_s)});
    }
    report.addTable({Text::tr("Channel"), Text::tr("Tag"), Text::tr("Range"),
                     Text::tr("Process scale"), Text::tr("Value"), Text::tr("Loop proved")},
                    rows);
}

void addDefects(Document &report, const Survey &module)
{
    QList<Document::Row> rows;
    for (const Defect &defect : defectsOf(module))
        rows.append({titleOf(defect.severity), defect.finding, defect.remedy});
    report.addHeading(Text::tr("Check"));
    if (rows.isEmpty())
        report.addParagraph(Text::tr("Nothing is wrong or risky."));
    else
        report.addTable({Text::tr("Severity"), Text::tr("Finding"), Text::tr("Remedy")}, rows);
}

void addModule(Document &report, const Survey &module)
{
    const Target &target = module.entry.target;
    const Identity identity = module.snapshot.identity.value_or(Identity());
    report.addHeading(module.entry.title(), true);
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
    if (!settings.isEmpty()) {
        report.addHeading(Text::tr("Settings"));
        report.addFields(settings, 32);
    }
    if (!module.isRead())
        return;
    for (const Channel &channel : target.model->channels) {
        if (const Text safety = describeSafety(module.snapshot, channel); !safety.isEmpty())
            report.addParagraph(safety);
    }
    addDefects(report, module);
}

} // namespace

Document commissioningReport(const QString &plantName, const QList<Survey> &modules,
                             Language language)
{
    Document report(Text::tr("Commissioning report"), {language});
    const QString time = shortTimeOf(QDateTime::currentDateTimeUtc());
    report.setFooter(Text::list({Text::plain(plantName), Text::plain(time)}));
    if (std::ranges::any_of(modules, &Survey::isSimulated))
        report.addStamp(simulatedStamp());
    report.addFields({{Text::tr("Plant"), Text::plain(plantName)},
                      {Text::tr("Date"), Text::plain(time)},
                      {Text::tr("Modules"), Text::plain(QString::number(modules.size()))},
                      {Text::tr("User"), Text::plain(userName())}});

    QList<Document::Row> overview;
    for (const Survey &module : modules)
        overview.append({module.entry.title(), modelNameOf(module), module.snapshot.describePlace(),
                         stateOf(module)});
    report.addHeading(Text::tr("Modules"));
    report.addTable({Text::tr("Module"), Text::tr("Model"), Text::tr("Place"), Text::tr("State")},
                    overview);

    const Text room = Text::plain(u" \n "_s);
    report.addHeading(Text::tr("Sign-off"));
    report.addFields({{Text::tr("Commissioned by"), room},
                      {Text::tr("Date"), room},
                      {Text::tr("Accepted by"), room},
                      {Text::tr("Date"), room}});
    for (const Survey &module : modules)
        addModule(report, module);
    report.addClosingLine(Text::tr("End of the report"));
    return report;
}

} // namespace dam
