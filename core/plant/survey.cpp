#include "plant/survey.h"

#include "catalogue/read_plan.h"
#include "plant/plant_job.h"

namespace dam {

namespace {

using Refusals = QList<std::pair<const Point *, Error>>;

/// Some modules keep silent about a register that they lack.
bool isAboutRegister(ModuleClient &client, const Result<> &read)
{
    if (!read.failedWith(Error::NoAnswer))
        return read.failedWith(Error::Refused);
    const Station station = client.snapshot().target.station;
    const auto reply =
        client.exchange().transact(station, identityRequest(station.protocol), client.stop());
    return reply || reply.failedWith(Error::Refused);
}

Result<> readOrNote(ModuleClient &client, const PointList &points, Refusals &refused)
{
    const PlannedRead planned = planReads(*client.snapshot().model(), points).first();
    auto read = client.take(planned, client.exchange().transact(client.snapshot().target.station,
                                                                Request::read(planned.block),
                                                                client.stop()));
    if (read || !isAboutRegister(client, read))
        return read;
    // One silence for each point would take minutes.
    const bool isNarrowed = points.size() > 1 && read.failedWith(Error::Refused);
    for (const Point *point : points) {
        if (!isNarrowed)
            refused.append({point, read.error()});
        else if (auto single = readOrNote(client, {point}, refused); !single)
            return single;
    }
    return {};
}

Result<Refusals> readAll(ModuleClient &client)
{
    const auto model = client.model();
    if (!model)
        return model.error();
    Refusals refused;
    for (const PlannedRead &planned : planReads(**model, (*model)->allPoints())) {
        const PointList points = (*model)->pointsWhere(
            [&](const Point &point) { return planned.block.contains(point.block); });
        if (const auto read = readOrNote(client, points, refused); !read)
            return read.error();
    }
    return refused;
}

Result<QList<Survey>> surveysFrom(const QList<PlantModule *> &modules,
                                  const QList<Result<Refusals>> &reads)
{
    QList<Survey> surveys;
    for (qsizetype i = 0; i < modules.size(); ++i) {
        const Result<Refusals> &read = reads[i];
        if (read.failedWith(Error::Cancelled))
            return read.error();
        Survey survey = Survey::of(*modules[i]);
        Snapshot &snapshot = survey.snapshot;
        if (read) {
            snapshot.presence = Presence::Online;
            survey.refused = *read;
        } else if (snapshot.isForeign() && read.failedWith(Error::WrongModule)) {
            snapshot.presence = Presence::Online;
            snapshot.trouble = read.error();
        } else if (!read.failedWith(Error::Blocked)) {
            snapshot.presence = Presence::Offline;
            snapshot.trouble = read.error();
        }
        surveys.append(survey);
    }
    return surveys;
}

} // namespace

Survey Survey::of(const PlantModule &module)
{
    return {module.entry(), module.snapshot(), module.isSimulated()};
}

Survey Survey::ofUnread(const ModuleEntry &entry)
{
    Snapshot snapshot = entry.savedSnapshot();
    snapshot.presence = entry.isPlanned ? Presence::Planned : Presence::Disconnected;
    snapshot.trouble = Error{Error::Blocked, whyLeftOut(entry), {}};
    return {entry, snapshot};
}

Result<> Survey::outcome() const
{
    if (!isRead())
        return snapshot.trouble.value_or(busyError());
    if (!refused.isEmpty())
        return refused.first().second;
    return {};
}

const Range *Survey::rangeOf(const Channel &channel) const
{
    if (isRead())
        return snapshot.rangeOf(channel);
    return entry.savedRangeOf(channel);
}

void surveyAll(const QList<PlantModule *> &modules, const Progress &progress,
               const Completion<Result<QList<Survey>>> &done)
{
    fetchFromEach<Refusals>(
        modules, [](ModuleClient &client, qsizetype) { return readAll(client); }, progress,
        [modules, done](const QList<Result<Refusals>> &reads) {
            done(surveysFrom(modules, reads));
        });
}

} // namespace dam
