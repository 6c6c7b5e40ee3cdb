#include "sequence/player.h"

namespace dam {

namespace {

/// Waits until shortly before `time`. A pause moves `start` on, and a hurry moves it back.
Result<> pace(ModuleClient &client, BorrowedOutput &output, Pacing &pacing, TimePoint &start,
              Duration time)
{
    constexpr auto slice = 200ms;
    const Clock &clock = client.clock();
    while (!pacing.wantsNext.exchange(false)) {
        const TimePoint before = clock.now();
        const bool isPaused = pacing.isPaused;
        pacing.position = Seconds(before - start).count();
        if (!isPaused && before + 2 * slice >= start + time)
            return {};
        if (auto held = output.holdUntil(before + slice); !held)
            return held;
        if (auto checked = output.check(); !checked)
            return checked;
        if (isPaused)
            start += clock.now() - before;
    }
    start = clock.now() - time;
    return {};
}

Result<qsizetype> playSteps(ModuleClient &client, BorrowedOutput &output, const Sequence &sequence,
                            const std::function<void(const Step &)> &progress, Pacing *pacing)
{
    TimePoint start = client.clock().now();
    const auto dueTime = [&](qsizetype index) {
        return start + toDuration(Seconds(sequence[index].time));
    };
    qsizetype skipped = 0;
    for (qsizetype i = 0; i < sequence.size(); ++i) {
        if (pacing) {
            if (const auto paced = pace(client, output, *pacing, start, dueTime(i) - start); !paced)
                return paced.error();
        }
        if (const auto waited = output.holdUntil(dueTime(i)); !waited)
            return waited.error();
        if (i + 1 < sequence.size() && dueTime(i + 1) <= client.clock().now()) {
            ++skipped;
            continue;
        }
        if (const auto written = output.set(sequence[i].value); !written)
            return written.error();
        if (pacing)
            pacing->step = i;
        if (progress)
            progress(sequence[i]);
    }
    if (const auto checked = output.check(); !checked)
        return checked.error();
    return skipped;
}

} // namespace

Result<qsizetype> play(ModuleClient &client, const Point &point, const Range &range,
                       const Sequence &sequence, Endings endings,
                       const std::function<void(const Step &)> &progress, Pacing *pacing)
{
    BorrowedOutput output(client, point, range);
    if (const auto taken = output.take(WorkKind::Sequence, endings.atStop); !taken)
        return taken.error();
    auto skipped = playSteps(client, output, sequence, progress, pacing);
    if (const auto left = output.leave(skipped ? endings.atEnd : endings.atStop,
                                       skipped ? Result<>() : skipped.error());
        !left)
        return left.error();
    return skipped;
}

Text describePlayed(qsizetype skipped)
{
    return Text::sentences(
        {Text::tr("The sequence has ended."),
         skipped == 0 ? Text()
                      : Text::tr("%1 steps were left out, because the line could not keep up.")
                            .arg(skipped)});
}

} // namespace dam
