#pragma once

#include "base/result.h"

#include <QDir>

#include <optional>

namespace dam {

/// No JSON file of ours is larger.
constexpr qint64 largestOwnFile = qint64(16) * 1024 * 1024;

/// Whether it is certain that nothing is there. A folder that cannot be looked into, or a link to a
/// disk that is away, may hide a file.
bool isMissing(const QString &path);

/// Refuses a file larger than `sizeLimit` bytes without reading it.
Result<QByteArray> readFile(const QString &path, qint64 sizeLimit);

/// Reads a file and hands its bytes to `parse`, whose errors are then said of that file.
template <typename Parse>
auto loadFile(const QString &path, qint64 sizeLimit, Parse parse) -> decltype(parse(QByteArray()))
{
    const auto bytes = readFile(path, sizeLimit);
    if (!bytes)
        return bytes.error();
    auto content = parse(*bytes);
    if (!content)
        return content.error().about(QDir::toNativeSeparators(path));
    return content;
}

/// The "kind" of one of our JSON files. Empty for any other file, and if there is none.
QString kindOfFile(const QString &path);

Error otherKindError(const QString &path);
/// Copies the file to a name that begins the same and ends in the time, and returns that.
Result<QString> keepEarlierCopy(const QString &path);
/// Empty for no name.
Text describeEarlierCopy(const QString &path);

/// Either the whole new content is there afterwards, or the old file is untouched. A pipe or a
/// device is refused. One of our JSON files is replaced only by one of its kind.
///
/// `sizeLimit` is that of the file's reader, and largestOwnFile for our JSON files if none is
/// given. Those lose their indentation before they are refused.
Result<> saveFile(const QString &path, const QByteArray &content,
                  std::optional<qint64> sizeLimit = {});

Error wouldNotOpenError(const QString &path, const Error &readersError);

/// Saves only what loadFile() will open again with the same limit and `parse`.
template <typename Parse>
Result<> saveFile(const QString &path, const QByteArray &content, qint64 sizeLimit, Parse parse)
{
    if (const auto parsed = parse(content); !parsed)
        return wouldNotOpenError(path, parsed.error());
    return saveFile(path, content, sizeLimit);
}

Error cannotSave(const QString &path, const QString &reason);
/// Fails if there is a file at `path` with something in it.
Result<> checkAbsent(const QString &path, const Text &remedy);
Text overwriteRemedy();

/// Where the user's own files live, the same for both programs.
QString dataFolder();

} // namespace dam
