#pragma once

#include "settings/batch.h"
#include "ui/models/list_model.h"

#include <QWidget>

namespace dam::ui {

class TableView;

/// What a batch would write, as a table, and below it what else would happen. Modules of which the
/// same is to be said share a row.
class BatchView final : public QWidget
{
    Q_OBJECT

public:
    explicit BatchView(const Text &newValueHeading);

    void showBatch(const Batch &batch, const QList<Error> &failures = {});
    TableView *changes() const { return m_changeView; }

private:
    TextModel *m_changes;
    TableView *m_changeView;
    TextModel *m_notes;
    TableView *m_noteView;
};

/// A table for rowsOf().
TextModel *makeDifferenceModel(const Text &sourceHeading);
QList<TextRow> rowsOf(const QList<Difference> &differences, const ModuleEntry &entry);

} // namespace dam::ui
