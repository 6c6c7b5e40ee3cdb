#include "plant/plant.h"

#include <QFileInfo>

namespace dam {

namespace {

Result<> checkVacant(const PlantModule *occupant, const Target &target)
{
    if (!occupant)
        return target.station.check(target.endpoint);
    return Error{Error::BadInput,
                 Text::tr("%1 is already at %2.")
                     .arg(occupant->title(), target.station.describe(target.endpoint)),
                 Text::tr("Choose a free address.")};
}

} // namespace

Plant::Plant(Workspace &workspace, QObject *parent)
    : QObject(parent)
    , m_workspace(workspace)
{
}

Plant::~Plant()
{
    qDeleteAll(m_modules);
}

ModuleEntries Plant::entries() const
{
    ModuleEntries entries;
    for (const PlantModule *module : m_modules)
        entries.append(module->entry());
    return entries;
}

PlantModule *Plant::moduleAt(const Target &target) const
{
    const auto found = std::ranges::find_if(m_modules, [&](const PlantModule *module) {
        return isSamePlace(module->entry().target, target);
    });
    return found == m_modules.end() ? nullptr : *found;
}

Result<PlantModule *> Plant::add(const ModuleEntry &entry)
{
    if (const auto vacant = checkVacant(moduleAt(entry.target), entry.target); !vacant)
        return vacant.error();
    PlantModule *module = insert(entry);
    emit changed();
    return module;
}

PlantModule *Plant::insert(const ModuleEntry &entry)
{
    auto *module = new PlantModule(m_workspace, entry);
    connect(module, &PlantModule::entryChanged, this, &Plant::changed);
    m_modules.append(module);
    emit added(module);
    module->setPollInterval(m_pollInterval);
    module->startPolling();
    return module;
}

void Plant::remove(PlantModule *module)
{
    emit aboutToRemove(module);
    m_modules.removeOne(module);
    delete module;
    emit changed();
}

Result<PlantModule *> Plant::move(PlantModule *module, const Target &target)
{
    const PlantModule *occupant = moduleAt(target);
    if (const auto vacant = checkVacant(occupant == module ? nullptr : occupant, target); !vacant)
        return vacant.error();
    ModuleEntry entry = module->entry();
    if (target.endpoint == entry.target.endpoint) {
        module->retarget(target);
        return module;
    }
    if (target.model != entry.target.model)
        entry = {.name = entry.name};
    entry.target = target;
    remove(module);
    return add(entry);
}

void Plant::reset(const ModuleEntries &entries, const PlantFile &file)
{
    while (!m_modules.isEmpty()) {
        emit aboutToRemove(m_modules.last());
        delete m_modules.takeLast();
    }
    for (const ModuleEntry &entry : entries)
        insert(entry);
    m_file = file;
    m_saved = entries;
    m_savedDigest = file.digest();
    emit changed();
}

Result<> Plant::save(const QString &path)
{
    const PlantFile file(path);
    if (auto saved = file.save(entries()); !saved)
        return saved;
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

void Plant::setMonitorOnly(bool isOn)
{
    if (m_workspace.lines.context().monitorOnly.exchange(isOn) == isOn)
        return;
    for (PlantModule *module : std::as_const(m_modules)) {
        module->setFeeding(false);
        emit module->updated();
    }
    emit monitorOnlyChanged();
}

QStringList missingPorts(const ModuleEntries &entries, const LinePool &lines)
{
    const QList<PortInfo> ports = lines.ports();
    QStringList missing;
    for (const ModuleEntry &entry : entries) {
        const Endpoint &endpoint = entry.target.endpoint;
        if (endpoint.isSerial() && !missing.contains(endpoint.name())
            && std::ranges::count(ports, endpoint.name(), &PortInfo::device) == 0
            && !QFileInfo::exists(endpoint.name())) {
            missing.append(endpoint.name());
        }
    }
    return missing;
}

} // namespace dam
