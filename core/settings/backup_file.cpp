#include "settings/backup_file.h"

#include "base/files.h"
#include "base/stopwatch.h"

#include <QJsonDocument>

namespace dam {

namespace {

/// None if the backup is of another model.
Result<Settings> settingsInBackup(const QByteArray &bytes, const Model &model)
{
    const auto root = JsonNode::parseDocument(bytes, u"backup"_s, backupFormat);
    if (!root)
        return root.error();
    if ((*root)["model"].optionalString() != model.name)
        return Settings();
    return root->resultOf(readSettings((*root)["settings"], model));
}

} // namespace

Result<> Backup::checkFits(const Model &other) const
{
    if (model == &other)
        return {};
    return Error{
        Error::BadInput,
        Text::tr("The file is for a %1, but the module is a %2.").arg(model->name, other.name),
        Text::tr("Choose a backup of the same model.")};
}

Result<Settings> settingsAboutToBeReplaced(const QString &path, const Model &model)
{
    if (checkAbsent(path, {}))
        return Settings();
    if (kindOfFile(path) != u"backup")
        return otherKindError(path);

    const auto settings = loadFile(path, backupSizeLimit, [&](const QByteArray &bytes) {
        return settingsInBackup(bytes, model);
    });
    return settings ? *settings : Settings();
}

Result<QString> saveBackup(const QString &path, const Identity &identity, const Settings &settings)
{
    const auto earlier = settingsAboutToBeReplaced(path, *identity.model);
    if (!earlier)
        return earlier.error();
    const bool isSame = !earlier->isEmpty() && compare(*earlier, settings).isEmpty();
    auto copy = isSame || checkAbsent(path, {}) ? QString() : keepEarlierCopy(path);
    if (!copy)
        return copy;

    const QJsonObject root{{u"format"_s, backupFormat},
                           {u"kind"_s, u"backup"_s},
                           {u"model"_s, identity.model->name},
                           {u"firmware"_s, identity.firmware},
                           {u"serial_number"_s, identity.serialNumber},
                           {u"saved"_s, timestampOf(QDateTime::currentDateTimeUtc())},
                           {u"settings"_s, settingsToJson(settings)}};
    const QByteArray json = QJsonDocument(root).toJson();
    const auto parse = [&](const QByteArray &bytes) {
        return settingsInBackup(bytes, *identity.model);
    };
    if (const auto saved = saveFile(path, json, backupSizeLimit, parse); !saved)
        return saved.error();
    return copy;
}

Result<Backup> loadBackup(const QString &path, const Catalogue &catalogue)
{
    return loadFile(path, backupSizeLimit, [&](const QByteArray &bytes) -> Result<Backup> {
        const auto root = JsonNode::parseDocument(bytes, u"backup"_s, backupFormat);
        if (!root)
            return root.error();
        root->allowOnly(
            {"format", "kind", "model", "firmware", "serial_number", "saved", "settings"});
        const JsonNode settings = (*root)["settings"];
        if (!settings.exists())
            settings.fail(Text::tr("expected an object in braces"));
        const auto named = modelOfSaved(catalogue, (*root)["model"].string(), settings);
        if (!named)
            (*root)["model"].reject(named.error());
        const Model *model = named ? *named : nullptr;
        return root->resultOf(Backup{model, model ? readSettings(settings, *model) : Settings()});
    });
}

} // namespace dam
