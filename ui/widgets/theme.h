#pragma once

#include "base/names.h"

#include <QColor>
#include <QFont>

class QWidget;

namespace dam::ui {

// The window's whole visual language. Only pictures of hardware have colours of their own.

/// In pixels, at 100 % scaling.
namespace Spacing {
constexpr int tight = 4;
constexpr int usual = 8;
constexpr int wide = 12;
constexpr int section = 20;
constexpr int corner = 4;
constexpr int controlHeight = 26;
constexpr int icon = 16;
} // namespace Spacing

enum class TypeScale { Caption, Body, Lead, Strong, Title, Readout, Display };

/// All figures have one width, so that a changing value stands still.
QFont fontOf(TypeScale scale);
QFont fixedFont();

enum class Theme { System, Light, Dark };

inline constexpr Names<Theme, 3> themeNames{
    {{Theme::System, "system"}, {Theme::Light, "light"}, {Theme::Dark, "dark"}}};

/// The system's decides only between light and dark.
void applyTheme(Theme theme);
bool isPaletteDark();

/// Of text and icons. Each has a contrast of 4.5:1 on the window, a card and a selection.
enum class Tone { Plain, Quiet, Good, Notice, Warning, Bad };
enum class Surface { Window, Card, Selection, Hover, Line, Outline };

QColor colourOf(Tone tone);
QColor colourOf(Surface surface);
QColor accentColour();
/// They stay apart for those who cannot tell red from green.
QColor traceColour(qsizetype index);
constexpr int traceColourCount = 8;

/// Sets the colour of a label's text.
void tint(QWidget *widget, Tone tone);

} // namespace dam::ui
