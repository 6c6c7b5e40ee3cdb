#pragma once

#include "catalogue/value.h"
#include "protocol/block.h"

#include <QMap>

namespace dam {

/// What a point means to the procedures and panels. Its key in the model file decides it.
enum class Role {
    // Of a channel.
    Value,
    Readback,
    Range,
    Rate,
    PowerOn,
    Safe,
    Emergency,
    EmergencyEnabled,
    LowLimit,
    HighLimit,
    Alarm,
    AlarmOutput,
    AlarmMode,
    LowAlarm,
    HighAlarm,
    Count,
    // Of the module.
    Address,
    Baud,
    Parity,
    CommTimeout,
    WatchdogEnabled,
    WatchdogTimeout,
    WatchdogTripped,
    Restarted,
    Ip,
    Mask,
    Gateway,
    Mac,
    Other,
};

enum class Access { ReadWrite, ReadOnly, ClearOnly };
enum class NetworkField { Ip, Mask, Gateway, Mac, TcpPort, HttpPort, UdpPort, Dhcp };
enum class Encoding { Unsigned, Signed, Float };
inline constexpr Names<Encoding, 3> encodingNames{
    {{Encoding::Unsigned, "unsigned"}, {Encoding::Signed, "signed"}, {Encoding::Float, "float"}}};

struct Choice
{
    QString name;
    Code code;
    Text title;
    /// For rates: the same speed in each unit that the channel can have.
    QList<Quantity> perSecond;
};

/// A named, typed value of a module, with its place on the wire.
struct Point
{
    enum Type {
        Analog, ///< scaled by its channel's range
        Switch,
        Selection,
        Number,
        Network,
        Digits,
    };

    QString name;
    Text label;
    Text channelTitle;
    int index = 0; ///< in Model::points
    int channel = -1; ///< in Model::channels
    Role role = Role::Other;
    Type type = Number;
    Access access = Access::ReadWrite;
    /// Polled all the time, and not part of a backup. The rest are settings.
    bool isLive = false;
    /// The value of an input channel.
    bool isInput = false;
    /// Some firmware lacks it, so it is read on its own and its absence is no fault.
    bool isOptional = false;
    /// All channels of its kind have it at this one place.
    bool isShared = false;
    /// In Model::points: those that must have been read for this one to mean anything.
    QList<int> supports;
    /// It is among another point's supports.
    bool isSupport = false;
    /// Keys of its declaration that have no effect.
    QStringList idleKeys;
    QList<int> assumptions; ///< in Model::assumptions

    Block block;
    quint32 mask = 0; ///< the bits that it owns; 0 for all
    /// Bits of its register that make the module act, and so are always written as 0.
    quint16 commandBits = 0;
    /// Of a switch that takes other codes than it reads: by state, what its register is sent.
    QMap<bool, quint16> writeCodes;
    bool isHighWordFirst = false;
    bool hasSwappedBytes = false; ///< within each word
    bool isRightmostFirst = false; ///< of a display's digits
    Encoding encoding = Encoding::Unsigned;

    QList<Choice> choices;
    NetworkField field = NetworkField::Ip;
    Unit unit = Unit::None; ///< a Number is its code times `step` plus `offset`, in this unit
    double step = 1;
    double offset = 0;
    Code lowest;
    Code highest;

    /// "AO0 · Range"
    Text title() const;
    /// For messages: its name at a terminal, and its title in the window.
    Text mention() const { return Text::byAudience(Text::plain(name), title()); }
    bool isWritable() const { return access != Access::ReadOnly; }
    /// Address, baud rate and parity.
    bool isLinkSetting() const;
    /// What drives a valve or a relay right now.
    bool isOutput() const { return role == Role::Value && isWritable(); }
    /// The part of the name before the dot.
    QString group() const { return name.section(u'.', 0, 0); }
    const Choice *choiceNamed(const QString &wanted) const;
    /// Of a Number.
    Quantity quantityOf(Code code) const { return {offset + step * double(code.value), unit}; }
    /// Code 0 keeps an alarm from acting.
    bool armsAlarm() const { return role == Role::AlarmOutput || role == Role::AlarmMode; }
};

/// A file of format 1 may use the later keys for points of its own.
Role roleOfKey(const QString &key, bool isOfChannel, int format);
/// Empty for Role::Other, whose label comes from the model file.
Text labelOf(Role role);

} // namespace dam
