#pragma once

#include "base/language.h"

#include <QList>

class QComboBox;

namespace dam::ui {

/// For a printed document: English, Chinese or both. It starts at the window's language.
QComboBox *makeLanguageChoice();
QList<Language> languagesChosenIn(const QComboBox *choice);

} // namespace dam::ui
