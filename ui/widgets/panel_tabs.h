#pragma once

#include "base/text.h"

#include <QTabWidget>

class QPushButton;

namespace dam::ui {

/// The parts of the main window that take in panels: a bench, a recording, a line's traffic.
enum class PanelArea { Loops, Trend, Traffic, Bench, Drawer };

/// Tabs for the panels of one area, each under its window title. A tab's button closes its panel,
/// which may decline.
class PanelTabs final : public QTabWidget
{
    Q_OBJECT

public:
    PanelTabs(PanelArea area, const Text &name);

    /// Takes the panel into that area of the main window unless it is there, and shows it.
    static void bringUp(PanelArea area, QWidget *panel);
    /// Takes it out at once, and deletes it later.
    static void dismiss(QWidget *panel);

signals:
    /// A panel is to be seen.
    void wanted();
    void panelRemoved();

protected:
    void tabRemoved(int /*index*/) override { emit panelRemoved(); }

private:
    void addPanel(QWidget *panel);
};

/// A Close button that does as the tab's own.
QPushButton *makeCloseButtonFor(QWidget *panel);

} // namespace dam::ui
