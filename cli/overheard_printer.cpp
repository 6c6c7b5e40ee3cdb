#include "cli/overheard_printer.h"

#include "base/stopwatch.h"
#include "catalogue/value_format.h"
#include "listen/overheard_words.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace dam::cli {

namespace {

constexpr Names<Dialogue::Outcome, 7> dialogueOutcomes{{{Dialogue::Answered, "answered"},
                                                        {Dialogue::Refused, "refused"},
                                                        {Dialogue::Unanswered, "unanswered"},
                                                        {Dialogue::Garbled, "garbled"},
                                                        {Dialogue::Doubtful, "doubtful"},
                                                        {Dialogue::Broadcast, "broadcast"},
                                                        {Dialogue::Missed, "missed"}}};

QString compactJsonOf(const QJsonObject &object)
{
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

QString jsonOfValues(const Observation &observation)
{
    if (observation.values.isEmpty())
        return u"{}"_s;
    QJsonObject values;
    for (const auto &[point, value] : observation.values)
        values.insert(point->name, jsonValue(*point, value));
    return compactJsonOf(values);
}

/// For text that needs no escapes. Null for none.
QString jsonOfPlain(const QString &text)
{
    return text.isEmpty() ? u"null"_s : QString(u'"' + text + u'"');
}

} // namespace

OverheardPrinter::OverheardPrinter(const Invocation &call, QList<int> addresses)
    : m_addresses(std::move(addresses))
    , m_tags(call.arguments().list("tag"))
    , m_most(call.arguments().integer("count", 1, std::numeric_limits<int>::max()).value_or(-1))
    , m_isSummary(call.arguments().has("summary"))
    , m_wantsJson(call.wantsJson())
{
}

bool OverheardPrinter::hasWantedTag(const LineObserver &observer,
                                    const Observation &observation) const
{
    if (m_tags.isEmpty())
        return true;
    const OverheardModule *module = observer.moduleOf(observation.dialogue);
    return module
           && std::ranges::any_of(tagsIn(observation, module->entry()), [this](const QString &tag) {
                  return m_tags.contains(tag, Qt::CaseInsensitive);
              });
}

/// Finding the local time takes longer than decoding a request, so it is done once a second.
QString OverheardPrinter::stampOf(const QDateTime &time)
{
    constexpr qsizetype millisecondsAt = 20;
    if (!time.isValid())
        return {};
    const qint64 milliseconds = time.toMSecsSinceEpoch();
    if (std::exchange(m_stampedSecond, milliseconds / 1000) != milliseconds / 1000
        || milliseconds < 0)
        m_stamp = timestampOf(time);
    else
        m_stamp.replace(millisecondsAt, 3,
                        QString::number(milliseconds % 1000).rightJustified(3, u'0'));
    return m_stamp;
}

/// A capture may have millions, and a QJsonObject for each would take most of the time.
QString OverheardPrinter::jsonLineOf(const LineObserver &observer, const Observation &observation,
                                     const QDateTime &time)
{
    const Dialogue &dialogue = observation.dialogue;
    // Computer link has no PDU.
    const bool isWhole = isComputerLink(observer.station().protocol);
    const QByteArray &request = isWhole ? dialogue.asked.bytes : dialogue.request.pdu();
    const QByteArray &reply = isWhole ? dialogue.answered.bytes : dialogue.reply.payload;
    QString &place = m_places[&observer];
    if (const Endpoint &line = observer.endpoint(); place.isEmpty() && !line.name().isEmpty())
        place = compactJsonOf({{line.isSerial() ? u"port"_s : u"host"_s, line.toString()}})
                    .sliced(1)
                    .chopped(1)
                + u',';

    QString json = uR"({"address":)"_s + QString::number(dialogue.address) + u',' + place;
    if (!dialogue.client.isEmpty())
        json += uR"("client":)"_s + jsonOfPlain(dialogue.client) + u',';
    json += uR"("outcome":)"_s + jsonOfPlain(nameOf(dialogueOutcomes, dialogue.outcome));
    json += uR"(,"reply":)"_s + jsonOfPlain(hexBytes(reply));
    json += uR"(,"request":)"_s + jsonOfPlain(hexBytes(request));
    json += uR"(,"time":)"_s + jsonOfPlain(stampOf(time));
    return json + uR"(,"values":)"_s + jsonOfValues(observation) + u'}';
}

bool OverheardPrinter::print(const LineObserver &observer, const Observation &observation,
                             const QDateTime &time)
{
    const Dialogue &dialogue = observation.dialogue;
    if (m_printed == m_most)
        return false;
    if (!takes(dialogue.address) || !hasWantedTag(observer, observation))
        return true;
    ++m_printed;
    if (m_isSummary)
        return m_printed != m_most;

    if (m_wantsJson)
        return terminal::print(jsonLineOf(observer, observation, time)) && m_printed != m_most;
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

void OverheardPrinter::summarise(const LineObserver &observer) const
{
    QStringList lines{
        {},
        Text::joined({Text::plain(observer.endpoint().toString()), observer.describe()},
                     Text::plain(u"  ·  "_s))
            .toString()};
    lines += alignedLines(QList<QList<Text>>{LineObserver::pollHeadings()} + observer.pollRows());
    for (const Text &fault : observer.faultLines())
        lines.append(u"! "_s + fault.toString());
    for (const QString &text : std::as_const(lines)) {
        if (m_wantsJson)
            terminal::printMessage(Text::plain(text));
        else
            terminal::print(text);
    }
}

} // namespace dam::cli
