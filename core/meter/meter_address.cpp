#include "meter/meter_address.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace dam {

Result<MeterAddress> MeterAddress::parse(const QString &text)
{
    static const QRegularExpression settings(uR"(\s*[,，@ ]\s*(\d+)(?:\s*[,， ]\s*(\w+))?$)"_s);
    static const QRegularExpression port(uR"(^(com\d+:?$|tty|[./\\]|[a-z]:[/\\]))"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    const QString whole = text.trimmed();
    const auto match = QFileInfo::exists(whole) ? QRegularExpressionMatch() : settings.match(whole);
    const QString name = whole.chopped(match.capturedLength());
    if (!port.match(name).hasMatch() && !QFileInfo(name).isSymLink()) {
        const auto host = Endpoint::parseHost(text, usualPort);
        if (!host)
            return host.error();
        return MeterAddress{*host};
    }
    if (!match.hasMatch())
        return MeterAddress{Endpoint::serial(name)};

    const int baud = match.captured(1).toInt();
    // A receiver does not mind a second stop bit, and some meters need it.
    const auto serial =
        SerialSettings::from(baud, match.hasCaptured(2) ? match.captured(2) : u"8N2"_s);
    if (!serial || baud < SerialSettings::slowestBaud || baud > SerialSettings::fastestBaud) {
        return Error{Error::BadInput, Text::tr("“%1” is not a port and its settings.").arg(text),
                     Text::tr("Write it as COM4,9600,7E2.")};
    }
    return MeterAddress{Endpoint::serial(name), serial};
}

} // namespace dam
