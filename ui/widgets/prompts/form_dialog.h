#pragma once

#include "base/result.h"
#include "ui/widgets/prompts/prompt.h"

#include <QDialog>

namespace dam::ui {

class Banner;

/// Fields with OK and Cancel.
class FormDialog final : public QDialog
{
    Q_OBJECT

public:
    /// OK calls `submit`, which may ask further questions over the form before it calls conclude().
    static void ask(const PromptContext &context, const Text &title, QLayout *content,
                    const std::function<void(FormDialog &)> &submit);

    /// Closes the form, or else shows the error in it. Returns whether it has closed.
    bool conclude(const Result<> &outcome);

private:
    FormDialog(QWidget *parent, const Text &title, QLayout *content,
               const std::function<void(FormDialog &)> &submit);

    Banner *m_banner;
};

/// OK closes the form only if `check` passes, and `then` follows. Both can read the fields.
void askInForm(const PromptContext &context, const Text &title, QLayout *content,
               const std::function<Result<>()> &check, const Continuation &then = {});

/// As askInForm(), for a check that gives a value.
template <typename Value>
void askForValue(const PromptContext &context, const Text &title, QLayout *content,
                 const std::function<Result<Value>()> &read,
                 const std::function<void(const Value &)> &then)
{
    FormDialog::ask(context, title, content, [read, then](FormDialog &form) {
        const Result<Value> value = read();
        if (form.conclude(statusOf(value)))
            then(*value);
    });
}

} // namespace dam::ui
