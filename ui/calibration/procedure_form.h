#pragma once

#include "calibration/bench_settings.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

#include <QSpinBox>

namespace dam::ui {

/// What a run is to measure. It is remembered for each model, and can be saved under a name.
class ProcedureForm final : public QWidget
{
    Q_OBJECT

public:
    ProcedureForm(Session &session, const PlantModule &module);

    /// Without the reference.
    Result<SavedProcedure> settings() const;
    void remember() const;
    void setReferenceName(const QString &name) { m_referenceName = name; }

signals:
    void changed();
    /// A saved procedure names this one.
    void referenceWanted(const QString &name);

private:
    QWidget *makeSavedRow();
    QWidget *makeChannelBoxes(const PlantModule &module);
    QWidget *makeRangeBoxes();
    /// Each field that is remembered, with its key.
    QMap<QString, QWidget *> rememberedFields() const;
    void recall();
    void showChannelBoxes();
    void listSaved(const QString &chosen);
    void take(const SavedProcedure &saved);
    void save();
    void removeChosen();

    Session &m_session;
    const Model &m_model;
    const QList<const Channel *> m_channels;
    const ProcedureStore m_store;
    QList<SavedProcedure> m_saved;
    QString m_referenceName;

    QComboBox *m_savedChoice = makeComboBox({Text::tr("Not saved")});
    QToolButton *m_remove = nullptr;
    QComboBox *m_channel = nullptr;
    QWidget *m_someChannels = nullptr;
    QList<QCheckBox *> m_channelBoxes;
    QMap<QString, QCheckBox *> m_rangeBoxes; // by the range's name
    QStringList m_rangeNames; // in the model's order
    QLineEdit *m_points = makeLineEdit(SavedProcedure().points);
    QCheckBox *m_down = makeCheckBox(Text::tr("Up, then down again"), true);
    QCheckBox *m_parallel = makeCheckBox(Text::tr("Voltage inputs in parallel"), true);
    QLineEdit *m_settling = makeLineEdit(u"1 s"_s);
    QSpinBox *m_samples = makeSpinBox(1, Procedure::mostSamples, Procedure().samples);
    QLineEdit *m_tolerance = makeLineEdit();
    QComboBox *m_rule = makeComboBox({Text::tr("Guard-banded if an accuracy is known"),
                                      titleOf(Rule::Simple), titleOf(Rule::Guarded)});
    QSpinBox *m_interval = makeSpinBox(0, Particulars::longestInterval, 0);
};

} // namespace dam::ui
