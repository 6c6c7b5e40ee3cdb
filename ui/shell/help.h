#pragma once

class QWidget;

namespace dam::ui {

/// The user's pages of the manual, in the present language. They are built into the program.
void showManual(QWidget *parent);
void showAbout(QWidget *parent);

} // namespace dam::ui
