#include "settings/io_list.h"

#include "catalogue/value_parser.h"
#include "table/csv_reader.h"
#include "table/csv_writer.h"

#include <QRegularExpression>

namespace dam {

namespace {

enum class Field { Tag, Module, Channel, Scale, Range, Low, High, Unit };
using FieldColumns = QMap<Field, qsizetype>;

constexpr int mostTitleRows = 30;

std::optional<Field> fieldOf(const QString &heading)
{
    static const QList<std::pair<Field, QRegularExpression>> patterns{
        {Field::Tag,
         QRegularExpression(u"^((instrument)?tag(name|no|number)?|(仪表)?位号|标签|测点编号)$"_s)},
        {Field::Module, QRegularExpression(u"^((io)?module(name)?|模块(名称?)?)$"_s)},
        {Field::Channel, QRegularExpression(u"^(ch|chan|channel(no|number)?|point|通道号?)$"_s)},
        {Field::Scale,
         QRegularExpression(
             u"^((process)?scale|(process|eng|engineering|eu)range|(工程|工艺|过程)量程|工程量范围|工程量换算)$"_s)},
        {Field::Range, QRegularExpression(u"^(range|量程|测量范围)$"_s)},
        {Field::Low,
         QRegularExpression(u"^((range|scale|eu)?(low|min)|lrv|(量程|工程量)?下限)$"_s)},
        {Field::High,
         QRegularExpression(u"^((range|scale|eu)?(high|max)|urv|(量程|工程量)?上限)$"_s)},
        {Field::Unit,
         QRegularExpression(u"^((process|eng|engineering)?units?|eu|(工程量?)?单位)$"_s)}};
    static const QRegularExpression filler(uR"([\s._/#:-])"_s);
    const QString plain = plainInput(heading).toLower().remove(filler);
    for (const auto &[field, pattern] : patterns) {
        if (plain.contains(pattern))
            return field;
    }
    return std::nullopt;
}

/// Leaves the reader on the row of the headings.
Result<FieldColumns> findColumns(CsvReader &reader)
{
    for (int row = 0; row < mostTitleRows && reader.next(); ++row) {
        FieldColumns columns;
        for (qsizetype i = reader.size() - 1; i >= 0; --i) {
            if (const auto field = fieldOf(reader.text(i)))
                columns.insert(*field, i);
        }
        if (columns.contains(Field::Tag) && columns.contains(Field::Channel))
            return columns;
    }
    return Error{Error::BadInput, Text::tr("No row has the headings of an I/O list."),
                 Text::tr("Head the columns Tag, Module and Channel, and if you wish Low, High and "
                          "Unit. Save a workbook as CSV.")};
}

/// "AO0", "ao0.value", its title in either language, or a number that only one channel has.
const Channel *channelNamed(const Model &model, const QString &text)
{
    const QString wanted = plainInput(text).section(u'.', 0, 0).remove(u' ');
    const auto isWanted = [&](QString name) {
        return name.remove(u' ').compare(wanted, Qt::CaseInsensitive) == 0;
    };
    QList<const Channel *> numbered;
    for (const Channel &channel : model.channels) {
        if (isWanted(channel.name) || isWanted(channel.title.toString(Language::English))
            || isWanted(channel.title.toString(Language::Chinese)))
            return &channel;
        if (isWanted(QString::number(channel.number)))
            numbered.append(&channel);
    }
    return numbered.size() == 1 ? numbered.first() : nullptr;
}

/// From one cell or from two, with the unit in the last of them or on its own.
Result<std::optional<ProcessScale>> scaleOf(const QString &whole, const QString &low,
                                            const QString &high, const QString &unit)
{
    const bool hasEnds = !low.isEmpty() || !high.isEmpty();
    auto scale = ProcessScale::parse(hasEnds ? low + u" .. "_s + high : whole);
    if (!scale || !*scale || !(*scale)->unit.isEmpty())
        return scale;
    return std::optional(ProcessScale{(*scale)->low, (*scale)->high, unit.simplified()});
}

/// A column headed "Range" may hold either that or the signal's "4-20 mA".
bool isSignalRange(const Channel &channel, const ProcessScale &scale)
{
    return std::ranges::any_of(
        channel.ranges, [&](const Range &range) { return scale.hasUnit(range.unit.symbol()); });
}

void addChange(IoList &list, const PlantChannel &row, const QString &tag,
               const std::optional<ProcessScale> &scale)
{
    ChannelLabel label = row.label();
    if (!tag.isEmpty())
        label.tag = withoutFormulaGuard(tag).simplified().left(ModuleEntry::longestName);
    if (scale)
        label.scale = scale;
    if (label != row.label())
        list.changes.append({row, label});
}

class IoListReader
{
public:
    IoListReader(CsvReader &reader, FieldColumns columns, const QList<PlantModule *> &modules)
        : m_reader(reader)
        , m_columns(std::move(columns))
    {
        for (PlantModule *module : modules)
            m_modules.insert(keyOf(module->title().toString()), module);
        if (modules.size() == 1 && !m_columns.contains(Field::Module))
            m_modules.insert(QString(), modules.first());
    }

    Result<IoList> read()
    {
        while (m_reader.next()) {
            if (const auto taken = takeRow(); !taken)
                return taken.error();
        }
        if (!m_reader.encodingNotice().isEmpty())
            m_list.notes.prepend(m_reader.encodingNotice());
        return m_list;
    }

private:
    static QString keyOf(const QString &name) { return plainInput(name).simplified().toLower(); }

    QString cell(Field field) const
    {
        if (!m_columns.contains(field))
            return QString();
        return m_reader.text(m_columns[field]);
    }

    Result<std::optional<ProcessScale>> readScale(const Channel &channel) const
    {
        if (!channel.isAnalog())
            return std::optional<ProcessScale>();
        auto scale =
            scaleOf(cell(Field::Scale), cell(Field::Low), cell(Field::High), cell(Field::Unit));
        if (scale && !*scale && !m_columns.contains(Field::Scale))
            scale = scaleOf(cell(Field::Range), {}, {}, cell(Field::Unit));
        if (scale && *scale && !m_columns.contains(Field::Scale) && isSignalRange(channel, **scale))
            return std::optional<ProcessScale>();
        return scale;
    }

    Result<> takeRow()
    {
        // Merged cells name a module only in its first row.
        if (!cell(Field::Module).isEmpty())
            m_moduleName = withoutFormulaGuard(cell(Field::Module));
        const QList<PlantModule *> named = m_modules.values(keyOf(m_moduleName));
        const Model *model = named.size() == 1 ? named.first()->model() : nullptr;
        const Channel *channel = model ? channelNamed(*model, cell(Field::Channel)) : nullptr;
        if (!channel) {
            const QString place = (m_moduleName + u' ' + cell(Field::Channel)).trimmed();
            m_list.notes.append(
                Text::tr("Line %1 is left out: “%2” names no single channel of the plant.")
                    .arg(m_reader.line(), place));
            return {};
        }
        const std::pair key(named.first(), channel);
        if (m_lines.contains(key)) {
            return m_reader.error(Text::tr("Line %1 names the same channel.").arg(m_lines[key]),
                                  Text::tr("Keep one of the two rows."));
        }
        m_lines.insert(key, m_reader.line());
        const auto scale = readScale(*channel);
        if (!scale)
            return m_reader.error(scale.error().cause, scale.error().remedy);
        addChange(m_list, {named.first(), channel}, cell(Field::Tag), *scale);
        return {};
    }

    CsvReader &m_reader;
    const FieldColumns m_columns;
    QMultiHash<QString, PlantModule *> m_modules;
    QString m_moduleName;
    QHash<std::pair<PlantModule *, const Channel *>, qint64> m_lines;
    IoList m_list;
};

} // namespace

bool hasIoListHeadings(const QByteArray &bytes)
{
    auto reader = CsvReader::open(bytes);
    return reader && findColumns(*reader);
}

Result<IoList> readIoList(const QByteArray &bytes, const QList<PlantModule *> &modules)
{
    auto reader = CsvReader::open(bytes);
    if (!reader)
        return reader.error();
    const auto columns = findColumns(*reader);
    if (!columns)
        return columns.error();
    return IoListReader(*reader, *columns, modules).read();
}

Result<IoList> readPastedLabels(const QString &text, const QList<PlantChannel> &channels,
                                PasteFrom first)
{
    QStringList lines = text.split(u'\n');
    while (!lines.isEmpty() && lines.last().trimmed().isEmpty())
        lines.removeLast();
    if (lines.size() > channels.size()) {
        return Error{Error::BadInput,
                     Text::tr("There are %1 rows to paste, and room for %2.")
                         .arg(lines.size(), channels.size()),
                     Text::tr("Start further up, or copy fewer rows.")};
    }
    IoList list;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        QStringList cells = lines[i].split(u'\t');
        for (QString &cell : cells)
            cell = cell.trimmed();
        const QString tag = first == PasteFrom::Tag ? cells.takeFirst() : QString();
        const PlantChannel &row = channels[i];
        if (!row.channel)
            continue;
        if (!row.channel->isAnalog())
            cells.clear();
        const auto scale = cells.size() > 1 ? scaleOf({}, cells[0], cells[1], cells.value(2))
                                            : ProcessScale::parse(cells.value(0));
        if (!scale)
            return scale.error().about(row.title().toString());
        addChange(list, row, tag, *scale);
    }
    return list;
}

void applyIoList(const IoList &list)
{
    for (const Relabelling &change : list.changes)
        change.channel.module->setLabel(*change.channel.channel, change.label);
}

} // namespace dam
