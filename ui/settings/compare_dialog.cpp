#include "ui/settings/compare_dialog.h"

#include "plant/plant_job.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/prompts/prompt.h"
#include "ui/widgets/table_view.h"

#include "ui/shared/batch_view.h"

namespace dam::ui {

CompareDialog::CompareDialog(QList<Item> items, Origin origin, QWidget *parent)
    : QDialog(parent->window())
    , m_origin(origin)
    , m_items(std::move(items))
    , m_view(new BatchView(origin == OwnSettings ? Text::tr("In the file") : Text::tr("New value")))
    , m_outputs(makeCheckBox(Text::tr("Include the live outputs")))
    , m_addresses(makeCheckBox(Text::tr("Include address, baud rate, parity and network settings")))
    , m_feed(makeCheckBox(Text::tr("Feed the watchdog from this program")))
    , m_banner(new Banner)
    , m_restore(makeButton(Text::tr("Write these values"), [this] { restoreAll(); }))
{
    setTitle(this,
             origin == OwnSettings ? Text::tr("Compare and restore") : Text::tr("Copy settings"));
    m_restore->setEnabled(false);
    m_view->changes()->setEmptyText({});
    QPushButton *leave = makeButton(Text::tr("Leave out"), [this] { leaveOutSelected(); });
    QPushButton *keep =
        makeButton(Text::tr("Keep the module's value"), [this] { acceptSelected(); });
    bindTo(this,
           [=, this] {
               leave->setEnabled(m_view->changes()->selectionModel()->hasSelection());
               keep->setEnabled(leave->isEnabled());
           })
        ->on(m_view->changes()->selectionModel(), &QItemSelectionModel::selectionChanged)
        ->on(m_view->changes()->model(), &QAbstractItemModel::modelReset);
    QVBoxLayout *content = column(
        {row({m_outputs, m_addresses, FreeSpace, m_view->changes()->commands().makeTools()}),
         m_view, m_banner, m_feed,
         row({makeButton(Text::tr("Compare again"), [this] { compareAfresh(); }), leave, keep,
              FreeSpace, m_restore, makeButton(Text::tr("Close"), [this] { reject(); })})});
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

QList<WantedSettings> CompareDialog::wantedSettings() const
{
    QList<WantedSettings> wanted;
    for (const Item &item : m_items) {
        const auto load = [item]() -> Result<Settings> {
            auto settings = item.settings();
            if (!settings || item.leftOut.isEmpty())
                return settings;
            return settingsWithout(*settings, item.leftOut, item.module->snapshot());
        };
        wanted.append({item.module, load, m_origin == CopiedSettings});
    }
    return wanted;
}

/// For each item.
QList<PointList> CompareDialog::selectedPoints() const
{
    QList<PointList> points(m_items.size());
    const QList<int> selected = m_view->changes()->commands().selectedRows();
    int row = 0;
    for (qsizetype i = 0; i < m_batch.size(); ++i) {
        for (const Difference &difference : m_batch[i].changes) {
            if (selected.contains(row++))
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

void CompareDialog::compareAll(const QList<Error> &failures, const Continuation &then)
{
    runWithProgress<Batch>(
        this, Text::tr("Reading the settings"),
        [this](const Progress &progress, const auto &done) {
            planRestores(wantedSettings(), scope(), progress, done);
        },
        [this, failures, then](const Batch &batch) {
            showBatch(batch, failures);
            then();
        });
}

void CompareDialog::showBatch(const Batch &batch, const QList<Error> &failures)
{
    m_batch = batch;
    m_view->showBatch(batch, failures);
    m_feed->setVisible(std::ranges::any_of(batch, &ModulePlan::offersFeeding));
    m_restore->setEnabled(std::ranges::any_of(batch, &ModulePlan::hasWork)
                          && !batch.first().module->line().isMonitorOnly());

    m_banner->clear();
    if (std::ranges::any_of(batch,
                            [](const ModulePlan &plan) { return plan.failure.has_value(); })) {
        m_view->changes()->setEmptyText({});
        m_banner->showMessage(
            Tone::Warning, Text::tr("Some modules could not be compared, and will be left alone."));
    } else if (std::ranges::any_of(m_items,
                                   [](const Item &item) { return !item.leftOut.isEmpty(); })) {
        m_view->changes()->setEmptyText(Text::tr("Only what was left out differs."));
    } else {
        m_view->changes()->setEmptyText(Text::tr("No setting differs."));
    }
}

void CompareDialog::restoreAll()
{
    runWithProgress<BatchOutcomes>(
        this, Text::tr("Writing the settings"),
        [this](const Progress &progress, const auto &done) {
            runBatch(m_batch, feedingIf(m_feed->isChecked()), progress, done);
        },
        [this](const BatchOutcomes &outcomes) {
            compareAfterRestoring(failuresOf(m_batch, outcomes));
        });
}

void CompareDialog::compareAfterRestoring(const QList<Error> &failures)
{
    compareAll(failures, [this, hasFailed = !failures.isEmpty()] {
        const auto hasUnwritable = [](const ModulePlan &plan) { return !plan.shortfall.isEmpty(); };
        if (hasFailed || std::ranges::any_of(m_batch, hasUnwritable))
            m_banner->showMessage(
                Tone::Bad, Text::tr("Not everything was written. The notes above say what was."));
        else if (m_banner->isHidden())
            m_banner->showMessage(Tone::Good, m_origin == OwnSettings
                                                  ? Text::tr("Restored and read back.")
                                                  : Text::tr("Copied and read back."));
    });
}

} // namespace dam::ui
