#pragma once

#include "base/text.h"

namespace dam {

/// What went wrong, and what the user can do about it.
struct Error
{
    enum Kind {
        BadInput, ///< nothing was written
        Blocked, ///< a safety rule held the write back
        Unreachable, ///< the port or connection does not work
        NoAnswer,
        Garbled, ///< something answered, but not usably
        WrongModule, ///< another module answers in place of the expected one
        Refused,
        NotKept, ///< the read-back differs from what was written
        Deferred, ///< not sent yet, to keep it apart from a late reply; try again shortly
        Cancelled,
    };

    Kind kind = BadInput;
    Text cause;
    Text remedy;

    static Error cancelled();

    Text text() const;
    /// The same error, said of a file or a module.
    Error about(const QString &subject) const;
    /// The same error, with more said after its cause.
    Error with(const Text &detail) const;
};

} // namespace dam
