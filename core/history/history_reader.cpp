#include "history/history_reader.h"

#include "base/line_file.h"

#include <QDir>
#include <QFile>

namespace dam {

HistoryReader::HistoryReader(const PlantHistory &history)
    : m_history(history)
{
}

Result<> HistoryReader::catchUp()
{
    const PlantHistory::Sources sources = m_history.sources();
    const auto isReplaced = [this](const QString &path) { return hasBeenReplaced(path); };
    if (std::exchange(m_generation, sources.generation) != sources.generation
        || std::ranges::any_of(sources.files, isReplaced))
        startOver();

    const qint64 before = m_revision;
    Result<> outcome;
    for (const QString &path : sources.files) {
        Position &position = m_positions[path];
        const auto read = readLines(path, position.offset, [&](const QByteArray &line) {
            const bool isSound = take(line);
            // A half-written line is left for the next time.
            if (isSound || line.endsWith('\n'))
                position.lastLine = line;
            return isSound;
        });
        if (!read)
            outcome = read.error();
    }
    const qsizetype seen = sources.waitingLines.mid(0, m_waitingLines.size()) == m_waitingLines
                               ? m_waitingLines.size()
                               : 0;
    m_waitingLines = sources.waitingLines;
    for (qsizetype i = seen; i < m_waitingLines.size(); ++i)
        take(m_waitingLines.at(i));

    if (m_revision != before)
        settle();
    return outcome;
}

/// By another laptop's copy, say.
bool HistoryReader::hasBeenReplaced(const QString &path) const
{
    const Position position = m_positions.value(path);
    if (position.offset == 0)
        return false;
    QFile file(path);
    return !file.open(QIODevice::ReadOnly) || !file.seek(position.offset - position.lastLine.size())
           || file.read(position.lastLine.size()) != position.lastLine;
}

void HistoryReader::startOver()
{
    m_positions.clear();
    m_waitingLines.clear();
    m_entries.clear();
    m_indexOfId.clear();
    m_reasons.clear();
    m_damagedLines = 0;
    ++m_revision;
}

bool HistoryReader::take(const QByteArray &line)
{
    std::optional<HistoryEntry> entry = HistoryEntry::fromLine(line);
    if (!entry) {
        if (line.endsWith('\n') && !line.trimmed().isEmpty())
            ++m_damagedLines;
        return false;
    }
    ++m_revision;

    if (entry->kind() == HistoryEntry::Reason) {
        HistoryEntry &latest = m_reasons[entry->text(u"of")];
        if (entry->stamp() >= latest.stamp())
            latest = *entry;
        return true;
    }
    const qsizetype index = m_indexOfId.value(entry->id(), m_entries.size());
    if (index < m_entries.size() && entry->stamp() < m_entries.at(index).stamp())
        return true;
    if (index > 0 && entry->stamp() < m_entries.at(index - 1).stamp())
        m_isInOrder = false;
    if (index + 1 < m_entries.size() && entry->stamp() > m_entries.at(index + 1).stamp())
        m_isInOrder = false;

    if (index == m_entries.size()) {
        m_indexOfId.insert(entry->id(), index);
        m_entries.append(std::move(*entry));
    } else {
        m_entries[index] = std::move(*entry);
    }
    return true;
}

void HistoryReader::settle()
{
    if (!std::exchange(m_isInOrder, true)) {
        std::ranges::stable_sort(m_entries, {}, &HistoryEntry::stamp);
        for (qsizetype i = 0; i < m_entries.size(); ++i)
            m_indexOfId.insert(m_entries.at(i).id(), i);
    }
    for (const auto &[id, reason] : m_reasons.asKeyValueRange()) {
        const qsizetype index = m_indexOfId.value(id, -1);
        if (index >= 0 && m_entries.at(index).reason() != reason.reason())
            m_entries[index].setReason(reason.reason());
    }
}

Text HistoryReader::damage() const
{
    if (m_damagedLines == 0)
        return {};
    return Text::tr("The history %1 is damaged. Lines that cannot be shown: %2.")
        .arg(QDir::toNativeSeparators(m_history.path()), m_damagedLines);
}

Result<HistoryEntry> entryWithId(const HistoryEntries &entries, const QString &id)
{
    constexpr qsizetype shortest = 4;
    HistoryEntries fitting = entries;
    fitting.removeIf(
        [&](const HistoryEntry &entry) { return !entry.id().startsWith(id, Qt::CaseInsensitive); });
    if (fitting.size() == 1 && id.size() >= shortest)
        return fitting.first();
    const Text cause = fitting.isEmpty() ? Text::tr("The history has no entry “%1”.")
                                         : Text::tr("“%1” is too short to name one entry.");
    return Error{Error::BadInput, cause.arg(id),
                 Text::tr("“damctl changes --plant” lists the entries with their ids.")};
}

} // namespace dam
