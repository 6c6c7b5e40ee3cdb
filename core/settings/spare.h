#pragma once

#include "plant/module_entry.h"

namespace dam {

// What a module must show before it is given another's settings and place.

/// By a write, as opposed to by switches.
bool isGivenItsAddress(const Model &model);

/// Where a module fresh from the factory answers, once it is connected for `entry`.
Target factoryPlaceOf(const ModuleEntry &entry);
/// The same on another port, or for an Ethernet module at another host.
Result<Target> factoryPlaceOn(const ModuleEntry &entry, const QString &portOrHost);

/// Where a module that answers on a bench adapter will be in the plant.
Target onLineOf(const ModuleEntry &entry, Target place);

/// What a new module is taken to hold: outputs and their fallbacks at rest, and no timeout. The
/// ranges are those of `wanted`, or else the factory's where they are known, or else the present
/// ones.
Settings settingsAtRest(const Snapshot &spare, const Settings &wanted = {});

/// Fails if `place` is where another module of the plant works, and that one could not be told
/// from a new one.
Result<> checkFreshPlace(const ModuleEntry &entry, const Target &place,
                         const QList<Neighbour> &plant);

enum class UsedSpare { Refuse, Overwrite };

/// Reads the module. It must be none that the plant has already, whatever `used` says.
Result<> checkSpare(ModuleClient &spare, const ModuleEntry &entry, const QList<Neighbour> &plant,
                    UsedSpare used);

} // namespace dam
