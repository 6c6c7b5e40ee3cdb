#include "ui/calibration/reference_card.h"

#include "meter/scpi_meter.h"
#include "ui/calibration/reference_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"

namespace dam::ui {

ReferenceCard::ReferenceCard(Session &session, const PlantModule &module)
    : m_session(session)
    , m_isSimulated(module.isSimulated())
    , m_store(session.workspace)
    , m_edit(makeButton(Text::tr("Edit…"), [this] { edit(chosen()); }))
    , m_remove(makeButton(Text::tr("Remove"), [this] { removeChosen(); }))
    , m_test(makeButton(Text::tr("Test the meter"), [this] { test(); }))
{
    nameForReaders(m_choice, Text::tr("Reference"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_details->setObjectName(u"reference details"_s);
    m_testResult->setObjectName(u"meter test"_s);
    QPushButton *add = makeButton(Text::tr("New…"), [this] { edit({}); });
    setLayout(column({m_choice, row({add, m_edit, m_remove}), m_details, m_test, m_testResult}));
    layout()->setContentsMargins({});

    adoptRememberedFields();
    choose({});
    connect(m_choice, &QComboBox::activated, m_testResult, &QLabel::clear);
    connect(m_choice, &QComboBox::activated, this, &ReferenceCard::chosenChanged);
    bindTo(this, [this] { refresh(); })->on(m_choice, &QComboBox::activated);
}

// Settings of release 0.1 hold one reference, as loose fields.
void ReferenceCard::adoptRememberedFields()
{
    const Preferences &preferences = m_session.preferences;
    Reference reference{.name = preferences.rememberedText(u"reference"_s).simplified(),
                        .traceability = preferences.rememberedText(u"traceability"_s),
                        .meter = preferences.rememberedText(u"meter"_s).trimmed()};
    std::ignore = storeIn(reference.due, parseDueDate(preferences.rememberedText(u"due"_s)));
    if (m_store.exists()
        || (reference == Reference() && preferences.rememberedText(u"accuracy"_s).isEmpty()))
        return;
    if (reference.name.isEmpty())
        reference.name = Text::tr("Reference").toString();
    std::ignore = m_store.save(reference, {});
}

void ReferenceCard::showFor(const Channel &channel, const Range *range)
{
    m_isOutput = channel.isOutput();
    m_range = range;
    refresh();
}

void ReferenceCard::choose(const QString &name)
{
    const auto listed = m_store.list();
    m_references = listed ? *listed : QList<Reference>();
    m_problem = listed ? Text() : listed.error().text();
    while (m_choice->count() > 1)
        m_choice->removeItem(1);
    m_choice->setCurrentIndex(0);
    for (const Reference &reference : std::as_const(m_references)) {
        m_choice->addItem(reference.name);
        if (reference.name == name)
            m_choice->setCurrentIndex(m_choice->count() - 1);
    }
    refresh();
    emit chosenChanged();
}

Reference ReferenceCard::chosen() const
{
    return m_references.value(m_choice->currentIndex() - 1);
}

// A simulated module is never put on a real meter.
Reference ReferenceCard::inUse() const
{
    Reference reference = chosen();
    if (m_isSimulated && (reference.name.isEmpty() || !reference.meter.isEmpty()))
        reference.meter = sim::DemoPlant::meterEndpoint().toString();
    return reference;
}

Result<> ReferenceCard::applyTo(Procedure &procedure) const
{
    return procedure.use(inUse());
}

void ReferenceCard::edit(const Reference &reference)
{
    const QString remembered =
        reference.name.isEmpty() ? QString() : m_session.preferences.rememberedText(u"accuracy"_s);
    editReference(this, m_store, reference, remembered,
                  [this](const QString &name) { choose(name); });
}

void ReferenceCard::removeChosen()
{
    const Text question =
        Text::tr("Remove the reference “%1”? Records keep what they say of it.").arg(chosenName());
    confirm(this, question, Text::tr("Remove"), [this, name = chosenName()] {
        if (succeeded(this, m_store.remove(name)))
            choose({});
    });
}

void ReferenceCard::test()
{
    const auto address = MeterAddress::parse(inUse().meter);
    if (!address) {
        showTestResult(address.error());
        return;
    }
    const auto ask = [&lines = m_session.workspace.lines, meter = *address,
                      reach = reachOf(*m_range),
                      serial = chosen().serialNumber](const Progress &progress) {
        return testMeter(lines, meter, reach, progress.stop, serial);
    };
    runOnWorker<Result<Text>>(this, Text::tr("Test the meter"), ask,
                              [this](const Result<Text> &answer) { showTestResult(answer); });
}

void ReferenceCard::showTestResult(const Result<Text> &answer)
{
    m_testResult->setText((answer ? *answer : answer.error().text()).toString());
    tint(m_testResult, answer ? Tone::Good : Tone::Bad);
}

Text ReferenceCard::details() const
{
    const Reference reference = inUse();
    QList<Text> lines{m_problem, Text::list({Text::plain(reference.instrument),
                                             Text::plain(reference.serialNumber)})};
    if (reference.due.isValid())
        lines.append(
            Text::tr("%1: %2").arg(Text::tr("Reference due"), reference.due.toString(Qt::ISODate)));
    if (m_isOutput && reference.meter.isEmpty())
        lines.append(Text::tr("You type the readings."));
    else if (m_isOutput)
        lines.append(Text::tr("%1: %2").arg(m_isSimulated ? Text::tr("The demo's meter")
                                                          : Text::tr("SCPI meter"),
                                            reference.meter));

    const auto accuracy = m_range ? accuracyFor(reference.accuracies, *m_range) : std::nullopt;
    if (accuracy)
        lines.append(accuracy->describe(m_range->unit));
    else if (m_range && !(m_isSimulated && m_isOutput && reference.name.isEmpty()))
        lines.append(Text::tr("No accuracy is given for %1.").arg(m_range->title()));
    return Text::joined(lines, Text::plain(u"\n"_s));
}

void ReferenceCard::refresh()
{
    m_details->setText(details().toString());
    m_edit->setEnabled(m_choice->currentIndex() > 0);
    m_remove->setEnabled(m_choice->currentIndex() > 0);
    m_test->setVisible(m_isOutput);
    m_test->setEnabled(m_range && !inUse().meter.isEmpty());
}

} // namespace dam::ui
