#pragma once

#include "calibration/record.h"
#include "document/document.h"

namespace dam {

/// The record as a laboratory prints it. It is titled a certificate only if it is complete and has
/// uncertainties and a traceable reference that is in date.
Document certificateOf(const Record &record, const QList<Language> &languages);

} // namespace dam
