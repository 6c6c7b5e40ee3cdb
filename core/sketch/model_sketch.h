#pragma once

#include "catalogue/catalogue.h"
#include "catalogue/number_format.h"
#include "control/snapshot.h"

namespace dam {

/// A run of like channels, as the user copies it from a manual's address table.
struct ChannelSketch
{
    enum Kind { AnalogInput, AnalogOutput, DigitalInput, DigitalOutput, Counter };

    Kind kind = AnalogInput;
    int count = 1;
    /// "30001". For digital channels that are the bits of a register, it may name the first:
    /// "40193.8".
    QString firstAddress;
    /// From one channel's address to the next's. With 0, they follow each other.
    int stride = 0;
    NumberFormat format;
    /// "4..20mA" and "0..65535". Without a range, `step` says what one code is: "0.1 °C".
    QString range;
    QString codes;
    QString step;

    bool isDigital() const { return kind == DigitalInput || kind == DigitalOutput; }
    bool hasRange() const
    {
        return kind == AnalogOutput || (kind == AnalogInput && !range.trimmed().isEmpty());
    }
    bool isOutput() const { return kind == AnalogOutput || kind == DigitalOutput; }
};

inline constexpr Names<ChannelSketch::Kind, 5> sketchKindNames{
    {{ChannelSketch::AnalogInput, "analog_input"},
     {ChannelSketch::AnalogOutput, "analog_output"},
     {ChannelSketch::DigitalInput, "digital_input"},
     {ChannelSketch::DigitalOutput, "digital_output"},
     {ChannelSketch::Counter, "counter"}}};

Text titleOf(ChannelSketch::Kind kind);

/// A model that is made without writing JSON. Its outputs are locked until they are confirmed.
struct ModelSketch
{
    /// Only for a device that does not say what it is.
    QString name;
    QList<ChannelSketch> groups;

    /// Whether the module lacks a map or a scale, or has one that was sketched.
    static bool suits(const Snapshot &module);
    /// What was entered for the module's model, or else blank runs of what its description names.
    static ModelSketch of(const Snapshot &module);

    /// The module's model with these channels, or a new one for a device that has none.
    Result<Model> modelFor(const Snapshot &module) const;
    /// Saves that as a file of the user's.
    Result<const Model *> saveFor(const Snapshot &module, Catalogue &catalogue) const;
};

} // namespace dam
