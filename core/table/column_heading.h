#pragma once

#include <QString>

namespace dam {

/// What the heading of a table's column says.
struct ColumnHeading
{
    enum Meaning {
        Unknown,
        Time, ///< from the start
        Duration,
        Value,
        UnitOfValue, ///< each row names its own unit
        Remark, ///< notes, row numbers and dates
    };

    QString text; ///< as the file has it
    QString name; ///< without a unit in brackets
    /// A symbol if it is a known one, and otherwise as it was written.
    QString unit;
    /// False if the unit only follows from the name, as V does from "Voltage".
    bool isUnitStated = false;
    Meaning meaning = Unknown;
    /// Whether each word of it is known, so that none can be a unit that would be overlooked.
    bool isUnderstood = false;

    static ColumnHeading parse(const QString &text);
    /// As it is written in a recording: "ao0.value (mA)".
    static QString format(const QString &name, const QString &unit);

    bool isAboutTime() const { return meaning == Time || meaning == Duration; }
    /// Takes in a unit that another row gives. If it has another, it keeps both, which is no unit.
    void addUnit(const QString &written);
};

} // namespace dam
