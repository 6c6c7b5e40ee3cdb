#include "io_list/pasted_labels.h"

#include "io_list/list_row.h"
#include "table/csv_writer.h"

namespace dam {

Result<QList<Relabelling>> readPastedLabels(const QString &text,
                                            const QList<PlantChannel> &channels, PasteFrom first)
{
    QStringList lines = text.split(u'\n');
    while (!lines.isEmpty() && lines.last().trimmed().isEmpty())
        lines.removeLast();
    if (lines.size() > channels.size()) {
        return Error{Error::BadInput,
                     Text::tr("There are %1 rows to paste, and room for %2.")
                         .arg(lines.size(), channels.size()),
                     Text::tr("Start further up, or copy fewer rows.")};
    }
    QList<Relabelling> changes;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        QStringList cells = lines[i].split(u'\t');
        for (QString &cell : cells)
            cell = cell.trimmed();
        const QString tag = first == PasteFrom::Tag ? cells.takeFirst() : QString();
        const PlantChannel &row = channels[i];
        if (!row.channel)
            continue;
        if (!row.channel->isAnalog())
            cells.clear();
        const auto scale = cells.size() > 1 ? scaleOfCells({}, cells[0], cells[1], cells.value(2))
                                            : ProcessScale::parse(cells.value(0));
        if (!scale)
            return scale.error().about(row.title().toString());
        ChannelLabel label = row.label();
        if (!tag.isEmpty())
            label.tag = withoutFormulaGuard(tag).simplified().left(ModuleEntry::longestName);
        if (*scale)
            label.scale = *scale;
        if (label != row.label())
            changes.append({row, label});
    }
    return changes;
}

void relabel(const QList<Relabelling> &changes)
{
    for (const Relabelling &change : changes)
        change.channel.module->setLabel(*change.channel.channel, change.label);
}

} // namespace dam
