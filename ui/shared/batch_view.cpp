#include "ui/shared/batch_view.h"

#include "catalogue/value_format.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

namespace {

QList<TextRow> noteRowsOf(const Batch &batch)
{
    QList<Text> notes;
    QList<QList<Text>> modules;
    QList<TextRow> rows;
    for (const ModulePlan &plan : batch) {
        if (plan.failure)
            rows.append({{plan.module->title(), plan.failure->text()}, Tone::Bad});
        for (const Text &note : plan.consequences) {
            if (!notes.contains(note)) {
                notes.append(note);
                modules.emplace_back();
            }
            modules[notes.indexOf(note)].append(plan.module->title());
        }
    }
    for (qsizetype i = 0; i < notes.size(); ++i)
        rows.append({{Text::list(modules[i]), notes[i]}});
    return rows;
}

} // namespace

BatchView::BatchView(const Text &newValueHeading)
    : m_changes(makeDifferenceModel(newValueHeading))
    , m_changeView(
          new TableView(m_changes, Text::tr("Differences"), Text::tr("No setting differs.")))
    , m_notes(makeTextModel({Text::tr("Module"), Text::tr("What will happen")}))
    , m_noteView(new TableView(m_notes, Text::tr("Consequences"), {}))
{
    m_noteView->wrapCells();
    QVBoxLayout *content = column({m_changeView, m_noteView});
    content->setStretch(0, 3);
    content->setStretch(1, 2);
    content->setContentsMargins({});
    setLayout(content);
    m_noteView->hide();
}

void BatchView::showBatch(const Batch &batch, const QList<Error> &failures)
{
    QList<TextRow> changes;
    for (const ModulePlan &plan : batch)
        changes += rowsOf(plan.changes, plan.module->entry());
    m_changeView->clearSelection();
    m_changes->setRows(changes);
    m_changeView->fitColumns();

    QList<TextRow> notes;
    for (const Error &failure : failures)
        notes.append({{Text::tr("Not written"), failure.text()}, Tone::Bad});
    m_notes->setRows(notes + noteRowsOf(batch));
    m_noteView->setVisible(m_notes->rowCount() > 0);
    m_noteView->fitColumns();
}

TextModel *makeDifferenceModel(const Text &sourceHeading)
{
    return makeTextModel(
        {Text::tr("Module"), Text::tr("Setting"), Text::tr("In the module"), sourceHeading});
}

QList<TextRow> rowsOf(const QList<Difference> &differences, const ModuleEntry &entry)
{
    QList<TextRow> rows;
    for (const Difference &difference : differences) {
        const Point &point = difference.point();
        Text present = readoutText(point, difference.actual);
        Text wanted = readoutText(point, difference.saved.value, difference.saved.range);
        // Neighbouring codes may round alike.
        if (present == wanted) {
            present = difference.actualText();
            wanted = difference.savedText();
        }
        rows.append({{entry.title(), entry.titleOf(point), present, wanted}});
    }
    return rows;
}

} // namespace dam::ui
