#pragma once

#include "plant/module_entry.h"

namespace dam {

/// Something to watch for.
struct Trigger
{
    enum Kind { Above, Below, Jump, Misses, SettingWritten };

    Kind kind = Above;
    /// A tag, or a point's name.
    QString subject;
    double amount = 0;
    /// The channel's own or its process unit. With none, the amount is of the signal.
    QString unit;

    /// From "FV-101>18mA", "FV-101<10", "FV-101~2", "misses=3" or "setting".
    static Result<Trigger> parse(const QString &text);
    /// From the fields of a form.
    static Result<Trigger> of(Kind kind, const QString &subject, const QString &amount);
    QString toString() const;
    Text title() const;

    bool watchesValue() const { return kind <= Jump; }
    bool isAbout(const ModuleEntry &entry, const Point &point) const;
    /// Fails if it could never fire on these modules.
    Result<> checkAgainst(const ModuleEntries &entries) const;
    /// In the trigger's unit. Empty if the reading has no value in it.
    std::optional<double> numberOf(const ModuleEntry &entry, const Point &point,
                                   const Reading &reading) const;
    bool firesOn(double before, double now) const;
    bool operator==(const Trigger &) const = default;
};

using Triggers = QList<Trigger>;

Text titleOf(Trigger::Kind kind);

} // namespace dam
