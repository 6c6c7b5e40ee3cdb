#include "calibration/result_table.h"

namespace dam {

namespace {

Text percentText(const std::optional<double> &percent, bool isSigned = false)
{
    if (!percent)
        return Text::plain(u"—"_s);
    const QString digits = fixedNumber(*percent, 4);
    return Text::plain(isSigned && rounded(*percent, 4) > 0 ? u'+' + digits : digits);
}

std::optional<double> asFoundErrorAt(const ChannelRun &asFound, const MeasuredPoint &point)
{
    for (const MeasuredPoint &earlier : asFound.points) {
        if (qFuzzyIsNull(earlier.nominal - point.nominal) && earlier.isFalling == point.isFalling)
            return asFound.percentOfSpan(earlier.mean() - earlier.nominal);
    }
    return std::nullopt;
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
        {Text::tr("Uncertainty U (k = 2)"), ofSpan(evaluation.uncertainty)},
        {Text::tr("Fitted gain"), fit ? Text::plain(fixedNumber(fit->gain, 6)) : percentText({})},
        {Text::tr("Fitted offset"),
         fit ? Text::plain(Quantity{fit->offset, run.unit}.toString(run.decimals()))
             : percentText({})},
        {Text::tr("TUR"),
         ratio ? Text::plain(fixedNumber(*ratio, 1) + u" : 1"_s) : percentText({})},
        {Text::tr("Decision rule"), titleOf(run.rule)}};
}

} // namespace

ResultTable ResultTable::of(const ChannelRun &run, const ChannelRun *asFound)
{
    const Evaluation evaluation = evaluate(run);
    const QString unit = nameOf(unitNames, run.unit);
    const bool hasReadback = run.readbackTolerance > 0;

    ResultTable table{.summary = summaryOf(run, evaluation)};
    table.headings << Text::tr("Nominal (%1)").arg(unit) << Text::tr("Measured (%1)").arg(unit);
    if (asFound)
        table.headings << Text::tr("As found (%)");
    table.headings << (asFound ? Text::tr("As left (%)") : Text::tr("Error (%)"))
                   << Text::plain(u"U (%)"_s) << Text::tr("Limit (%)");
    if (hasReadback)
        table.headings << Text::tr("Read-back error (%)");
    table.headings << Text::tr("Result");

    for (qsizetype i = 0; i < run.points.size(); ++i) {
        const MeasuredPoint &point = run.points[i];
        const PointResult &result = evaluation.points[i];
        QList<Text> row{Text::plain(fixedNumber(point.nominal, run.decimals())
                                    + (point.isFalling ? u" ↓"_s : u" ↑"_s)),
                        Text::plain(fixedNumber(point.mean(), run.decimals()))};
        if (asFound)
            row << percentText(asFoundErrorAt(*asFound, point), true);
        row << percentText(result.error, true) << percentText(result.uncertainty)
            << percentText(result.limit);
        if (hasReadback)
            row << percentText(result.readbackError, true);
        table.rows.append(row << titleOf(result.passes ? Verdict::Pass : Verdict::Fail));
    }
    return table;
}

Text describeVerdict(const ChannelRun &run)
{
    const Evaluation evaluation = evaluate(run);
    return Text::tr("%1: %2. Largest error %3 %, tolerance ±%4 % of span.")
        .arg(run.title(), titleOf(evaluation.verdict), fixedNumber(evaluation.largestError, 4),
             shortNumber(run.tolerance));
}

} // namespace dam
