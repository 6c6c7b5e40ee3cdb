#pragma once

#include "listen/register_image.h"
#include "protocol/dialogue.h"

namespace dam {

/// The plain writes and reads that a dialogue comes to, in the module's order. A masked write gives
/// none unless `image` has the word that it changes.
QList<Dialogue> plainAccessesIn(const Dialogue &dialogue, const RegisterImage &image);

} // namespace dam
