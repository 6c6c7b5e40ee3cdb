#include "ui/shared/log_views.h"

#include "table/csv_writer.h"
#include "ui/models/list_model.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/table_view.h"

#include "ui/widgets/prompts/progress_dialog.h"

namespace dam::ui {

namespace {

/// A log's table, and the tools that go above it.
struct LogPage
{
    TableView *view = nullptr;
    QHBoxLayout *tools = nullptr;
};

/// `takeNew` is asked only while the table is visible.
template <typename Row>
LogPage makeLogPage(ListModel<Row> *model, const Text &name, const Text &whenEmpty,
                    qsizetype capacity, const std::function<QList<Row>()> &takeNew)
{
    auto *view = new TableView(model, name, whenEmpty);
    view->followEnd();
    view->setMinimumHeight(70);
    bindTo(view, [=] { model->append(takeNew(), capacity); })->every(300ms);
    return {view, row({FreeSpace, view->commands().makeTools()})};
}

Text timeOfDay(const QDateTime &time, QStringView format)
{
    return Text::plain(time.toLocalTime().toString(format));
}

Tone toneOfEvent(const Event &event)
{
    if (event.kind >= Event::Trip)
        return Tone::Bad;
    return event.isTrouble() ? Tone::Warning : Tone::Plain;
}

/// With no module, of all.
LogPage makeEventPage(Workspace &workspace, const PlantModule *module,
                      const QList<Event> &earlier = {})
{
    auto *model = new ListModel<Event>(
        {Text::tr("Time"), Text::tr("Module"), Text::tr("Event")},
        [](const Event &event, int index) {
            return QList{timeOfDay(event.time, u"yyyy-MM-dd HH:mm:ss"), Text::plain(event.module),
                         event.isTrouble() ? Text::plain(u"! %1"_s).arg(event.text)
                                           : event.text}[index];
        },
        toneOfEvent);
    model->markSelfContained()->append(earlier);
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
    const auto search = [&log, filter](const Progress &) { return log.search(filter); };
    runOnWorker<Result<LogExcerpt>>(
        parent, Text::tr("Exporting"), search, [parent](const Result<LogExcerpt> &excerpt) {
            if (!succeeded(parent, statusOf(excerpt)))
                return;
            confirmWarning(parent, excerpt->damage, Text::tr("Continue"),
                           [parent, sheet = sheetOf(excerpt->changes)] {
                               exportSheet(parent, u"changes"_s, sheet);
                           });
        });
}

Text changeCell(const Catalogue &catalogue, const LoggedChange &entry, int index)
{
    constexpr int pointColumn = 4;
    const auto model = catalogue.named(entry.module.model);
    const Point *point =
        model && index == pointColumn ? (*model)->point(entry.change.point) : nullptr;
    if (!point)
        return entry.cells()[index];
    return Text::joined({Text::plain(entry.module.tag), point->title()}, Text::plain(u" "_s));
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
        [&workspace](const LoggedChange &entry, int index) {
            return changeCell(workspace.catalogue, entry, index);
        },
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
    page.view->commands().setExport([view = page.view, &workspace] {
        exportChanges(view, workspace.changes, view->commands().filterBox()->text());
    });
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
    page.tools->insertWidget(1, pause);
    // As lines of text. It is what is on show now, not what has come by the
    // time that a name is chosen.
    page.view->commands().setExport([view = page.view, model] {
        QByteArray bytes = byteOrderMark.toByteArray();
        for (const int shown : view->commands().shownRows())
            bytes += model->rows()[shown].toLine().toUtf8() + "\r\n";
        saveAs(view, textFiles(), u"traffic"_s, [bytes] { return bytes; });
    });
    return page;
}

QWidget *cardOf(const LogPage &page, const Text &title)
{
    constexpr int originColumn = 1;
    nameForReaders(page.view, title);
    page.view->hideColumn(originColumn);
    page.view->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    page.tools->insertWidget(0, makeHeading(title));
    QVBoxLayout *content = column({page.tools, page.view});
    content->setContentsMargins({});
    content->setSpacing(Spacing::tight);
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

QWidget *makeLoggingBanner(const Workspace &workspace)
{
    auto *banner = new Banner;
    // A binding rests while its widget is hidden, so the holder stays.
    QWidget *holder = widgetWithoutMargins(row({banner}));
    bindTo(holder, [banner, &workspace] {
        if (const auto logging = workspace.changes.checkLogging(); !logging)
            banner->showError(logging.error());
        else
            banner->showMessage(Tone::Warning, workspace.history.describeDetour());
    })->every(1s);
    return holder;
}

QWidget *makeEventLog(Session &session)
{
    const LogPage page = makeEventPage(session.workspace, nullptr, session.archive.earlier());
    return widgetOf(column({page.tools, page.view}));
}

QWidget *makeChangeLog(Workspace &workspace)
{
    auto *trouble = new Banner;
    const LogPage page = makeChangePage(workspace, trouble);
    return widgetOf(column({page.tools, trouble, page.view}));
}

QWidget *makeTrafficLog(Workspace &workspace)
{
    const LogPage page = makeTrafficPage(workspace);
    return widgetOf(column({page.tools, page.view}));
}

} // namespace dam::ui
