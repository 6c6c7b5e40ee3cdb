#pragma once

#include "trigger/followed_file.h"
#include "ui/listen/observer_view.h"
#include "ui/shared/session.h"

#include <QTimer>

class QComboBox;
class QLineEdit;
class QMenu;

namespace dam::ui {

class Banner;

/// Decodes a capture, a log or saved traffic as a line is decoded live, and follows it as it grows.
class SavedTrafficPanel final : public QWidget
{
    Q_OBJECT

public:
    /// Asks for the file.
    static void openFile(QWidget *parent, Session &session);

private:
    SavedTrafficPanel(Session &session, QString path);

    QComboBox *makeOriginBox();
    QLineEdit *makePortField();
    void decode();
    void follow();
    void showSummary();
    void listModules();
    void nameModule(const ModuleEntry &entry);

    Session &m_session;
    const QString m_path;
    /// The line of the plant that the file is from, if the user has said so.
    std::optional<ModuleEntries> m_origin;
    /// What the user has said of single modules.
    ModuleEntries m_named;
    QList<quint16> m_ports;
    double m_deadband = usualDeadband;
    std::shared_ptr<FollowedFile> m_file;
    Result<> m_outcome;
    Banner *m_banner;
    ObserverView *m_view;
    QMenu *m_modules;
    QTimer m_timer;
};

} // namespace dam::ui
