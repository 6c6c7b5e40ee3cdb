#pragma once

#include "plant/plant_module.h"
#include "settings/restore.h"
#include "ui/models/list_model.h"
#include "ui/widgets/prompts/prompt.h"

#include <QDialog>

class QPlainTextEdit;

namespace dam::ui {

class Banner;
class TableView;

/// Shows how modules differ from settings, and what restoring them would do, and then restores.
class CompareDialog final : public QDialog
{
    Q_OBJECT

public:
    struct Item
    {
        PlantModule *module = nullptr;
        /// Asked again before writing, since a file may have changed.
        std::function<Result<Settings>()> settings;
        /// Takes the module's values for these points into the plant. Null where there is no such
        /// file.
        std::function<void(const PointList &)> accept;
        PointList leftOut;
    };

    /// A copy never takes the address along.
    enum Origin { OwnSettings, CopiedSettings };

    /// Opens one, and starts to compare.
    static void openFor(QWidget *parent, QList<Item> items, Origin origin);

private:
    CompareDialog(QList<Item> items, Origin origin, QWidget *parent);

    Scope scope() const;
    QList<PlantModule *> modules() const;
    Result<Settings> settingsOf(qsizetype index) const;
    QList<PointList> selectedPoints() const;
    void leaveOutSelected();
    void acceptSelected();
    void compareAfresh();
    void compareAll(
        const QList<Text> &earlierNotes = {}, const Continuation &then = [] {});
    void showPlans(const QList<Result<RestorePlan>> &plans, const QList<Text> &earlierNotes);
    bool needsFeeding(qsizetype index) const;
    void restoreAll();
    void compareAfterRestoring(const QList<Text> &failures);

    const Origin m_origin;
    QList<Item> m_items;
    QList<RestorePlan> m_plans;
    TextModel *m_differences;
    TableView *m_view;
    QPlainTextEdit *m_notes;
    QCheckBox *m_outputs;
    QCheckBox *m_addresses;
    QCheckBox *m_feed;
    Banner *m_banner;
    QPushButton *m_restore;
};

/// A table for rowsOf().
TextModel *makeDifferenceModel(const Text &sourceHeading);
QList<TextRow> rowsOf(const QList<Difference> &differences, const ModuleEntry &entry);

} // namespace dam::ui
