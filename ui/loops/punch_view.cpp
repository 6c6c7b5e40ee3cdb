#include "ui/loops/punch_view.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/line_prompt.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

namespace {

Text punchCell(const PunchItem &item, int column)
{
    const Text state =
        item.acceptance ? Text::tr("Accepted") : Text::tr("Open", "a check that is still to do");
    return QList{state,
                 item.source,
                 Text::plain(item.module),
                 item.subject,
                 item.finding,
                 item.acceptance ? item.describeAcceptance() : item.note}[column];
}

Tone toneOfPunchItem(const PunchItem &item)
{
    return item.acceptance ? Tone::Quiet : Tone::Plain;
}

bool isShownAlike(const PunchItem &one, const PunchItem &other)
{
    return one.id == other.id && one.finding == other.finding && one.note == other.note
           && one.describeAcceptance() == other.describeAcceptance();
}

} // namespace

PunchView::PunchView(Session &session)
    : m_session(session)
    , m_model(new ListModel<PunchItem>({Text::tr("State"), Text::tr("Kind"), Text::tr("Module"),
                                        Text::tr("Tag"), Text::tr("Finding"), Text::tr("Note")},
                                       punchCell, toneOfPunchItem))
    , m_view(new TableView(m_model, Text::tr("Punch list"), Text::tr("Nothing is wrong or risky.")))
    , m_accept(makeButton(Text::tr("Accept as intended…"), [this] { accept(); }))
    , m_reopen(makeButton(Text::tr("Reopen"), [this] { reopen(); }))
{
    m_view->wrapCells();
    setLayout(
        column({row({m_accept, m_reopen, FreeSpace, m_view->commands().makeTools()}), m_view}));
    layout()->setContentsMargins({});
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &PunchView::enableButtons);
    connect(m_view, &TableView::activated, m_accept, &QPushButton::click);
    enableButtons();
}

void PunchView::setList(const PunchList &list)
{
    if (std::ranges::equal(list, m_model->rows(), isShownAlike))
        return;
    m_model->setRows(list);
    m_view->fitColumns();
    enableButtons();
}

void PunchView::enableButtons()
{
    const int index = m_view->selectedRow();
    const bool isAccepted = m_model->rows().value(index).acceptance.has_value();
    m_accept->setEnabled(index >= 0 && !isAccepted);
    m_reopen->setEnabled(isAccepted);
}

void PunchView::accept()
{
    PunchList items;
    for (const int index : m_view->commands().selectedRows())
        items.append(m_model->rows().at(index));
    const Text subject =
        items.size() == 1 ? items.first().finding : Text::tr("Findings: %1").arg(items.size());
    askForLine(this, Text::tr("Accept as intended"), subject, Text::tr("Reason"), {},
               [this, items](const QString &reason) -> Result<> {
                   for (const PunchItem &item : items) {
                       const auto acceptance = acceptanceOf(item, reason);
                       if (!acceptance)
                           return acceptance.error();
                       m_session.workspace.remember(*acceptance);
                   }
                   emit decided();
                   return {};
               });
}

void PunchView::reopen()
{
    for (const int index : m_view->commands().selectedRows()) {
        if (const PunchItem &item = m_model->rows().at(index); item.acceptance)
            m_session.workspace.remember(withdrawalOf(item));
    }
    emit decided();
}

} // namespace dam::ui
