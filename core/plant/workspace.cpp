#include "plant/workspace.h"

#include "base/text_encoding.h"
#include "control/takeover.h"
#include "plant/port_map.h"

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace dam {

namespace {

// Each Ethernet module takes two descriptors, and the usual soft limit is 1024.
void raiseDescriptorLimit()
{
#ifdef Q_OS_UNIX
    constexpr rlim_t wanted = 16384;
    rlimit limit{};
    if (getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur < wanted) {
        limit.rlim_cur = std::min(wanted, limit.rlim_max);
        setrlimit(RLIMIT_NOFILE, &limit);
    }
#endif
}

} // namespace

Workspace::Workspace(QString dataFolder)
    : folder(std::move(dataFolder))
    , catalogue(modelFolder(), folder + u"/confirmations.json"_s)
    , changes(folder + u"/changes.jsonl"_s)
    , history(folder)
{
    raiseDescriptorLimit();
    // Qt's own dispatcher costs a line's thread far less for each socket write than GLib's.
    qputenv("QT_NO_THREADED_GLIB", "1");
    lines.context().warn = [this](const Text &text) { events.add({Event::Warning, text}); };
    for (const Model *model : catalogue.models()) {
        if (const Text idle = model->describeIdleKeys(); model->isUsers() && !idle.isEmpty())
            events.add({Event::Warning, idle});
    }
    for (const Error &problem : catalogue.problems())
        events.add({Event::Warning, problem.text()});
    for (const Model *model : catalogue.models()) {
        if (model->isUsers())
            noteEncodingOf(model->source);
    }
}

QString Workspace::plantPath() const
{
    const std::scoped_lock lock(m_mutex);
    return m_plantPath;
}

void Workspace::setPlantPath(const QString &path)
{
    const std::scoped_lock lock(m_mutex);
    m_plantPath = realPathOf(path);
}

void Workspace::noteEncodingOf(const QString &path)
{
    if (const Text notice = gbkNoticeFor(path); !notice.isEmpty())
        events.add({Event::Warning, notice});
}

ChangeOrigin Workspace::originOf(const QString &name, const Target &target) const
{
    return {name, target.model ? target.model->name : QString(),
            u"%1 #%2"_s.arg(target.endpoint.toString(), QString::number(target.station.address)),
            lines.isVirtual(target.endpoint)};
}

QString Workspace::workFolderFor(const Endpoint &endpoint) const
{
    if (!virtualWorkFolder.isEmpty() && lines.isVirtual(endpoint))
        return virtualWorkFolder;
    return folder + u"/work"_s;
}

void Workspace::log(const Snapshot &module, const Change &change)
{
    ChangeOrigin origin = originOf(module.name, module.target);
    origin.tag = module.tagOf(change.point);
    remember(HistoryEntry::of({QDateTime::currentDateTimeUtc(), userName(), origin, change}));
    const auto logged = changes.append(origin, change);
    if (logged)
        return;
    const Error error = logged.error().with(Text::tr("The change log lacks this write."));
    events.add({Event::Failure, error.text(), module.name});
}

void Workspace::remember(const HistoryEntry &entry)
{
    if (const auto kept = history.append({entry}); !kept)
        events.add({Event::Failure, kept.error().text(), entry.module()});
}

Result<> Workspace::visit(const ModuleEntry &entry,
                          const std::function<Result<>(ModuleClient &)> &work,
                          const std::stop_token &stop,
                          const std::function<void(const Text &)> &tell)
{
    const auto logChange = [this](const Snapshot &module, const Change &change) {
        log(module, change);
    };
    const auto logEvent = [&](const Event &event) {
        events.add({event.kind, event.text, entry.name});
    };
    const std::shared_ptr<Line> line = lines.line(entry.target.endpoint);
    ModuleState state(
        entry.target, catalogue,
        {.happened = logEvent, .noted = tell, .changing = logChange, .changed = logChange},
        workFolderFor(entry.target.endpoint));
    state.update([&](Snapshot &snapshot) {
        snapshot.name = entry.name;
        snapshot.plant = plantPath();
        snapshot.isSpare = true;
    });
    recallUnfinished(state);
    ModuleClient client(*line, state, stop);
    return work(client);
}

} // namespace dam
