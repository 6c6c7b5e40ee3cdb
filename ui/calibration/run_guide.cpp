#include "ui/calibration/run_guide.h"

#include "calibration/procedure.h"
#include "catalogue/value_format.h"
#include "ui/shared/module_binding.h"
#include "ui/wiring/circuit_view.h"

namespace dam::ui {

namespace {

using Question = RemoteTechnician::Question;

/// What the field takes. Empty if Enter is all that is asked for.
Text placeholderFor(Question::Kind kind)
{
    switch (kind) {
    case Question::Apply:
        return Text::tr("Value applied, if it differs");
    case Question::Reading:
        return Text::tr("Reading");
    case Question::Review:
        return Text::tr("Number of a point");
    default:
        return {};
    }
}

} // namespace

RunGuide::RunGuide(PlantModule &module)
    : m_module(module)
    , m_circuit(new CircuitView)
    , m_continue(makeButton({}, [this] { submit(); }))
{
    nameForReaders(m_entry, Text::tr("Reading"));
    m_entry->setFixedWidth(230);
    m_circuit->setFixedWidth(340);
    m_instruction->setObjectName(u"instruction"_s);
    m_live->setObjectName(u"live reading"_s);
    QHBoxLayout *guide =
        row({m_circuit, column({FreeSpace, m_instruction, m_live,
                                row({m_entry, m_continue, FreeSpace}), FreeSpace})});
    guide->setSpacing(24);
    setLayout(column({makeCard({}, guide)}));
    layout()->setContentsMargins({});
    setFocusProxy(m_entry);

    connect(m_entry, &QLineEdit::returnPressed, this, &RunGuide::submit);
    bindToModule(this, module, [this] { showLiveReading(); });
}

void RunGuide::showState(const RemoteTechnician::State &state)
{
    m_channel = state.channel;
    const Range *range = m_channel ? m_module.snapshot().rangeOf(*m_channel) : nullptr;
    m_circuit->setCircuit(range ? hookUpOf(*m_channel, *range) : Circuit());

    const Question question = state.question.value_or(Question{.text = state.status});
    const bool isRetry = question.kind == Question::Retry;
    m_instruction->setText(question.text.toString());
    tint(m_instruction, isRetry ? Tone::Bad : Tone::Plain);
    m_continue->setText((isRetry ? Text::tr("Retry this point") : Text::tr("Continue")).toString());
    m_continue->setEnabled(state.question.has_value());

    const Text placeholder = placeholderFor(question.kind);
    m_entry->setReadOnly(placeholder.isEmpty());
    m_entry->setPlaceholderText(placeholder.toString());
    if (state.question && placeholder.isEmpty())
        m_entry->setPlaceholderText(Text::tr("Press Enter").toString());
    if (state.question)
        m_entry->setFocus();
    m_applied.reset();
    if (question.kind == Question::Apply)
        m_applied = question.value;
    showLiveReading();
}

void RunGuide::submit()
{
    if (!m_continue->isEnabled())
        return;
    const QString text = m_entry->text();
    m_entry->clear();
    m_entry->setFocus();
    m_continue->setEnabled(false);
    emit answered(text);
}

void RunGuide::showLiveReading()
{
    m_live->setVisible(m_channel && !m_channel->isOutput());
    if (m_live->isHidden())
        return;
    const Point &input = *m_module.model()->point(*m_channel, Role::Value);
    const Reading reading = m_module.reading(&input);
    Text text = Text::tr("The module reads %1.").arg(displayText(input, reading));
    if (const auto value = reading.number(); value && m_applied)
        text =
            Text::tr("The module reads %1, which is %2 off.")
                .arg(displayText(input, reading), reading.range->format(*value - m_applied->value));
    m_live->setText(text.toString());
}

} // namespace dam::ui
