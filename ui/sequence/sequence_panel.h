#pragma once

#include "base/job.h"
#include "plant/plant_module.h"
#include "sequence/player.h"
#include "sequence/sequence_table.h"
#include "trend/history.h"
#include "ui/guide/job_panel.h"
#include "ui/widgets/kit.h"
#include <QPointer>

class QProgressBar;

namespace dam::ui {

class TrendPlot;

/// Previews a sequence and runs it on one output. Closing it stops the sequence.
class SequencePanel final : public JobPanel
{
    Q_OBJECT

public:
    SequencePanel(PlantModule &module, const Channel &channel);

private:
    QWidget *makeSettings();
    bool isTable() const;
    Result<SequenceTable> readWaveform(const Range &range) const;
    /// A file is read on a worker.
    void readSequence(const Completion<Result<SequenceTable>> &then);
    void preview();
    void showPreview(const Result<SequenceTable> &sequence);
    void startIfUnchanged();
    void start();
    void finish(const Result<> &outcome) override;
    void refreshState();
    void refreshProgress();

    const Point &m_point;
    QFormLayout *m_form = makeForm();
    QComboBox *m_shape = nullptr;
    QLineEdit *m_from = makeLineEdit(u"0%"_s);
    QLineEdit *m_to = makeLineEdit(u"100%"_s);
    QLineEdit *m_seconds = makeLineEdit(u"5"_s);
    QSpinBox *m_cycles = makeSpinBox(1, 10000, 1);
    QLineEdit *m_file = makeLineEdit();
    QComboBox *m_atEnd = nullptr;
    QComboBox *m_atStop = nullptr;
    QWidget *m_settings;
    TrendPlot *m_plot;
    QProgressBar *m_progress;
    QPushButton *m_start;
    QPushButton *m_pause;
    QPushButton *m_next;
    QLabel *m_now = makeHeading({}, TypeScale::Title);

    const Range *m_range = nullptr; ///< the one that m_sequence was checked against
    Sequence m_sequence;
    History m_preview;
    std::shared_ptr<Pacing> m_pacing = std::make_shared<Pacing>();
    std::shared_ptr<qsizetype> m_skipped;
    QPointer<Job> m_reading; ///< of the file that was named last
};

/// Opens the output's sequence below the page, or shows it if it is open.
void showSequence(PlantModule &module, const Channel &channel);

} // namespace dam::ui
