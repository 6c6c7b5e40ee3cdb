#pragma once

#include "calibration/probe.h"
#include "guide/borrowed_output.h"
#include "meter/scpi_meter.h"

namespace dam {

/// Drives an output, and takes the readings of a meter or of the technician.
class OutputProbe final : public Probe, private ProbeSetting
{
public:
    /// Without a meter, the readings are typed in. `meterRange` is in the channel's unit.
    OutputProbe(const ProbeSetting &setting, BorrowedOutput &output, ScpiMeter *meter,
                double meterRange);

    Result<> passThrough(double value) override;
    Result<QList<MeasuredPoint>> measure(double value) override;
    std::optional<double> typedResolution() const override;

private:
    Result<> settleAt(double value, Duration extra);
    Result<double> readMeter();
    Result<double> askForReading(TypedValue &typed, const MeasuredPoint &point);
    Result<> checkUndisturbed(MeasuredPoint &point);

    BorrowedOutput &m_output;
    ScpiMeter *m_meter;
    double m_meterRange;
    std::optional<double> m_settledAt;
    qsizetype m_typedDecimals = 0;
};

} // namespace dam
