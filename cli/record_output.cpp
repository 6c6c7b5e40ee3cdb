#include "cli/record_output.h"

#include "calibration/certificate.h"
#include "calibration/record_format.h"
#include "calibration/result_table.h"

namespace dam::cli {

namespace {

void printResults(const ChannelRun &run, const ChannelRun *asFound)
{
    const ResultTable table = ResultTable::of(run, asFound);
    printTable(QList<QList<Text>>{table.headings} + table.rows);
    for (const Text &note : table.notes)
        print(note.toString());
    print({});

    QList<QList<Text>> summary;
    for (const auto &[label, value] : table.summary)
        summary.append({label, value});
    printTable(summary);
    print(describeVerdict(run).toString() + u'\n');
}

} // namespace

Options pdfOptions()
{
    return {{"pdf", "FILE", Text::tr("Write the record as a PDF")}, pdfLanguageOption()};
}

Result<Exit> present(Invocation &call, const Record &record, const QList<Language> &languages)
{
    if (record.isEdited)
        printMessage(editedStamp());
    if (call.wantsJson()) {
        printJson(resultsToJson(record));
    } else {
        for (const ChannelRun &run : record.runs)
            printResults(run, record.asFoundOf(run));
        if (const TextTable summary = summaryTableOf(record); summary.rows.size() > 1)
            printTable(QList<QList<Text>>{summary.headings} + summary.rows);
    }
    if (call.arguments().has("pdf")) {
        printMessage(describeGaps(record));
        if (const auto saved =
                certificateOf(record, languages).savePdf(call.arguments().text("pdf"));
            !saved)
            return saved.error();
    }
    return record.verdict() == Verdict::Pass ? Exit::Done : Exit::No;
}

} // namespace dam::cli
