#include "plant/port_map.h"

#include "base/files.h"
#include "base/json_node.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace dam {

namespace {

constexpr int portMapFormat = 1;
constexpr qint64 portMapSizeLimit = qint64(1024) * 1024;

QString portMapPath()
{
    return dataFolder() + u"/ports.json"_s;
}

Result<QJsonObject> loadAllPortMaps()
{
    if (!QFile::exists(portMapPath()))
        return QJsonObject();
    return loadFile(portMapPath(), portMapSizeLimit,
                    [](const QByteArray &bytes) -> Result<QJsonObject> {
                        const auto root = JsonNode::parseDocument(bytes, u"ports"_s, portMapFormat);
                        if (!root)
                            return root.error();
                        return (*root)["plants"].value().toObject();
                    });
}

} // namespace

QMap<QString, QString> loadPortMap(const QString &plantPath)
{
    QMap<QString, QString> ports;
    if (const auto plants = loadAllPortMaps()) {
        const QJsonObject own = plants->value(plantPath).toObject();
        for (auto port = own.begin(); port != own.end(); ++port)
            ports.insert(port.key(), port->toString());
    }
    return ports;
}

Result<> savePortMap(const QString &plantPath, const QMap<QString, QString> &ports)
{
    auto plants = loadAllPortMaps();
    if (!plants)
        return plants.error();
    QJsonObject own;
    for (const auto &[inFile, here] : ports.asKeyValueRange())
        own.insert(inFile, here);
    plants->insert(plantPath, own);
    QDir().mkpath(dataFolder());
    const QJsonObject root{
        {u"format"_s, portMapFormat}, {u"kind"_s, u"ports"_s}, {u"plants"_s, *plants}};
    return saveFile(portMapPath(), QJsonDocument(root).toJson());
}

} // namespace dam
