#include "ui/overview/channel_model.h"

#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/theme.h"

#include <QCollator>
#include <QDeadlineTimer>

#include "catalogue/value_format.h"
#include <numeric>

namespace dam::ui {

namespace {

constexpr auto longestJudging = 8ms;

Tone toneOfState(const PlantChannel &row, const Troubles &troubles)
{
    if (const auto worst = troubles.worst())
        return *worst <= Trouble::Tripped ? Tone::Bad : Tone::Warning;
    if (row.module->snapshot().presence == Presence::Online)
        return Tone::Good;
    return Tone::Quiet;
}

bool isNumeric(Column column)
{
    return column == Column::Value || column == Column::Signal || column == Column::PowerUp;
}

int alignmentOf(Column column)
{
    return int(Qt::AlignVCenter | (isNumeric(column) ? Qt::AlignRight : Qt::AlignLeft));
}

Text doubtsIn(const PlantChannel &channel, Column column)
{
    const Point *value = column == Column::Channel ? channel.point(Role::Value) : nullptr;
    if (!value)
        return {};
    return channel.module->snapshot().doubtsAbout(*value);
}

} // namespace

ChannelModel::ChannelModel(Plant &plant, PlantModule *only, QObject *parent)
    : QAbstractTableModel(parent)
    , m_plant(plant)
    , m_only(only)
{
    onLanguage(this, [this] {
        emit headerDataChanged(Qt::Horizontal, 0, channelColumnCount - 1);
        dropRows();
    });
    if (only) {
        connectTo(only);
        return;
    }
    for (PlantModule *module : plant.modules())
        connectTo(module);
    connect(&plant, &Plant::added, this, &ChannelModel::connectTo);
    connect(&plant, &Plant::aboutToRemove, this, [this](PlantModule *module) {
        module->disconnect(this);
        dropRows();
    });
}

void ChannelModel::connectTo(PlantModule *module)
{
    const auto judgeLater = [this, module] {
        if (m_firstRows.contains(module) && !m_unjudged.contains(module))
            m_unjudged.append(module);
    };
    connect(module, &ModuleOwner::updated, this, judgeLater);
    connect(module, &PlantModule::entryChanged, this, [this, module, judgeLater] {
        describe(module);
        judgeLater();
    });
    connect(module, &ModuleOwner::modelChanged, this, &ChannelModel::dropRows);
    dropRows();
}

// A plant opens and closes module by module, so the rows are made again only when they are wanted.
void ChannelModel::dropRows()
{
    if (std::exchange(m_needsRebuild, true))
        return;
    beginResetModel();
    m_rows.clear();
    m_firstRows.clear();
    m_order.clear();
    m_shown.clear();
    m_unjudged.clear();
    endResetModel();
}

void ChannelModel::rebuild()
{
    m_needsRebuild = false;
    m_unjudged = m_only ? QList{m_only} : m_plant.modules();
    for (PlantModule *module : std::as_const(m_unjudged)) {
        m_firstRows.insert(module, m_rows.size());
        for (const PlantChannel &channel : channelsOf(*module))
            m_rows.append({channel});
        describe(module);
    }
    sortRows();
    relayout();
}

void ChannelModel::describe(PlantModule *module)
{
    m_hasNewLabels = true;
    const ModuleEntry &entry = module->entry();
    const QString own = entry.scriptName() + u' ' + entry.target.endpoint.toString() + u' '
                        + (module->model() ? module->model()->name : QString());
    for (qsizetype i = m_firstRows.value(module, m_rows.size());
         i < m_rows.size() && m_rows[i].channel.module == module; ++i) {
        const PlantChannel &channel = m_rows[i].channel;
        const QString title = channel.channel ? channel.channel->title.toString() : QString();
        const ChannelLabel label = channel.label();
        m_rows[i].isUnused = channel.isUnused();
        m_rows[i].searchText =
            (label.tag + u' ' + label.description + u' ' + title + u' ' + own).toCaseFolded();
    }
}

/// Returns whether anything is different.
bool ChannelModel::judge(PlantModule *module)
{
    bool hasChanged = false;
    qsizetype row = m_firstRows[module];
    for (const Troubles &troubles : troublesOf(*module)) {
        if (std::exchange(m_rows[row++].troubles, troubles) != troubles)
            hasChanged = true;
    }
    return hasChanged;
}

void ChannelModel::catchUp()
{
    if (m_needsRebuild)
        rebuild();
    const QDeadlineTimer deadline(longestJudging);
    bool hasChanged = std::exchange(m_hasNewLabels, false);
    if (hasChanged)
        m_repeatedTags = repeatedTagsOf(m_plant.modules());
    while (!m_unjudged.isEmpty() && !deadline.hasExpired())
        hasChanged = judge(m_unjudged.takeFirst()) || hasChanged;
    if (hasChanged && (m_trouble || m_hidesUnused))
        relayout();
}

int ChannelModel::countOf(Trouble trouble) const
{
    return int(std::ranges::count_if(
        m_rows, [trouble](const Row &row) { return row.troubles.has(trouble); }));
}

void ChannelModel::setFilter(const QString &words, std::optional<Trouble> trouble)
{
    m_words = words.simplified().toCaseFolded().split(u' ', Qt::SkipEmptyParts);
    m_trouble = trouble;
    relayout();
}

void ChannelModel::setHidesUnused(bool isOn)
{
    if (std::exchange(m_hidesUnused, isOn) != isOn)
        relayout();
}

Sheet ChannelModel::sheetOf(const QList<int> &rows) const
{
    QList<QStringList> cells;
    for (const int shown : rows)
        cells.append(sheetRowOf(channelAt(shown), m_rows[m_shown[shown]].troubles));
    return Sheet::of(sheetHeadings(), cells);
}

bool ChannelModel::passes(const Row &row) const
{
    const bool needsAttention =
        row.troubles.has(Trouble::Tripped) || row.troubles.has(Trouble::Alarm);
    if (m_hidesUnused && row.isUnused && !needsAttention && !m_trouble)
        return false;
    return (!m_trouble || row.troubles.has(*m_trouble))
           && std::ranges::all_of(
               m_words, [&](const QString &word) { return row.searchText.contains(word); });
}

// Once, and not at each poll: rows that jumped about could not be read or clicked.
void ChannelModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    sortRows();
    relayout();
}

void ChannelModel::sortRows()
{
    m_order.resize(m_rows.size());
    std::iota(m_order.begin(), m_order.end(), 0);
    if (m_sortColumn < 0)
        return;
    const auto column = Column(m_sortColumn);
    constexpr double last = std::numeric_limits<double>::infinity();
    QList<std::pair<double, QString>> keys;
    for (const Row &row : std::as_const(m_rows)) {
        if (column == Column::State) {
            const auto worst = row.troubles.worst();
            keys.emplace_back(worst ? double(*worst) : last, QString());
        } else if (isNumeric(column)) {
            keys.emplace_back(numberOf(row.channel, column).value_or(last), QString());
        } else {
            const QString text = cellOf(row.channel, row.troubles, column);
            keys.append({text.isEmpty() ? last : 0, text});
        }
    }
    // So that FV-2 comes before FV-10. The C locale cannot do that.
    QCollator collator(
        QLocale(currentLanguage() == Language::Chinese ? QLocale::Chinese : QLocale::English));
    collator.setNumericMode(true);
    std::ranges::stable_sort(m_order, [&](int one, int other) {
        // Empty cells stay at the end in either direction.
        if (m_sortOrder == Qt::DescendingOrder && keys[one].first != last
            && keys[other].first != last)
            std::swap(one, other);
        if (keys[one].first != keys[other].first)
            return keys[one].first < keys[other].first;
        return keys[one].second != keys[other].second
               && collator.compare(keys[one].second, keys[other].second) < 0;
    });
}

// Unlike a reset, this keeps the selection and an open editor with their channels.
void ChannelModel::relayout()
{
    emit layoutAboutToBeChanged();
    const QList<int> before = std::exchange(m_shown, {});
    QList<int> places(m_rows.size(), -1);
    for (const int row : std::as_const(m_order)) {
        if (passes(m_rows[row])) {
            places[row] = int(m_shown.size());
            m_shown.append(row);
        }
    }
    const QModelIndexList from = persistentIndexList();
    QModelIndexList to;
    for (const QModelIndex &old : from)
        to.append(index(places[before[old.row()]], old.column()));
    changePersistentIndexList(from, to);
    emit layoutChanged();
}

int ChannelModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_shown.size());
}

int ChannelModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : channelColumnCount;
}

QVariant ChannelModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(Column(section));
    if (role == Qt::DisplayRole)
        return headingOf(Column(section)).toString();
    return {};
}

bool ChannelModel::hasRepeatedTag(const Row &row) const
{
    return m_repeatedTags.contains(row.channel.label().tag.toCaseFolded());
}

Text ChannelModel::remarkOn(const Row &row, Column column) const
{
    if (column == Column::Tag && hasRepeatedTag(row))
        return Text::tr("Another channel has the tag %1 too.").arg(row.channel.label().tag);
    if (!row.troubles.has(Trouble::Differs))
        return {};
    const QString saved = savedCellIfDifferent(row.channel, column);
    return saved.isEmpty() ? Text() : Text::tr("The plant file has %1.").arg(saved);
}

QVariant ChannelModel::colourOfCell(const Row &row, Column column) const
{
    if (column == Column::State)
        return colourOf(toneOfState(row.channel, row.troubles));
    if (!remarkOn(row, column).isEmpty())
        return colourOf(Tone::Warning);
    if (column == Column::Value && row.troubles.has(Trouble::Tripped))
        return colourOf(Tone::Bad);
    if (row.channel.module->snapshot().isAway() || column == Column::Signal
        || column > Column::Channel)
        return colourOf(Tone::Quiet);
    return {};
}

// Among all modules, a slip of one row would move the wrong valve.
bool ChannelModel::isSwitch(const QModelIndex &index) const
{
    const Channel *channel = channelAt(index.row()).channel;
    return m_only && channel && channel->kind == Channel::DigitalOutput
           && Column(index.column()) == Column::Value;
}

QVariant ChannelModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows[m_shown[index.row()]];
    const auto column = Column(index.column());
    const auto cell = [&] { return cellOf(row.channel, row.troubles, column); };
    switch (role) {
    case Qt::DisplayRole:
        if (!doubtsIn(row.channel, column).isEmpty())
            return QString(cell() + u" ☆"_s);
        return cell();
    case Qt::EditRole:
        return cell();
    case Qt::ToolTipRole:
        if (const Text doubts = doubtsIn(row.channel, column); !doubts.isEmpty())
            return plainTip(Text::tr("Assumed: %1").arg(doubts));
        if (const Text remark = remarkOn(row, column); !remark.isEmpty())
            return plainTip(remark);
        return plainTip(Text::plain(cell()));
    case Qt::DecorationRole:
        if (remarkOn(row, column).isEmpty())
            return {};
        return iconNamed(column == Column::Tag ? u"warning"_s : u"differs"_s, Tone::Warning);
    case Qt::FontRole:
        return column == Column::Tag || column == Column::Value ? fontOf(TypeScale::Strong)
                                                                : QVariant();
    case Qt::CheckStateRole:
        if (!isSwitch(index))
            return {};
        return row.channel.reading(Role::Value).isOn() ? Qt::Checked : Qt::Unchecked;
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::ForegroundRole:
        return colourOfCell(row, column);
    case fillRole:
        if (const auto fill = fillOf(row.channel);
            fill && column == Column::Value && row.channel.channel->isAnalog())
            return *fill;
        return {};
    default:
        return {};
    }
}

Qt::ItemFlags ChannelModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (!index.isValid() || !channelAt(index.row()).channel)
        return flags;
    const PlantChannel row = channelAt(index.row());
    const auto column = Column(index.column());
    const bool isLabel = column == Column::Tag || column == Column::Description
                         || (column == Column::Scale && row.channel->isAnalog());
    const bool isSetpoint =
        m_only && row.channel->kind == Channel::AnalogOutput && column == signalColumnOf(row);
    flags.setFlag(Qt::ItemIsEditable, isLabel || isSetpoint);
    return flags.setFlag(Qt::ItemIsUserCheckable, isSwitch(index));
}

bool ChannelModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const PlantChannel row = channelAt(index.row());
    const auto column = Column(index.column());
    if (role == Qt::CheckStateRole) {
        emit outputTyped(row, scriptText(value.toInt() == Qt::Checked));
        return true;
    }
    const QString text = value.toString().simplified().left(ModuleEntry::longestName);
    ChannelLabel label = row.label();
    if (column == signalColumnOf(row)) {
        emit outputTyped(row, text);
        return true;
    }
    if (column == Column::Tag) {
        label.tag = text;
    } else if (column == Column::Description) {
        label.description = text;
    } else if (const auto read = storeIn(label.scale, ProcessScale::parse(text)); !read) {
        emit refused(read.error());
        return false;
    }
    row.module->setLabel(*row.channel, label);
    emit dataChanged(index, index);
    if (column == Column::Tag && repeatedTagsOf(m_plant.modules()).contains(text.toCaseFolded()))
        emit tagRepeated(text);
    return true;
}

} // namespace dam::ui
