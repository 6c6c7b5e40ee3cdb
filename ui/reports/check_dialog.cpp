#include "ui/reports/check_dialog.h"

#include "reports/check.h"
#include "ui/models/list_model.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/prompts/prompt.h"
#include "ui/widgets/table_view.h"
#include <QDialog>

namespace dam::ui {

namespace {

class CheckDialog final : public QDialog
{
public:
    CheckDialog(QWidget *parent, const QList<PlantModule *> &modules)
        : QDialog(parent->window())
        , m_modules(modules)
    {
        setTitle(this, Text::tr("Check"));
        m_details->setObjectName(u"remedy"_s);
        m_details->setMinimumHeight(5 * fontMetrics().lineSpacing());
        m_details->setAlignment(Qt::AlignTop);
        QVBoxLayout *content =
            column({row({m_summary, m_view->commands().makeTools()}), m_view,
                    makeCard({}, column({m_details})),
                    row({makeButton(Text::tr("Check again"), [this] { check(); }), FreeSpace,
                         makeButton(Text::tr("Close"), [this] { reject(); })})});
        content->setStretch(1, 1);
        setLayout(content);
        resizeWithinScreen(this, {960, 560});
        connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this] { showChosen(); });
    }

    void check()
    {
        runWithProgress<Result<QList<Survey>>>(
            this, Text::tr("Reading the settings"),
            [this](const Progress &progress, const auto &done) {
                surveyAll(m_modules, progress, done);
            },
            [this](const Result<QList<Survey>> &surveys) { showFindings(surveys); });
    }

private:
    void showFindings(const Result<QList<Survey>> &surveys)
    {
        QList<Survey> read;
        if (surveys && !m_modules.isEmpty())
            read = withCalibrationDates(*surveys, m_modules.first()->workspace());
        QList<TextRow> rows;
        for (const Survey &survey : read) {
            for (const Defect &defect : defectsOf(survey))
                rows.append({{titleOf(defect.severity), survey.entry.title(), defect.finding,
                              defect.remedy},
                             defect.severity == Defect::Wrong ? Tone::Bad : Tone::Plain});
        }
        const auto risky = std::stable_partition(
            rows.begin(), rows.end(), [](const TextRow &entry) { return entry.tone == Tone::Bad; });
        const qsizetype wrong = risky - rows.begin();
        m_findings->setRows(rows);
        m_view->fitColumns();
        m_view->selectFirstRow();
        showChosen();
        if (!surveys)
            m_summary->showError(surveys.error());
        else if (rows.isEmpty())
            m_summary->showMessage(Tone::Good, Text::tr("Nothing is wrong or risky."));
        else
            m_summary->showMessage(wrong > 0 ? Tone::Bad : Tone::Warning,
                                   Text::tr("Wrong: %1. Risky: %2. Nothing was written.")
                                       .arg(wrong, rows.size() - wrong));
    }

    void showChosen()
    {
        const QList<Text> cells = m_findings->rows().value(m_view->selectedRow()).cells;
        m_details->setText(Text::joined(cells.mid(2), Text::plain(u"\n\n→ "_s)).toString());
    }

    const QList<PlantModule *> m_modules;
    Banner *m_summary = new Banner;
    // A row's fourth cell, the remedy, is shown below the table.
    TextModel *m_findings =
        makeTextModel({Text::tr("Severity"), Text::tr("Module"), Text::tr("Finding")});
    TableView *m_view = new TableView(m_findings, Text::tr("Findings"), {});
    QLabel *m_details = makeParagraph();
};

} // namespace

void checkModules(QWidget *parent, const QList<PlantModule *> &modules)
{
    auto *dialog = new CheckDialog(parent, modules);
    openPrompt(contextFor(parent, modules), dialog);
    dialog->check();
}

} // namespace dam::ui
