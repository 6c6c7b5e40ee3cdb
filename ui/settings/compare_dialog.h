#pragma once

#include "plant/plant_module.h"
#include "settings/batch.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/prompt.h"

#include <QDialog>

namespace dam::ui {

class Banner;
class BatchView;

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
    QList<WantedSettings> wantedSettings() const;
    QList<PointList> selectedPoints() const;
    void leaveOutSelected();
    void acceptSelected();
    void compareAfresh();
    void compareAll(
        const QList<Error> &failures = {}, const Continuation &then = [] {});
    void showBatch(const Batch &batch, const QList<Error> &failures);
    void restoreAll();
    void compareAfterRestoring(const QList<Error> &failures);

    const Origin m_origin;
    QList<Item> m_items;
    Batch m_batch;
    BatchView *m_view;
    QCheckBox *m_outputs;
    QCheckBox *m_addresses;
    QCheckBox *m_feed;
    Banner *m_banner;
    QPushButton *m_restore;
};

} // namespace dam::ui
