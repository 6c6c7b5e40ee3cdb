#include "trial/scale_trial.h"

#include "calibration/probe.h"
#include "calibration/procedure.h"
#include "catalogue/model_reader.h"
#include "catalogue/point_codec.h"
#include "control/verified_write.h"
#include "guide/borrowed_output.h"
#include "trial/scale_variants.h"

namespace dam {

namespace {

// A second level is tried only if the first fits more than one scale.
constexpr std::array trialLevels{25.0, 75.0};
constexpr auto trialSettling = 1s;

/// What the registers held, and what was really at the terminals.
struct ScaleSample
{
    Words words;
    double truth = 0;
};

class ScaleTrial
{
public:
    ScaleTrial(ModuleClient &client, const Assumption &assumption, const Channel &channel,
               Operator &person)
        : m_client(client)
        , m_person(person)
        , m_assumption(assumption)
        , m_model(*client.snapshot().model())
        , m_channel(channel)
        , m_value(*m_model.point(channel, Role::Value))
        , m_range(*client.snapshot().rangeOf(channel))
    {
    }

    Result<TrialFinding> run()
    {
        const auto sampled =
            m_channel.isOutput()
                ? sampleOutput()
                : sampleUntilTold([this](double value) { return sampleInput(value); });
        // A module that takes the words the other way round may refuse the code as too large.
        const bool isCodeRefused =
            m_isWriteRefused && m_samples.isEmpty() && m_value.block.count == 2;
        if (isCodeRefused)
            return TrialFinding{false, sampled.error().cause,
                                otherWordOrder(m_model, m_assumption, m_channel)};
        if (!sampled)
            return sampled.error();
        const QList<Correction> fitting = fittingVariants();
        if (fitting.size() + int(fits(m_model)) > 1)
            return Error{Error::Garbled, Text::tr("These values fit more than one scale."),
                         Text::tr("Try again with values well inside the range, and far apart.")};
        TrialFinding finding{fits(m_model), Text::sentences(m_evidence)};
        for (const Assumption *other : assumptionsOnScale(m_model, m_channel, m_range)) {
            if (other != &m_assumption)
                finding.alsoSettles.append(other->id);
        }
        if (!fitting.isEmpty()) {
            finding.correction = fitting.first();
            finding.correction->isProven = true;
        } else if (!finding.holds && m_channel.isOutput()) {
            finding.correction = otherWordOrder(m_model, m_assumption, m_channel);
        }
        return finding;
    }

private:
    bool fits(const Model &model) const
    {
        const Point &point = *model.point(m_value.name);
        const Range *range = model.channelOf(point)->rangeNamed(m_range.name);
        return std::ranges::all_of(m_samples, [&](const ScaleSample &sample) {
            // Wide enough for a hand-held meter, and far below what a wrong scale makes.
            const double tolerance =
                0.003 * m_range.span() + 0.02 * std::abs(sample.truth - m_range.low);
            const auto code = codeOf(point, sample.words);
            return code && std::abs(range->quantityOf(*code).value - sample.truth) <= tolerance;
        });
    }

    QList<Correction> fittingVariants() const
    {
        QList<Correction> variants = scaleVariantsOf(m_model, m_assumption, m_channel, m_range);
        variants.removeIf([this](const Correction &variant) {
            const auto model = modelOf(variant.definition);
            return !model || !fits(*model);
        });
        return variants;
    }

    Result<> sampleUntilTold(const std::function<Result<>(double value)> &sampleAt)
    {
        for (const double level : trialLevels) {
            if (auto sampled = sampleAt(m_range.valueAt(level)); !sampled)
                return sampled;
            if (fittingVariants().size() + int(fits(m_model)) <= 1)
                break;
        }
        return {};
    }

    Result<> sampleOutput()
    {
        if (m_client.exchange().isMonitorOnly())
            return monitorOnlyError();
        const Circuit circuit = hookUpOf(m_channel, m_range);
        const Text warning =
            Text::tr(
                "Disconnect %1 from the process, and connect a meter (%2, %3). If the assumption "
                "is wrong, the output may go anywhere in its range. It is put back afterwards.")
                .arg(m_channel.title, circuit.terminalsAtEnds()[0], circuit.terminalsAtEnds()[1]);
        if (auto agreed = m_person.consent(warning, Text::tr("Drive the output")); !agreed)
            return agreed;
        BorrowedOutput output(m_client, m_value, m_range);
        if (auto taken = output.take(WorkKind::Trial, Ending::Return); !taken)
            return taken;
        return output.leave(Ending::Return, sampleUntilTold([&](double value) {
                                return driveAndAsk(output, value);
                            }));
    }

    Result<> driveAndAsk(BorrowedOutput &output, double value)
    {
        if (m_client.snapshot().fallbackInForce(m_channel))
            return Error{Error::Blocked,
                         Text::tr("%1 does not follow its setpoint now.").arg(m_channel.title),
                         Text::tr("Check the watchdog, the emergency input and any other master.")};
        if (auto written = output.set(value); !written) {
            m_isWriteRefused = written.failedWith(Error::Refused);
            return written;
        }
        const Duration ramp = m_client.snapshot().rampTime(m_channel, m_range.span());
        if (auto held = output.holdUntil(m_client.clock().now() + ramp); !held)
            return held;
        const auto truth =
            askNumber(Text::tr("%1 should be at %2. What does the meter read, in %3?")
                          .arg(m_channel.title, m_range.format(value), m_range.unit.symbol()),
                      [](double) { return true; });
        if (!truth)
            return truth.error();
        if (auto undisturbed = output.check(); !undisturbed)
            return undisturbed;
        keep(*truth);
        return {};
    }

    Result<> sampleInput(double suggestion)
    {
        const Text question = Text::sentences(
            {Text::tr("Any steady, known value well inside the range will do. For example:"),
             instructionToApply(m_channel.title, m_range, suggestion),
             Text::tr("Then type what is applied.")});
        const auto truth = askNumber(question, [this](double value) { return isTelling(value); });
        if (!truth)
            return truth.error();
        if (auto waited = m_client.sleepUntil(m_client.clock().now() + trialSettling); !waited)
            return waited;
        PointList points{&m_value, m_model.rangePointOf(m_value)};
        points.removeAll(nullptr);
        if (auto read = m_client.read(points); !read)
            return read;
        const Reading reading = m_client.snapshot().reading(m_value);
        if (reading.range != &m_range)
            return rangeChangedError(m_client.snapshot(), m_value);
        if (reading.excuse)
            return invalidReading(m_channel);
        keep(*truth);
        return {};
    }

    /// An open input, or one that is clipped, gives the code of an end or of zero on any scale.
    bool isTelling(double value) const
    {
        constexpr double margin = 5;
        const double percent = m_range.percentOf(value);
        const bool isNearZero = m_range.low == -m_range.high && std::abs(percent - 50) < margin;
        return percent >= margin && percent <= 100 - margin && !isNearZero;
    }

    Result<double> askNumber(const Text &question, const std::function<bool(double)> &isOfUse)
    {
        for (Text objection;;) {
            const auto typed = m_person.askForReading(Text::sentences({objection, question}));
            if (!typed)
                return typed.error();
            const std::optional<double> value = parseSignal(*typed, m_range);
            if (value && isOfUse(*value))
                return *value;
            objection =
                value ? Text::tr("“%1” is too near zero or an end of the range to tell anything.")
                      : Text::tr("“%1” is not a reading.");
            objection = objection.arg(typed->trimmed().left(40));
        }
    }

    void keep(double truth)
    {
        const Words words = m_client.snapshot().sample(m_value).words;
        m_samples.append({words, truth});
        m_evidence.append(Text::tr("In the range %1, %2 held the bytes %3 at %4.")
                              .arg(m_range.name, m_channel.title, hexBytes(packWords(words)),
                                   Quantity{truth, m_range.unit}.toString()));
    }

    ModuleClient &m_client;
    Operator &m_person;
    const Assumption &m_assumption;
    const Model &m_model;
    const Channel &m_channel;
    const Point &m_value;
    const Range &m_range;
    QList<ScaleSample> m_samples;
    QList<Text> m_evidence;
    bool m_isWriteRefused = false;
};

} // namespace

Result<TrialFinding> tryScale(ModuleClient &client, const Assumption &assumption,
                              const Channel &channel, Operator &person)
{
    return ScaleTrial(client, assumption, channel, person).run();
}

} // namespace dam
