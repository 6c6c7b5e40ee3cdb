#include "ui/widgets/panel_tabs.h"

#include "ui/widgets/kit.h"

#include <QMap>
#include <QPointer>
#include <QTabBar>

namespace dam::ui {

namespace {

QMap<PanelArea, QPointer<PanelTabs>> &tabsByArea()
{
    static QMap<PanelArea, QPointer<PanelTabs>> tabs;
    return tabs;
}

} // namespace

PanelTabs::PanelTabs(PanelArea area, const Text &name)
{
    tabsByArea().insert(area, this);
    nameForReaders(tabBar(), name);
    setDocumentMode(true);
    setElideMode(Qt::ElideMiddle);
}

void PanelTabs::addPanel(QWidget *panel)
{
    panel->setAttribute(Qt::WA_DeleteOnClose);
    const int index = addTab(panel, withAmpersands(panel->windowTitle()));
    QToolButton *close =
        makeIconButton(u"close"_s, Text::tr("Close this tab"), [panel] { panel->close(); });
    close->setIconSize({Spacing::wide, Spacing::wide});
    close->setFixedSize(Spacing::section, Spacing::section);
    tabBar()->setTabButton(index, QTabBar::RightSide, close);
    connect(panel, &QWidget::windowTitleChanged, this, [this, panel](const QString &title) {
        setTabText(indexOf(panel), withAmpersands(title));
    });
}

void PanelTabs::bringUp(PanelArea area, QWidget *panel)
{
    PanelTabs *tabs = tabsByArea().value(area);
    if (tabs->indexOf(panel) < 0)
        tabs->addPanel(panel);
    tabs->setCurrentWidget(panel);
    emit tabs->wanted();
}

void PanelTabs::dismiss(QWidget *panel)
{
    Binding::stopAllIn(panel);
    panel->hide();
    panel->setParent(nullptr);
    panel->deleteLater();
}

QPushButton *makeCloseButtonFor(QWidget *panel)
{
    return makeButton(Text::tr("Close"), [panel] { panel->close(); });
}

} // namespace dam::ui
