#include "link/traffic_log.h"

#include <QMap>

namespace dam {

namespace {

QString printable(const QByteArray &bytes)
{
    static const QMap<char, QString> controls{{0x02, u"STX"_s}, {0x03, u"ETX"_s}, {0x05, u"ENQ"_s},
                                              {0x06, u"ACK"_s}, {0x0A, u"LF"_s},  {0x0D, u"CR"_s},
                                              {0x15, u"NAK"_s}};
    QString text;
    for (const char byte : bytes) {
        if (quint8(byte) > ' ' && quint8(byte) <= '~')
            text += QLatin1Char(byte);
        else
            text += u'<' + controls.value(byte, hexBytes(QByteArray(1, byte))) + u'>';
    }
    return text;
}

} // namespace

QString TrafficEntry::bytesText() const
{
    const bool isText = station.protocol == Protocol::Ascii || isComputerLink(station.protocol);
    return isText ? printable(bytes) : hexBytes(bytes);
}

Text TrafficEntry::direction() const
{
    if (kind == Silence)
        return {};
    if (station.line.listens)
        return kind == Overheard ? Text::tr("From the master") : Text::tr("To the master");
    return kind == Sent ? Text::tr("Sent") : Text::tr("Received");
}

Text TrafficEntry::meaning() const
{
    switch (kind) {
    case Sent:
    case Overheard:
        return request.describe();
    case Unexpected:
        return Text::tr("A late or unasked reply from address %1, ignored").arg(frame.address);
    case Echo:
        return Text::tr("The adapter's echo, ignored");
    case Noise:
        return Text::tr("Stray or damaged bytes, ignored");
    case Silence:
        return Text::tr("No answer");
    case Answer:
        break;
    }
    const auto values = station.framing().decode(frame, request);
    if (!values)
        return values.error().cause;
    if (values->isEmpty())
        return Text::tr("Accepted");
    return Text::tr("Values: %1").arg(describeValues(request.block().value().table, *values));
}

QString TrafficEntry::toLine() const
{
    const QStringList fields{time.toLocalTime().toString(Qt::ISODateWithMs),
                             endpoint.toString(),
                             QString::number(station.address),
                             direction().toString(),
                             bytesText(),
                             meaning().toString()};
    return fields.join(u'\t');
}

} // namespace dam
