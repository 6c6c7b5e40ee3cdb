#include "protocol/dialogue.h"

namespace dam {

void Dialogue::conclude(const Framing &framing)
{
    const auto decoded = framing.decode(reply, request);
    if (!decoded) {
        outcome = Refused;
        refusal = decoded.error();
        return;
    }
    outcome = Answered;
    values = request.isWrite() ? request.values() : *decoded;
}

Text Dialogue::describeOutcome() const
{
    switch (outcome) {
    case Answered:
        return Text::tr("Answered");
    case Refused:
        return refusal->cause;
    case Unanswered:
        return Text::tr("No answer");
    case Garbled:
        return Text::tr("Garbled reply");
    case Doubtful:
        if (mayBeRetry())
            return Text::tr("The reply may be the master's own retry, so it is not used");
        return Text::tr("The reply may belong to another request, so it is not used");
    case Missed:
        return Text::tr("The capture has missed the reply");
    case Broadcast:
        break;
    }
    return Text::tr("Broadcast");
}

} // namespace dam
