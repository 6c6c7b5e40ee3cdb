#include "simulator/virtual_plc.h"

#include <array>

namespace dam::sim {

VirtualPlc demoPlc(const SerialSettings &settings)
{
    const auto request = [](qint64 number) {
        constexpr int requestsInCycle = 5;
        constexpr int cyclesInStep = 8;
        // 12, 16, 14 and 8 mA.
        constexpr std::array<quint16, 4> steps{3276, 3685, 3480, 2866};
        constexpr int cyclesBetweenGlitches = 240;
        constexpr int firstGlitch = 27;
        constexpr quint16 fullScale = 4095;
        const qint64 scan = number / requestsInCycle;
        const quint16 code = scan % cyclesBetweenGlitches == firstGlitch
                                 ? fullScale
                                 : steps.at(size_t(scan / cyclesInStep) % steps.size());
        const std::array<QByteArray, requestsInCycle> cycle{
            QByteArray::fromHex("01 10 0160 0002 04") + packWords({code, 0}),
            QByteArray::fromHex("01 03 0160 0008"), QByteArray::fromHex("01 02 0000 0004"),
            QByteArray::fromHex("02 03 0160 0008"), QByteArray::fromHex("01 03 01C1 0001")};
        return withCrc(cycle.at(size_t(number % requestsInCycle)));
    };
    return {settings, 100ms, request};
}

} // namespace dam::sim
