#include "control/notes.h"

#include <QDir>

namespace dam {

namespace {

constexpr auto longestUnasked = 1h;
// Clocks are corrected by a little all the time.
constexpr auto clockSlack = 1min;

bool differ(const QString &one, const QString &other)
{
    return !one.isEmpty() && !other.isEmpty() && one != other;
}

bool isOfThisUnit(const UnfinishedWork &work, const Snapshot &snapshot)
{
    if (snapshot.model() && snapshot.model()->name != work.model)
        return false;
    const Identity identity = snapshot.identity.value_or(Identity());
    return !differ(identity.serialNumber, work.serialNumber)
           && !differ(identity.firmware, work.firmware);
}

bool isOfThisModule(const UnfinishedWork &work, const Snapshot &snapshot)
{
    if (work.isOfSpare != snapshot.isSpare)
        return false;
    // Release 0.2.0 did not note the plant, but only a plant gives a module a name.
    if (!work.plant)
        return work.moduleName.isEmpty() && snapshot.plant.isEmpty();
    if (*work.plant != snapshot.plant)
        return false;
    const bool goesByName =
        snapshot.isSpare || (!snapshot.plant.isEmpty() && !snapshot.name.isEmpty());
    if (goesByName)
        return work.moduleName == snapshot.name;
    return work.isOfThisPlace;
}

/// A move may wait months for its power-up, and the plant may have been saved for the first time
/// since.
bool isOwnMove(const UnfinishedWork &work, const Snapshot &snapshot)
{
    if (!work.hasMove() || snapshot.name.isEmpty() || work.moduleName != snapshot.name)
        return false;
    if (work.plant && work.isOfSpare != snapshot.isSpare)
        return false;
    const QString plant = work.plant.value_or(QString());
    return isOfThisUnit(work, snapshot) && (plant.isEmpty() || plant == snapshot.plant);
}

bool isRecent(const UnfinishedWork &work)
{
    const std::chrono::seconds sinceBegun(work.begun.secsTo(QDateTime::currentDateTimeUtc()));
    return work.begun.isValid() && sinceBegun > -clockSlack
           && sinceBegun - work.lasted < longestUnasked;
}

Standing standingOf(const UnfinishedWork &work, const Snapshot &snapshot)
{
    if (!work.damage.isEmpty())
        return Standing::Damaged;
    if (!work.isCutOff())
        return isOwnMove(work, snapshot) ? Standing::Own : Standing::OfAnotherModule;
    if (!isOfThisUnit(work, snapshot))
        return Standing::OfAnotherUnit;
    if (!isOfThisModule(work, snapshot))
        return Standing::OfAnotherModule;
    if (work.isOverruled)
        return Standing::Overruled;
    return isRecent(work) ? Standing::Own : Standing::Old;
}

QList<UnfinishedWork> notesOf(ModuleState &state)
{
    const Snapshot known = state.snapshot();
    const QString beingWritten = state.workFolder().noteBeingWritten();
    QList<UnfinishedWork> notes = state.workFolder().load(known.target);
    for (UnfinishedWork &note : notes) {
        const bool isThisJobs = note.file == beingWritten && note.damage.isEmpty();
        note.standing = isThisJobs ? Standing::Own : standingOf(note, known);
    }
    std::ranges::stable_sort(notes, {}, [&](const UnfinishedWork &note) {
        return std::tuple(!note.isCutOff(), note.file != beingWritten, note.standing);
    });
    return notes;
}

void expectMove(Snapshot &snapshot, const UnfinishedWork &work)
{
    if (!snapshot.nextStation)
        snapshot.nextStation = work.nextStation;
    if (snapshot.nextHost.isEmpty())
        snapshot.nextHost = work.nextHost;
}

void forgetEarlierMoves(ModuleState &state)
{
    for (const UnfinishedWork &note : notesOf(state)) {
        if (!note.isCutOff() && !note.isOfNamedModule() && note.standing != Standing::Own)
            std::ignore = state.workFolder().rewrite(state.snapshot().target, {.file = note.file});
    }
}

} // namespace

void recallUnfinished(ModuleState &state)
{
    const QList<UnfinishedWork> notes = notesOf(state);
    const Snapshot known = state.snapshot();
    if (notes.isEmpty() && !known.unfinished)
        return;

    WorkFolder &folder = state.workFolder();
    const auto own = std::ranges::find(notes, Standing::Own, &UnfinishedWork::standing);
    if (own != notes.end() && folder.isClaimed() && folder.noteBeingWritten().isEmpty())
        folder.keepWritingTo(own->file);
    state.update([&](Snapshot &snapshot) {
        snapshot.unfinished.reset();
        if (!notes.isEmpty())
            snapshot.unfinished = std::make_shared<UnfinishedWork>(notes.first());
        for (const UnfinishedWork &note : notes) {
            if (isOwnMove(note, known))
                expectMove(snapshot, note);
        }
    });
}

void expectNotedMove(ModuleState &state)
{
    state.update([](Snapshot &snapshot) {
        if (snapshot.unfinished)
            expectMove(snapshot, *snapshot.unfinished);
    });
}

void adoptNote(ModuleState &state, const QString &file)
{
    state.workFolder().keepWritingTo(file);
    recallUnfinished(state);
}

Result<> checkFinishable(const UnfinishedWork &work, const Model &model)
{
    const Text remedy = Text::tr("Check the module's outputs and settings, set them as they should "
                                 "be, then discard the unfinished work.");
    if (!work.damage.isEmpty())
        return Error{Error::BadInput, describeUnfinished(work), remedy};
    if (work.model != model.name) {
        return Error{Error::BadInput,
                     Text::tr("The unfinished work is for a %1, and this is a %2.")
                         .arg(work.model, model.name),
                     Text::tr("Connect that module again, or discard the unfinished work.")};
    }
    return {};
}

Result<> noteWork(ModuleState &state, UnfinishedWork work)
{
    const Snapshot known = state.snapshot();
    const Identity identity = known.identity.value_or(Identity());
    work.plant = known.plant;
    work.moduleName = known.name;
    work.isOfSpare = known.isSpare;
    work.model = known.model()->name;
    work.serialNumber = identity.serialNumber;
    work.firmware = identity.firmware;
    work.standing = Standing::Own;
    work.isOverruled = false;
    if (!work.begun.isValid())
        work.begun = QDateTime::currentDateTimeUtc();
    // Until the power-up, no other module may be given that address.
    if (!work.nextStation)
        work.nextStation = known.nextStation;
    // Only a plant file still names the old host once the user has been told of the new one.
    if (!known.name.isEmpty() && work.nextHost.isEmpty())
        work.nextHost = known.nextHost;

    if (auto saved = state.workFolder().save(known.target, work); !saved)
        return saved;
    if (work.nextStation)
        forgetEarlierMoves(state);
    work.file = state.workFolder().noteBeingWritten();
    state.update([&](Snapshot &snapshot) {
        snapshot.unfinished.reset();
        if (!work.isEmpty())
            snapshot.unfinished = std::make_shared<UnfinishedWork>(work);
    });
    return {};
}

void noteWorkIfPossible(ModuleState &state, const UnfinishedWork &work)
{
    if (const auto noted = noteWork(state, work); !noted) {
        const Text risk = Text::tr("The note of unfinished work is not up to date.");
        state.report(Event::Warning, noted.error().with(risk).text());
    }
}

void closeNote(ModuleState &state, const std::shared_ptr<const UnfinishedWork> &earlier,
               const Assignments &remainder)
{
    UnfinishedWork work{.asked = remainder};
    if (earlier) {
        work.kind = earlier->kind;
        work.begun = earlier->begun;
    }
    noteWorkIfPossible(state, work);
    // One that waits may have been hidden behind it.
    recallUnfinished(state);
}

void overruleNotes(ModuleState &state, const QList<Write> &writes)
{
    if (!state.snapshot().unfinished)
        return;
    const auto undoesWrite = [&](const Repair &repair) {
        return std::ranges::any_of(writes, [&](const Write &write) {
            return write.point->name == repair.assignment.point;
        });
    };
    for (UnfinishedWork note : notesOf(state)) {
        if (note.standing != Standing::OfAnotherModule
            || !std::ranges::any_of(note.repairs, undoesWrite))
            continue;
        note.isOverruled = true;
        std::ignore = state.workFolder().rewrite(state.snapshot().target, note);
    }
}

void moveNotes(ModuleState &state, const Target &from)
{
    // The job that moves a module keeps the note where a rerun would look for it.
    if (state.workFolder().isClaimed())
        return;
    const Target to = state.snapshot().target;
    for (UnfinishedWork note : state.workFolder().load(from)) {
        if (!note.nextStation || !note.nextStation->reachesSameDeviceAs(to.station))
            continue;
        note.nextStation.reset();
        note.asked.removeIf(
            [](const Assignment &assignment) { return assignment.point.startsWith(u"link."); });
        std::ignore = state.workFolder().rewrite(to, note);
    }
}

void forgetMove(ModuleState &state)
{
    const Snapshot known = state.snapshot();
    for (const UnfinishedWork &note : notesOf(state)) {
        if (!note.nextHost.isEmpty() && note.nextHost == known.nextHost)
            std::ignore = state.workFolder().rewrite(known.target, {.file = note.file});
    }
    state.update([](Snapshot &snapshot) { snapshot.nextHost.clear(); });
    recallUnfinished(state);
}

Result<> discardUnfinished(ModuleState &state)
{
    const Snapshot known = state.snapshot();
    WorkFolder &folder = state.workFolder();
    if (const auto claimed = folder.tryClaim(known.target, WorkFolder::Purpose::PutBack); !claimed)
        return Error{Error::Blocked, claimed.error().cause, claimed.error().remedy};
    state.update([](Snapshot &snapshot) {
        snapshot.nextStation.reset();
        snapshot.nextHost.clear();
    });
    if (!known.unfinished)
        return {};
    auto removed = folder.rewrite(known.target, {.file = known.unfinished->file});
    recallUnfinished(state);
    return removed;
}

} // namespace dam
