#include "ui/plant/replace_wizard.h"

#include "plant/replacement.h"
#include "ui/plant/compare_dialog.h"
#include "ui/search/connection_form.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

ReplaceWizard::ReplaceWizard(Session &session, PlantModule &dead, QWidget *parent)
    : QWizard(parent->window())
    , m_session(session)
    , m_dead(dead)
    , m_differences(makeDifferenceModel(Text::tr("New value")))
    , m_view(new TableView(m_differences, Text::tr("Differences"), Text::tr("No setting differs.")))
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
            "It should answer here; if another module has this address, use a port of its own.")
            .arg(dead.model()->name);
    appendPage(Text::tr("Connect the new module"), column({makeParagraph(first), m_form, nullptr}));
    appendPage(Text::tr("Check what it will be given"), column({m_view, m_consequences}))
        ->setCommitPage(true);
    appendPage(Text::tr("Done"), column({m_result, nullptr}));
    resizeWithinScreen(this, {720, 540});
}

QWizardPage *ReplaceWizard::appendPage(const Text &title, QLayout *content)
{
    auto *page = new QWizardPage;
    page->setTitle(title.toString());
    page->setLayout(column({content, m_banners.emplace_back(new Banner)}));
    addPage(page);
    return page;
}

bool ReplaceWizard::validateCurrentPage()
{
    const Result<> outcome = currentId() == 0   ? findFresh()
                             : currentId() == 1 ? handOver()
                                                : Result<>();
    m_banners[currentId()]->showMessage(Tone::Bad, outcome ? Text() : outcome.error().text());
    return bool(outcome);
}

Result<> ReplaceWizard::findFresh()
{
    const ModuleEntry dead = m_dead.entry();
    if (auto read = keep(m_form->target(), m_fresh); !read)
        return read;
    if (auto checked = checkReplacement(dead, m_fresh, m_session.plant.entries()); !checked)
        return checked;
    RestorePlan plan;
    auto planned =
        awaitTask(this, Text::tr("Looking for the new module"), [&](const Progress &progress) {
            return keep(planReplacement(m_session.workspace, dead, m_fresh, progress.stop), plan);
        });
    m_differences->setRows(rowsOf(plan.differences, dead));
    m_consequences->setText(Text::sentences(plan.consequences).toString());
    return planned;
}

Result<> ReplaceWizard::handOver()
{
    const ModuleEntry dead = m_dead.entry();
    Text result;
    auto replaced =
        awaitTask(this, Text::tr("Writing the settings"), [&](const Progress &progress) {
            return keep(replace(
                            m_session.workspace, dead, m_fresh,
                            [&](const Text &status) { progress.report(0, status); }, progress.stop),
                        result);
        });
    if (!replaced)
        return replaced;
    m_result->setText(result.toString());
    emit m_dead.happened({Event::Note, result});
    m_dead.retarget(dead.target); // the new unit has another serial number
    return {};
}

void replaceModule(QWidget *parent, Session &session, PlantModule &dead)
{
    if (!succeeded(parent, checkReplacement(dead.entry(), {}, {})))
        return;
    ReplaceWizard wizard(session, dead, parent);
    runDialog(wizard);
}

} // namespace dam::ui
