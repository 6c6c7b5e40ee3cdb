#include "cli/plant_records.h"

#include "plant/plant_job.h"

namespace dam::cli {

Result<HistoryEntries> readHistory(Invocation &call)
{
    HistoryReader reader(call.workspace().history);
    if (const auto read = reader.catchUp(); !read)
        return read.error();
    printMessage(reader.damage());
    printMessage(call.workspace().history.describeDetour());
    return reader.entries();
}

QList<Survey> withUnreadModules(Invocation &call, QList<Survey> read)
{
    const auto named = call.naming();
    if (!named || named->chosen)
        return read;
    for (const ModuleEntry &entry : named->entries) {
        if (!whyLeftOut(entry).isEmpty())
            read.append(Survey::ofUnread(entry));
    }
    return read;
}

Result<QList<Survey>> surveyPlant(Invocation &call)
{
    const auto named = plantNaming(call);
    if (!named)
        return named.error();
    const auto isLeftOut = [](const ModuleEntry &entry) { return !whyLeftOut(entry).isEmpty(); };
    if (!named->chosen && std::ranges::all_of(named->entries, isLeftOut))
        return withUnreadModules(call, {});

    const auto modules = call.modules();
    if (!modules)
        return modules.error();
    auto surveys = waitFor<Result<QList<Survey>>>(
        [&](const auto &done) { surveyAll(*modules, {call.stop()}, done); });
    if (!surveys)
        return surveys;
    return withUnreadModules(call, *surveys);
}

Result<Naming> plantNaming(Invocation &call)
{
    if (!call.arguments().has("plant") && !call.demo())
        return Error{Error::BadInput, Text::tr("No plant is named."),
                     Text::tr("Give --plant with its file.")};
    return call.naming();
}

} // namespace dam::cli
