#include "ui/search/search_dialog.h"

#include "search/search.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/search/search_form.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/table_view.h"

#include <QProgressBar>

namespace dam::ui {

SearchDialog::SearchDialog(Session &session, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_form(new SearchForm(session))
    , m_start(makeButton(Text::tr("Search"), [this] { start(); }))
    , m_cancel(makeButton(Text::tr("Cancel"),
                          [this] {
                              m_isCancelled = true;
                              m_job.cancel();
                          }))
    , m_progress(new QProgressBar)
    , m_status(makeLabel())
    , m_findings(new ListModel<Finding>(
          {Text::tr("Model"), Text::tr("Place"), Text::tr("Protocol"), Text::tr("Firmware"),
           Text::tr("Note")},
          [this](const Finding &finding, int index) { return findingCell(finding, index); },
          [](const Finding &finding) {
              return finding.isDoubtful() ? Tone::Warning : Tone::Plain;
          }))
    , m_view(
          new TableView(m_findings, Text::tr("Modules"),
                        Text::tr("Choose where to look, then press Search. Only reads are sent.")))
    , m_banner(new Banner)
    , m_listen(makeButton(Text::tr("Listen"), [this] { listenToCrowded(); }))
    , m_addSelected(makeButton(Text::tr("Add selected"), [this] { addSelected(); }))
    , m_addAll(makeButton(Text::tr("Add all"), [this] { add(m_findings->rows()); }))
{
    setTitle(this, Text::tr("Search for modules"));
    nameForReaders(m_progress, Text::tr("Progress"));
    m_progress->setValue(0);
    m_progress->setFixedWidth(160);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_start->setDefault(true);
    m_banner->addWidget(m_listen);
    QHBoxLayout *running = row({m_start, m_cancel, m_progress, m_status});
    running->setStretch(3, 1);
    QVBoxLayout *content = column({m_form, running, m_view, m_banner,
                                   row({m_addSelected, m_addAll, FreeSpace,
                                        makeButton(Text::tr("Close"), [this] { reject(); })})});
    content->setStretch(2, 1);
    setLayout(content);
    resizeWithinScreen(this, {860, 580});
    connect(m_view, &TableView::activated, this, &SearchDialog::addSelected);
    bindTo(this, [this] { refresh(); })->every(100ms);
}

Text SearchDialog::findingCell(const Finding &finding, int index) const
{
    const Target &target = finding.target;
    const Text note = finding.isDoubtful()               ? finding.doubt
                      : m_session.plant.moduleAt(target) ? Text::tr("In the plant")
                                                         : Text();
    return QList{finding.identity.title(), target.station.describe(target.endpoint),
                 titleOf(target.station.protocol), Text::plain(finding.identity.firmware),
                 note}[index];
}

void SearchDialog::start()
{
    const auto options = m_form->options();
    if (!options) {
        m_banner->showError(options.error());
        return;
    }
    m_banner->clear();
    m_isCancelled = false;
    m_report = std::make_unique<SearchReport>();
    m_findings->setRows({});
    m_job.start(
        [this, wanted = *options](const std::stop_token &stop) {
            return search(m_session.workspace.lines, m_session.workspace.catalogue, wanted,
                          *m_report, stop);
        },
        [this, wanted = *options](const Result<> &outcome) { finish(outcome, wanted); });
    refresh();
    m_cancel->setFocus();
}

void SearchDialog::finish(const Result<> &outcome, const SearchOptions &options)
{
    refresh();
    m_progress->setValue(m_isCancelled ? 0 : m_progress->maximum());
    if (!outcome)
        m_banner->showError(outcome.error());
    else if (!m_isCancelled && m_findings->rowCount() == 0 && m_banner->isHidden())
        m_banner->showMessage(Tone::Warning, nothingFoundAdvice(options));
}

void SearchDialog::refresh()
{
    constexpr int mostWarnings = 3;
    const SearchStatus status = m_report->status();
    if (status.findings.size() > m_findings->rowCount()) {
        m_findings->append(status.findings.sliced(m_findings->rowCount()));
        m_view->fitColumns();
    }
    const bool isRunning = m_job.isRunning();
    if (m_cancel->isEnabled()) {
        QList<Text> warnings;
        for (const Error &warning : status.warnings.mid(0, mostWarnings))
            warnings.append(warning.text());
        m_banner->showMessage(Tone::Warning, Text::sentences(warnings));
        m_progress->setValue(int(status.fraction * m_progress->maximum()));
    }
    m_status->setText(isRunning && !status.place.isEmpty() ? status.describe().toString()
                                                           : QString());
    m_form->setEnabled(!isRunning);
    m_start->setEnabled(!isRunning);
    m_cancel->setEnabled(isRunning);
    m_listen->setVisible(!status.crowded.isEmpty());
    m_addSelected->setEnabled(m_view->selectedRow() >= 0);
    m_addAll->setEnabled(m_findings->rowCount() > 0);
}

void SearchDialog::addSelected()
{
    QList<Finding> findings;
    for (const int row : m_view->commands().selectedRows())
        findings.append(m_findings->rows()[row]);
    add(findings);
}

void SearchDialog::add(const QList<Finding> &findings)
{
    for (const Finding &finding : findings) {
        // A doubtful one is added only if it is asked for alone.
        if (finding.isDoubtful() && findings.size() > 1)
            continue;
        if (PlantModule *known = m_session.plant.moduleAt(finding.target))
            emit moduleAdded(known);
        else if (const auto module = m_session.connectTo(
                     {.name = freeName(m_session.plant.entries(), finding.target),
                      .target = finding.target}))
            emit moduleAdded(*module);
    }
    m_findings->refresh();
}

void SearchDialog::listenToCrowded()
{
    for (const Endpoint &endpoint : m_report->status().crowded)
        listenTo(parentWidget(), m_session, endpoint);
    if (!m_job.isRunning())
        hide();
}

void SearchDialog::reject()
{
    m_isCancelled = true;
    m_job.cancel();
    QDialog::reject();
}

} // namespace dam::ui
