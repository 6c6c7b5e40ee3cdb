#include "io_list/list_modules.h"

#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

namespace {

QString moduleKeyOf(const QString &name)
{
    return plainInput(name).simplified().toLower();
}

QList<ListedModule> groupByModule(const QList<ListRow> &rows)
{
    QList<ListedModule> modules;
    QHash<QString, qsizetype> positions;
    QString name;
    for (const ListRow &row : rows) {
        // Merged cells that were saved as CSV name a module only in its first row.
        if (!row.cell(ListField::Module).isEmpty())
            name = row.cell(ListField::Module).left(ModuleEntry::longestName);
        const QString key = moduleKeyOf(name);
        if (!positions.contains(key)) {
            positions.insert(key, modules.size());
            modules.append({name});
        }
        modules[positions[key]].rows.append(row);
    }
    return modules;
}

Result<> checkRowsAgree(const ListedModule &module)
{
    for (const ListField field :
         {ListField::Model, ListField::Port, ListField::Address, ListField::Timeout}) {
        const QString first = module.cell(field);
        for (const ListRow &row : module.rows) {
            const QString own = row.cell(field);
            if (!own.isEmpty() && moduleKeyOf(own) != moduleKeyOf(first))
                return row.error({Error::BadInput,
                                  Text::tr("“%1” is %2 here, but %3 in an earlier row of %4.")
                                      .arg(titleOf(field), own, first, module.name),
                                  Text::tr("Give each module one value, and a name of its own.")});
        }
    }
    return {};
}

Result<Endpoint> endpointCalled(const QString &text, const Model *model, const PortNames &ports)
{
    static const QRegularExpression hostLike(uR"(^[^/\\]*[.:])"_s);
    const QString plain = plainInput(text);
    if (plain.contains(hostLike) || (model && !model->factoryHost.isEmpty()))
        return Endpoint::parseHost(plain);
    const QString port = Endpoint::serial(plain).name();
    return Endpoint::serial(ports.value(port, port));
}

class ModulePlacer
{
public:
    ModulePlacer(ListImport &import, const Catalogue &catalogue, const PortNames &ports)
        : m_import(import)
        , m_catalogue(catalogue)
        , m_ports(ports)
    {
        for (qsizetype i = 0; i < import.before.size(); ++i) {
            const ModuleEntry &entry = import.before[i];
            const QSet<QString> keys{moduleKeyOf(entry.scriptName()),
                                     moduleKeyOf(entry.title().toString())};
            for (const QString &key : keys)
                m_known.insert(key, i);
            m_lines.emplace(entry.target.endpoint, entry.target.station);
        }
    }

    Result<> place(ListedModule &module)
    {
        QList<qsizetype> named = m_known.values(moduleKeyOf(module.name));
        if (module.name.isEmpty() && m_import.before.size() == 1)
            named = {0};
        if (named.size() > 1 || (named.isEmpty() && module.name.isEmpty())) {
            leaveOut(module, Text::tr("“%1” names no single module.").arg(module.name));
            return {};
        }
        if (auto agreed = checkRowsAgree(module); !agreed)
            return agreed;
        const Result<> placed = named.isEmpty() ? create(module) : revise(module, named.first());
        if (!placed)
            return module.rows.first().error(placed.error());
        return {};
    }

    /// Only now is it known which addresses the list itself takes.
    Result<> assignAddresses()
    {
        QHash<QString, qsizetype> owners;
        ModuleEntries &entries = m_import.entries;
        for (qsizetype i = 0; i < entries.size(); ++i) {
            if (m_unaddressed.contains(i))
                continue;
            const QString key = placeKeyOf(entries[i].target);
            if (owners.contains(key))
                return clashError(entries[owners[key]], entries[i]);
            owners.insert(key, i);
        }
        for (const qsizetype i : std::as_const(m_unaddressed)) {
            Target &target = entries[i].target;
            while (owners.contains(placeKeyOf(target)))
                ++target.station.address;
            if (const auto sound = target.station.check(target.endpoint); !sound)
                return sound.error().about(entries[i].name);
            owners.insert(placeKeyOf(target), i);
        }
        return {};
    }

private:
    static QString placeKeyOf(const Target &target)
    {
        // An Ethernet module may answer to every unit id.
        if (target.isEthernetModule())
            return target.endpoint.toString();
        return target.endpoint.toString() + u'#' + QString::number(target.station.key());
    }

    static Error clashError(const ModuleEntry &one, const ModuleEntry &other)
    {
        return {Error::BadInput,
                Text::tr("%1 and %2 would both be at %3.")
                    .arg(one.title(), other.title(),
                         other.target.station.describe(other.target.endpoint)),
                Text::tr("Choose a free address.")};
    }

    void leaveOut(const ListedModule &module, const Text &reason)
    {
        for (const ListRow &row : module.rows)
            m_import.leftOut.append({row.line(), reason});
    }

    /// What the user has said of it comes before the list, and the list before what they said of
    /// all.
    static QString chosen(const QMap<QString, QString> &said, const ListedModule &module,
                          ListField field)
    {
        const QString listed = module.cell(field);
        return said.value(module.name, listed.isEmpty() ? said.value({}) : listed);
    }

    Result<> takeAddress(Target &target, const QString &text) const
    {
        if (text.isEmpty())
            return {};
        static const QRegularExpression noFraction(u"[.,]0+$"_s);
        bool isNumber = false;
        target.station.address = plainInput(text).remove(noFraction).toInt(&isNumber);
        target.findsUnitId = false;
        if (!isNumber)
            return Error{Error::BadInput, Text::tr("“%1” is no module address.").arg(text),
                         Text::tr("Write a whole number, or leave that column unused.")};
        return target.station.check(target.endpoint);
    }

    Target targetOn(const Endpoint &endpoint, const Model *model) const
    {
        Target target = Target::usual(endpoint, model);
        const auto line = m_lines.find(endpoint);
        if (line == m_lines.end())
            return target;
        // A module joins its line as that is run.
        if (isComputerLink(line->second.protocol) == isComputerLink(target.station.protocol))
            target.station = line->second.withAddress(target.station.address);
        target.station.line = line->second.line;
        target.findsUnitId = target.findsUnitId && target.station.protocol == Protocol::Tcp;
        return target;
    }

    Result<> relocate(Target &target, const ListedModule &module) const
    {
        if (const QString port = module.cell(ListField::Port); !port.isEmpty()) {
            const auto endpoint = endpointCalled(port, target.model, m_ports);
            if (!endpoint)
                return endpoint.error();
            if (!endpoint->isSpelledLike(target.endpoint)) {
                target.station =
                    targetOn(*endpoint, target.model).station.withAddress(target.station.address);
                target.endpoint = *endpoint;
            }
        }
        return takeAddress(target, module.cell(ListField::Address));
    }

    Result<> revise(ListedModule &module, qsizetype index)
    {
        ModuleEntry &entry = m_import.entries[index];
        const QString listedModel = module.cell(ListField::Model);
        if (const auto model = m_catalogue.named(listedModel);
            !listedModel.isEmpty() && model && entry.target.model
            && (*model)->name != entry.target.model->name) {
            leaveOut(module, Text::tr("The plant has %1 as a %2. Remove it there to make it a %3.")
                                 .arg(module.name, entry.target.model->name, listedModel));
            return {};
        }
        module.index = index;
        Target listed = entry.target;
        const Result<> understood = relocate(listed, module);
        if (entry.isPlanned) {
            entry.target = listed;
            return understood;
        }
        if (understood && placeKeyOf(listed) != placeKeyOf(entry.target))
            m_import.notes.append(Text::tr("%1 stays at %2, though the list has it at %3.")
                                      .arg(module.name,
                                           entry.target.station.describe(entry.target.endpoint),
                                           listed.station.describe(listed.endpoint)));
        return {};
    }

    Result<> createFromDetails(ListedModule &module)
    {
        auto entries = readPlant(module.cell(ListField::Details).toUtf8(), m_catalogue);
        if (!entries)
            return entries.error();
        if (entries->isEmpty())
            return {};
        ModuleEntry &entry = entries->first();
        // The row may be a copy that the user has given another name and place.
        const ModuleEntry original = entry;
        if (auto moved = relocate(entry.target, module); !moved)
            return moved;
        if (moduleKeyOf(original.scriptName()) != moduleKeyOf(module.name)) {
            entry.name = module.name;
            entry.labels.clear();
            entry.isPlanned = entry.target.model != nullptr;
        }
        add(module, entry);
        return {};
    }

    Result<> create(ListedModule &module)
    {
        if (m_import.entries.size() >= mostModules)
            return Error{Error::BadInput,
                         Text::tr("A plant holds at most %1 modules.").arg(mostModules),
                         Text::tr("Split it into several plants.")};
        if (!module.cell(ListField::Details).isEmpty())
            return createFromDetails(module);

        const ListChoices &choices = m_import.choices;
        const bool isListedModelKnown = bool(m_catalogue.named(module.cell(ListField::Model)));
        if (!isListedModelKnown || module.cell(ListField::Port).isEmpty()
            || module.cell(ListField::Address).isEmpty())
            m_import.incompleteModules.append(module.name);
        const QString modelName = chosen(choices.models, module, ListField::Model);
        const auto model = m_catalogue.named(modelName);
        if (!modelName.isEmpty() && !model) {
            leaveOut(module, Text::tr("%1 is no module of a known model.").arg(module.name));
            return {};
        }
        const QString port = chosen(choices.ports, module, ListField::Port);
        if (modelName.isEmpty())
            m_import.open.models.append(module.name);
        if (port.isEmpty())
            m_import.open.ports.append(module.name);
        if (modelName.isEmpty() || port.isEmpty())
            return {};

        const auto endpoint = endpointCalled(port, *model, m_ports);
        if (!endpoint)
            return endpoint.error();
        ModuleEntry entry{
            .name = module.name, .target = targetOn(*endpoint, *model), .isPlanned = true};
        QString address = module.cell(ListField::Address);
        if (choices.addresses.contains(module.name))
            address = QString::number(choices.addresses[module.name]);
        if (auto taken = takeAddress(entry.target, address); !taken)
            return taken;
        if (address.isEmpty() && !entry.target.isEthernetModule()) {
            entry.target.findsUnitId = false;
            m_unaddressed.append(m_import.entries.size());
        }
        add(module, entry);
        return {};
    }

    void add(ListedModule &module, const ModuleEntry &entry)
    {
        module.index = m_import.entries.size();
        m_import.entries.append(entry);
    }

    ListImport &m_import;
    const Catalogue &m_catalogue;
    const PortNames &m_ports;
    QMultiHash<QString, qsizetype> m_known;
    std::map<Endpoint, Station, Endpoint::ByName> m_lines;
    QList<qsizetype> m_unaddressed;
};

} // namespace

QString ListedModule::cell(ListField field) const
{
    for (const ListRow &row : rows) {
        if (QString text = row.cell(field); !text.isEmpty())
            return text;
    }
    return {};
}

Result<QList<ListedModule>> placeModules(const QList<ListRow> &rows, ListImport &import,
                                         const Catalogue &catalogue, const PortNames &ports)
{
    QList<ListedModule> modules = groupByModule(rows);
    ModulePlacer placer(import, catalogue, ports);
    for (ListedModule &module : modules) {
        if (const auto placed = placer.place(module); !placed)
            return placed.error();
    }
    if (const auto addressed = placer.assignAddresses(); !addressed)
        return addressed.error();
    modules.removeIf([](const ListedModule &module) { return module.index < 0; });
    return modules;
}

} // namespace dam
