#pragma once

#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QWidget>

namespace dam::ui {

class TableView;
class TrendPlot;

/// The trend of the plant, or of a recording, with its cursor, markers and exports.
class TrendPanel final : public QWidget
{
    Q_OBJECT

public:
    explicit TrendPanel(Session &session);
    TrendPanel(History recording, const QString &path);

private:
    QWidget *makePlotArea(bool isLive);
    QWidget *makeExportButton();
    void exportSamples(const QString &path);
    void refreshFigures();

    History m_recording;
    TrendPlot *m_plot;
    TextModel *m_figures;
    TableView *m_figureView = nullptr;
    QLabel *m_times = nullptr;
};

/// Asks for a file and records the trend's points to it, or stops recording.
void toggleRecording(QWidget *parent, Session &session);
void openRecording(QWidget *parent);

} // namespace dam::ui
