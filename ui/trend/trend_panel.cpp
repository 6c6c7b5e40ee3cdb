#include "ui/trend/trend_panel.h"

#include "base/files.h"
#include "recording/recording_reader.h"
#include "table/column_heading.h"
#include "ui/trend/source_picker.h"
#include "ui/trend/trend_memory.h"
#include "ui/trend/trend_plot.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/panel_tabs.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

namespace {

Text figureText(const std::optional<double> &value)
{
    return Text::plain(value && !std::isnan(*value) ? QString::number(*value, 'g', 5) : u"—"_s);
}

QLayout *makeRecordingOptions(Session &session)
{
    Preferences &preferences = session.preferences;
    QComboBox *split =
        makeComboBox({Text::tr("Record to one file"), Text::tr("A new file each hour"),
                      Text::tr("A new file each day")});
    nameForReaders(split, Text::tr("Files of a recording"));
    split->setCurrentIndex(int(preferences.recordingSplit()));
    QObject::connect(split, &QComboBox::activated, split,
                     [&preferences](int index) { preferences.setRecordingSplit(Split(index)); });
    QCheckBox *continues =
        makeCheckBox(Text::tr("Continue after a restart"), preferences.continuesRecordings());
    QObject::connect(continues, &QCheckBox::clicked, continues,
                     [&preferences](bool isOn) { preferences.setContinuesRecordings(isOn); });
    bindTo(split,
           [=, &session] {
               split->setEnabled(!session.recorder.isRecording());
               // Only a plant that has a file is opened again.
               continues->setEnabled(!session.plant.path().isEmpty());
           })
        ->on(&session.recorder, &Recorder::stateChanged)
        ->on(&session.plant, &Plant::changed);
    return column({split, continues});
}

TextModel *makeFigureModel()
{
    return makeTextModel({Text::tr("Trace"), Text::tr("Value"), Text::plain(u"A"_s),
                          Text::plain(u"B"_s), Text::plain(u"B − A"_s), Text::tr("Minimum"),
                          Text::tr("Maximum"), Text::tr("Mean"), Text::tr("Slope per second")});
}

} // namespace

TrendPanel::TrendPanel(Session &session)
    : m_plot(new TrendPlot)
    , m_figures(makeFigureModel())
{
    m_plot->showLive(session.trend);
    QPushButton *record = makeButton({}, [this, &session] { toggleRecording(this, session); });
    record->setIcon(iconNamed(u"record"_s, Tone::Bad));
    bindTo(record, [record, &session] {
        record->setText((session.recorder.isRecording() ? Text::tr("Stop recording")
                                                        : Text::tr("Record these points…"))
                            .toString());
    })->on(&session.recorder, &Recorder::stateChanged);

    auto *splitter = new QSplitter;
    splitter->addWidget(widgetOf(column(
        {new SourcePicker(session.plant, session.trend), makeRecordingOptions(session), record})));
    splitter->addWidget(makePlotArea(true));
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({270, 930});
    setLayout(row({splitter}));
    layout()->setContentsMargins({});
}

TrendPanel::TrendPanel(History recording, const QString &path)
    : m_recording(std::move(recording))
    , m_plot(new TrendPlot)
    , m_figures(makeFigureModel())
{
    setWindowTitle(QFileInfo(path).fileName());
    m_plot->showHistory(m_recording);
    auto *banner = new Banner;
    banner->makeDismissible();
    QVBoxLayout *content = column({banner, makePlotArea(false)});
    content->setStretch(1, 1);
    content->setContentsMargins({});
    setLayout(content);
    banner->showMessage(Tone::Notice, m_recording.notice);
}

QWidget *TrendPanel::makePlotArea(bool isLive)
{
    m_plot->makeInteractive();
    m_plot->setMinimumHeight(140);
    QCheckBox *markers = makeCheckBox(Text::tr("Markers"));
    connect(markers, &QCheckBox::toggled, m_plot, &TrendPlot::setMarkersShown);
    m_times = makeAside();
    QHBoxLayout *tools = row({makeButton(Text::tr("Show all"), [this] { m_plot->showAll(); }),
                              markers, m_times, makeExportButton()});
    tools->setStretchFactor(m_times, 1);
    if (isLive) {
        QPushButton *pause =
            makeButton({}, [this] { m_plot->setFollowing(!m_plot->isFollowing()); });
        pause->setMinimumWidth(110);
        bindTo(pause, [this, pause] {
            pause->setText(
                (m_plot->isFollowing() ? Text::tr("Pause") : Text::tr("Back to live")).toString());
        })->on(m_plot, &TrendPlot::redrawn);
        tools->insertWidget(0, pause);
    }

    m_figureView =
        new TableView(m_figures, Text::tr("Values"), Text::tr("Tick the points to plot."));
    m_figureView->header()->setMinimumSectionSize(56);
    bindTo(m_figureView, [this] { refreshFigures(); })->on(m_plot, &TrendPlot::redrawn);
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_plot);
    splitter->addWidget(m_figureView);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({420, 120});
    const Text keys = Text::tr("Drag to pan, and use the wheel to zoom. Keys: ← → cursor, Page Up "
                               "and Page Down pan, + − zoom, A and B set the markers.");
    QVBoxLayout *content = column({tools, splitter, makeHint(keys)});
    content->setStretch(1, 1);
    return widgetOf(content);
}

void TrendPanel::exportSamples(const QString &path)
{
    // A copy, since the live history grows meanwhile.
    const auto save = [path, history = m_plot->history(),
                       span = m_plot->span()](const Progress &progress) {
        return saveSheet(path, recordingOf(history, span.lower, span.upper), progress);
    };
    saveOnWorker(this, save);
}

QWidget *TrendPanel::makeExportButton()
{
    const auto picture = [this](const FileKind &kind) {
        askFileToSave(this, kind, u"trend"_s,
                      [this](const QString &path) { succeeded(this, m_plot->savePicture(path)); });
    };
    const auto samples = [this] {
        askFileToSave(this, tableFiles(), u"trend"_s,
                      [this](const QString &path) { exportSamples(path); });
    };
    auto *menu = new QMenu(this);
    addMenuAction(menu, Text::tr("Picture as PNG…"), [picture] {
        picture({Text::tr("PNG picture"), u"png"_s});
    });
    addMenuAction(menu, Text::tr("Picture as PDF…"), [picture] { picture(pdfFiles()); });
    addMenuAction(menu, Text::tr("Visible data as CSV…"), samples);
    return makeMenuButton(Text::tr("Export"), menu);
}

void TrendPanel::refreshFigures()
{
    const auto &markers = m_plot->markers();
    const auto cursor = m_plot->cursorTime();
    QList<TextRow> rows;
    for (const Series &series : m_plot->history().series()) {
        const Trace &trace = series.trace;
        const double latest = trace.isEmpty() ? gapValue : trace.at(trace.size() - 1).value;
        QList<Text> cells{Text::plain(ColumnHeading::format(series.caption(), series.unit)),
                          figureText(cursor ? trace.valueAt(*cursor) : latest)};
        if (markers) {
            const auto [a, b] = *markers;
            const Measurement between = measure(trace, a, b);
            const Statistics statistics =
                between.statistics.value_or(Statistics{gapValue, gapValue, gapValue});
            cells << figureText(trace.valueAt(a)) << figureText(trace.valueAt(b))
                  << figureText(between.difference) << figureText(statistics.lowest)
                  << figureText(statistics.highest) << figureText(statistics.mean)
                  << figureText(between.slope);
        }
        rows.append({cells});
    }
    const bool isResized = rows.size() != m_figures->rowCount();
    m_figures->setRows(rows);
    if (isResized)
        m_figureView->fitColumns();
    m_times->setText(
        Text::list({cursor ? Text::tr("Cursor at %1").arg(m_plot->timeText(*cursor)) : Text(),
                    markers ? Text::plain(
                        u"B − A = %1 s"_s.arg(fixedNumber(markers->at(1) - markers->at(0), 3)))
                            : Text()})
            .toString());
}

void toggleRecording(QWidget *parent, Session &session)
{
    if (session.recorder.isRecording()) {
        stopRecording(session);
        return;
    }
    if (session.trend.sources().isEmpty()) {
        showError(parent, {Error::BadInput, Text::tr("No point is chosen."),
                           Text::tr("Tick the points to record in the trend.")});
        return;
    }
    const QString name = QDateTime::currentDateTime().toString(u"'recording'-yyyyMMdd-HHmmss");
    askFileToSave(parent, csvFiles(), name, [parent, &session](const QString &path) {
        succeeded(parent, startRecording(session, path));
    });
}

void openRecording(QWidget *parent)
{
    askFileToOpen(parent, tableFiles(), [parent](const QString &path) {
        const auto load = [path](const Progress &progress) {
            const auto report = [&](double fraction) { progress.report(fraction, {}); };
            return loadRecording(path, report, progress.stop);
        };
        const auto show = [parent, path](const Result<History> &history) {
            if (succeeded(parent, statusOf(history)))
                PanelTabs::bringUp(PanelArea::Trend, new TrendPanel(*history, path));
        };
        runOnWorker<Result<History>>(parent, Text::tr("Opening the recording"), load, show);
    });
}

} // namespace dam::ui
