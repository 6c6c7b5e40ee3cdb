#include "ui/calibration/history_page.h"

#include "ui/calibration/register_table.h"
#include "ui/trend/plot_style.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/table_view.h"

#include <qcustomplot.h>

namespace dam::ui {

namespace {

/// With its sign, so that a drift shows its direction.
double worstErrorOf(const ChannelRun &run)
{
    return std::ranges::max(evaluate(run).points, {},
                            [](const PointResult &point) { return std::abs(point.error); })
        .error;
}

} // namespace

HistoryPage::HistoryPage(const Workspace &workspace, const Record &sample)
    : m_store(workspace)
    , m_sample(RegisterEntry::of(sample))
    , m_records(makeRegisterModel())
    , m_view(new TableView(m_records, Text::tr("History"),
                           Text::tr("This module has no records yet. Set up a run and start it.")))
    , m_plot(new QCustomPlot)
    , m_banner(new Banner)
{
    const auto openSelected = [this] {
        const auto record = m_store.load(m_records->rows().value(m_view->selectedRow()).path);
        if (succeeded(this, statusOf(record)))
            emit opened(*record);
    };
    QPushButton *open = makeButton(Text::tr("Show"), openSelected);
    QPushButton *makeVoid = makeButton(Text::tr("Void…"), [this] {
        voidRecord(this, m_store, m_records->rows().value(m_view->selectedRow()).number,
                   [this] { reload(); });
    });
    nameForReaders(m_plot, Text::tr("Largest error (%)"));
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setMinimumHeight(180);
    auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setDateTimeFormat(u"yyyy-MM-dd HH:mm"_s);
    m_plot->xAxis->setTicker(ticker);
    QVBoxLayout *content = column({row({open, makeVoid, FreeSpace}), m_view, m_plot, m_banner});
    content->setStretch(1, 1);
    content->setStretch(2, 1);
    setLayout(content);

    connect(m_view, &TableView::activated, this, openSelected);

    bindTo(m_plot, [this] { plotDrift(); })->on(this, &HistoryPage::reloaded);
    bindTo(this,
           [this, open, makeVoid] {
               const int index = m_view->selectedRow();
               open->setEnabled(index >= 0);
               makeVoid->setEnabled(index >= 0 && m_records->rows()[index].voidReason.isEmpty());
           })
        ->on(m_view->selectionModel(), &QItemSelectionModel::selectionChanged)
        ->on(this, &HistoryPage::reloaded);
}

void HistoryPage::reload()
{
    const RecordStore::Listing listing = m_store.list();
    m_all = listing.entries;
    m_banner->showMessage(Tone::Warning,
                          listing.problems.isEmpty() ? Text() : listing.problems.first().text());
    showRecords();
}

void HistoryPage::setSerialNumber(const QString &serial)
{
    m_sample.serialNumber = serial;
    showRecords();
}

QString HistoryPage::lastSerialNumber() const
{
    QString serial;
    for (const RegisterEntry &record : m_all) {
        if (record.model == m_sample.model && record.place == m_sample.place
            && record.moduleName == m_sample.moduleName)
            serial = record.serialNumber;
    }
    return serial;
}

void HistoryPage::showRecords()
{
    m_own = m_all;
    m_own.removeIf(
        [this](const RegisterEntry &entry) { return !entry.isOfSameModuleAs(m_sample); });
    Register shown = m_own;
    std::ranges::reverse(shown);
    m_records->setRows(shown);
    m_view->fitColumns();
    emit reloaded();
}

void HistoryPage::plotDrift()
{
    m_plot->clearGraphs();
    QMap<QString, QCPGraph *> graphs;
    double reach = 0.1;
    // Without a serial number, all that were ever at this place count as one.
    constexpr qsizetype mostPlotted = 100;
    for (const RegisterEntry &entry : m_own.last(std::min(m_own.size(), mostPlotted))) {
        Record record;
        std::ignore = storeIn(record, m_store.load(entry.path));
        for (const ChannelRun &run : record.runs) {
            if (!record.voidReason.isEmpty() || run.points.size() < run.plannedPoints)
                continue;
            QCPGraph *&graph = graphs[run.channel + run.range];
            if (!graph) {
                graph = m_plot->addGraph();
                graph->setName(Text::list({Text::plain(run.title()), run.rangeTitle()}).toString());
                graph->setPen(traceColour(graphs.size() - 1));
                graph->setScatterStyle(QCPScatterStyle::ssDisc);
            }
            graph->addData(QCPAxisTickerDateTime::dateTimeToKey(record.started), worstErrorOf(run));
            reach = std::max({reach, run.tolerance, std::abs(worstErrorOf(run))});
        }
    }
    const double now = QCPAxisTickerDateTime::dateTimeToKey(QDateTime::currentDateTime());
    const double first =
        m_own.isEmpty() ? now : QCPAxisTickerDateTime::dateTimeToKey(m_own.first().started);
    m_plot->xAxis->setRange((first + now) / 2, std::max(1.3 * (now - first), 600.0),
                            Qt::AlignCenter);
    m_plot->yAxis->setRange(-1.2 * reach, 1.2 * reach);
    m_plot->yAxis->setLabel(Text::tr("Largest error (%)").toString());
    m_plot->legend->setVisible(!graphs.isEmpty());
    m_plot->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignLeft | Qt::AlignBottom);
    stylePlot(*m_plot);
    m_plot->replot();
}

} // namespace dam::ui
