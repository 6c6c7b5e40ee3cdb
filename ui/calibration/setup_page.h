#pragma once

#include "calibration/procedure.h"
#include "ui/session.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

/// The form that a calibration run is set up in. It remembers the laboratory's particulars.
class SetupPage final : public QWidget
{
    Q_OBJECT

public:
    SetupPage(Session &session, PlantModule &module);

    /// The records that a run may be the as-left run of.
    void setEarlierRecords(const QList<Record> &records);
    Result<Procedure> procedure() const;
    void remember() const;

private:
    QWidget *makeRunCard();
    QWidget *makeReferenceCard();
    QWidget *makeRecordCard();
    QWidget *makeWiringCard();
    QLineEdit *rememberedEdit(const QString &key, const Text &placeholder = {});
    void addParticular(QFormLayout *form, QString Particulars::*text);
    Result<> readReference(Procedure &procedure) const;

    Session &m_session;
    PlantModule &m_module;
    QList<const Channel *> m_channels;
    QList<Record> m_earlier;
    QMap<QString, QLineEdit *> m_remembered;
    QList<std::pair<QString Particulars::*, QLineEdit *>> m_particulars;
    QComboBox *m_channel = nullptr;
    QComboBox *m_stage = makeComboBox({Text::tr("As found")});
    QLineEdit *m_levels = makeLineEdit(u"0, 25, 50, 75, 100"_s);
    QCheckBox *m_down = makeCheckBox(Text::tr("Up, then down again"), true);
    QLineEdit *m_settling = makeLineEdit(u"1 s"_s);
    QSpinBox *m_samples = nullptr;
    QLineEdit *m_tolerance = nullptr;
    QLineEdit *m_meter = nullptr;
    QLineEdit *m_accuracy = nullptr;
    QComboBox *m_rule = nullptr;
    QLineEdit *m_due = nullptr;
};

} // namespace dam::ui
