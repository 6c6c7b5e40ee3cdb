#include "ui/models/plant_tree_model.h"

#include "plant/channel_state.h"
#include "ui/widgets/kit.h"

#include <QTimer>

namespace dam::ui {

namespace {

Endpoint lineOf(const PlantModule &module)
{
    const Target &target = module.entry().target;
    const bool isBehindGateway =
        target.station.protocol != Protocol::Tcp || (target.model && !target.isEthernetModule());
    if (target.endpoint.isSerial() || isBehindGateway)
        return module.line().endpoint();
    return {};
}

QString lineTitle(const Endpoint &line, const QList<PlantModule *> &modules)
{
    if (line.name().isEmpty())
        return Text::tr("Ethernet").toString();
    if (!line.isSerial())
        return Text::tr("Gateway %1").arg(line.toString()).toString();
    QStringList settings;
    for (const PlantModule *module : modules)
        settings.append(module->entry().target.station.serial.toString());
    settings.removeDuplicates();
    if (modules.first()->isListening())
        settings.append(Text::tr("listening").toString());
    return line.name() + u"  "_s + settings.join(u", ");
}

QString moduleTitle(const PlantModule &module, const Endpoint &line)
{
    const Target &target = module.entry().target;
    const QString address = QString::number(target.station.address);
    if (!line.name().isEmpty())
        return u"%1  %2"_s.arg(address, module.title().toString());
    // The name comes first, since a narrow tree cuts off the end.
    QString place = target.endpoint.toString();
    if (!target.isEthernetModule())
        place += u" #"_s + address;
    return u"%1  %2"_s.arg(module.title().toString(), place);
}

bool hasAlarm(const PlantModule &module)
{
    return std::ranges::any_of(
        troublesOf(module), [](const Troubles &troubles) { return troubles.has(Trouble::Alarm); });
}

} // namespace

StatusBadge StatusBadge::of(const PlantModule &module)
{
    const Snapshot &snapshot = module.snapshot();
    if (snapshot.presence == Presence::Connecting)
        return {snapshot.describePresence(), u"ring"_s, Tone::Quiet};
    if (snapshot.presence == Presence::Planned)
        return {snapshot.describePresence(), u"ring"_s, Tone::Notice};
    if (snapshot.presence == Presence::Disconnected)
        return {snapshot.describePresence(), u"plug"_s, Tone::Quiet};
    if (snapshot.hasGivenWay())
        return {snapshot.describePresence(), u"listen"_s, Tone::Warning};
    if (snapshot.presence != Presence::Online)
        return {snapshot.describePresence(), u"offline"_s, Tone::Bad};
    if (module.model() && module.reading(module.model()->point(Role::WatchdogTripped)).isOn())
        return {Text::tr("Tripped"), u"warning"_s, Tone::Bad};
    if (hasAlarm(module))
        return {Text::tr("Alarm"), u"warning"_s, Tone::Warning};
    if (module.isBusy())
        return {Text::tr("Busy"), u"play"_s, Tone::Notice};
    if (snapshot.unfinished && snapshot.unfinished->isCutOff())
        return {Text::tr("Unfinished"), u"warning"_s, Tone::Warning};
    if (module.hasDrifted())
        return {Text::tr("Differs"), u"differs"_s, Tone::Warning};
    return {module.isFeeding() ? Text::tr("Feeding") : snapshot.describePresence(), u"dot"_s,
            Tone::Good};
}

PlantTreeModel::PlantTreeModel(Plant &plant, QObject *parent)
    : QAbstractItemModel(parent)
{
    for (PlantModule *module : plant.modules())
        insert(module);
    connect(&plant, &Plant::added, this, &PlantTreeModel::insert);
    connect(&plant, &Plant::aboutToRemove, this, &PlantTreeModel::take);
    // A view asks only for the rows that it shows, which is cheaper than following every poll.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &PlantTreeModel::refresh);
    timer->start(250ms);
}

int PlantTreeModel::addGroup(const Endpoint &line)
{
    const int row = rowCount();
    beginInsertRows({}, row, row);
    m_groups.push_back(std::make_unique<Group>(Group{line}));
    endInsertRows();
    return row;
}

void PlantTreeModel::removeGroup(int row)
{
    beginRemoveRows({}, row, row);
    m_groups.erase(m_groups.begin() + row);
    endRemoveRows();
}

void PlantTreeModel::insert(PlantModule *module)
{
    if (m_groups.empty())
        addGroup({});
    const Endpoint line = lineOf(*module);
    const auto found = std::find_if(m_groups.begin() + 1, m_groups.end(), [&](const auto &group) {
        return group->line.isSpelledLike(line);
    });
    const int groupRow = found == m_groups.end() ? addGroup(line) : int(found - m_groups.begin());
    QList<PlantModule *> &modules = m_groups[size_t(groupRow)]->modules;
    beginInsertRows(index(groupRow, 0), int(modules.size()), int(modules.size()));
    modules.append(module);
    endInsertRows();
}

void PlantTreeModel::take(const PlantModule *module)
{
    const QModelIndex own = indexOf(module);
    const QModelIndex group = own.parent();
    if (rowCount(group) > 1) {
        beginRemoveRows(group, own.row(), own.row());
        m_groups[size_t(group.row())]->modules.removeAt(own.row());
        endRemoveRows();
        return;
    }
    removeGroup(group.row());
    if (rowCount() == 1)
        removeGroup(0);
}

void PlantTreeModel::refresh()
{
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, 1));
    for (int i = 1; i < rowCount(); ++i) {
        const QModelIndex group = index(i, 0);
        emit dataChanged(index(0, 0, group), index(rowCount(group) - 1, 1, group));
    }
}

PlantModule *PlantTreeModel::moduleAt(const QModelIndex &index) const
{
    const QModelIndex group = parent(index);
    if (!group.isValid())
        return nullptr;
    return m_groups[size_t(group.row())]->modules.value(index.row());
}

QList<PlantModule *> PlantTreeModel::modulesUnder(const QModelIndex &index) const
{
    if (!index.isValid() || moduleAt(index))
        return {};
    return m_groups[size_t(index.row())]->modules;
}

QModelIndex PlantTreeModel::indexOf(const PlantModule *module) const
{
    for (int group = 0; group < rowCount(); ++group) {
        if (const qsizetype row = m_groups[size_t(group)]->modules.indexOf(module); row >= 0)
            return index(int(row), 0, index(group, 0));
    }
    return {};
}

QModelIndex PlantTreeModel::index(int row, int column, const QModelIndex &parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    return createIndex(row, column,
                       parent.isValid() ? m_groups[size_t(parent.row())].get() : nullptr);
}

QModelIndex PlantTreeModel::parent(const QModelIndex &child) const
{
    const auto found = std::ranges::find_if(
        m_groups, [&](const auto &group) { return group.get() == child.constInternalPointer(); });
    if (found == m_groups.end())
        return {};
    return createIndex(int(found - m_groups.begin()), 0);
}

int PlantTreeModel::rowCount(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return int(m_groups.size());
    if (parent.constInternalPointer() || parent.column() > 0)
        return 0;
    return int(m_groups[size_t(parent.row())]->modules.size());
}

QVariant PlantTreeModel::groupData(const QModelIndex &index, int role) const
{
    const Group &group = *m_groups[size_t(index.row())];
    const bool isOverview = index.row() == 0;
    if (index.column() > 0)
        return {};
    if (role == Qt::DisplayRole)
        return isOverview ? Text::tr("Overview").toString() : lineTitle(group.line, group.modules);
    if (role == Qt::DecorationRole && isOverview)
        return iconNamed(u"overview"_s);
    if (role == Qt::ForegroundRole && !isOverview)
        return colourOf(Tone::Quiet);
    return role == Qt::FontRole ? fontOf(TypeScale::Strong) : QVariant();
}

QVariant PlantTreeModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::SizeHintRole && index.column() == 0)
        return QSize(0, Spacing::controlHeight);
    const PlantModule *module = moduleAt(index);
    if (!module)
        return groupData(index, role);
    if (role == Qt::ToolTipRole)
        return plainTip(Text::list({module->title(), Identity{module->model()}.title(),
                                    module->snapshot().describePlace()}));
    if (role == Qt::DisplayRole)
        return index.column() == 0
                   ? moduleTitle(*module, m_groups[size_t(index.parent().row())]->line)
                   : StatusBadge::of(*module).word.toString();
    if (role == Qt::ForegroundRole && index.column() == 1)
        return colourOf(StatusBadge::of(*module).tone);
    if (role != Qt::DecorationRole || index.column() != 0)
        return {};
    const StatusBadge state = StatusBadge::of(*module);
    return iconNamed(state.icon, state.tone);
}

Qt::ItemFlags PlantTreeModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    const bool isPage = moduleAt(index) || index.row() == 0;
    if (isPage)
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    return Qt::ItemIsEnabled;
}

} // namespace dam::ui
