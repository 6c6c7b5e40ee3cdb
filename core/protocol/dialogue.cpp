#include "protocol/dialogue.h"

namespace dam {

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
    case Broadcast:
        break;
    }
    return Text::tr("Broadcast");
}

} // namespace dam
