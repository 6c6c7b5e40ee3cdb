#include "ui/history/baseline_tasks.h"

#include "base/stopwatch.h"
#include "settings/baseline.h"
#include "ui/models/list_model.h"
#include "ui/shared/plant_survey.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/table_view.h"

#include <QDialog>

namespace dam::ui {

namespace {

void showDifferences(QWidget *parent, Session &session, const Baseline &one, const Baseline &other)
{
    QList<TextRow> rows;
    for (const BaselineDifference &difference :
         compareBaselines(one, other, session.history.entries()))
        rows.append({difference.cells(), difference.cause ? Tone::Plain : Tone::Warning});
    TextModel *model = makeTextModel(BaselineDifference::headings(one, other));
    model->setRows(rows);
    auto *view = new TableView(model, Text::tr("Differences"), Text::tr("No setting differs."));

    auto *dialog = new QDialog(parent->window());
    setTitle(dialog, Text::tr("Compare baselines"));
    auto *unread = new Banner;
    dialog->setLayout(
        column({row({makeHeading(Text::plain(u"%1 → %2"_s).arg(one.title(), other.title())),
                     FreeSpace, view->commands().makeTools()}),
                unread, view,
                row({FreeSpace, makeButton(Text::tr("Close"), [dialog] { dialog->reject(); })})}));
    unread->showMessage(Tone::Warning, describeUnread(one, other));
    resizeWithinScreen(dialog, {1000, 520});
    view->fitColumns();
    openPrompt(parent, dialog);
}

} // namespace

void takeBaseline(QWidget *parent, Session &session)
{
    QLineEdit *name = makeLineEdit({}, Text::tr("Handover"));
    name->setMaxLength(ModuleEntry::longestName);
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Name"), name);
    const auto read = [name, &session]() -> Result<QString> {
        const QString chosen =
            name->text().simplified().isEmpty() ? name->placeholderText() : name->text();
        if (const auto free = checkBaselineName(chosen, session.history.entries()); !free)
            return free.error();
        return chosen;
    };
    const Text explanation =
        Text::tr("The settings of all modules are read, and kept in the history under this name.");
    askForValue<QString>(
        parent, Text::tr("Take a baseline"), column({makeParagraph(explanation), form}), read,
        [parent, &session](const QString &chosen) {
            surveyWithProgress(
                parent, session.plant.modules(),
                [parent, &session, chosen](const QList<Survey> &surveys) {
                    const Baseline baseline = Baseline::of(surveys);
                    confirmWarning(parent, describeUnread(baseline, {}), Text::tr("Continue"),
                                   [&session, chosen, baseline] {
                                       session.workspace.remember(baselineEntry(chosen, baseline));
                                   });
                });
        });
}

void compareBaselinesIn(QWidget *parent, Session &session)
{
    const HistoryEntries entries = baselineEntriesIn(session.history.entries());
    if (entries.isEmpty()) {
        showError(parent, {Error::BadInput, Text::tr("The plant has no baseline yet."),
                           Text::tr("Take one first.")});
        return;
    }
    QList<Text> titles;
    for (const HistoryEntry &entry : entries)
        titles.append(Baseline{entry.text(u"name"), entry.time()}.title());
    QComboBox *first = makeComboBox(titles);
    QComboBox *second = makeComboBox(titles + QList{Baseline().title()});
    first->setCurrentIndex(first->count() - 1);
    second->setCurrentIndex(second->count() - 1);
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Baseline"), first);
    addField(form, Text::tr("Compare with"), second);

    // With one only, the other is the modules.
    const auto read = [=, &session]() -> Result<QList<Baseline>> {
        QList<Baseline> chosen;
        for (const int index : {first->currentIndex(), second->currentIndex()}) {
            if (index == entries.size())
                continue;
            if (const auto loaded =
                    storeIn(chosen.emplace_back(),
                            readBaseline(entries[index], session.workspace.catalogue));
                !loaded)
                return loaded.error();
        }
        return chosen;
    };
    askForValue<QList<Baseline>>(
        parent, Text::tr("Compare baselines"), form, read,
        [parent, &session](const QList<Baseline> &chosen) {
            if (chosen.size() == 2) {
                showDifferences(parent, session, chosen.first(), chosen.last());
                return;
            }
            surveyWithProgress(parent, session.plant.modules(),
                               [parent, &session, chosen](const QList<Survey> &surveys) {
                                   showDifferences(parent, session, chosen.first(),
                                                   Baseline::of(surveys));
                               });
        });
}

} // namespace dam::ui
