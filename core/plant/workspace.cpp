#include "plant/workspace.h"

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
    , catalogue(modelFolder())
    , changes(folder + u"/changes.jsonl"_s)
{
    raiseDescriptorLimit();
    // Qt's own dispatcher costs a line's thread far less for each socket write than GLib's.
    qputenv("QT_NO_THREADED_GLIB", "1");
    for (const Error &problem : catalogue.problems())
        events.add({Event::Warning, problem.text()});
}

ChangeOrigin Workspace::originOf(const QString &name, const Target &target) const
{
    return {name, target.model ? target.model->name : QString(),
            u"%1 #%2"_s.arg(target.endpoint.toString(), QString::number(target.station.address)),
            lines.isVirtual(target.endpoint)};
}

void Workspace::log(const ChangeOrigin &origin, const Change &change)
{
    if (const auto logged = changes.append(origin, change); !logged)
        events.add({Event::Failure,
                    logged.error().with(Text::tr("The change log lacks this write.")).text(),
                    origin.name});
}

} // namespace dam
