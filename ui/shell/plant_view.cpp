#include "ui/shell/plant_view.h"

#include "settings/replacement.h"
#include "ui/models/plant_tree_model.h"
#include "ui/module/module_page.h"
#include "ui/overview/channel_panel.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/table_view.h"

#include <QHeaderView>
#include <QStackedWidget>

namespace dam::ui {

PlantView::PlantView(Session &session, QWidget *welcome)
    : m_session(session)
    , m_model(new PlantTreeModel(session.plant))
    , m_tree(new TableView(m_model, Text::tr("Modules"),
                           Text::tr("No modules yet. Search for them, or add one by hand.")))
    , m_stack(new QStackedWidget)
    , m_overview(new ChannelPanel(session, nullptr))
{
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(8);
    m_tree->setItemsExpandable(false);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_tree->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_tree->header()->setResizeContentsPrecision(0);
    m_stack->addWidget(welcome);
    m_stack->addWidget(m_overview);
    addWidget(m_tree);
    addWidget(m_stack);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({286, 1070});

    connect(m_model, &QAbstractItemModel::rowsInserted, this,
            [this](const QModelIndex &parent, int first) {
                if (parent.isValid() && first == 0) {
                    m_tree->expand(parent);
                    m_tree->setFirstColumnSpanned(parent.row(), {}, true);
                }
            });
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &index) {
                // While a plant closes, the selection runs through every module that is left.
                QMetaObject::invokeMethod(
                    this,
                    [this, row = QPersistentModelIndex(index)] {
                        if (row.isValid() && row == m_tree->currentIndex())
                            showRow(row);
                    },
                    Qt::QueuedConnection);
            });
    connect(&session.plant, &Plant::aboutToRemove, this, &PlantView::dropPage);
    connect(&session.plant, &Plant::changed, this, &PlantView::showUsualPage);
    connect(m_overview, &ChannelPanel::trendWanted, this, &PlantView::trendWanted);
    connect(m_overview, &ChannelPanel::recordingWanted, this, &PlantView::recordingWanted);
    connect(m_overview, &ChannelPanel::chosen, this, [this](const PlantChannel &row) {
        choose(row.module);
        if (row.channel)
            m_pages[row.module]->showChannel(*row.channel);
    });
}

QWidget *PlantView::tree() const
{
    return m_tree;
}

void PlantView::choose(PlantModule *module)
{
    if (!module)
        return;
    m_tree->setCurrentIndex(m_model->indexOf(module));
    showPage(module);
}

void PlantView::showOverview()
{
    m_tree->setCurrentIndex(m_model->overviewIndex());
    m_stack->setCurrentWidget(m_overview);
    m_current = nullptr;
    emit currentChanged();
}

void PlantView::showRow(const QModelIndex &row)
{
    if (PlantModule *module = m_model->moduleAt(row))
        showPage(module);
    else if (row.row() == m_model->overviewIndex().row())
        showOverview();
}

void PlantView::showUsualPage()
{
    const QList<PlantModule *> &modules = m_session.plant.modules();
    if (m_stack->currentIndex() != 0)
        return;
    if (modules.size() > 1)
        showOverview();
    else
        choose(modules.value(0));
}

void PlantView::showPage(PlantModule *module)
{
    ModulePage *&page = m_pages[module];
    if (!page) {
        auto *created = new ModulePage(m_session, *module);
        connect(created, &ModulePage::newHostWanted, this,
                [this, module] { followNewHost(*module); });
        connect(created, &ModulePage::trendWanted, this, &PlantView::trendWanted);
        connect(created, &ModulePage::recordingWanted, this, &PlantView::recordingWanted);
        m_stack->addWidget(created);
        page = created;
    }
    m_stack->setCurrentWidget(page);
    m_current = module;
    emit currentChanged();
}

void PlantView::followNewHost(PlantModule &module)
{
    runWithProgress<Result<Target>>(
        contextFor(this, {&module}), Text::tr("Looking for the module"),
        [&](const Progress &progress, const auto &done) {
            module.findAtNewHost(progress.stop, done);
        },
        [this, &module](const Result<Target> &place) {
            if (!succeeded(this, statusOf(place)))
                return;
            const auto moved = moveToNewHost(m_session.plant, module, *place);
            if (succeeded(this, statusOf(moved)))
                choose(*moved);
        });
}

void PlantView::dropPage(const PlantModule *module)
{
    if (module == m_current || m_session.plant.modules().size() == 1) {
        m_stack->setCurrentIndex(0);
        m_current = nullptr;
        emit currentChanged();
    }
    delete m_pages.take(module);
}

} // namespace dam::ui
