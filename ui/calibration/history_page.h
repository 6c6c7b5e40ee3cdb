#pragma once

#include "calibration/record_store.h"
#include "ui/models/list_model.h"

class QCustomPlot;

namespace dam::ui {

class Banner;
class TableView;

/// The records of one module, and how the module's errors have drifted.
class HistoryPage final : public QWidget
{
    Q_OBJECT

public:
    /// `sample` says which module is meant.
    HistoryPage(const Workspace &workspace, const Record &sample);

    void reload();
    /// Says which unit is meant, where the module cannot tell its own number.
    void setSerialNumber(const QString &serial);
    /// That of the latest run on the module of this name and place.
    QString lastSerialNumber() const;
    /// This module's, oldest first.
    const Register &ownRecords() const { return m_own; }

signals:
    void reloaded();
    void opened(const dam::Record &record);

private:
    void showRecords();
    void plotDrift();

    RecordStore m_store;
    RegisterEntry m_sample;
    Register m_all;
    Register m_own;

    ListModel<RegisterEntry> *m_records;
    TableView *m_view;
    QCustomPlot *m_plot;
    Banner *m_banner;
};

} // namespace dam::ui
