#pragma once

#include "base/text.h"

#include <QJsonObject>
#include <QStringList>

#include "catalogue/range.h"
#include <optional>

namespace dam {

/// How an owner of the module settles an assumption.
struct Trial
{
    enum Kind {
        None,
        Scale, ///< a channel is compared with a meter, or with a known signal
        VisualCheck, ///< the user looks, and answers
    };

    Kind kind = None;

    /// For a scale: the ranges that are in doubt. With none, any range serves.
    QStringList ranges;
    /// Where another source has these ranges end.
    std::optional<double> otherHigh;

    /// For a glance: what the user does first, and what is then written, as "point=value".
    Text preparation;
    QStringList settings;
    /// The point whose value stands for %1 in the question.
    QString shown;
    Text question;
    /// What the user would see if it were the other way, and the keys that points then get.
    Text otherAnswer;
    QJsonObject correction;

    bool doubts(const Range &range) const
    {
        return ranges.isEmpty() || ranges.contains(range.name);
    }
};

/// Something that no manual states, and how an owner of the module can find out.
struct Assumption
{
    QString id;
    Text claim;
    Text check;
    Trial trial;
    /// The points that rest on it are not written until it is confirmed.
    bool locks = false;
    /// Changes with the places and scales of those points, and a confirmation then lapses.
    QString digest;
};

} // namespace dam
