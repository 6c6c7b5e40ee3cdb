#pragma once

#include "calibration/probe.h"

namespace dam {

/// Has the technician apply a value to inputs that share a source, and reads the module until they
/// are stable.
class InputProbe final : public Probe, private ProbeSetting
{
public:
    /// The setting has the first of `channels`. All are in a range of the same name.
    InputProbe(const ProbeSetting &setting, QList<const Channel *> channels, double tolerance);

    Result<QList<MeasuredPoint>> measure(double value) override;

private:
    using Readings = QList<double>;

    Text titles() const;
    Result<double> haveApplied(double value);
    Result<double> readingOf(const Channel &input) const;
    Result<QList<Readings>> awaitStableReadings();

    const QList<const Channel *> m_channels;
    PointList m_inputs;
    double m_tolerance;
};

} // namespace dam
