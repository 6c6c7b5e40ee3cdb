#include "plant/plant.h"

#include "base/files.h"

#include <QFileInfo>

namespace dam {

namespace {

QList<Error> endJobsOf(const QList<PlantModule *> &modules)
{
    // All are told first, so that they put their outputs back side by side.
    for (PlantModule *module : modules)
        module->cancel();
    QList<Error> errors;
    for (PlantModule *module : modules) {
        if (const auto ended = module->endJob(); !ended)
            errors.append(ended.error().about(module->title().toString()));
    }
    return errors;
}

} // namespace

Plant::Plant(Workspace &workspace, QObject *parent)
    : QObject(parent)
    , m_workspace(workspace)
{
    connect(this, &Plant::changed, this, &Plant::forgetNeighbours);
}

void Plant::forgetNeighbours()
{
    m_neighbours.reset();
    for (PlantModule *module : std::as_const(m_modules))
        module->shareNeighboursIfMoving();
}

Plant::~Plant()
{
    endAllJobs();
    qDeleteAll(m_modules);
}

ModuleEntries Plant::entries() const
{
    ModuleEntries entries;
    for (const PlantModule *module : m_modules)
        entries.append(module->entry());
    return entries;
}

QList<PlantModule *> Plant::fittedModules() const
{
    QList<PlantModule *> fitted = m_modules;
    fitted.removeIf(std::mem_fn(&PlantModule::isPlanned));
    return fitted;
}

PlantModule *Plant::moduleAt(const Target &target) const
{
    const auto found = std::ranges::find_if(m_modules, [&](const PlantModule *module) {
        return isSamePlace(module->entry().target, target);
    });
    return found == m_modules.end() ? nullptr : *found;
}

LineOptions Plant::lineOptionsOf(const Endpoint &endpoint) const
{
    const QList<PlantModule *> modules = modulesOn(endpoint);
    if (modules.isEmpty())
        return {};
    return modules.first()->entry().target.station.line;
}

/// Gives the target and the modules on its line the same line options.
Target Plant::joinLine(Target target, bool inherits, bool listens)
{
    LineOptions &options = target.station.line;
    options.listens = false;
    if (inherits && options == LineOptions())
        options = lineOptionsOf(target.endpoint);
    options.listens = listens || m_workspace.lines.context().silentLines.contains(target.endpoint);
    setLineOptions(target.endpoint, options);
    return target;
}

void Plant::setLineOptions(const Endpoint &endpoint, const LineOptions &options)
{
    for (PlantModule *module : modulesOn(endpoint)) {
        if (module->entry().target.station.line != options)
            module->setLineOptions(options);
    }
}

QList<Neighbour> Plant::neighbours()
{
    if (!m_neighbours)
        m_neighbours = neighboursOf(entries() + m_dormant);
    return *m_neighbours;
}

Result<PlantModule *> Plant::add(const ModuleEntry &entry)
{
    if (const auto sound = entry.target.station.check(entry.target.endpoint); !sound)
        return sound.error();
    if (const PlantModule *occupant = moduleAt(entry.target))
        return checkVacant(entry.target, {{occupant->title(), occupant->entry().target}}).error();
    ModuleEntry joined = entry;
    joined.target = joinLine(entry.target, true, false);
    PlantModule *module = insert(joined, m_modules.size());
    emit changed();
    return module;
}

PlantModule *Plant::create(const ModuleEntry &entry, qsizetype position, ModuleId id,
                           bool isDisconnected)
{
    if (id == 0)
        id = ++m_lastId;
    auto *module = new PlantModule(
        m_workspace, entry, [this] { return neighbours(); }, id);
    connect(module, &PlantModule::entryChanged, this, &Plant::changed);
    module->setDisconnected(isDisconnected);
    m_modules.insert(position, module);
    emit added(module);
    return module;
}

PlantModule *Plant::insert(const ModuleEntry &entry, qsizetype position, ModuleId id)
{
    const bool isDisconnected = std::ranges::any_of(m_modules, [&](const PlantModule *other) {
        return other->isDisconnected()
               && isSameLine(other->line().endpoint(), entry.target.endpoint);
    });
    PlantModule *module = create(entry, position, id, isDisconnected);
    module->setPollInterval(m_pollInterval);
    module->setRestInterval(m_restInterval);
    if (entry.missingModel.isEmpty())
        module->startPolling();
    return module;
}

void Plant::destroy(PlantModule *module)
{
    // Whoever started its job hears the outcome while the module is still there.
    std::ignore = module->endJob();
    emit aboutToRemove(module);
    m_modules.removeAt(m_modules.lastIndexOf(module));
    delete module;
}

void Plant::remove(PlantModule *module)
{
    destroy(module);
    emit changed();
}

Result<PlantModule *> Plant::move(PlantModule *module, const Target &target)
{
    ModuleEntry entry = module->entry();
    if (target == entry.target && module->snapshot().presence != Presence::Mismatch)
        return module;

    QList<Neighbour> others = neighbours();
    others.removeAt(m_modules.indexOf(module));
    for (const Result<> &checked : {target.station.check(target.endpoint),
                                    checkVacant(target, others), module->checkIdle()}) {
        if (!checked)
            return checked.error();
    }
    const bool staysOnLine = isSameLine(target.endpoint, entry.target.endpoint);
    // Its PLC is still there, unless it joins modules that are polled here.
    const bool listens =
        module->isListening() && (staysOnLine || modulesOn(target.endpoint).isEmpty());
    if (listens && target.station.protocol == Protocol::Tcp) {
        return Error{Error::BadInput, Text::tr("Modbus TCP cannot be overheard."),
                     Text::tr("Stop listening first, if no other master is on the line.")};
    }
    const ModuleId id = module->id();
    emit retargeted(id);
    const Target joined = joinLine(target, !staysOnLine, listens);
    if (staysOnLine && entry.missingModel.isEmpty()) {
        if (const auto moved = module->retarget(joined); !moved)
            return moved.error();
        return module;
    }

    // What a missing model explains stays, unless another model is named.
    if (target.model != entry.target.model)
        entry = {.name = entry.name, .isPlanned = entry.isPlanned};
    entry.target = joined;
    const qsizetype position = m_modules.indexOf(module);
    module->stopFeeding();
    destroy(module);
    PlantModule *moved = insert(entry, position, id);
    emit changed();
    return moved;
}

Result<> Plant::changePorts(const PortNames &names)
{
    const ModuleEntries before = entries();
    PortNames all;
    for (const QString &port : portsOf(before))
        all.insert(port, names.value(port, port));
    if (auto distinct = checkDistinct(all); !distinct)
        return distinct;
    ModuleEntries after = before;
    renamePorts(after, all);

    QList<qsizetype> moving;
    for (qsizetype i = 0; i < before.size(); ++i) {
        if (before[i].target.endpoint.isSpelledLike(after[i].target.endpoint))
            continue;
        if (const auto idle = m_modules[i]->checkIdle(); !idle)
            return idle.error().about(before[i].title().toString());
        moving.append(i);
    }
    if (auto remembered = rememberPorts(all); !remembered)
        return remembered;

    // All go first, since two lines may swap their ports.
    for (qsizetype i = moving.size() - 1; i >= 0; --i)
        destroy(m_modules[moving[i]]);
    for (const qsizetype index : std::as_const(moving))
        insert(after[index], index);
    emit replaced();
    emit changed();
    return {};
}

QList<PlantModule *> Plant::modulesOn(const Endpoint &endpoint) const
{
    // The system is asked once for each line, and not for each module.
    QHash<const Line *, bool> isThatLine;
    QList<PlantModule *> modules;
    for (PlantModule *module : m_modules) {
        const Line *line = &module->line();
        if (!isThatLine.contains(line))
            isThatLine.insert(line, isSameLine(line->endpoint(), endpoint));
        if (isThatLine.value(line))
            modules.append(module);
    }
    return modules;
}

Result<> Plant::setListening(const Endpoint &endpoint, bool isOn)
{
    const QList<PlantModule *> modules = modulesOn(endpoint);
    for (const PlantModule *module : modules) {
        if (const auto idle = module->checkIdle(); !idle)
            return idle.error().about(module->title().toString());
    }
    for (PlantModule *module : modules) {
        Target target = module->entry().target;
        target.station.line.listens = isOn;
        module->stopFeeding();
        if (auto switched = module->retarget(target); !switched)
            return switched;
    }
    return {};
}

QList<PlantModule *> Plant::modulesOnLinesOf(const QList<PlantModule *> &modules) const
{
    QSet<const Line *> lines;
    for (const PlantModule *module : modules)
        lines.insert(&module->line());
    QList<PlantModule *> found = m_modules;
    found.removeIf([&](const PlantModule *module) { return !lines.contains(&module->line()); });
    return found;
}

QList<Error> Plant::disconnectLinesOf(const QList<PlantModule *> &modules)
{
    const QList<PlantModule *> all = modulesOnLinesOf(modules);
    const QList<Error> errors = endJobsOf(all);
    QSet<Line *> lines;
    for (PlantModule *module : all) {
        module->setDisconnected(true);
        lines.insert(&module->line());
    }
    emit connectionChanged();
    for (Line *line : std::as_const(lines))
        line->run(Priority::User, &Master::close, {});
    return errors;
}

void Plant::connectLinesOf(const QList<PlantModule *> &modules)
{
    for (PlantModule *module : modulesOnLinesOf(modules)) {
        module->reconnect();
    }
    emit connectionChanged();
}

Result<> Plant::reinstate(const ModuleEntry &entry, ModuleId id, qsizetype position)
{
    if (auto vacant = checkVacant(entry.target, neighbours()); !vacant)
        return vacant;
    // Its PLC is still there, unless it joins modules that are polled here.
    const bool listens =
        entry.target.station.line.listens && modulesOn(entry.target.endpoint).isEmpty();
    ModuleEntry joined = entry;
    joined.target = joinLine(entry.target, true, listens);
    insert(joined, std::min(position, m_modules.size()), id);
    emit changed();
    return {};
}

PlantModule *Plant::moduleWith(ModuleId id) const
{
    const auto found = std::ranges::find(m_modules, id, &PlantModule::id);
    return found == m_modules.end() ? nullptr : *found;
}

Result<> Plant::rememberPorts(const PortNames &names)
{
    if (m_file.path().isEmpty())
        return {};
    const auto ports = m_file.ports(m_workspace.catalogue);
    if (!ports)
        return ports.error();
    PortNames byNameInFile;
    for (const auto &[inFile, here] : ports->asKeyValueRange())
        byNameInFile.insert(inFile, names.value(here, here));
    if (auto mapped = m_file.mapPorts(m_workspace.catalogue, byNameInFile); !mapped)
        return mapped;
    renamePorts(m_saved, names);
    return {};
}

Result<> Plant::adopt(const Model &model)
{
    Result<> outcome;
    for (PlantModule *module : std::as_const(m_modules)) {
        if (!module->model() || module->model()->name != model.name)
            continue;
        if (module->model() == &model)
            module->recallConfirmations();
        else if (const auto adopted = module->adopt(model); !adopted)
            outcome = adopted.error().about(module->title().toString());
    }
    return outcome;
}

void Plant::stopAllJobs()
{
    for (PlantModule *module : std::as_const(m_modules))
        module->cancel();
}

QList<Error> Plant::endAllJobs()
{
    return endJobsOf(m_modules);
}

void Plant::reset(const ModuleEntries &entries, const PlantFile &file)
{
    endAllJobs();
    emit aboutToReset();
    while (!m_modules.isEmpty())
        destroy(m_modules.last());
    m_dormant.clear();
    m_workspace.setPlantPath(file.path());
    m_workspace.history.open(file.path());
    m_neighbours = neighboursOf(entries);
    for (const ModuleEntry &entry : entries)
        insert(entry, m_modules.size());
    m_file = file;
    m_saved = entries;
    m_savedDigest = file.digest();
    emit replaced();
    emit changed();
}

void Plant::resetDormant(const ModuleEntries &entries, const PlantFile &file)
{
    reset({}, file);
    m_dormant = entries;
    m_neighbours = neighboursOf(entries);
    SilentLines &silent = m_workspace.lines.context().silentLines;
    for (const ModuleEntry &entry : entries) {
        if (entry.target.station.line.listens && !silent.contains(entry.target.endpoint))
            silent.add(entry.target.endpoint);
    }
}

PlantModule *Plant::takeUp(const ModuleEntry &dormant)
{
    m_dormant.removeOne(dormant);
    return create(dormant, m_modules.size());
}

Result<> Plant::save(const QString &path)
{
    PlantFile file = m_file.savedAs(path);
    const bool overwritesOthers =
        realPathOf(path) == realPathOf(m_file.path()) && isFileChangedElsewhere();
    const auto copy = file.save(m_workspace.catalogue, entries(), overwritesOthers);
    if (!copy)
        return copy.error();
    if (!copy->isEmpty())
        m_workspace.events.add({Event::Note, describeEarlierCopy(*copy)});
    m_workspace.setPlantPath(file.path());
    m_workspace.history.moveTo(file.path());
    for (PlantModule *module : std::as_const(m_modules))
        module->shareNames();
    m_file = file;
    m_saved = entries();
    m_savedDigest = file.digest();
    emit changed();
    return {};
}

bool Plant::isModified() const
{
    return !std::ranges::equal(m_modules, m_saved,
                               [](const PlantModule *module, const ModuleEntry &saved) {
                                   return module->entry() == saved;
                               });
}

bool Plant::isPlayground() const
{
    return path().isEmpty() && !m_modules.isEmpty()
           && std::ranges::all_of(m_modules, &PlantModule::isSimulated);
}

void Plant::setSaved(const ModuleEntries &entries, const QByteArray &digest)
{
    m_saved = entries;
    m_savedDigest = digest;
    emit changed();
}

bool Plant::isFileChangedElsewhere() const
{
    const QByteArray digest = m_file.digest();
    return !digest.isEmpty() && digest != m_savedDigest;
}

void Plant::setPollInterval(Duration interval)
{
    m_pollInterval = interval;
    for (PlantModule *module : std::as_const(m_modules))
        module->setPollInterval(interval);
}

void Plant::setRestInterval(Duration interval)
{
    m_restInterval = interval;
    for (PlantModule *module : std::as_const(m_modules))
        module->setRestInterval(interval);
}

Result<> Plant::setMonitorOnly(bool isOn)
{
    if (isOn == isMonitorOnly())
        return {};
    for (const PlantModule *module : std::as_const(m_modules)) {
        if (isOn && module->isBusy())
            return busyError().about(module->title().toString());
    }

    m_workspace.lines.context().monitorOnly = isOn;
    for (PlantModule *module : std::as_const(m_modules)) {
        module->stopFeeding();
        emit module->updated();
    }
    emit monitorOnlyChanged();
    return {};
}

QStringList missingPorts(const QStringList &ports, const LinePool &lines)
{
    const QList<PortInfo> listed = lines.ports();
    QStringList missing = ports;
    missing.removeIf([&](const QString &port) {
        return std::ranges::count(listed, port, &PortInfo::device) > 0 || QFileInfo::exists(port);
    });
    return missing;
}

} // namespace dam
