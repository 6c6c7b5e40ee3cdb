#include "plant/drafts.h"

#include "base/files.h"
#include "base/json_node.h"
#include "base/store.h"
#include "plant/plant_format.h"

#include <QJsonDocument>
#include <QUuid>

namespace dam {

namespace {

// So that typing does not wait for the disk.
constexpr auto draftDelay = 500ms;

std::unique_ptr<QLockFile> lockOf(const QString &draftFile)
{
    auto lock = std::make_unique<QLockFile>(draftFile + u".lock"_s);
    lock->setStaleLockTime(0); // only the end of its process makes it stale
    return lock;
}

QByteArray draftJsonOf(const Plant &plant)
{
    const QJsonObject root{
        {u"format"_s, Draft::format},
        {u"kind"_s, u"draft"_s},
        {u"path"_s, plant.path()},
        {u"digest"_s, QString::fromLatin1(plant.savedDigest().toHex())},
        {u"time"_s, QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs)},
        {u"plant"_s, QJsonDocument::fromJson(plantToJson(plant.entries())).object()}};
    return QJsonDocument(root).toJson(QJsonDocument::Compact);
}

} // namespace

Result<Draft> readDraft(const QByteArray &json, const Catalogue &catalogue)
{
    const auto root = JsonNode::parseDocument(json, u"draft"_s, Draft::format);
    if (!root)
        return root.error();
    const auto entries =
        readPlant(QJsonDocument((*root)["plant"].value().toObject()).toJson(), catalogue);
    if (!entries)
        return entries.error();
    return root->resultOf(
        Draft{.plantPath = (*root)["path"].optionalString(),
              .digest = QByteArray::fromHex((*root)["digest"].optionalString().toLatin1()),
              .time = QDateTime::fromString((*root)["time"].string(), Qt::ISODateWithMs),
              .entries = *entries});
}

Drafts::Drafts(Plant &plant)
    : m_plant(plant)
    , m_folder(plant.workspace().folder + u"/drafts"_s)
{
    beginAnother();
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &Drafts::save);
    connect(&plant, &Plant::changed, this, [this] {
        if (!m_delay.isActive())
            m_delay.start(draftDelay);
    });
    connect(&plant, &Plant::aboutToReset, this, [this] {
        if (m_delay.isActive())
            save();
        beginAnother();
    });
}

void Drafts::beginAnother()
{
    m_lock.reset();
    m_file = u"%1/%2.json"_s.arg(m_folder, QUuid::createUuid().toString(QUuid::Id128));
}

void Drafts::discardOwn()
{
    m_delay.stop();
    if (m_lock)
        QFile::remove(m_file);
    m_lock.reset();
}

void Drafts::save()
{
    m_delay.stop();
    if (!m_plant.isModified() || m_plant.isPlayground()) {
        discardOwn();
        return;
    }
    if (!m_lock) {
        QDir().mkpath(m_folder);
        m_lock = lockOf(m_file);
        m_lock->tryLock(0);
    }
    const auto saved = saveFile(m_file, draftJsonOf(m_plant));
    if (!saved && !m_hasWarned) {
        const Error error =
            saved.error().with(Text::tr("Unsaved edits would not survive a crash."));
        m_plant.workspace().events.add({Event::Warning, error.text()});
    }
    m_hasWarned = !saved;
}

QList<Draft> Drafts::abandoned() const
{
    Workspace &workspace = m_plant.workspace();
    const auto read = [&](const QByteArray &json) { return readDraft(json, workspace.catalogue); };
    QList<Draft> drafts;
    for (const QFileInfo &file :
         QDir(m_folder).entryInfoList({u"*.json"_s}, QDir::Files, QDir::Time)) {
        if (const auto lock = lockOf(file.filePath());
            !lock->tryLock(0) && lock->error() == QLockFile::LockFailedError)
            continue;
        auto draft = loadFile(file.filePath(), largestOwnFile, read);
        if (!draft) {
            workspace.events.add({Event::Warning, draft.error().text()});
            continue;
        }
        draft->file = file.filePath();
        drafts.append(*draft);
    }
    return drafts;
}

void Drafts::recover(const Draft &draft)
{
    PlantFile file;
    ModuleEntries saved;
    if (!draft.plantPath.isEmpty()) {
        file = PlantFile(draft.plantPath);
        // The file may be gone, and the draft is whole without it.
        std::ignore = storeIn(saved, file.load(m_plant.workspace().catalogue));
    }
    m_plant.reset(draft.entries, file);
    m_plant.setSaved(saved, draft.digest);
    save();
    if (!m_hasWarned)
        discard(draft);
}

void Drafts::discard(const Draft &draft)
{
    QFile::remove(draft.file);
}

} // namespace dam
