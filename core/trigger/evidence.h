#pragma once

#include "base/language.h"
#include "trigger/incident.h"

namespace dam {

/// Saves a short PDF of the incident, and beside it all its frames, as a log that can be decoded
/// again. Returns the log's path.
Result<QString> saveEvidence(const Incident &incident, const QString &pdfPath,
                             const QList<Language> &languages);

struct FrameColumns
{
    static QList<Text> headings();
    static QList<Text> cellsOf(const Incident::Frame &frame);
};

} // namespace dam
