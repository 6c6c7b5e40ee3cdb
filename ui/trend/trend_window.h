#pragma once

#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QWidget>

namespace dam::ui {

class TableView;
class TrendPlot;

/// The trend of the plant, or of a recording, with its cursor, markers and exports.
class TrendWindow final : public QWidget
{
    Q_OBJECT

public:
    TrendWindow(Session &session, QWidget *parent);
    TrendWindow(History recording, const QString &path, QWidget *parent);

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
