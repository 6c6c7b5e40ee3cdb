#pragma once

#include "sequence/sequence.h"
#include "sequence/sequence_columns.h"

namespace dam {

constexpr qint64 sequenceSizeLimit = qint64(8) * 1024 * 1024;

struct SequenceTable
{
    Sequence steps;
    /// How the file was understood: its columns, units and encoding.
    Text reading;
};

/// Reads a table of times and values, and checks all of it against the output's range.
Result<SequenceTable> readSequence(const QByteArray &bytes, const TableOutput &output);
Result<SequenceTable> loadSequence(const QString &path, const TableOutput &output);

} // namespace dam
