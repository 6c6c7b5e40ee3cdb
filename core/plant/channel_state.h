#pragma once

#include "plant/plant_module.h"

#include <bitset>

namespace dam {

/// A channel of a plant's module. One of no known model has a single row, without a channel.
struct PlantChannel
{
    PlantModule *module = nullptr;
    const Channel *channel = nullptr;

    /// Null if it has none.
    const Point *point(Role role) const;
    Reading reading(Role role) const { return module->reading(point(role)); }
    ChannelLabel label() const;
    /// "Feed valves: AO0 FV-101"
    Text title() const;
    /// It has no tag, though others of its module have.
    bool isUnused() const;

    bool operator==(const PlantChannel &) const = default;
};

QList<PlantChannel> channelsOf(PlantModule &module);

/// The tags that several channels have, in folded case.
QSet<QString> repeatedTagsOf(const QList<PlantModule *> &modules);

/// The worst first.
enum class Trouble { Offline, Tripped, Alarm, Invalid, Differs };
inline constexpr std::array allTroubles{Trouble::Offline, Trouble::Tripped, Trouble::Alarm,
                                        Trouble::Invalid, Trouble::Differs};

class Troubles
{
public:
    void set(Trouble trouble, bool isPresent = true) { m_present.set(size_t(trouble), isPresent); }
    bool has(Trouble trouble) const { return m_present.test(size_t(trouble)); }
    std::optional<Trouble> worst() const;
    bool operator==(const Troubles &) const = default;

private:
    std::bitset<allTroubles.size()> m_present;
};

Text titleOf(Trouble trouble);
/// One for each of channelsOf(). A setting that belongs to no channel counts for all of them.
QList<Troubles> troublesOf(const PlantModule &module);

} // namespace dam
