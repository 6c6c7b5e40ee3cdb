#include "listen/poll_table.h"

#include "catalogue/value.h"

#include <algorithm>

namespace dam {

namespace {

constexpr qsizetype mostPolls = 256;

Text describePoll(const Request &request)
{
    const auto block = request.block();
    if (!block)
        return request.describe();
    const Text action = request.isWrite() ? Text::tr("Write %1") : Text::tr("Read %1");
    return action.arg(block->describe());
}

Text durationCell(const std::optional<Duration> &duration)
{
    return duration ? describeTimeSpan(*duration) : Text::plain(u"—"_s);
}

} // namespace

QList<Text> Poll::headings()
{
    return {Text::tr("Request"),       Text::tr("Count"),         Text::tr("Every"),
            Text::tr("Response time"), Text::tr("Timeouts"),      Text::tr("Garbled"),
            Text::tr("Exceptions"),    Text::tr("Last exception")};
}

QList<Text> Poll::cells() const
{
    const auto number = [](qint64 count) { return Text::plain(QString::number(count)); };
    return {describePoll(request),
            number(cadence.count()),
            durationCell(cadence.interval()),
            durationCell(responseTime),
            number(timeouts),
            number(garbled),
            number(exceptions),
            lastRefusal};
}

Poll &PollTable::pollOf(const Request &request)
{
    const auto known = std::ranges::find_if(m_polls, [&](const Poll &poll) {
        return poll.request.function() == request.function()
               && poll.request.block() == request.block();
    });
    if (known != m_polls.end())
        return *known;
    if (m_polls.size() == mostPolls) {
        const auto overdueAt = [](const Poll &poll) { return poll.cadence.overdueAt(); };
        m_polls.erase(std::ranges::min_element(m_polls, {}, overdueAt));
    }
    return m_polls.emplace_back();
}

const Poll &PollTable::enter(const Dialogue &dialogue)
{
    Poll &poll = pollOf(dialogue.request);
    const bool isRepeat = dialogue.request.isWrite() && poll.request == dialogue.request;
    poll.repeats = isRepeat ? poll.repeats + 1 : 0;
    poll.request = dialogue.request;
    poll.cadence.note(dialogue.asked.time);

    if (dialogue.outcome == Dialogue::Unanswered)
        ++poll.timeouts;
    if (dialogue.outcome == Dialogue::Garbled)
        ++poll.garbled;
    if (dialogue.outcome == Dialogue::Refused) {
        ++poll.exceptions;
        poll.lastRefusal = dialogue.describeOutcome();
    }
    // Frames that arrive glued together show no time between them.
    if (const Duration delay = dialogue.answered.time - dialogue.asked.time;
        dialogue.hasReply() && delay > 0s)
        poll.responseTime = (3 * poll.responseTime.value_or(delay) + delay) / 4;
    return poll;
}

TimePoint PollTable::overdueAt() const
{
    TimePoint last = TimePoint::min();
    for (const Poll &poll : m_polls)
        last = std::max(last, poll.cadence.overdueAt());
    return last;
}

Text describeTimeSpan(Duration duration)
{
    const double seconds = Seconds(duration).count();
    if (duration < 1s)
        return Text::plain(u"%1 ms"_s.arg(toMilliseconds(duration)));
    if (duration < 100s)
        return Text::plain(fixedNumber(seconds, 1) + u" s"_s);
    if (duration < 100min)
        return Text::plain(fixedNumber(seconds / 60, 0) + u" min"_s);
    return Text::plain(fixedNumber(seconds / 3600, 1) + u" h"_s);
}

} // namespace dam
