#pragma once

#include "calibration/procedure.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

class ReferenceCard;

/// The form that a calibration run is set up in. It remembers the laboratory's particulars, and the
/// rest for each model, so that the next module needs only its serial number.
class SetupPage final : public QWidget
{
    Q_OBJECT

public:
    SetupPage(Session &session, PlantModule &module);

    /// This unit's records, which a run may be the as-left run of.
    void setEarlierRecords(const QList<Record> &records);
    QString serialNumber() const { return m_serial->text().trimmed(); }
    /// Ready to be typed over.
    void offerSerialNumber(const QString &serial);

    Result<Procedure> procedure() const;
    void remember() const;

signals:
    void serialNumberChanged();

private:
    QWidget *makeUnitCard();
    QWidget *makeRunCard();
    QWidget *makeRecordCard();
    QWidget *makeWiringCard();
    /// Each field that is remembered for the model, with its key.
    QMap<QString, QWidget *> modelFields() const;
    QString modelKey(const QString &field) const;
    void recall();

    Session &m_session;
    PlantModule &m_module;
    QList<const Channel *> m_channels;
    QList<Record> m_earlier;
    QList<std::pair<Particulars::Field, QLineEdit *>> m_particulars;
    ReferenceCard *m_reference;
    QLineEdit *m_serial = makeLineEdit();
    QComboBox *m_stage = makeComboBox({Text::tr("As found")});
    QComboBox *m_channel = nullptr;
    QLineEdit *m_levels = makeLineEdit(u"0, 25, 50, 75, 100"_s);
    QCheckBox *m_down = makeCheckBox(Text::tr("Up, then down again"), true);
    QLineEdit *m_settling = makeLineEdit(u"1 s"_s);
    QSpinBox *m_samples = makeSpinBox(1, Procedure::mostSamples, Procedure().samples);
    QLineEdit *m_tolerance = makeLineEdit();
    QComboBox *m_rule = makeComboBox({Text::tr("Guard-banded if an accuracy is known"),
                                      titleOf(Rule::Simple), titleOf(Rule::Guarded)});
};

} // namespace dam::ui
