#pragma once

#include "base/result.h"
#include "ui/widgets/prompts/prompt.h"

namespace dam::ui {

/// Asks for one line about `subject`. The form stays open while `take` fails.
void askForLine(const PromptContext &context, const Text &title, const Text &subject,
                const Text &label, const QString &content,
                const std::function<Result<>(const QString &)> &take);

} // namespace dam::ui
