#pragma once

#include "link/endpoint.h"

namespace dam {

constexpr qint64 largestHostRange = 65536;

/// From a host, "a.b.c.d-e", "a.b.c.d-a.b.c.e" or "a.b.c.d/n", each with an optional ":PORT".
/// A subnet's own address and its broadcast address are left out.
Result<QList<Endpoint>> parseHostRange(const QString &text);

} // namespace dam
