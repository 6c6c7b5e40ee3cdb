#include "reports/check.h"

#include "calibration/bench.h"
#include "calibration/record_store.h"
#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "control/relocation.h"
#include "control/safety_summary.h"
#include "watch/module_owner.h"

namespace dam {

namespace {

class Inspection
{
public:
    explicit Inspection(const Survey &module)
        : m_module(module)
        , m_snapshot(module.snapshot)
        , m_model(*module.snapshot.model())
    {
    }

    QList<Defect> run()
    {
        checkRefusals();
        for (const Point &point : m_model.points)
            checkCode(point);
        checkWatchdog();
        for (const Channel &channel : m_model.channels) {
            checkInput(channel);
            checkOutput(channel);
        }
        checkLossOfMaster();
        checkKnowledge();
        checkPlant();
        std::ranges::stable_sort(m_defects, {}, &Defect::severity);
        return m_defects;
    }

private:
    void wrong(const Point *point, const Text &finding, const Text &remedy)
    {
        m_defects.append({Defect::Wrong, point, finding, remedy});
    }
    void risky(const Point *point, const Text &finding, const Text &remedy)
    {
        m_defects.append({Defect::Risky, point, finding, remedy});
    }
    Text titleOf(const Point &point) const { return m_module.entry.titleOf(point); }
    Text titleOf(const Channel &channel) const
    {
        return dam::titleOf(channel, m_module.entry.labels);
    }
    Text shown(const Point &point) const { return displayText(point, m_snapshot.reading(point)); }

    void checkRefusals()
    {
        for (const auto &[point, error] : m_module.refused) {
            wrong(point,
                  Text::sentences({Text::tr("The model has %1, but the module does not give it.")
                                       .arg(titleOf(*point)),
                                   error.cause}),
                  Text::tr("Check that the model is right. If its firmware lacks this point, mark "
                           "it as optional in a model file of your own."));
        }
    }

    void checkCode(const Point &point)
    {
        const Reading reading = m_snapshot.reading(point);
        const std::optional<Code> code = codeOf(point, m_snapshot.sample(point).words);
        const bool isBeyond =
            point.type == Point::Number && reading.quality == Quality::Good && code
            && (code->value < point.lowest.value || code->value > point.highest.value);
        // Under a range that is itself unknown, no code can be judged.
        const bool isJudged = point.type != Point::Analog || reading.range || reading.excuse;
        if (!isBeyond && (reading.quality != Quality::Invalid || !isJudged))
            return;

        const Text held = code ? Text::plain(QString::number(code->value))
                               : Text::plain(hexBytes(packWords(m_snapshot.sample(point).words)));
        const Text setAgain =
            point.isWritable()
                ? Text::tr("Set it again.")
                : Text::tr("Set it with the vendor's utility, or correct the model's file.");
        if (m_snapshot.hasWordsReversed(point)) {
            wrong(&point,
                  Text::tr("%1 would be valid with its two words the other way round.")
                      .arg(titleOf(point)),
                  Text::tr("Check the number format in the model."));
        } else if (point.type == Point::Analog && !point.isWritable()) {
            if (point.role == Role::Value || point.role == Role::Readback) {
                wrong(&point,
                      Text::tr("%1 has no valid reading: %2.")
                          .arg(titleOf(point),
                               reading.excuse ? *reading.excuse : Text::tr("Code %1").arg(held)),
                      Text::tr("Check the sensor, its wiring and the channel's settings."));
            }
        } else if (point.type == Point::Analog || point.type == Point::Number) {
            wrong(&point,
                  Text::tr("%1 holds the code %2, which is outside its range.")
                      .arg(titleOf(point), held),
                  setAgain);
        } else {
            wrong(&point, Text::tr("%1 holds the unknown code %2.").arg(titleOf(point), held),
                  setAgain);
        }
    }

    void checkWatchdog()
    {
        if (const Point *tripped = m_model.point(Role::WatchdogTripped);
            m_snapshot.reading(tripped).isOn()) {
            wrong(tripped,
                  Text::tr("The watchdog has tripped: the outputs have gone to their safe values."),
                  Text::tr("Find out why the master stopped feeding it, then clear the trip."));
        }
        const Point *timeout = m_model.point(Role::WatchdogTimeout);
        if (m_snapshot.reading(m_model.point(Role::WatchdogEnabled)).isOn()
            && m_snapshot.reading(timeout).number() == 0.0) {
            wrong(timeout,
                  Text::tr(
                      "The watchdog's timeout is 0, so it may trip at once, fed or not, or never."),
                  Text::tr("Give it a few of the master's cycles."));
        }
    }

    void checkInput(const Channel &channel)
    {
        const Point *low = m_model.point(channel, Role::LowLimit);
        const auto high = m_snapshot.reading(m_model.point(channel, Role::HighLimit)).number();
        if (high && m_snapshot.reading(low).number() > high)
            wrong(low,
                  Text::tr("The low limit of %1 is above its high limit.").arg(titleOf(channel)),
                  Text::tr("Swap the two values."));
        if (const Text alarm = m_snapshot.alarmOf(channel); !alarm.isEmpty()) {
            risky(m_model.point(channel, Role::Value),
                  Text::tr("%1: %2").arg(titleOf(channel), Text::tr("%1 is on.").arg(alarm)),
                  Text::tr("Check the process and the limits."));
        }
    }

    void checkOutput(const Channel &channel)
    {
        if (!channel.isOutput())
            return;
        if (const Point *fallback = m_snapshot.fallbackInForce(channel);
            fallback && fallback->role == Role::Emergency) {
            risky(fallback,
                  Text::tr("%1 does not follow its setpoint now. %2 in force: %3")
                      .arg(titleOf(channel), fallback->label, shown(*fallback)),
                  Text::tr("Check its emergency input."));
        }
        for (const Role role : {Role::PowerOn, Role::Safe}) {
            const Point *point = m_model.point(channel, role);
            const Reading reading = m_snapshot.reading(point);
            const double rest = reading.range ? reading.range->rest() : 0;
            const double margin = reading.range ? 2 * reading.range->step : 0;
            if (std::abs(reading.number().value_or(rest) - rest) <= margin)
                continue;
            const Text finding =
                role == Role::PowerOn
                    ? Text::tr("At power-up, %1 goes to %2, which is not at rest.")
                    : Text::tr("When the watchdog trips, %1 goes to %2, which is not at rest.");
            risky(point, finding.arg(titleOf(channel), shown(*point)),
                  Text::tr("Make sure that this is the safe state of what it drives."));
        }
    }

    void checkLossOfMaster()
    {
        const Point *watchdog = m_model.point(Role::WatchdogEnabled);
        const Point *guard = watchdog ? watchdog : m_model.point(Role::CommTimeout);
        QList<Text> outputs;
        for (const Channel &channel : m_model.channels) {
            if (channel.isOutput())
                outputs.append(titleOf(channel));
        }
        if (outputs.isEmpty() || m_snapshot.reading(guard).isOn())
            return;
        if (!guard) {
            risky(nullptr,
                  Text::tr("No setting is known that guards the outputs if the master stops, so "
                           "they may hold their last values."),
                  Text::tr("Look for a watchdog in the module's manual, or guard them outside the "
                           "module."));
        } else if (m_snapshot.reading(guard).number()) {
            risky(guard,
                  Text::tr("If the master stops, these outputs hold their last values: %1.")
                      .arg(Text::list(outputs)),
                  watchdog ? Text::tr(
                      "Set the safe values, enable the watchdog, and have the master feed it.")
                           : Text::tr("Set the power-on values, and a communication timeout of a "
                                      "few of the master's cycles."));
        }
    }

    void checkKnowledge()
    {
        if (!m_model.hasMap())
            risky(nullptr, noMapError(m_model).cause, noMapError(m_model).remedy);
        const auto isUnnamed = [this](const Channel &channel) {
            return channel.isRangeStated && !m_snapshot.rangeOf(channel);
        };
        if (std::ranges::any_of(m_model.channels, isUnnamed)) {
            risky(nullptr,
                  Text::tr("The ranges of this model cannot be read, so some channels show only "
                           "raw codes."),
                  Text::tr("Name the ranges on the module's page, or with --range."));
        }
        for (const Assumption &assumption : m_model.assumptions) {
            const auto isInUse = [&](const Channel &channel) {
                const Range *range = m_snapshot.rangeOf(channel);
                return range && assumption.trial.doubts(*range);
            };
            if (assumption.trial.kind == Trial::Scale
                && !m_snapshot.confirmed.contains(assumption.id)
                && std::ranges::any_of(m_model.channels, isInUse)) {
                risky(nullptr,
                      Text::tr("The scale has not been confirmed: %1").arg(assumption.claim),
                      Text::tr("Choose Tools > Confirm an assumption, or run “damctl confirm”."));
            }
        }
    }

    void checkPlant()
    {
        if (const QDate due = m_module.calibrationDue; due.isValid() && due < QDate::currentDate())
            risky(nullptr,
                  Text::tr("Its calibration is overdue: it was due on %1.")
                      .arg(due.toString(Qt::ISODate)),
                  Text::tr("Calibrate it."));
        if (m_snapshot.unfinished && m_snapshot.unfinished->isCutOff())
            wrong(nullptr, describeUnfinished(*m_snapshot.unfinished, m_snapshot.model()),
                  Text::tr("Finish or discard it."));
        const Station stored = destinationOf(m_snapshot, {});
        const Station &present = m_snapshot.target.station;
        if (m_model.point(Role::Address) && m_snapshot.target.endpoint.isSerial()
            && !stored.reachesSameDeviceAs(present)) {
            risky(m_model.point(Role::Address),
                  Text::tr("After a power cycle the module may be at %1.")
                      .arg(stored.describe(m_snapshot.target.endpoint)),
                  Text::tr("Set the address and the baud rate that the master uses."));
        }
        for (const Difference &difference : compare(m_module.entry.settings, m_snapshot)) {
            const Text remedy = difference.isWritable(m_model)
                                    ? Text::tr("Restore the saved value, or make a new backup.")
                                    : Text::tr("Set it on the module, or make a new backup.");
            risky(&difference.point(),
                  Text::tr("%1 is %2, but the file has %3.")
                      .arg(titleOf(difference.point()), difference.actualText(),
                           difference.savedText()),
                  remedy);
        }
    }

    const Survey &m_module;
    const Snapshot &m_snapshot;
    const Model &m_model;
    QList<Defect> m_defects;
};

} // namespace

Text titleOf(Defect::Severity severity)
{
    if (severity == Defect::Wrong)
        return Text::tr("Wrong");
    return Text::tr("Risky");
}

QList<Survey> withCalibrationDates(QList<Survey> modules, const Workspace &workspace)
{
    const Register latest = latestOfEachUnit(RecordStore(workspace).list().entries);
    for (Survey &module : modules) {
        const RegisterEntry own =
            RegisterEntry::of(recordFor(workspace, module.entry, module.snapshot));
        for (const RegisterEntry &entry : latest) {
            if (entry.isOfSameModuleAs(own))
                module.calibrationDue = entry.due;
        }
    }
    return modules;
}

QList<Defect> defectsOf(const Survey &module)
{
    const Snapshot &snapshot = module.snapshot;
    if (snapshot.isOverheard())
        return {{Defect::Risky, nullptr,
                 Text::tr("It is not checked, since its line is set to listen."),
                 Text::tr("See what the master does wrong on its Master tab.")}};
    if (snapshot.isForeign()) {
        return {{Defect::Risky, nullptr,
                 Text::tr("The device at %1 is not a known model.").arg(snapshot.describePlace()),
                 Text::tr("Take the addresses from its manual, and enter them under Tools > "
                          "Describe the channels.")}};
    }
    if (!module.isRead()) {
        const Error trouble = snapshot.trouble.value_or(busyError());
        return {{Defect::Wrong, nullptr, trouble.cause, trouble.remedy}};
    }
    return Inspection(module).run();
}

} // namespace dam
