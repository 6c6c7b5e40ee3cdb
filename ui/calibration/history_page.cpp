#include "ui/calibration/history_page.h"

#include "ui/trend/plot_style.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/table_view.h"

#include <qcustomplot.h>

namespace dam::ui {

namespace {

Tone toneOf(const Record &record)
{
    if (!record.voidReason.isEmpty())
        return Tone::Quiet;
    if (record.verdict() == Verdict::Fail)
        return Tone::Bad;
    return Tone::Plain;
}

/// With its sign, so that a drift shows its direction.
double worstErrorOf(const ChannelRun &run)
{
    return std::ranges::max(evaluate(run).points, {},
                            [](const PointResult &point) { return std::abs(point.error); })
        .error;
}

} // namespace

HistoryPage::HistoryPage(const Workspace &workspace, Record sample)
    : m_store(workspace)
    , m_sample(std::move(sample))
    , m_showsAll(makeCheckBox(Text::tr("List the records of all modules")))
    , m_records(new ListModel<Record>(
          Record::headings(), [](const Record &record, int index) { return record.cells()[index]; },
          toneOf))
    , m_view(new TableView(m_records, Text::tr("History"),
                           Text::tr("This module has no records yet. Set up a run and start it.")))
    , m_plot(new QCustomPlot)
    , m_banner(new Banner)
{
    const auto openSelected = [this] {
        emit opened(m_records->rows().value(m_view->selectedRow()));
    };
    QPushButton *open = makeButton(Text::tr("Show"), openSelected);
    QPushButton *makeVoid = makeButton(Text::tr("Void…"), [this] { voidSelected(); });
    nameForReaders(m_plot, Text::tr("Largest error (%)"));
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setMinimumHeight(180);
    auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setDateTimeFormat(u"yyyy-MM-dd HH:mm"_s);
    m_plot->xAxis->setTicker(ticker);
    QVBoxLayout *content =
        column({row({open, makeVoid, FreeSpace, m_showsAll}), m_view, m_plot, m_banner});
    content->setStretch(1, 1);
    content->setStretch(2, 1);
    setLayout(content);

    connect(m_view, &TableView::activated, this, openSelected);
    connect(m_showsAll, &QCheckBox::toggled, this, &HistoryPage::reload);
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
    m_all = listing.records;
    m_banner->showMessage(Tone::Warning,
                          listing.problems.isEmpty() ? Text() : listing.problems.first().text());
    showRecords();
}

void HistoryPage::setSerialNumber(const QString &serial)
{
    m_sample.particulars.serialNumber = serial;
    showRecords();
}

QString HistoryPage::lastSerialNumber() const
{
    QString serial;
    for (const Record &record : m_all) {
        if (record.model == m_sample.model && record.place == m_sample.place
            && record.moduleName == m_sample.moduleName)
            serial = record.particulars.serialNumber;
    }
    return serial;
}

void HistoryPage::showRecords()
{
    m_own = m_all;
    m_own.removeIf([this](const Record &record) { return !isOfSameModule(record, m_sample); });
    QList<Record> shown = m_showsAll->isChecked() ? m_all : m_own;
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
    for (const Record &record : std::as_const(m_own)) {
        for (const ChannelRun &run : record.runs) {
            if (!record.voidReason.isEmpty() || run.points.size() < run.plannedPoints)
                continue;
            QCPGraph *&graph = graphs[run.channel];
            if (!graph) {
                graph = m_plot->addGraph();
                graph->setName(run.title());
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

void HistoryPage::voidSelected()
{
    const QString number = m_records->rows().value(m_view->selectedRow()).number;
    QLineEdit *reason = makeLineEdit();
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Reason"), reason);
    const Text hint =
        Text::tr(
            "Record %1 stays as it is, and is marked void on every page. This cannot be undone.")
            .arg(number);
    askInForm(
        this, Text::tr("Void a record"), column({makeParagraph(hint), form}),
        [this, number, reason] { return m_store.makeVoid(number, reason->text()); },
        [this] { reload(); });
}

} // namespace dam::ui
