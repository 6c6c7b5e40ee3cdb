#include "loops/field_observer.h"

#include "catalogue/value_parser.h"
#include "control/module_client.h"
#include "control/verified_write.h"

namespace dam {

namespace {

// A positioner may take this long to start a valve moving.
constexpr auto valvePatience = 5s;

} // namespace

bool isNear(Position position, double expected, double tolerance)
{
    constexpr double roundingMargin = 1e-9;
    return position && std::abs(*position - expected) <= tolerance + roundingMargin;
}

Result<Position> awaitSettled(ModuleClient &client, const PositionSource &read,
                              const Settling &settling)
{
    constexpr auto interval = 100ms;
    // It may only be passing through.
    constexpr auto dwell = 300ms;
    constexpr auto longestTravel = 120s;

    const TimePoint start = client.clock().now();
    TimePoint stillSince = start;
    TimePoint rightSince = TimePoint::max();
    Position anchor;
    for (;;) {
        auto position = read();
        if (!position)
            return position;
        const TimePoint now = client.clock().now();
        const bool isStill =
            anchor ? isNear(*position, *anchor, settling.tolerance / 2) : !*position;
        if (!isStill) {
            anchor = *position;
            stillSince = now;
        }
        const bool isRight = isNear(*position, settling.expected, settling.tolerance);
        rightSince = isRight ? std::min(rightSince, now) : TimePoint::max();

        const bool hasSettled =
            isRight ? now - rightSince >= dwell : now - stillSince >= settling.patience;
        if (hasSettled || now - start >= longestTravel)
            return position;
        if (const auto slept = client.sleepUntil(now + interval); !slept)
            return slept.error();
    }
}

PositionSource sourceOf(ModuleClient &client, const Point &point, const Gauge &gauge)
{
    return [&client, &point, gauge]() -> Result<Position> {
        PointList points{&point, client.snapshot().model()->rangePointOf(point)};
        points.removeAll(nullptr);
        if (const auto read = client.read(points); !read)
            return read.error();
        const Reading reading = client.snapshot().reading(point);
        if (reading.range != gauge.range())
            return rangeChangedError(client.snapshot(), point);
        return gauge.percentOf(reading);
    };
}

FieldObserver::FieldObserver(ModuleClient &client, const CheckOrder &order, const CheckItem &item,
                             const Gauge &gauge, Operator &person)
    : m_client(client)
    , m_order(order)
    , m_item(item)
    , m_gauge(gauge)
    , m_person(person)
{
    if (item.label.feedback.isEmpty())
        return;
    m_hasFeedback = bool(readFeedback());
    if (!m_hasFeedback)
        client.tell(Text::tr("%1 cannot be read as the feedback of %2. It must be the tag of one "
                             "input of the same kind, on a module that answers.")
                        .arg(item.label.feedback, item.title()));
}

Result<Position> FieldObserver::readFeedback()
{
    InputReadings inputs;
    if (m_order.inputs)
        inputs = m_order.inputs->readFresh(m_client.stop(), m_item.label.feedback);
    if (m_client.stop().stop_requested())
        return Error::cancelled();
    if (inputs.size() != 1 || inputs.first().gauge.isContact() != m_gauge.isContact())
        return Error{Error::NoAnswer,
                     Text::tr("The feedback %1 no longer answers.").arg(m_item.label.feedback),
                     Text::tr("Check its module, then check the loop again.")};
    const InputReading &input = inputs.first();
    if (!input.percent)
        return Position();
    return Position(m_gauge.translate(*input.percent, input.gauge));
}

Result<Position> FieldObserver::observe(double expected,
                                        const std::function<Result<>()> &whileWaiting)
{
    if (!m_hasFeedback)
        return askPerson(expected);
    m_person.showProgress(Text::tr("Waiting for %1 to show %2.")
                              .arg(m_item.label.feedback, m_gauge.format(expected)));
    const auto read = [&]() -> Result<Position> {
        if (const auto waited = whileWaiting ? whileWaiting() : Result<>(); !waited)
            return waited.error();
        return readFeedback();
    };
    return awaitSettled(m_client, read, {expected, m_order.options.tolerance, valvePatience});
}

Result<Position> FieldObserver::askPerson(double expected)
{
    const Text question =
        Text::tr("%1 should be at %2. Press Enter if it is. If not, type what is seen, or n.")
            .arg(m_item.title(), m_gauge.formatWithSignal(expected));
    return askForPosition(m_person, {.text = question, .hint = Text::tr("What is seen")}, m_gauge,
                          expected);
}

Result<Position> askForPosition(Operator &person, Question question, const Gauge &gauge,
                                double expected)
{
    constexpr double farthest = 1000;
    const QStringList agreements{{}, u"y"_s, u"yes"_s, u"ok"_s, u"是"_s};
    const QStringList denials{u"n"_s, u"no"_s, u"否"_s};
    for (const Text text = question.text;;) {
        const auto answer = person.ask(question);
        if (!answer)
            return answer.error();
        const QString typed = plainInput(*answer);
        if (agreements.contains(typed, Qt::CaseInsensitive))
            return Position(expected);
        if (denials.contains(typed, Qt::CaseInsensitive))
            return Position();
        if (const Position position = gauge.parse(typed); isNear(position, 0, farthest))
            return position;
        question.text =
            Text::sentences({Text::tr("“%1” is not a reading.").arg(typed.left(40)), text});
    }
}

} // namespace dam
