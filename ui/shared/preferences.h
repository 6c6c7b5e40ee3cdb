#pragma once

#include "plant/module_entry.h"
#include "plant/workspace.h"
#include "recording/recording_writer.h"
#include "ui/widgets/theme.h"

#include <QSettings>

namespace dam::ui {

/// What the window remembers between runs, in settings.ini in the data folder.
class Preferences
{
public:
    static constexpr int format = 1;

    explicit Preferences(const QString &folder);

    /// The system's, until the user has chosen.
    Language language() const;
    void setLanguage(Language language);
    Theme theme() const;
    void setTheme(Theme theme);

    bool hidesUnusedChannels() const;
    void setHidesUnusedChannels(bool isOn);

    QByteArray layout(const QString &part) const;
    void setLayout(const QString &part, const QByteArray &state);

    /// Newest first.
    QStringList recentFiles() const;
    void addRecentFile(const QString &path);
    ModuleEntries recentConnections(const Catalogue &catalogue) const;
    void addRecentConnection(const Target &target, const Catalogue &catalogue);

    Split recordingSplit() const;
    void setRecordingSplit(Split split);
    bool continuesRecordings() const;
    void setContinuesRecordings(bool isOn);
    /// What is remembered of one plant, which its file's path names.
    QStringList ofPlant(const QString &path, const QString &key) const;
    void setOfPlant(const QString &path, const QString &key, const QStringList &values);

    /// What was last typed into a field, such as one of the bench.
    QString rememberedText(const QString &key) const;
    void rememberText(const QString &key, const QString &text);

private:
    QSettings m_settings;
};

} // namespace dam::ui
