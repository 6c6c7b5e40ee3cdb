#include "ui/calibration/setup_page.h"

#include "calibration/bench.h"
#include "calibration/record_store.h"
#include "ui/calibration/laboratory_form.h"
#include "ui/calibration/procedure_form.h"
#include "ui/calibration/reference_card.h"
#include "ui/wiring/circuit_view.h"

namespace dam::ui {

namespace {

/// The conditions, the date of receipt and the remarks are not the same another day.
bool lasts(QString Particulars::*text)
{
    return text == &Particulars::customer || text == &Particulars::customerAddress;
}

} // namespace

SetupPage::SetupPage(Session &session, PlantModule &module)
    : m_session(session)
    , m_module(module)
    , m_form(new ProcedureForm(session, module))
    , m_reference(new ReferenceCard(session, module))
    , m_circuit(new CircuitView)
{
    m_forecast->setObjectName(u"forecast"_s);
    QWidget *left = widgetWithoutMargins(
        column({makeUnitCard(), makeCard(Text::tr("Run"), column({m_form})),
                makeCard(Text::tr("Wiring"), column({m_circuit})), FreeSpace}));
    QWidget *right = widgetWithoutMargins(column(
        {makeCard(Text::tr("Before the run"), column({m_forecast})),
         makeCard(Text::tr("Reference"), column({m_reference})), makeRecordCard(), FreeSpace}));
    QHBoxLayout *halves = row({left, right});
    halves->setStretch(0, 1);
    halves->setStretch(1, 1);
    setLayout(halves);

    connect(m_reference, &ReferenceCard::chosenChanged, this,
            [this] { m_form->setReferenceName(m_reference->chosenName()); });
    connect(m_form, &ProcedureForm::referenceWanted, m_reference, &ReferenceCard::choose);
    m_reference->choose(m_session.preferences.rememberedText(referenceKey()));
    connect(m_serial, &QLineEdit::textChanged, this, &SetupPage::serialNumberChanged);
    bindTo(this, [this] { showForecast(); })
        ->on(m_form, &ProcedureForm::changed)
        ->on(m_reference, &ReferenceCard::chosenChanged)
        ->every(500ms);
}

QWidget *SetupPage::makeUnitCard()
{
    m_stage->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QFormLayout *form = makeForm();
    addField(form, labelOf(&Particulars::serialNumber), m_serial);
    addField(form, Text::tr("Stage"), m_stage);
    return makeCard(Text::tr("This module"), form);
}

QWidget *SetupPage::makeRecordCard()
{
    QFormLayout *form = makeForm();
    const auto all = Particulars::texts();
    for (const auto text :
         {&Particulars::customer, &Particulars::customerAddress, &Particulars::conditions,
          &Particulars::received, &Particulars::remarks}) {
        const Particulars::Field field = *std::ranges::find(all, text, &Particulars::Field::second);
        QLineEdit *edit = makeLineEdit(
            lasts(text) ? m_session.preferences.rememberedText(QLatin1StringView(field.first))
                        : QString());
        addField(form, labelOf(text), edit);
        m_particulars.append({field, edit});
    }
    QPushButton *laboratory =
        makeButton(Text::tr("Laboratory and staff…"), [this] { editLaboratory(this, m_session); });
    return makeCard(Text::tr("For the record"), column({form, row({laboratory, FreeSpace})}));
}

void SetupPage::showForecast()
{
    if (!isEnabled())
        return;
    const auto wanted = procedure();
    const auto plan = wanted ? planOf(*wanted) : wanted.error();
    if (!plan) {
        m_forecast->setText(plan.error().text().toString());
        tint(m_forecast, Tone::Bad);
        return;
    }
    const Text lacking = describeLacking(
        *wanted, *plan, recordFor(m_session.workspace, m_module.entry(), m_module.snapshot()));
    m_forecast->setText(Text::joined(plan->forecast() << lacking, Text::plain(u"\n"_s)).toString());
    tint(m_forecast, plan->isReferenceCoarse() ? Tone::Warning : Tone::Plain);
    m_circuit->setCircuit(plan->steps.first().circuit);
    m_reference->showFor(*plan->runs.first().channel, plan->runs.first().range);
}

void SetupPage::offerSerialNumber(const QString &serial)
{
    m_serial->setText(serial);
    // What a module says of itself cannot be overruled.
    m_serial->setReadOnly(!serial.isEmpty()
                          && serial
                                 == m_module.snapshot().identity.value_or(Identity()).serialNumber);
    m_serial->selectAll();
    m_serial->setFocus();
}

void SetupPage::setEarlierRecords(const Register &entries)
{
    m_earlier = entries;
    m_earlier.removeIf(
        [](const RegisterEntry &entry) { return !entry.voidReason.isEmpty() || entry.isAsLeft; });
    std::ranges::reverse(m_earlier);
    while (m_stage->count() > 1)
        m_stage->removeItem(1);
    for (const RegisterEntry &entry : std::as_const(m_earlier))
        m_stage->addItem(Text::tr("As left, after %1").arg(entry.number).toString());
}

Result<Procedure> SetupPage::procedure() const
{
    const auto settings = m_form->settings();
    if (!settings)
        return settings.error();
    Procedure circumstances;
    if (const auto known = storeIn(circumstances.particulars, laboratoryDetails(m_session)); !known)
        return known.error();
    circumstances.particulars.serialNumber = serialNumber();
    for (const auto &[field, edit] : m_particulars)
        circumstances.particulars.*field.second = edit->text().trimmed();
    if (const auto used = m_reference->applyTo(circumstances); !used)
        return used.error();
    if (m_stage->currentIndex() > 0) {
        const QString path = m_earlier[m_stage->currentIndex() - 1].path;
        if (const auto loaded = storeIn(circumstances.asFound.emplace(),
                                        RecordStore(m_session.workspace).load(path));
            !loaded)
            return loaded.error();
    }

    auto procedure = settings->procedureFor(*m_module.model(), circumstances);
    if (const auto checked = procedure ? procedure->check() : Result<>(); !checked)
        return checked.error();
    return procedure;
}

Result<RunPlan> SetupPage::planOf(const Procedure &procedure) const
{
    const bool usesDemoMeter = m_module.isSimulated() && procedure.meter;
    return RunPlan::of(procedure, m_module.snapshot(),
                       usesDemoMeter ? sim::DemoPlant::meterAccuracy() : std::nullopt);
}

QString SetupPage::referenceKey() const
{
    return m_module.model()->name + u"/reference"_s;
}

void SetupPage::remember() const
{
    for (const auto &[field, edit] : m_particulars) {
        if (lasts(field.second))
            m_session.preferences.rememberText(QLatin1StringView(field.first), edit->text());
    }
    m_form->remember();
    m_session.preferences.rememberText(referenceKey(), m_reference->chosenName());
}

} // namespace dam::ui
