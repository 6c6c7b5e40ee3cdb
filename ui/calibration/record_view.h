#pragma once

#include "calibration/record.h"
#include "ui/models/list_model.h"

namespace dam::ui {

class TableView;

/// A record's results, channel by channel: the table, the error plot and the figures.
class RecordView final : public QWidget
{
    Q_OBJECT

public:
    RecordView();

    /// Shows the run with that index, or else the summary of all if there are several.
    void setRecord(const Record &record, std::optional<qsizetype> shownRun = {});
    const Record &record() const { return m_record; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    const ChannelRun *run() const;
    void refresh();
    void showRun(const ChannelRun &run);
    void showSummary();
    void savePdf();

    Record m_record;
    QComboBox *m_channel = makeComboBox();
    QLabel *m_verdict = makeHeading();
    QComboBox *m_language;
    QPushButton *m_pdf;
    TextModel *m_points = makeTextModel({});
    TableView *m_view;
    QWidget *m_chart = new QWidget;
    QLabel *m_summary = makeParagraph();
};

} // namespace dam::ui
