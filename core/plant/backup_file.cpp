#include "plant/backup_file.h"

#include "base/files.h"
#include "base/stopwatch.h"

#include <QJsonDocument>

namespace dam {

Result<> Backup::checkFits(const Model &other) const
{
    if (model == &other)
        return {};
    return Error{
        Error::BadInput,
        Text::tr("The file is for a %1, but the module is a %2.").arg(model->name, other.name),
        Text::tr("Choose a backup of the same model.")};
}

Result<> saveBackup(const QString &path, const Identity &identity, const Settings &settings)
{
    const QJsonObject root{{u"format"_s, backupFormat},
                           {u"kind"_s, u"backup"_s},
                           {u"model"_s, identity.model->name},
                           {u"firmware"_s, identity.firmware},
                           {u"serial_number"_s, identity.serialNumber},
                           {u"saved"_s, timestampOf(QDateTime::currentDateTimeUtc())},
                           {u"settings"_s, settingsToJson(settings)}};
    return saveFile(path, QJsonDocument(root).toJson());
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
        const Model *model = readModelName((*root)["model"], catalogue);
        return root->resultOf(Backup{model, model ? readSettings(settings, *model) : Settings()});
    });
}

const Model *readModelName(const JsonNode &node, const Catalogue &catalogue)
{
    const auto model = catalogue.named(node.string());
    if (!model)
        node.reject(model.error());
    return model ? *model : nullptr;
}

} // namespace dam
