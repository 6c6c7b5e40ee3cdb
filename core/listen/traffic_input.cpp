#include "listen/traffic_input.h"

#include "base/file_access.h"
#include "base/files.h"

#include <QDir>
#include <QFileInfo>

namespace dam {

Result<> TrafficInput::readOn(TrafficDecoder &decoder, const Progress &progress, qint64 mostBytes)
{
    constexpr qint64 pieceSize = qint64(256) * 1024;
    if (isPipeOrDevice(m_path))
        return pipeOrDeviceError(m_path);
    // It is not kept open, so that the program which writes it can also remove it.
    QFile file(m_path);
    if (!file.open(QIODevice::ReadOnly) || !file.seek(m_position))
        return cannotRead(file);
    const qint64 size = file.size();
    if (size < m_position)
        return aboutFile(Error{Error::BadInput, Text::tr("It has been replaced by a shorter file."),
                               Text::tr("Open it again.")});

    for (const qint64 start = m_position;
         m_position < size && m_position - start < mostBytes && decoder.wantsMore();) {
        if (progress.stop.stop_requested())
            return Error::cancelled();
        const QByteArray piece = file.read(pieceSize);
        if (piece.isEmpty())
            return cannotRead(file);
        m_position += piece.size();
        if (const auto taken = decoder.read(piece); !taken)
            return aboutFile(taken);
        progress.report(double(m_position) / double(size), {});
    }
    return {};
}

Result<> TrafficInput::flush(TrafficDecoder &decoder) const
{
    return aboutFile(decoder.flush());
}

Result<> TrafficInput::readWhole(TrafficDecoder &decoder, const Progress &progress)
{
    if (auto read = readOn(decoder, progress); !read)
        return read;
    return flush(decoder);
}

bool TrafficInput::seemsToGrow() const
{
    constexpr qint64 longestPause = 2000;
    return std::abs(QFileInfo(m_path).lastModified().msecsTo(QDateTime::currentDateTime()))
           < longestPause;
}

QDate TrafficInput::day() const
{
    return QFileInfo(m_path).lastModified().date();
}

Result<> TrafficInput::aboutFile(const Result<> &outcome) const
{
    if (outcome)
        return outcome;
    return outcome.error().about(QDir::toNativeSeparators(m_path));
}

} // namespace dam
