#include "ui/calibration/register_page.h"

#include "calibration/certificate.h"
#include "ui/calibration/laboratory_form.h"
#include "ui/calibration/record_view.h"
#include "ui/calibration/register_table.h"
#include "ui/shared/language_choice.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/panel_tabs.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

namespace {

enum class Shown { All, Today, Latest, NotPassed, DueSoon };
constexpr int daysOfNotice = 30;

Register entriesFor(Shown shown, Register entries)
{
    const QDate today = QDate::currentDate();
    if (shown == Shown::DueSoon)
        return dueBy(entries, today.addDays(daysOfNotice));
    if (shown == Shown::Latest)
        entries = latestOfEachUnit(entries);
    if (shown == Shown::Today)
        entries.removeIf([today](const RegisterEntry &entry) {
            return entry.started.toLocalTime().date() != today;
        });
    if (shown == Shown::NotPassed)
        entries.removeIf([](const RegisterEntry &entry) { return entry.verdict == Verdict::Pass; });
    std::ranges::reverse(entries);
    return entries;
}

} // namespace

RegisterPage::RegisterPage(Session &session)
    : m_store(session.workspace)
    , m_model(makeRegisterModel())
    , m_view(new TableView(m_model, Text::tr("Register"), Text::tr("No record fits.")))
    , m_scope(makeComboBox({Text::tr("All records"), Text::tr("Today's"),
                            Text::tr("Each unit's latest"), Text::tr("Not passed"),
                            Text::tr("Due within %1 days").arg(daysOfNotice)}))
    , m_banner(new Banner)
    , m_open(makeButton(Text::tr("Show"), [this] { openSelected(); }))
    , m_print(makeButton(Text::tr("Print a batch…"), [this] { print(); }))
    , m_void(makeButton(Text::tr("Void…"), [this] {
        voidRecord(this, m_store, m_model->rows().value(m_view->selectedRow()).number,
                   [this] { reload(); });
    }))
{
    nameForReaders(m_scope, Text::tr("Records"));
    m_summary->setObjectName(u"batch"_s);
    QPushButton *laboratory = makeButton(Text::tr("Laboratory and staff…"),
                                         [this, &session] { editLaboratory(this, session); });
    setLayout(
        column({row({m_open, m_print, m_void, FreeSpace, m_scope, m_view->commands().makeTools()}),
                m_banner, m_view, row({m_summary, FreeSpace, laboratory})}));

    connect(m_view, &TableView::activated, this, &RegisterPage::openSelected);
    connect(m_scope, &QComboBox::currentIndexChanged, this, &RegisterPage::showEntries);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &RegisterPage::enableButtons);
    connect(m_view->commands().filterBox(), &QLineEdit::textChanged, this,
            &RegisterPage::enableButtons, Qt::QueuedConnection);
    bindTo(this, [this] { reload(); });
}

void RegisterPage::reload()
{
    const RecordStore::Listing listing = m_store.list();
    m_all = listing.entries;
    m_banner->showMessage(Tone::Warning,
                          listing.problems.isEmpty() ? Text() : listing.problems.first().text());
    showEntries();
}

void RegisterPage::showEntries()
{
    m_model->setRows(entriesFor(Shown(m_scope->currentIndex()), m_all));
    m_view->fitColumns();
    enableButtons();
}

Register RegisterPage::chosenBatch() const
{
    QList<int> rows = m_view->commands().selectedRows();
    if (rows.size() < 2)
        rows = m_view->commands().shownRows();
    Register entries;
    for (const int index : std::as_const(rows))
        entries.append(m_model->rows().at(index));
    std::ranges::stable_sort(entries, {}, &RegisterEntry::started);
    return entries;
}

void RegisterPage::enableButtons()
{
    const int index = m_view->selectedRow();
    const Register batch = chosenBatch();
    m_open->setEnabled(index >= 0);
    m_void->setEnabled(index >= 0 && m_model->rows().at(index).voidReason.isEmpty());
    m_print->setEnabled(!batch.isEmpty());
    m_summary->setText(describeBatch(batch).toString());
}

void RegisterPage::openSelected()
{
    const auto record = m_store.load(m_model->rows().value(m_view->selectedRow()).path);
    if (!succeeded(this, statusOf(record)))
        return;
    auto *view = new RecordView;
    view->setRecord(*record);
    QWidget *panel = widgetOf(column({view}));
    setTitle(panel, Text::list({Text::plain(record->particulars.serialNumber),
                                Text::plain(record->number)}));
    PanelTabs::bringUp(PanelArea::Bench, panel);
}

void RegisterPage::print()
{
    const Register entries = chosenBatch();
    QComboBox *language = makeLanguageChoice();
    QComboBox *content =
        makeComboBox({Text::tr("The summary and every record"), Text::tr("Only the summary")});
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Language"), language);
    addField(form, Text::tr("Print"), content);
    askInForm(
        this, Text::tr("Print a batch"), column({makeParagraph(describeBatch(entries)), form}),
        [] { return Result<>(); },
        [this, entries, language, content] {
            const auto save = [store = m_store, entries, languages = languagesChosenIn(language),
                               isSummaryOnly = content->currentIndex() == 1](
                                  const QString &path, const Progress &progress) {
                return saveBatchPdf(path, store, entries, languages, isSummaryOnly, progress);
            };
            askFileToSave(this, pdfFiles(), Text::tr("Batch summary").toString(),
                          [this, save](const QString &path) {
                              saveOnWorker(this, std::bind_front(save, path));
                          });
        });
}

} // namespace dam::ui
