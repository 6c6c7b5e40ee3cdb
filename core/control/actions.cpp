#include "control/actions.h"

#include "catalogue/value_format.h"
#include "control/takeover.h"
#include "control/verified_write.h"

namespace dam {

Result<> carryOutAction(ModuleClient &client, const Action &action)
{
    if (auto taken = takeOver(client); !taken)
        return taken;
    Change change = client.state().announce({action.name, {}, scriptText(true)});
    const auto reply = client.exchange().transact(client.snapshot().target.station, action.request);
    change.outcome = mayHaveBeenActedOn(reply) ? WriteOutcome::PossiblyDone : WriteOutcome::NotDone;
    client.report(change);
    if (!reply && change.outcome == WriteOutcome::PossiblyDone)
        return reply.error().with(
            Text::tr("The write was not confirmed, and may or may not have taken effect."));
    return statusOf(reply);
}

} // namespace dam
