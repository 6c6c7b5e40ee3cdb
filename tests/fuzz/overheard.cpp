#include "target.h"

#include "listen/line_observer.h"

using namespace dam;

namespace {

QStringList meaningsOf(const QByteArray &stream, const Station &station, qsizetype pieceSize)
{
    static const Catalogue catalogue;
    LineObserver observer(catalogue, {.target = {{}, station}});
    QList<Observation> observations;
    for (qsizetype at = 0; at < stream.size(); at += pieceSize)
        observations += observer.hear({stream.mid(at, pieceSize)});
    observations += observer.flush();

    QStringList meanings;
    for (const Observation &observation : std::as_const(observations)) {
        const Block block = observation.dialogue.request.block().value_or(Block{.count = 0});
        for (const auto &value : observation.values) {
            const Block &own = value.first->block;
            require(own.table == block.table && own.address < block.end()
                        && block.address < own.end(),
                    "a value belongs to a point that was asked for");
        }
        meanings.append(observation.describeResult().toString());
    }
    return meanings << Text::sentences(observer.faultLines()).toString();
}

} // namespace

// Byte 0 picks the protocol, and byte 1 the split. The rest is another master's line.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    constexpr std::array protocols{Protocol::Rtu, Protocol::Ascii, Protocol::Link1,
                                   Protocol::Link4};
    if (size < 3)
        return 0;
    const Station station{.protocol = protocols.at(data[0] % protocols.size()),
                          .sumCheck = data[0] < 128};
    const QByteArray stream(reinterpret_cast<const char *>(data) + 2, qsizetype(size) - 2);
    require(meaningsOf(stream, station, stream.size())
                == meaningsOf(stream, station, 1 + data[1] % 32),
            "any split gives the same meanings");
    return 0;
}
