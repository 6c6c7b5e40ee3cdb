#include "calibration/result_table.h"

#include <cmath>

namespace dam {

namespace {

QString signedNumber(double value, int decimals)
{
    const QString digits = fixedNumber(value, decimals);
    return rounded(value, decimals) > 0 ? u'+' + digits : digits;
}

Text percentText(const std::optional<double> &percent, bool isSigned = false)
{
    if (!percent)
        return Text::plain(u"—"_s);
    return Text::plain(isSigned ? signedNumber(*percent, 4) : fixedNumber(*percent, 4));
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
        {Text::tr("Uncertainty U (k = 2)"),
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
    table.headings << (asFound ? Text::tr("As left (%)") : Text::tr("Error (%)"))
                   << Text::plain(u"U (%)"_s) << Text::tr("Limit (%)");
    if (hasReadback)
        table.headings << Text::tr("Read-back error (%)");
    table.headings << Text::tr("Result");

    for (qsizetype i = 0; i < run.points.size(); ++i) {
        const MeasuredPoint &point = run.points[i];
        const PointResult &result = evaluation.points[i];
        const QString number = QString::number(i + 1);
        QList<Text> row{Text::plain(point.superseded.isEmpty() ? number : number + u'*'),
                        Text::plain(fixedNumber(point.nominal, run.decimals())
                                    + (point.isFalling ? u" ↓"_s : u" ↑"_s)),
                        Text::plain(fixedNumber(point.mean(), run.decimals())),
                        Text::plain(signedNumber(point.mean() - point.nominal, run.decimals()))};
        if (asFound)
            row << percentText(asFoundErrorAt(*asFound, point), true);
        row << percentText(result.error, true)
            << (result.uncertainty ? Text::plain(uncertaintyText(*result.uncertainty))
                                   : percentText({}))
            << percentText(result.limit);
        if (hasReadback)
            row << percentText(result.readbackError, true);
        table.rows.append(row << titleOf(result.passes ? Verdict::Pass : Verdict::Fail));
        if (!point.superseded.isEmpty())
            table.notes.append(repeatNote(run, i));
    }
    return table;
}

QString uncertaintyText(double uncertainty)
{
    if (uncertainty <= 0)
        return u"0"_s;
    constexpr double roundingMargin = 1e-9;
    const auto decimalsFor = [](double value) {
        return 1 - int(std::floor(std::log10(value) + roundingMargin));
    };
    const double scale = std::pow(10.0, decimalsFor(uncertainty));
    const double raised = std::ceil(uncertainty * scale - roundingMargin) / scale;
    return fixedNumber(raised, std::max(decimalsFor(raised), 0));
}

Text describeVerdict(const ChannelRun &run)
{
    const Evaluation evaluation = evaluate(run);
    Text verdict = Text::tr("%1: %2. Largest error %3 %, tolerance ±%4 % of span.")
                       .arg(run.title(), titleOf(evaluation.verdict),
                            fixedNumber(evaluation.largestError, 4), shortNumber(run.tolerance));
    ChannelRun unguarded = run;
    unguarded.rule = Rule::Simple;
    if (evaluation.verdict != Verdict::Fail || evaluate(unguarded).verdict == Verdict::Fail)
        return verdict;
    return Text::sentences({verdict, Text::tr("It fails by the guard band alone.")});
}

} // namespace dam
