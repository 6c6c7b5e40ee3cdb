#pragma once

#include "plant/channel_state.h"

namespace dam {

struct Relabelling
{
    PlantChannel channel;
    ChannelLabel label;
};

enum class PasteFrom { Tag, Scale };

/// Cells from a spreadsheet, a row for each of `channels` in turn: the tag, and then the scale in
/// one cell or as low end, high end and unit. Gives only the labels that would change.
Result<QList<Relabelling>> readPastedLabels(const QString &text,
                                            const QList<PlantChannel> &channels, PasteFrom first);
void relabel(const QList<Relabelling> &changes);

} // namespace dam
