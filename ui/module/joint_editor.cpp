#include "ui/module/joint_editor.h"

#include "catalogue/value_format.h"
#include "ui/module/point_editor.h"
#include "ui/shared/module_binding.h"

namespace dam::ui {

JointEditor::JointEditor(PlantModule &module, const PointList &points, const Text &hint)
    : m_module(module)
{
    QFormLayout *form = makeForm();
    for (const Point *point : points) {
        if (point->isWritable())
            form->addRow(makePointLabel(module, *point), addBox(*point));
        else
            addPoint(form, module, point);
    }
    m_apply = makeButton(Text::tr("Apply"), [this] { apply(); });
    m_revert = makeButton(Text::tr("Revert"), [this] { setEdited(false); });
    setLayout(column({form, makeHint(hint), row({m_apply, m_revert, FreeSpace})}));
    layout()->setContentsMargins({});
    connect(&module, &ModuleOwner::writeFinished, this,
            [this] { setEdited(!std::exchange(m_isApplied, false) && m_isEdited); });
    connect(&module, &ModuleOwner::writeFailed, this, [this](const Error &error) {
        // A value that was refused unsent stays, to be corrected.
        setEdited((!std::exchange(m_isApplied, false) || error.kind == Error::BadInput)
                  && m_isEdited);
    });
    bindToModule(this, module, [this] { refresh(); });
}

QWidget *JointEditor::addBox(const Point &point)
{
    QWidget *box = nullptr;
    if (point.type == Point::Selection) {
        QComboBox *combo = makeChoiceBox(point);
        connect(combo, &QComboBox::activated, this, [this] { setEdited(true); });
        box = combo;
    } else {
        auto *edit = new QLineEdit;
        connect(edit, &QLineEdit::textEdited, this, [this] { setEdited(true); });
        box = edit;
    }
    box->setObjectName(point.name);
    nameForReaders(box, point.label);
    m_boxes.append({&point, box});
    return box;
}

void JointEditor::setEdited(bool isEdited)
{
    m_isEdited = isEdited;
    refresh();
}

void JointEditor::apply()
{
    Assignments assignments;
    for (const auto &[point, box] : std::as_const(m_boxes)) {
        if (const auto *edit = qobject_cast<QLineEdit *>(box))
            assignments.append({point->name, edit->text()});
        else if (const int index = qobject_cast<QComboBox *>(box)->currentIndex(); index >= 0)
            assignments.append({point->name, point->choices[index].name});
    }
    requestWrite(this, m_module, assignments, [this] { m_isApplied = true; });
}

void JointEditor::refresh()
{
    m_apply->setEnabled(m_isEdited && acceptsSettings(m_module));
    m_revert->setEnabled(m_isEdited);
    for (const auto &[point, box] : std::as_const(m_boxes)) {
        const Reading reading = m_module.reading(point);
        box->setEnabled(acceptsSettings(m_module) && reading.quality != Quality::Absent);
        const QString text = reading.value ? scriptText(*reading.value) : QString();
        if (m_isEdited)
            continue;
        if (auto *combo = qobject_cast<QComboBox *>(box))
            showChoice(combo, *point, text);
        else if (auto *edit = qobject_cast<QLineEdit *>(box); edit->text() != text)
            edit->setText(text);
    }
}

} // namespace dam::ui
