#include "calibration/certificate.h"

#include "base/stopwatch.h"
#include "calibration/error_chart.h"
#include "calibration/result_table.h"

#include <QPainter>

namespace dam {

namespace {

std::pair<Text, Text> fieldOf(const Record &record, QString Particulars::*text)
{
    return {labelOf(text), Text::plain(record.particulars.*text)};
}

QImage chartOf(const ChannelRun &run, const ChannelRun *asFound)
{
    constexpr int sharpness = 3;
    constexpr QSize size(660, 130);
    QImage image(size * sharpness, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    QFont font;
    font.setPixelSize(10);
    painter.setFont(font);
    paintErrorChart(painter, QRect({}, size), run, asFound, Qt::black);
    return image;
}

/// What `textOf` says of each run, without repeats.
QList<Text> distinctOver(const Record &record,
                         const std::function<Text(const ChannelRun &)> &textOf)
{
    QList<Text> texts;
    QStringList seen;
    for (const ChannelRun &run : record.runs) {
        const Text text = textOf(run);
        if (!seen.contains(text.toString()))
            texts.append(text);
        seen.append(text.toString());
    }
    return texts;
}

Text sourceSentence(const ChannelRun &run)
{
    switch (run.source) {
    case ValueSource::Meter:
        return Text::tr("The program read the reference over its remote interface.");
    case ValueSource::Typed:
        return Text::tr("The technician read the reference and typed its readings in.");
    case ValueSource::Applied:
        break;
    }
    return Text::tr("The technician set the reference and confirmed each value, and the program "
                    "read the module.");
}

Text uncertaintySentence(const ChannelRun &run)
{
    if (!run.accuracy)
        return Text::tr("No uncertainty was evaluated.");
    if (run.resolution)
        return Text::tr("U combines the reference's stated accuracy and the resolution, both taken "
                        "as rectangular, with the scatter of the readings. Its coverage factor k "
                        "is Student's t for about 95 %.");
    return Text::tr("U combines the reference's stated accuracy, taken as rectangular, with the "
                    "scatter of the readings, at k = 2.");
}

Text ruleSentence(const ChannelRun &run)
{
    const Text rule = Text::sentences(
        {Text::tr("Decision rule: %1.").arg(titleOf(run.rule)), describe(run.rule)});
    if (!run.resolution || !run.accuracy)
        return rule;
    return Text::sentences(
        {rule, Text::tr("Where U is more than a third of the tolerance, a point that does not pass "
                        "is undecided, unless its error exceeds the tolerance plus U.")});
}

/// Falls back on the make and model that the meter gave.
Text instrumentOf(const Record &record)
{
    if (!record.particulars.reference.isEmpty())
        return Text::plain(record.particulars.reference);
    return Text::plain(record.meter.section(u',', 0, 1).replace(u',', u' '));
}

Text referenceSerialOf(const Record &record)
{
    const QString told = record.meter.section(u',', 2, 2).trimmed();
    if (!record.particulars.referenceSerial.isEmpty() || told == u"0")
        return Text::plain(record.particulars.referenceSerial);
    return Text::plain(told);
}

Text isoDate(QDate date)
{
    return Text::plain(date.toString(Qt::ISODate));
}

void addIdentities(Document &document, const Record &record)
{
    const QString &location = record.particulars.location;
    document.addFields(
        {{Text::tr("Number"), Text::plain(record.number)},
         {Text::tr("Date of issue"), isoDate(record.issued())},
         fieldOf(record, &Particulars::laboratory),
         fieldOf(record, &Particulars::laboratoryAddress),
         fieldOf(record, &Particulars::customer),
         fieldOf(record, &Particulars::customerAddress),
         {Text::tr("Date of calibration"), isoDate(record.started.date())},
         {labelOf(&Particulars::location),
          Text::plain(location.isEmpty() ? record.particulars.laboratoryAddress : location)},
         fieldOf(record, &Particulars::conditions),
         fieldOf(record, &Particulars::received)});

    Document::Fields item{{Text::tr("Model"), Text::plain(record.model)},
                          fieldOf(record, &Particulars::serialNumber),
                          fieldOf(record, &Particulars::maker),
                          {Text::tr("Firmware"), Text::plain(record.firmware)}};
    if (!record.moduleName.isEmpty() && record.moduleName != record.model)
        item.append({Text::tr("Name"), Text::plain(record.moduleName)});
    if (record.due().isValid() && record.verdict() == Verdict::Pass)
        item.append({Text::tr("Next calibration due"), isoDate(record.due())});
    document.addHeading(Text::tr("Item"));
    document.addFields(item);

    const Particulars &particulars = record.particulars;
    const Text due = Text::plain(particulars.referenceDue.toString(Qt::ISODate));
    document.addHeading(Text::tr("Reference"));
    document.addFields({{Text::tr("Instrument"), instrumentOf(record)},
                        {Text::tr("Serial number"), referenceSerialOf(record)},
                        fieldOf(record, &Particulars::traceability),
                        {Text::tr("Reference due"),
                         record.isReferenceOverdue() ? Text::tr("%1 (OVERDUE)").arg(due) : due}});
    const auto accuracyOf = [](const ChannelRun &run) {
        return run.accuracy ? run.accuracy->describe(run.unit) : Text::tr("Not given");
    };
    document.addParagraph(
        Text::tr("Stated accuracy: %1.").arg(Text::list(distinctOver(record, accuracyOf))));
}

void addMethod(Document &document, const Record &record)
{
    QList<Text> method{Text::tr(
        "Each channel was compared directly with the reference, after settling at each point.")};
    method += distinctOver(record, sourceSentence);
    if (record.runs.value(0).source != ValueSource::Applied)
        method.append(Text::tr("An output's nominal value is that of the code written."));
    method.append(Text::tr("Percentages are of span."));
    method += distinctOver(record, uncertaintySentence);
    method.append(
        Text::tr("The module was not adjusted, and the results relate only to this item."));

    document.addHeading(Text::tr("Method"));
    if (!record.particulars.method.isEmpty())
        document.addParagraph(
            Text::tr("%1: %2").arg(labelOf(&Particulars::method), record.particulars.method));
    document.addParagraph(Text::sentences(method));
}

void addVerdict(Document &document, const Record &record)
{
    document.addHeading(Text::tr("Verdict"));
    document.addVerdict(titleOf(record.verdict()), record.verdict() == Verdict::Pass);
    document.addParagraph(Text::sentences(distinctOver(record, ruleSentence)));
    if (!record.asFoundNumber.isEmpty()) {
        const Verdict asFound = Record{.runs = record.asFound}.verdict();
        document.addParagraph(Text::tr("These results are as left. As found, in record %1: %2.")
                                  .arg(record.asFoundNumber, titleOf(asFound)));
    }
    document.addTable(summaryTableOf(record), {});
    if (!record.particulars.remarks.isEmpty())
        document.addParagraph(
            Text::tr("%1: %2").arg(labelOf(&Particulars::remarks), record.particulars.remarks));

    const Text room = Text::plain(u" \n "_s);
    const std::pair signature(Text::tr("Signature"), room);
    document.addFields(
        {fieldOf(record, &Particulars::technician),
         signature,
         fieldOf(record, &Particulars::checker),
         signature,
         fieldOf(record, &Particulars::approver),
         signature,
         {Text::tr("Seal of the laboratory"), Text::plain(u" \n \n \n \n "_s)},
         {Text::tr("Copies"),
          Text::tr("It may be copied only in full, unless the laboratory agrees in writing.")}});
}

void addRun(Document &document, const Record &record, const ChannelRun &run)
{
    const ChannelRun *asFound = record.asFoundOf(run);
    const ResultTable table = ResultTable::of(run, asFound);
    document.addHeading(Text::tr("Results of %1, range %2").arg(run.title(), run.rangeTitle()),
                        true);
    document.addTable(table.headings, table.rows, Qt::AlignRight);
    for (const Text &note : table.notes)
        document.addParagraph(note);
    document.addImage(chartOf(run, asFound));
    document.addFields(table.summary);
    document.addParagraph(Text::tr("The fitted line is: measured = gain × nominal + offset."));
    if (run.readbackTolerance > 0)
        document.addParagraph(
            Text::tr("The module's read-back must be within ±%1 % of span of the measured value.")
                .arg(shortNumber(run.readbackTolerance)));
    if (asFound)
        document.addParagraph(Text::tr("As found, in record %1: %2")
                                  .arg(record.asFoundNumber, describeVerdict(*asFound)));
    document.addParagraph(describeVerdict(run));
    if (const TextTable budget = budgetTableOf(run); !budget.rows.isEmpty())
        document.addTable(budget, {});
    if (!run.points.isEmpty())
        document.addTable(readingTableOf(run), {});
}

} // namespace

Document certificateOf(const Record &record, const QList<Language> &languages)
{
    Document document(record.gaps().isEmpty() ? Text::tr("Calibration certificate")
                                              : Text::tr("Calibration record"),
                      languages);
    document.setFooter(Text::plain(record.number));
    if (record.isSimulated)
        document.addStamp(simulatedStamp());
    if (!record.voidReason.isEmpty())
        document.addStamp(Text::tr("VOID: %1").arg(record.voidReason));

    if (record.isEdited)
        document.addStamp(editedStamp());
    addIdentities(document, record);
    addMethod(document, record);
    addVerdict(document, record);
    if (const Text gaps = describeGaps(record); !gaps.isEmpty())
        document.addParagraph(gaps);

    for (const ChannelRun &run : record.runs)
        addRun(document, record, run);
    document.addClosingLine(Text::tr("End of the document"));
    return document;
}

Result<> saveBatchPdf(const QString &path, const RecordStore &store, const Register &entries,
                      const QList<Language> &languages, bool isSummaryOnly,
                      const Progress &progress)
{
    constexpr qsizetype mostAtOnce = 200;
    if (entries.isEmpty())
        return Error{Error::BadInput, Text::tr("No record fits."), Text::tr("Widen the filter.")};
    if (entries.size() > mostAtOnce && !isSummaryOnly)
        return Error{Error::BadInput,
                     Text::tr("At most %1 records are printed at once.").arg(mostAtOnce),
                     Text::tr("Choose fewer, or print only the summary.")};

    Document summary(Text::tr("Batch summary"), languages);
    summary.setFooter(Text::tr("Batch summary"));
    if (std::ranges::any_of(entries, &RegisterEntry::isSimulated))
        summary.addStamp(simulatedStamp());
    summary.addVerdict(describeBatch(entries), std::ranges::all_of(latestOfEachUnit(entries),
                                                                   [](const RegisterEntry &entry) {
                                                                       return entry.verdict
                                                                              == Verdict::Pass;
                                                                   }));
    summary.addTable(registerTableOf(entries), {});
    QList<Document> documents{summary};
    for (const RegisterEntry &entry : isSummaryOnly ? Register() : entries) {
        const auto record = store.load(entry.path);
        if (!record)
            return record.error();
        documents.append(certificateOf(*record, languages));
    }
    return Document::savePdf(documents, path, progress);
}

} // namespace dam
