#pragma once

#include "ui/widgets/theme.h"

#include <QIcon>

namespace dam::ui {

/// One of resources/icons, in a colour that follows the palette.
QIcon iconNamed(const QString &name, Tone tone = Tone::Plain);

} // namespace dam::ui
