#pragma once

#include "ui/listen/observer_view.h"
#include "ui/shared/session.h"

#include <QWidget>

class QComboBox;
class QMenu;

namespace dam::ui {

/// Decodes a traffic file or a hex dump as a line is decoded live.
class SavedTrafficPanel final : public QWidget
{
    Q_OBJECT

public:
    /// Asks for the file.
    static void openFile(QWidget *parent, Session &session);

private:
    SavedTrafficPanel(Session &session, SavedTraffic traffic);
    static void load(QWidget *parent, Session &session, const QString &path);
    QComboBox *makeOriginBox();
    void decode();
    void showSummary();
    void nameModule(int address);

    const Catalogue &m_catalogue;
    const SavedTraffic m_traffic;
    /// Of the file, and then of each line of the plant.
    QList<ModuleEntries> m_origins;
    ModuleEntries m_entries;
    std::shared_ptr<const LineObserver> m_observer;
    ObserverView *m_view;
    QMenu *m_modules;
};

} // namespace dam::ui
