#include "plant/port_map.h"

#include "base/json_node.h"
#include "base/store.h"

namespace dam {

namespace {

constexpr int portMapFormat = 1;

/// By the plant file's path.
using PortMaps = QMap<QString, PortNames>;

Result<PortMaps> readPortMaps(const QByteArray &json)
{
    const auto root = JsonNode::parseDocument(json, u"ports"_s, portMapFormat);
    if (!root)
        return root.error();
    PortMaps maps;
    const JsonNode plants = (*root)["plants"];
    for (const QString &path : plants.keys()) {
        const JsonNode plant = plants.member(path);
        PortNames &names = maps[path];
        for (const QString &port : plant.keys())
            names.insert(port, plant.member(port).string());
    }
    return root->resultOf(maps);
}

QJsonObject portMapsToJson(const PortMaps &maps)
{
    QJsonObject plants;
    for (const auto &[path, names] : maps.asKeyValueRange()) {
        QJsonObject ports;
        for (const auto &[inFile, here] : names.asKeyValueRange())
            ports.insert(inFile, here);
        plants.insert(path, ports);
    }
    return {{u"format"_s, portMapFormat}, {u"kind"_s, u"ports"_s}, {u"plants"_s, plants}};
}

Store<PortMaps> portMapStore()
{
    return {dataFolder() + u"/ports.json"_s, readPortMaps, portMapsToJson};
}

QStringList pathsOfPlant(const PortMaps &maps, const QString &plantPath)
{
    const QString real = realPathOf(plantPath);
    QStringList paths = maps.keys();
    paths.removeIf([&](const QString &path) { return realPathOf(path) != real; });
    return paths;
}

} // namespace

QString realPathOf(const QString &path)
{
    const QFileInfo file(path);
    if (QString real = file.canonicalFilePath(); !real.isEmpty() || path.isEmpty())
        return real;
    const QString folder = file.dir().canonicalPath();
    if (folder.isEmpty())
        return file.absoluteFilePath();
    return QDir(folder).filePath(file.fileName());
}

Result<PortNames> loadPortMap(const QString &plantPath)
{
    const auto maps = portMapStore().load();
    if (!maps) {
        Error error = maps.error().with(
            Text::tr("Without this file it is not known which port each line of a plant is on."));
        error.remedy = Text::tr("Repair it, or delete it and map the ports again.");
        return error;
    }
    if (maps->contains(plantPath))
        return maps->value(plantPath);

    // Release 0.2.0 kept a map for each path by which the file was opened.
    const QStringList paths = pathsOfPlant(*maps, plantPath);
    const PortNames names = maps->value(paths.value(0));
    if (std::ranges::any_of(paths,
                            [&](const QString &path) { return maps->value(path) != names; })) {
        return Error{Error::BadInput,
                     Text::tr("%1 has several port maps on this computer, under different paths.")
                         .arg(QDir::toNativeSeparators(plantPath)),
                     Text::tr("Open it as %1.").arg(QDir::toNativeSeparators(paths.first()))};
    }
    return names;
}

Result<> savePortMap(const QString &plantPath, const PortNames &ports)
{
    return portMapStore().update([&](PortMaps &maps) -> Result<> {
        // The link may go, or come to lead to another version of the file.
        for (const QString &path :
             pathsOfPlant(maps, plantPath) + QStringList{plantPath, realPathOf(plantPath)})
            maps.insert(path, ports);
        return {};
    });
}

} // namespace dam
