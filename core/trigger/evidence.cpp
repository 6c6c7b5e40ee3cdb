#include "trigger/evidence.h"

#include "base/files.h"
#include "base/stopwatch.h"
#include "catalogue/value.h"
#include "document/document.h"
#include "protocol/bytes.h"
#include "trigger/incident_store.h"

#include <QFileInfo>
#include <QImage>
#include <QPainter>

namespace dam {

namespace {

constexpr qsizetype framesEachSide = 12;
constexpr qsizetype mostPlotted = 4;
constexpr double plotWidth = 760;
constexpr double laneHeight = 120;
constexpr double axisHeight = 24;

struct LaneScale
{
    QRectF area;
    double lowest = 0;
    double highest = 1;

    double x(double seconds) const
    {
        return area.center().x() + area.width() / 2 * std::clamp(seconds / 10, -1.0, 1.0);
    }
    double y(double value) const
    {
        return area.bottom()
               - area.height() * (0.08 + 0.84 * (value - lowest) / (highest - lowest));
    }
};

void paintLane(QPainter &painter, const Series &series, double top)
{
    const Trace &trace = series.trace;
    const Statistics extremes =
        trace.statistics(trace.at(0).time, trace.at(trace.size() - 1).time).value_or(Statistics());
    const LaneScale scale{{90, top + 22, plotWidth - 110, laneHeight - 26},
                          extremes.lowest,
                          extremes.highest > extremes.lowest ? extremes.highest
                                                             : extremes.lowest + 1};
    painter.setPen(Qt::black);
    painter.drawText(QPointF(scale.area.left(), top + 16), series.name);
    for (const double value : {extremes.lowest, extremes.highest})
        painter.drawText(QRectF(0, scale.y(value) - 10, 84, 20), Qt::AlignRight | Qt::AlignVCenter,
                         shortNumber(rounded(value, 2)) + u' ' + series.unit);
    painter.setPen(Qt::lightGray);
    painter.drawRect(scale.area);
    painter.setPen(QPen(QColor(0xD62728), 1, Qt::DashLine));
    painter.drawLine(QLineF(scale.x(0), scale.area.top(), scale.x(0), scale.area.bottom()));

    QPolygonF steps;
    for (qsizetype i = 0; i < trace.size(); ++i) {
        const QPointF dot(scale.x(trace.at(i).time), scale.y(trace.at(i).value));
        steps << QPointF(dot.x(), steps.isEmpty() ? dot.y() : steps.last().y()) << dot;
    }
    painter.setPen(QPen(QColor(0x1F77B4), 1.5));
    painter.drawPolyline(steps);
}

QImage plotOf(const History &trend)
{
    constexpr double sharpness = 3;
    const qsizetype lanes = std::min(std::ssize(trend.series()), std::ptrdiff_t(mostPlotted));
    const double bottom = laneHeight * double(lanes);
    QImage image((QSizeF(plotWidth, bottom + axisHeight) * sharpness).toSize(),
                 QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    font.setPixelSize(12);
    painter.setFont(font);
    for (qsizetype i = 0; i < lanes; ++i)
        paintLane(painter, trend.series().at(size_t(i)), laneHeight * double(i));
    painter.setPen(Qt::black);
    const LaneScale axis{{90, bottom, plotWidth - 110, axisHeight}};
    for (const int seconds : {-10, -5, 0, 5, 10})
        painter.drawText(QRectF(axis.x(seconds) - 30, bottom, 60, axisHeight), Qt::AlignCenter,
                         u"%1 s"_s.arg(seconds));
    painter.end();
    return image;
}

TextTable tableOfFrames(const Incident &incident)
{
    TextTable table{
        Text::tr("The frames around it"), FrameColumns::headings(), {13, 15, 10, 30, 32}};
    const qsizetype cause = incident.requestAt(incident.time());
    const qsizetype end = std::min(incident.frames.size(), cause + framesEachSide + 2);
    for (qsizetype i = std::max<qsizetype>(cause - framesEachSide, 0); i < end; ++i)
        table.addRow(FrameColumns::cellsOf(incident.frames[i]),
                     cause >= 0 && (i == cause || i == cause + 1));
    return table;
}

QByteArray logOf(const Incident &incident)
{
    QString log;
    for (const Incident::Frame &frame : incident.frames) {
        if (!frame.bytes.isEmpty())
            log += QDateTime::fromMSecsSinceEpoch(frame.time).toString(u"yyyy-MM-dd HH:mm:ss.zzz")
                   + (frame.isRequest ? u" Tx "_s : u" Rx "_s)
                   + QString::fromLatin1(frame.bytes.toHex(' ').toUpper()) + u"\r\n"_s;
    }
    return log.toUtf8();
}

} // namespace

QList<Text> FrameColumns::headings()
{
    return {Text::tr("Time"), Text::tr("Module"), Text::tr("Direction"), Text::tr("Bytes"),
            Text::tr("Meaning")};
}

QList<Text> FrameColumns::cellsOf(const Incident::Frame &frame)
{
    return {Text::plain(timeOfDayAt(frame.time)), Text::plain(frame.module),
            frame.isRequest ? Text::tr("Request") : Text::tr("Reply"),
            Text::plain(hexBytes(frame.bytes)), frame.meaning};
}

Result<QString> saveEvidence(const Incident &incident, const QString &pdfPath,
                             const QList<Language> &languages)
{
    const QFileInfo pdf(pdfPath);
    if (pdf.suffix().toLower() != u"pdf")
        return Error{Error::BadInput, Text::tr("The evidence is a PDF file."),
                     Text::tr("End its name in .pdf.")};
    // Named after the incident, so that it replaces no other file.
    const QString logName =
        u"%1-%2.txt"_s.arg(pdf.completeBaseName(),
                           IncidentStore::idFor(incident.time(), incident.line + incident.module));

    Document document(Text::tr("Evidence of an incident"), languages);
    document.setFooter(Text::plain(incident.id));
    if (incident.isSimulated)
        document.addStamp(simulatedStamp());
    document.addFields({{Text::tr("Module"), Text::plain(incident.module)},
                        {Text::tr("Connection"), Text::plain(incident.line)},
                        {Text::tr("Time"),
                         Text::plain(timestampOf(QDateTime::fromMSecsSinceEpoch(incident.time())))},
                        {Text::tr("All frames"), Text::plain(logName)}});
    for (const Incident::Firing &firing : incident.firings)
        document.addParagraph(Text::plain(u"%1  %2"_s).arg(timeOfDayAt(firing.time), firing.text));
    if (const History trend = incident.trend(); !trend.series().empty())
        document.addImage(plotOf(trend));
    document.addTable(tableOfFrames(incident), Text::tr("There were no frames."));
    if (const auto saved = document.savePdf(pdfPath); !saved)
        return saved.error();
    const QString logPath = pdf.dir().filePath(logName);
    if (const auto saved = saveFile(logPath, logOf(incident)); !saved)
        return saved.error();
    return logPath;
}

} // namespace dam
