#pragma once

#include "calibration/probe.h"

namespace dam {

/// Has the technician apply a value to an input, and reads the module until it is stable.
class InputProbe final : public Probe, private ProbeSetting
{
public:
    InputProbe(const ProbeSetting &setting, double tolerance);

    Result<MeasuredPoint> measure(double value) override;

private:
    Result<double> haveApplied(double value);

    Result<double> readInput();
    Result<QList<double>> awaitStableReadings();

    const Point &m_input;
    double m_tolerance;
};

} // namespace dam
