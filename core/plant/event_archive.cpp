#include "plant/event_archive.h"

#include "base/files.h"
#include "base/names.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace dam {

namespace {

// Of the file, and of the one before it, which is kept too.
constexpr qint64 largestArchive = qint64(256) * 1024;

constexpr Names<Event::Kind, 8> eventKindNames{{{Event::Note, "note"},
                                                {Event::Write, "write"},
                                                {Event::Recovery, "recovery"},
                                                {Event::Warning, "warning"},
                                                {Event::Restart, "restart"},
                                                {Event::Trip, "trip"},
                                                {Event::Outage, "outage"},
                                                {Event::Failure, "failure"}}};

QByteArray archiveLineOf(const Event &event)
{
    const QJsonObject object{{u"format"_s, EventArchive::format},
                             {u"time"_s, event.time.toString(Qt::ISODateWithMs)},
                             {u"event"_s, nameOf(eventKindNames, event.kind)},
                             {u"module"_s, event.module},
                             {u"en"_s, event.text.toString(Language::English)},
                             {u"zh"_s, event.text.toString(Language::Chinese)}};
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

/// Its time is invalid if the line is damaged.
Event archivedEventIn(const QByteArray &line)
{
    const QJsonObject object = QJsonDocument::fromJson(line).object();
    return {valueNamed(eventKindNames, object[u"event"].toString()).value_or(Event::Note),
            Text::bilingual(object[u"en"].toString(), object[u"zh"].toString()),
            object[u"module"].toString(),
            QDateTime::fromString(object[u"time"].toString(), Qt::ISODateWithMs)};
}

} // namespace

EventArchive::EventArchive(Plant &plant)
    : m_plant(plant)
    , m_path(plant.workspace().folder + u"/events.jsonl"_s)
{
    connect(&m_timer, &QTimer::timeout, this, &EventArchive::catchUp);
    connect(&plant, &Plant::aboutToReset, this, &EventArchive::catchUp);
    m_timer.start(1s);
}

EventArchive::~EventArchive()
{
    catchUp();
}

QList<Event> EventArchive::earlier() const
{
    QList<Event> events;
    for (const QString &path : {QString(m_path + u".old"_s), m_path}) {
        QByteArray bytes;
        if (!isMissing(path)) {
            if (const auto read = storeIn(bytes, readFile(path, largestOwnFile)); !read)
                events.append({Event::Warning, read.error().text()});
        }
        for (const QByteArray &line : bytes.split('\n')) {
            if (const Event event = archivedEventIn(line);
                event.time.isValid() && event.time < m_started)
                events.append(event);
        }
    }
    return events;
}

void EventArchive::catchUp()
{
    const QList<Event> events = m_plant.workspace().events.takeSince(m_cursor);
    if (events.isEmpty() || m_plant.isPlayground())
        return;
    QFile file(m_path);
    if (file.size() > largestArchive) {
        QFile::remove(m_path + u".old"_s);
        QFile::rename(m_path, m_path + u".old"_s);
    }
    // The line end first closes whatever a power cut has left half written.
    QByteArray lines = "\n"_ba;
    for (const Event &event : events)
        lines += archiveLineOf(event);
    // A data folder that takes nothing is already told of, for the change log.
    QDir().mkpath(m_plant.workspace().folder);
    if (file.open(QIODevice::Append))
        file.write(lines);
}

} // namespace dam
