#include "plant/plant_file.h"

#include "base/store.h"

#include <QCryptographicHash>
#include <QJsonArray>

#include "catalogue/value_format.h"
#include "history/plant_history.h"
#include "plant/entry_changes.h"
#include <set>

namespace dam {

namespace {

PortNames withoutUnchanged(PortNames names)
{
    names.removeIf([](const PortNames::iterator &name) { return name.key() == name.value(); });
    return names;
}

bool isSamePort(const QString &one, const QString &other)
{
    return isSameLine(Endpoint::serial(one), Endpoint::serial(other));
}

/// A file may list a line twice, and by two names. If it listens under either, it listens.
void spreadListening(ModuleEntries &entries)
{
    std::set<Place> listening;
    for (const ModuleEntry &entry : std::as_const(entries)) {
        if (entry.target.station.line.listens)
            listening.emplace(entry.target.endpoint);
    }
    if (listening.empty())
        return;
    for (ModuleEntry &entry : entries) {
        Station &station = entry.target.station;
        if (station.protocol != Protocol::Tcp && listening.contains(Place(entry.target.endpoint)))
            station.line.listens = true;
    }
}

/// Empty if no port of the file goes by that name.
QString nameInFileOf(const PortNames &names, const QString &known)
{
    if (names.contains(known))
        return known;
    for (const auto &[inFile, here] : names.asKeyValueRange()) {
        if (isSamePort(known, here))
            return inFile;
    }
    for (const QString &inFile : names.keys()) {
        if (isSamePort(known, inFile))
            return inFile;
    }
    return {};
}

Result<> checkOpensAgain(const ModuleEntries &entries)
{
    // The file knows a line by its name alone.
    QMap<QString, QList<const ModuleEntry *>> lines;
    for (const ModuleEntry &entry : entries) {
        const Target &target = entry.target;
        QList<const ModuleEntry *> &line = lines[target.endpoint.toString()];
        for (const ModuleEntry *other : std::as_const(line)) {
            if (other->target.station.reachesSameDeviceAs(target.station))
                return checkVacant(target, neighboursOf({*other}));
        }
        line.append(&entry);
    }
    return {};
}

/// By name, since a new file for the model has other points.
bool isSameSetting(const Write &one, const Write &other)
{
    if (one.point->name != other.point->name)
        return false;
    if (one.range && other.range)
        return one.range->name == other.range->name && one.code() == other.code();
    return scriptText(one.value) == scriptText(other.value);
}

bool keepsSettingsOf(const ModuleEntry &earlier, const ModuleEntry &later)
{
    const auto isKept = [&](const Write &saved) {
        return saved.point->isLive
               || std::ranges::any_of(later.settings, std::bind_front(isSameSetting, saved));
    };
    return earlier.keptKeys == later.keptKeys && std::ranges::all_of(earlier.settings, isKept);
}

bool isContinuedIn(const ModuleEntries &entries, const ModuleEntry &earlier)
{
    return std::ranges::any_of(entries, [&](const ModuleEntry &later) {
        const bool hasItsName = !earlier.name.isEmpty() && earlier.name == later.name;
        const bool hasItsPlace = earlier.target.endpoint.isSpelledLike(later.target.endpoint)
                                 && earlier.target.station.key() == later.target.station.key();
        return (hasItsName || hasItsPlace) && keepsSettingsOf(earlier, later);
    });
}

bool wouldLoseSettings(const Result<ModuleEntries> &earlier, const ModuleEntries &asToBeWritten)
{
    // What cannot be read may hold anything.
    if (!earlier)
        return true;
    return std::ranges::any_of(*earlier, [&](const ModuleEntry &entry) {
        const bool hasSettings = !entry.settings.isEmpty() || !entry.keptKeys.isEmpty();
        return hasSettings && !isContinuedIn(asToBeWritten, entry);
    });
}

/// One for each module that has changed.
HistoryEntries editsBetween(const ModuleEntries &earlier, const ModuleEntries &later)
{
    QMap<QString, QList<EntryChange>> byModule;
    for (const EntryChange &change : changesBetween(earlier, later))
        byModule[change.module].append(change);
    HistoryEntries entries;
    for (const auto &[module, changes] : byModule.asKeyValueRange()) {
        QJsonArray items;
        for (const EntryChange &change : changes)
            items.append(change.item);
        entries.append(
            {HistoryEntry::Edit, describeChanges(changes), module, {{u"items"_s, items}}});
    }
    return entries;
}

} // namespace

PlantFile::PlantFile(const QString &path)
    : m_path(QFileInfo(path).absoluteFilePath())
{
    if (const auto loaded = storeIn(m_ports, loadPortMap(m_path)); !loaded)
        m_portsError = loaded.error();
}

PlantFile PlantFile::savedAs(const QString &path) const
{
    PlantFile file = *this;
    file.m_path = QFileInfo(path).absoluteFilePath();
    file.m_listChoices = listChoices();
    file.m_earlierPath = m_path;
    return file;
}

QJsonObject PlantFile::listChoices() const
{
    if (m_listChoices || m_path.isEmpty())
        return m_listChoices.value_or(QJsonObject());
    const auto bytes = readFile(m_path, plantSizeLimit);
    if (!bytes)
        return {};
    return listChoicesIn(*bytes);
}

Result<ModuleEntries> PlantFile::loadAsWritten(const Catalogue &catalogue) const
{
    return loadFile(m_path, plantSizeLimit,
                    [&](const QByteArray &json) { return readPlant(json, catalogue); });
}

Result<PortNames> PlantFile::namesHere(const ModuleEntries &asWritten) const
{
    PortNames names;
    for (const QString &port : portsOf(asWritten))
        names.insert(port, m_ports.value(port, port));
    if (m_portsError && !names.isEmpty())
        return *m_portsError;
    return names;
}

Result<ModuleEntries> PlantFile::load(const Catalogue &catalogue)
{
    auto entries = loadAsWritten(catalogue);
    if (!entries)
        return entries;
    PortNames names;
    if (const auto known = storeIn(names, namesHere(*entries)); !known)
        return known.error();
    if (const auto distinct = checkDistinct(names); !distinct)
        return distinct.error().about(QDir::toNativeSeparators(m_path));
    m_ports = withoutUnchanged(names);
    renamePorts(*entries, names);
    spreadListening(*entries);
    return entries;
}

QString PlantFile::nameInFile(const QString &here, const QStringList &localPorts)
{
    if (QString mapped = m_ports.key(here); !mapped.isEmpty())
        return mapped;

    // A new line, on a port whose name the file may use for another.
    QString name = here;
    for (int number = 2; m_ports.contains(name) || (name != here && localPorts.contains(name));
         ++number)
        name = u"%1 (%2)"_s.arg(here, QString::number(number));
    if (name != here)
        m_ports.insert(name, here);
    return name;
}

void PlantFile::recordEdits(const Result<ModuleEntries> &earlier,
                            const ModuleEntries &asWritten) const
{
    HistoryEntries entries;
    if (earlier)
        entries = editsBetween(*earlier, asWritten);
    else
        entries.append({HistoryEntry::Edit,
                        Text::tr("The plant file was made. Modules: %1.").arg(asWritten.size())});

    PlantHistory history(dataFolder());
    history.open(m_path);
    history.setReason(m_reason);
    // The plant is saved, and a history that takes nothing is said wherever it is shown.
    std::ignore = history.append(entries);
}

Result<QString> PlantFile::save(const Catalogue &catalogue, ModuleEntries entries, bool keepsCopy)
{
    if (const auto sound = checkOpensAgain(entries); !sound)
        return sound.error();
    const QStringList localPorts = portsOf(entries);
    PortNames names;
    for (const QString &here : localPorts)
        names.insert(here, nameInFile(here, localPorts));
    renamePorts(entries, names);

    Result<ModuleEntries> earlier = loadAsWritten(catalogue);
    QString copy;
    const QFileInfo existing(m_path);
    if (existing.isFile() && existing.size() > 0
        && (keepsCopy || wouldLoseSettings(earlier, entries))) {
        if (const auto kept = storeIn(copy, keepEarlierCopy(m_path)); !kept)
            return kept.error();
    }
    if (const auto saved = saveFile(m_path, plantToJson(entries, listChoices())); !saved) {
        if (!copy.isEmpty())
            QFile::remove(copy);
        return saved.error();
    }

    if (const QString origin = std::exchange(m_earlierPath, {});
        !origin.isEmpty() && origin != m_path)
        earlier = PlantFile(origin).loadAsWritten(catalogue);
    recordEdits(earlier, entries);

    // A map that cannot be read is said when the file is opened, and is no reason to fail here.
    PortNames stored;
    std::ignore = storeIn(stored, loadPortMap(m_path));
    if (m_ports == stored)
        return copy;
    if (const auto mapped = savePortMap(m_path, m_ports); !mapped)
        return mapped.error();
    return copy;
}

Result<QString> PlantFile::update(const Catalogue &catalogue,
                                  const std::function<Result<>(ModuleEntries &)> &edit)
{
    QString copy;
    const auto updated = whileLocked(realPathOf(m_path), [&]() -> Result<> {
        auto entries = load(catalogue);
        if (!entries)
            return entries.error();
        if (auto edited = edit(*entries); !edited)
            return edited;
        return storeIn(copy, save(catalogue, *entries));
    });
    if (!updated)
        return updated.error();
    return copy;
}

Result<> PlantFile::recordMove(const Catalogue &catalogue, const ModuleEntry &known,
                               const Target &place)
{
    return statusOf(update(catalogue, [&](ModuleEntries &entries) -> Result<> {
        const auto entry = findAgain(entries, known);
        if (!entry)
            return entry.error();
        Target &target = (*entry)->target;
        target.findsUnitId = target.findsUnitId && !isSameLine(place.endpoint, target.endpoint);
        target.endpoint = place.endpoint;
        target.station.address = place.station.address;
        target.station.serial = place.station.serial;
        return {};
    }));
}

QByteArray PlantFile::digest() const
{
    if (m_path.isEmpty())
        return {};
    const auto bytes = readFile(m_path, plantSizeLimit);
    if (!bytes)
        return {};
    return QCryptographicHash::hash(*bytes, QCryptographicHash::Sha256);
}

Result<PortNames> PlantFile::ports(const Catalogue &catalogue) const
{
    const auto entries = loadAsWritten(catalogue);
    if (!entries)
        return entries.error();
    return namesHere(*entries);
}

Result<> PlantFile::mapPorts(const Catalogue &catalogue, const PortNames &names)
{
    const auto before = ports(catalogue);
    if (!before)
        return before.error();
    PortNames after = *before;
    for (const auto &[known, here] : names.asKeyValueRange()) {
        const QString inFile = nameInFileOf(*before, known);
        if (inFile.isEmpty()) {
            return Error{Error::BadInput, Text::tr("The plant has no line on %1.").arg(known),
                         Text::tr("Its ports are: %1.").arg(before->keys().join(u", "))};
        }
        after.insert(inFile, here);
    }
    if (auto distinct = checkDistinct(after); !distinct)
        return distinct;
    if (auto saved = savePortMap(m_path, withoutUnchanged(after)); !saved)
        return saved;
    m_ports = withoutUnchanged(after);
    return {};
}

Result<> checkDistinct(const PortNames &names)
{
    for (const auto &[port, here] : names.asKeyValueRange()) {
        // A file may itself name one port in two ways.
        if (port == here)
            continue;
        for (const auto &[other, otherHere] : names.asKeyValueRange()) {
            if (other == port || !isSamePort(here, otherHere))
                continue;
            return Error{Error::BadInput,
                         Text::tr("The lines on %1 and %2 would both be on %3.")
                             .arg(std::min(port, other), std::max(port, other), here),
                         Text::tr("Give each line a port of its own.")};
        }
    }
    return {};
}

QStringList portsOf(const ModuleEntries &entries)
{
    QStringList ports;
    for (const ModuleEntry &entry : entries) {
        if (entry.target.endpoint.isSerial())
            ports.append(entry.target.endpoint.name());
    }
    ports.removeDuplicates();
    return ports;
}

void renamePorts(ModuleEntries &entries, const PortNames &names)
{
    for (ModuleEntry &entry : entries) {
        Endpoint &endpoint = entry.target.endpoint;
        if (endpoint.isSerial() && names.contains(endpoint.name()))
            endpoint = Endpoint::serial(names[endpoint.name()]);
    }
}

Result<ModuleEntry *> findAgain(ModuleEntries &entries, const ModuleEntry &known)
{
    for (ModuleEntry &entry : entries) {
        if (entry.name == known.name && isSamePlace(entry.target, known.target))
            return &entry;
    }
    return Error{Error::BadInput,
                 Text::tr("Another program has renamed, moved or removed %1 in the plant file "
                          "meanwhile, so the file is left as it is.")
                     .arg(known.title()),
                 Text::tr("Check the file, then run this again.")};
}

} // namespace dam
