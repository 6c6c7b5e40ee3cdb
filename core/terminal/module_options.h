#pragma once

#include "demo/demo_plant.h"
#include "plant/plant_file.h"
#include "plant/workspace.h"
#include "terminal/arguments.h"

namespace dam::terminal {

/// How both programs are told of a module.
Options moduleOptions();

/// --delay, --connect-delay, --rts and --share-line, which are among them.
Options lineOptions();
/// `options`, with what the command line changes.
LineOptions readLineOptions(Arguments &arguments, LineOptions options = {});

/// Gives `entry` the ranges that --range names.
void readRanges(Arguments &arguments, ModuleEntry &entry);

/// The modules that a command line names, and where they come from.
struct Naming
{
    ModuleEntries entries; ///< empty if it names none
    PlantFile file;
    /// The one that --module picks.
    std::optional<qsizetype> chosen;
};

/// `demo` must be there if --demo is given. Its modules are named in `language`. Sends nothing.
Result<Naming> readNaming(Arguments &arguments, Workspace &workspace, const sim::DemoPlant *demo,
                          Language language);

/// Where a module is and what it is, as `scan` prints it.
QJsonObject placeToJson(const Target &target, const Identity &identity);

} // namespace dam::terminal
