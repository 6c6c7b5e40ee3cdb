#include "ui/shared/log_tabs.h"

#include "table/csv_writer.h"
#include "ui/models/list_model.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/filtered_table.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"

#include <QScrollBar>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace dam::ui {

namespace {

/// A log's table, and the tools that go beside the tabs while it is shown.
struct LogPage
{
    TableView *view = nullptr;
    QSortFilterProxyModel *filtered = nullptr;
    QHBoxLayout *tools = nullptr;
};

/// `takeNew` is asked only while the table is visible.
template <typename Row>
LogPage makeLogPage(ListModel<Row> *model, const Text &name, const Text &whenEmpty,
                    qsizetype capacity, const std::function<QList<Row>()> &takeNew)
{
    const FilteredTable table(model, name, whenEmpty);
    table.filter->setFixedWidth(180);

    bindTo(table.view, [=, view = table.view] {
        constexpr int rowsThatSetWidths = 40;
        const bool isAtEnd =
            view->verticalScrollBar()->value() >= view->verticalScrollBar()->maximum() - 1;
        const int before = model->rowCount();
        const QList<Row> fresh = takeNew();
        model->append(fresh, capacity);
        if (!fresh.isEmpty() && before < rowsThatSetWidths)
            view->fitColumns();
        if (!fresh.isEmpty() && isAtEnd)
            view->scrollToBottom();
    })->every(300ms);
    return {table.view, table.rows, row({FreeSpace, table.filter})};
}

Text timeOfDay(const QDateTime &time, QStringView format)
{
    return Text::plain(time.toLocalTime().toString(format));
}

/// With no module, of all.
LogPage makeEventPage(Workspace &workspace, const PlantModule *module = nullptr)
{
    auto *model = new ListModel<Event>(
        {Text::tr("Time"), Text::tr("Module"), Text::tr("Event")},
        [](const Event &event, int index) {
            return QList{timeOfDay(event.time, u"MM-dd HH:mm:ss"), Text::plain(event.module),
                         event.isTrouble() ? Text::plain(u"! %1"_s).arg(event.text)
                                           : event.text}[index];
        },
        [](const Event &event) {
            return event.kind >= Event::Trip ? Tone::Bad
                   : event.isTrouble()       ? Tone::Warning
                                             : Tone::Plain;
        });
    return makeLogPage<Event>(
        model, Text::tr("Events"), Text::tr("Connections, outages and trips will be listed here."),
        workspace.events.capacity(), [&workspace, module, cursor = qint64(0)]() mutable {
            QList<Event> events = workspace.events.takeSince(cursor);
            if (module)
                events.removeIf([name = module->title().toString()](const Event &event) {
                    return event.module != name;
                });
            return events;
        });
}

/// The whole file, not only the rows that are shown.
void exportChanges(QWidget *parent, const ChangeLog &log, const QString &filter)
{
    const auto excerpt = log.search(filter);
    if (!succeeded(parent, statusOf(excerpt)))
        return;
    confirmWarning(
        parent, excerpt->damage, Text::tr("Continue"), [parent, changes = excerpt->changes] {
            saveAs(parent, csvFiles(), u"changes"_s, [changes] { return changesToCsv(changes); });
        });
}

/// The entries from `offset` on. `trouble` is told what could not be read.
QList<LoggedChange> readChanges(const ChangeLog &log, qint64 &offset, Banner &trouble)
{
    const auto excerpt = log.read(offset);
    if (!excerpt) {
        trouble.showError(excerpt.error());
        return {};
    }
    // Damage is told only once, as it is passed, so its warning stays.
    if (!excerpt->damage.isEmpty())
        trouble.showMessage(Tone::Warning, excerpt->damage);
    else if (trouble.tone() == Tone::Bad)
        trouble.clear();
    return excerpt->changes;
}

LogPage makeChangePage(Workspace &workspace, Banner *trouble)
{
    constexpr int mostShown = 5000;
    auto *model = new ListModel<LoggedChange>(
        LoggedChange::headings(),
        [](const LoggedChange &entry, int index) { return entry.cells()[index]; },
        [](const LoggedChange &entry) {
            return entry.change.outcome == WriteOutcome::Done ? Tone::Plain : Tone::Bad;
        });
    const LogPage page = makeLogPage<LoggedChange>(
        model, Text::tr("Changes"), Text::tr("Every write to a module will be listed here."),
        mostShown,
        [&workspace, model, trouble, offset = workspace.changes.recentOffset()]() mutable {
            const QList<LoggedChange> fresh = readChanges(workspace.changes, offset, *trouble);
            for (const LoggedChange &entry : fresh) {
                const QString &id = entry.change.id;
                model->removeLast([&](const LoggedChange &older) {
                    return !id.isEmpty() && older.change.id == id;
                });
            }
            return fresh;
        });
    const auto *filter = qobject_cast<QLineEdit *>(page.tools->itemAt(1)->widget());
    page.tools->addWidget(makeButton(Text::tr("Export…"), [page, filter, &workspace] {
        exportChanges(page.view, workspace.changes, filter->text());
    }));
    return page;
}

Text trafficCell(const TrafficEntry &entry, int index)
{
    switch (index) {
    case 0:
        return timeOfDay(entry.time, u"HH:mm:ss.zzz");
    case 1:
        return Text::plain(entry.endpoint.toString());
    case 2:
        return entry.direction();
    case 3:
        return entry.meaning();
    default:
        return Text::plain(entry.bytesText());
    }
}

LogPage makeTrafficPage(Workspace &workspace, const PlantModule *module = nullptr)
{
    const TrafficLog &log = workspace.lines.context().traffic;
    auto *model =
        new ListModel<TrafficEntry>({Text::tr("Time"), Text::tr("Line"), Text::tr("Direction"),
                                     Text::tr("Meaning"), Text::tr("Bytes")},
                                    trafficCell, [](const TrafficEntry &entry) {
                                        return entry.isTrouble() ? Tone::Bad : Tone::Plain;
                                    });
    QCheckBox *pause = makeCheckBox(Text::tr("Pause"));
    const LogPage page = makeLogPage<TrafficEntry>(
        model, Text::tr("Traffic"),
        Text::tr("Frames will be listed here once a module is added or searched for."),
        log.capacity(), [&log, pause, module, cursor = qint64(0)]() mutable {
            QList<TrafficEntry> entries =
                pause->isChecked() ? QList<TrafficEntry>() : log.takeSince(cursor);
            if (module)
                entries.removeIf([&own = module->entry().target,
                                  &line = module->line().endpoint()](const TrafficEntry &entry) {
                    return !entry.station.reachesSameDeviceAs(own.station)
                           || !entry.endpoint.isSpelledLike(line);
                });
            return entries;
        });
    const auto shownLines = [page, model] {
        QByteArray bytes = byteOrderMark.toByteArray();
        for (int i = 0; i < page.filtered->rowCount(); ++i)
            bytes += model->rows()[page.filtered->mapToSource(page.filtered->index(i, 0)).row()]
                         .toLine()
                         .toUtf8()
                     + "\r\n";
        return bytes;
    };
    page.tools->insertWidget(1, pause);
    // What is on show now, not what has come by the time that a name is chosen.
    page.tools->addWidget(makeButton(Text::tr("Export…"), [page, shownLines] {
        saveAs(page.view, textFiles(), u"traffic"_s, [bytes = shownLines()] { return bytes; });
    }));
    return page;
}

QWidget *cardOf(const LogPage &page, const Text &title)
{
    constexpr int originColumn = 1;
    nameForReaders(page.view, title);
    page.view->hideColumn(originColumn);
    page.view->setMinimumHeight(70);
    page.view->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    page.tools->insertWidget(0, makeHeading(title));
    QVBoxLayout *content = column({page.tools, page.view});
    content->setContentsMargins({});
    content->setSpacing(4);
    return widgetOf(content);
}

} // namespace

QWidget *makeEventCard(PlantModule &module)
{
    return cardOf(makeEventPage(module.workspace(), &module),
                  Text::tr("What has happened to this module"));
}

QWidget *makeTrafficCard(PlantModule &module)
{
    return cardOf(makeTrafficPage(module.workspace(), &module),
                  Text::tr("Frames to and from this module"));
}

QWidget *makeLoggingBanner(const ChangeLog &log)
{
    auto *banner = new Banner;
    // A binding rests while its widget is hidden, so the holder stays.
    QWidget *holder = widgetWithoutMargins(row({banner}));
    bindTo(holder, [banner, &log] {
        if (const auto logging = log.checkLogging(); !logging)
            banner->showError(logging.error());
        else
            banner->clear();
    })->every(1s);
    return holder;
}

QWidget *makeLogTabs(Workspace &workspace)
{
    auto *tabs = new QTabWidget;
    auto *tools = new QStackedWidget;
    tabs->setDocumentMode(true);
    nameForReaders(tabs->tabBar(), Text::tr("Logs"));
    const auto add = [&](const LogPage &page, const Text &title, const QList<Part> &above = {}) {
        page.view->setMinimumHeight(60);
        addTab(tabs, widgetWithoutMargins(column(above + QList<Part>{page.view})), title);
        tools->addWidget(widgetWithoutMargins(page.tools));
    };
    auto *unreadChanges = new Banner;
    add(makeEventPage(workspace), Text::tr("Events"));
    add(makeChangePage(workspace, unreadChanges), Text::tr("Changes"), {unreadChanges});
    add(makeTrafficPage(workspace), Text::tr("Traffic"));
    tabs->setCornerWidget(tools);
    QObject::connect(tabs, &QTabWidget::currentChanged, tools, &QStackedWidget::setCurrentIndex);
    return tabs;
}

} // namespace dam::ui
