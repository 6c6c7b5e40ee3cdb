#include "ui/loops/check_list.h"

#include "reports/handover.h"
#include "ui/widgets/table_view.h"

#include <QProgressBar>

namespace dam::ui {

namespace {

constexpr int resultColumn = 3;

Tone toneOfCheck(const CheckItem &item)
{
    if (item.state == CheckState::Fail)
        return Tone::Bad;
    return item.state == CheckState::Stale ? Tone::Warning : Tone::Plain;
}

ListModel<CheckItem> *makeCheckModel(CheckKind kind)
{
    const bool isLoops = kind == CheckKind::Loop;
    const auto cellOf = [cellsOf = isLoops ? loopCellsOf : safeStateCellsOf](const CheckItem &item,
                                                                             int column) {
        constexpr std::array marks{u'○', u'✓', u'✗', u'!'};
        Text cell = cellsOf(item)[column];
        if (column == resultColumn)
            return Text::plain(u"%1 %2"_s).arg(QString(marks.at(size_t(item.state))), cell);
        return cell;
    };
    auto *model = new ListModel<CheckItem>(
        (isLoops ? loopTableOf({}) : safeStateTableOf({})).headings, cellOf, toneOfCheck);
    return model->markSelfContained();
}

} // namespace

CheckList::CheckList(CheckKind kind, const QList<Part> &controls)
    : m_model(makeCheckModel(kind))
    , m_view(kind == CheckKind::Loop
                 ? new TableView(m_model, Text::tr("Loop checks"),
                                 Text::tr("Give channels their tags, or import an I/O list, and "
                                          "their loops will be listed here."))
                 : new TableView(m_model, Text::tr("Fail-safe tests"),
                                 Text::tr("No output is in use.")))
    , m_bar(new QProgressBar)
    , m_progress(makeLabel())
{
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(180, Spacing::usual);
    nameForReaders(m_bar, Text::tr("Progress"));
    m_progress->setObjectName(u"progress"_s);

    setLayout(column({row(controls + QList<Part>{FreeSpace, m_view->commands().makeTools()}),
                      m_view, row({m_bar, m_progress, FreeSpace})}));
    layout()->setContentsMargins({});
    setFocusProxy(m_view);
    connect(m_view, &TableView::activated, this, &CheckList::activated);
    onLanguage(this, [this] { m_progress->setText(describeProgress(items()).toString()); });
}

void CheckList::setItems(const CheckItems &items)
{
    if (items == m_model->rows())
        return;
    m_model->setRows(items);
    m_view->fitColumns();
    if (m_view->selectedRow() < 0)
        selectNextToDo();
    m_bar->setRange(0, std::max(1, int(items.size())));
    m_bar->setValue(int(countOf(items, CheckState::Pass)));
    m_progress->setText(describeProgress(items).toString());
}

CheckItems CheckList::selectedItems() const
{
    CheckItems selected;
    for (const int index : m_view->commands().selectedRows())
        selected.append(items().at(index));
    return selected;
}

void CheckList::selectNextToDo()
{
    const QList<int> shown = m_view->commands().shownRows();
    const qsizetype present = shown.indexOf(m_view->selectedRow());
    for (qsizetype step = 1; step <= shown.size(); ++step) {
        const qsizetype place = (present + step) % shown.size();
        const CheckState state = items().at(shown[place]).state;
        if (state == CheckState::Open || state == CheckState::Stale) {
            m_view->setCurrentIndex(m_view->model()->index(int(place), 0));
            // The panel of the check is about to cover the lower rows.
            m_view->scrollTo(m_view->currentIndex(), QAbstractItemView::PositionAtCenter);
            return;
        }
    }
}

} // namespace dam::ui
