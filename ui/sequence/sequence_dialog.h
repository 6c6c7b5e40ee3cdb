#pragma once

#include "plant/plant_module.h"
#include "sequence/player.h"
#include "sequence/sequence_table.h"
#include "trend/history.h"
#include "ui/guide/job_window.h"
#include "ui/widgets/kit.h"

class QProgressBar;

namespace dam::ui {

class TrendPlot;

/// Previews a sequence and runs it on one output. Closing it stops the sequence.
class SequenceDialog final : public JobWindow
{
    Q_OBJECT

public:
    SequenceDialog(PlantModule &module, const Channel &channel);

private:
    QWidget *makeSettings();
    Result<SequenceTable> readSequence(const Range &range) const;
    void preview();
    void start();
    void finish(const Result<> &outcome) override;
    void refreshState();
    void refreshProgress();

    const Point &m_point;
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
    QLabel *m_now = makeHeading({}, 1.2);

    const Range *m_range = nullptr; ///< the one that m_sequence was checked against
    Sequence m_sequence;
    History m_preview;
    std::shared_ptr<Pacing> m_pacing = std::make_shared<Pacing>();
    std::shared_ptr<qsizetype> m_skipped;
};

/// Opens the output's sequence below the cards of `page`, or raises it if it is open.
void showSequence(const QWidget *page, PlantModule &module, const Channel &channel);

} // namespace dam::ui
