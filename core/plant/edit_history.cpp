#include "plant/edit_history.h"

namespace dam {

namespace {

constexpr qsizetype mostUndoSteps = 200;

bool isOtherModel(const Model *before, const Model *now)
{
    return before && (!now || now->name != before->name);
}

/// A corrected model file has new points for the same settings.
bool hasSameSettings(const ModuleEntry &one, const ModuleEntry &other)
{
    return one.settings == other.settings
           || settingsToJson(one.settings) == settingsToJson(other.settings);
}

bool hasSameContent(const ModuleEntry &one, const ModuleEntry &other)
{
    return one.name == other.name && one.labels == other.labels && hasSameSettings(one, other)
           && one.target.statedRanges == other.target.statedRanges;
}

} // namespace

EditHistory::EditHistory(Plant &plant)
    : m_plant(plant)
{
    connect(&plant, &Plant::changed, this, &EditHistory::scheduleRecording);
    connect(&plant, &Plant::retargeted, this, [this](ModuleId id) { m_retargeted.insert(id); });
    connect(&plant, &Plant::replaced, this, &EditHistory::clear);
    rememberPresent();
}

void EditHistory::clear()
{
    m_steps = {};
    rememberPresent();
    emit changed();
}

void EditHistory::rememberPresent()
{
    m_known.clear();
    for (const PlantModule *module : m_plant.modules())
        m_known.emplace_back(module->id(), module->entry());
    m_retargeted.clear();
    m_isRecordingDue = false;
}

void EditHistory::scheduleRecording()
{
    if (!std::exchange(m_isRecordingDue, true))
        QMetaObject::invokeMethod(this, &EditHistory::record, Qt::QueuedConnection);
}

QList<EditHistory::Edit> EditHistory::editsBackToKnown() const
{
    QHash<ModuleId, const PlantModule *> present;
    for (const PlantModule *module : m_plant.modules())
        present.insert(module->id(), module);

    QList<Edit> edits;
    for (qsizetype position = 0; position < m_known.size(); ++position) {
        const auto &[id, known] = m_known[position];
        const PlantModule *module = present.take(id);
        if (!module) {
            edits.append({id, position, std::nullopt, known});
            continue;
        }
        const ModuleEntry &now = module->entry();
        const bool retargets =
            m_retargeted.contains(id) || isOtherModel(known.target.model, now.target.model);
        if (retargets || !hasSameContent(known, now))
            edits.append({id, position, now, known, retargets});
    }
    // Removals go first, to free their places.
    for (const PlantModule *added : std::as_const(present))
        edits.prepend({added->id(), m_plant.modules().indexOf(added), added->entry()});
    return edits;
}

void EditHistory::record()
{
    if (!m_isRecordingDue)
        return;
    const QList<Edit> edits = editsBackToKnown();
    rememberPresent();
    if (edits.isEmpty())
        return;

    const Edit &first = edits.first();
    Text title = Text::tr("changes to %1 modules").arg(edits.size());
    if (edits.size() == 1 && !first.to)
        title = Text::tr("adding %1").arg(first.from.value().title());
    else if (edits.size() == 1 && !first.from)
        title = Text::tr("removing %1").arg(first.to->title());
    else if (edits.size() == 1)
        title = Text::tr("the change to %1").arg(first.from->title());
    m_steps[Undo].append({title, edits});
    if (m_steps[Undo].size() > mostUndoSteps)
        m_steps[Undo].removeFirst();
    m_steps[Redo].clear();
    emit changed();
}

Text EditHistory::titleOfNext(Direction direction)
{
    record();
    if (m_steps.at(direction).isEmpty())
        return {};
    return m_steps.at(direction).last().title;
}

QList<PlantModule *> EditHistory::modulesLeftByNext(Direction direction)
{
    if (titleOfNext(direction).isEmpty())
        return {};
    QList<PlantModule *> modules;
    for (const Edit &edit : std::as_const(m_steps.at(direction).last().edits)) {
        if (!edit.to || edit.retargets)
            modules.append(m_plant.moduleWith(edit.id));
    }
    modules.removeAll(nullptr);
    return modules;
}

Result<> EditHistory::take(Direction direction)
{
    if (titleOfNext(direction).isEmpty())
        return {};
    // Stopping a job would write: it puts its output back.
    for (const PlantModule *module : modulesLeftByNext(direction)) {
        if (const auto idle = module->checkIdle(); !idle)
            return idle.error().about(module->title().toString());
    }

    Step &step = m_steps.at(direction).last();
    Result<> outcome;
    while (outcome && !step.edits.isEmpty()) {
        outcome = apply(step.edits.first());
        if (outcome)
            step.edits.removeFirst();
    }
    // After a failure, the rest of the step can be tried again.
    if (const QList<Edit> back = editsBackToKnown(); !back.isEmpty())
        m_steps.at(1 - direction).append({step.title, back});
    if (outcome)
        m_steps.at(direction).removeLast();
    rememberPresent();
    emit changed();
    return outcome;
}

Result<> EditHistory::apply(const Edit &edit)
{
    PlantModule *module = m_plant.moduleWith(edit.id);
    if (!edit.to) {
        if (module)
            m_plant.remove(module);
        return {};
    }
    const ModuleEntry &wanted = *edit.to;
    if (!module)
        return m_plant.reinstate(wanted, edit.id, edit.position);
    if (edit.retargets) {
        if (auto moved = storeIn(module, m_plant.move(module, wanted.target)); !moved)
            return moved;
    }
    module->describe(wanted.name, wanted.labels);
    module->setStatedRanges(wanted.target.statedRanges);
    if (module->model() == wanted.target.model)
        module->setSavedSettings(wanted.settings);
    else if (module->model())
        module->setSavedSettings(settingsCarriedTo(*module->model(), wanted.settings));
    return {};
}

} // namespace dam
