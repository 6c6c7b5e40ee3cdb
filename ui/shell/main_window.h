#pragma once

#include "ui/plant/file_commands.h"

#include <QMainWindow>
#include <QPointer>

class QSplitter;

namespace dam::ui {

class Banner;
class PlantView;
class SearchDialog;
class TrendWindow;

/// Puts the parts of the window together. What the menus do lives with each feature.
class MainWindow final : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Session &session);

    Session &session() const { return m_session; }
    FileCommands &files() { return m_files; }
    PlantView &view() const { return *m_view; }

    void showSearch();
    /// An empty trend is first given the chosen module's values.
    TrendWindow *showTrend();

protected:
    void closeEvent(QCloseEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void refreshTitle();
    void closePlantAndQuit();

    Session &m_session;
    FileCommands m_files;
    PlantView *m_view = nullptr;
    QSplitter *m_splitter;
    Banner *m_banner;
    SearchDialog *m_search = nullptr;
    TrendWindow *m_trend = nullptr;
    bool m_mayClose = false;
    bool m_isInCloseEvent = false;
};

} // namespace dam::ui
