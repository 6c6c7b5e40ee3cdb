#include "io_list/list_export.h"

#include "catalogue/value_format.h"
#include "io_list/failure_settings.h"
#include "io_list/list_heading.h"
#include "plant/plant_format.h"

#include <QJsonDocument>

namespace dam {

namespace {

using ListCells = QMap<ListField, QString>;

constexpr std::array templateFields{
    ListField::Tag,    ListField::Description, ListField::Module,   ListField::Model,
    ListField::Port,   ListField::Address,     ListField::Type,     ListField::Channel,
    ListField::Signal, ListField::Low,         ListField::High,     ListField::Unit,
    ListField::Fail,   ListField::Timeout,     ListField::Terminal, ListField::Feedback};

QString typeTextOf(Channel::Kind kind)
{
    constexpr std::array names{"AO", "AI", "DO", "DI"};
    return QString::fromLatin1(names.at(size_t(kind)));
}

ListCells cellsOfModule(const ModuleEntry &entry)
{
    const Target &target = entry.target;
    ListCells cells{{ListField::Module, entry.scriptName()},
                    {ListField::Model, target.model ? target.model->name : entry.missingModel},
                    {ListField::Port, target.endpoint.toString()}};
    if (!target.findsUnitId)
        cells.insert(ListField::Address, QString::number(target.station.address));
    return cells;
}

void addChannelCells(ListCells &cells, const ModuleEntry &entry, const Channel &channel)
{
    constexpr int digits = 15;
    const Model &model = *entry.target.model;
    const ChannelLabel label = entry.labels.value(channel.name);
    cells.insert({{ListField::Tag, label.tag},
                  {ListField::Description, label.description},
                  {ListField::Terminal, label.terminal},
                  {ListField::Feedback, label.feedback},
                  {ListField::Type, typeTextOf(channel.kind)},
                  {ListField::Channel, channel.name.toUpper()}});
    const bool isRangeUsual =
        channel.isRangeStated && !entry.target.statedRanges.contains(channel.name);
    if (const Range *range = entry.savedRangeOf(channel); range && !isRangeUsual)
        cells.insert(ListField::Signal, range->name);
    if (label.scale)
        cells.insert({{ListField::Low, QString::number(label.scale->low, 'g', digits)},
                      {ListField::High, QString::number(label.scale->high, 'g', digits)},
                      {ListField::Unit, label.scale->unit}});

    // What is locked or read-only travels in the details alone.
    const auto isImportable = [&](const Write &setting) {
        return setting.point->isWritable() && !model.isLocked(*setting.point, {}, setting.range);
    };
    const Write *failure = writeOf(entry.settings, failurePointOf(model, channel));
    if (failure && isImportable(*failure))
        cells.insert(ListField::Fail, scriptText(failure->value));
    const Write *timeout = writeOf(entry.settings, failureTimeoutOf(model));
    if (timeout && actsOnFailure(entry) && std::get<Quantity>(timeout->value).value > 0
        && isImportable(*timeout))
        cells.insert(ListField::Timeout, scriptText(timeout->value));
}

} // namespace

Result<Sheet> ioListOf(const ModuleEntries &plant)
{
    QList<QStringList> rows;
    QSet<QString> names;
    for (const ModuleEntry &entry : plant) {
        const QString name = entry.scriptName().toLower();
        if (names.contains(name))
            return Error{Error::BadInput,
                         Text::tr("“%1” fits several modules.").arg(entry.scriptName()),
                         Text::tr("Give each module a name of its own.")};
        names.insert(name);

        const QList<Channel> channels =
            entry.target.model ? entry.target.model->channels : QList<Channel>();
        for (qsizetype i = 0; i < std::max<qsizetype>(channels.size(), 1); ++i) {
            ListCells cells = cellsOfModule(entry);
            if (!channels.isEmpty())
                addChannelCells(cells, entry, channels[i]);
            QStringList &row = rows.emplace_back();
            for (const ListField field : templateFields)
                row.append(cells.value(field));
            if (i == 0)
                row.append(QString::fromUtf8(
                    QJsonDocument::fromJson(plantToJson({entry})).toJson(QJsonDocument::Compact)));
        }
    }
    return Sheet::of(ioListTemplate().headings << titleOf(ListField::Details).toString(), rows);
}

Sheet ioListTemplate()
{
    QList<Text> headings;
    for (const ListField field : templateFields)
        headings.append(titleOf(field));
    return Sheet::of(headings, {});
}

} // namespace dam
