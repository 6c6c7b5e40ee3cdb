#include "ui/plant/port_dialog.h"

#include "ui/shared/connection_form.h"
#include "ui/shared/module_warnings.h"
#include "ui/widgets/prompts/form_dialog.h"

namespace dam::ui {

void askForPorts(QWidget *parent, const LinePool &pool, const Text &reason, const PortNames &lines,
                 const std::function<void(FormDialog &, const PortNames &)> &submit)
{
    QFormLayout *form = makeForm();
    QMap<QString, QComboBox *> boxes;
    for (const auto &[line, port] : lines.asKeyValueRange()) {
        QComboBox *box = makePortBox(pool);
        box->setCurrentText(port);
        addField(form, Text::plain(line), box);
        boxes.insert(line, box);
    }

    const Text hint = Text::tr("Choose the port that each line is on. The choice is remembered on "
                               "this computer; the plant file keeps its own names.");

    const auto readPorts = [lines, boxes, submit](FormDialog &dialog) {
        PortNames chosen = lines;
        for (const auto &[line, box] : boxes.asKeyValueRange()) {
            if (const QString port = Endpoint::serial(box->currentText()).name(); !port.isEmpty())
                chosen.insert(line, port);
        }
        submit(dialog, chosen);
    };
    FormDialog::ask(parent, Text::tr("Ports"),
                    column({makeParagraph(Text::sentences({reason, hint})), form}), readPorts);
}

void changePorts(QWidget *parent, Plant &plant)
{
    PortNames lines;
    for (const QString &port : portsOf(plant.entries()))
        lines.insert(port, port);
    const auto submit = [&plant](FormDialog &form, const PortNames &chosen) {
        QList<PlantModule *> left = plant.modules();
        left.removeIf([&](const PlantModule *module) {
            const QString port = module->entry().target.endpoint.name();
            return chosen.value(port, port) == port || module->isBusy();
        });
        confirmLeaving(&form, left, Text::tr("Continue"),
                       [&form, &plant, chosen] { form.conclude(plant.changePorts(chosen)); });
    };
    askForPorts(parent, plant.workspace().lines, {}, lines, submit);
}

} // namespace dam::ui
