#pragma once

#include "calibration/procedure.h"
#include "control/module_client.h"
#include "guide/operator.h"

namespace dam {

/// A reading that is further from its nominal is questioned.
constexpr double doubtedPartOfSpan = 0.05;

/// What every probe works with.
struct ProbeSetting
{
    ModuleClient &client;
    const Procedure &procedure;
    Operator &person;
    const Channel &channel;
    const Range &range;
};

/// Measures a channel, or several that share a source, at one value after another.
class Probe
{
public:
    Probe() = default;
    virtual ~Probe() = default;
    Q_DISABLE_COPY_MOVE(Probe)

    /// Goes to `value` without measuring, so that the next point is approached from the right side.
    virtual Result<> passThrough(double /*value*/) { return {}; }
    /// One point for each channel.
    virtual Result<QList<MeasuredPoint>> measure(double value) = 0;
    /// Of readings that were typed with decimals: their last digit.
    virtual std::optional<double> typedResolution() const { return std::nullopt; }
};

/// A number that a technician has typed, or why it must be typed again.
class TypedValue
{
public:
    using Parser = std::function<std::optional<double>(const QString &)>;

    TypedValue(const ProbeSetting &setting, double expected, Parser parse);

    /// A number far from the expected one counts only when it is typed twice in a row, or the
    /// technician stands by it.
    std::optional<double> take(const QString &typed);
    /// Empty at first, and after a number has counted.
    const Text &objection() const { return m_objection; }

private:
    Operator &m_person;
    const Range &m_range;
    const double m_expected;
    const Parser m_parse;
    std::optional<double> m_doubted;
    Text m_objection;
};

Error invalidReading(const Channel &channel);

Text instructionToApply(const Text &channels, const Range &range, double value);
/// In the range's unit, or for an RTD in ohms, as a resistance box is set. A bare number is
/// taken in whichever of the two brings it nearer to `expected`.
std::optional<double> parseSignal(const QString &text, const Range &range,
                                  std::optional<double> expected = {});

} // namespace dam
