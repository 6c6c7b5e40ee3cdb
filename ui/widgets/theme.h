#pragma once

#include "base/names.h"

#include <QIcon>
#include <QPalette>

namespace dam::ui {

enum class Theme { System, Light, Dark };

inline constexpr Names<Theme, 3> themeNames{
    {{Theme::System, "system"}, {Theme::Light, "light"}, {Theme::Dark, "dark"}}};

void applyTheme(Theme theme);
bool isPaletteDark();

enum class Tone { Plain, Quiet, Good, Notice, Warning, Bad };

/// Legible as text on the present palette.
QColor colourOf(Tone tone);
QColor traceColour(qsizetype index);
/// Sets the colour of a label's text.
void tint(QWidget *widget, Tone tone);

/// One of resources/icons, in a colour that follows the palette.
QIcon iconNamed(const QString &name, Tone tone = Tone::Plain);
QFont fixedFont();

} // namespace dam::ui
