#pragma once

#include "plant/channel_state.h"

namespace dam {

constexpr qint64 largestIoList = qint64(16) * 1024 * 1024;

struct Relabelling
{
    PlantChannel channel;
    ChannelLabel label;
};

/// The tags and scales that a table gives to a plant's channels.
struct IoList
{
    /// Only those that differ from what the channel has.
    QList<Relabelling> changes;
    /// A line for each row that names no channel of the plant, and on a guessed encoding.
    QList<Text> notes;
};

/// Finds the columns by their headings, below any title. An empty cell changes nothing.
Result<IoList> readIoList(const QByteArray &bytes, const QList<PlantModule *> &modules);
bool hasIoListHeadings(const QByteArray &bytes);

enum class PasteFrom { Tag, Scale };
/// Cells from a spreadsheet, a row for each of `channels` in turn: the tag, and then the scale in
/// one cell or as low end, high end and unit.
Result<IoList> readPastedLabels(const QString &text, const QList<PlantChannel> &channels,
                                PasteFrom first);

void applyIoList(const IoList &list);

} // namespace dam
