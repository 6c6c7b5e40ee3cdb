#pragma once

#include "calibration/record.h"
#include "calibration/record_store.h"
#include "document/document.h"

namespace dam {

/// The record as a laboratory prints it. It is titled a certificate only if it is complete and has
/// uncertainties and a traceable reference that is in date.
Document certificateOf(const Record &record, const QList<Language> &languages);

/// A summary of them all, and then each one's own document unless `isSummaryOnly`.
Result<> saveBatchPdf(const QString &path, const RecordStore &store, const Register &entries,
                      const QList<Language> &languages, bool isSummaryOnly,
                      const Progress &progress = {});

} // namespace dam
