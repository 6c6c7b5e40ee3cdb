#include "guide/simulation_check.h"

namespace dam {

Result<bool> isServedBySimulator(ModuleClient &client)
{
    // Coils, since computer link can read nothing else.
    constexpr Block markedCoils{Table::Coil, 9968, 32};
    const Words mark = unpackBits(QByteArray::fromHex("5A5AC3C3"), markedCoils.count);

    // A real module may be silent about what it lacks, but the simulator drops replies too.
    constexpr int rounds = 2;
    const Station station = client.snapshot().target.station;
    Exchange &exchange = client.exchange();
    for (int round = 0; round < rounds; ++round) {
        const auto reply = exchange.transact(station, Request::read(markedCoils), client.stop());
        if (reply)
            return reply->values == mark;
        if (reply.failedWith(Error::Refused))
            return false;
        if (reply.failedWith(Error::Cancelled) || reply.failedWith(Error::Crowded))
            return reply.error();
    }
    exchange.forgetCounts(station);
    return false;
}

} // namespace dam
