#include "ui/settings/replace_wizard.h"

#include "settings/replacement.h"
#include "ui/shared/batch_view.h"
#include "ui/shared/connection_form.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/prompts/prompt.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

ReplaceWizard::ReplaceWizard(Session &session, PlantModule &dead, QWidget *parent)
    : QWizard(parent->window())
    , m_session(session)
    , m_dead(dead)
    , m_view(new BatchView(Text::tr("New value")))
    , m_written(makeDifferenceModel(Text::tr("New value")))
{
    setTitle(this, Text::tr("Replace %1").arg(dead.title()));
    setWizardStyle(ClassicStyle);
    setOptions(NoBackButtonOnStartPage | NoBackButtonOnLastPage | NoCancelButtonOnLastPage);
    setButtonText(CommitButton, Text::tr("Write").toString());

    // The demo must never look for a module on a real network.
    const Target place = dead.isSimulated() ? sim::DemoPlant::sparePlaceFor(dead.entry().target)
                                            : factoryPlaceOf(dead.entry());
    m_form = new ConnectionForm(session.workspace, place, dead.model());
    const Text first =
        Text::tr(
            "Take the dead module out. Connect a new %1 with factory settings, and power it up. "
            "It should answer here. If another module has this address, disconnect that meanwhile.")
            .arg(dead.model()->name);
    appendPage(Text::tr("Connect the new module"),
               column({makeParagraph(first), m_form, FreeSpace}));
    appendPage(
        Text::tr("Check what it will be given"),
        column({makeParagraph(describeBackup(dead.entry(), session.workspace)), m_view, m_feed}))
        ->setCommitPage(true);
    auto *written = new TableView(m_written, Text::tr("Written and read back"),
                                  Text::tr("No setting differs."));
    const Text next = Text::tr("Check each loop before the plant runs. The calibration records of "
                               "the old unit do not hold for this one.");
    appendPage(Text::tr("Done"), column({m_result, makeHeading(Text::tr("Written and read back")),
                                         written, makeHint(next)}));
    resizeWithinScreen(this, {820, 560});
}

QWizardPage *ReplaceWizard::appendPage(const Text &title, QLayout *content)
{
    auto *page = new QWizardPage;
    page->setTitle(title.toString());
    page->setLayout(column({content, m_banners.emplace_back(new Banner)}));
    addPage(page);
    return page;
}

// A page's job starts here, and the page is turned when that has ended.
bool ReplaceWizard::validateCurrentPage()
{
    if (std::exchange(m_isPageDone, false) || currentPage()->isFinalPage())
        return true;
    if (currentPage()->isCommitPage())
        handOver();
    else
        findFresh([this](const Result<> &found) { concludePage(found); });
    return false;
}

void ReplaceWizard::concludePage(const Result<> &outcome)
{
    Banner *banner = m_banners[currentId()];
    if (!outcome) {
        banner->showError(outcome.error());
        return;
    }
    banner->clear();
    m_isPageDone = true;
    next();
}

void ReplaceWizard::findFresh(const Completion<Result<>> &then)
{
    const auto fresh = m_form->target();
    if (!fresh) {
        then(fresh.error());
        return;
    }
    runWithProgress<Result<ModulePlan>>(
        this, Text::tr("Looking for the new module"),
        [&](const Progress &progress, const auto &done) {
            planReplacement(m_dead, *fresh, progress.stop, done);
        },
        [this, then](const Result<ModulePlan> &plan) {
            if (plan)
                showPlan(*plan);
            then(statusOf(plan));
        });
}

void ReplaceWizard::showPlan(const ModulePlan &plan)
{
    m_plan = plan;
    m_view->showBatch({plan});
    m_feed->setVisible(m_plan.offersFeeding);
}

void ReplaceWizard::handOver()
{
    runWithProgress<BatchOutcomes>(
        this, Text::tr("Writing the settings"),
        [this](const Progress &progress, const auto &done) {
            runBatch({m_plan}, feedingIf(m_feed->isChecked()), progress, done);
        },
        [this](const BatchOutcomes &outcomes) { concludeHandOver(outcomes.first()); });
}

void ReplaceWizard::concludeHandOver(const Result<Text> &left)
{
    if (!left) {
        concludePage(left.error());
        // What is written next time must be what the page shows then.
        if (!left.failedWith(Error::Cancelled))
            findFresh([](const Result<> &) {});
        return;
    }
    m_result->setText(left->toString());
    QList<Difference> written = m_plan.changes;
    written.removeIf(
        [this](const Difference &change) { return !change.isWritable(*m_dead.model()); });
    m_written->setRows(rowsOf(written, m_dead.entry()));
    tint(m_result, m_plan.shortfall.isEmpty() ? Tone::Plain : Tone::Bad);
    emit m_dead.happened({Event::Note, *left});
    concludePage({});
}

void replaceModule(QWidget *parent, Session &session, PlantModule &dead)
{
    if (!succeeded(parent, checkReplaceable(dead.entry())))
        return;
    openPrompt(contextFor(parent, {&dead}), new ReplaceWizard(session, dead, parent));
}

} // namespace dam::ui
