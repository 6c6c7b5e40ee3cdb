#pragma once

#include "plant/plant_format.h"
#include "plant/port_map.h"

namespace dam {

/// A plant file as this computer sees it: a port may have another name here than in the file.
class PlantFile
{
public:
    PlantFile() = default;
    /// Looks up the port names that the user has given for this file.
    explicit PlantFile(const QString &path);
    /// A file at another path, with this one's port names.
    PlantFile savedAs(const QString &path) const;

    const QString &path() const { return m_path; }
    /// With the ports under their names here.
    Result<ModuleEntries> load(const Catalogue &catalogue);
    /// Writes the ports under their names in the file, so that it stays the same on every computer.
    /// If that would lose saved settings, or if `keepsCopy`, the earlier file is kept beside it.
    /// Returns the path of that copy, if there is one.
    Result<QString> save(const Catalogue &catalogue, ModuleEntries entries, bool keepsCopy = false);
    /// Why it is edited. Each save enters what it has changed in the plant's history.
    void setReason(const QString &reason) { m_reason = reason; }
    /// Loads, edits and saves in one go, so that what another program has saved meanwhile is kept.
    Result<QString> update(const Catalogue &catalogue,
                           const std::function<Result<>(ModuleEntries &)> &edit);
    /// Makes the file name the module that was `known` at its new place.
    Result<> recordMove(const Catalogue &catalogue, const ModuleEntry &known, const Target &place);
    /// Changes with the file's content. Empty if it cannot be read.
    QByteArray digest() const;

    /// What the user has said of the I/O list that was imported last. It is saved with the modules.
    QJsonObject listChoices() const;
    void setListChoices(const QJsonObject &choices) { m_listChoices = choices; }
    /// The ports that have another name here, by their names in the file.
    const PortNames &mappedPorts() const { return m_ports; }

    /// Each serial port of the file, and its name here.
    Result<PortNames> ports(const Catalogue &catalogue) const;
    /// Gives ports of the file other names here, all at once and for later runs too. A port goes by
    /// its name in the file, or else by any that it has here.
    Result<> mapPorts(const Catalogue &catalogue, const PortNames &names);

private:
    Result<ModuleEntries> loadAsWritten(const Catalogue &catalogue) const;
    Result<PortNames> namesHere(const ModuleEntries &asWritten) const;
    void recordEdits(const Result<ModuleEntries> &earlier, const ModuleEntries &asWritten) const;
    QString nameInFile(const QString &here, const QStringList &localPorts);

    QString m_path;
    QString m_earlierPath; // until it has been saved at its new one
    QString m_reason;
    PortNames m_ports; // by the name in the file
    std::optional<Error> m_portsError;
    std::optional<QJsonObject> m_listChoices; // unless they are as in the file
};

/// Fails if two ports would become one, which would merge their lines.
Result<> checkDistinct(const PortNames &names);
/// The serial ports of these modules, each once.
QStringList portsOf(const ModuleEntries &entries);
void renamePorts(ModuleEntries &entries, const PortNames &names);
/// The entry with the name and place of `known`, as another program may have saved it since.
Result<ModuleEntry *> findAgain(ModuleEntries &entries, const ModuleEntry &known);

} // namespace dam
