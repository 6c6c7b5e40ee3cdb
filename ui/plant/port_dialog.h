#pragma once

#include "plant/plant.h"
#include "ui/widgets/prompts/form_dialog.h"

class QWidget;

namespace dam::ui {

/// Asks which port each line is on. `lines` gives each line's name and its present port. On OK,
/// `submit` gets the same with the new ports, and concludes the form.
void askForPorts(QWidget *parent, const LinePool &pool, const Text &reason, const PortNames &lines,
                 const std::function<void(FormDialog &, const PortNames &)> &submit);
/// Puts the lines of the open plant on other ports.
void changePorts(QWidget *parent, Plant &plant);

} // namespace dam::ui
