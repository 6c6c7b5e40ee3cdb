#include "watch/model_preview.h"

#include "catalogue/read_plan.h"
#include "catalogue/value_format.h"

namespace dam {

namespace {

QList<Block> valueBlocksOf(const Model &model)
{
    QList<Block> blocks;
    const PointList values =
        model.pointsWhere([](const Point &point) { return point.role == Role::Value; });
    for (const PlannedRead &read : planReads(model, values))
        blocks.append(read.block);
    return blocks;
}

} // namespace

ModelPreview::ModelPreview(const std::shared_ptr<Line> &line, const Station &station, Model model)
    : m_model(std::move(model))
    , m_watch(line, station, valueBlocksOf(m_model))
{
}

QList<ModelPreview::Row> ModelPreview::rows() const
{
    const QList<RegisterWatch::Outcome> outcomes = m_watch.outcomes();
    Snapshot snapshot{.target = {.model = &m_model},
                      .samples = QList<Sample>(m_model.points.size())};
    QList<Row> rows;
    for (const Channel &channel : m_model.channels) {
        const Point &point = *m_model.point(channel, Role::Value);
        Sample &sample = snapshot.samples[point.index];
        for (const auto &[block, words] : outcomes) {
            if (block.contains(point.block) && words && !words->isEmpty())
                sample = {words->sliced(point.block.address - block.address, point.block.count),
                          Quality::Good};
        }
        const Reading reading = snapshot.reading(point);
        rows.append({channel.title, point.block.manualNumber(),
                     describeValues(point.block.table, sample.words),
                     snapshot.hasWordsReversed(point) ? Text::tr("Word order?")
                                                      : displayText(point, reading),
                     reading.quality != Quality::Invalid});
    }
    return rows;
}

Text ModelPreview::trouble() const
{
    for (const RegisterWatch::Outcome &outcome : m_watch.outcomes()) {
        if (outcome.words.failedWith(Error::Refused))
            return Text::sentences({outcome.words.error().cause,
                                    Text::tr("The address may be off by one: some manuals count "
                                             "from 0, so that their 40000 is 40001 here.")});
        if (!outcome.words)
            return outcome.words.error().text();
    }
    return {};
}

} // namespace dam
