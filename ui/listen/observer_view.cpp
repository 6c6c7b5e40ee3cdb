#include "ui/listen/observer_view.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/table_view.h"

#include <QPlainTextEdit>
#include <QTabBar>
#include <QTabWidget>

namespace dam::ui {

namespace {

Text clockTimeOf(const QDateTime &time)
{
    return Text::plain(time.toLocalTime().time().toString(Qt::ISODateWithMs));
}

Text requestCell(const ObserverView::RequestRow &request, int index)
{
    const Dialogue &dialogue = request.observation.dialogue;
    switch (index) {
    case 0:
        return clockTimeOf(request.time);
    case 1:
        return request.module;
    case 2:
        return dialogue.request.describe();
    default:
        return request.observation.describeResult();
    }
}

Tone requestTone(const ObserverView::RequestRow &request)
{
    const Dialogue::Outcome outcome = request.observation.dialogue.outcome;
    if (outcome == Dialogue::Answered || outcome == Dialogue::Broadcast)
        return Tone::Plain;
    return Tone::Bad;
}

QWidget *makeLogTable(QAbstractItemModel *model, const Text &name, const Text &whenEmpty)
{
    auto *view = new TableView(model, name, whenEmpty);
    view->followEnd();
    return widgetOf(column({row({FreeSpace, view->commands().makeTools()}), view}));
}

} // namespace

ObserverView::ObserverView(qsizetype capacity)
    : m_capacity(capacity)
    , m_status(makeParagraph())
    , m_polls(makeTextModel(LineObserver::pollHeadings()))
    , m_pollView(new TableView(m_polls, Text::tr("Polls"), Text::tr("No request has been heard.")))
    , m_faults(new QPlainTextEdit)
    , m_requests(new ListModel<RequestRow>(
          {Text::tr("Time"), Text::tr("Module"), Text::tr("Request"), Text::tr("Result")},
          requestCell, requestTone))
    , m_events(new ListModel<Event>(
          {Text::tr("Time"), Text::tr("Module"), Text::tr("Event")},
          [](const Event &event, int index) {
              return QList{clockTimeOf(event.time), Text::plain(event.module), event.text}[index];
          },
          [](const Event &event) { return event.isTrouble() ? Tone::Warning : Tone::Plain; }))
{
    const Text faultsTitle = Text::tr("What the master does wrong");
    m_status->setObjectName(u"status"_s);
    m_faults->setReadOnly(true);
    m_faults->setTabChangesFocus(true);
    nameForReaders(m_faults, faultsTitle);
    QVBoxLayout *summary = column({m_pollView, makeHeading(faultsTitle), m_faults});
    summary->setStretch(0, 3);
    summary->setStretch(2, 1);

    auto *tabs = new QTabWidget;
    nameForReaders(tabs->tabBar(), Text::tr("Traffic"));
    addTab(tabs, widgetOf(summary), Text::tr("Polls"));
    addTab(tabs,
           makeLogTable(m_events->markSelfContained(), Text::tr("Events"),
                        Text::tr("Each change that the master writes will be listed here.")),
           Text::tr("Events"));
    addTab(tabs,
           makeLogTable(m_requests->markSelfContained(), Text::tr("Requests", "a list of them"),
                        Text::tr("No request has been heard.")),
           Text::tr("Requests", "a list of them"));
    setLayout(column({m_status, tabs}));
    layout()->setContentsMargins({});
}

void ObserverView::showSummary(const Text &status, const LineObserver &observer)
{
    m_status->setText(status.toString());
    QList<TextRow> rows;
    for (const auto &[address, module] : observer.modules()) {
        for (const Poll &poll : module.polls())
            rows.append({QList{observer.titleOf(address)} + poll.cells(),
                         poll.hasFailed() ? Tone::Warning : Tone::Plain});
    }
    const bool hasGrown = rows.size() != m_polls->rowCount();
    m_polls->setRows(rows);
    if (hasGrown)
        m_pollView->fitColumns();

    m_faults->setPlaceholderText(Text::tr("Nothing so far.").toString());
    // Setting the same text would drop a selection.
    if (const QString faults = Text::joined(observer.faultLines(), Text::plain(u"\n"_s)).toString();
        faults != m_faults->toPlainText())
        m_faults->setPlainText(faults);
}

void ObserverView::add(const QList<RequestRow> &requests, const QList<Event> &events)
{
    m_requests->append(requests, m_capacity);
    m_events->append(events, m_capacity);
}

void ObserverView::clear()
{
    m_requests->setRows({});
    m_events->setRows({});
}

Event eventOf(const LineObserver &observer, const LineObserver::Happening &happening)
{
    Event event = happening.event;
    if (happening.address)
        event.module = observer.titleOf(*happening.address).toString();
    return event;
}

} // namespace dam::ui
