#include "cli/watch_subjects.h"

namespace dam::cli {

namespace {

PointList liveIfUnnamed(const Invocation &call, PointList points)
{
    if (call.operands().isEmpty())
        points.removeIf([](const Point *point) { return !point->isLive; });
    return points;
}

/// The ranges give the columns their units.
Result<> readSupports(const Invocation &call, const Subject &subject)
{
    const PointList ranges =
        withSupports(subject.module->snapshot(), subject.points).sliced(subject.points.size());
    return call.run(*subject.module, [&](ModuleClient &client) { return client.read(ranges); });
}

Result<QList<Subject>> subjectOfOne(Invocation &call)
{
    const auto named = call.connectForPoints(call.operands());
    if (!named)
        return named.error();
    const Subject subject{named->first, liveIfUnnamed(call, named->second)};
    if (const auto read = readSupports(call, subject); !read)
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
    QList<Subject> subjects;
    QStringList unknown = call.operands();
    for (PlantModule *module : *modules) {
        if (!module->model() && module->entry().missingModel.isEmpty())
            std::ignore = call.run(*module, &ModuleClient::recognise);
        if (!module->model()) {
            say(Text::tr("%1 is left out, since its model is not known.").arg(module->title()));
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
    for (const Subject &subject : std::as_const(subjects)) {
        if (readSupports(call, subject).failedWith(Error::Cancelled))
            return Error::cancelled();
    }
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
