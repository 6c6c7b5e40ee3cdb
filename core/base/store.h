#pragma once

#include "base/files.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <functional>

namespace dam {

/// Runs `work` while no other thread or program does so for the same file. If the lock cannot be
/// had, `work` does not run.
Result<> whileLocked(const QString &path, const std::function<Result<>()> &work);

/// By name. A missing folder has none; one that cannot be read is an error.
Result<QStringList> jsonFilesIn(const QString &folder);

/// A JSON file of the data folder, which several programs may change at once.
template <typename Content>
class Store
{
public:
    using Parse = Result<Content> (*)(const QByteArray &);
    using Format = QJsonObject (*)(const Content &);

    Store(QString path, Parse parse, Format format)
        : m_path(std::move(path))
        , m_parse(parse)
        , m_format(format)
    {
    }

    const QString &path() const { return m_path; }

    /// Empty if there is no file yet. One that cannot be read is an error.
    Result<Content> load() const
    {
        if (isMissing(m_path))
            return Content();
        return loadFile(m_path, largestOwnFile, m_parse);
    }

    /// Loads, edits and saves as one step, so that no other program's change is lost. After any
    /// failure the file is as it was.
    Result<> update(const std::function<Result<>(Content &)> &edit) const
    {
        QDir().mkpath(QFileInfo(m_path).path());
        return whileLocked(m_path, [&]() -> Result<> {
            auto content = load();
            if (!content)
                return content.error();
            if (auto edited = edit(*content); !edited)
                return edited;
            const QByteArray json = QJsonDocument(m_format(*content)).toJson();
            return saveFile(m_path, json, largestOwnFile, m_parse);
        });
    }

private:
    QString m_path;
    Parse m_parse;
    Format m_format;
};

} // namespace dam
