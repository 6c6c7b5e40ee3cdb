#include "ui/guide/question_panel.h"

#include "catalogue/value_format.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/theme.h"
#include "ui/wiring/circuit_view.h"

#include <QApplication>
#include <QKeyEvent>

namespace dam::ui {

namespace {

constexpr int mostChoices = 3;

} // namespace

QuestionPanel::QuestionPanel(PlantModule &module)
    : m_module(module)
    , m_circuit(new CircuitView)
    , m_continue(makeButton({}, [this] { submit(m_entry->text()); }))
{
    nameForReaders(m_entry, Text::tr("Reading"));
    m_entry->setFixedWidth(230);
    m_circuit->setFixedWidth(340);
    m_instruction->setObjectName(u"instruction"_s);
    m_live->setObjectName(u"live reading"_s);
    QHBoxLayout *controls = row({m_entry, m_continue});
    for (int i = 0; i < mostChoices; ++i) {
        m_choices.append(makeButton({}, [this, i] { submit(QString::number(i)); }));
        // Enter must not agree to moving an output.
        m_choices.last()->setAutoDefault(false);
        controls->addWidget(m_choices.last());
    }
    controls->addStretch();
    QHBoxLayout *guide =
        row({m_circuit, column({FreeSpace, m_instruction, m_live, controls, FreeSpace})});
    guide->setSpacing(24);
    setLayout(column({makeCard({}, guide)}));
    layout()->setContentsMargins({});
    setFocusProxy(m_entry);
    m_entry->installEventFilter(this);

    m_readingTime.setSingleShot(true);
    connect(&m_readingTime, &QTimer::timeout, this, [this] {
        for (QPushButton *button : std::as_const(m_choices))
            button->setEnabled(true);
    });
    connect(m_entry, &QLineEdit::returnPressed, m_continue, &QPushButton::click);
    bindToModule(this, module, [this] { showLiveReading(); });
    reset();
}

// A key that is held down must not vouch for a reading that nobody has seen.
bool QuestionPanel::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto *key = static_cast<QKeyEvent *>(event);
    return key->isAutoRepeat() && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter);
}

void QuestionPanel::useLargeType()
{
    m_instruction->setFont(fontOf(TypeScale::Lead));
}

void QuestionPanel::reset()
{
    m_channel = nullptr;
    m_circuit->hide();
    showProgress(Text::tr("Working…"));
}

void QuestionPanel::showProgress(const Text &status)
{
    m_question.reset();
    m_instruction->setText(status.toString());
    tint(m_instruction, Tone::Plain);
    showChoices({});
    m_entry->setReadOnly(true);
    m_entry->setPlaceholderText({});
    m_continue->setText(Text::tr("Continue").toString());
    m_continue->setEnabled(false);
    showLiveReading();
}

void QuestionPanel::showQuestion(const Question &question)
{
    if (question.channel) {
        m_channel = question.channel;
        m_circuit->setCircuit(question.circuit);
        m_circuit->setVisible(!question.circuit.leads.isEmpty());
    }
    showProgress(Text::sentences({question.warning, question.text}));
    m_question = question;
    showChoices(question.choices);
    showLiveReading();
    if (!question.choices.isEmpty())
        return;

    if (question.kind == Question::Retry) {
        tint(m_instruction, Tone::Bad);
        m_continue->setText(Text::tr("Retry this point").toString());
    }
    const bool isTyped = !question.hint.isEmpty();
    m_entry->setReadOnly(!isTyped);
    m_entry->setPlaceholderText((isTyped ? question.hint : Text::tr("Press Enter")).toString());
    m_entry->setFocus();
    m_continue->setEnabled(true);
}

void QuestionPanel::showChoices(const QList<Text> &choices)
{
    m_entry->setVisible(choices.isEmpty());
    m_continue->setVisible(choices.isEmpty());
    for (int i = 0; i < mostChoices; ++i) {
        m_choices[i]->setText(choices.value(i).toString());
        m_choices[i]->setVisible(i < choices.size());
        m_choices[i]->setEnabled(false);
    }
    if (!choices.isEmpty())
        m_readingTime.start(QApplication::doubleClickInterval());
}

void QuestionPanel::submit(const QString &text)
{
    if (!m_question)
        return;
    const Question question = *m_question;
    m_entry->clear();
    showProgress(Text::tr("Working…"));
    m_entry->setFocus();
    emit answered(question, text);
}

void QuestionPanel::showLiveReading()
{
    m_live->setVisible(m_channel && !m_channel->isOutput());
    if (m_live->isHidden())
        return;
    const Point &input = *m_module.model()->point(*m_channel, Role::Value);
    const Reading reading = m_module.reading(&input);
    Text text = Text::tr("The module reads %1.").arg(displayText(input, reading));
    if (const auto value = reading.number();
        value && reading.range && m_question && m_question->kind == Question::Apply)
        text = Text::tr("The module reads %1, which is %2 off.")
                   .arg(displayText(input, reading),
                        reading.range->format(*value - m_question->signal.value));
    m_live->setText(text.toString());
}

} // namespace dam::ui
