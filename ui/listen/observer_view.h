#pragma once

#include "listen/line_observer.h"
#include "ui/models/list_model.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace dam::ui {

class TableView;

/// What a master does on a line: its load, polls and faults, its requests, and what it has changed.
class ObserverView final : public QWidget
{
    Q_OBJECT

public:
    struct RequestRow
    {
        QDateTime time;
        Text module;
        Observation observation;
    };

    /// It keeps the newest `capacity` requests and events.
    explicit ObserverView(qsizetype capacity);

    void showSummary(const Text &status, const LineObserver &observer);
    void add(const QList<RequestRow> &requests, const QList<Event> &events);
    void clear();

private:
    const qsizetype m_capacity;
    QLabel *m_status;
    TextModel *m_polls;
    TableView *m_pollView;
    QPlainTextEdit *m_faults;
    ListModel<RequestRow> *m_requests;
    ListModel<Event> *m_events;
};

/// With the name of its module filled in.
Event eventOf(const LineObserver &observer, const LineObserver::Happening &happening);

} // namespace dam::ui
