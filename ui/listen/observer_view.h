#pragma once

#include "trigger/traffic_digest.h"
#include "ui/models/list_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPlainTextEdit;
class QTabWidget;

namespace dam::ui {

class TableView;
class TrendPlot;

/// What a master does on some lines: its load, polls and faults, its requests, what it has changed,
/// and the trend of that.
class ObserverView final : public QWidget
{
    Q_OBJECT

public:
    ObserverView();

    /// Starts afresh.
    void setDigest(std::shared_ptr<TrafficDigest> digest);
    void showSummary(const Text &status, const QList<const LineObserver *> &observers);
    /// Takes what is new in the digest.
    void catchUp();

private:
    QWidget *makeTrendTab();
    void showCause(double from, double to);

    std::shared_ptr<TrafficDigest> m_digest;
    QLabel *m_status;
    QTabWidget *m_tabs;
    TextModel *m_polls;
    TableView *m_pollView;
    QPlainTextEdit *m_faults;
    ListModel<TrafficDigest::RequestRow> *m_requests;
    TableView *m_requestView;
    ListModel<Event> *m_events;
    TrendPlot *m_plot;
    QLabel *m_plotHint;
    /// The end of the trend, when the plot last showed all of it.
    double m_plottedUntil = -1;
    size_t m_plottedSeries = 0;
};

/// Its value is in percent of span.
QComboBox *makeDeadbandBox(const std::function<void(double)> &onChoice);

} // namespace dam::ui
