#include "calibration/record.h"

namespace dam {

Text labelOf(QString Particulars::*text)
{
    const std::array labels{Text::tr("Laboratory"),
                            Text::tr("Customer"),
                            Text::tr("Calibrated by"),
                            Text::tr("Authorised by"),
                            Text::tr("Conditions"),
                            Text::tr("Serial number"),
                            Text::tr("Reference"),
                            Text::tr("Reference's serial number"),
                            Text::tr("Traceability"),
                            Text::tr("Laboratory's address"),
                            Text::tr("Customer's address"),
                            Text::tr("Place of calibration"),
                            Text::tr("Maker"),
                            Text::tr("Specification"),
                            Text::tr("Checked by", "who checks a certificate"),
                            Text::tr("Date of receipt"),
                            Text::tr("Remarks")};
    const auto texts = Particulars::texts();
    return labels.at(
        size_t(std::ranges::find_if(texts, [&](const auto &entry) { return entry.second == text; })
               - texts.begin()));
}

Verdict Record::verdict() const
{
    Verdict worst = runs.isEmpty() ? Verdict::Incomplete : Verdict::Pass;
    for (const ChannelRun &run : runs)
        worst = std::max(worst, evaluate(run).verdict);
    return worst;
}

double Record::largestError() const
{
    double largest = 0;
    for (const ChannelRun &run : runs)
        largest = std::max(largest, evaluate(run).largestError);
    return largest;
}

bool Record::isReferenceOverdue() const
{
    return particulars.referenceDue.isValid()
           && particulars.referenceDue < started.toLocalTime().date();
}

QDate Record::issued() const
{
    // In the zone that it was made in, wherever it is printed.
    return finished.isValid() ? finished.date() : started.date();
}

QDate Record::due() const
{
    if (particulars.interval == 0 || !finished.isValid())
        return {};
    return issued().addMonths(particulars.interval);
}

QList<Text> Record::gaps() const
{
    QList<Text> missing;
    const auto need = [&](bool isThere, const Text &what) {
        if (!isThere)
            missing.append(what);
    };
    need(!isSimulated, Text::tr("real equipment"));
    need(std::ranges::all_of(runs, [](const ChannelRun &run) { return run.accuracy.has_value(); }),
         Text::tr("the reference's accuracy"));
    need(!particulars.reference.isEmpty() || !meter.isEmpty(), Text::tr("the reference's name"));
    need(!particulars.traceability.isEmpty(), Text::tr("its traceability"));
    need(!isReferenceOverdue(), Text::tr("a reference that is not overdue"));
    // Format 1 left these to be filled in with a pen.
    if (format > 1) {
        need(!particulars.serialNumber.isEmpty(), Text::tr("the module's serial number"));
        need(!particulars.laboratory.isEmpty(), Text::tr("the laboratory"));
        need(!particulars.customer.isEmpty(), Text::tr("the customer"));
        need(!particulars.conditions.isEmpty(), Text::tr("the conditions"));
        need(!particulars.approver.isEmpty(), Text::tr("who authorised it"));
    }
    if (format > 2) {
        need(!particulars.laboratoryAddress.isEmpty(), Text::tr("the laboratory's address"));
        need(!particulars.customerAddress.isEmpty(), Text::tr("the customer's address"));
    }
    need(!isEdited, Text::tr("a file that has not been changed"));
    need(finished.isValid(), Text::tr("a finished run"));
    return missing;
}

const ChannelRun *Record::asFoundOf(const ChannelRun &run) const
{
    const auto found = std::ranges::find_if(asFound, [&](const ChannelRun &other) {
        return other.channel == run.channel && other.range == run.range;
    });
    return found == asFound.end() ? nullptr : &*found;
}

Text describeGaps(const Record &record)
{
    const QList<Text> gaps = record.gaps();
    if (gaps.isEmpty())
        return {};
    return Text::tr("This is a record and not a certificate, which would need: %1.")
        .arg(Text::list(gaps));
}

HistoryEntry historyEntryOf(const Record &record, const QString &module)
{
    const Text summary = Text::tr("%1: %2").arg(
        titleOf(record.verdict()), Text::list({Text::plain(record.number), describeScope(record)}));
    return {HistoryEntry::Calibration,
            summary,
            module,
            {{u"number"_s, record.number},
             {u"scope"_s, bilingualJson(describeScope(record))},
             {u"result"_s, nameOf(verdictNames, record.verdict())},
             {u"technician"_s, record.particulars.technician}}};
}

Text describeScope(const Record &record)
{
    QList<Text> ranges;
    QList<QStringList> channels;
    for (const ChannelRun &run : record.runs) {
        if (!ranges.contains(run.rangeTitle())) {
            ranges.append(run.rangeTitle());
            channels.emplace_back();
        }
        channels[ranges.indexOf(run.rangeTitle())].append(run.channel.toUpper());
    }
    QList<Text> parts;
    for (qsizetype i = 0; i < ranges.size(); ++i)
        parts.append(Text::tr("%1: %2").arg(channels[i].join(u", "), ranges[i]));
    return Text::joined(parts, Text::plain(u"; "_s));
}

Text editedStamp()
{
    return Text::tr("THE RECORD'S FILE HAS BEEN CHANGED since the run.");
}

} // namespace dam
