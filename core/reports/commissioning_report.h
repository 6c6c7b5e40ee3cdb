#pragma once

#include "document/document.h"
#include "reports/survey.h"

namespace dam {

/// Each module's place, channels, settings and failure behaviour, with room for signatures.
Document commissioningReport(const QString &plantName, const QList<Survey> &modules,
                             Language language);

} // namespace dam
