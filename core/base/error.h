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
        Crowded, ///< another master is on the line
        WrongModule, ///< another module answers in place of the expected one
        Refused,
        Busy, ///< the module did not act on the request, and asks to be tried again
        Faulted, ///< the module reports a fault, which does not say whether it acted
        Postponed, ///< the module has accepted a write, and will act on it in its own time
        NotKept, ///< the read-back differs from what was written
        Changed, ///< what a plan rests on is no longer so
        Deferred, ///< not sent yet, to keep it apart from a late reply; try again shortly
        Cancelled,
    };

    Kind kind = BadInput;
    Text cause;
    Text remedy;
    /// The request is known not to have left this computer.
    bool isUnsent = false;
    /// The Modbus exception or the NAK that the device gave, or 0.
    int deviceCode = 0;

    static Error cancelled();

    Text text() const;
    /// The same error, said of a file or a module.
    Error about(const QString &subject) const;
    /// The same error, with more said after its cause.
    Error with(const Text &detail) const;
};

} // namespace dam
