#include "base/files.h"

#include "base/file_access.h"
#include "base/text_encoding.h"

#include <QDateTime>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStandardPaths>

#include <filesystem>

namespace dam {

namespace {

bool beginsAsObject(const QByteArray &bytes)
{
    constexpr qsizetype roomForMarkAndBlanks = 64;
    return bytes.left(roomForMarkAndBlanks).contains('{');
}

/// Empty unless the bytes are one of our JSON files.
QJsonObject ownDocumentIn(const QByteArray &bytes)
{
    const auto text = beginsAsObject(bytes) ? decodeText(bytes) : QString();
    if (!text)
        return {};
    const QJsonObject root = QJsonDocument::fromJson(text->toUtf8()).object();
    return root.contains(u"format") ? root : QJsonObject();
}

Result<> replaceFile(const QString &path, const QByteArray &content)
{
    return retryWhileHeld(path, [&]() -> Result<> {
        QSaveFile file(path);
        // Unbuffered, since Qt 6.4's commit() overlooks an error in its own flush.
        if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && writeWhole(file, content)
            && file.commit())
            return {};
        return cannotSave(path, file.errorString());
    });
}

Result<> openToRead(QFile &file)
{
    return retryWhileHeld(file.fileName(), [&]() -> Result<> {
        if (file.open(QIODevice::ReadOnly))
            return {};
        return cannotRead(file);
    });
}

} // namespace

bool isMissing(const QString &path)
{
    std::error_code error;
    const auto status = std::filesystem::symlink_status(QFile(path).filesystemFileName(), error);
    return status.type() == std::filesystem::file_type::not_found;
}

Result<QByteArray> readFile(const QString &path, qint64 sizeLimit)
{
    QFile file(path);
    if (const auto opened = openToRead(file); !opened)
        return opened.error();
    // A pipe reports no size, so the limit is applied to the bytes as well.
    const qint64 wanted = file.isSequential() || file.size() == 0 ? sizeLimit + 1 : file.size();
    const QByteArray bytes = file.size() > sizeLimit ? QByteArray() : file.read(wanted);
    if (file.error() != QFileDevice::NoError)
        return cannotRead(file);
    if (std::max<qint64>(file.size(), bytes.size()) > sizeLimit) {
        return Error{Error::BadInput,
                     Text::tr("%1 is larger than the limit of %2 KiB.")
                         .arg(QDir::toNativeSeparators(path), sizeLimit / 1024),
                     Text::tr("Check that it is the right file.")};
    }
    return bytes;
}

QString kindOfFile(const QString &path)
{
    if (!QFileInfo(path).isFile())
        return {};
    const auto bytes = readFile(path, largestOwnFile);
    if (!bytes)
        return {};
    return ownDocumentIn(*bytes).value(u"kind").toString();
}

Error otherKindError(const QString &path)
{
    return {Error::BadInput,
            Text::tr("%1 is a file of another kind, so it is not replaced.")
                .arg(QDir::toNativeSeparators(path)),
            Text::tr("Choose another name.")};
}

Text describeEarlierCopy(const QString &path)
{
    if (path.isEmpty())
        return {};
    return Text::tr("The earlier file is kept as %1.").arg(QDir::toNativeSeparators(path));
}

Result<QString> keepEarlierCopy(const QString &path)
{
    const QString stem = path + QDateTime::currentDateTime().toString(u".yyyyMMdd-HHmmss");
    QString copy = stem + u".bak"_s;
    for (int number = 2; QFile::exists(copy); ++number)
        copy = u"%1-%2.bak"_s.arg(stem, QString::number(number));

    // QFile::copy() does not tell why it failed.
    const auto content = readFile(path, QFileInfo(path).size());
    if (!content)
        return content.error();
    if (const auto saved = replaceFile(copy, *content); !saved)
        return saved.error();
    QFile::setPermissions(copy, QFile::permissions(path));
    return copy;
}

Result<> saveFile(const QString &path, const QByteArray &content, std::optional<qint64> sizeLimit)
{
    if (isPipeOrDevice(path))
        return pipeOrDeviceError(path);
    const QJsonObject document = ownDocumentIn(content);
    if (const QString existing = kindOfFile(path);
        !existing.isEmpty() && existing != document[u"kind"].toString())
        return otherKindError(path);

    if (!sizeLimit && !document.isEmpty())
        sizeLimit = largestOwnFile;
    if (!sizeLimit || content.size() <= *sizeLimit)
        return replaceFile(path, content);
    const QByteArray compact = QJsonDocument(document).toJson(QJsonDocument::Compact);
    if (!document.isEmpty() && compact.size() <= *sizeLimit)
        return replaceFile(path, compact);
    return Error{Error::BadInput,
                 Text::tr("%1 is not saved: at over %2 KiB, it could not be opened again.")
                     .arg(QDir::toNativeSeparators(path), *sizeLimit / 1024),
                 Text::tr("Remove some of its content, or divide it among several files.")};
}

Error wouldNotOpenError(const QString &path, const Error &readersError)
{
    return {Error::BadInput,
            Text::tr("%1 is not saved, since it could not be opened again. %2")
                .arg(QDir::toNativeSeparators(path), readersError.cause),
            Text::tr("Correct that value, and save again.")};
}

Error cannotSave(const QString &path, const QString &reason)
{
    return {Error::BadInput,
            Text::tr("Cannot save %1: %2.").arg(QDir::toNativeSeparators(path), reason),
            Text::tr("Check that the folder exists, can be written to and has free space.")};
}

Result<> checkAbsent(const QString &path, const Text &remedy)
{
    if (const QFileInfo file(path); !file.isFile() || file.size() == 0)
        return {};
    return Error{Error::BadInput,
                 Text::tr("%1 exists already.").arg(QDir::toNativeSeparators(path)), remedy};
}

Text overwriteRemedy()
{
    return Text::tr("Choose another name, or add --overwrite.");
}

QString dataFolder()
{
    return qEnvironmentVariable(
        "DAMSTUDIO_DATA",
        QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + u"/damstudio"_s);
}

} // namespace dam
