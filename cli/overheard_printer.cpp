#include "cli/overheard_printer.h"

#include "base/stopwatch.h"
#include "catalogue/value_format.h"

#include <QJsonObject>

namespace dam::cli {

namespace {

constexpr Names<Dialogue::Outcome, 6> dialogueOutcomes{{{Dialogue::Answered, "answered"},
                                                        {Dialogue::Refused, "refused"},
                                                        {Dialogue::Unanswered, "unanswered"},
                                                        {Dialogue::Garbled, "garbled"},
                                                        {Dialogue::Doubtful, "doubtful"},
                                                        {Dialogue::Broadcast, "broadcast"}}};

QJsonObject dialogueToJson(const Observation &observation, Protocol protocol)
{
    const Dialogue &dialogue = observation.dialogue;
    // Computer link has no PDU.
    const bool isWhole = isComputerLink(protocol);
    const QByteArray &request = isWhole ? dialogue.asked.bytes : dialogue.request.pdu();
    const QByteArray &reply = isWhole ? dialogue.answered.bytes : dialogue.reply.payload;
    QJsonObject values;
    for (const auto &[point, value] : observation.values)
        values.insert(point->name, jsonValue(*point, value));
    return {{u"address"_s, dialogue.address},
            {u"request"_s, hexBytes(request)},
            {u"reply"_s, dialogue.hasReply() ? QJsonValue(hexBytes(reply)) : QJsonValue()},
            {u"outcome"_s, nameOf(dialogueOutcomes, dialogue.outcome)},
            {u"values"_s, values}};
}

} // namespace

OverheardPrinter::OverheardPrinter(const Invocation &call, QList<int> addresses)
    : m_call(call)
    , m_addresses(std::move(addresses))
    , m_most(call.arguments().integer("count", 1, std::numeric_limits<int>::max()).value_or(-1))
{
}

bool OverheardPrinter::print(const Endpoint &line, const LineObserver &observer,
                             const Observation &observation, const QDateTime &time)
{
    const Dialogue &dialogue = observation.dialogue;
    if (m_printed == m_most)
        return false;
    if (!takes(dialogue.address))
        return true;
    ++m_printed;
    if (m_call.arguments().has("summary"))
        return m_printed != m_most;

    if (m_call.wantsJson()) {
        QJsonObject object = dialogueToJson(observation, observer.station().protocol);
        object.insert(u"time", time.isValid() ? QJsonValue(timestampOf(time)) : QJsonValue());
        if (!line.name().isEmpty())
            object.insert(line.isSerial() ? u"port" : u"host", line.toString());
        return printJson(object) && m_printed != m_most;
    }
    const Text words =
        Text::joined({Text::plain(time.toLocalTime().time().toString(Qt::ISODateWithMs)),
                      observer.titleOf(dialogue.address), dialogue.request.describe(),
                      observation.describeResult()},
                     Text::plain(u"  "_s));
    return terminal::print(onOneLine(words.toString())) && m_printed != m_most;
}

void OverheardPrinter::printMessage(const LineObserver &observer,
                                    const LineObserver::Happening &happening) const
{
    if (!happening.address)
        terminal::printMessage(happening.event.text);
    else if (takes(*happening.address))
        terminal::printMessage(
            Text::tr("%1: %2").arg(observer.titleOf(*happening.address), happening.event.text));
}

void OverheardPrinter::summarise(const Endpoint &line, const LineObserver &observer) const
{
    QStringList lines{
        {},
        Text::joined({Text::plain(line.toString()), observer.describe()}, Text::plain(u"  ·  "_s))
            .toString()};
    lines += alignedLines(QList<QList<Text>>{LineObserver::pollHeadings()} + observer.pollRows());
    for (const Text &fault : observer.faultLines())
        lines.append(u"! "_s + fault.toString());
    for (const QString &text : std::as_const(lines)) {
        if (m_call.wantsJson())
            terminal::printMessage(Text::plain(text));
        else
            terminal::print(text);
    }
}

} // namespace dam::cli
