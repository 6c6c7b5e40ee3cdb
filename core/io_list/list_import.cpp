#include "io_list/list_import.h"

#include "catalogue/value_parser.h"
#include "io_list/failure_settings.h"
#include "io_list/list_modules.h"
#include "plant/planning.h"

#include <QRegularExpression>

namespace dam {

namespace {

/// Settles whether channels count from 0 or from 1. Only a 0 does that by itself.
Result<> settleFirstChannel(const QList<ListedModule> &modules, ListImport &import)
{
    bool isInDoubt = false;
    for (const ListedModule &module : modules) {
        const Model *model = import.entries[module.index].target.model;
        for (const ListRow &row : module.rows) {
            const std::optional<int> number = row.channelNumber();
            if (number == 0 && import.choices.firstChannel == 1) {
                return row.error(
                    {Error::BadInput,
                     Text::tr("There is a channel 0, so the channels do not count from 1."),
                     Text::byAudience(Text::tr("Give %1.").arg(u"--first-channel 0"_s),
                                      Text::tr("Count them from 0, or correct the row."))});
            }
            isInDoubt = isInDoubt || (number && model && !row.channelNamedIn(*model));
        }
    }
    const auto namesZero = [](const ListedModule &module) {
        return std::ranges::count(module.rows, std::optional(0), &ListRow::channelNumber) > 0;
    };
    import.all.firstChannel =
        import.choices.firstChannel || (isInDoubt && std::ranges::none_of(modules, namesZero));
    import.open.firstChannel = import.all.firstChannel && !import.choices.firstChannel;
    return {};
}

/// Takes the rows of one module into its entry.
class ModuleFiller
{
public:
    ModuleFiller(const ListedModule &module, ListImport &import)
        : m_module(module)
        , m_import(import)
        , m_entry(import.entries[module.index])
        , m_model(*m_entry.target.model)
    {
    }

    Result<> fill(const QString &timeoutUnit)
    {
        for (const ListRow &row : m_module.rows) {
            if (const auto taken = takeRow(row); !taken)
                return row.error(taken.error());
        }
        if (const auto taken = takeTimeout(timeoutUnit); !taken)
            return m_module.rows.first().error(taken.error());
        return {};
    }

    bool waitsForTimeout() const { return m_hasFailureValue && !actsOnFailure(m_entry); }

    QStringList unlistedTags() const
    {
        QStringList tags;
        for (const Channel &channel : m_model.channels) {
            if (!m_tagged.contains(&channel))
                tags.append(m_entry.labels.value(channel.name).tag);
        }
        tags.removeAll(QString());
        return tags;
    }

private:
    Result<> takeRow(const ListRow &row)
    {
        if (row.cell(ListField::Channel).isEmpty() && row.tag().isEmpty())
            return {};
        const Channel *channel = row.channelIn(m_entry, m_import.choices.firstChannel);
        if (!channel) {
            m_import.leftOut.append(
                {row.line(), Text::tr("“%1” names no single channel of %2.")
                                 .arg(row.cell(ListField::Channel), m_entry.title())});
            return {};
        }
        if (m_lines.contains(channel))
            return Error{Error::BadInput,
                         Text::tr("Line %1 names the same channel.").arg(m_lines[channel]),
                         Text::tr("Keep one of the two rows.")};
        m_lines.insert(channel, row.line());

        const auto range = row.rangeFor(*channel);
        if (!range) {
            m_import.leftOut.append({row.line(), range.error().text()});
            return {};
        }
        if (*range)
            m_entry.setSavedRange(*channel, *range);
        if (auto labelled = takeLabel(row, *channel); !labelled)
            return labelled;
        return takeFailureValue(row, *channel);
    }

    Result<> takeLabel(const ListRow &row, const Channel &channel)
    {
        const auto scale = row.scaleFor(channel);
        if (!scale)
            return scale.error();
        ChannelLabel label = m_entry.labels.value(channel.name);
        const auto take = [](QString &kept, const QString &listed) {
            if (!listed.isEmpty())
                kept = listed.left(ModuleEntry::longestName);
        };
        take(label.tag, row.tag());
        take(label.description, row.cell(ListField::Description));
        take(label.terminal, row.cell(ListField::Terminal));
        take(label.feedback, row.cell(ListField::Feedback));
        if (*scale)
            label.scale = *scale;
        if (label != ChannelLabel())
            m_entry.labels.insert(channel.name, label);
        if (!row.tag().isEmpty())
            m_tagged.insert(&channel);
        return {};
    }

    Result<> takeFailureValue(const ListRow &row, const Channel &channel)
    {
        QString value = row.cell(ListField::Fail);
        if (value.isEmpty() || !channel.isOutput())
            return {};
        const Point *point = failurePointOf(m_model, channel);
        if (!point) {
            noteLackOfFailsafe();
            return {};
        }
        if (!isPlainFailureValue(value, m_entry, channel)) {
            const QString word = failWordOf(value);
            value = m_import.choices.failValues.value(word);
            addOnce(m_import.all.failWords, word);
            if (value.isEmpty())
                addOnce(m_import.open.failWords, word);
            if (value.isEmpty() || value == ListChoices::keep)
                return {};
        }
        m_hasFailureValue = true;
        return assign({failureAssignment(*point, value)});
    }

    Result<> takeTimeout(const QString &unit)
    {
        QString value = m_module.cell(ListField::Timeout);
        if (value.isEmpty())
            return {};
        if (!failureTimeoutOf(m_model)) {
            noteLackOfFailsafe();
            return {};
        }
        if (parseNumber(value))
            value += unit;
        return assign(timeoutAssignments(m_model, value));
    }

    Result<> assign(const Assignments &assignments)
    {
        auto settings = settingsAfter(m_entry, assignments);
        if (!settings)
            return settings.error();
        // 4 mA is no change from the 3.996 mA that a backup has for its code.
        for (Write &setting : *settings) {
            const Write *saved = writeOf(m_entry.settings, setting.point);
            if (saved && setting.point->type == Point::Analog && saved->range == setting.range
                && saved->code() == setting.code())
                setting = *saved;
        }
        m_entry.settings = *settings;
        return {};
    }

    template <typename Item>
    static void addOnce(QList<Item> &items, const Item &item)
    {
        if (!items.contains(item))
            items.append(item);
    }

    void noteLackOfFailsafe()
    {
        addOnce(m_import.notes,
                Text::tr("A %1 does nothing when its master stops, so its failure values and "
                         "timeout are not used.")
                    .arg(m_model.name));
    }

    const ListedModule &m_module;
    ListImport &m_import;
    ModuleEntry &m_entry;
    const Model &m_model;
    QHash<const Channel *, qint64> m_lines;
    QSet<const Channel *> m_tagged;
    bool m_hasFailureValue = false;
};

Text firstOf(const QStringList &names)
{
    constexpr int mostNamed = 12;
    QStringList shown = names.mid(0, mostNamed);
    if (names.size() > mostNamed)
        shown.append(u"…"_s);
    return Text::plain(shown.join(u", "));
}

Result<> fillModules(const QList<ListedModule> &modules, const QString &timeoutHeading,
                     ListImport &import)
{
    static const QRegularExpression inMilliseconds(uR"(\bms\b|毫秒)"_s,
                                                   QRegularExpression::CaseInsensitiveOption);
    const QString timeoutUnit = timeoutHeading.contains(inMilliseconds) ? u" ms"_s : u" s"_s;
    QStringList withoutTimeout;
    QStringList unlisted;
    for (const ListedModule &module : modules) {
        if (!import.entries[module.index].target.model) {
            for (const ListRow &row : module.rows) {
                if (!row.tag().isEmpty())
                    import.leftOut.append(
                        {row.line(),
                         Text::tr("%1 is no module of a known model.").arg(module.name)});
            }
            continue;
        }
        ModuleFiller filler(module, import);
        if (auto filled = filler.fill(timeoutUnit); !filled)
            return filled;
        if (filler.waitsForTimeout())
            withoutTimeout.append(module.name);
        unlisted += filler.unlistedTags();
    }
    if (!withoutTimeout.isEmpty())
        import.notes.append(Text::tr("With no timeout set, these keep their last values when the "
                                     "master stops, whatever their failure values: %1.")
                                .arg(firstOf(withoutTimeout)));
    if (!unlisted.isEmpty())
        import.notes.append(Text::tr("These tags are not in the list, and stay in the plant: %1.")
                                .arg(firstOf(unlisted)));
    return {};
}

void listChanges(ListImport &import)
{
    QStringList differing;
    for (qsizetype i = 0; i < import.entries.size(); ++i) {
        const ModuleEntry &entry = import.entries[i];
        const ModuleEntry *earlier = i < import.before.size() ? &import.before[i] : nullptr;
        import.changes += changesBetween(earlier, entry);
        if (earlier && !entry.isPlanned && earlier->settings != entry.settings)
            differing.append(entry.scriptName());
    }
    if (!differing.isEmpty())
        import.notes.append(Text::tr("These are in service. Their saved settings change, and reach "
                                     "them only when you restore those: %1.")
                                .arg(firstOf(differing)));
}

ListImport importBegun(const ListTable &table, const ListColumns &columns,
                       const ListChoices &choices, const ModuleEntries &plant)
{
    ListImport import{.before = plant, .entries = plant, .choices = choices};
    import.choices.sheet = table.sheet;
    import.choices.headings = table.headings;
    if (table.likelySheets.size() > 1)
        import.open.sheets = table.likelySheets;
    const QList<qsizetype> used = columns.values();
    for (qsizetype i = 0; i < table.headings.size(); ++i) {
        if (!used.contains(i) && !table.headings[i].isEmpty())
            import.unusedColumns.append(table.headings[i]);
    }
    for (const qint64 line : table.leftOutLines)
        import.leftOut.append({line, Text::tr("The row is hidden or struck out.")});
    if (!table.encodingNotice.isEmpty())
        import.notes.append(table.encodingNotice);
    return import;
}

} // namespace

Result<> ListImport::checkSettled() const
{
    const auto ask = [](const Text &cause, const Text &option) {
        return Error{Error::BadInput, cause,
                     Text::byAudience(Text::tr("Give %1.").arg(option), Text::tr("Say so above."))};
    };
    if (!open.sheets.isEmpty())
        return ask(Text::tr("Several sheets look like an I/O list: %1.").arg(firstOf(open.sheets)),
                   Text::plain(u"--sheet NAME"_s));
    if (!open.models.isEmpty())
        return ask(
            Text::tr("The list does not say which model these are: %1.").arg(firstOf(open.models)),
            Text::plain(u"--model [MODULE=]MODEL"_s));
    if (!open.ports.isEmpty())
        return ask(Text::tr("The list does not say which port or host these are on: %1.")
                       .arg(firstOf(open.ports)),
                   Text::plain(u"--port [MODULE=]PORT"_s));
    if (open.firstChannel)
        return ask(Text::tr("The list does not say whether its channels count from 0 or from 1."),
                   Text::plain(u"--first-channel 0|1"_s));
    if (!open.failWords.isEmpty())
        return ask(
            Text::tr("The list does not say which signal these failure values mean: %1.")
                .arg(firstOf(open.failWords)),
            Text::tr(
                "--fail WORD=VALUE for each, such as --fail %1=0%, or =keep to leave it as it is")
                .arg(open.failWords.first()));
    return {};
}

Result<ListTable> readListTable(const QByteArray &bytes, ListChoices &choices,
                                const ListChoices &earlier)
{
    ListChoices merged = choices;
    if (merged.sheet.isEmpty())
        merged.sheet = earlier.sheet;
    // Both at once would leave it open which field a column has.
    if (merged.columns.isEmpty())
        merged.columns = earlier.columns;
    if (!merged.firstChannel)
        merged.firstChannel = earlier.firstChannel;
    merged.failValues = earlier.failValues;
    merged.failValues.insert(choices.failValues);
    if (!earlier.headings.isEmpty()) {
        if (auto table = ListTable::read(bytes, merged); table && table->isRevisionOf(earlier)) {
            choices = merged;
            return table;
        }
    }
    return ListTable::read(bytes, choices);
}

Result<ListImport> planImport(const ListTable &table, const ListChoices &choices,
                              const ModuleEntries &plant, const Catalogue &catalogue,
                              const PortNames &ports)
{
    const auto columns = table.columnsBy(choices);
    if (!columns)
        return columns.error();
    if (!columns->contains(ListField::Tag) || !columns->contains(ListField::Channel))
        return Error{
            Error::BadInput,
            Text::tr("The headings do not show which columns have the tag and the channel."),
            Text::byAudience(
                Text::tr("Give %1.").arg(u"--column tag=HEADING --column channel=HEADING"_s),
                Text::tr("Say so above."))};

    ListImport import = importBegun(table, *columns, choices, plant);
    QList<ListRow> rows;
    for (const ListTable::Row &cells : table.rows) {
        const ListRow row(cells, *columns);
        if (const auto sound = row.checkFormulas(); !sound)
            return sound.error();
        // A module may have a row to itself. Anything else is a sub-heading, a total or a footnote.
        const bool isModuleRow = !row.cell(ListField::Module).isEmpty()
                                 && cells.cells.size() - cells.cells.count(QString()) > 1;
        if (isModuleRow || !row.cell(ListField::Channel).isEmpty())
            rows.append(row);
        else
            import.leftOut.append({row.line(), Text::tr("The row names no channel.")});
    }
    if (const auto clear = checkDecimalMarks(rows); !clear)
        return clear.error();
    const auto modules = placeModules(rows, import, catalogue, ports);
    if (!modules)
        return modules.error();
    if (const auto settled = settleFirstChannel(*modules, import); !settled)
        return settled.error();
    if (!import.open.firstChannel) {
        const QString timeoutHeading = table.headings.value(columns->value(ListField::Timeout, -1));
        if (const auto filled = fillModules(*modules, timeoutHeading, import); !filled)
            return filled.error();
    }
    listChanges(import);
    std::ranges::sort(import.leftOut, {}, &LeftOutRow::line);
    return import;
}

Result<> applyImport(Plant &plant, const ListImport &import)
{
    if (auto settled = import.checkSettled(); !settled)
        return settled;
    if (plant.entries() != import.before)
        return Error{Error::Changed, Text::tr("The plant has changed since the list was read."),
                     Text::tr("Check the changes, then import again.")};

    // Planned modules may swap their places, so all that move go first.
    const QList<PlantModule *> modules = plant.modules();
    ModuleEntries arriving;
    for (qsizetype i = 0; i < modules.size(); ++i) {
        const ModuleEntry &entry = import.entries[i];
        if (entry == import.before[i])
            continue;
        if (entry.isPlanned && !isSamePlace(entry.target, import.before[i].target)) {
            plant.remove(modules[i]);
            arriving.append(entry);
            continue;
        }
        modules[i]->describe(entry.name, entry.labels);
        modules[i]->setStatedRanges(entry.target.statedRanges);
        modules[i]->setSavedSettings(entry.settings);
    }
    for (const ModuleEntry &entry : arriving + import.entries.sliced(modules.size())) {
        if (const auto added = plant.add(entry); !added)
            return added.error();
    }
    import.rememberIn(plant.file());
    return {};
}

void ListImport::rememberIn(PlantFile &file) const
{
    // A list that needed no word leaves the plant open to older releases.
    if (!choices.sheet.isEmpty() || !choices.columns.isEmpty() || choices.firstChannel
        || !choices.failValues.isEmpty())
        file.setListChoices(choices.toJson());
}

} // namespace dam
