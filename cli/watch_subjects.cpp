#include "cli/watch_subjects.h"

#include "plant/plant_job.h"

namespace dam::cli {

namespace {

PointList liveIfUnnamed(const Invocation &call, PointList points)
{
    if (call.operands().isEmpty())
        points.removeIf([](const Point *point) { return !point->isLive; });
    return points;
}

/// The ranges give the columns their units.
Result<> readSupports(ModuleClient &client, const Subject &subject)
{
    return client.read(
        withSupports(client.snapshot(), subject.points).sliced(subject.points.size()));
}

/// One try for each usual id, where the file gives none. The poller goes on looking.
Result<> findUnitIdQuickly(ModuleClient &client)
{
    const Target target = client.snapshot().target;
    Result<> found;
    if (!target.findsUnitId)
        return found;
    for (const int unitId : usualUnitIds) {
        const Station candidate = target.station.withAddress(unitId);
        found = client.recogniseAt(candidate, candidate.withoutRetries());
        if (!found.failedWith(Error::NoAnswer))
            break;
    }
    return found;
}

/// A module that has been silent to this need not keep the first row waiting as well.
Result<> readSupportsOrLose(ModuleClient &client, const Subject &subject)
{
    Result<> read = findUnitIdQuickly(client);
    if (read)
        read = readSupports(client, subject);
    if (read.failedWith(Error::NoAnswer) || read.failedWith(Error::Unreachable)) {
        client.state().lose(read.error());
        client.state().report(Event::Outage, read.error().text());
    }
    return read;
}

void readSupportsOfAll(const Invocation &call, const QList<Subject> &subjects)
{
    QList<PlantModule *> modules;
    for (const Subject &subject : subjects)
        modules.append(subject.module);
    const auto read = [&](ModuleClient &client, qsizetype index) {
        return readSupportsOrLose(client, subjects[index]);
    };
    runOnEach(modules, {}, read, {call.stop()});
}

void identifyUnknown(const Invocation &call, QList<PlantModule *> modules)
{
    modules.removeIf([](const PlantModule *module) {
        return module->model() || !module->entry().missingModel.isEmpty();
    });
    const auto identify = [](ModuleClient &client, qsizetype) { return client.recognise(); };
    runOnEach(modules, {}, identify, {call.stop()});
}

Result<QList<Subject>> subjectOfOne(Invocation &call)
{
    const auto named = call.connectForPoints(call.operands());
    if (!named)
        return named.error();
    const Subject subject{named->first, liveIfUnnamed(call, named->second)};
    const auto read = call.run(*subject.module,
                               [&](ModuleClient &client) { return readSupports(client, subject); });
    if (!read)
        return read.error();
    return QList{subject};
}

/// Those of the named points that the model has; with no names, all.
PointList pointsOf(const Model &model, const QStringList &names)
{
    PointList points = names.isEmpty() ? model.allPoints() : PointList();
    for (const QString &name : names) {
        if (const auto named = model.pointsNamed({name}))
            points += *named;
    }
    return points;
}

void givePrefixes(QList<Subject> &subjects)
{
    const auto nameOf = [](const Subject &subject) { return subject.module->entry().scriptName(); };
    for (Subject &subject : subjects) {
        const bool isUnique = std::ranges::count(subjects, nameOf(subject), nameOf) == 1;
        const ModuleEntry unnamed{.target = subject.module->entry().target};
        subject.prefix = (isUnique ? nameOf(subject) : unnamed.scriptName()) + u'/';
    }
}

/// A module that does not answer is watched all the same, if the file names its model.
Result<QList<Subject>> subjectsOfPlant(Invocation &call)
{
    const auto modules = call.modules();
    if (!modules)
        return modules.error();
    identifyUnknown(call, *modules);
    if (call.stop().stop_requested())
        return Error::cancelled();
    QList<Subject> subjects;
    QStringList unknown = call.operands();
    for (PlantModule *module : *modules) {
        if (!module->model()) {
            printMessage(
                Text::tr("%1 is left out, since its model is not known.").arg(module->title()));
            continue;
        }
        const Model &model = *module->model();
        unknown.removeIf([&](const QString &name) { return bool(model.pointsNamed({name})); });
        if (const PointList points = liveIfUnnamed(call, pointsOf(model, call.operands()));
            !points.isEmpty())
            subjects.append({module, points});
    }
    if (!unknown.isEmpty()) {
        return Error{Error::BadInput,
                     Text::tr("No module of the plant has the point “%1”.").arg(unknown.first()),
                     Text::tr("“damctl get” lists a module's points.")};
    }
    readSupportsOfAll(call, subjects);
    if (call.stop().stop_requested())
        return Error::cancelled();
    if (subjects.size() > 1)
        givePrefixes(subjects);
    return subjects;
}

} // namespace

Result<QList<Subject>> subjectsOf(Invocation &call)
{
    const auto naming = call.naming();
    if (!naming)
        return naming.error();
    const bool isWholePlant =
        call.arguments().has("plant") && !naming->chosen && naming->entries.size() > 1;
    return isWholePlant ? subjectsOfPlant(call) : subjectOfOne(call);
}

} // namespace dam::cli
