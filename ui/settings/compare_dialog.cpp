#include "ui/settings/compare_dialog.h"

#include "plant/plant_job.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/prompts/prompt.h"
#include "ui/widgets/table_view.h"

#include <QPlainTextEdit>

namespace dam::ui {

namespace {

PointList pointsOf(const Settings &settings)
{
    PointList points;
    for (const Write &write : settings)
        points.append(write.point);
    return points;
}

} // namespace

CompareDialog::CompareDialog(QList<Item> items, Origin origin, QWidget *parent)
    : QDialog(parent->window())
    , m_origin(origin)
    , m_items(std::move(items))
    , m_differences(makeDifferenceModel(origin == OwnSettings ? Text::tr("In the file")
                                                              : Text::tr("New value")))
    , m_view(new TableView(m_differences, Text::tr("Differences"), {}))
    , m_notes(new QPlainTextEdit)
    , m_outputs(makeCheckBox(Text::tr("Include the live outputs")))
    , m_addresses(makeCheckBox(Text::tr("Include address, baud rate, parity and network settings")))
    , m_feed(makeCheckBox(Text::tr("Feed the watchdog from this program")))
    , m_banner(new Banner)
    , m_restore(makeButton(Text::tr("Write these values"), [this] { restoreAll(); }))
{
    setTitle(this,
             origin == OwnSettings ? Text::tr("Compare and restore") : Text::tr("Copy settings"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_notes->setMaximumHeight(120);
    nameForReaders(m_notes, Text::tr("Note"));
    m_restore->setEnabled(false);
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    QPushButton *leave = makeButton(Text::tr("Leave out"), [this] { leaveOutSelected(); });
    QPushButton *keep =
        makeButton(Text::tr("Keep the module's value"), [this] { acceptSelected(); });
    bindTo(this,
           [=, this] {
               leave->setEnabled(m_view->selectionModel()->hasSelection());
               keep->setEnabled(leave->isEnabled());
           })
        ->on(m_view->selectionModel(), &QItemSelectionModel::selectionChanged)
        ->on(m_differences, &QAbstractItemModel::modelReset);
    QVBoxLayout *content = column(
        {row({m_outputs, m_addresses, FreeSpace}), m_view, m_notes, m_banner,
         row({makeButton(Text::tr("Compare again"), [this] { compareAfresh(); }), leave, keep,
              FreeSpace, m_feed, m_restore, makeButton(Text::tr("Close"), [this] { reject(); })})});
    content->setStretch(1, 1);
    setLayout(content);
    m_feed->hide();
    keep->setVisible(origin == OwnSettings && m_items.first().accept);
    m_addresses->setVisible(origin == OwnSettings);
    resizeWithinScreen(this, {900, 520});
    for (const QCheckBox *box : {m_outputs, m_addresses})
        connect(box, &QCheckBox::clicked, this, [this] { compareAll(); });
}

void CompareDialog::openFor(QWidget *parent, QList<Item> items, Origin origin)
{
    auto *dialog = new CompareDialog(std::move(items), origin, parent);
    openPrompt(contextFor(parent, dialog->modules()), dialog);
    dialog->compareAll();
}

Scope CompareDialog::scope() const
{
    return {m_outputs->isChecked(), m_addresses->isChecked()};
}

QList<PlantModule *> CompareDialog::modules() const
{
    QList<PlantModule *> modules;
    for (const Item &item : m_items)
        modules.append(item.module);
    return modules;
}

Result<Settings> CompareDialog::settingsOf(qsizetype index) const
{
    const Item &item = m_items[index];
    auto settings = item.settings();
    if (!settings || item.leftOut.isEmpty())
        return settings;
    return settingsWithout(*settings, item.leftOut, item.module->snapshot());
}

/// For each item.
QList<PointList> CompareDialog::selectedPoints() const
{
    QList<PointList> points(m_items.size());
    int row = 0;
    for (qsizetype i = 0; i < m_plans.size(); ++i) {
        for (const Difference &difference : m_plans[i].differences) {
            if (m_view->selectionModel()->isRowSelected(row++))
                points[i].append(&difference.point());
        }
    }
    return points;
}

void CompareDialog::leaveOutSelected()
{
    const QList<PointList> points = selectedPoints();
    for (qsizetype i = 0; i < m_items.size(); ++i)
        m_items[i].leftOut += points[i];
    compareAll();
}

void CompareDialog::acceptSelected()
{
    const QList<PointList> points = selectedPoints();
    for (qsizetype i = 0; i < m_items.size(); ++i) {
        if (!points[i].isEmpty())
            m_items[i].accept(points[i]);
    }
    compareAll({}, [this] {
        if (m_banner->isHidden())
            m_banner->showMessage(
                Tone::Good,
                Text::tr("The plant has taken the module's values. Save it to keep them."));
    });
}

void CompareDialog::compareAfresh()
{
    for (Item &item : m_items)
        item.leftOut.clear();
    compareAll();
}

void CompareDialog::compareAll(const QList<Text> &earlierNotes, const Continuation &then)
{
    QList<Result<Settings>> settings;
    for (qsizetype i = 0; i < m_items.size(); ++i)
        settings.append(settingsOf(i));
    const auto plan = [settings, wanted = scope()](ModuleClient &client,
                                                   qsizetype i) -> Result<RestorePlan> {
        if (!settings.at(i))
            return settings.at(i).error();
        return planRestore(client, *settings.at(i), wanted);
    };
    runWithProgress<QList<Result<RestorePlan>>>(
        this, Text::tr("Reading the settings"),
        [&](const Progress &progress, const auto &done) {
            fetchFromEach<RestorePlan>(modules(), plan, progress, done);
        },
        [this, earlierNotes, then](const QList<Result<RestorePlan>> &plans) {
            showPlans(plans, earlierNotes);
            then();
        });
}

void CompareDialog::showPlans(const QList<Result<RestorePlan>> &plans,
                              const QList<Text> &earlierNotes)
{
    QList<TextRow> rows;
    QList<Text> notes = earlierNotes;
    bool canWrite = false;
    bool isComplete = true;
    bool offersFeeding = false;
    m_plans.clear();
    for (qsizetype i = 0; i < m_items.size(); ++i) {
        const PlantModule &module = *m_items[i].module;
        m_plans.append(plans[i] ? *plans[i] : RestorePlan());
        rows += rowsOf(m_plans[i].differences, module.entry());
        const Text note =
            plans[i] ? Text::sentences(plans[i]->writes.consequences) : plans[i].error().text();
        if (!note.isEmpty())
            notes.append(Text::tr("%1: %2").arg(module.title(), note));
        canWrite = canWrite || (m_plans[i].hasWork && !module.line().isMonitorOnly());
        isComplete = isComplete && plans[i];
        offersFeeding = offersFeeding || needsFeeding(i);
    }

    m_feed->setVisible(offersFeeding);
    m_view->clearSelection();
    m_differences->setRows(rows);
    m_view->fitColumns();
    const bool leavesOut =
        std::ranges::any_of(m_items, [](const Item &item) { return !item.leftOut.isEmpty(); });
    const Text nothing =
        leavesOut ? Text::tr("Only what was left out differs.") : Text::tr("No setting differs.");
    m_view->setEmptyText(isComplete ? nothing : Text());
    m_notes->setPlainText(Text::joined(notes, Text::plain(u"\n"_s)).toString());
    m_notes->setVisible(!notes.isEmpty());
    m_restore->setEnabled(canWrite);
    m_banner->showMessage(
        Tone::Warning,
        isComplete ? Text()
                   : Text::tr("Some modules could not be compared, and will be left alone."));
}

bool CompareDialog::needsFeeding(qsizetype index) const
{
    const PlantModule &module = *m_items[index].module;
    return m_plans[index].writes.startsWatchdog && module.model()->feed && !module.isFeeding();
}

void CompareDialog::restoreAll()
{
    QList<PlantModule *> modules;
    QList<RestorePlan> plans;
    QList<Text> notes;
    for (qsizetype i = 0; i < m_items.size(); ++i) {
        PlantModule *module = m_items[i].module;
        if (!m_plans[i].hasWork)
            continue;
        Result<> ready;
        if (const auto settings = settingsOf(i); !settings || *settings != m_plans[i].settings)
            ready = planChangedError({});
        else if (m_feed->isChecked() && needsFeeding(i))
            ready = module->startFeeding();
        if (!ready) {
            notes.append(ready.error().about(module->title().toString()).text());
            continue;
        }
        modules.append(module);
        plans.append(m_plans[i]);
    }

    const Text title = Text::tr("Writing the settings");
    const auto write = [plans](ModuleClient &client, qsizetype i) {
        return restore(client, plans.at(i));
    };
    const auto conclude = [this, modules, plans, notes](const QList<Result<>> &outcomes) {
        QList<Text> failures = notes;
        for (qsizetype i = 0; i < modules.size(); ++i) {
            if (!outcomes[i])
                failures.append(outcomes[i].error().about(modules[i]->title().toString()).text());
            else if (m_origin == CopiedSettings)
                std::ranges::find(m_items, modules[i], &Item::module)
                    ->accept(pointsOf(plans[i].settings));
        }
        compareAfterRestoring(failures);
    };
    runWithProgress<QList<Result<>>>(
        this, title,
        [&](const Progress &progress, const auto &done) {
            runOnEach(modules, title, write, progress, done);
        },
        conclude);
}

void CompareDialog::compareAfterRestoring(const QList<Text> &failures)
{
    compareAll(failures, [this, hasFailed = !failures.isEmpty()] {
        const auto hasUnwritable = [](const RestorePlan &plan) {
            return !plan.unwritable.isEmpty();
        };
        if (hasFailed || std::ranges::any_of(m_plans, hasUnwritable))
            m_banner->showMessage(
                Tone::Bad, Text::tr("Not everything was written. The notes above say what was."));
        else if (m_banner->isHidden())
            m_banner->showMessage(Tone::Good, m_origin == OwnSettings
                                                  ? Text::tr("Restored and read back.")
                                                  : Text::tr("Copied and read back."));
    });
}

TextModel *makeDifferenceModel(const Text &sourceHeading)
{
    return makeTextModel(
        {Text::tr("Module"), Text::tr("Setting"), Text::tr("In the module"), sourceHeading});
}

QList<TextRow> rowsOf(const QList<Difference> &differences, const ModuleEntry &entry)
{
    QList<TextRow> rows;
    for (const Difference &difference : differences) {
        const Text setting = entry.titleOf(difference.point());
        rows.append({{entry.title(), setting, difference.actualText(), difference.savedText()}});
    }
    return rows;
}

} // namespace dam::ui
