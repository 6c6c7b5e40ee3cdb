#pragma once

#include "calibration/procedure.h"
#include "control/module_client.h"
#include "guide/operator.h"

namespace dam {

/// What every probe works with.
struct ProbeSetting
{
    ModuleClient &client;
    const Procedure &procedure;
    Operator &person;
    const Channel &channel;
    const Range &range;
};

/// Measures one channel at one value after another.
class Probe
{
public:
    Probe() = default;
    virtual ~Probe() = default;
    Q_DISABLE_COPY_MOVE(Probe)

    /// Goes to `value` without measuring, so that the next point is approached from the right side.
    virtual Result<> passThrough(double /*value*/) { return {}; }
    virtual Result<MeasuredPoint> measure(double value) = 0;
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

Text instructionToApply(const Channel &channel, const Range &range, double value);
/// In the range's unit, or for an RTD in ohms, as a resistance box is set.
std::optional<double> parseSignal(const QString &text, const Range &range);

} // namespace dam
