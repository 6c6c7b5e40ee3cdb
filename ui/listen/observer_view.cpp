#include "ui/listen/observer_view.h"

#include "ui/trend/trend_plot.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTabWidget>

namespace dam::ui {

namespace {

Text clockTimeOf(const QDateTime &time)
{
    return Text::plain(time.toLocalTime().time().toString(Qt::ISODateWithMs));
}

Text requestCell(const TrafficDigest::RequestRow &request, int index)
{
    const Dialogue &dialogue = request.observation.dialogue;
    switch (index) {
    case 0:
        return clockTimeOf(request.time);
    case 1:
        return request.module;
    case 2:
        return Text::plain(request.tags.join(u", "));
    case 3:
        return dialogue.request.describe();
    default:
        return request.observation.describeResult();
    }
}

Tone requestTone(const TrafficDigest::RequestRow &request)
{
    const Dialogue::Outcome outcome = request.observation.dialogue.outcome;
    if (outcome == Dialogue::Answered || outcome == Dialogue::Broadcast)
        return Tone::Plain;
    return Tone::Bad;
}

QWidget *withTableTools(TableView *view)
{
    view->followEnd();
    return widgetOf(column({row({FreeSpace, view->commands().makeTools()}), view}));
}

Text usualPlotHint()
{
    return Text::tr(
        "Click a spike to see the request that caused it. Drag to pan, and use the wheel to zoom.");
}

} // namespace

ObserverView::ObserverView()
    : m_status(makeParagraph())
    , m_tabs(new QTabWidget)
    , m_polls(makeTextModel(LineObserver::pollHeadings()))
    , m_pollView(new TableView(m_polls, Text::tr("Polls"), Text::tr("No request has been heard.")))
    , m_faults(new QPlainTextEdit)
    , m_requests(new ListModel<TrafficDigest::RequestRow>({Text::tr("Time"), Text::tr("Module"),
                                                           Text::tr("Tag"), Text::tr("Request"),
                                                           Text::tr("Result")},
                                                          requestCell, requestTone))
    , m_requestView(new TableView(m_requests->markSelfContained(),
                                  Text::tr("Requests", "a list of them"),
                                  Text::tr("No request has been heard.")))
    , m_events(new ListModel<Event>(
          {Text::tr("Time"), Text::tr("Module"), Text::tr("Event")},
          [](const Event &event, int index) {
              return QList{clockTimeOf(event.time), Text::plain(event.module), event.text}[index];
          },
          [](const Event &event) { return event.isTrouble() ? Tone::Warning : Tone::Plain; }))
    , m_plot(new TrendPlot)
    , m_plotHint(makeHint(usualPlotHint()))
{
    const Text faultsTitle = Text::tr("What the master does wrong");
    m_status->setObjectName(u"status"_s);
    m_faults->setReadOnly(true);
    m_faults->setTabChangesFocus(true);
    nameForReaders(m_faults, faultsTitle);
    QVBoxLayout *summary = column({m_pollView, makeHeading(faultsTitle), m_faults});
    summary->setStretch(0, 3);
    summary->setStretch(2, 1);

    nameForReaders(m_tabs->tabBar(), Text::tr("Traffic"));
    addTab(m_tabs, widgetOf(summary), Text::tr("Polls"));
    addTab(m_tabs,
           withTableTools(
               new TableView(m_events->markSelfContained(), Text::tr("Events"),
                             Text::tr("Each change that the master writes will be listed here."))),
           Text::tr("Events"));
    addTab(m_tabs, withTableTools(m_requestView), Text::tr("Requests", "a list of them"));
    addTab(m_tabs, makeTrendTab(), Text::tr("Trend"));
    setLayout(column({m_status, m_tabs}));
    layout()->setContentsMargins({});
}

QWidget *ObserverView::makeTrendTab()
{
    m_plot->makeInteractive();
    connect(m_plot, &TrendPlot::picked, this, &ObserverView::showCause);
    QHBoxLayout *tools =
        row({m_plotHint, makeButton(Text::tr("Show all"), [this] { m_plot->showAll(); })});
    tools->setStretch(0, 1);
    QVBoxLayout *content = column({m_plot, tools});
    content->setStretch(0, 1);
    return widgetOf(content);
}

void ObserverView::setDigest(std::shared_ptr<TrafficDigest> digest)
{
    m_plot->showHistory(digest->trend());
    m_digest = std::move(digest);
    m_plottedSeries = 0;
    m_requests->setRows({});
    m_events->setRows({});
    catchUp();
}

void ObserverView::showSummary(const Text &status, const QList<const LineObserver *> &observers)
{
    m_status->setText(status.toString());
    QList<TextRow> rows;
    QList<Text> faultLines;
    for (const LineObserver *observer : observers) {
        faultLines += observer->faultLines();
        for (const auto &[address, module] : observer->modules()) {
            for (const Poll &poll : module.polls())
                rows.append({QList{observer->titleOf(address)} + poll.cells(),
                             poll.hasFailed() ? Tone::Warning : Tone::Plain});
        }
    }
    const bool hasGrown = rows.size() != m_polls->rowCount();
    m_polls->setRows(rows);
    if (hasGrown)
        m_pollView->fitColumns();

    m_faults->setPlaceholderText(Text::tr("Nothing so far.").toString());
    // Setting the same text would drop a selection.
    if (const QString faults = Text::joined(faultLines, Text::plain(u"\n"_s)).toString();
        faults != m_faults->toPlainText())
        m_faults->setPlainText(faults);
}

void ObserverView::catchUp()
{
    const bool wasEmpty = m_requests->rowCount() == 0;
    m_requests->append(m_digest->takeRequests(), m_digest->capacity());
    m_events->append(m_digest->takeEvents(), m_digest->capacity());
    if (wasEmpty)
        m_requestView->fitColumns();

    const History &trend = m_digest->trend();
    const auto [first, last] = trend.span();
    // It follows the traffic for as long as the user leaves all of it in view.
    const bool showsAll =
        m_plot->span().lower <= first && m_plot->span().upper >= m_plottedUntil - 0.001;
    if (std::exchange(m_plottedSeries, trend.series().size()) != trend.series().size())
        m_plot->showHistory(trend);
    else if (last != m_plottedUntil && showsAll && m_plot->isVisible())
        m_plot->showAll();
    else if (showsAll)
        return;
    m_plottedUntil = last;
}

void ObserverView::showCause(double from, double to)
{
    const History &trend = m_digest->trend();
    const std::optional<double> seconds = steepestBetween(trend, from, to);
    if (!seconds)
        return;
    const QDateTime time = trend.origin.addMSecs(std::llround(*seconds * 1000));
    const auto &rows = m_requests->rows();
    const auto cause = std::ranges::find_if(rows, [&](const TrafficDigest::RequestRow &request) {
        return request.time == time && !request.observation.values.isEmpty();
    });
    if (cause == rows.end()) {
        m_plotHint->setText(Text::tr("That request is no longer listed. A trigger keeps the frames "
                                     "around such a moment.")
                                .toString());
        return;
    }
    m_plotHint->setText(usualPlotHint().toString());
    m_tabs->setCurrentWidget(m_requestView->parentWidget());
    m_requestView->showRow(int(cause - rows.begin()));
    m_requestView->setFocus();
}

QComboBox *makeDeadbandBox(const std::function<void(double)> &onChoice)
{
    static constexpr std::array<double, 5> percents{0, usualDeadband, 2, 5, 10};
    QList<Text> titles;
    for (const double percent : percents)
        titles.append(Text::tr("Deadband: %1 %").arg(shortNumber(percent)));
    QComboBox *box = makeComboBox(titles);
    nameForReaders(box, Text::tr("Deadband of events"));
    box->setCurrentIndex(1);
    QObject::connect(box, &QComboBox::activated, box,
                     [onChoice](int index) { onChoice(percents.at(size_t(index))); });
    return box;
}

} // namespace dam::ui
