#pragma once

#include "base/result.h"
#include "catalogue/model.h"
#include "catalogue/point.h"
#include "catalogue/range.h"
#include "protocol/bytes.h"

namespace dam {

/// A point's name and a value for it, both as the user typed them.
struct Assignment
{
    QString point;
    QString value;

    /// From "ao0.value=12mA".
    static Result<Assignment> parse(const QString &text);

    bool operator==(const Assignment &) const = default;
};

using Assignments = QList<Assignment>;

/// "ao0.value=12 mA, ao1.value=0 V"
/// The window words them by `model`, if that is known.
Text describeAssignments(const Assignments &assignments, const Model *model);

/// A checked value for a point, and the range by which it is to be coded.
struct Write
{
    const Point *point = nullptr;
    Value value;
    const Range *range = nullptr;
    /// If there are any, these are written, whatever the model file makes of them.
    Words words;

    /// Puts back what was read. A model file may be wrong about the scale, so a value will not do.
    static Write ofWords(const Point &point, const Words &words, const Range *range);
    /// Of an analog point: 0 V, 0 mA or 4 mA.
    static Write rest(const Point &point, const Range &range);

    Assignment toAssignment() const;
    /// Only for a point that is one number.
    Code code() const;
    /// Bits of its register that the point does not own come from `surroundings`.
    Words encoded(const Words &surroundings = {}) const;
    bool isHeldBy(const Words &held) const;

    bool operator==(const Write &) const = default;
};

/// Null if none of the writes is to that point.
const Write *writeOf(const QList<Write> &writes, const Point *point);

} // namespace dam
