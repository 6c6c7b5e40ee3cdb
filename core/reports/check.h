#pragma once

#include "plant/survey.h"

namespace dam {

/// Something that a check has found.
struct Defect
{
    enum Severity { Wrong, Risky };

    Severity severity = Wrong;
    /// Null if it is about the whole module.
    const Point *point = nullptr;
    Text finding;
    Text remedy;
};

inline constexpr Names<Defect::Severity, 2> severityNames{
    {{Defect::Wrong, "wrong"}, {Defect::Risky, "risky"}}};
Text titleOf(Defect::Severity severity);

/// Gives each module the due date of its last calibration record on this computer.
QList<Survey> withCalibrationDates(QList<Survey> modules, const Workspace &workspace);

/// What is wrong with a module as it was read, and then what is risky.
QList<Defect> defectsOf(const Survey &module);

} // namespace dam
