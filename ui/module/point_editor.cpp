#include "ui/module/point_editor.h"

#include "catalogue/value_format.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/lamp_switch.h"
#include "ui/widgets/theme.h"

#include "control/actions.h"
#include "ui/widgets/prompts/messages.h"
#include <QAbstractItemView>
#include <QKeyEvent>

namespace dam::ui {

PointEditor::PointEditor(PlantModule &module, const Point &point)
    : m_module(module)
    , m_point(point)
    , m_control(makeControl())
{
    setObjectName(point.name);
    nameForReaders(m_control, point.title());
    setLayout(m_clear ? row({m_control, m_clear, FreeSpace}) : row({m_control}));
    layout()->setContentsMargins({});
    setFocusProxy(m_control);
    bindToModule(this, module, [this] { refresh(); });
}

QWidget *PointEditor::makeControl()
{
    if (m_point.access != Access::ReadWrite) {
        if (m_point.access == Access::ClearOnly)
            m_clear = makeButton(Text::tr("Clear"), [this] { commit(scriptText(false)); });
        m_label = makeParagraph();
        m_label->setMinimumWidth(60);
        return m_label;
    }
    if (m_point.type == Point::Switch) {
        m_switch = m_point.isOutput() ? new LampSwitch : new QCheckBox;
        connect(m_switch, &QCheckBox::clicked, this,
                [this](bool isOn) { commit(scriptText(isOn)); });
        return m_switch;
    }
    if (m_point.type == Point::Selection) {
        m_choice = makeChoiceBox(m_point);
        connect(m_choice, &QComboBox::activated, this, [this](int index) {
            if (m_module.pendingValue(m_point)
                || m_module.reading(&m_point).current() != Value(m_point.choices[index].name))
                commit(m_point.choices[index].name);
        });
        return m_choice;
    }
    m_edit = new QLineEdit;
    m_edit->installEventFilter(this);
    onLanguage(m_edit, [this] {
        m_edit->setToolTip(Text::tr("Enter writes the value; Esc puts it back.").toString());
    });
    connect(m_edit, &QLineEdit::returnPressed, this, [this] {
        if (m_edit->isModified()) {
            m_edit->setModified(false);
            commit(inReadoutUnit(m_point, m_edit->text()));
        }
    });
    return m_edit;
}

bool PointEditor::eventFilter(QObject * /*watched*/, QEvent *event)
{
    const bool isEscape = event->type() == QEvent::KeyPress
                          && static_cast<QKeyEvent *>(event)->key() == Qt::Key_Escape;
    const bool isLeft = event->type() == QEvent::FocusOut
                        && static_cast<QFocusEvent *>(event)->reason() != Qt::PopupFocusReason;
    if (isLeft && m_edit->isModified()) {
        emit m_module.noted(Text::tr("“%1” was not written to %2. Press Enter to write a value.")
                                .arg(m_edit->text(), m_module.entry().titleOf(m_point)));
    }
    if ((isEscape || isLeft) && m_edit->isModified()) {
        m_edit->setModified(false);
        refresh();
    }
    return isEscape;
}

void PointEditor::commit(const QString &value)
{
    requestTypedWrite(this, m_module, {m_point.name, value});
    refresh();
}

void PointEditor::refresh()
{
    const Reading reading = m_module.reading(&m_point);
    const std::optional<QString> pending = m_module.pendingValue(m_point);
    if (std::exchange(m_isPending, pending.has_value()) != pending.has_value()) {
        QFont font = m_control->font();
        font.setItalic(m_isPending);
        m_control->setFont(font);
    }
    const bool isUsable = acceptsWrites(m_module, m_point) && reading.quality != Quality::Absent;
    m_control->setEnabled(m_label ? !reading.isStale() : isUsable);
    if (m_clear)
        m_clear->setEnabled(isUsable && reading.isOn());

    if (m_label) {
        m_label->setText(readoutText(m_point, reading).toString());
    } else if (m_switch) {
        m_switch->setChecked(pending ? *pending == scriptText(true) : reading.value == Value(true));
        m_switch->setText(
            (pending ? Text::tr("Writing…") : readoutText(m_point, reading)).toString());
        if (auto *relay = qobject_cast<LampSwitch *>(m_switch))
            relay->setLit(m_module.reading(&m_module.pointAtTerminals(m_point)).isOn());
    } else if (m_choice) {
        m_choice->setPlaceholderText(readoutText(m_point, reading).toString());
        showChoice(m_choice, m_point,
                   pending.value_or(reading.value ? scriptText(*reading.value) : QString()));
    } else if (!m_edit->isModified()) {
        showText(reading, pending);
    }
}

void PointEditor::showText(const Reading &reading, const std::optional<QString> &pending)
{
    const QString shown = readoutText(m_point, reading).toString();
    const QString text = pending ? *pending + u" …"_s : reading.value ? shown : QString();
    m_edit->setPlaceholderText(shown);
    // Setting the same text would still move the cursor, and drop a selection.
    if (m_edit->text() == text)
        return;
    m_edit->setText(text);
    if (m_edit->hasFocus())
        m_edit->selectAll();
}

QComboBox *makeChoiceBox(const Point &point)
{
    QList<Text> titles;
    for (const Choice &choice : point.choices)
        titles.append(choice.title);
    QComboBox *box = makeComboBox(titles);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    return box;
}

void showChoice(QComboBox *box, const Point &point, const QString &name)
{
    const Choice *choice = point.choiceNamed(name);
    if (!box->view()->isVisible())
        box->setCurrentIndex(choice ? int(choice - point.choices.constData()) : -1);
}

QLabel *makePointLabel(PlantModule &module, const Point &point, const Text &label)
{
    const Text text = label.isEmpty() ? point.label : label;
    if (point.assumptions.isEmpty())
        return makeLabel(text);
    QLabel *starred = makeLabel();
    bindToModule(starred, module, [starred, text, &module, &point] {
        const Text doubts = module.snapshot().doubtsAbout(point);
        starred->setText(text.toString() + (doubts.isEmpty() ? QString() : u" ☆"_s));
        starred->setToolTip(doubts.isEmpty() ? QString()
                                             : plainTip(Text::tr("Assumed: %1").arg(doubts)));
    });
    return starred;
}

void addPoint(QFormLayout *form, PlantModule &module, const Point *point, const Text &label)
{
    if (point)
        form->addRow(makePointLabel(module, *point, label), new PointEditor(module, *point));
}

QWidget *makeChannelHeading(PlantModule &module, const Channel &channel, TypeScale scale)
{
    QLabel *tag = makeHeading({}, scale);
    tag->setMinimumWidth(2 * Spacing::section); // so that a long one gives way
    QLabel *description = makeAside();
    QLabel *name = makeLabel();
    name->setForegroundRole(QPalette::PlaceholderText);
    QHBoxLayout *parts = row({tag, description, name});
    parts->setStretch(1, 1);
    QWidget *heading = widgetWithoutMargins(parts);
    bindToModule(heading, module, [=, &module, &channel] {
        const ChannelLabel label = module.entry().labels.value(channel.name);
        tag->setText(label.tag.isEmpty() ? channel.title.toString() : label.tag);
        description->setText(label.description);
        name->setText(channel.title.toString());
        name->setVisible(!label.tag.isEmpty());
    });
    return heading;
}

QPushButton *makeActionButton(PlantModule &module, const Action &action)
{
    const auto perform = [&module, &action] {
        const auto send = [&action](ModuleClient &client) {
            return carryOutAction(client, action);
        };
        module.perform({action.label, send}, [&module, &action](const Result<> &outcome) {
            if (outcome)
                emit module.noted(Text::tr("The module has accepted “%1”.").arg(action.label));
            else
                emit module.writeFailed(outcome.error());
        });
    };
    QPushButton *button = makeButton(action.label, [] {});
    QObject::connect(button, &QPushButton::clicked, button, [button, &module, &action, perform] {
        confirmWarning(contextFor(button, {&module}), action.warning, action.label, perform);
    });
    bindToModule(button, module, [button, &module] { button->setEnabled(acceptsWrites(module)); });
    return button;
}

} // namespace dam::ui
