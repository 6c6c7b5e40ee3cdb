#include "calibration/result_table.h"

#include <cmath>

namespace dam {

namespace {

QString signedNumber(double value, int decimals)
{
    const QString digits = fixedNumber(value, decimals);
    return rounded(value, decimals) > 0 ? u'+' + digits : digits;
}

Text percentText(const std::optional<double> &percent, bool isSigned = false, int decimals = 4)
{
    if (!percent)
        return Text::plain(u"—"_s);
    return Text::plain(isSigned ? signedNumber(*percent, decimals)
                                : fixedNumber(*percent, decimals));
}

std::optional<double> asFoundErrorAt(const ChannelRun &asFound, const MeasuredPoint &point)
{
    for (const MeasuredPoint &earlier : asFound.points) {
        if (qFuzzyIsNull(earlier.level() - point.level()) && earlier.isFalling == point.isFalling)
            return asFound.percentOfSpan(earlier.mean() - earlier.nominal);
    }
    return std::nullopt;
}

Text repeatNote(const ChannelRun &run, qsizetype index)
{
    QList<Text> means;
    for (const double mean : run.points[index].superseded)
        means.append(Text::plain(Quantity{mean, run.unit}.toString(run.decimals())));
    return Text::tr("* Point %1 was measured again. Before that it read %2.")
        .arg(index + 1, Text::list(means));
}

QList<std::pair<Text, Text>> summaryOf(const ChannelRun &run, const Evaluation &evaluation)
{
    const auto ofSpan = [](const std::optional<double> &percent) {
        return percent ? Text::plain(fixedNumber(*percent, 4) + u" %"_s) : percentText({});
    };
    const std::optional<Fit> &fit = evaluation.fit;
    const std::optional<double> &ratio = evaluation.testUncertaintyRatio;
    return {
        {Text::tr("Hysteresis"), ofSpan(evaluation.hysteresis)},
        {Text::tr("Linearity"), ofSpan(fit ? std::optional(fit->linearity) : std::nullopt)},
        {Text::tr("Repeatability"), ofSpan(evaluation.repeatability)},
        {run.resolution ? Text::tr("Expanded uncertainty U") : Text::tr("Uncertainty U (k = 2)"),
         evaluation.uncertainty ? Text::plain(uncertaintyText(*evaluation.uncertainty) + u" %"_s)
                                : percentText({})},
        {Text::tr("Fitted gain"), fit ? Text::plain(fixedNumber(fit->gain, 6)) : percentText({})},
        {Text::tr("Fitted offset"),
         fit ? Text::plain(Quantity{fit->offset, run.unit}.toString(run.decimals()))
             : percentText({})},
        {Text::tr("TUR"),
         ratio ? Text::plain(fixedNumber(*ratio, 1) + u" : 1"_s) : percentText({})},
        {Text::tr("Decision rule"), titleOf(run.rule)}};
}

/// How many decimals a point's figures have, in the channel's unit and in percent.
struct Digits
{
    int ofValue = 0;
    int ofPercent = 4;

    static Digits of(const ChannelRun &run, const PointResult &result)
    {
        if (!run.resolution || !result.uncertainty)
            return {run.decimals()};
        return {decimalsOfUncertainty(*result.uncertainty * (run.high - run.low) / 100),
                decimalsOfUncertainty(*result.uncertainty)};
    }
};

QString largestErrorText(const ChannelRun &run, const Evaluation &evaluation)
{
    return fixedNumber(evaluation.largestError,
                       Digits::of(run, {.uncertainty = evaluation.uncertainty}).ofPercent);
}

Text uncertaintyCell(const ChannelRun &run, std::optional<double> percent, bool isInUnit)
{
    if (!percent)
        return percentText({});
    return Text::plain(
        uncertaintyText(isInUnit ? *percent * (run.high - run.low) / 100 : *percent));
}

} // namespace

ResultTable ResultTable::of(const ChannelRun &run, const ChannelRun *asFound)
{
    const Evaluation evaluation = evaluate(run);
    const QString unit = run.unit.symbol();
    const bool hasReadback = run.readbackTolerance > 0;

    ResultTable table{.summary = summaryOf(run, evaluation)};
    table.headings << Text::tr("No.");
    if (run.source == ValueSource::Applied)
        table.headings << Text::tr("Applied (%1)").arg(unit)
                       << Text::tr("Measured (%1)", "by an input").arg(unit);
    else
        table.headings << Text::tr("Nominal (%1)").arg(unit) << Text::tr("Measured (%1)").arg(unit);
    table.headings << Text::tr("Error (%1)").arg(unit);
    if (asFound)
        table.headings << Text::tr("As found (%)");
    table.headings << (asFound ? Text::tr("As left (%)") : Text::tr("Error (%)"));
    if (run.resolution)
        table.headings << Text::plain(u"U (%1)"_s).arg(unit);
    table.headings << Text::plain(u"U (%)"_s) << Text::tr("Limit (%)");
    if (hasReadback)
        table.headings << Text::tr("Read-back error (%)");
    table.headings << Text::tr("Result");

    for (qsizetype i = 0; i < run.points.size(); ++i) {
        const MeasuredPoint &point = run.points[i];
        const PointResult &result = evaluation.points[i];
        const QString number = QString::number(i + 1);
        const Digits digits = Digits::of(run, result);
        QList<Text> row{Text::plain(point.superseded.isEmpty() ? number : number + u'*'),
                        Text::plain(fixedNumber(point.nominal, digits.ofValue)
                                    + (point.isFalling ? u" ↓"_s : u" ↑"_s)),
                        Text::plain(fixedNumber(point.mean(), digits.ofValue)),
                        Text::plain(signedNumber(point.mean() - point.nominal, digits.ofValue))};
        if (asFound)
            row << percentText(asFoundErrorAt(*asFound, point), true, digits.ofPercent);
        row << percentText(result.error, true, digits.ofPercent);
        if (run.resolution)
            row << uncertaintyCell(run, result.uncertainty, true);
        const bool hasLimit = result.limit > 0 || !run.resolution;
        row << uncertaintyCell(run, result.uncertainty, false)
            << (hasLimit ? percentText(result.limit, false, digits.ofPercent) : percentText({}));
        if (hasReadback)
            row << percentText(result.readbackError, true, digits.ofPercent);
        table.rows.append(row << result.title());
        if (!point.superseded.isEmpty())
            table.notes.append(repeatNote(run, i));
    }
    return table;
}

Text describeVerdict(const ChannelRun &run)
{
    const Evaluation evaluation = evaluate(run);
    Text verdict = Text::tr("%1: %2. Largest error %3 %, tolerance ±%4 % of span.")
                       .arg(run.title(), titleOf(evaluation.verdict),
                            largestErrorText(run, evaluation), shortNumber(run.tolerance));
    if (evaluation.verdict == Verdict::Incomplete && evaluation.hasUndecided())
        return Text::sentences({verdict, Text::tr("The reference is too coarse to decide.")});
    ChannelRun unguarded = run;
    unguarded.rule = Rule::Simple;
    if (evaluation.verdict != Verdict::Fail || evaluate(unguarded).verdict == Verdict::Fail)
        return verdict;
    return Text::sentences({verdict, Text::tr("It fails by the guard band alone.")});
}

Text describeShortfall(const ChannelRun &run)
{
    const Evaluation evaluation = evaluate(run);
    if (evaluation.verdict == Verdict::Pass)
        return {};
    if (evaluation.verdict == Verdict::Incomplete)
        return evaluation.hasUndecided() ? Text::tr("reference too coarse")
                                         : Text::tr("not finished");

    const auto excessOf = [](const PointResult &point) {
        return point.fails() ? std::abs(point.error) - point.limit : -qInf();
    };
    const auto worst = std::ranges::max_element(evaluation.points, {}, excessOf);
    const Digits digits = Digits::of(run, *worst);
    const QString level =
        Quantity{run.points[worst - evaluation.points.begin()].nominal, run.unit}.toString(
            std::min(digits.ofValue, 2));
    if (excessOf(*worst) <= 0)
        return Text::tr("read-back %1 % at %2")
            .arg(signedNumber(worst->readbackError.value_or(0), digits.ofPercent), level);
    return Text::tr("%1 % at %2, limit ±%3 %")
        .arg(signedNumber(worst->error, digits.ofPercent), level,
             fixedNumber(std::max(worst->limit, 0.0), digits.ofPercent));
}

Text describeShortfall(const Record &record)
{
    if (record.runs.isEmpty() || record.verdict() == Verdict::Pass)
        return {};
    const auto badness = [](const ChannelRun &run) {
        const Evaluation evaluation = evaluate(run);
        return std::pair(evaluation.verdict, evaluation.largestError);
    };
    const ChannelRun &worst = *std::ranges::max_element(record.runs, {}, badness);
    return Text::tr("%1: %2").arg(Text::list({Text::plain(worst.title()), worst.rangeTitle()}),
                                  describeShortfall(worst));
}

TextTable summaryTableOf(const Record &record)
{
    TextTable table{{},
                    {Text::tr("No."), Text::tr("Channel"), Text::tr("Range"),
                     Text::tr("Largest error (%)"), Text::tr("Tolerance (%)"),
                     Text::tr("Largest U"), Text::tr("Result"), Text::tr("Remarks")},
                    {6, 11, 14, 12, 12, 12, 10, 23}};
    for (const ChannelRun &run : record.runs) {
        const Evaluation evaluation = evaluate(run);
        QList<Text> remarks{describeShortfall(run)};
        if (const ChannelRun *asFound = record.asFoundOf(run))
            remarks.append(Text::tr("%1: %2").arg(
                Text::tr("As found"),
                Text::list({titleOf(evaluate(*asFound).verdict), describeShortfall(*asFound)})));
        const Text uncertainty = uncertaintyCell(run, evaluation.uncertainty, true);
        table.addRow({Text::plain(QString::number(table.rows.size() + 1)), Text::plain(run.title()),
                      run.rangeTitle(),
                      run.points.isEmpty() ? percentText({})
                                           : Text::plain(largestErrorText(run, evaluation)),
                      Text::plain(u'±' + shortNumber(run.tolerance)),
                      evaluation.uncertainty
                          ? Text::plain(u"%1 %2"_s).arg(uncertainty, run.unit.symbol())
                          : uncertainty,
                      titleOf(evaluation.verdict), Text::joined(remarks, Text::plain(u"; "_s))},
                     evaluation.verdict == Verdict::Fail);
    }
    return table;
}

TextTable readingTableOf(const ChannelRun &run)
{
    TextTable table{
        Text::tr("Readings"),
        {Text::tr("No."), Text::tr("Readings (%1)").arg(run.unit.symbol()), Text::plain(u"k"_s)},
        {8, 82, 10}};
    for (const MeasuredPoint &point : run.points) {
        QStringList readings;
        for (const double sample : point.samples)
            readings.append(fixedNumber(sample, run.decimals() + 1));
        const auto budget = Budget::of(run, point);
        table.addRow({Text::plain(QString::number(table.rows.size() + 1)),
                      Text::plain(readings.join(u"; ")),
                      budget ? Text::plain(fixedNumber(budget->coverage, 2)) : percentText({})});
    }
    return table;
}

TextTable budgetTableOf(const ChannelRun &run)
{
    if (!run.accuracy || run.points.isEmpty())
        return {};
    const auto budgetOf = [&](const MeasuredPoint &point) {
        return Budget::of(run, point).value();
    };
    const MeasuredPoint point = std::ranges::max(
        run.points, {}, [&](const MeasuredPoint &one) { return budgetOf(one).expanded(); });
    const Budget budget = budgetOf(point);
    const auto figure = [&](double value) {
        return Text::plain(uncertaintyText(value) + u' ' + run.unit.symbol());
    };

    TextTable table{
        Text::tr("Uncertainty budget at %1").arg(Quantity{point.nominal, run.unit}.toString(2)),
        {Text::tr("Source"), Text::tr("Size"), Text::tr("Evaluation"),
         Text::tr("Standard uncertainty")},
        {30, 20, 28, 22}};
    table.addRow({Text::tr("Accuracy of the reference"),
                  Text::plain(u"±%1"_s).arg(figure(run.halfWidthAt(point.mean()))),
                  Text::tr("Type B, rectangular, ÷ %1").arg(u"√3"_s), figure(budget.reference)});
    if (run.resolution)
        table.addRow({Text::tr("Resolution"), figure(*run.resolution),
                      Text::tr("Type B, rectangular, ÷ %1").arg(u"√12"_s),
                      figure(budget.resolution)});
    table.addRow({Text::tr("Repeatability"), figure(point.deviation()),
                  Text::tr("Type A, ÷ √%1").arg(point.samples.size()), figure(budget.scatter)});
    table.addRow({Text::tr("Combined"), {}, {}, figure(budget.combined())});
    table.addRow({Text::tr("Expanded uncertainty U"),
                  {},
                  Text::plain(u"k = "_s + fixedNumber(budget.coverage, 2)),
                  figure(budget.expanded())});
    return table;
}

} // namespace dam
