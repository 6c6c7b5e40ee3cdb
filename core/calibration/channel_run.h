#pragma once

#include "meter/accuracy.h"

namespace dam {

enum class Rule { Simple, Guarded };

inline constexpr Names<Rule, 2> ruleNames{{{Rule::Simple, "simple"}, {Rule::Guarded, "guarded"}}};

Text titleOf(Rule rule);
Text describe(Rule rule);

/// Where the reference's values come from.
enum class ValueSource { Meter, Typed, Applied };

inline constexpr Names<ValueSource, 3> valueSourceNames{{{ValueSource::Meter, "meter"},
                                                         {ValueSource::Typed, "typed"},
                                                         {ValueSource::Applied, "applied"}}};

struct MeasuredPoint
{
    /// What the output's code stands for, or what was applied to the input.
    double nominal = 0;
    bool isFalling = false;
    QList<double> samples;
    std::optional<double> readback;
    /// What was asked for, if another value was applied.
    std::optional<double> planned;
    /// The means of earlier tries, if the point was measured again.
    QList<double> superseded;

    /// The same for the rising and the falling point, and in every run.
    double level() const { return planned.value_or(nominal); }
    double mean() const;
    /// The sample standard deviation; 0 for a single sample.
    double deviation() const;

    bool operator==(const MeasuredPoint &) const = default;
};

/// What was measured on one channel, and the limits that it is held to. Percentages are of span.
struct ChannelRun
{
    QString channel;
    QString tag;
    QString range;
    QString sensor; ///< an RTD's name, or a thermocouple's letter
    Unit unit = Unit::None;
    double low = 0;
    double high = 1;
    double tolerance = 0;
    double readbackTolerance = 0;
    std::optional<Accuracy> accuracy;
    Rule rule = Rule::Simple;
    ValueSource source = ValueSource::Meter;
    qsizetype plannedPoints = 0;
    QList<MeasuredPoint> points;
    /// Of what is read: the meter, or an input. Records before format 3 have none, and keep their
    /// simpler evaluation.
    std::optional<double> resolution;

    double percentOfSpan(double amount) const { return 100 * amount / (high - low); }
    /// Enough to show a hundredth of the usual tolerance.
    int decimals() const;
    /// Of the reference at that value, in the channel's unit. 0 without an accuracy.
    double halfWidthAt(double value) const;
    QString title() const;
    /// "4 to 20 mA"
    Text rangeTitle() const;
};

} // namespace dam
