#include "ui/reports/report_tasks.h"

#include "reports/handover_report.h"
#include "ui/shared/language_choice.h"
#include "ui/shared/plant_survey.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"

namespace dam::ui {

namespace {

struct HandoverChoices
{
    ProjectDetails details;
    QList<Language> languages;
    bool isWorkbook = false;
};

void saveHandover(QWidget *parent, Session &session, const HandoverChoices &choices,
                  const QString &path)
{
    surveyWithProgress(parent, session.plant.modules(),
                       [parent, &session, choices, path](const QList<Survey> &surveys) {
                           if (!succeeded(parent, session.history.catchUp()))
                               return;
                           Handover handover =
                               Handover::of(surveys, session.plant.file(),
                                            session.history.entries(), session.workspace);
                           handover.details = choices.details;
                           saveOnWorker(parent, [handover, choices, path](const Progress &) {
                               if (choices.isWorkbook)
                                   return saveHandoverWorkbook(path, handover, choices.languages);
                               return handoverReport(handover, choices.languages).savePdf(path);
                           });
                       });
}

} // namespace

void exportHandover(QWidget *parent, Session &session)
{
    if (!succeeded(parent, session.history.catchUp()))
        return;
    const ProjectDetails before = ProjectDetails::latestIn(session.history.entries());
    QFormLayout *form = makeForm();
    QList<QLineEdit *> edits;
    for (const ProjectDetails::Field &field : ProjectDetails::fields()) {
        edits.append(makeLineEdit(before.*field.text));
        edits.last()->setMinimumWidth(300);
        addField(form, field.label, edits.last());
    }
    QComboBox *language = makeLanguageChoice();
    QComboBox *format = makeComboBox({Text::tr("Report (PDF)"), Text::tr("Workbook (.xlsx)")});
    addField(form, Text::tr("Language"), language);
    addField(form, Text::tr("Format"), format);

    const auto read = [=]() -> Result<HandoverChoices> {
        HandoverChoices choices{.languages = languagesChosenIn(language),
                                .isWorkbook = format->currentIndex() == 1};
        for (qsizetype i = 0; i < edits.size(); ++i)
            choices.details.*ProjectDetails::fields()[i].text = edits[i]->text().simplified();
        return choices;
    };
    askForValue<HandoverChoices>(
        parent, Text::tr("Handover report"), form, read,
        [parent, &session, before](const HandoverChoices &choices) {
            if (choices.details != before)
                session.workspace.remember(choices.details.toEntry());
            const FileKind kind =
                choices.isWorkbook ? FileKind{Text::tr("Workbook"), u"xlsx"_s} : pdfFiles();
            askFileToSave(parent, kind, Text::tr("Handover report").toString(),
                          [parent, &session, choices](const QString &path) {
                              saveHandover(parent, session, choices, path);
                          });
        });
}

void exportRegisterSheet(QWidget *parent, const Plant &plant, SheetPoints points)
{
    askFileToSave(parent, tableFiles(), Text::tr("Register sheet").toString(),
                  [parent, &plant, points](const QString &path) {
                      surveyWithProgress(
                          parent, plant.fittedModules(), [=](const QList<Survey> &surveys) {
                              saveOnWorker(parent, [=](const Progress &progress) {
                                  return saveSheet(path, registerSheet(surveys, points), progress);
                              });
                          });
                  });
}

} // namespace dam::ui
