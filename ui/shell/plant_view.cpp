#include "ui/shell/plant_view.h"

#include "settings/replacement.h"
#include "ui/models/plant_tree_model.h"
#include "ui/module/module_page.h"
#include "ui/overview/channel_panel.h"
#include "ui/shared/module_binding.h"
#include "ui/shell/plant_tree.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"

#include <QStackedWidget>

namespace dam::ui {

PlantView::PlantView(Session &session, QWidget *welcome)
    : m_session(session)
    , m_model(new PlantTreeModel(session.plant))
    , m_tree(new PlantTree(session, m_model))
    , m_stack(new QStackedWidget)
    , m_overview(new ChannelPanel(session, nullptr))
{
    m_tree->hide();
    m_stack->addWidget(welcome);
    m_stack->addWidget(m_overview);
    addWidget(m_tree);
    addWidget(m_stack);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({264, 1036});

    connect(m_tree, &PlantTree::menuWanted, this, &PlantView::choose);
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
    connect(m_overview, &ChannelPanel::chosen, this, &PlantView::goTo);
}

void PlantView::goTo(const PlantChannel &channel)
{
    choose(channel.module);
    if (channel.channel)
        m_pages[channel.module]->showChannel(*channel.channel);
    else
        m_tree->setFocus();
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
    emit wanted();
}

void PlantView::showOverview()
{
    showOverviewPage();
    emit wanted();
}

void PlantView::showOverviewPage()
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
        showOverviewPage();
}

void PlantView::showUsualPage()
{
    const QList<PlantModule *> &modules = m_session.plant.modules();
    m_tree->setHidden(modules.isEmpty());
    if (m_stack->currentIndex() != 0 || modules.isEmpty())
        return;
    if (modules.size() > 1) {
        showOverviewPage();
    } else {
        m_tree->setCurrentIndex(m_model->indexOf(modules.first()));
        showPage(modules.first());
    }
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
