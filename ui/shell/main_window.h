#pragma once

#include "ui/plant/file_commands.h"
#include "ui/shell/page_stack.h"

#include <QMainWindow>

namespace dam::ui {

class Banner;
class PanelTabs;
class PlantView;
class SearchDialog;

/// Puts the parts of the window together. What the menus do lives with each feature.
class MainWindow final : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Session &session);

    Session &session() const { return m_session; }
    FileCommands &files() { return m_files; }
    PlantView &view() const { return *m_view; }
    PageStack &pages() const { return *m_pages; }

    void showSearch();
    /// An empty trend is first given the chosen module's values. Returns the page.
    QWidget *showTrend();
    void toggleEvents();
    void saveLayout();

protected:
    bool event(QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addPages();
    void addDrawer();
    void connectSession();
    void fillEmptyTrend();
    void refreshTitle();
    void closePlantAndQuit();

    Session &m_session;
    FileCommands m_files;
    PageStack *m_pages = new PageStack;
    PlantView *m_view = nullptr;
    PanelTabs *m_trend = nullptr;
    PanelTabs *m_drawer = nullptr;
    Banner *m_banner;
    SearchDialog *m_search = nullptr;
    bool m_mayClose = false;
    bool m_isInCloseEvent = false;
};

} // namespace dam::ui
