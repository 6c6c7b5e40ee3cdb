#pragma once

#include "base/text.h"
#include <QJsonObject>
#include <QStringList>
#include <optional>

namespace dam {

/// Another reading of a module's registers than the model's.
struct Correction
{
    Text claim;
    QJsonObject definition;
    /// The trial has shown it to be right, and not only the model to be wrong.
    bool isProven = false;
};

struct TrialFinding
{
    bool holds = false;
    Text evidence;
    std::optional<Correction> correction;
    /// The ids of further assumptions that hold if this one does, or once it is corrected.
    QStringList alsoSettles;
};

} // namespace dam
