#pragma once

#include "base/json_node.h"
#include "control/module_client.h"

#include <QJsonObject>

namespace dam {

/// Saved values of one module, in the order of its model's points.
using Settings = QList<Write>;

/// What a comparison or a restore takes in besides the plain settings.
struct Scope
{
    bool hasOutputs = false;
    bool hasAddresses = false; ///< address, baud rate, parity and network settings

    /// Whether a restore writes it.
    bool includes(const Point &point) const;
    /// Also takes in the settings that can only be read.
    bool compares(const Point &point) const;
};

/// Every setting, the read-only ones too, and the outputs.
PointList pointsToSave(const Model &model);
/// Those of them that have a valid reading.
Settings settingsOf(const Snapshot &snapshot);
Result<Settings> fetchSettings(ModuleClient &client);
/// Without address, baud rate, parity and network settings, which no two modules may share.
Settings settingsToCopy(Settings settings);
/// Without these points. Where a range differs, it and the values that it scales go together.
Settings settingsWithout(Settings settings, const PointList &points, const Snapshot &snapshot);
/// With the module's own values for these points, and for those that go with them.
Settings settingsAccepting(Settings settings, const PointList &points, const Snapshot &snapshot);
/// Names the points that settingsOf() had to leave out. Empty if there are none.
Text describeUnsaved(const Snapshot &snapshot);

/// Those that a new file for their model still explains.
Settings settingsCarriedTo(const Model &model, const Settings &settings);
/// The model that saved data name: a known one, or an unlisted one if they are only its address.
Result<const Model *> modelOfSaved(const Catalogue &catalogue, const QString &name,
                                   const JsonNode &settings);

QJsonObject settingsToJson(const Settings &settings);
/// Checks each value against the model, and against the range that is saved with it.
Settings readSettings(const JsonNode &node, const Model &model);

struct Difference
{
    Write saved;
    Reading actual;

    const Point &point() const { return *saved.point; }
    /// Whether writing the saved value would put it right.
    bool isWritable(const Model &model) const;
    Text savedText() const;
    Text actualText() const;
};

/// Points that have not been read, or that the firmware lacks, make no difference.
QList<Difference> compare(const Settings &settings, const Snapshot &snapshot, Scope scope = {});
/// What a backup that has read `fresh` would lose of `earlier`. The live outputs do not count.
QList<Difference> compare(const Settings &earlier, const Settings &fresh);
/// Reads the module first.
Result<QList<Difference>> compare(const Settings &settings, ModuleClient &client, Scope scope);

} // namespace dam
