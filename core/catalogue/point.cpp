#include "catalogue/point.h"

#include <QMap>

namespace dam {

namespace {

constexpr Names<Role, 12> channelKeys{{{Role::Value, "value"},
                                       {Role::Readback, "readback"},
                                       {Role::Range, "range"},
                                       {Role::Rate, "rate"},
                                       {Role::PowerOn, "power_on"},
                                       {Role::Safe, "safe"},
                                       {Role::Emergency, "emergency"},
                                       {Role::EmergencyEnabled, "emergency_enabled"},
                                       {Role::LowLimit, "low_limit"},
                                       {Role::HighLimit, "high_limit"},
                                       {Role::Alarm, "alarm"},
                                       {Role::AlarmOutput, "alarm_output"}}};

constexpr Names<Role, 7> laterChannelKeys{{{Role::AlarmOutput, "low_alarm_output"},
                                           {Role::AlarmOutput, "high_alarm_output"},
                                           {Role::AlarmMode, "low_alarm_mode"},
                                           {Role::AlarmMode, "high_alarm_mode"},
                                           {Role::LowAlarm, "low_alarm"},
                                           {Role::HighAlarm, "high_alarm"},
                                           {Role::Count, "count"}}};

constexpr Names<Role, 13> moduleKeys{{{Role::Rate, "ao.rate"},
                                      {Role::Address, "link.address"},
                                      {Role::Baud, "link.baud"},
                                      {Role::Parity, "link.parity"},
                                      {Role::CommTimeout, "comm_timeout"},
                                      {Role::WatchdogEnabled, "watchdog.enabled"},
                                      {Role::WatchdogTimeout, "watchdog.timeout"},
                                      {Role::WatchdogTripped, "watchdog.tripped"},
                                      {Role::Restarted, "restarted"},
                                      {Role::Ip, "net.ip"},
                                      {Role::Mask, "net.mask"},
                                      {Role::Gateway, "net.gateway"},
                                      {Role::Mac, "net.mac"}}};

} // namespace

Text Point::title() const
{
    if (channel < 0)
        return label;
    if (role == Role::Value)
        return channelTitle;
    return Text::plain(u"%1 · %2"_s).arg(channelTitle, label);
}

bool Point::isLinkSetting() const
{
    return role == Role::Address || role == Role::Baud || role == Role::Parity;
}

const Choice *Point::choiceNamed(const QString &wanted) const
{
    const auto choice = std::ranges::find(choices, wanted, &Choice::name);
    return choice == choices.end() ? nullptr : &*choice;
}

Role roleOfKey(const QString &key, bool isOfChannel, int format)
{
    if (!isOfChannel)
        return valueNamed(moduleKeys, key).value_or(Role::Other);
    if (const auto later = valueNamed(laterChannelKeys, key); later && format > 1)
        return *later;
    return valueNamed(channelKeys, key).value_or(Role::Other);
}

Text labelOf(Role role)
{
    static const QMap<Role, Text> labels{
        {Role::Value, Text::tr("Value")},
        {Role::Readback, Text::tr("Read-back")},
        {Role::Range, Text::tr("Range")},
        {Role::Rate, Text::tr("Rate")},
        {Role::PowerOn, Text::tr("Power-on value")},
        {Role::Safe, Text::tr("Safe value")},
        {Role::Emergency, Text::tr("Emergency value")},
        {Role::EmergencyEnabled, Text::tr("Emergency output enabled")},
        {Role::LowLimit, Text::tr("Low limit")},
        {Role::HighLimit, Text::tr("High limit")},
        {Role::Alarm, Text::tr("Alarm")},
        {Role::AlarmOutput, Text::tr("Output follows")},
        {Role::AlarmMode, Text::tr("Alarm mode")},
        {Role::LowAlarm, Text::tr("Low alarm")},
        {Role::HighAlarm, Text::tr("High alarm")},
        {Role::Count, Text::tr("Count", "of a counter")},
        {Role::Address, Text::tr("Address")},
        {Role::Baud, Text::tr("Baud rate")},
        {Role::Parity, Text::tr("Parity")},
        {Role::CommTimeout, Text::tr("Communication timeout")},
        {Role::WatchdogEnabled, Text::tr("Watchdog enabled")},
        {Role::WatchdogTimeout, Text::tr("Watchdog timeout")},
        {Role::WatchdogTripped, Text::tr("Watchdog tripped")},
        {Role::Restarted, Text::tr("Module restarted")},
        {Role::Ip, Text::tr("IP address")},
        {Role::Mask, Text::tr("Subnet mask")},
        {Role::Gateway, Text::tr("Gateway")},
        {Role::Mac, Text::tr("MAC address")},
    };
    return labels.value(role);
}

} // namespace dam
