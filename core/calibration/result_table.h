#pragma once

#include "calibration/record.h"
#include "calibration/uncertainty.h"
#include "document/document.h"

namespace dam {

/// A channel's results in words and figures, the same for the window, the terminal and the PDF.
struct ResultTable
{
    QList<Text> headings;
    QList<QList<Text>> rows;
    QList<Text> notes;
    QList<std::pair<Text, Text>> summary;

    /// With `asFound`, its errors stand beside those of `run`.
    static ResultTable of(const ChannelRun &run, const ChannelRun *asFound);
};

/// "AO0 FV-101: Pass. Largest error 0.012 %, tolerance ±0.1 % of span."
Text describeVerdict(const ChannelRun &run);

/// Why the run has not passed, in a few words. Empty if it has.
Text describeShortfall(const ChannelRun &run);
/// That of the record's worst run, with its channel and range.
Text describeShortfall(const Record &record);

/// One row for each channel and range.
TextTable summaryTableOf(const Record &record);
/// Every reading of every point.
TextTable readingTableOf(const ChannelRun &run);
/// At the point with the largest uncertainty. It has no rows where none was evaluated.
TextTable budgetTableOf(const ChannelRun &run);

} // namespace dam
