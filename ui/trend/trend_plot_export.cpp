#include "base/files.h"
#include "table/column_heading.h"
#include "ui/trend/trend_plot.h"
#include "ui/widgets/theme.h"

#include <QTemporaryDir>

namespace dam::ui {

/// What the window shows around the plot, and a picture would lack: the date, and the markers'
/// values.
QString TrendPlot::pictureCaption() const
{
    const auto moment = [this](double time) {
        const QDateTime &origin = m_history->origin;
        return origin.isValid() ? shortTimeOf(origin.addMSecs(std::llround(time * 1000)))
                                : timeText(time);
    };
    QStringList lines{u"%1 – %2"_s.arg(moment(m_span.lower), moment(m_span.upper))};
    if (!m_markers)
        return lines.first();
    const auto [a, b] = *m_markers;
    lines.append(
        u"A %1    B %2    B − A = %3 s"_s.arg(timeText(a), timeText(b), fixedNumber(b - a, 3)));
    const auto figure = [](double value) {
        return std::isnan(value) ? u"—"_s : QString::number(value, 'g', 5);
    };
    for (const Series &series : m_history->series()) {
        lines.append(u"%1    A %2    B %3"_s.arg(
            ColumnHeading::format(series.caption(), series.unit), figure(series.trace.valueAt(a)),
            figure(series.trace.valueAt(b))));
    }
    return lines.join(u'\n');
}

Result<> TrendPlot::savePicture(const QString &path)
{
    const QString words = pictureCaption();
    auto *caption = new QCPTextElement(this, words, font());
    caption->setTextColor(colourOf(Tone::Plain));
    caption->setTextFlags(Qt::AlignLeft);
    caption->setMargins({15, 2, 2, 6});
    plotLayout()->addElement(1, 0, caption);
    const int tall = height() + int(words.count(u'\n') + 2) * fontMetrics().lineSpacing();

    // QCustomPlot writes in place, so it writes elsewhere first.
    const QTemporaryDir folder;
    const QString draft = folder.filePath(u"picture"_s);
    const bool isPdf = path.endsWith(u".pdf", Qt::CaseInsensitive);
    const bool isDrawn =
        folder.isValid()
        && (isPdf ? savePdf(draft, width(), tall) : savePng(draft, width(), tall, 2));
    plotLayout()->remove(caption);
    plotLayout()->simplify();
    redraw();

    const auto bytes =
        isDrawn ? readFile(draft, qint64(1) << 30) : cannotSave(path, folder.errorString());
    if (!bytes)
        return bytes.error();
    return saveFile(path, *bytes);
}

} // namespace dam::ui
