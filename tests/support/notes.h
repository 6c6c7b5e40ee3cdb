#pragma once

#include "support/rigs.h"

#include <QDir>
#include <QJsonDocument>

namespace dam::test {

/// As if the unfinished work in this folder had been done that much earlier.
inline void backdateNotes(const QString &folder, std::chrono::seconds age)
{
    for (const QFileInfo &entry : QDir(folder).entryInfoList({u"*.json"_s})) {
        QJsonObject note = QJsonDocument::fromJson(contentOf(entry.filePath())).object();
        const auto begun = QDateTime::fromString(note[u"begun"].toString(), Qt::ISODateWithMs);
        note[u"begun"] = begun.addSecs(-age.count()).toString(Qt::ISODateWithMs);
        QFile file(entry.filePath());
        if (!file.open(QIODevice::WriteOnly) || file.write(QJsonDocument(note).toJson()) < 0)
            qFatal("A note cannot be rewritten.");
    }
}

} // namespace dam::test
