#include "reports/diagnostic_file.h"

#include "base/stopwatch.h"
#include "catalogue/value_format.h"
#include "table/csv_writer.h"

#include <QCoreApplication>
#include <QSysInfo>

namespace dam {

namespace {

QString english(const Text &text)
{
    return text.toString(Language::English);
}

QStringList describeModule(const PlantModule &module)
{
    const Snapshot &snapshot = module.snapshot();
    const Identity identity = snapshot.identity.value_or(Identity());
    const Counters counters = module.line().health().reading(snapshot.target.station);
    QStringList lines{
        {},
        u"[module] %1; %2; %3"_s.arg(english(module.title()), english(snapshot.describePlace()),
                                     english(titleOf(snapshot.presence))),
        u"identity: %1; firmware %2; %3"_s.arg(english(identity.title()), identity.firmware,
                                               identity.versionText),
        QString::asprintf("requests %lld, answers %lld, timeouts %lld, bad checksums %lld, stray "
                          "bytes %lld, late %lld",
                          counters.requests, counters.answers, counters.timeouts,
                          counters.badChecksums, counters.strayBytes, counters.lateReplies)};
    if (snapshot.trouble)
        lines.append(english(snapshot.trouble->text()));
    if (!module.model())
        return lines;
    for (const Point &point : module.model()->points) {
        lines.append(u"%1\t%2\t%3\t%4"_s.arg(point.name, point.block.manualNumber(),
                                             hexBytes(packWords(snapshot.sample(point).words)),
                                             english(displayText(point, snapshot.reading(point)))));
    }
    return lines;
}

} // namespace

QByteArray diagnosticFile(const Plant &plant)
{
    Workspace &workspace = plant.workspace();
    QStringList lines{u"DAM Studio %1, Qt %2"_s.arg(QCoreApplication::applicationVersion(),
                                                    QLatin1StringView(qVersion())),
                      u"%1, %2, kernel %3"_s.arg(QSysInfo::prettyProductName(),
                                                 QSysInfo::currentCpuArchitecture(),
                                                 QSysInfo::kernelVersion()),
                      timestampOf(QDateTime::currentDateTimeUtc()),
                      {},
                      u"[ports]"_s};
    for (const PortInfo &port : workspace.lines.ports())
        lines.append(u"%1\t%2\t%3"_s.arg(port.device, port.description, port.serialNumber));
    lines << QString() << u"[models]"_s;
    for (const Model *model : workspace.catalogue.models()) {
        if (model->hasMap())
            lines.append(model->name + u'\t' + model->source);
    }
    lines << QString() << u"[assumptions]"_s;
    for (const TrialResult &result : workspace.catalogue.confirmations().all()) {
        lines.append(QStringList{timestampOf(result.time), result.model, result.firmware,
                                 result.assumption, nameOf(trialVerdictNames, result.verdict),
                                 result.evidence}
                         .join(u'\t'));
    }
    for (const PlantModule *module : plant.modules())
        lines += describeModule(*module);
    lines << QString() << u"[events]"_s;
    for (const Event &event : workspace.events.all())
        lines.append(
            u"%1\t%2\t%3"_s.arg(timestampOf(event.time), event.module, english(event.text)));
    lines << QString() << u"[traffic]"_s;
    for (const TrafficEntry &entry : workspace.lines.context().traffic.all())
        lines.append(entry.toLine());
    return byteOrderMark.toByteArray() + lines.join(u"\r\n").toUtf8() + "\r\n";
}

} // namespace dam
