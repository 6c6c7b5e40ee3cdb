#pragma once

#include "base/result.h"
#include "ui/widgets/prompts/prompt.h"

class QLayout;

namespace dam::ui {

// In each question Cancel is the default, and `then` runs only if the user chooses `action`.

void confirm(const PromptContext &context, const Text &question, const Text &action,
             const Continuation &then);
/// Goes on at once if the warning is empty.
void confirmWarning(const PromptContext &context, const Text &warning, const Text &action,
                    const Continuation &then);
/// With a tick box, unless `option` is empty.
void confirmWithOption(const PromptContext &context, const Text &question, const Text &action,
                       const Text &option, const std::function<void(bool isTicked)> &then);
/// For a question that is too long for a message box.
void confirmContent(const PromptContext &context, QLayout *content, const Text &action,
                    const Continuation &then);

/// `then` runs when the user has closed the message.
void showError(const PromptContext &context, const Error &error, const Continuation &then = {});
/// All in one message. With none, it goes on at once.
void showErrors(const PromptContext &context, const QList<Error> &errors,
                const Continuation &then = {});
/// Shows the error, if there is one and it is no cancel.
bool succeeded(const PromptContext &context, const Result<> &outcome);

} // namespace dam::ui
