#pragma once

#include "reports/handover.h"

namespace dam {

/// The results first, with room for signatures, and then each module's channels and settings.
Document handoverReport(const Handover &handover, const QList<Language> &languages);

/// The same results with a sheet for each table, and one row for each reading.
Result<> saveHandoverWorkbook(const QString &path, const Handover &handover,
                              const QList<Language> &languages);

} // namespace dam
