#include "trigger/incident_store.h"

#include "base/files.h"
#include "protocol/bytes.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

namespace dam {

IncidentStore::IncidentStore(const QString &dataFolder)
    : m_folder(dataFolder + u"/incidents"_s)
{
}

QString IncidentStore::idFor(qint64 time, const QString &module)
{
    return QDateTime::fromMSecsSinceEpoch(time).toString(u"yyyyMMdd-HHmmss-")
           + QString::fromLatin1(toHexDigits(crc16(module.toUtf8()), 4));
}

Result<> IncidentStore::save(const Incident &incident) const
{
    QDir().mkpath(m_folder);
    if (auto saved = saveFile(pathOf(incident.id),
                              QJsonDocument(incident.toJson()).toJson(QJsonDocument::Compact));
        !saved)
        return saved;
    const QStringList all = ids();
    for (qsizetype i = 0; i < all.size() - mostKept; ++i)
        QFile::remove(pathOf(all[i]));
    return {};
}

QStringList IncidentStore::ids() const
{
    QFileInfoList files = QDir(m_folder).entryInfoList({u"*.json"_s}, QDir::Files, QDir::Name);
    std::ranges::stable_sort(
        files, {}, [](const QFileInfo &file) { return file.lastModified().toMSecsSinceEpoch(); });
    QStringList all;
    for (const QFileInfo &file : std::as_const(files))
        all.append(file.completeBaseName());
    return all;
}

Result<Incident> IncidentStore::load(const QString &id) const
{
    const QStringList all = ids();
    if (all.isEmpty())
        return Error{Error::BadInput, Text::tr("No trigger has fired yet."),
                     Text::tr("Listen or watch with a trigger first.")};
    if (!id.isEmpty() && !all.contains(id))
        return Error{
            Error::BadInput, Text::tr("There is no incident “%1”.").arg(id),
            Text::tr("Only the last %1 are kept. “damctl incidents” lists them.").arg(mostKept)};
    return loadFile(pathOf(id.isEmpty() ? all.last() : id), largestOwnFile, Incident::read);
}

} // namespace dam
