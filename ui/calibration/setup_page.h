#pragma once

#include "calibration/register_entry.h"
#include "calibration/run_plan.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

class CircuitView;
class ProcedureForm;
class ReferenceCard;

/// The form that a calibration run is set up in, with a word on what the run will be worth. The
/// next module needs only its serial number.
class SetupPage final : public QWidget
{
    Q_OBJECT

public:
    SetupPage(Session &session, PlantModule &module);

    /// This unit's records, which a run may be the as-left run of.
    void setEarlierRecords(const Register &entries);
    QString serialNumber() const { return m_serial->text().trimmed(); }
    /// Ready to be typed over.
    void offerSerialNumber(const QString &serial);

    Result<Procedure> procedure() const;
    Result<RunPlan> planOf(const Procedure &procedure) const;
    void remember() const;

signals:
    void serialNumberChanged();

private:
    QWidget *makeUnitCard();
    QWidget *makeRecordCard();
    void showForecast();
    QString referenceKey() const;

    Session &m_session;
    PlantModule &m_module;
    Register m_earlier;
    QList<std::pair<Particulars::Field, QLineEdit *>> m_particulars;

    ProcedureForm *m_form;
    ReferenceCard *m_reference;
    CircuitView *m_circuit;
    QLabel *m_forecast = makeParagraph();
    QLineEdit *m_serial = makeLineEdit();
    QComboBox *m_stage = makeComboBox({Text::tr("As found")});
};

} // namespace dam::ui
