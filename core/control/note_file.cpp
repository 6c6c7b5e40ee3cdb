#include "control/note_file.h"

#include "base/file_access.h"
#include "base/files.h"

namespace dam {

namespace {

constexpr int progressSize = 64;

QString progressFileOf(const QString &note)
{
    const QFileInfo file(note);
    return file.dir().filePath(file.completeBaseName() + u".progress"_s);
}

/// "4095 2048 +120": the codes, and the seconds that the work has lasted.
QByteArray progressLine(const WorkProgress &progress)
{
    QByteArray line;
    for (const qint64 code : progress.codes)
        line += QByteArray::number(code) + ' ';
    line += '+' + QByteArray::number(qint64(progress.lasted.count()));
    return line.leftJustified(progressSize, ' ', true);
}

Result<WorkProgress> readProgress(const QByteArray &line)
{
    WorkProgress progress;
    bool isSound = line.size() == progressSize;
    for (const QByteArray &word : line.simplified().split(' ')) {
        bool isNumber = false;
        const qint64 number = word.toLongLong(&isNumber);
        isSound = isSound && isNumber;
        if (word.startsWith('+'))
            progress.lasted = std::chrono::seconds(number);
        else
            progress.codes.append(number);
    }
    if (!isSound || progress.codes.isEmpty())
        return Error{Error::BadInput, Text::tr("It is damaged.")};
    return progress;
}

void applyProgress(const QString &file, UnfinishedWork &work)
{
    if (work.repairs.isEmpty() || isMissing(progressFileOf(file)))
        return;
    const auto progress = loadFile(progressFileOf(file), progressSize, readProgress);
    if (!progress) {
        work.damage = progress.error().cause;
        return;
    }
    Repair &repair = work.repairs.first();
    repair.conditions[repair.assignment.point] = progress->codes;
    work.lasted = progress->lasted;
}

Result<> removeIfThere(const QString &path)
{
    if (QFile file(path); file.exists() && !file.remove())
        return cannotSave(path, file.errorString());
    return {};
}

} // namespace

UnfinishedWork loadNote(const QString &file, const Station &station)
{
    const auto loaded = loadFile(file, unfinishedSizeLimit, [&](const QByteArray &json) {
        return readUnfinished(json, station);
    });
    if (!loaded) {
        return {
            .begun = QFileInfo(file).lastModified(), .file = file, .damage = loaded.error().cause};
    }
    UnfinishedWork work = *loaded;
    work.file = file;
    applyProgress(file, work);
    return work;
}

Result<> saveNote(const QString &file, const UnfinishedWork &work)
{
    if (auto saved = saveFile(file, unfinishedToJson(work), unfinishedSizeLimit); !saved)
        return saved;
    return removeIfThere(progressFileOf(file));
}

Result<> saveProgressOf(const QString &file, const WorkProgress &progress)
{
    QFile existing(progressFileOf(file));
    // A kill must not leave an empty file, which would count as damaged.
    if (!existing.exists())
        return saveFile(existing.fileName(), progressLine(progress));
    // One write of a fixed size replaces the last whole.
    if (auto opened = openToWrite(existing, QIODevice::ReadWrite); !opened)
        return opened;
    if (!writeWhole(existing, progressLine(progress)))
        return cannotSave(existing.fileName(), existing.errorString());
    return {};
}

Result<> removeNote(const QString &file)
{
    if (auto removed = removeIfThere(file); !removed)
        return removed;
    return removeIfThere(progressFileOf(file));
}

} // namespace dam
