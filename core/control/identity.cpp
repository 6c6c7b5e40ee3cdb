#include "control/identity.h"

#include <QRegularExpression>

namespace dam {

namespace {

QString printableText(const QByteArray &bytes)
{
    QString text;
    for (const char byte : bytes)
        text += quint8(byte) >= ' ' && quint8(byte) <= '~' ? QLatin1Char(byte) : QLatin1Char(' ');
    return text.simplified();
}

/// Asks in each way in turn, and remembers what the answers so far have shown.
class Interview
{
public:
    Interview(Exchange &exchange, const Station &station, const Catalogue &catalogue,
              std::stop_token stop)
        : m_exchange(exchange)
        , m_station(station)
        , m_catalogue(catalogue)
        , m_stop(std::move(stop))
    {
    }

    Result<Identity> run(const QList<Block> &blocks, bool mayIgnoreFirst)
    {
        for (const Block &block : blocks) {
            const auto reply = m_exchange.transact(m_station, Request::read(block), m_stop);
            if (reply)
                take(block, reply->values);
            if (reply || reply.failedWith(Error::Refused))
                m_hasAnswered = true;
            else if (!reply.failedWith(Error::NoAnswer)
                     || (!m_hasAnswered && !std::exchange(mayIgnoreFirst, false)))
                return reply.error();
            else
                m_silence = reply.error();
            if (m_identity.model)
                break;
        }
        if (!m_hasAnswered)
            return m_silence;
        return m_identity;
    }

private:
    void take(const Block &block, const Words &words)
    {
        if (block.table == Table::Holding && block != typeRegisters) {
            m_identity.model = m_catalogue.withTypeAt(words.value(0), block);
            return;
        }
        const Identity found = block == typeRegisters
                                   ? parseTypeRegisters(words, m_catalogue)
                                   : parseVersionText(packWords(words), block, m_catalogue);
        // One series' place for its text holds other bytes on another.
        if (found.model || (m_identity.versionText.isEmpty() && !found.versionText.isEmpty())
            || found.versionText.startsWith(u"DAM"))
            m_identity = found;
    }

    Exchange &m_exchange;
    const Station &m_station;
    const Catalogue &m_catalogue;
    std::stop_token m_stop;
    Identity m_identity;
    bool m_hasAnswered = false;
    Error m_silence;
};

} // namespace

Text Identity::title() const
{
    if (!model)
        return versionText.isEmpty() ? Text::tr("Unknown device")
                                     : Text::tr("Unknown device (%1)").arg(versionText);
    if (isGuess)
        return Text::tr("A computer-link device, taken as %1").arg(model->name);
    return Text::plain(model->name);
}

Request identityRequest(Protocol protocol)
{
    return Request::read(isComputerLink(protocol) ? Block{Table::Coil, 0, 8} : typeRegisters);
}

Result<Identity> identify(Exchange &exchange, const Station &station, const Catalogue &catalogue,
                          const Model *expected, const std::stop_token &stop)
{
    if (isComputerLink(station.protocol)) {
        const auto reply = exchange.transact(station, identityRequest(station.protocol), stop);
        if (!reply && !reply.failedWith(Error::Refused))
            return reply.error();
        const bool isExpected = expected && expected->signature.kind == Signature::ComputerLink;
        return Identity{.model = isExpected ? expected : catalogue.forComputerLink(),
                        .isGuess = true};
    }

    QList<Block> blocks = QList<Block>{typeRegisters} + catalogue.identityBlocks();
    if (expected && expected->signature.hasOwnBlock())
        blocks.move(blocks.indexOf(expected->signature.block), 0);
    // An Ethernet module may keep silent about registers that it lacks.
    const bool mayIgnoreFirst = !expected && station.protocol == Protocol::Tcp;
    auto identity = Interview(exchange, station, catalogue, stop).run(blocks, mayIgnoreFirst);
    // A later release may bring a model that fits the text more closely than the user's own.
    if (identity && expected && expected->isUsers()
        && expected->signature.fitsText(identity->versionText, expected->signature.block))
        identity->model = expected;
    return identity;
}

Identity parseVersionText(const QByteArray &bytes, const Block &block, const Catalogue &catalogue)
{
    // The date may follow the version with no space between.
    static const QRegularExpression version(uR"(V\s*(\d+\.\d{1,2}))"_s);
    static const QRegularExpression serialNumber(uR"(ID\s*:\s*(\S+))"_s);
    const QString text = printableText(bytes);
    return {.model = catalogue.withVersionText(text, block),
            .firmware = version.match(text).captured(1),
            .serialNumber = serialNumber.match(text).captured(1),
            .versionText = text};
}

Identity parseTypeRegisters(const Words &words, const Catalogue &catalogue)
{
    constexpr quint16 familyMark = 0x2B20;
    if (words.size() < 2)
        return {};
    const QString suffix = printableText(packWords({words[1]}));
    Identity identity{.model = catalogue.withType(words[0], suffix)};
    if (!identity.model && words.value(2) == familyMark)
        identity.model = catalogue.unlisted(u"DAM-"_s + QString::number(words[0], 16) + suffix);
    if (identity.model && words.size() > 3)
        identity.firmware =
            QString::number(words[3] >> 8, 16) + u'.' + hexNumber(words[3] & 0xFF, 2).sliced(2);
    return identity;
}

} // namespace dam
