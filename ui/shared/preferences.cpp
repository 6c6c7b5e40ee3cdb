#include "ui/shared/preferences.h"

#include "plant/plant_file.h"

#include "ui/widgets/binding.h"
#include <QCryptographicHash>

namespace dam::ui {

namespace {

constexpr int mostRecent = 8;

QString plantKey(const QString &path, const QString &key)
{
    const QByteArray digest = QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha1);
    return u"plants/%1/%2"_s.arg(QString::fromLatin1(digest.toHex()), key);
}

} // namespace

Preferences::Preferences(const QString &folder)
    : m_settings(folder + u"/settings.ini"_s, QSettings::IniFormat)
{
    if (!m_settings.contains("format"))
        m_settings.setValue("format", format);
}

Language Preferences::language() const
{
    return valueNamed(languageNames, m_settings.value("language").toString())
        .value_or(systemLanguage());
}

void Preferences::setLanguage(Language language)
{
    m_settings.setValue("language", nameOf(languageNames, language));
}

Theme Preferences::theme() const
{
    return valueNamed(themeNames, m_settings.value("theme").toString()).value_or(Theme::System);
}

void Preferences::setTheme(Theme theme)
{
    m_settings.setValue("theme", nameOf(themeNames, theme));
}

bool Preferences::hidesUnusedChannels() const
{
    return m_settings.value("hides_unused").toBool();
}

void Preferences::setHidesUnusedChannels(bool isOn)
{
    m_settings.setValue("hides_unused", isOn);
    emit AppearanceSignal::instance()->switched();
}

QByteArray Preferences::layout(const QString &part) const
{
    return m_settings.value(u"layout/"_s + part).toByteArray();
}

void Preferences::setLayout(const QString &part, const QByteArray &state)
{
    m_settings.setValue(u"layout/"_s + part, state);
}

QStringList Preferences::recentFiles() const
{
    return m_settings.value("recent/files").toStringList();
}

void Preferences::addRecentFile(const QString &path)
{
    QStringList files = QStringList{path} + recentFiles();
    files.removeDuplicates();
    m_settings.setValue("recent/files", files.mid(0, mostRecent));
}

ModuleEntries Preferences::recentConnections(const Catalogue &catalogue) const
{
    ModuleEntries entries;
    for (const QString &json : m_settings.value("recent/connections").toStringList()) {
        if (const auto one = readPlant(json.toUtf8(), catalogue))
            entries += *one;
    }
    return entries;
}

// Each is kept as a plant file of one module, so that there is no second format.
void Preferences::addRecentConnection(const Target &target, const Catalogue &catalogue)
{
    ModuleEntries entries = recentConnections(catalogue);
    entries.removeIf([&](const ModuleEntry &entry) { return isSamePlace(entry.target, target); });
    entries.prepend({.target = target});
    QStringList stored;
    for (const ModuleEntry &entry : entries.mid(0, mostRecent))
        stored.append(QString::fromUtf8(plantToJson({entry}).simplified()));
    m_settings.setValue("recent/connections", stored);
}

Split Preferences::recordingSplit() const
{
    return valueNamed(splitNames, m_settings.value("recording/split").toString())
        .value_or(Split::Never);
}

void Preferences::setRecordingSplit(Split split)
{
    m_settings.setValue("recording/split", nameOf(splitNames, split));
}

bool Preferences::continuesRecordings() const
{
    return m_settings.value("recording/continues").toBool();
}

void Preferences::setContinuesRecordings(bool isOn)
{
    m_settings.setValue("recording/continues", isOn);
}

QStringList Preferences::ofPlant(const QString &path, const QString &key) const
{
    return m_settings.value(plantKey(path, key)).toStringList();
}

void Preferences::setOfPlant(const QString &path, const QString &key, const QStringList &values)
{
    if (values.isEmpty())
        m_settings.remove(plantKey(path, key));
    else
        m_settings.setValue(plantKey(path, key), values);
}

QString Preferences::rememberedText(const QString &key) const
{
    return m_settings.value(u"bench/"_s + key).toString();
}

void Preferences::rememberText(const QString &key, const QString &text)
{
    m_settings.setValue(u"bench/"_s + key, text);
}

} // namespace dam::ui
